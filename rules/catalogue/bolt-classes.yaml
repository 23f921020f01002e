# Strengths are minima, not nominal values. A value in brackets is unconfirmed.
table: bolt_classes
title: Property classes of bolts
reference: ISO 898-1, ISO 3506-1; VDI 2230-1:2015, tables 7 and A9
source: >
  ISO 898-1 and ISO 3506-1 from suppliers' tables and Apeland (2018); the size limits of ISO 3506 are not checked.
  Shear ratio: VDI 2230-1:2015, table 7. Modulus and expansion: those of 34CrMo4 and of 1.4401 in its table A9.
columns:
  grade: {type: text, key: exact}
  d: {unit: mm, key: up_to}
  kind: {type: text}
  R_m: {unit: MPa}
  R_p02: {unit: MPa}
  shear_ratio: {}
  E: {unit: MPa}
  alpha: {unit: ppm/K}
rows:
  - [4.6,    ~,  steel,     400,  240,  0.7,  205000, (11.5)]
  - [4.8,    ~,  steel,     420,  340,  ~,    205000, (11.5)]
  - [5.6,    ~,  steel,     500,  300,  0.7,  205000, (11.5)]
  - [5.8,    ~,  steel,     520,  420,  ~,    205000, (11.5)]
  - [6.8,    ~,  steel,     600,  480,  ~,    205000, (11.5)]
  - [8.8,    16, steel,     800,  640,  0.65, 205000, (11.5)]
  - [8.8,    ~,  steel,     830,  660,  0.65, 205000, (11.5)]
  - [9.8,    16, steel,     900,  720,  ~,    205000, (11.5)]
  - [10.9,   ~,  steel,     1040, 940,  0.62, 205000, (11.5)]
  - [12.9,   ~,  steel,     1220, 1100, 0.6,  205000, (11.5)]
  - [A2-50,  ~,  stainless, 500,  210,  0.8,  200000, 16.0]
  - [A4-50,  ~,  stainless, 500,  210,  0.8,  200000, 16.0]
  - [A2-70,  ~,  stainless, 700,  450,  0.72, 200000, 16.0]
  - [A4-70,  ~,  stainless, 700,  450,  0.72, 200000, 16.0]
  - [A2-80,  ~,  stainless, 800,  600,  0.68, 200000, 16.0]
  - [A4-80,  ~,  stainless, 800,  600,  0.68, 200000, 16.0]
  - [A4-100, ~,  stainless, 1000, 800,  ~,    200000, 16.0]
  # A leading zero marks a head of reduced loadability. The material is that of the plain class.
  - [04.8,   ~,  steel,     420,  340,  ~,    205000, (11.5)]
  - [08.8,   16, steel,     800,  640,  0.65, 205000, (11.5)]
  - [08.8,   ~,  steel,     830,  660,  0.65, 205000, (11.5)]
  - [010.9,  ~,  steel,     1040, 940,  0.62, 205000, (11.5)]
  - [012.9,  ~,  steel,     1220, 1100, 0.6,  205000, (11.5)]
  - [A2-050, ~,  stainless, 500,  210,  0.8,  200000, 16.0]
  - [A4-050, ~,  stainless, 500,  210,  0.8,  200000, 16.0]
  - [A2-070, ~,  stainless, 700,  450,  0.72, 200000, 16.0]
  - [A4-070, ~,  stainless, 700,  450,  0.72, 200000, 16.0]
  - [A2-080, ~,  stainless, 800,  600,  0.68, 200000, 16.0]
  - [A4-080, ~,  stainless, 800,  600,  0.68, 200000, 16.0]
