step: K6
title: Bolt load, yield and separation
text: >
  The bolt load rises from the preload along the load line. Where that line meets the line of 45°, the parts separate
  and the bolt carries all of the applied load.

take:
  [F_Qx, F_Qy, F_Qmax, M_Ymax, transverse, mu_Tmin, q_F, q_M, r_a, F_KQ, S_Greq, one_transverse_load, R_p02T, R_pB,
   toughness]

inputs:
  mating_thread:
    title: What the bolt is screwed into
    choices: {nut: "a standard nut of the bolt's class, fully engaged", other: a tapped part or any other nut}
  W_o: {title: Another preload to compare with, unit: kN, above: 0, text: It adds a line to the plot.}

quantities:
  W:
    title: Resultant bolt load
    formula: W_i + r * W_e
    unit: kN
    result: true
    reference: ATLAS note, equation 3
    note: It holds while the joint stays closed.
  W_0:
    title: Resultant bolt load without the seal
    when: F_w > 0
    optional: true
    formula: W_i + r * F_p
    unit: kN
    reference: ATLAS note, VIII
  W_max:
    title: Greatest bolt load
    unit: kN
    above: 0
    reference: ATLAS note, I, at the greatest preload
    cases:
      - when: given(F_Smax)
        formula: max(W_Vmax + r * W_emax, W_emax, F_Smax + W_Vmax - min(W_i, F_Vmax))
        note: The FE result of K8 counts where it is the higher, with the preload that the model lacks.
      - formula: max(W_Vmax + r * W_emax, W_emax)
  F_y:
    title: Yield load of the bolt
    unit: kN
    above: 0
    reference: ATLAS note, III
    cases:
      - {when: reduced_head, formula: pi / 4 * (d_SK**2 - d_g**2) * R_pB, note: The head is weaker than the thread.}
      - {formula: A_S * R_pB}
  W_sep:
    title: Applied load at which the parts separate
    formula: W_imin / (1 - r)
    unit: kN
    reference: ATLAS note, I, from equation 3 with a bolt load equal to the applied load
  W_sepo:
    title: The same at the other preload
    symbol: W_sep,o
    when: given(W_o)
    formula: W_o / (1 - r)
    unit: kN
    reference: ATLAS note, X, line E
    note: For comparison; no check uses it.
  # Without a value, the plot leaves out a line that would only cover the load line.
  W_low: {title: Start of the lowest load line, when: W_imin < W_i, formula: W_imin, unit: kN, result: false, reference: "ATLAS note, X"}
  F_KRmin:
    title: Least residual clamp load
    formula: W_imin - (1 - r) * W_emax
    unit: kN
    result: true
    reference: ATLAS note, I
  F_stripS:
    title: Most that the bolt's thread can carry, in any nut or tapped part
    symbol: F_strip,S
    formula: 0.8 * R_m * (0.75 * pi * D_1 * max(l - L_1 - L_T - 2 * P, 0))
    unit: kN
    min: 0
    reference: ISO 68-1, with the highest shear ratio of VDI 2230-1:2015, table 7
    note: At the nut's minor diameter, the bolt's thread fills three quarters of the pitch. Two pitches carry nothing.
  W_spare:
    title: Preload to spare against separation and slip
    unit: kN
    optional: true
    reference: The checks of this step, solved for the preload
    cases:
      - {when: F_KQ > 0, formula: W_imin - W_emax - S_Greq * F_KQ}
      - {formula: F_KRmin}

checks:
  K6.yield:
    title: The bolt does not yield in service
    require: W_max <= F_y
    reference: ATLAS note, III and VIII
    remedy: Lower the preload, or choose a stronger or larger bolt.
  K6.separation:
    title: The parts do not separate
    require: W_emax < W_sep
    reference: ATLAS note, I
    remedy: Raise the preload, add bolts, or use a softer seal.
  K6.slack:
    title: Compression does not slacken the bolt
    when: W_e < 0
    otherwise: No load relieves the bolt.
    require: -r * W_e < W_imin
    unit: kN
    reference: ATLAS note, equation 3, which holds only while the head bears
    remedy: Raise the preload, or lead the compression past the clamped parts.
  K6.slip:
    title: The joint does not slip
    when: transverse or F_KQ > 0
    otherwise: There is no transverse load.
    require: S_Greq * F_KQ <= W_imin - W_emax
    unit: kN
    reference: VDI 2230-1:2015, R12/3
    note: The ATLAS note has no transverse load. All of the applied load is taken to relieve the interface, which is the safer.
    remedy: Raise the preload or the friction at the interface, or carry the load by dowels or a spigot.
  K6.engagement:
    title: The engagement is not too short for the bolt's own thread
    when: given(l) and (given(grade) or given(R_m))
    otherwise: It needs the bolt's length and tensile strength.
    require: W_max <= F_stripS
    utilisation: W_max / max(F_stripS, 0.001 * W_max)
    reference: ISO 68-1, with the highest shear ratio of VDI 2230-1:2015, table 7
    remedy: Use a longer bolt.
  K6.nut:
    title: The bolt reaches through the nut
    when: given(l) and given(mating_thread) and mating_thread == 'nut'
    otherwise: It needs the bolt's length, and a nut as the mating thread.
    require: m_n <= l - L_1 - L_T
    reference: ISO 4032; a nut has its strength only when all its threads engage
    remedy: Use a longer bolt.

