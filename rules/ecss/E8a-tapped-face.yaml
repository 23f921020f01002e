step: E8
title: Face of the tapped part

inputs:
  R_p02M:
    title: Proof stress of the tapped part
    symbol: R_p0.2,M
    unit: MPa
    above: 0
    text: Give it, or tapped_material.
    cases:
      - when: given(tapped_material)
        lookup: {table: materials, column: R_p02, where: {name: tapped_material}}
  R_p02MT:
    title: Proof stress of the tapped part in service
    symbol: R_p0.2T,M
    unit: MPa
    above: 0
    text: The part is too hot for the catalogue's value. With a range, give the value at T_max.
    cases:
      - when: not given(R_p02M) and off_ambient and 293.15 K < T_P <= T_Mlisted
        formula: k_Mhot * R_p02M
        reference: Hot strengths
      - {when: given(R_p02M) or not off_ambient or T_P <= T_Mhigh, default: R_p02M}

quantities:
  tapped_face:
    title: The tapped part's proof stress is known
    type: condition
    formula: joint == 'tapped' and (given(tapped_material) or given(R_p02M))
  A_pM:
    title: Area on which the clamped parts bear on the tapped part
    unit: mm^2
    above: 0
    when: joint == 'tapped'
    cases:
      - {when: given(slot_length), formula: A_sT - A_TE}
      - {when: given(insert) or conical_seat, formula: pi / 4 * (D_sT**2 - d_h**2) - A_TE}
      - {when: given(s_M), formula: "pi / 4 * (min(d_W + 1.6 * l_K, D_A, s_M)**2 - d_h**2)"}
      - {formula: "pi / 4 * (min(d_W + 1.6 * l_K, D_A)**2 - d_h**2)"}
    reference: VDI 2230-1:2015, R10, with the clamped parts as a washer
    unconfirmed: The spread of 1.6 times the thickness has one source.
  F_BM:
    title: Greatest load on the tapped part's face
    unit: kN
    formula: max(F_Mmax, F_Vmax, F_Vmax - F_PA * FOS_y)
    reference: Sams (2021), equation 3.1
    note: Tension relieves the interface, and compression loads it.
  MOS_tapped:
    title: Margin against yield of the tapped part's face
    result: true
    when: tapped_face
    reference: Sams (2021), section 5.2, applied to the tapped part
    cases:
      - {when: off_ambient and not cold_end, formula: "A_pM * min(R_p02M, R_p02MT) / F_BM - 1"}
      - {formula: A_pM * R_p02M / F_BM - 1}

checks:
  E8.tapped:
    title: No yield of the tapped part's face
    when: tapped_face and parts_tough
    otherwise: No tapped part's proof stress is given.
    require: MOS_tapped >= 0
    utilisation: 1 / (MOS_tapped + 1)
    reference: Sams (2021), section 5.2, applied to the tapped part
    remedy: Use a wider sleeve, a washer under it or a stronger tapped part, or lower the torque.

cautions:
  # The softest metal of the catalogue yields at 100 MPa.
  unknown_tapped_face:
    when: joint == 'tapped' and not tapped_face and F_BM > 100 MPa * A_pM
    text: The clamped parts press on the tapped part hard enough to yield a soft metal; give tapped_material or R_p02M.
    omits: pressure on the tapped part
    statement: The clamped parts press on the tapped part hard enough to yield a soft metal.
