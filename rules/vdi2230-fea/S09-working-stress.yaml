step: S9
title: Working stress
text: The bolt load and the bending moment of the model, with the share of the tightening torsion that remains.

take: [k_tau, R_pB, k_mT, W_P, tau_max, hot_parts, hot_strength, stated_strength,
  stated_toughness]

quantities:
  F_SB:
    title: Bolt load in service
    unit: kN
    above: 0
    reference: Apeland (2018), equation 29 and section 5.5.2
    cases:
      - {when: dF_gain > 0, formula: F_Vmax + F_SAmax + dF_gain}
      - {formula: F_Vmax + F_SAmax}
  W_S:
    title: Section modulus in bending
    formula: W_P / 2
    unit: mm^3
    above: 0
    reference: Apeland (2018), appendices A and F, S9
  sigma_Sbo:
    title: Bending stress
    unit: MPa
    min: 0
    reference: Apeland (2018), equation 29
    cases:
      - {when: fatigue and not from_zero, formula: "max(abs(M_Sbo), abs(M_Sbu)) / W_S"}
      - {formula: abs(M_Sbo) / W_S}
  sigma_zbmax:
    title: Greatest normal stress
    symbol: σ_zb,max
    formula: F_SB / A_0 + sigma_Sbo
    unit: MPa
    above: 0
    reference: Apeland (2018), equation 29
  sigma_redB:
    title: Equivalent stress in service
    symbol: σ_red,B
    formula: sqrt(sigma_zbmax**2 + 3 * (k_tau * tau_max)**2)
    unit: MPa
    above: 0
    reference: VDI 2230-1:2015, R8/4, with bending
    via: Apeland (2018), equation 29
  share_b:
    title: Share of the bending stress
    symbol: r_b
    formula: sigma_Sbo / sigma_redB
    unit: "%"
    reference: Apeland (2018), appendix A, S9
    note: Notches magnify bending, and a large share may be a sign of slip or prying.
  S_F:
    title: Safety against yielding
    formula: R_pB / sigma_redB
    reference: Apeland (2018), equation 31

checks:
  S9.yield:
    title: No yielding at the model's preload
    require: sigma_redB < R_pB
    reference: Apeland (2018), equation 30
    remedy: Stiffen the joint against bending, lower the torque or the utilisation nu, or choose a stronger class or a larger bolt.

examples:
  - title: Blind flange
    source: Apeland (2018), appendix C-1b
    inputs: {d: 16 mm, grade: 12.9, mu_Gmin: 0.1, F_Vmax: 142.5 kN, F_Smax: 143.7 kN, M_Sbo: 7.5 N*m}
    expect: {W_S: 276.59 mm^3, sigma_zbmax: 944.34 MPa, sigma_redB: 979.6 MPa, share_b: 2.77 %, S_F: 1.12}
    checks: {S9.yield: pass}
