step: R4
title: Preload changes
text: >
  Preload is lost as the contact faces settle, and changes with temperature. A thermal loss is counted against the
  clamp load but does not relieve the bolt; a thermal gain loads the bolt but does not help the clamp load.
text_with: [dF_Vth]

inputs:
  R_z: {title: Mean roughness depth of the contact faces, unit: um, min: 0}
  f_Z:
    title: Amount of embedding
    needs_source: true
    unit: um
    min: 0
    text: Give it, or the roughness R_z for table 5.
    reference: VDI 2230-1:2015, table 5
    note: The table is for uncoated solid steel parts.
    cases:
      - when: given(R_z) and joint == 'through' and stud
        formula: 2 * f_ZG + 2 * f_ZK + (count(layers) - 1) * f_ZT
        unconfirmed: No source treats a stud; the thread of each nut is counted.
      - when: given(R_z) and joint == 'tapped' and stud and given(insert)
        formula: 3 * f_ZG + f_ZK + count(layers) * f_ZT
        unconfirmed: No source treats a stud; the nut's thread and both threads of the insert are counted.
      - when: given(R_z) and joint == 'tapped' and (stud or given(insert))
        formula: 2 * f_ZG + f_ZK + count(layers) * f_ZT
        unconfirmed: The guideline counts one thread; a stud's nut, or the outside of an insert, is counted as a second.
      - {when: given(R_z) and joint == 'through', formula: f_ZG + 2 * f_ZK + (count(layers) - 1) * f_ZT}
      - {when: given(R_z) and joint == 'tapped', formula: f_ZG + f_ZK + count(layers) * f_ZT}
  E_ST:
    title: Modulus of the bolt in service
    unit: MPa
    above: 0
    cases:
      # A case that brings its own expansion gets the guideline's plain R4/2, as long as the modulus changes little.
      - when: thermal and bolt_curve != 'none' and (not given(alpha_S) or abs(dT_S) > 100 K)
        formula: E_S * (k_EST / k_ESM)
        reference: Curves with temperature
      - {default: E_S}

quantities:
  embedding_load:
    title: Kind of load in table 5
    choices: [axial, shear]
    reference: VDI 2230-1:2015, table 5
    cases:
      - {when: transverse, formula: shear}
      - {formula: axial}
  f_ZG:
    title: Embedding in the thread
    unit: um
    min: 0
    lookup: {table: embedding, column: thread, where: {R_z: R_z, load: embedding_load}}
    reference: VDI 2230-1:2015, table 5
  f_ZK:
    title: Embedding under the head, and under a nut
    unit: um
    min: 0
    lookup: {table: embedding, column: bearing_face, where: {R_z: R_z, load: embedding_load}}
    reference: VDI 2230-1:2015, table 5
  f_ZT:
    title: Embedding at each inner interface
    unit: um
    min: 0
    lookup: {table: embedding, column: interface, where: {R_z: R_z, load: embedding_load}}
    reference: VDI 2230-1:2015, table 5
  F_Z:
    title: Preload lost to embedding
    formula: f_Z / (delta_S + delta_P)
    unit: kN
    min: 0
    reference: VDI 2230-1:2015, R4/1

  layered_in_service:
    title: The layers differ in modulus
    type: condition
    formula: layered or smallest(layers.E_T) != largest(layers.E_T)
  delta_T:
    title: Resilience of bolt and clamped parts in service
    unit: mm/N
    above: 0
    reference: VDI 2230-1:2015, R4
    via: Apeland (2018)
    cases:
      - when: layered_in_service
        formula: delta_S * (E_S / E_ST) + delta_P * (sum(layers.delta_P * (layers.E / layers.E_T)) / sum(layers.delta_P))
      - formula: delta_S * (E_S / E_ST) + delta_P * (E_P / first(layers.E_T))
  dF_Vth:
    title: Preload lost to thermal expansion
    symbol: ΔF′_Vth
    unit: kN
    cases:
      - when: thermal
        formula: (l_K * alpha_Sm * dT_S - sum(layers.l * layers.alpha_m) * dT_P) / delta_T
        reference: VDI 2230-1:2015, R4/2
        via: Apeland (2018)
        note: Negative is a gain.
        unconfirmed: The equation's number is unconfirmed, and none of the guideline's examples exercises it.
      - {formula: 0 N, reference: "VDI 2230-1:2015, R4", note: No change of temperature is counted.}
  k_E:
    title: Share of the preload lost to the change of the moduli
    formula: 1 - (delta_S + delta_P) / delta_T
    reference: Sams (2021), preload with moduli at temperature
    note: R4/2 leaves this out. It is added because that is the safer.
  dF_loss:
    title: Thermal loss counted against the clamp load
    symbol: ΔF_loss
    unit: kN
    min: 0
    reference: VDI 2230-1:2015, R5
    cases:
      - {when: thermal and delta_T > delta_S + delta_P, formula: "max(dF_Vth, 0) + k_E * F_Mzul / alpha_A"}
      - {formula: "max(dF_Vth, 0)"}
  dF_gain:
    title: Thermal gain counted against the bolt
    symbol: ΔF_gain
    unit: kN
    min: 0
    reference: VDI 2230-1:2015, R8
    cases:
      - {when: thermal and delta_T < delta_S + delta_P, formula: "max(-dF_Vth, 0) - k_E * F_Mzul"}
      - when: dF_Vth > 0
        formula: 0 N
        unconfirmed: R8/1 and R10/2 subtract a thermal loss. No source says that it counts as zero, but that is the safer.
      - {formula: "max(-dF_Vth, 0)"}

