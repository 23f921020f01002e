table: coarse_threads
title: Metric coarse threads
reference: ISO 261
source: ISO 261, as listed in github.com/shaise/FreeCAD_FastenersWB and github.com/adrianschlatter/threadlib.
columns:
  d: {unit: mm, key: exact}
  P: {unit: mm}
rows:
  - [1.6, 0.35]
  - [2,   0.4]
  - [2.5, 0.45]
  - [3,   0.5]
  - [3.5, 0.6]
  - [4,   0.7]
  - [5,   0.8]
  - [6,   1]
  - [7,   1]
  - [8,   1.25]
  - [10,  1.5]
  - [12,  1.75]
  - [14,  2]
  - [16,  2]
  - [18,  2.5]
  - [20,  2.5]
  - [22,  2.5]
  - [24,  3]
  - [27,  3]
  - [30,  3.5]
  - [33,  3.5]
  - [36,  4]
  - [39,  4]
  - [42,  4.5]
  - [45,  4.5]
  - [48,  5]
  - [52,  5]
  - [56,  5.5]
  - [60,  5.5]
  - [64,  6]
