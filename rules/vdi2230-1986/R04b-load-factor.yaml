step: R4
title: Load factor

take: [delta_P_star, delta_P_2star, k_M, F_SAo, F_SAu, F_SAmax, F_PAmax]

inputs:
  n:
    title: Load introduction factor
    above: 0
    max: 1
    text: The distance between the planes where the load enters, as a share of the clamp length.
  I_Bers:
    title: Second moment of area of the deformation body
    needs_source: true
    unit: mm^4
    above: 0
    text: For an eccentric joint. Take it from the old calculation; the paper has no formula for it.

quantities:
  Phi_K:
    title: Load factor for a load under the head
    above: -1
    max: 1
    cases:
      - when: s_sym != 0
        formula: delta_P_2star / (delta_S + delta_P_star)
        reference: VDI 2230-1:2015, R3/4, without a share of the tapped part
      - formula: delta_P / (delta_P + delta_S)
        reference: VDI 2230:1986, R4
        via: PCB (2019), 6.1.2
  Phi:
    title: Load factor
    formula: n * Phi_K
    above: -1
    max: 1
    reference: VDI 2230:1986, R4
    via: PCB (2019), 6.1.2

examples:
  - title: Hydraulic piston
    source: PCB (2019), 6.1.2, R4, which rounds the product to 0.035
    inputs: {delta_S: 2.99e-6 mm/N, delta_P: 0.39e-6 mm/N, n: 0.3}
    expect: {Phi_K: 0.115, Phi: 0.0345}
