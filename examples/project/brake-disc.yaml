base: common.yaml
title: Brake disc on its hub
document: {number: DR-0205}
description: |
  Eight screws hold the disc. One caliper grips it at a radius of 122 mm, so the braking torque comes with a side force.
  Repeated stops heat the joint.

pattern:
  circle: {count: 8, diameter: 120 mm}
  source: Drawing GU-30-05

loads:
  where: {Joint: brake disc}

inputs:
  joint: tapped
  bolt: ISO 4762 M12x40-10.9
  plates: [{l: 20 mm, material: 34CrMo4}]
  tapped_material: 34CrMo4
  D_A: {value: 32 mm, source: Drawing GU-30-05}
  loading: static
  n: {value: 0.5, source: No axial load acts, basis: assumed}
  T_min: {value: -10 degC, source: Drive specification, basis: specified}
  T_max: {value: 120 degC, source: Drive specification, basis: specified}
  R_p02T: {value: 850 MPa, source: Drive specification, basis: specified}
  interface: steel on steel
  interface_state: dry
  S_Greq: {value: 1.8, source: "VDI 2230-1, R12, alternating load"}
  tightening: torque_tested
  M_A: {value: 90 Nm, source: Drawing GU-30-05, basis: specified}
