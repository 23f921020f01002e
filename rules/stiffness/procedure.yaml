title: Preloaded flange bolt by the stiffness method
notice: >
  The method is a textbook estimate for a static load on the bolt's axis, as applied in the ATLAS note. It assesses
  neither prying, nor fatigue, nor thread stripping, and it is no design code.

borrow: vdi2230

describe:
  parts: [bolt, bolt_count, d, P, grade, R_p02min, n_w, L_w, flange_material, L_f, E_f, mating_thread, interface]
  loads: [F_p_total, F_Qmax_total, M_Ymax_total, F_p, F_w, F_Qmax, M_Ymax, loading]
  temperatures: [T_assembly, T_min, T_max, dT, dT_S, dT_P]

summary:
  title: Preload and bolt load
  show: [bolt, bolt_count, M_A, turned, k_nut, alpha_A, W_i, W_e, r, W, W_sep, toughness]

assembly:
  bolt: [bolt, d, grade]
  count: [bolt_count]
  torque: [M_A]
  tolerance: [alpha_A]
  method: [turned, W_i]
  friction: [k_nut]

pattern: {axial: F_p, shear_x: F_Qx, shear_y: F_Qy, stiffness: k_J, tilting: M_tilt, spacing: t_min, widest_gap: t_max, faintest_load: F_faint,
  torque: M_Ymax, torque_radius: r_a}

bibliography:
  ATLAS note: >
    Cold Vessel Bolted Joint Analysis (Load: Test Pressure, 3.5 bar). A design note on the ATLAS barrel cryostat, without
    author or date. It takes
    the bolt's stiffness and the quick area from Hicks, Machine Design Calculations Reference Guide (1985), and the
    graphical area from Blake, Practical Stress Analysis in Engineering Design (1982).
  VDI 2230-1:2015: >
    Verein Deutscher Ingenieure: Systematic calculation of highly stressed bolted joints. Part 1, Joints with one
    cylindrical bolt. 2015.
  Zupan, Prebil and Cesarek: "S. Zupan, I. Prebil and M. Cešarek: Operating bolt load calculation in joints of complex elastic structures (n.d.)."
  ISO 68-1: ISO general purpose screw threads. Basic profile.
  ISO 898-1: Mechanical properties of fasteners made of carbon steel and alloy steel. Bolts, screws and studs.

working_loads: [F_p, F_Qx, F_Qy, F_Qmax, M_Ymax, F_p_total, F_Qmax_total, M_Ymax_total]

starter:
  d: 16 mm
  grade: 8.8
  L_1: 30 mm
  L_T: 22 mm
  R_head: 12 mm
  d_h: 17.5 mm
  D_w: 30 mm
  L_w: 6 mm
  E_w: 205000 MPa
  n_w: 2
  flange_material: S355J0
  L_f: 20 mm
  n_f: 2
  h_f: 20 mm
  S_i: 350 MPa
  k_nut: 0.2
  alpha_A: 1.6
  F_p: 20 kN
