title: FE-aided verification of a bolt, after Apeland (2018) and VDI 2230
notice: >
  The workflow is that of Apeland (2018), chapter 5. Boltwright neither runs nor sees the FE model: its results are
  taken as stated, and the stresses in the clamped parts are not verified. What is cited from VDI 2230 is taken from
  published works that apply it, not from the guideline's own text. Neither this report nor the program is certified by VDI.

borrow: vdi2230
steps: [S0, H, S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, R3, R4, R9, R10, R11]

# Where the forces in a solver's file go.
runs:
  working: {axial: F_Amax, shear_x: F_Qx, shear_y: F_Qy, torque: M_Ymax, torque_radius: r_a}  # a model without preload
  preload: {axial: F_Vmax}
  loaded: {axial: F_Smax, bending: M_Sbo}
  other_end: {axial: F_Smin, bending: M_Sbu}
  least_preload: {axial: F_Vmin}
  least_loaded: {axial: F_Sleast}

describe:
  parts: [joint, bolt, bolt_count, d, P, l, grade, R_p02min,
    washer.standard, washer.hardness, washer.locking, washer.l, washer.material,
    plates.material, plates.l, plates.E,
    nut_washer.standard, nut_washer.hardness, nut_washer.locking, nut_washer.l, nut_washer.material,
    nut, nut_class, tapped_material, insert.kind, insert.length, interface]
  loads: [F_Amax_total, F_Amin_total, F_Qmax_total, M_Ymax_total, p_imax, F_Amax, F_Amin, F_Qmax, M_Ymax, loading, N_Z,
    F_Vmax, F_Smax, M_Sbo, F_KRmin]
  temperatures: [T_assembly, T_min, T_max, dT, dT_S, dT_P]

summary:
  title: Tightening and FE model
  show: [bolt, bolt_count, tightening, M_A, M_AS, turned, F_Mzul, F_Mmin, alpha_A, bolt_surface, lubricant, friction_class, mu_Gmin, mu_Kmin, A_d3, I_d3, J_d3, toughness]

assembly:
  bolt: [bolt, d, grade]
  count: [bolt_count]
  torque: [M_AS, M_A]
  tolerance: [alpha_A]
  method: [tightening, turned, F_Mzul]
  friction: [bolt_surface, lubricant, friction_class, mu_Gmin, mu_Kmin]

bibliography:
  Apeland (2018): >
    Jørgen Apeland: Application of FE-analysis in Design and Verification of Bolted Joints According to VDI 2230
    at CERN. Master's thesis, Norwegian University of Science and Technology, 2018.
  VDI 2230-1:2015: >
    Verein Deutscher Ingenieure: Systematic calculation of highly stressed bolted joints. Part 1, Joints with one
    cylindrical bolt. 2015.
  VDI 2230-2: >
    Verein Deutscher Ingenieure: Systematic calculation of highly stressed bolted joints. Part 2, as cited in
    Apeland (2018).
  Sams (2021): "Michael Sams: Bolt Analysis Tool. User Manual, issue 0.2, 2021."
  Come2World: github.com/Come2World/VDI2230-Bolt-Checker. An implementation of the 2015 edition, with its examples B1 to B5.
  ISO 68-1: ISO general purpose screw threads. Basic profile.
  ISO 898-1: Mechanical properties of fasteners made of carbon steel and alloy steel. Bolts, screws and studs.
  NASA TM-106943: "Chambers: Preloaded Joint Analysis Methodology for Space Flight Systems. 1995."
  NASA-STD-5020B: Requirements for Threaded Fastening Systems in Spaceflight Hardware.
  Pavlina and Van Tyne (2008): Regressions of the strength of steels on their hardness, known second-hand only.

working_loads: []  # none may be scaled: the FE results would not follow

starter:
  bolt: ISO 4762 M16x60-12.9
  F_Amax: 19.47 kN
  F_Qmax: 0 kN
  loading: static
  alpha_A: 1.6
  mu_Gmin: 0.1
  mu_Kmin: 0.1
  F_Vmax: 142.5 kN
  F_Smax: 143.7 kN
  M_Sbo: 7.5 N*m
  F_Vmin: 89 kN
  F_KRmin: 70.8 kN
