step: E7
title: Yield and rupture of the bolt
text: >
  The bolt at its greatest preload, with the factored load and the torsion that remains from tightening. Once the
  factored load opens the joint, the bolt carries all of it.

take: [k_tau, R_p02T, R_mT, toughness, stated_toughness]

quantities:
  strengths_change:
    title: Strengths at the service temperature apply
    type: condition
    formula: >
      (bolt_hot and given(grade))
      or ((given(R_p02T) or given(R_mT)) and (bolt_hot or (thermal and not cold_end)))
  # Never false: it is undecided while a value is missing, and then the checks are incomplete. The margins of a bolt
  # whose strengths the case states are computed even so, as BAT computes them.
  bolt_rated:
    title: The bolt's strengths are known to hold at this temperature
    type: condition
    formula: bolt_tough and (not bolt_hot or (R_p02T > 0 and R_mT > 0))
  R_pB:
    title: Proof stress of the bolt in service
    symbol: R_p0.2B
    unit: MPa
    above: 0
    reference: BAT 0.8.4
    cases:
      - {when: strengths_change, formula: R_p02T}
      - {formula: R_p02min}
  R_mB:
    title: Tensile strength of the bolt in service
    unit: MPa
    above: 0
    reference: BAT 0.8.4
    cases:
      - {when: strengths_change, formula: R_mT}
      - {formula: R_m}
  F_Sy:
    title: Bolt load for the yield margin
    symbol: F_S,y
    formula: max(F_Vmax + F_SA * FOS_y, F_Ad * FOS_y)
    unit: kN
    reference: Sams (2021), equation 5.8a, and equilibrium of the open joint
    note: BAT 0.8.4 tests for gapping before it applies the factor, and so can understate this load.
  F_Su:
    title: Bolt load for the ultimate margin
    symbol: F_S,u
    formula: max(F_Vmax + F_SA * FOS_u, F_Ad * FOS_u)
    unit: kN
    reference: Sams (2021), equation 5.8b, and equilibrium of the open joint
  MOS_y:
    title: Margin against yield
    result: true
    formula: R_pB / sqrt((F_Sy / A_0)**2 + 3 * (k_tau * tau_max)**2) - 1
    reference: Sams (2021), equation 5.8a
  MOS_u:
    title: Margin against rupture
    result: true
    formula: R_mB / sqrt((F_Su / A_0)**2 + 3 * (k_tau * tau_max)**2) - 1
    reference: Sams (2021), equation 5.8b
  MOS_y0:
    title: Margin against yield without load
    result: true
    symbol: MOS_y,0
    when: F_SA < 0
    formula: R_pB / sqrt((F_Vmax / A_0)**2 + 3 * (k_tau * tau_max)**2) - 1
    reference: Sams (2021), equation 5.8a, with no load

checks:
  E7.yield:
    title: The bolt does not yield
    when: bolt_rated
    otherwise: The strengths are not known at this temperature.
    require: MOS_y >= 0
    utilisation: 1 / (MOS_y + 1)
    reference: Sams (2021), equation 5.8a
    remedy: Choose a stronger or a larger bolt, or lower the torque if the joint stays closed.
  E7.ultimate:
    title: The bolt does not break
    when: bolt_rated
    otherwise: The strengths are not known at this temperature.
    require: MOS_u >= 0
    utilisation: 1 / (MOS_u + 1)
    reference: Sams (2021), equation 5.8b
    remedy: Choose a stronger or a larger bolt, or add bolts.
  E7.unloaded:
    title: The unloaded bolt does not yield
    when: F_SA < 0 and bolt_rated
    otherwise: No load relieves the bolt.
    require: MOS_y0 >= 0
    utilisation: 1 / (MOS_y0 + 1)
    reference: Sams (2021), equation 5.8a, with no load
    remedy: Choose a stronger or a larger bolt, lower the torque, or match the thermal expansions.

cautions:
  warm:
    when: (dT_S > 0 or dT_P > 0) and not (strengths_change or bolt_hot)
    text: The joint is warmer in service, but the strengths at assembly are used; give R_p02T and R_mT if they are lower.
    statement: The joint is warmer in service, but the strengths at assembly are used.
  parts_only:
    when: >
      thermal and not (strengths_change or cold_end) and largest(abs(layers.R_p02T - layers.R_p02)) > 0
      and (sum(1 if given(plates.R_p02T)) > 0 or given(washer.R_p02T) or given(nut_washer.R_p02T))
    text: A clamped part has a proof stress for the service temperature, but the bolt has none.

constraints:
  strength_order:
    require: R_p02T <= R_mT
    message: the bolt's proof stress in service is above its tensile strength
    remedy: Check R_p02T and R_mT.
  temperature_stated:
    require: >
      not (given(R_p02T) or given(R_mT) or given(E_ST))
      or given(dT) or given(dT_S) or given(dT_P) or given(T_end) or given(T_assembly)
    message: the bolt has properties for a service temperature, but no change of temperature is given
    remedy: Give T_min and T_max, or dT.

examples:
  - title: Only the factored load opens the joint
    source: Equation 5.8 by hand; BAT 0.8.4 gives 0.1981 and 0.3081
    inputs:
      {F_Vmax: 22114.7 N, Phi: 0.200286, F_A: 30 kN, A_0: 36.606 mm^2, tau_max: 227.581 MPa,
       R_p02min: 1035 MPa, R_m: 1240 MPa, FOS_y: 1.1, FOS_u: 1.5}
    expect: {MOS_y: 0.121605, MOS_u: -0.00402076}
    checks: {E7.yield: pass, E7.ultimate: fail}
