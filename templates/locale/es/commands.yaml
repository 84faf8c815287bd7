passes: cumple
does_not_pass: NO CUMPLE
columns:
  old: Antes
  new: Ahora
  change: Variación
  figure: Magnitud
  utilisation: Uso
  result: Resultado
diff:
  rules: El reglamento cambia de <old> a <new>.
  resized: 'Escantillones que cambian:'
  same_sizes: No cambia ningún escantillón.
  flipped: 'Comprobaciones que cambian de resultado: <count>.'
  same_checks: Ninguna comprobación cambia de resultado.
  verdict: Resultado
  figures:
    area_m2: Área, m²
    neutral_axis_m: Eje neutro, m
    inertia_m4: Inercia, m⁴
    modulus_deck_m3: Módulo en cubierta, m³
    modulus_bottom_m3: Módulo en el fondo, m³
    steel_t_per_m: Acero, t/m
explain:
  heading: '<member>: <size>, acero <steel>'
  reasons:
    given: El proyecto fija este tamaño; solo se ha comprobado.
    lightest: Es el tamaño más ligero del catálogo.
    beyond_catalogue: >-
      Ningún tamaño del catálogo basta, y este es el que más se acerca. <member> no cumple «<check>»: exigido <required>,
      disponible <provided>.
    own: 'Con el tamaño inferior, <lighter>, no cumpliría «<check>»: exigido <required>, disponible <provided>.'
    group: >-
      Lleva el mismo tamaño que <member>, que con <lighter> no cumpliría «<check>»: exigido <required>, disponible
      <provided>.
    hull_girder: >-
      Lo pide el buque viga. Con <lighter> no se cumpliría «<check>» (<member>): exigido <required>, disponible <provided>.
    others: >-
      Lo pide otro elemento. Con <lighter>, <member> no cumpliría «<check>»: exigido <required>, disponible <provided>.
    proportion: >-
      Por sí solo podría bajar a <lighter>. Guarda proporción con sus vecinos: el acero que piden el buque viga y
      los dobles forros se reparte entre varios elementos, y un alma deja sitio a las escotaduras de los refuerzos.
      Para probar el tamaño inferior, fíjalo en project.yaml.
  governing: '<check>: <member> [<source>]'
  case: 'Caso que gobierna: <case>'
  outcome: 'Exigido <required>, disponible <provided>: <verdict>.'
