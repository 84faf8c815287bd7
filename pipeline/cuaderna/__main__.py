from cuaderna.cli import app

app(prog_name="cuaderna")
