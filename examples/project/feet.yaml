base: common.yaml
title: Feet on the base frame
document: {number: DR-0201}
description: |
  Four bolts hold the cast housing on the steel frame. They carry the reaction to the output torque and the overhang of the
  motor. The coupling's side force, 2 kN when running, acts 350 mm from the middle of the feet.

pattern:
  grid: {count_x: 2, count_y: 2, pitch_x: 400 mm, pitch_y: 340 mm}
  fatigue: [start, braking]
  source: Drawing GU-30-01

loads:
  where: {Joint: feet}

inputs:
  joint: through
  bolt: ISO 4014 M20x90-8.8
  washer: ISO 7089 300 HV
  nut_washer: ISO 7089 300 HV
  plates:
    - {l: 35 mm, material: GJL-250}
    - {l: 20 mm, material: S355J0}
  D_A: {value: 60 mm, source: Drawing GU-30-01}
  n: {value: 0.5, source: Load enters halfway up the foot, basis: assumed}
  interface: steel on grey cast iron
  interface_state: dry
  S_Greq: {value: 1.8, source: "VDI 2230-1, R12, alternating load"}
  tightening: torque
  M_A: {value: 300 Nm, source: Drawing GU-30-01, basis: specified}
