# A value in brackets is unconfirmed. M18, M22, M27 and M33 are sizes of DIN 912 alone, from github.com/boltsparts/BOLTS
# and github.com/ehcrea/bolted-joint-calculator.
table: socket_screws
title: Hexagon socket head cap screws
reference: ISO 4762
source: ISO 4762, as listed in github.com/shaise/FreeCAD_FastenersWB.
columns:
  d: {unit: mm, key: exact}
  d_W: {unit: mm}
  d_a: {unit: mm}
  b: {unit: mm}
rows:
  - [1.6, (2.72),  2,    15]
  - [2,   3.48,    2.6,  16]
  - [2.5, 4.18,    3.1,  17]
  - [3,   5.07,    3.6,  18]
  - [4,   6.53,    4.7,  20]
  - [5,   8.03,    5.7,  22]
  - [6,   9.38,    6.8,  24]
  - [8,   12.33,   9.2,  28]
  - [10,  15.33,   11.2, 32]
  - [12,  17.23,   13.7, 36]
  - [14,  20.17,   15.7, 40]
  - [16,  23.17,   17.7, 44]
  - [18,  (25.9),  ~,    48]
  - [20,  28.87,   22.4, 52]
  - [22,  (31.9),  ~,    56]
  - [24,  34.81,   26.4, 60]
  - [27,  (38.4),  ~,    66]
  - [30,  43.61,   33.4, 72]
  - [33,  ~,       ~,    78]
  - [36,  52.54,   39.4, 84]
  - [42,  (61.34), 45.6, 96]
  - [48,  (70.34), 52.6, 108]
  - [56,  (82.26), 63,   124]
  - [64,  (94.26), 71,   140]
