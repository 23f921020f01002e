base: common.yaml
title: Motor flange
document: {number: DR-0202}
description: |
  Four screws in tapped holes of the housing carry the overhung motor and its torque. The spigot is not counted on.

pattern:
  circle: {count: 4, diameter: 350 mm, start: 45 deg}
  source: Drawing GU-30-02

loads:
  where: {Joint: motor flange}

inputs:
  joint: tapped
  bolt: ISO 4017 M16x50-8.8
  plates: [{l: 20 mm, material: GJL-250}]
  tapped_material: GJL-250
  D_A: {value: 48 mm, source: Drawing GU-30-02}
  loading: static
  n: {value: 0.7, source: Load enters near the head, basis: assumed}
  interface: grey cast iron on grey cast iron
  interface_state: dry
  S_Greq: {value: 1.8, source: "VDI 2230-1, R12, alternating load"}
  tightening: torque
  M_A: {value: 150 Nm, source: Drawing GU-30-02, basis: specified}
