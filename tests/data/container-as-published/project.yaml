# "Buque portacontenedores 16000 TEUs" (Universidade da Coruña) with the scantlings of its section 4.9, in mild steel.
format: 1
booklet: {languages: [es, en]}
ship:
  type: container
  Lpp: 356
  Lwl: 356.8
  L: 342.5
  B: 53
  D: 31
  T: 15.5
  displacement: 210413
  speed: 22
  ballast_draught: 9.5
  bilge_keel: false
rules:
  set: dnv-ru-ship
parameters:
  h_db: 2.8
  w_ds: 2.8
  r: 3.355
  g: 2.4
  y_hold: B/2 - w_ds
  z_box: 28.2
  h_coaming: 2.2
  tier: 5.1
section:
  x: 180.6
  web_spacing: 3000
  steel: A
  panels:
    bottom:
      role: bottom
      from: [0, 0]
      to: [B/2 - r, 0]
      strakes: [{width: 2400, thickness: 20}, {thickness: 16}]
      stiffeners: {direction: longitudinal, spacing: 800, profile: HP 280x11}
    bilge: {role: bilge, from: [B/2 - r, 0], to: [B/2, r], radius: r, thickness: 16}
    side:
      role: side
      from: [B/2, r]
      to: [B/2, z_box]
      strakes: [{width: 2400, thickness: 19}, {width: 9600, thickness: 16}, {thickness: 12.5}]
      stiffeners:
        direction: longitudinal
        positions: [
          {at: 315, profile: HP 160x9}, {at: 1185, profile: HP 160x9},
          {at: 2045, profile: HP 160x8}, {at: 2915, profile: HP 160x8},
          {at: 3785, profile: HP 160x8}, {at: 4645, profile: HP 160x7},
          {at: 5515, profile: HP 160x7}, {at: 6385, profile: HP 160x7},
          {at: 7245, profile: HP 160x7}, {at: 8115, profile: HP 160x7},
          {at: 8985, profile: HP 160x7}, {at: 9845, profile: HP 140x9},
          {at: 10715, profile: HP 140x9}, {at: 11585, profile: HP 140x9},
          {at: 12445, profile: HP 140x7}, {at: 13315, profile: HP 140x7},
          {at: 14185, profile: HP 140x7}, {at: 15045, profile: HP 140x7},
          {at: 15915, profile: HP 140x7}, {at: 16785, profile: HP 140x7},
          {at: 17645, profile: HP 120x8}, {at: 18515, profile: HP 120x8},
          {at: 19385, profile: HP 120x8}, {at: 20245, profile: HP 120x6},
          {at: 21115, profile: HP 120x6}, {at: 21985, profile: HP 120x6},
          {at: 22845, profile: HP 100x7}, {at: 23715, profile: HP 100x7},
          {at: 24585, profile: HP 100x7}]
    inner_side:
      role: inner_side
      from: [y_hold, h_db]
      to: [y_hold, z_box]
      thickness: 19
      stiffeners:
        direction: longitudinal
        positions: [
          {at: 870, profile: HP 160x9}, {at: 1740, profile: HP 160x9},
          {at: 2600, profile: HP 160x8}, {at: 3470, profile: HP 160x8},
          {at: 4340, profile: HP 160x8}, {at: 5200, profile: HP 160x7},
          {at: 6070, profile: HP 160x7}, {at: 6940, profile: HP 160x7},
          {at: 7800, profile: HP 160x7}, {at: 8670, profile: HP 160x7},
          {at: 9540, profile: HP 160x7}, {at: 10400, profile: HP 140x9},
          {at: 11270, profile: HP 140x9}, {at: 12140, profile: HP 140x9},
          {at: 13000, profile: HP 140x7}, {at: 13870, profile: HP 140x7},
          {at: 14740, profile: HP 140x7}, {at: 15600, profile: HP 140x7},
          {at: 16470, profile: HP 140x7}, {at: 17340, profile: HP 140x7},
          {at: 18200, profile: HP 120x8}, {at: 19070, profile: HP 120x8},
          {at: 19940, profile: HP 120x8}, {at: 20800, profile: HP 120x6},
          {at: 21670, profile: HP 120x6}, {at: 22540, profile: HP 120x6},
          {at: 23400, profile: HP 100x7}, {at: 24270, profile: HP 100x7},
          {at: 25140, profile: HP 100x7}]
    box_side: &box {role: side, from: [B/2, z_box], to: [B/2, D], thickness: 12.5, stiffeners: {direction: longitudinal, spacing: 600, profile: HP 200x9}}
    box_inner_side: {<<: *box, role: inner_side, from: [y_hold, z_box], to: [y_hold, D]}
    second_deck: {<<: *box, role: deck, from: [y_hold, z_box], to: [B/2, z_box]}
    deck: {role: deck, from: [B/2, D], to: [y_hold, D], thickness: 12.5, stiffeners: {direction: longitudinal, spacing: 750, profile: HP 180x8}}
    inner_bottom: {role: inner_bottom, from: [0, h_db], to: [bilge, h_db], thickness: 16, stiffeners: {direction: longitudinal, spacing: 800, profile: HP 180x10}}
    coaming: {role: coaming, from: [y_hold, D], to: [y_hold, D + h_coaming], thickness: 12.5, stiffeners: {direction: longitudinal, spacing: 550, profile: HP 200x9}}
    coaming_top: {role: coaming, from: [y_hold, D + h_coaming], to: [y_hold + 0.5, D + h_coaming], thickness: 12.5}
    hatch: {role: hatch, from: [y_hold, D + h_coaming], to: [0, D + h_coaming]}
    centre_girder: {role: girder, from: [0, 0], to: [0, h_db], thickness: 9.5}
    girder_1: {role: girder, tight: false, from: [1 * g, 0], to: [1 * g, h_db], thickness: 6.5}
    girder_2: {role: girder, tight: false, from: [2 * g, 0], to: [2 * g, h_db], thickness: 6.5}
    girder_3: {role: girder, tight: false, from: [3 * g, 0], to: [3 * g, h_db], thickness: 6.5}
    girder_4: {role: girder, tight: false, from: [4 * g, 0], to: [4 * g, h_db], thickness: 6.5}
    girder_5: {role: girder, tight: false, from: [5 * g, 0], to: [5 * g, h_db], thickness: 6.5}
    girder_6: {role: girder, tight: false, from: [6 * g, 0], to: [6 * g, h_db], thickness: 6.5}
    girder_7: {role: girder, tight: false, from: [7 * g, 0], to: [7 * g, h_db], thickness: 6.5}
    girder_8: {role: girder, tight: false, from: [8 * g, 0], to: [8 * g, h_db], thickness: 6.5}
    girder_9: {role: girder, tight: false, from: [9 * g, 0], to: [9 * g, h_db], thickness: 6.5}
    stringer_1: {role: stringer, tight: false, from: [y_hold, h_db + 1 * tier], to: [side, h_db + 1 * tier], thickness: 9.5}
    stringer_2: {role: stringer, tight: false, from: [y_hold, h_db + 2 * tier], to: [side, h_db + 2 * tier], thickness: 9.5}
    stringer_3: {role: stringer, tight: false, from: [y_hold, h_db + 3 * tier], to: [side, h_db + 3 * tier], thickness: 9.5}
    stringer_4: {role: stringer, tight: false, from: [y_hold, h_db + 4 * tier], to: [side, h_db + 4 * tier], thickness: 9.5}
  spaces:
    hold: {kind: container_hold, at: [10, 15], length: 15}
    double_bottom: {kind: ballast, at: [1, 1], length: 30}
    double_side: {kind: ballast, at: [B/2 - 1, 10], length: 30}
  transverses:
    floor: {between: [bottom, inner_bottom], thickness: 12.5}
    web_frame: {between: [side, inner_side], thickness: 12.5}
