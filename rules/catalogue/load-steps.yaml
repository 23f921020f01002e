table: load_steps
title: Load steps of the first estimate
reference: VDI 2230-1:2003, table A7
source: VDI 2230-1, table A7, as published by Würth for the 2003 edition.
columns:
  load: {unit: N, key: up_to}
  step: {}
rows:
  - [250,    1]
  - [400,    2]
  - [630,    3]
  - [1000,   4]
  - [1600,   5]
  - [2500,   6]
  - [4000,   7]
  - [6300,   8]
  - [10000,  9]
  - [16000,  10]
  - [25000,  11]
  - [40000,  12]
  - [63000,  13]
  - [100000, 14]
  - [160000, 15]
  - [250000, 16]
  - [400000, 17]
  - [630000, 18]
