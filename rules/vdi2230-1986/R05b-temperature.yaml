step: R5
title: Temperature
text: >
  The ten steps hold at room temperature only. A change of temperature is counted as in the 2015 edition, with the
  resiliences of R4: a loss against the clamp load, a gain against the bolt and the bearing faces.

take: [E_ST, dF_Vth, k_E, R_pB, k_mT, moduli, one_modulus, creep, hot_parts, stated_strength,
  stated_toughness, estimated_expansion, stated_expansion, thick_part]

quantities:
  delta_T:
    title: Resilience of bolt and clamped parts in service
    formula: delta_S * (E_S / E_ST) + delta_P * (sum(layers.l / layers.E_T) / sum(layers.l / layers.E))
    unit: mm/N
    above: 0
    reference: VDI 2230-1:2015, R4, for layers of one cross-section
  dF_loss:
    title: Thermal loss counted against the clamp load
    symbol: ΔF_loss
    unit: kN
    min: 0
    reference: VDI 2230-1:2015, R5
    cases:
      - {when: thermal, formula: "max(dF_Vth, 0) + max(k_E, 0) * F_M / alpha_A"}
      - {formula: "max(dF_Vth, 0)"}
  dF_gain:
    title: Thermal gain counted against the bolt
    symbol: ΔF_gain
    unit: kN
    min: 0
    reference: VDI 2230-1:2015, R8
    cases:
      - {when: thermal, formula: "max(-dF_Vth, 0) + max(-k_E, 0) * F_M"}
      - {formula: "max(-dF_Vth, 0)"}

cautions:
  hot_strength:
    # As in vdi2230: above 60 °C, where the margin would not cover a loss of 1 % in 5 K.
    when: T_S > 333.15 K and not (given(R_p02T) or bolt_hot) and sigma_B / R_p02min > 1 - (T_S - 293.15 K) / 500 K
    text: The bolt is warmer in service, but its proof stress at room temperature is used; give R_p02T if that is lower.
    statement: The bolt is warmer in service, but its proof stress at room temperature is used.
  no_temperature:
    when: given(dF_Vth) and not (off_ambient or given(T_end) or given(dT))
    text: A thermal change of preload is given, but no temperature, so the strengths are those at 20 °C; give T_min and T_max.
    omits: the strengths at the service temperature
    statement: A thermal change of preload is given, but no temperature, so the strengths are those at 20 °C.
