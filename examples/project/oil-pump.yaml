base: common.yaml
title: Oil pump on its aluminium adapter
procedure: ecss
document: {number: DR-0206}
description: |
  Four screws in wire inserts hold the pump. Cold oil raises its thrust and its torque. The joint is verified with margins
  of safety, from the scatter of the friction and of the tool.

pattern:
  grid: {count_x: 2, count_y: 2, pitch_x: 72 mm, pitch_y: 96 mm}
  source: Drawing GU-30-06

loads:
  where: {Joint: oil pump}

inputs:
  joint: tapped
  bolt: ISO 4762 M8x30-8.8
  washer: ISO 7089 300 HV
  plates: [{l: 17 mm, material: GJS-400}]
  tapped_material: AlMgSi1 F31
  insert: {kind: wire, length: 12 mm}
  D_A: {value: 22 mm, source: Drawing GU-30-06}
  n: {value: 0.5, source: Load enters halfway up the flange, basis: assumed}
  M_A: {value: 18 Nm, source: Drawing GU-30-06, basis: specified}
  M_scatter: {value: 0.8 Nm, source: Drive specification, basis: specified}
  mu_Gmax: {value: 0.16, source: "Friction class B, oiled", basis: assumed}
  mu_Kmax: {value: 0.16, source: "Friction class B, oiled", basis: assumed}
  mu_Tmin: {value: 0.10, source: "Steel on aluminium, dry", basis: assumed}
  embedding: table
  loading: static
  FOS_y: {value: 1.1, source: Drive specification}
  FOS_u: {value: 1.25, source: Drive specification}
  FOS_slip: {value: 1.15, source: Drive specification}
  FOS_gap: {value: 1.2, source: Drive specification}
  FOS_fit: {value: 1.15, source: Drive specification}
