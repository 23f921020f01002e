step: R11
title: Length of engagement
text: >
  An overloaded bolt must break before a thread strips. The sources differ on how to tell which thread is the weaker,
  so both are computed and the longer engagement is required.

inputs:
  m_ges:
    title: Total length of engagement
    unit: mm
    above: 0
    text: >-
      Give it where the tapped thread is shorter than the end of the bolt, or starts below a counterbore. For a threaded
      rod, give the length that is screwed in.
    cases:
      - when: given(insert) and (not stud or b_m > 0)
        default: min(l_in, insert.length)
        note: The insert begins at the face of the tapped part.
      - {when: stud and joint == 'tapped' and b_m > 0, default: b_m, note: The whole tap end is screwed in.}
      - {when: stud and joint == 'through', default: "min(m_n, l_end)", note: Both nuts are alike.}
      - {when: joint == 'tapped' and not stud, default: l - l_K, note: The hole is tapped at least as deep as the bolt reaches.}
      - {when: joint == 'through', default: "min(m_n, l - l_K)"}
  s_M:
    title: Outside diameter of the part around the internal thread
    unit: mm
    above: 0
    text: Give it for a boss narrower than 1.9 d, or than 1.9 times the outer thread of its insert, which widens under load.
    cases:
      - {when: given(insert), default: 1.9 * insert.d_o, note: "At least this wide, so it does not widen under load. It limits no face."}
      - {when: joint == 'tapped', default: 1.9 * d, note: "At least this wide, so it does not widen under load. It limits no face."}
      - {when: joint == 'through', default: s_n}
  R_mmax:
    title: Greatest tensile strength of the bolt
    unit: MPa
    above: 0
    default: 1.2 * R_m
    note: A bolt may be stronger than its least strength, so the factor is applied, on the safe side.
    via: Apeland (2018), which takes the least strength
  d_min:
    title: Least major diameter of the bolt thread
    unit: mm
    above: 0
    cases:
      - lookup: {table: thread_limits, column: d_min, where: {d: d, P: P}, if_listed: true}
      - formula: d - 0.02 mm - 0.013 * P - 0.21 mm * (P / 1 mm)**(2/3)
        reference: Estimated from the pitch
        unconfirmed: The thread's limits are not in the catalogue. This estimate is wider than 6g and 6H; give the real one.
  d_2min:
    title: Least pitch diameter of the bolt thread
    unit: mm
    above: 0
    cases:
      - lookup: {table: thread_limits, column: d_2min, where: {d: d, P: P}, if_listed: true}
      - formula: d_2 - 0.02 mm - 0.013 * P - 0.11 mm * (P / 1 mm)**0.4 * (d / 1 mm)**0.1
        reference: Estimated from the pitch
        unconfirmed: The thread's limits are not in the catalogue. This estimate is wider than 6g and 6H; give the real one.
  D_1max:
    title: Greatest minor diameter of the internal thread
    unit: mm
    above: 0
    cases:
      - lookup: {table: thread_limits, column: D_1max, where: {d: d, P: P}, if_listed: true}
      - formula: D_1 + 0.28 mm * (P / 1 mm)**0.7
        reference: Estimated from the pitch
        unconfirmed: The thread's limits are not in the catalogue. This estimate is wider than 6g and 6H; give the real one.
  D_2max:
    title: Greatest pitch diameter of the internal thread
    unit: mm
    above: 0
    cases:
      - lookup: {table: thread_limits, column: D_2max, where: {d: d, P: P}, if_listed: true}
      - formula: d_2 + 0.145 mm * (P / 1 mm)**0.4 * (d / 1 mm)**0.1
        reference: Estimated from the pitch
        unconfirmed: The thread's limits are not in the catalogue. This estimate is wider than 6g and 6H; give the real one.

