step: S12
title: Approve or iterate
text: >
  The joint is built with the specified preloads, not with the model's. Where the model errs on the favourable side,
  even within the tolerance of S8, the difference is added here.

quantities:
  sigma_redS:
    title: Equivalent stress at the specified preload
    symbol: σ_red,S
    formula: sqrt((sigma_zbmax + (F_Mzul - F_Vmax) / A_0)**2 + 3 * (k_tau * tau_max)**2)
    unit: MPa
    reference: Apeland (2018), equation 29, with the model's additional load and moment
  S_FS:
    title: Safety against yielding at the specified preload
    symbol: S_F,S
    when: F_Vmax < F_Mzul
    formula: R_pB / sigma_redS
    optional: true
    reference: Apeland (2018), equation 31
  F_KRS:
    title: Clamp load at the specified preload
    symbol: F_KR,S
    formula: F_KRmin - (F_Vmin - F_Mmin)
    unit: kN
    reference: VDI 2230-1:2015, R12/1, with the model's relief

checks:
  S12.yield:
    title: No yielding at the specified preload
    when: F_Vmax < F_Mzul
    otherwise: The model's preload is on the safe side.
    require: sigma_redS < R_pB
    reference: Apeland (2018), equation 30
    remedy: Lower the torque or the utilisation nu, or choose a stronger class or a larger bolt; then run the model again.
  S12.clamp:
    title: Enough clamp load at the specified preload
    when: F_Vmin > F_Mmin
    otherwise: The model's preload is on the safe side.
    require: F_KRS > max(F_Kerf, S_Greq * F_KQ)
    unit: kN
    reference: VDI 2230-1:2015, R2/4 and R12/4
    remedy: Raise the least preload; then run the model again.

cautions:
  no_embedding:
    when: not embedding
    text: "Not assessed: embedding (R4). Give f_Z or R_z."
    omits: embedding
    statement: The case states neither an amount of embedding nor a roughness.
  no_thermal_change:
    when: not (given(T_end) or given(dT) or given(dT_S) or given(dT_P) or given(dF_Vth))
    text: "Not assessed: thermal change (R4). Give T_min and T_max."
    omits: thermal change
    statement: The case states no service temperatures.
  no_fatigue:
    when: not fatigue
    text: "Not assessed: fatigue (R9), since the loading is static."
    omits: fatigue
  no_pressure:
    when: not pressure
    text: "Not assessed: surface pressure (R10). Give p_G, or the plates' material."
    omits: surface pressure
    statement: The case states neither a limiting surface pressure nor the materials of the parts.
  no_stripping:
    when: not stripping
    text: "Not assessed: thread stripping (R11). Give joint, plates and any 'tapped_material'."
    omits: thread stripping
    statement: The case does not describe the internal thread.
  no_prying:
    when: not prying_assessed
    text: "Not assessed: the safety against prying (S10). Give the table 'prying'."
    omits: prying
    statement: The case has no FE run with rising load.
