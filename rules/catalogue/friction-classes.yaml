table: friction_classes
title: Friction classes, in the thread and under the head
reference: VDI 2230-1:2015, table A5
source: >
  VDI 2230-1:2015, table A5, as printed in 'Friction coefficient guide values for different materials and lubrication
  states in bolted joints' (amesweb.info) and in the data sheet 'Friction and friction coefficients'. For room temperature.
columns:
  class: {type: text, key: exact}
  least: {}
  greatest: {}
rows:
  - [A, 0.04, 0.10]
  - [B, 0.08, 0.16]
  - [C, 0.14, 0.24]
  - [D, 0.20, 0.35]
  - [E, 0.30, ~]
