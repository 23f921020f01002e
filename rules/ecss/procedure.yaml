title: Margins of safety after ECSS-E-HB-32-23A
notice: >
  The formulas and their numbers are those of the manual of the Bolt Analysis Tool (BAT), which applies the handbook, not
  of the handbook's own text. Neither this report nor the program is certified or endorsed by ECSS or ESA. The joint is
  taken to be clamped and loaded concentrically. Prying and fatigue are not assessed, nor shear of a bolt that grips by friction.

borrow: vdi2230
steps: [H, E1, E2, E3, E4, E5, E6, E7, E8, E9]

describe:
  parts: [joint, bolt, bolt_count, d, P, l, grade, R_p02min,
    washer.standard, washer.hardness, washer.locking, washer.l, washer.material,
    plates.material, plates.l, plates.E,
    nut_washer.standard, nut_washer.hardness, nut_washer.locking, nut_washer.l, nut_washer.material,
    nut, nut_class, tapped_material, insert.kind, insert.length, interface]
  loads: [F_A_total, F_Qmax_total, M_Ymax_total, F_A, F_Qmax, loading]
  temperatures: [T_assembly, T_min, T_max, dT, dT_S, dT_P]

summary:
  title: Tightening and preload
  show: [bolt, bolt_count, M_A, M_scatter, turned, bolt_surface, lubricant, friction_class, mu_Gmin, mu_Gmax, mu_Kmin, mu_Kmax, F_Mmin, F_Mmax, alpha_A, F_Vmin, F_Vmax, toughness]

assembly:
  bolt: [bolt, d, grade]
  count: [bolt_count]
  torque: [M_A]
  tolerance: [M_scatter]
  method: [turned]
  friction: [bolt_surface, lubricant, friction_class, mu_Gmin, mu_Gmax, mu_Kmin, mu_Kmax]

pattern: {axial: F_A, shear_x: F_Qx, shear_y: F_Qy, stiffness: k_J, tilting: M_tilt, spacing: t_min, widest_gap: t_max, faintest_load: F_faint}

bibliography:
  Sams (2021): "Michael Sams: Bolt Analysis Tool. User Manual, issue 0.2, 2021."
  BAT 0.8.4: "Michael Sams: Bolt Analysis Tool. The program, for what its manual leaves open."
  ECSS-E-HB-32-23A: >
    European Cooperation for Space Standardization: Space engineering. Threaded fasteners handbook. 2010. Cited through
    Sams (2021).
  VDI 2230-1:2015: >
    Verein Deutscher Ingenieure: Systematic calculation of highly stressed bolted joints. Part 1, Joints with one
    cylindrical bolt. 2015.
  Zupan, Prebil and Cesarek: "S. Zupan, I. Prebil and M. Cešarek: Operating bolt load calculation in joints of complex elastic structures (n.d.)."
  NASA TM-106943: "Chambers: Preloaded Joint Analysis Methodology for Space Flight Systems. 1995."
  NASA-STD-5020B: Requirements for Threaded Fastening Systems in Spaceflight Hardware.
  ISO 68-1: ISO general purpose screw threads. Basic profile.
  ISO 898-1: Mechanical properties of fasteners made of carbon steel and alloy steel. Bolts, screws and studs.
  ASME B1.1: Unified inch screw threads.
  Apeland (2018): >
    Jørgen Apeland: Application of FE-analysis in Design and Verification of Bolted Joints According to VDI 2230
    at CERN. Master's thesis, Norwegian University of Science and Technology, 2018.
  Come2World: github.com/Come2World/VDI2230-Bolt-Checker. An implementation of the 2015 edition, with its examples B1 to B5.
  Pavlina and Van Tyne (2008): Regressions of the strength of steels on their hardness, known second-hand only.

working_loads: [F_A, F_Qx, F_Qy, F_Qmax, F_A_total, F_Qmax_total, M_Ymax_total]

starter:
  joint: through
  bolt: ISO 4762 M8x35-A4-80
  plates:
    - {l: 10 mm, material: 34CrMo4}
    - {l: 12 mm, material: 34CrMo4}
  D_A: 24 mm
  n: 0.5
  M_A: 18 Nm
  M_scatter: 0.9 Nm
  mu_Gmin: 0.10
  mu_Gmax: 0.16
  mu_Kmin: 0.10
  mu_Kmax: 0.16
  mu_Tmin: 0.2
  embedding: five_percent
  FOS_y: 1.1
  FOS_u: 1.25
  FOS_slip: 1.15
  FOS_gap: 1.2
  FOS_fit: 1.15
starter_parts:
  loads:
    - {id: bolt 1, F_A: 3 kN, F_Qx: 0.4 kN, F_Qy: 0.2 kN}
    - {id: bolt 2, F_A: 1 kN, F_Qx: 0.6 kN, F_Qy: 0 kN}
