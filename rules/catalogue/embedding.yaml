table: embedding
title: Amounts of embedding
reference: VDI 2230-1:2015, table 5
source: VDI 2230-1:2015, table 5, for uncoated solid steel parts, as in Apeland (2018) and Sams, "Bolt Analysis Tool".
columns:
  R_z: {unit: um, key: below}
  load: {type: text, key: exact}
  thread: {unit: um}
  bearing_face: {unit: um}
  interface: {unit: um}
rows:
  - [10,  axial, 3, 2.5, 1.5]
  - [10,  shear, 3, 3,   2]
  - [40,  axial, 3, 3,   2]
  - [40,  shear, 3, 4.5, 2.5]
  - [160, axial, 3, 4,   3]
  - [160, shear, 3, 6.5, 3.5]
