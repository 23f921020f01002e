step: R4
title: Preload changes
text: >
  A further assessment. A loss lowers the least preload of S5, and so the preload of the second FE run. A thermal gain
  is added to the bolt load of S9.

take:
  [R_z, f_Z, E_ST, embedding_load, f_ZG, f_ZK, f_ZT, layered_in_service, delta_T, dF_Vth, k_E,
   moduli, one_modulus, creep, not_steel, estimated_expansion, stated_expansion, thick_part]

inputs:
  dT:
    title: Temperature change from assembly
    symbol: ΔT
    unit: K
    text: Give 0 K if there is none; a range goes in T_min and T_max.
    cases:
      - {when: given(T_end) and T_end == 'cold', formula: T_min - T_assembly, reference: The cold end}
      - {when: given(T_end), formula: T_max - T_assembly, reference: The hot end}
      - {when: given(dF_Vth) or not thermal_data, default: 0 K}

quantities:
  thermal_data:
    title: Something is given that only a temperature change needs
    type: condition
    formula: >
      given(alpha_S) or given(E_ST) or given(dT_S) or given(dT_P) or given(washer.alpha) or given(nut_washer.alpha)
      or (given(plates) and sum(1 if given(plates.alpha) or given(plates.E_T)) > 0)
  embedding:
    title: Embedding is assessed
    type: condition
    # A resilience that nothing else needs was given for this.
    formula: >
      given(f_Z) or given(R_z) or given(F_Z) or given(f_ZG) or given(f_ZK) or given(f_ZT)
      or (not (thermal or given(T_end)) and (given(delta_P) or (given(delta_S) and not given(l_beam))))
  losses:
    title: Losses of preload are counted
    type: condition
    formula: embedding or thermal or given(dF_Vth) or given(dF_loss)
  F_Z:
    title: Preload lost to embedding
    unit: kN
    min: 0
    cases:
      - {when: embedding, formula: f_Z / (delta_S + delta_P), reference: "VDI 2230-1:2015, R4/1"}
      - {formula: 0 N, reference: "Apeland (2018), section 5.2", note: Embedding is not assessed.}
  softening:
    title: The change of the moduli is counted
    type: condition
    # The result of a thermal model needs no geometry beside it.
    formula: thermal and (not given(dF_Vth) or given(E_ST) or given(plates))
  dF_loss:
    title: Thermal loss counted against the clamp load
    symbol: ΔF_loss
    unit: kN
    min: 0
    reference: VDI 2230-1:2015, R5
    cases:
      - {when: softening, formula: "max(dF_Vth, 0) + max(k_E, 0) * F_Mzul / alpha_A"}
      - {formula: "max(dF_Vth, 0)"}
  dF_gain:
    title: Thermal gain counted against the bolt
    symbol: ΔF_gain
    unit: kN
    min: 0
    reference: VDI 2230-1:2015, R8
    cases:
      - {when: softening, formula: "max(-dF_Vth, 0) + max(-k_E, 0) * F_Mzul"}
      - {formula: "max(-dF_Vth, 0)"}

checks:
  R4.losses:
    title: Preload remains after the losses
    when: losses
    otherwise: No loss of preload is assessed.
    require: F_Z + dF_loss < F_Mlow
    reference: Apeland (2018), equation 28
    remedy: Use a longer bolt, with a sleeve or a counterbore, smoother faces, or materials that expand alike.

cautions:
  no_temperature:
    when: given(dF_Vth) and not (off_ambient or given(T_end) or given(dT))
    text: A thermal change of preload is given, but no temperature, so the strengths are those at 20 °C; give T_min and T_max.
    omits: the strengths at the service temperature
    statement: A thermal change of preload is given, but no temperature, so the strengths are those at 20 °C.

examples:
  - title: Tuner, with the resilience of its FE model
    source: Apeland (2018), appendix D-2
    inputs:
      {F_Mzul: 11.67 kN, alpha_A: 1.6, f_Z: 8 um, delta_S: 1.8e-6 mm/N, delta_P: 0.85e-6 mm/N, F_Vmin: 7.29 kN,
       F_KRmin: 7.31 kN, F_Qmax: 961.3 N, mu_Tmin: 0.2}
    expect: {F_Z: 3.02 kN, F_Mmin: 4.27 kN, S_G: 0.89}
    checks: {R4.losses: pass, S8.least: fail, S10.slip: fail}
