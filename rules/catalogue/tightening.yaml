# Where the sources differ (tensioner), the range covers all of them.
table: tightening
title: Tightening factors
reference: VDI 2230-1:2015, table A8
source: VDI 2230-1:2015, table A8, as transcribed in github.com/h18340637145/vdi2230 and in Apeland (2018).
columns:
  method: {type: text, key: exact}
  least: {}
  greatest: {}
rows:
  - [ultrasound,       1.1, 1.2]
  - [elongation,       1.1, 1.5]
  - [tensioner,        1.1, 1.6]
  - [impulse,          1.2, 2.0]
  - [yield,            1.2, 1.4]
  - [angle,            1.2, 1.4]
  - [hydraulic_torque, 1.4, 1.6]
  - [torque_tested,    1.4, 1.6]
  - [torque,           1.6, 2.0]
  - [torque_class_A,   1.7, 2.5]
  - [impact,           2.5, 4.0]
