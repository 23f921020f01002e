step: K4
title: Preload and torque
text: >
  The nut factor links preload and torque; the case states either. Where a scatter or an embedding is
  given, each check takes the end of the preload's range that is worse for it.

take: [k_G]

inputs:
  S_i: {title: Stress from the preload, unit: MPa, above: 0, text: "Give it, the preload W_i, or the torque M_A."}
  W_i:
    title: Preload
    unit: kN
    above: 0
    reference: ATLAS note, IV
    cases:
      - {when: given(M_A) and not given(S_i), formula: M_A / (k_nut * d), note: From the given torque.}
      - {formula: A_S * S_i}
  M_A:
    title: Tightening torque
    text: The works' torque. Without S_i and W_i, the preload follows from it.
    formula: M_Acalc
    unit: N*m
    above: 0
    result: true
    specified: {instead_of: [S_i, W_i], for_each: [d, P, grade, L_1, L_T]}
    reference: ATLAS note, IV
  k_nut: {title: Nut factor, above: 0, max: 1, text: The ATLAS note takes 0.2 for a friction of about 0.15.}
  turned:
    title: Part that is turned
    choices: [head, nut]
    cases:
      - {when: stud, default: nut}
      - {default: head}
    text: The nut factor must be that of this part.
  alpha_A:
    title: Tightening factor
    min: 1
    default: 1
    text: The greatest over the least preload. The range is laid evenly around W_i.
  f_Z: {title: Amount of embedding, unit: um, min: 0, default: 0 um, needs_source: true}
  mu_Gmin:
    title: Least friction in the thread
    above: 0
    max: 1
    default: 0.75 * k_nut
    unconfirmed: The ATLAS note pairs a nut factor of 0.2 with a friction of about 0.15; other factors are scaled from that.

quantities:
  M_Acalc:
    title: Torque that gives the preload
    symbol: M_A,i
    formula: k_nut * d * W_i
    unit: N*m
    above: 0
    reference: ATLAS note, IV
  W_imax:
    title: Greatest preload
    symbol: W_i,max
    unit: kN
    above: 0
    cases:
      - {when: alpha_A > 1, formula: W_i * (2 * alpha_A / (alpha_A + 1)), reference: "Follows from VDI 2230-1:2015, R1/1"}
      - {formula: W_i, reference: "ATLAS note, IV", note: No scatter is counted.}
  W_imin:
    title: Least preload in service
    symbol: W_i,min
    unit: kN
    cases:
      - when: dW_th < 0
        formula: W_imax / alpha_A - f_Z / (1 / K_b + 1 / K_j) + dW_th
        reference: VDI 2230-1:2015, R1/1, R4/1 and R5/1
      - when: alpha_A > 1 or f_Z > 0
        formula: W_imax / alpha_A - f_Z / (1 / K_b + 1 / K_j)
        reference: VDI 2230-1:2015, R1/1 and R4/1
      - {formula: W_i, reference: "ATLAS note, IV", note: Neither scatter nor embedding is counted.}
  sigma_redM:
    title: Equivalent stress at assembly
    symbol: σ_red,M
    cases:
      - when: reduced_head
        formula: W_imax / pi * sqrt((4 / (d_SK**2 - d_g**2))**2 + 3 * (12 * k_G / (d_SK**3 - d_g**3))**2)
      - formula: W_imax * sqrt(1 / A_S**2 + 3 * (12 * k_G / (pi * (d_S**3 - d_g**3)))**2)
    unit: MPa
    above: 0
    reference: VDI 2230-1:2015, R7/2, solved for the stress
    note: The ATLAS note leaves the torsion of tightening out.

checks:
  K4.tightening:
    title: Tightening does not yield the bolt
    require: sigma_redM <= R_p02min
    reference: VDI 2230-1:2015, R7/1
    remedy: Lower the preload, or choose a stronger bolt or a more exact tightening method.
  K4.given_torque:
    title: The given torque is the one that was verified
    when: given(M_A) and (given(S_i) or given(W_i))
    otherwise: The case does not state both the torque and the preload.
    require: abs(M_A - M_Acalc) <= 0.025 * M_Acalc
    reference: ATLAS note, IV, with 2.5 % for rounding
    remedy: This torque gives another preload than the stated one. Leave out S_i and W_i to verify the torque, or M_A to have it computed.

cautions:
  exact_preload:
    when: alpha_A == 1
    text: >-
      The preload is taken as exact. With a torque wrench it scatters widely, and a lubricant can raise it beyond
      yield at the same torque; give alpha_A.
    omits: scatter of the preload
    statement: >-
      The preload is taken as exact. With a torque wrench it scatters widely, and a lubricant can raise it beyond yield
      at the same torque.
  nut_factors:
    when: not given(M_A) and highest(k_nut) > lowest(k_nut)
    text: The rows differ in the nut factor, and each gets its own torque. If they are one joint, give its torque M_A.
    omits: one torque at all nut factors
    statement: The load cases differ in the nut factor, and each gets its own torque.

examples:
  - title: Central bolts
    source: ATLAS note, III and IV
    inputs: {d: 20 mm, S_i: 320 MPa, k_nut: 0.2}
    expect: {A_S: 244.794 mm^2, W_i: 78 kN, M_A: 313 N*m}
