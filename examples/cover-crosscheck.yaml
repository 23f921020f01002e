title: Gearbox cover, with a second opinion
procedure: vdi2230
description: A made-up joint. The usual guess n = 0.5 is tested by a finite-element model.
inputs:
  joint: through
  bolt: ISO 4014 M12x60-8.8
  plates:
    - {l: 20 mm, material: 42CrMo4}
    - {l: 20 mm, material: 42CrMo4}
  D_A: 36 mm
  n: {value: 0.5, basis: assumed}
  F_Amax: 18 kN
  F_Amin: 0 kN
  R_z: 16 um
  tightening: torque_tested
  mu_Gmin: 0.12
  mu_Kmin: 0.12
crosscheck: {load_radius: 12 mm}
