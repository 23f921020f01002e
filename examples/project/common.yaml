# What all joints of the gearbox unit share.
procedure: vdi2230
document: {revision: B, date: 2026-12-21, project: Conveyor drive GU-30, author: Design office}

loads:
  file: loads.csv
  columns: {id: Load case}
  source: Statics of the drive

inputs:
  R_z: {value: 16 um, source: General note on the drawings, basis: specified}
  mu_Gmin: {value: 0.08, source: "Friction class B, oiled", basis: assumed}
  mu_Kmin: {value: 0.08, source: "Friction class B, oiled", basis: assumed}
