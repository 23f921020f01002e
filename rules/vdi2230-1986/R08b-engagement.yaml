step: R8
title: Length of engagement
text: >
  The ten steps presume that no thread strips. Where the case describes the internal thread, or the bolt barely reaches
  into it, that is checked as in the 2015 edition.

take:
  [m_ges, s_M, R_mmax, d_min, d_2min, D_1max, D_2max, strippable, R_mn, R_S, C_1, C_3, C_2, m_effM, m_effS, m_effmin,
   m_effvorh, narrow_boss, flush_end, bottoming, engagement_within_bolt, strength_order,
   engagement_within_stud, k_BSlisted, l_end, l_in, m_E, A_EM, A_EE, k_in, F_out, narrow_insert_boss, engagement_within_insert]

quantities:
  stripping:
    title: Thread stripping is assessed
    type: condition
    # The lowest standard nut is 0.8 d high.
    formula: >
      given(tapped_material) or given(tau_BM) or given(R_mM) or given(m_ges) or given(s_M) or given(m_n)
      or given(tau_BMT) or given(insert) or given(b_m) or (given(l) and (joint == 'through' or l - l_K < 0.8 * d))

checks:
  R8.engagement:
    title: The bolt breaks before a thread strips
    when: stripping and strippable
    otherwise: No tapped part's strength and no weak nut is described.
    require: m_effmin <= m_effvorh
    reference: VDI 2230-1:2015, R11/1
    remedy: >-
      Use a longer bolt and a deeper thread, a stronger tapped part, a higher nut, or a thread insert, stated as
      'insert: {kind: wire, length: ...}'.
  R8.insert:
    title: The bolt breaks before the insert pulls out
    when: given(insert)
    otherwise: There is no insert.
    require: R_mmax * A_S <= F_out
    unit: kN
    utilisation: R_mmax * A_S / max(F_out, 1 N)
    reference: VDI 2230-1:2015, R11/1, applied to the outer thread
    remedy: Use a longer insert with a bolt that reaches through it, a solid insert with a wider outer thread, or a stronger part.
  R8.nut:
    title: The bolt reaches through the nut
    when: (stripping and joint == 'through') or (stud and given(l))
    otherwise: There is no nut, or the bolt's length is not given.
    require: m_n <= l_end
    reference: ISO 4032; a nut has its strength only when all its threads engage
    remedy: Use a longer bolt.
  R8.stud_nut:
    title: The nut on a stud in a tapped hole has its full height
    when: stud and given(m_n) and joint == 'tapped'
    otherwise: No height is stated for the nut of a stud in a tapped hole.
    require: 0.8 * d <= m_n
    reference: ISO 4032; a lower nut strips before the stud breaks
    remedy: Use a standard nut, and state it by nut_class.
  R8.nut_class:
    title: The nut's class matches the bolt
    when: given(nut_class)
    otherwise: No class is stated for a nut.
    require: not R_m > R_mn  # a class matches or does not, so it has no utilisation
    reference: ISO 898-2, ISO 3506-2
    remedy: Use a nut of the bolt's class or a higher one.

cautions:
  no_stripping:
    when: not stripping
    text: "Not assessed: thread stripping. Give the bolt's length, and 'tapped_material' or 'joint: through'."
    omits: thread stripping
    statement: The case does not describe the internal thread and its engagement.