quantities:
  l_in:
    title: Length of the bolt within the tapped part
    unit: mm
    reference: Geometry
    cases:
      - {when: not stud, formula: l - l_K}
      - {when: b_m > 0, formula: b_m}
      - {when: given(m_ges), formula: m_ges}
  l_end:
    title: Length of the bolt that is left for the nut
    unit: mm
    reference: Geometry
    cases:
      - {when: not stud, formula: l - l_K}
      - when: given(m_ges) and joint == 'tapped' and b_m == 0
        formula: l - m_ges - l_K
        note: A rod's length includes what is screwed in.
      - {when: joint == 'tapped', formula: l - l_K}
      - when: b_m == 0
        formula: (l - l_K) / 2
        note: The stud stands out equally at both ends.
      - formula: min((l + b_m - l_K) / 2, b_m)
        note: The stud stands out equally at both ends, as far as the thread of its tap end allows.
    valid:
      - require: not stud or joint == 'through' or b_m > 0 or given(m_ges)
        message: give m_ges, the length of the rod that is screwed in
  # The lowest nuts of ISO 4032 are 0.8 d high.
  strippable:
    title: The internal thread is not a standard nut of the bolt's class
    type: condition
    formula: >
      joint == 'tapped' or given(s_M)
      or (not given(nut_class) and (((given(tapped_material) or given(tau_BM) or given(R_mM)) and R_mM < R_m)
      or ((given(tapped_material) or given(tau_BM)) and tau_BMB < k_mT * tau_BS)
      or ((given(tapped_material) or given(tau_BM)) and tau_BM < tau_BS)))
      or ((given(m_n) or given(m_ges)) and m_ges < 0.8 * d)
  R_mn:
    title: Greatest bolt strength that the nut's class matches
    unit: MPa
    when: given(nut_class)
    lookup: {table: nut_classes, column: R_m, where: {class: nut_class}}
    reference: ISO 898-2, ISO 3506-2
  R_S:
    title: Strength ratio of the internal to the bolt thread
    cases:
      - when: given(insert)
        formula: d * (P / 2 + (d - d_2) * tan(30 deg)) / (D_1 * (P / 2 + (d_2 - D_1) * tan(30 deg))) * (insert.R_m / R_m)
      - formula: d * (P / 2 + (d - d_2) * tan(30 deg)) / (D_1 * (P / 2 + (d_2 - D_1) * tan(30 deg))) * (R_mM / R_m)
    above: 0
    reference: VDI 2230-1:2015, equation 199
    note: Below 1 the internal thread is the critical one.
  C_1:
    title: Factor for the widening of the nut
    above: 0
    max: 1.01
    reference: VDI 2230-1:2015, equations 200 and 201
    cases:
      - {when: given(insert) and (not given(s_M) or s_M >= 1.9 * insert.d_o), formula: 1}
      - when: given(insert)
        formula: 3.8 * (s_M / insert.d_o) - (s_M / insert.d_o)**2 - 2.61
        unconfirmed: The boss is taken as a nut on the insert's outer thread, and both threads lose as much.
      - {when: s_M >= 1.9 * d, formula: 1}
      - {formula: 3.8 * (s_M / d) - (s_M / d)**2 - 2.61}
    valid:
      - {require: given(insert) or s_M >= 1.4 * d, message: the part around the thread must be at least 1.4 d wide}
      - require: not (given(insert) and given(s_M)) or s_M >= 1.4 * insert.d_o
        message: the part around the insert must be at least 1.4 times as wide as the outer thread
  C_3:
    title: Factor for the bending of the internal thread
    above: 0
    reference: VDI 2230-1:2015, equation 202
    cases:
      - {when: R_S <= 0.43, formula: 1, note: The sources give 1 and 1.055; the smaller is used as the safer.}
      - {when: R_S < 1, formula: 0.728 + 1.769 * R_S - 2.896 * R_S**2 + 1.296 * R_S**3}
      - {formula: 0.897}
  C_2:
    title: Factor for the bending of the bolt thread
    above: 0
    reference: VDI 2230-1:2015, about equation 210
    via: Come2World
    cases:
      - {when: R_S <= 1, formula: 0.897}
      - {when: R_S < 2.2, formula: 5.594 - 13.682 * R_S + 14.107 * R_S**2 - 6.057 * R_S**3 + 0.9353 * R_S**4}
      - {formula: 1.187}
  m_effM:
    title: Engagement that the internal thread needs
    symbol: m_eff,M
    cases:
      - when: given(insert)
        formula: R_mmax * A_S * P / (C_1 * C_3 * insert.tau_BB * pi * d_min * (P / 2 + (d_min - D_2max) * tan(30 deg)))
        note: The insert's inner thread, with its strength in service.
      - formula: R_mmax * A_S * P / (C_1 * C_3 * tau_BM * pi * d_min * (P / 2 + (d_min - D_2max) * tan(30 deg)))
    unit: mm
    above: 0
    reference: VDI 2230-1:2015, R11/1, solved for the length
  k_BSlisted:
    title: Listed ratio of the bolt's shear to its tensile strength, or zero
    symbol: k_BS,listed
    min: 0
    reference: VDI 2230-1:2015, table 7
    cases:
      - lookup: {table: bolt_classes, column: shear_ratio, where: {grade: grade, d: d}, if_listed: true}
      - formula: 0
  m_effS:
    title: Engagement that the bolt thread needs
    symbol: m_eff,S
    unit: mm
    above: 0
    reference: VDI 2230-1:2015, about equation 213
    via: Come2World
    cases:
      - when: given(grade) and not (given(tau_BS) or given(k_BS)) and k_BSlisted == 0
        formula: R_mmax * A_S * P / (C_1 * C_2 * 0.55 * R_m * pi * D_1max * (P / 2 + (d_2min - D_1max) * tan(30 deg)))
        unconfirmed: No source gives this class's shear strength. The ratio 0.55 is below all of table 7; give tau_BS for more.
      - formula: R_mmax * A_S * P / (C_1 * C_2 * tau_BS * pi * D_1max * (P / 2 + (d_2min - D_1max) * tan(30 deg)))
        unconfirmed: The source shears the bolt thread at its major diameter; the nut's minor diameter is used here, on the safe side.
  m_effmin:
    title: Required effective engagement
    symbol: m_eff,min
    unit: mm
    above: 0
    reference: VDI 2230-1:2015, R11
    cases:
      - when: (off_ambient or given(tau_BMT)) and not given(insert)
        formula: max(m_effM, m_effS, m_effM * k_mT * tau_BM / tau_BMB)
        note: The last term is for the strengths in service.
      - formula: max(m_effM, m_effS)
  m_effvorh:
    title: Effective engagement that there is
    symbol: m_eff,vorh
    formula: m_ges - 2 * P
    unit: mm
    reference: VDI 2230-1:2015, equation 208
    note: The guideline deducts only 1.2 P in some joints; 2 P is deducted here, on the safe side.

