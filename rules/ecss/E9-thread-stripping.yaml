step: E9
title: Thread stripping
text: >
  The greatest bolt load, after tightening or at the ultimate load, against the load that shears the weaker of the two
  threads. BAT has no such margin; the threads' strength is that of VDI 2230.

take:
  [m_ges, s_M, R_mmax, d_min, d_2min, D_1max, D_2max, strippable, R_S, C_1, C_3, C_2, m_effM, m_effS, m_effvorh,
   k_mT, R_mn, narrow_boss, flush_end, bottoming, k_BSlisted, l_end, l_in,
   m_E, A_EM, A_EE, k_in, F_out, narrow_insert_boss]

inputs:
  nut_known:
    title: The nut is known to be a standard one
    type: condition
    default: true
    text: Give false where nothing is known of the nut. Its bearing face is then not assessed until the case describes it.

quantities:
  nut_assessed:
    title: The pressure under the nut is assessed
    type: condition
    formula: nut_known or given(d_Wn) or given(nut_washer) or given(nut_standard) or given(nut_class)
  engagement_known:
    title: The length of engagement is known
    type: condition
    formula: given(l) or given(m_ges) or (stud and b_m > 0)
  stripping:
    title: The internal thread is described, and may strip
    type: condition
    formula: >
      (given(tapped_material) or given(tau_BM) or given(R_mM) or given(insert)
      or (joint == 'through' and (given(s_M) or given(m_ges) or given(m_n))))
      and strippable
  F_Sth:
    title: Greatest load on the threads
    symbol: F_S,th
    formula: max(F_Mmax, F_Vmax, F_Su)
    unit: kN
    above: 0
    reference: Sams (2021), equation 5.8b
  F_strip:
    title: Load that strips the weaker thread
    unit: kN
    min: 0
    reference: VDI 2230-1:2015, R11/1, solved for the load
    cases:
      - when: given(insert)
        formula: R_mmax * A_S * (max(m_effvorh, 0) / max(m_effM, m_effS / k_mT))
        note: The bolt's thread, or the insert's inner thread.
      - when: off_ambient
        formula: R_mmax * A_S * (max(m_effvorh, 0) / max(m_effM * tau_BM / tau_BMB, m_effS / k_mT))
        note: With the strengths in service.
      - formula: R_mmax * A_S * (max(m_effvorh, 0) / max(m_effM, m_effS))
  MOS_strip:
    title: Margin against stripping
    when: stripping
    formula: F_strip / F_Sth - 1
    reference: VDI 2230-1:2015, R11/1, as a margin
  MOS_insert:
    title: Margin against pull-out of the insert
    when: given(insert)
    formula: F_out / F_Sth - 1
    reference: NASA-STD-5020B, as a margin
  F_stripS:
    title: Most that the bolt's thread can carry, in any tapped part
    symbol: F_strip,S
    formula: 0.8 * k_mT * R_m * (0.75 * pi * D_1 * max(m_effvorh, 0))
    unit: kN
    min: 0
    reference: ISO 68-1, with the highest shear ratio of VDI 2230-1:2015, table 7
    note: At the nut's minor diameter, the bolt's thread fills three quarters of the pitch.
  m_reach:
    title: Length that the bolt needs in the nut
    unit: mm
    above: 0
    reference: ISO 4032; a nut has its strength only when all its threads engage
    cases:
      - when: given(thread_series) and not given(m_n)
        lookup: {table: nut_series, column: m, where: {standard: nut_standard, d: d}, if_listed: true}
      - when: given(thread_series) and not given(m_n)
        formula: 0.8 * d
        unconfirmed: The nut is taken to be as high as the lowest of ISO 4032; give m_n.
      - formula: m_n

