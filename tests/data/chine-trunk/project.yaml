# A short single-bottom hull with deadrise, a hard chine, flare and a trunk.
format: 1
ship: {type: general, Lpp: 32, B: 8, D: 3.4, T: 2.5, displacement: 420, speed: 11}
rules: {set: dnv-ru-ship}
section:
  frame_spacing: 500
  web_spacing: 2000
  panels:
    bottom: {role: bottom, from: [0, 0], to: [3.6, 0.6], stiffeners: {direction: longitudinal, spacing: 450, profile: FB}}
    side: {role: side, from: [3.6, 0.6], to: [4, 3.4], stiffeners: {direction: transverse, profile: L}}
    deck: {role: deck, from: [4, 3.4], to: [2.5, 3.45], stiffeners: {direction: transverse, profile: L}}
    trunk_side: {role: coaming, from: [2.5, 3.45], to: [2.5, 4.2], stiffeners: {direction: transverse, profile: FB}}
    trunk_top: {role: deck, from: [2.5, 4.2], to: [0, 4.3], stiffeners: {direction: longitudinal, spacing: 500, profile: FB}}
  transverses:
    floor: {along: bottom}
    beam: {along: trunk_top}