cautions:
  not_steel:
    when: given(R_z) and not (given(f_Z) or given(F_Z)) and smallest(layers.E) < 190 GPa
    text: The amounts of embedding are those for steel, but a clamped part is of another material; give a measured f_Z.
    statement: The amounts of embedding are those for steel, but a clamped part is of another material.
  moduli:
    # Within 100 K, a metal's modulus changes by a few per cent only.
    when: >
      thermal and (max(abs(dT_S), abs(dT_P)) > 100 K or smallest(layers.E) < 40 GPa)
      and ((not given(E_ST) and bolt_gap in ('modulus', 'both'))
      or sum(1 if not layers.own_E_T and layers.gap in ('modulus', 'both')) > 0)
    text: >-
      No modulus is listed for the bolt or for a layer at this temperature, so the nearest known one is used; give E_ST or the
      layer's 'E_T' if it differs.
    statement: No modulus is listed for the bolt or for a layer at this temperature, so the nearest known one is used.
  one_modulus:
    when: >
      given(T_end) and T_min < T_assembly < T_max
      and ((E_ST != E_S and highest(E_ST) == lowest(E_ST))
      or (largest(abs(layers.E_T - layers.E)) > 0 and highest(sum(layers.E_T)) == lowest(sum(layers.E_T))))
    text: "One modulus in service stands for the cold and the hot end. Give each its own, as in E_ST: {cold: 210 GPa, hot: 195 GPa}."
    statement: One modulus in service stands for the cold and the hot end.
  creep:
    when: bolt_hot or (off_ambient and T_P > smallest(layers.T_high)) or smallest(layers.E) < 30 GPa
    text: A hot joint, a plastic or a gasket goes on losing preload with time. Add what tests show to f_Z.
    omits: creep and relaxation
    statement: >-
      A hot joint, a plastic or a gasket goes on losing preload with time. That counts only as far as f_Z includes it.

examples:
  - title: Blind flange
    source: Apeland (2018), appendix C-2b
    inputs: {joint: tapped, plates: [{l: 30 mm}], R_z: 16 um, delta_S: 1.416e-6 mm/N, delta_P: 2.58e-7 mm/N}
    expect: {f_Z: 8 um, F_Z: 4.8 kN}