checks:
  E9.stripping:
    title: No thread strips
    when: stripping
    otherwise: No tapped part's strength and no weak nut is described.
    require: MOS_strip >= 0
    utilisation: 1 / max(MOS_strip + 1, 0.001)
    reference: VDI 2230-1:2015, R11/1, as a margin
    remedy: >-
      Use a longer bolt and a deeper thread, a stronger tapped part, a higher nut, or a thread insert, stated as
      'insert: {kind: wire, length: ...}'. State a standard nut by nut_class.
  E9.insert:
    title: The insert does not pull out
    when: given(insert)
    otherwise: There is no insert.
    require: MOS_insert >= 0
    utilisation: 1 / max(MOS_insert + 1, 0.001)
    reference: NASA-STD-5020B, as a margin
    remedy: Use a longer insert with a bolt that reaches through it, a solid insert with a wider outer thread, or a stronger part.
  E9.engagement:
    title: The engagement is not too short for the bolt's own thread
    when: joint == 'tapped' and engagement_known and not stripping
    otherwise: It stands in for the margin against stripping where only the engagement in a tapped part is known.
    require: F_Sth <= F_stripS
    utilisation: F_Sth / max(F_stripS, 0.001 * F_Sth)
    reference: ISO 68-1, with the highest shear ratio of VDI 2230-1:2015, table 7
    remedy: Use a longer bolt and a deeper thread.
  E9.nut:
    title: The bolt reaches through the nut
    when: (joint == 'through' or stud) and given(l)
    otherwise: There is no nut, or the bolt's length is not given.
    require: m_reach <= l_end
    reference: ISO 4032; a nut has its strength only when all its threads engage
    remedy: Use a longer bolt.
  E9.stud_nut:
    title: The nut on a stud in a tapped hole has its full height
    when: stud and joint == 'tapped' and given(m_n)
    otherwise: No height is stated for the nut of a stud in a tapped hole.
    require: 0.8 * d <= m_n
    reference: ISO 4032; a lower nut strips before the stud breaks
    remedy: Use a standard nut, and state it by nut_class.
  E9.nut_class:
    title: The nut's class matches the bolt
    when: given(nut_class)
    otherwise: No class is stated for a nut.
    require: not R_m > R_mn  # a class matches or does not, so it has no utilisation
    reference: ISO 898-2, ISO 3506-2
    remedy: Use a nut of the bolt's class or a higher one.

cautions:
  unknown_tapped_part:
    when: joint == 'tapped' and not stripping
    text: The tapped part is not described. Give tapped_material, or tau_BM and R_mM, with the bolt's length or m_ges.
    omits: thread stripping
    statement: The tapped part is not described.
  unknown_nut:
    when: >
      joint == 'through' and not stripping
      and not (given(l) and (given(grade) or given(nut_class) or given(tapped_material) or given(tau_BM)))
    text: >-
      The bolt is taken to reach through a nut as strong as itself. Give its length l, and its grade, nut_class or
      the nut's tapped_material.
    omits: thread stripping
    statement: The bolt is taken to reach through a nut as strong as itself.
  unknown_stud_nut:
    when: stud and joint == 'tapped' and not (given(l) and (given(grade) or given(nut_class)))
    text: The stud is taken to reach through a nut as strong as itself. Give its length l, and its grade or nut_class.
    omits: stripping of the stud's nut
    statement: The stud is taken to reach through a nut as strong as itself.
  undescribed_nut:
    when: joint == 'through' and not nut_assessed
    text: >-
      Nothing is known of the nut. Give it, like 'nut: ISO 4032-8', or the diameter of its face as d_Wn, and any
      nut_washer.
    omits: pressure under the nut
    statement: Nothing is known of the nut.
  strips_first:
    when: MOS_strip >= 0 and (F_strip < R_m * A_0 or (given(insert) and F_Sth <= F_out < R_m * A_0))
    text: The threads carry the design load, but an overload strips them before the bolt breaks, which is hard to detect.

examples:
  - title: Two threads of an M8 in steel of any strength
    source: By hand
    inputs: {joint: tapped, bolt: ISO 4762 M8x25-8.8, plates: [{l: 22 mm}], F_Sth: 16.5 kN}
    expect: {F_stripS: 5.012 kN}
    checks: {E9.engagement: fail}
