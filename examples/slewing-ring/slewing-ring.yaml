title: Slewing ring of a mobile crane
procedure: vdi2230
document: {number: DR-0063, revision: A, date: 2026-12-20, project: Mobile crane}
description: |
  The ring of 36 bolts and the load *lifting* are those of Zupan, Prebil and Cesarek. The paper prints no matrices, so
  those of the chassis (A) and the turntable (B) are made up, as are the bolt, the flange and the other load.
  The turntable slews, and the loads turn with it.

pattern:
  circle: {count: 36, diameter: 1265 mm}
  P_A: chassis.csv
  P_B: turntable.csv
  sweep: {loads_turn_with: B}
  fatigue: [lifting, empty]

loads:
  - {id: lifting, F_z: -123.3 kN, M_y: 555.3 kNm, M_z: 40 kNm}
  - {id: empty, F_z: -60 kN, M_y: -90 kNm, M_z: 0 kNm}

inputs:
  joint: tapped
  bolt: ISO 4014 M24x140-10.9
  washer: {standard: ISO 7089, material: 34CrMo4}
  plates:
    - {l: 90 mm, material: 42CrMo4}
  tapped_material: S355J0
  D_A: 70 mm
  n: {value: 0.3, basis: assumed}
  mu_Tmin: {value: 0.15, basis: assumed}
  S_Greq: 1.8
  R_z: 16 um
  tightening: hydraulic_torque
  mu_Gmin: 0.10
  mu_Kmin: 0.10
