step: R1
title: Loads and rough sizing
text: >
  The loads on this one bolt, a first diameter for them, the clamp length ratio, and a rough value of the pressure
  under the head at the preload of R6.

take:
  [F_Amax, F_Amin, loading, M_Bmax, M_Bmin, F_Qx, F_Qy, F_Qmax, M_Ymax, M_tilt, t_min, t_max, F_faint, a, s_sym,
   bending, eccentric, alternating, transverse, mainly_transverse, i_A, i_B, i_C,
   D_Ki, A_pmin, p_G, size, class, centred_bolt, no_amplitude, moment_twice, prying,
   F_Amax_total, F_Amin_total, bolt_count, F_Qmax_total, M_Ymax_total, bolt_circle, F_Qshare, shared_evenly, not_divided,
   load_order, static_load, one_transverse_load, head_bears, face_outside_hole, face_outside_washer_hole]

inputs:
  joint:
    title: Kind of joint
    choices: {through: through bolt with nut, tapped: tapped thread}
    aliases: {TBJ: through, DSV: through, TTJ: tapped, ESV: tapped}
    default: tapped
    text: The resiliences of this edition are the same for both. With through, the nut's bearing face is checked too.

quantities:
  d_est:
    title: First estimate of the diameter
    unit: mm
    optional: true
    lookup: {table: first_diameter, column: d, where: {grade: grade, step: i_A + i_B + i_C}}
    reference: VDI 2230:1986, R1, with VDI 2230-1:2015, table A7
    via: PCB (2019)
    note: A guide only; no check uses it.
  lambda_K:
    title: Clamp length ratio
    formula: l_K / d
    result: true
    reference: VDI 2230:1986, R1
    via: PCB (2019)
  p_est:
    result: true
    title: Rough pressure under the head
    formula: F_M / (0.9 * A_pmin)
    unit: MPa
    above: 0
    reference: VDI 2230:1986, R1
    via: PCB (2019), 6.1.2

cautions:
  rough_pressure:
    when: p_est > p_G
    text: The rough pressure under the head exceeds its limit, where the method advises a redesign; R10 decides.
  superseded:
    when: 1 > 0
    text: >-
      The 1986 edition of VDI 2230 is superseded. Use this report to check an old calculation, and the procedure
      vdi2230 for a design.
  long_bolt:
    when: lambda_K >= 10
    text: The clamp length is 10 diameters or more; the tables of this edition end below that.
  beyond_the_paper:
    when: eccentric
    text: >-
      The joint is eccentric. The source of the ten steps prints no formulas for that, so opening, load factor and
      bending follow the 2015 edition and may differ from the old calculation.

examples:
  - title: Hydraulic piston
    source: PCB (2019), 6.1.2, R1
    inputs: {d: 12 mm, d_W: 17.23 mm, d_h: 13.5 mm, F_M: 56 kN, plates: [{l: 42 mm, p_G: 700 MPa}]}
    expect: {lambda_K: 3.5, A_pmin: 90 mm^2, p_est: 691 MPa}
