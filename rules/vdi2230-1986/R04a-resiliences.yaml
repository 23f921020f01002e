step: R4
title: Resiliences and load factor
text: >
  The bolt is a row of cylinders, with substitute lengths for the head and the engaged thread. The clamped parts are
  one sleeve of a substitute cross-section.

take: [sunk_head, slot_model, k_slot, layered, E_P, k_J, d_W_cone, cone_around_hole]

quantities:
  l_SK:
    title: Substitute length of the head
    formula: 0.4 * d
    unit: mm
    min: 0
    reference: VDI 2230:1986, R4
    via: PCB (2019), 6.1.2
    note: The paper shows a socket head; the same length is taken for a hexagon.
  l_Gew:
    title: Free loaded thread
    cases:
      - {when: sunk_head and given(shank), formula: "max(l_K - k_head - l_g, 0)"}
      - {when: sunk_head, formula: "max(l_K - max(l_g, k_head), 0)"}
      - {formula: "max(l_K - l_g, 0)"}
    unit: mm
    min: 0
    reference: PCB (2019), 6.1.1
  l_G:
    title: Substitute length of the engaged thread
    cases:
      - {when: stud, formula: 2 * (0.5 * d), unconfirmed: "No source treats a stud. Its nut is taken in place of a head, with a second engaged thread."}
      - {formula: 0.5 * d}
    unit: mm
    min: 0
    reference: VDI 2230:1986, R4
    via: PCB (2019), 6.1.2
  l_M:
    title: Substitute length of the nut or tapped thread
    formula: 0.4 * d
    unit: mm
    min: 0
    reference: VDI 2230:1986, R4
    via: PCB (2019), 6.1.2
  delta_K:
    title: Resilience of the head
    formula: l_SK / (E_S * A_N)
    unit: mm/N
    min: 0
    reference: VDI 2230:1986, R4
    via: PCB (2019), 6.1.2
  delta_1:
    title: Resilience of the shank
    unit: mm/N
    min: 0
    reference: VDI 2230:1986, R4
    via: PCB (2019), 6.1.2
    cases:
      - {when: given(shank), formula: sum(4 * shank.l / (E_S * pi * (shank.d**2 - d_g**2)))}
      - {when: sunk_head, formula: "max(l_g - k_head, 0) / (E_S * A_N)"}
      - {formula: l_g / (E_S * A_N)}
  delta_3:
    title: Resilience of the free loaded thread
    formula: l_Gew / (E_S * A_d3)
    unit: mm/N
    min: 0
    reference: VDI 2230:1986, R4
    via: PCB (2019), 6.1.2
  delta_GM:
    title: Resilience of the engaged threads
    formula: l_G / (E_S * A_d3) + l_M / (E_S * A_N)
    unit: mm/N
    min: 0
    reference: VDI 2230:1986, R4
    via: PCB (2019), 6.1.2
  delta_S:
    title: Resilience of the bolt
    formula: delta_K + delta_1 + delta_3 + delta_GM
    unit: mm/N
    above: 0
    reference: VDI 2230:1986, R4
    via: PCB (2019), 6.1.2

  x_ers:
    title: Spread of the pressure in the clamped parts
    symbol: x
    above: 0
    reference: VDI 2230:1986, R4
    via: PCB (2019), 6.1.2
    cases:
      - {when: D_A >= d_W_cone + l_K, formula: (l_K * d_W_cone / (d_W_cone + l_K)**2)**(1/3)}
      - formula: (l_K * d_W_cone / D_A**2)**(1/3)
        unconfirmed: The paper prints this only for wide parts, with the sum of d_W and l_K in place of D_A.
  A_ers:
    title: Substitute cross-section of the clamped parts
    unit: mm^2
    above: 0
    reference: VDI 2230:1986, R4
    via: PCB (2019), 6.1.2
    cases:
      - when: D_A >= d_W_cone + l_K
        formula: pi / 4 * (d_W_cone**2 - d_h**2) + pi / 8 * d_W_cone * l_K * ((x_ers + 1)**2 - 1)
        note: Material beyond the bearing diameter plus the clamp length carries nothing.
      - when: D_A > d_W_cone
        formula: pi / 4 * (d_W_cone**2 - d_h**2) + pi / 8 * d_W_cone * (D_A - d_W_cone) * ((x_ers + 1)**2 - 1)
        unconfirmed: The paper prints this only for wide parts. This form meets that one and the plain sleeve at its two ends.
      - {formula: pi / 4 * (D_A**2 - d_h**2), reference: A plain sleeve}
  delta_P:
    title: Resilience of the clamped parts
    unit: mm/N
    above: 0
    reference: VDI 2230:1986, R4
    via: PCB (2019), 6.1.2
    cases:
      - {when: given(slot_length), formula: k_slot * sum(layers.l / layers.E) / A_ers}
      - when: layered
        formula: sum(layers.l / layers.E) / A_ers
        unconfirmed: The paper has one material; the layers are taken as springs in series of one cross-section.
      - formula: l_K / (A_ers * E_P)

examples:
  - title: Hydraulic piston
    source: PCB (2019), 6.1.2, R4, which misprints A_ers as 522.4
    inputs: {bolt: DIN 912 M12x60-10.9, D_A: 80 mm, plates: [{l: 42 mm, E: 205000 MPa}]}
    expect:
      delta_K: 0.207e-6 mm/N
      delta_1: 1.032e-6 mm/N
      delta_3: 1.152e-6 mm/N
      delta_GM: 0.592e-6 mm/N
      delta_S: 2.99e-6 mm/N
      x_ers: 0.591
      A_ers: 525 mm^2
      delta_P: 0.39e-6 mm/N
