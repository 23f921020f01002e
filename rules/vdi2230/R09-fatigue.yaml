step: R9
title: Alternating stress
text: The stress amplitude in the first loaded thread, with bending where the joint is eccentric, against what the thread endures.

inputs:
  rolled:
    title: Thread rolled
    choices: {before: before heat treatment, after: after heat treatment}
    aliases: {SV: before, SG: after}
    default: before
  N_Z: {title: Number of load cycles, above: 0, text: Leave it out for unlimited life.}
  S_Dreq: {title: Required safety against fatigue, symbol: "S_D,req", min: 1, default: 1, needs_source: false}
  sigma_AST:
    title: Permissible stress amplitude at the service temperature
    symbol: σ_AST
    unit: MPa
    above: 0
    text: The bolt is too hot for the guideline's endurance limit. With a range, give the value at T_max.

quantities:
  I_Bbar:
    title: Second moment of area of the deformation body less the hole
    symbol: Ī_Bers
    formula: I_Bers - pi / 64 * d_h**4
    unit: mm^4
    above: 0
    reference: VDI 2230-1:2015, equation 188
  dM_b:
    title: Range of the moment that bends the joint
    symbol: ΔM_b
    formula: abs((F_Amax - F_Amin) * a + M_Bmax - M_Bmin - (F_SAo - F_SAu) * s_sym)
    unit: N*m
    min: 0
    reference: VDI 2230-1:2015, equation 188, multiplied out
  sigma_a:
    title: Stress amplitude
    unit: MPa
    min: 0
    cases:
      - when: eccentric
        formula: abs(F_SAo - F_SAu) / (2 * A_S) + l_K / l_ers * (E_S / E_P) * (dM_b * d_S / (4 * I_Bbar))
        reference: VDI 2230-1:2015, R9/2 with equation 188, multiplied out
        note: Tension and bending are added at the worse side of the bolt.
      - formula: abs(F_SAo - F_SAu) / (2 * A_S)
        reference: VDI 2230-1:2015, R9/1
  sigma_ASV:
    title: Endurance limit of a thread rolled before heat treatment
    formula: 0.85 * (150 mm / d + 45) * 1 MPa
    unit: MPa
    above: 0
    reference: VDI 2230-1:2015, R9/5-1
    valid:
      # The classes of ISO 898-1 are steel by their name; the catalogue is asked about the others.
      - require: >
          not given(grade) or grade in ('4.6', '4.8', '5.6', '5.8', '6.8', '8.8', '9.8', '10.9', '12.9')
          or bolt_kind in ('steel', 'stainless')
        message: the endurance limit is that of steel, and this bolt is not; give a tested one as sigma_AS, or sigma_A in the 1986 edition
  F_Sm:
    title: Mean bolt load
    formula: F_Mzul + (F_SAo + F_SAu) / 2 + dF_gain
    unit: kN
    reference: VDI 2230-1:2015, R9/5-2
  sigma_ASG:
    title: Endurance limit of a thread rolled after heat treatment
    formula: (2 - F_Sm / (A_S * R_pB)) * sigma_ASV
    unit: MPa
    above: 0
    reference: VDI 2230-1:2015, R9/5-2
    unconfirmed: The range of validity, a mean load of 0.3 to 1 times the yield load, has no source.
    valid:
      - require: 0.3 <= F_Sm / (A_S * R_pB) < 1
        message: the mean bolt load must be 0.3 to 1 times the yield load
  finite_life:
    title: The life is finite
    type: condition
    formula: given(N_Z) and N_Z < 2e6
  sigma_AS:
    title: Permissible stress amplitude
    unit: MPa
    above: 0
    reference: VDI 2230-1:2015, R9/6
    cases:
      - when: bolt_hot or (given(sigma_AST) and not cold_end)
        formula: sigma_AST
        reference: As given for the service temperature
      - {when: finite_life and rolled == 'before', formula: sigma_ASV * (2e6 / N_Z)**(1/3)}
      - when: finite_life and rolled == 'after'
        formula: sigma_ASG * (2e6 / N_Z)**(1/6)
        note: One source keeps this from falling below the value for a thread rolled before; the safer does not.
      - {when: rolled == 'before', formula: sigma_ASV, reference: "VDI 2230-1:2015, R9/5-1"}
      - {when: rolled == 'after', formula: sigma_ASG, reference: "VDI 2230-1:2015, R9/5-2"}
    valid:
      - require: not given(N_Z) or N_Z >= 1e4
        message: the finite-life formulas need at least 10000 cycles
      - {require: bolt_tough, message: the bolt may be brittle; give toughness}
  S_D:
    title: Safety against fatigue
    when: sigma_a > 0
    optional: true
    result: true
    formula: sigma_AS / sigma_a
    reference: VDI 2230-1:2015, R9/4

checks:
  R9.fatigue:
    title: The thread endures the alternating stress
    when: alternating or given(sigma_a) or given(F_SAo) or given(F_SAu) or given(dM_b)
    otherwise: The load does not alternate.
    require: S_Dreq * sigma_a <= sigma_AS
    unit: MPa
    reference: VDI 2230-1:2015, R9/4
    remedy: Use a longer or waisted bolt, a thread rolled after heat treatment, or move the load nearer to the bolt.

cautions:
  other_metal:
    when: alternating and not (given(grade) or given(sigma_AS) or given(sigma_ASV)) and given(E_S) and E_S < 170 GPa
    text: By its modulus the bolt is not of steel, but the endurance limit is steel's; give a tested one as sigma_AS.
    omits: fatigue of a bolt that is not of steel
    statement: By its modulus the bolt is not of steel, but the endurance limit is steel's.
  head_fatigue:
    when: reduced_head and alternating
    text: The endurance limit is the thread's. A head of reduced loadability may fail first; use another head, or test it.
    omits: fatigue of the head
    statement: >
      The endurance limit is the thread's. A head of reduced loadability may fail first; that is not verified.
  thermal_cycle:
    # The swing between the rows and the state at assembly; less than 1 MPa of amplitude cannot matter, and less than
    # 15 MPa only where the margin is small.
    when: >
      not given(sigma_a) and ((max(highest(dF_Vth), 0) - min(lowest(dF_Vth), 0)) / (2 * A_S) > 15 MPa
      or ((max(highest(dF_Vth), 0) - min(lowest(dF_Vth), 0)) / (2 * A_S) > 1 MPa and S_Dreq * (sigma_a + 15 MPa) > sigma_AS / 1.2))
    text: >-
      The bolt load changes with the temperature, and the stress amplitude leaves that out. If the temperature cycles
      often, give sigma_a with half the swing of dF_Vth over A_S added.
    omits: fatigue under a thermal cycle
    statement: >-
      The bolt load changes with the temperature, and the stress amplitude leaves that out. That matters if the
      temperature cycles often.
  fatigue_safety:
    when: 1 <= S_D < 1.2
    text: The safety against fatigue is below the recommended 1.2.

examples:
  - title: Endurance limit of M16
    source: Apeland (2018), appendix C-2a
    inputs: {d: 16 mm, sigma_a: 10.9 MPa}
    expect: {sigma_AS: 46.2 MPa, S_D: 4.24}
    checks: {R9.fatigue: pass}
