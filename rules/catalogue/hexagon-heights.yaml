# Only the drawing needs these, so a size between two rows is interpolated.
table: hexagon_heights
title: Heights of hexagon heads
reference: ISO 4014, ISO 4017
source: ISO 4014 and ISO 4017, from a supplier's table and github.com/shaise/FreeCAD_FastenersWB.
columns:
  d: {unit: mm, key: interpolate}
  k: {unit: mm}
rows:
  - [1.6, 1.1]
  - [2,   1.4]
  - [2.5, 1.7]
  - [3,   2]
  - [3.5, 2.4]
  - [4,   2.8]
  - [5,   3.5]
  - [6,   4]
  - [7,   (4.8)]
  - [8,   5.3]
  - [10,  6.4]
  - [12,  7.5]
  - [14,  8.8]
  - [16,  10]
  - [18,  11.5]
  - [20,  12.5]
  - [22,  14]
  - [24,  15]
  - [27,  17]
  - [30,  18.7]
  - [33,  21]
  - [36,  22.5]
  - [42,  26]
  - [45,  28]
  - [48,  30]
  - [52,  33]
  - [56,  35]
  - [60,  38]
  - [64,  40]
