step: E2
title: Compliances and load factor
text: >
  Bolt and clamped parts are two springs. The compressed material is a cone or a pair of cones, a sleeve, or both,
  according to the room around the bolt. A washer counts as a clamped part.

take: [n, joint_type, h, l_A, a_k, k_J]

inputs:
  d_Wm:
    title: Diameter at which the cones start
    symbol: d_W,m
    unit: mm
    above: 0
    cases:
      - when: >
          joint == 'through' and (given(d_Wn) or not given(thread_series))
          and min(d_W, d_Wn) < 0.8 * max(d_W, d_Wn)
        formula: (d_W + d_Wn) / 2
        reference: VDI 2230-1:2015, example B1, which takes the mean of two unequal faces
        unconfirmed: BAT takes the head's face for both. That is kept for faces within 20 %, as of a standard head and nut.
      - {formula: d_W, reference: "Sams (2021), section 4.4.2"}

quantities:
  l_G:
    title: Substitute length of the engaged thread
    unit: mm
    min: 0
    reference: Sams (2021), section 4.4.1
    cases:
      - when: stud and joint == 'through'
        formula: 2 * (0.4 * d)
        unconfirmed: No source treats a stud. Its nut is taken in place of a head, with a second engaged thread.
      - when: stud
        formula: 0.4 * d + 0.33 * d
        unconfirmed: No source treats a stud. Its nut is taken in place of a head, with a second engaged thread.
      - {when: joint == 'through', formula: 0.4 * d}
      - when: given(insert)
        formula: 0.33 * d
        unconfirmed: No source treats an insert. It is taken to yield as the bolt's thread would in the parent metal.
      - {when: joint == 'tapped', formula: 0.33 * d}
  delta_S:
    title: Compliance of the bolt
    unit: mm/N
    above: 0
    note: Head and nut each count as 0.4 d of the nominal section, with the bolt's modulus.
    cases:
      - when: given(shank)
        formula: (0.8 * d / A_N + sum(4 * shank.l / (pi * (shank.d**2 - d_g**2))) + (l_G + l_K - l_g) / A_d3) / E_S
        reference: Sams (2021), equation 4.16
      - when: l_g > 0
        formula: ((0.8 * d + l_g) / A_N + (l_G + l_K - l_g) / A_d3) / E_S
        reference: Sams (2021), equation 4.16
      - formula: (0.8 * d / A_N + (l_G + l_K) / A_d3) / E_S
        reference: Sams (2021), equation 4.17b

  w:
    title: Parameter of the kind of joint
    reference: Sams (2021), section 4.4.2
    cases:
      - {when: joint == 'through', formula: 1}
      - {when: joint == 'tapped', formula: 2}
  phi:
    title: Half angle of the cone
    unit: deg
    above: 0
    below: 90 deg
    when: D_A > d_Wm
    cases:
      - when: joint == 'through'
        formula: atan(0.362 + 0.032 * ln(l_K / (2 * d_Wm)) + 0.153 * ln(D_A / d_Wm))
        reference: Sams (2021), equation 4.19a
      - when: joint == 'tapped'
        formula: atan(1.295 - 0.246 * ln(l_K / d_Wm) + 0.94 * ln(D_A / d_Wm))
        reference: Sams (2021), equation 4.19b
  D_lim:
    title: Limiting diameter of the cone
    formula: d_Wm + w * l_K * tan(phi)
    unit: mm
    above: 0
    when: D_A > d_Wm
    reference: Sams (2021), equation 4.18
  x_c:
    title: Compliance of the compression zone, times its modulus
    unit: 1/mm
    above: 0
    cases:
      - when: D_A <= d_Wm
        formula: 4 * l_K / (pi * (D_A**2 - d**2))
        reference: Sams (2021), equation 4.21
        note: A sleeve alone.
      - when: D_A >= D_lim
        formula: 2 * ln((d_Wm + d) * (D_lim - d) / ((d_Wm - d) * (D_lim + d))) / (w * pi * d * tan(phi))
        reference: Sams (2021), equation 4.20
        note: The cone spreads freely.
      - formula: >
          2 * ln((d_Wm + d) * (D_A - d) / ((d_Wm - d) * (D_A + d))) / (w * pi * d * tan(phi))
          + 4 / (pi * (D_A**2 - d**2)) * (l_K - (D_A - d_Wm) / (w * tan(phi)))
        reference: Sams (2021), equation 4.22
        note: Cone and sleeve.
  A_sub:
    title: Substitute area of the clamped parts
    formula: l_K / x_c
    unit: mm^2
    above: 0
    reference: Sams (2021), equation 4.23
  delta_P:
    title: Compliance of the clamped parts
    unit: mm/N
    above: 0
    reference: Sams (2021), equation 4.24
    cases:
      - {when: given(slot_length), formula: k_slot * sum(layers.l / layers.E) / A_sub}
      - when: smallest(layers.E) != largest(layers.E)
        formula: sum(layers.l / layers.E) / A_sub
        unconfirmed: One area for layers of different moduli is BAT's assumption; the handbook has another method.
      - formula: sum(layers.l / layers.E) / A_sub

  Phi:
    title: Load factor
    symbol: Φ_n
    formula: n * (delta_P / (delta_S + delta_P))
    min: 0
    below: 1
    reference: Sams (2021), equation 3.3
  F_SA:
    title: Additional bolt load
    formula: Phi * F_Ad
    unit: kN
    reference: Sams (2021), equation 3.1
  F_PA:
    title: Relief of the clamped parts
    formula: (1 - Phi) * F_Ad
    unit: kN
    reference: Sams (2021), equation 3.1

cautions:
  wide_cone:
    when: phi > 45 deg and not given(delta_P)
    text: >-
      The half angle of the compression cone is above 45°. The clamped parts may be softer than computed, and the bolt's
      share of the load greater; check delta_P by test or FE analysis.
    statement: >
      The half angle of the compression cone is above 45°. The clamped parts may be softer than computed, and the
      bolt's share of the load greater.

examples:
  - title: Cones alone
    source: BAT 0.8.4
    inputs: {joint: through, d: 10 mm, d_W: 14.6 mm, E_S: 210 GPa, D_A: 60 mm, n: 0.5, plates: [{l: 22 mm, E: 200 GPa}]}
    expect: {delta_S: 2.85251e-6 mm/N, delta_P: 5.0491e-7 mm/N, Phi: 0.0751931}
    tolerance: 0.05 %
  - title: Tapped, a sleeve alone
    source: BAT 0.8.4
    inputs:
      {joint: tapped, d: 8 mm, d_W: 13 mm, E_S: 202.7 GPa, D_A: 12.5 mm, plates: [{l: 12 mm, E: 205.5 GPa}, {l: 6 mm, E: 202.7 GPa}]}
    expect: {delta_S: 3.72909e-6 mm/N, delta_P: 1.21451e-6 mm/N}
    tolerance: 0.05 %
