step: R9
title: Alternating stress
text: >
  The stress amplitude against the endurance limit. This edition refers the amplitude to the cross-section at the minor
  diameter.

take: [dM_b, sigma_ASV, sigma_AST, head_fatigue]

inputs:
  sigma_A:
    title: Endurance limit of the bolt
    unit: MPa
    above: 0
    text: Take it from the old calculation.
    default: sigma_ASV
    note: The paper has no formula. The limit of the 2015 edition, for a thread rolled before heat treatment, stands in.

quantities:
  sigma_AB:
    title: Endurance limit that governs in service
    unit: MPa
    above: 0
    reference: The lower of the values at room temperature and in service
    cases:
      - {when: bolt_hot or (given(sigma_AST) and not cold_end), formula: "min(sigma_A, sigma_AST)"}
      - {formula: sigma_A}
    valid:
      - {require: bolt_tough, message: the bolt may be brittle; give toughness}
  sigma_a:
    title: Stress amplitude
    unit: MPa
    min: 0
    cases:
      - when: eccentric
        formula: abs(F_SAo - F_SAu) / (2 * A_d3) + l_K / l_ers * (E_S / E_P) * (dM_b * d_S / (4 * I_Bbar))
        reference: VDI 2230:1986, R9, with the bending of VDI 2230-1:2015, equation 188
        via: PCB (2019)
      - formula: abs(F_SAo - F_SAu) / (2 * A_d3)
        reference: VDI 2230:1986, R9
        via: PCB (2019), 6.1.2

checks:
  R9.fatigue:
    title: The thread endures the alternating stress
    when: alternating or given(sigma_a) or given(F_SAo) or given(F_SAu) or given(dM_b)
    otherwise: The load does not alternate.
    require: sigma_a < sigma_AB
    reference: VDI 2230:1986, R9
    via: PCB (2019)
    remedy: Use a longer, waisted or larger bolt, or move the load nearer to the bolt.

cautions:
  thermal_cycle:
    # The swing between the rows and the state at assembly; less than 1 MPa of amplitude cannot matter, and less than
    # 15 MPa only where the margin is small.
    when: >
      ((max(highest(dF_Vth), 0) - min(lowest(dF_Vth), 0)) / (2 * A_d3) > 15 MPa
      or ((max(highest(dF_Vth), 0) - min(lowest(dF_Vth), 0)) / (2 * A_d3) > 1 MPa and sigma_a + 15 MPa > sigma_AB / 1.2))
    text: >-
      The bolt load changes with the temperature, and the stress amplitude leaves that out. If the temperature cycles
      often, give sigma_a with half the swing of dF_Vth over A_d3 added.
    omits: fatigue under a thermal cycle
    statement: >-
      The bolt load changes with the temperature, and the stress amplitude leaves that out. That matters if the
      temperature cycles often.

examples:
  - title: Hydraulic piston
    source: PCB (2019), 6.1.2, R9, which rounds the amplitude to 6 MPa
    inputs: {d: 12 mm, Phi: 0.035, F_Amax: 24.9 kN, F_Amin: 0 N, sigma_A: 51 MPa}
    expect: {sigma_a: 5.72 MPa}
    checks: {R9.fatigue: pass}
