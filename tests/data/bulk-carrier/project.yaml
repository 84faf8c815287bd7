# Hopper and topside tanks, a single transversely framed side, camber, and an open hold with coamings.
format: 1
booklet: {title: Granelero, languages: [es]}
ship: {type: bulk_carrier, Lpp: 182, Lwl: 186, B: 32.2, D: 18, T: 12.6, displacement: 64000, speed: 14.5}
rules: {set: dnv-ru-ship}
parameters: {h: 1.8, r: 1.7, yh: 11.9, zh: 5.8, zt: 13.4, yc: 8.2, s: 820}
section:
  frame_spacing: 820
  web_spacing: 2460
  steel: AH32
  panels:
    bottom: {role: bottom, from: [0, 0], to: [B/2 - r, 0], stiffeners: &long {direction: longitudinal, spacing: s}}
    bilge: {role: bilge, from: [B/2 - r, 0], to: [B/2, r], radius: r}
    lower_side: {role: side, from: [B/2, r], to: [B/2, zh], stiffeners: *long}
    side: {role: side, from: [B/2, zh], to: [B/2, zt], stiffeners: {direction: transverse, profile: T}}
    upper_side: {role: side, from: [B/2, zt], to: [B/2, D], steel: AH36, stiffeners: *long}
    deck: {role: deck, from: [B/2, D], to: [yc, D + 0.6], steel: AH36, stiffeners: *long}
    inner_bottom: {role: inner_bottom, from: [0, h], to: [yh, h], stiffeners: {direction: longitudinal, spacing: s, profile: T}}
    hopper: {role: hopper, from: [yh, h], to: [B/2, zh], stiffeners: *long}
    topside: {role: topside, from: [B/2, zt], to: [yc, D - 0.3], steel: AH36, stiffeners: *long}
    hatch_side: {role: topside, from: [yc, D - 0.3], to: [yc, deck], steel: AH36}
    coaming: {role: coaming, from: [yc, deck], to: [yc, D + 1.9], steel: AH36, stiffeners: {direction: longitudinal, spacing: 650, profile: FB}}
    hatch: {role: hatch, from: [yc, D + 1.9], to: [0, D + 1.9]}
    centre_girder: {role: girder, from: [0, 0], to: [0, h], stiffeners: &web {direction: longitudinal, spacing: 600}}
    girder_1: {role: girder, tight: false, from: [4.1, 0], to: [4.1, h], stiffeners: *web}
    girder_2: {role: girder, tight: false, from: [8.2, 0], to: [8.2, h], stiffeners: *web}
    hopper_girder: {role: girder, tight: false, from: [yh, 0], to: [yh, h], stiffeners: *web}
  spaces:
    hold: {kind: dry_bulk, at: [0, 9], length: 28, density: 1.0, top: 17}
    lower: {kind: ballast, at: [2, 1], length: 28, flow_through: true}
    upper: {kind: ballast, at: [B/2 - 1, D - 1], length: 28}
  transverses:
    floor: {between: [bottom, inner_bottom]}
    hopper_web: {between: [lower_side, hopper]}
    topside_web: {between: [deck, topside]}
    stay: {along: coaming}
