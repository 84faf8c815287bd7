passes: passes
does_not_pass: FAILS
columns:
  old: Old
  new: New
  change: Change
  figure: Quantity
  utilisation: Use
  result: Result
diff:
  rules: The rules change from <old> to <new>.
  resized: 'Scantlings that changed:'
  same_sizes: No scantling changed.
  flipped: 'Checks that flipped: <count>.'
  same_checks: No check flipped.
  verdict: Verdict
  figures:
    area_m2: Area, m²
    neutral_axis_m: Neutral axis, m
    inertia_m4: Inertia, m⁴
    modulus_deck_m3: Deck modulus, m³
    modulus_bottom_m3: Bottom modulus, m³
    steel_t_per_m: Steel, t/m
explain:
  heading: '<member>: <size>, steel <steel>'
  reasons:
    given: The project gives this size; it has only been checked.
    lightest: It is the lightest size in the catalogue.
    beyond_catalogue: >-
      No size in the catalogue is enough, and this one comes nearest. <member> fails "<check>": required <required>,
      provided <provided>.
    own: >-
      At the next lighter size, <lighter>, it would fail "<check>": required <required>, provided <provided>.
    group: >-
      It shares its size with <member>, which at <lighter> would fail "<check>": required <required>, provided <provided>.
    hull_girder: >-
      The hull girder needs it. At <lighter>, "<check>" (<member>) would fail: required <required>, provided <provided>.
    others: >-
      Another member needs it. At <lighter>, <member> would fail "<check>": required <required>, provided <provided>.
    proportion: >-
      On its own it could go down to <lighter>. It is in proportion to its neighbours: the steel that the hull girder
      and the double skins need is shared among several members, and a web leaves room for the stiffeners' cut-outs.
      To try the lighter size, give it in project.yaml.
  governing: '<check>: <member> [<source>]'
  case: 'Governing case: <case>'
  outcome: 'Required <required>, provided <provided>: <verdict>.'
