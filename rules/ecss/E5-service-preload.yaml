step: E5
title: Preload in service
text: >
  Embedding lowers the least preload only. A change of temperature shifts both the least and the greatest, up where the
  clamped parts expand more than the bolt.

take:
  [R_z, f_Z, f_ZG, f_ZK, f_ZT, T_assembly, T_min, T_max, T_end, dT, dT_S, dT_P, E_ST, thermal, not_steel, one_modulus,
   creep, moduli, estimated_expansion, stated_expansion, thick_part]

inputs:
  embedding:
    title: Estimate of embedding
    choices: {table: from the roughness, five_percent: 5 % of the greatest preload}
    text: The table needs R_z. A measured f_Z takes the place of either.
    cases:
      - {when: given(R_z), default: table}

quantities:
  embedding_load:
    title: Row of the embedding table
    choices: [axial, shear]
    formula: shear
    reference: Sams (2021), section 4.3
    note: The larger values are taken, whatever the load.
  F_Z:
    title: Preload lost to embedding
    unit: kN
    min: 0
    cases:
      - when: given(f_Z) or embedding == 'table'
        formula: f_Z / (delta_S + delta_P)
        reference: Sams (2021), equation 4.14
      - when: embedding == 'five_percent'
        formula: 0.05 * F_Mmax
        reference: Sams (2021), section 4.3
        note: For uncritical joints only.

  dL:
    title: Expansion of the clamped parts, less that of the bolt
    symbol: ΔL
    formula: sum(layers.l * layers.alpha_m) * dT_P - l_K * alpha_Sm * dT_S
    unit: um
    when: thermal
    reference: Sams (2021), section 4.2.1
  moduli_change:
    title: A modulus differs in service
    type: condition
    formula: thermal and (E_ST != E_S or largest(abs(layers.E_T - layers.E)) > 0)
  delta_T:
    title: Compliance of bolt and clamped parts in service
    formula: delta_S * (E_S / E_ST) + delta_P * (sum(layers.l / layers.E_T) / sum(layers.l / layers.E))
    unit: mm/N
    above: 0
    when: moduli_change
    reference: BAT 0.8.4
  dF_th:
    title: Preload gained by thermal expansion
    symbol: ΔF_th
    unit: kN
    cases:
      - {when: moduli_change, formula: dL / delta_T, reference: BAT 0.8.4, note: Negative is a loss.}
      - {when: thermal, formula: dL / (delta_S + delta_P), reference: "Sams (2021), equation 4.13c", note: Negative is a loss.}
      - {formula: 0 N, reference: "Sams (2021), section 4.2", note: The temperature does not change.}
  F_Vmin:
    title: Least preload in service
    unit: kN
    cases:
      - {when: moduli_change, formula: F_Mmin * ((delta_S + delta_P) / delta_T) + dF_th - F_Z, reference: BAT 0.8.4}
      - {formula: F_Mmin + dF_th - F_Z, reference: "Sams (2021), equation 4.8b"}
  F_Vmax:
    title: Greatest preload in service
    unit: kN
    cases:
      - {when: moduli_change, formula: F_Mmax * ((delta_S + delta_P) / delta_T) + dF_th, reference: BAT 0.8.4}
      - {formula: F_Mmax + dF_th, reference: "Sams (2021), equation 4.9b"}
  F_Smin:
    title: Least bolt load
    formula: F_Vmin + min(F_SA, 0)
    unit: kN
    reference: Sams (2021), equation 3.1
    note: Compression relieves the bolt; tension is not counted on.

checks:
  E5.preload:
    title: The bolt stays tight
    require: F_Smin > 0
    utilisation: max(1 - F_Smin / F_Mmin, 0)
    reference: Sams (2021), equation 4.8b
    note: Without it, a loose bolt with no tension and no shear would pass. The utilisation is the share of the preload lost.
    remedy: Raise the torque, use a longer bolt, or match the thermal expansions.

cautions:
  one_temperature:
    when: thermal and not given(T_end)
    text: >-
      Each margin holds at the temperature of its row only. A load that also acts at the assembly temperature needs a
      row with dT = 0; T_min and T_max check every load at both ends.
    statement: Each margin holds at the temperature of its load case only.
  thermal_cycle:
    when: thermal and abs(F_Vmax - F_Mmax) > 0.02 * F_Mmax
    text: The temperature moves the bolt load by more than 2 %. If it cycles often, verify that swing with vdi2230.
    omits: fatigue from a thermal cycle
    statement: >
      The temperature moves the bolt load by more than 2 %. Fatigue from frequent cycles of it is not verified.

constraints:
  service_preload_order:
    require: F_Vmin <= F_Vmax or not (given(F_Vmin) or given(F_Vmax))
    message: the least preload in service is above the greatest
    remedy: Check F_Vmin and F_Vmax.

examples:
  - title: Tapped joint at 975 K
    source: BAT 0.8.4
    inputs:
      joint: tapped
      plates:
        - {l: 12 mm, E: 205500 MPa, E_T: 164400 MPa, alpha: 1.478e-5 1/K}
        - {l: 6 mm, E: 202700 MPa, E_T: 162160 MPa, alpha: 1.525e-5 1/K}
      E_S: 202700 MPa
      E_ST: 162160 MPa
      alpha_S: 1.525e-5 1/K
      dT: 682 K
      R_z: 6.3 um
      delta_S: 3.72909e-6 mm/N
      delta_P: 1.21451e-6 mm/N
      F_Mmin: 6746.22 N
      F_Mmax: 12640.2 N
    expect: {F_Z: 2022.82 N, F_Vmin: 2751.7 N, F_Vmax: 9489.74 N}
    tolerance: 0.05 %
