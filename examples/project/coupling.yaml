base: common.yaml
title: Output coupling
document: {number: DR-0203}
description: |
  Twelve bolts join the halves of the rigid coupling. Friction alone carries the output torque and the side force.

pattern:
  circle: {count: 12, diameter: 260 mm}
  source: Drawing GU-30-03

loads:
  where: {Joint: coupling}

inputs:
  joint: through
  bolt: ISO 4014 M20x80-10.9
  plates:
    - {l: 25 mm, material: 34CrMo4}
    - {l: 25 mm, material: 34CrMo4}
  D_A: {value: 56 mm, source: Drawing GU-30-03}
  loading: static
  n: {value: 0.5, source: No axial load acts, basis: assumed}
  interface: steel on steel
  interface_state: dry
  S_Greq: {value: 1.8, source: "VDI 2230-1, R12, alternating load"}
  tightening: torque_tested
  M_A: {value: 430 Nm, source: Drawing GU-30-03, basis: specified}
