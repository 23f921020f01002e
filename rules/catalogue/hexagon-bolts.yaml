# A value in brackets is unconfirmed. M3.5 and the sizes outside M3 to M39 are from CAD libraries, to 0.1 mm; for the
# small ones, grade B is taken as 0.12 mm less than grade A, as it is for M3.
table: hexagon_bolts
title: Hexagon head bolts and screws
reference: ISO 4014, ISO 4017
source: ISO 4014 and ISO 4017, least bearing diameter in product grades A and B, from suppliers' tables.
columns:
  d: {unit: mm, key: exact}
  d_W_A: {unit: mm}
  d_W_B: {unit: mm}
rows:
  - [1.6, (2.3),   (2.18)]
  - [2,   (3),     (2.88)]
  - [2.5, (4),     (3.88)]
  - [3,   4.57,    4.45]
  - [3.5, (5.1),   (4.98)]
  - [4,   5.88,    5.74]
  - [5,   6.88,    6.74]
  - [6,   8.88,    8.74]
  - [7,   (9.63),  ~]
  - [8,   11.63,   11.47]
  - [10,  14.63,   14.47]
  - [12,  16.63,   (16.47)]
  - [14,  (19.64), (19.15)]
  - [16,  22.49,   22]
  - [18,  (25.34), (24.85)]
  - [20,  28.19,   (27.7)]
  - [22,  (31.71), (31.35)]
  - [24,  33.61,   (33.25)]
  - [27,  ~,       (38)]
  - [30,  ~,       (42.75)]
  - [33,  ~,       (46.55)]
  - [36,  ~,       (51.11)]
  - [39,  ~,       (55.86)]
  - [42,  ~,       60]
  - [45,  ~,       64.7]
  - [48,  ~,       69.5]
  - [52,  ~,       (74.2)]
  - [56,  ~,       78.7]
  - [60,  ~,       (82.7)]
  - [64,  ~,       88.2]
