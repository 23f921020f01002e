step: R3
title: Load factor

inputs:
  joint_type:
    title: Joint type of table 2
    choices: [SV1, SV2, SV3, SV4, SV5, SV6, beam]
    text: Where the load enters the clamped parts; the guideline's sketches define the types.
  h: {title: Height of the joint for table 2, unit: mm, above: 0, default: l_K}
  l_A: {title: Length of the connecting solid, unit: mm, min: 0}
  a_k: {title: Distance from the edge of the preloaded area to the load, unit: mm, min: 0}
  n:
    title: Load introduction factor
    above: 0
    max: 1
    text: Give it, or joint_type with l_A and a_k for table 2.
    reference: VDI 2230-1:2015, table 2
    cases:
      - when: given(joint_type) and joint_type == 'beam'
        formula: 0.4
        reference: VDI 2230-1:2015, beam-like joints
        via: Come2World
      - when: given(joint_type)
        lookup: {table: load_introduction, column: n, where: {joint_type: joint_type, l_A/h: l_A / h, a_k/h: a_k / h}}

quantities:
  delta_PZu:
    title: Added resilience of the tapped part
    unit: mm/N
    min: 0
    reference: VDI 2230-1:2015, equation 81
    cases:
      - {when: joint == 'tapped', formula: delta_M}
      - {when: joint == 'through', formula: 0 mm/N}
  k_J:
    title: Stiffness of the joint, for a pattern between elastic structures
    formula: 1 / delta_S + 1 / delta_P
    unit: kN/mm
    above: 0
    reference: Zupan, Prebil and Cesarek, equation 5
  Phi:
    title: Load factor
    above: -1
    max: 1
    cases:
      - when: eccentric
        formula: n * ((delta_P_2star + delta_PZu) / (delta_S + delta_P_star))
        reference: VDI 2230-1:2015, R3/4
      - formula: n * ((delta_P + delta_PZu) / (delta_S + delta_P))
        reference: VDI 2230-1:2015, equation 80
  k_M:
    title: Additional bolt load per unit of working moment
    formula: n * s_sym * l_K / ((delta_S + delta_P) * E_P * I_Bers + s_sym**2 * l_K)
    unit: 1/mm
    reference: VDI 2230-1:2015, load factor for a pure moment, divided by the bolt's offset
    unconfirmed: The one source has the interface's second moment of area here; equation 71 implies that of the body.
  F_SAo:
    title: Additional bolt load at the greatest load
    unit: kN
    reference: VDI 2230-1:2015, R3/1
    cases:
      - {when: bending, formula: Phi * F_Amax + k_M * M_Bmax}
      - {formula: Phi * F_Amax}
  F_SAu:
    title: Additional bolt load at the least load
    unit: kN
    reference: VDI 2230-1:2015, R3/1
    cases:
      - {when: bending, formula: Phi * F_Amin + k_M * M_Bmin}
      - {formula: Phi * F_Amin}
  F_SAmax:
    title: Greatest additional bolt load
    unit: kN
    min: 0
    reference: VDI 2230-1:2015, R3/1
    note: A load that relieves the bolt is not counted on.
    cases:
      - {when: bending or Phi < 0, formula: "max(F_SAo, F_SAu, 0)"}
      - {formula: "max(F_SAo, 0)"}
  F_PAmax:
    title: Greatest relief of the clamped parts
    unit: kN
    min: 0
    reference: VDI 2230-1:2015, R3/2
    note: Compression earns no clamp load.
    cases:
      - {when: bending, formula: "max(F_Amax - F_SAo, F_Amin - F_SAu, 0)"}
      - {formula: "max((1 - Phi) * F_Amax, 0)"}

examples:
  - title: Table 2, between two columns
    source: Apeland (2018), appendix C-2b
    inputs: {joint_type: SV2, h: 30 mm, l_A: 0 mm, a_k: 10.2 mm}
    expect: {n: 0.266}