checks:
  R11.engagement:
    title: The bolt breaks before a thread strips
    when: strippable
    otherwise: A standard nut of the bolt's class does not strip.
    require: m_effmin <= m_effvorh
    reference: VDI 2230-1:2015, R11/1
    remedy: >-
      Use a longer bolt and a deeper thread, a stronger tapped part, a higher nut, or a thread insert, stated as
      'insert: {kind: wire, length: ...}'. State a standard nut by nut_class.
  R11.nut:
    title: The bolt reaches through the nut
    when: joint == 'through' or stud
    otherwise: There is no nut.
    require: m_n <= l_end
    reference: ISO 4032; a nut has its strength only when all its threads engage
    remedy: Use a longer bolt.
  R11.stud_nut:
    title: The nut on a stud in a tapped hole has its full height
    when: stud and joint == 'tapped' and given(m_n)
    otherwise: No height is stated for the nut of a stud in a tapped hole.
    require: 0.8 * d <= m_n
    reference: ISO 4032; a lower nut strips before the stud breaks
    remedy: Use a standard nut, and state it by nut_class.
  R11.nut_class:
    title: The nut's class matches the bolt
    when: given(nut_class)
    otherwise: No class is stated for a nut.
    require: not R_m > R_mn  # a class matches or does not, so it has no utilisation
    reference: ISO 898-2, ISO 3506-2
    remedy: Use a nut of the bolt's class or a higher one.

cautions:
  flush_end:
    when: (joint == 'through' or stud) and m_n <= l_end < m_n + 2 * P
    text: >-
      The bolt ends less than two pitches beyond the nut. Its last threads are incomplete, and tolerances may leave it
      short; choose the next length.
    statement: >
      The bolt ends less than two pitches beyond the nut. Its last threads are incomplete, and tolerances may leave it
      short.
  bottoming:
    when: joint == 'tapped' and l_in > m_ges + P
    text: >-
      The screw reaches further into the part than the thread is long. Unless the hole is open or counterbored, it runs
      out of thread before it clamps.
  narrow_boss:
    when: joint == 'tapped' and D_A < 1.9 * d and not given(s_M) and not given(insert)
    text: The clamped parts are narrower than 1.9 d, but the tapped part is taken to be wider; give s_M if it is not.
    statement: The clamped parts are narrower than 1.9 d, but the tapped part is taken to be wider.
  narrow_insert_boss:
    when: given(insert) and D_A < 1.9 * insert.d_o and not given(s_M)
    text: >-
      The clamped parts are narrower than 1.9 times the insert's outer thread, but the tapped part is taken to be wider;
      give s_M if it is not.
    statement: >-
      The clamped parts are narrower than 1.9 times the insert's outer thread, but the tapped part is taken to be wider.

constraints:
  engagement_within_bolt:
    require: m_ges <= l - l_K or stud
    message: the engagement is longer than the end of the bolt
    remedy: Check m_ges, the bolt's length and the plates.
  engagement_within_stud:
    require: not stud or (m_ges <= l_in and joint == 'tapped') or (m_ges <= l_end and joint == 'through')
    message: the engagement is longer than the end of the stud
    remedy: Check m_ges, and the stud's length and tap end.
  strength_order:
    require: R_mmax >= R_m
    message: the bolt's greatest tensile strength is below its least
    remedy: Check R_mmax.

examples:
  - title: Hydraulic piston
    source: VDI 2230-1:2015, example B1
    inputs: {joint: tapped, bolt: ISO 4762 M12x60-10.9, plates: [{l: 42 mm}], R_mM: 700 MPa, tau_BM: 460 MPa}
    expect: {R_S: 0.93, m_effvorh: 14.5 mm}
    checks: {R11.engagement: pass}