cautions:
  stripping:
    when: not (given(mating_thread) and mating_thread == 'nut')
    text: "The method takes the threads to hold. Verify them with vdi2230, or state 'mating_thread: nut' for a full nut of the bolt's class."
    omits: thread stripping
    statement: The method takes the threads to hold, and does not verify them.
  tap_end:
    when: given(mating_thread) and mating_thread == 'nut' and given(standard) and standard in ('DIN 938', 'DIN 939', 'DIN 835')
    text: The stud has a nut at one end only. The method takes its tap end to hold; verify that with vdi2230.
    omits: stripping at the stud's tap end
    statement: The stud has a nut at one end only. The method takes its tap end to hold, and does not verify it.
  load_introduction:
    when: W_imin <= W_emax < W_sep
    text: >-
      The applied load exceeds the least preload. The method lets it enter under the washers; where it enters near the
      interface, as a seal's does, the parts separate sooner than computed.
    omits: a load that enters near the interface
  residual_torsion:
    when: W_max <= F_y and (W_max / A_S)**2 + (sigma_redM**2 - (W_imax / A_S)**2) / 4 > (F_y / A_S)**2
    text: The method counts no torsion in service. With half of that from tightening, as in VDI 2230, the bolt yields.
    omits: torsion that remains in service
  no_embedding:
    when: not given(f_Z) and 0 <= W_spare < 8 um / (1 / K_b + 1 / K_j)
    text: No embedding is counted, and 8 µm of it would let the joint separate or slip; give f_Z.
    omits: embedding
    statement: No embedding is counted, and 8 µm of it would let the joint separate or slip.

constraints:
  # The lowest nut of ISO 4032 is that of M48, with 38 mm.
  full_nut:
    require: m_n >= 0.79 * d or not (given(m_n) and given(mating_thread) and mating_thread == 'nut')
    message: the nut is lower than a standard nut, and may strip
    remedy: "Check m_n. For a low nut, write 'mating_thread: other', and verify its thread with vdi2230."

figures:
  load_line:
    kind: plot
    title: Bolt load against applied load. The parts separate where a load line meets the separation line.
    x: {title: Applied load, unit: kN}
    y: {title: Bolt load, unit: kN}
    series:
      - label: Load line
        points: [["min(W_e, 0)", "W_i + r * min(W_e, 0)"], [W_i / (1 - r), W_i / (1 - r)]]
      - {label: Separation, style: dashed, points: [[0, 0], ["max(F_y, W_max, W_sep)", "max(F_y, W_max, W_sep)"]]}
      - {label: Yield load, points: [[0, F_y], ["max(F_y, W_max, W_sep)", F_y]]}
      - {label: Bolt takes all or none, style: dotted, points: [["max(F_y - W_i, 0)", "max(F_y, W_i)"], [0, W_i], [F_y, W_i]]}
      - {label: Least preload, style: dashed, points: [[0, W_low], [W_sep, W_sep]]}
      - {label: Other preload, style: dashed, points: [[0, W_o], [W_sepo, W_sepo]]}
      - {label: FE result, style: dots, points: [[W_e, F_Smax]]}
      - {label: This load, style: dots, points: [[W_e, "max(W, W_e)"]]}

examples:
  - title: Outer bolts
    source: ATLAS note, III and VIII
    inputs: {d: 16 mm, R_p02min: 621 MPa, S_i: 320 MPa, r: 0.241, F_w: 20.8 kN, F_p: 30 kN}
    expect: {F_y: 97 kN, W: 62 kN, W_0: 57 kN}
    checks: {K6.yield: pass, K6.separation: pass}
    tolerance: 1 %
  - title: Outer bolts at the preload of the original design
    source: ATLAS note, X, line E
    inputs: {W_i: 27 kN, r: 0.241, F_w: 20.8 kN, F_p: 30 kN}
    checks: {K6.separation: fail}
