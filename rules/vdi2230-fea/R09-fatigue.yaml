step: R9
title: Alternating stress
text: A further assessment. Half the range of tension and bending in the model's bolt, against what the thread endures.

take: [rolled, N_Z, S_Dreq, sigma_ASV, F_Sm, sigma_ASG, finite_life, sigma_AST, sigma_AS, fatigue_safety, thermal_cycle,
  head_fatigue]

inputs:
  F_Smin:
    title: Bolt load at the least load
    unit: kN
    above: 0
    text: From the run at the greatest preload. Give it with M_Sbu; both are needed if the load reverses.
    cases:
      - {when: from_zero, default: F_Vmax, note: The cycle is taken to start from no load.}
  M_Sbu:
    title: Bending moment in the bolt at the least load
    unit: N*m
    text: At the section of M_Sbo, with the opposite sign if it bends the other way. Give it with F_Smin.
    cases:
      - {when: from_zero, default: 0 N*m, note: The cycle is taken to start from no load.}

quantities:
  fatigue:
    title: Fatigue is assessed
    type: condition
    formula: alternating or given(N_Z) or given(S_Dreq) or given(sigma_AST) or given(sigma_a) or given(F_SAu)
  from_zero:
    title: A cycle from no load covers the real one
    type: condition
    formula: not (given(F_Smin) or given(M_Sbu) or ((given(F_Amin) or given(F_Amin_total)) and F_Amin < 0))
  F_SAu:
    title: Additional bolt load at the least load
    formula: F_Smin - F_Vmax
    unit: kN
    reference: Apeland (2018), section 5.5.3
  sigma_a:
    title: Stress amplitude
    formula: (abs(F_SAo - F_SAu) / A_S + abs(M_Sbo - M_Sbu) / W_S) / 2
    unit: MPa
    min: 0
    reference: Apeland (2018), equation 35 and appendix F, R9
    note: Tension and bending are added at the worse side of the bolt.
  S_D:
    title: Safety against fatigue
    when: fatigue and sigma_a > 0
    optional: true
    result: true
    formula: sigma_AS / sigma_a
    reference: VDI 2230-1:2015, R9/4

checks:
  R9.fatigue:
    title: The thread endures the alternating stress
    when: fatigue
    otherwise: The loading is static.
    require: S_Dreq * sigma_a <= sigma_AS
    unit: MPa
    reference: VDI 2230-1:2015, R9/4
    remedy: Stiffen the joint against bending, or use a longer bolt or a thread rolled after heat treatment.

cautions:
  reversing_shear:
    when: fatigue and from_zero and (transverse or lowest(F_Amax) < 0 < highest(F_Amax))
    text: The cycle is taken to start from no load; if the transverse or the axial load reverses, give F_Smin and M_Sbu.
    omits: fatigue under a reversing load
    statement: The cycle is taken to start from no load, so neither the transverse nor the axial load may reverse.

examples:
  - title: Helium vessel, which the thesis approves
    source: Apeland (2018), appendix F, R9
    inputs: {d: 6 mm, d_g: 1.75 mm, loading: alternating, F_Vmax: 4500 N, F_Smax: 4650 N, M_Sbo: 3430 N*mm}
    expect: {sigma_a: 140.9 MPa, sigma_AS: 59.5 MPa, S_D: 0.422}
    checks: {R9.fatigue: fail}
