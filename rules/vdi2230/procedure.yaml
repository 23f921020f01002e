title: Single-bolt joint after VDI 2230 Part 1 (2015)
notice: >
  The formulas, equation numbers and table values are taken from published works that apply VDI 2230, not from
  the guideline's own text. Neither this report nor the program is certified by VDI.

include:
  - common/thread
  - common/bolt-strength
  - common/bolt-shape
  - common/clamped-parts
  - common/washers
  - common/internal-thread
  - common/temperature
  - common/parts-at-temperature
  - common/insert

describe:
  parts: [joint, bolt, bolt_count, d, P, l, grade, R_p02min,
    washer.standard, washer.hardness, washer.locking, washer.l, washer.material,
    plates.material, plates.l, plates.E,
    nut_washer.standard, nut_washer.hardness, nut_washer.locking, nut_washer.l, nut_washer.material,
    nut, nut_class, tapped_material, insert.kind, insert.length, interface]
  loads: [F_Amax_total, F_Amin_total, F_Qmax_total, M_Ymax_total, p_imax, F_Amax, F_Amin, M_Bmax, M_Bmin, F_Qmax, M_Ymax, loading, N_Z]
  temperatures: [T_assembly, T_min, T_max, dT, dT_S, dT_P]

summary:
  title: Tightening specification
  show: [bolt, bolt_count, tightening, M_A, M_AS, turned, F_Mzul, F_Mlow, alpha_A, bolt_surface, lubricant, friction_class, mu_Gmin, mu_Kmin, toughness]

assembly:
  bolt: [bolt, d, grade]
  count: [bolt_count]
  torque: [M_AS, M_A]
  tolerance: [alpha_A]
  method: [tightening, turned, F_Mzul]
  friction: [bolt_surface, lubricant, friction_class, mu_Gmin, mu_Kmin]

# An element's bending moment has no role: M_Bmax needs a plane and a sign, which its size does not tell.
pattern: {axial: F_Amax, least_axial: F_Amin, shear_x: F_Qx, shear_y: F_Qy, stiffness: k_J, tilting: M_tilt, spacing: t_min, widest_gap: t_max, faintest_load: F_faint,
  torque: M_Ymax, torque_radius: r_a}

# What the finite-element model of `boltwright crosscheck` is made from, and the values that it may stand in for.
crosscheck:
  values: {joint: joint, diameter: d, bore: d_g, bearing: d_W, head_height: k_head, bolt_modulus: E_S,
    shank_lengths: shank.l, shank_diameters: shank.d,
    hole: d_h, outside: D_A, basic_solid: D_A_basic, thicknesses: layers.l, moduli: layers.E,
    washer: washer.d_o, washer_hole: washer.d_i, locking: washer.locking,
    nut_washer: nut_washer.d_o, nut_washer_hole: nut_washer.d_i, nut_locking: nut_washer.locking,
    nut_bearing: d_Wn, nut_height: m_n, engagement: m_ges, thread_modulus: E_M,
    load_entry: joint_type, load_distance: a_k, connecting_length: l_A,
    moment: bending, eccentric: eccentric, countersunk: sunk_head, stud: stud, insert: insert, slot_length: slot_length,
    beyond_yield: beyond_yield, axial: F_Amax, least_axial: F_Amin, preload: F_Vmin, clamp_load: F_KRmin,
    bolt_resilience: delta_S, plate_resilience: delta_P, tapped_resilience: delta_PZu,
    load_factor: Phi, introduction_factor: n,
    upper_bolt_load: F_SAo, lower_bolt_load: F_SAu, bolt_load: F_SAmax, relief: F_PAmax}
  # SV1 is taken to be the type whose load acts on the outer faces; the guideline's sketches were not at hand.
  load_on_faces: [SV1]
  spring_washers: [conical, split]

bibliography:
  VDI 2230-1:2015: >
    Verein Deutscher Ingenieure: Systematic calculation of highly stressed bolted joints. Part 1, Joints with one
    cylindrical bolt. 2015.
  Apeland (2018): >
    Jørgen Apeland: Application of FE-analysis in Design and Verification of Bolted Joints According to VDI 2230
    at CERN. Master's thesis, Norwegian University of Science and Technology, 2018.
  Sams (2021): "Michael Sams: Bolt Analysis Tool. User Manual, issue 0.2, 2021."
  Zupan, Prebil and Cesarek: "S. Zupan, I. Prebil and M. Cešarek: Operating bolt load calculation in joints of complex elastic structures (n.d.)."
  Come2World: github.com/Come2World/VDI2230-Bolt-Checker. An implementation of the 2015 edition, with its examples B1 to B5.
  NASA TM-106943: "Chambers: Preloaded Joint Analysis Methodology for Space Flight Systems. 1995."
  NASA-STD-5020B: Requirements for Threaded Fastening Systems in Spaceflight Hardware.
  ISO 68-1: ISO general purpose screw threads. Basic profile.
  ISO 898-1: Mechanical properties of fasteners made of carbon steel and alloy steel. Bolts, screws and studs.
  Pavlina and Van Tyne (2008): Regressions of the strength of steels on their hardness, known second-hand only.

working_loads: [F_Amax, F_Amin, M_Bmax, M_Bmin, F_Qx, F_Qy, F_Qmax, M_Ymax, p_imax, F_Amax_total, F_Amin_total, F_Qmax_total, M_Ymax_total]

starter:
  joint: through
  bolt: ISO 4014 M12x60-8.8
  plates:
    - {l: 20 mm, material: S355J0}
    - {l: 20 mm, material: S355J0}
  D_A: 40 mm
  n: 0.5
  F_Amax: 8 kN
  F_Amin: 0 kN
  F_Qmax: 1 kN
  mu_Tmin: 0.15
  S_Greq: 1.2
  R_z: 16 um
  tightening: torque_tested
  mu_Gmin: 0.12
  mu_Kmin: 0.12
