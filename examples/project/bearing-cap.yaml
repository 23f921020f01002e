base: common.yaml
title: Bearing cap of the output shaft
document: {number: DR-0204}
description: |
  Six studs hold the cap against the thrust of the gears, which comes and goes with every start. In braking, the thrust
  goes into the housing.

loads:
  where: {Joint: bearing cap}
  columns: {F_Amax_total: F_z}
  ignore: [F_x, F_y, M_x, M_y, M_z]
  fatigue: [standstill, start]

inputs:
  joint: tapped
  bolt: DIN 939 M12x45-8.8
  nut_class: 8
  washer: ISO 7089 300 HV
  bolt_count: {value: 6, source: Drawing GU-30-04}
  plates: [{l: 24 mm, material: GJS-400}]
  tapped_material: GJL-250
  D_A: {value: 32 mm, source: Drawing GU-30-04}
  n: {value: 0.7, source: Load enters near the nut, basis: assumed}
  tightening: torque
  M_A: {value: 60 Nm, source: Drawing GU-30-04, basis: specified}
