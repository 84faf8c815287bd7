export: Escribe el plano en DXF, las tablas en un libro de Excel o las fuentes LaTeX en un zip.
to: 'El formato: cuaderno8.dxf, cuaderno8.xlsx o cuaderno8.zip.'
app: Escantillona la cuaderna maestra de un buque y redacta su Cuaderno 8.
folder: La carpeta que contiene project.yaml.
version: Muestra la versión.
report: Calcula la sección y escribe cuaderno8.pdf, cuaderno8.tex y results.json.
check: Calcula la sección sin escribir nada.
lang: Idioma del cuaderno; por defecto, el del proyecto.
out: Carpeta de salida; por defecto, FOLDER/build.
engine: 'El pdfLaTeX que se usa: el incluido o el del sistema.'
json: Escribe los resultados en JSON por la salida estándar, y nada más.
