step: H
title: Parts at temperature
text: >
  A strength from the catalogue falls with the temperature where hot strengths are listed. Any other part needs the value
  at the service temperature above its range. Cold gives no credit. A strength that the case states itself
  is taken as it stands, with a note.

inputs:
  plates.p_GT:
    title: Limiting surface pressure at the service temperature
    symbol: p_GT,P
    unit: MPa
    above: 0
    text: The part is too hot for the catalogue's value. With a range, give the value at T_max.
    cases:
      - when: not given(plates.p_G) and 293.15 K < T_P <= plates.T_listed
        formula: plates.k_hot * plates.p_G
        reference: Hot strengths
        unconfirmed: The strength is taken to fall as the proof stress does.
      - {when: given(plates.p_G) or T_P <= plates.T_high, default: plates.p_G}
  washer.p_GT:
    title: Limiting surface pressure of the washer at the service temperature
    symbol: p_GT,U
    unit: MPa
    above: 0
    text: The part is too hot for the catalogue's value. With a range, give the value at T_max.
    cases:
      - when: not given(washer.p_G) and 293.15 K < T_P <= washer.T_listed
        formula: washer.k_hot * washer.p_G
        reference: Hot strengths
        unconfirmed: The strength is taken to fall as the proof stress does.
      - {when: given(washer.p_G) or T_P <= washer.T_high, default: washer.p_G}
  nut_washer.p_GT:
    title: Limiting surface pressure of the nut's washer at the service temperature
    symbol: p_GT,Un
    unit: MPa
    above: 0
    text: The part is too hot for the catalogue's value. With a range, give the value at T_max.
    cases:
      - when: not given(nut_washer.p_G) and 293.15 K < T_P <= nut_washer.T_listed
        formula: nut_washer.k_hot * nut_washer.p_G
        reference: Hot strengths
        unconfirmed: The strength is taken to fall as the proof stress does.
      - {when: given(nut_washer.p_G) or T_P <= nut_washer.T_high, default: nut_washer.p_G}
  p_GMT:
    title: Limiting surface pressure of the tapped part at the service temperature
    symbol: p_GT,M
    unit: MPa
    above: 0
    text: The part is too hot for the catalogue's value. With a range, give the value at T_max.
    cases:
      - when: not given(p_GM) and 293.15 K < T_P <= T_Mlisted
        formula: k_Mhot * p_GM
        reference: Hot strengths
        unconfirmed: The strength is taken to fall as the proof stress does.
      - {when: given(p_GM) or T_P <= T_Mhigh, default: p_GM}
  tau_BMT:
    title: Shear strength of the tapped part at the service temperature
    symbol: τ_BMT
    unit: MPa
    above: 0
    text: The part is too hot for the catalogue's value. With a range, give the value at T_max.
    cases:
      - when: not given(tau_BM) and 293.15 K < T_P <= T_Mlisted
        formula: k_Mhot * tau_BM
        reference: Hot strengths
        unconfirmed: The strength is taken to fall as the proof stress does.
      - {when: given(tau_BM) or T_P <= T_Mhigh, default: tau_BM}

quantities:
  plates.T_low:
    title: Temperature down to which the part is taken to be tough
    symbol: T_P,low
    unit: degC
    reference: Service temperatures
    cases:
      - when: given(plates.material)
        lookup: {table: material_temperatures, column: lowest, where: {name: plates.material}, if_listed: true}
      - {formula: -50 degC, unconfirmed: "The material is not listed, so the limit of steel is taken."}
  plates.T_high:
    title: Temperature up to which the strength of the part holds
    symbol: T_P,high
    unit: degC
    reference: Service temperatures
    cases:
      - when: given(plates.material)
        lookup: {table: material_temperatures, column: highest, where: {name: plates.material}, if_listed: true}
      - when: (given(plates.E) or given(plates.material)) and plates.E < 100 GPa
        formula: 100 degC
        unconfirmed: The material is not listed; by its modulus, the limit of aluminium is taken.
      - {formula: 120 degC, unconfirmed: "The material is not listed, so the limit of steel is taken."}
  plates.p_GB:
    title: Limiting surface pressure that governs in service
    symbol: p_GB,P
    unit: MPa
    above: 0
    reference: The lower of the values at assembly and in service
    cases:
      - {when: (off_ambient or given(plates.p_GT)) and not cold_end, formula: "min(plates.p_G, plates.p_GT)"}
      - {formula: plates.p_G}
    valid:
      - {require: not off_ambient or T_P >= plates.T_low or toughness != '', message: the part may be brittle; give toughness}

  washer.T_low:
    title: Temperature down to which the washer is taken to be tough
    symbol: T_U,low
    unit: degC
    reference: Service temperatures
    cases:
      - when: given(washer.material)
        lookup: {table: material_temperatures, column: lowest, where: {name: washer.material}, if_listed: true}
      - {when: "not given(washer.material) and washer.kind == 'stainless'", formula: -196 degC, unconfirmed: The limit of 1.4301 is taken.}
      - {formula: -50 degC, unconfirmed: "The material is not listed, so the limit of steel is taken."}
  washer.T_high:
    title: Temperature up to which the strength of the washer holds
    symbol: T_U,high
    unit: degC
    reference: Service temperatures
    cases:
      - when: given(washer.material)
        lookup: {table: material_temperatures, column: highest, where: {name: washer.material}, if_listed: true}
      - when: (given(washer.E) or given(washer.material)) and washer.E < 100 GPa
        formula: 100 degC
        unconfirmed: The material is not listed; by its modulus, the limit of aluminium is taken.
      - {formula: 120 degC, unconfirmed: "The material is not listed, so the limit of steel is taken."}
  washer.p_GB:
    title: Limiting surface pressure of the washer that governs in service
    symbol: p_GB,U
    unit: MPa
    above: 0
    reference: The lower of the values at assembly and in service
    cases:
      - {when: (off_ambient or given(washer.p_GT)) and not cold_end, formula: "min(washer.p_G, washer.p_GT)"}
      - {formula: washer.p_G}
    valid:
      - {require: not off_ambient or T_P >= washer.T_low or toughness != '', message: the part may be brittle; give toughness}

  nut_washer.T_low:
    title: Temperature down to which the nut's washer is taken to be tough
    symbol: T_Un,low
    unit: degC
    reference: Service temperatures
    cases:
      - when: given(nut_washer.material)
        lookup: {table: material_temperatures, column: lowest, where: {name: nut_washer.material}, if_listed: true}
      - {when: "not given(nut_washer.material) and nut_washer.kind == 'stainless'", formula: -196 degC, unconfirmed: The limit of 1.4301 is taken.}
      - {formula: -50 degC, unconfirmed: "The material is not listed, so the limit of steel is taken."}
  nut_washer.T_high:
    title: Temperature up to which the strength of the nut's washer holds
    symbol: T_Un,high
    unit: degC
    reference: Service temperatures
    cases:
      - when: given(nut_washer.material)
        lookup: {table: material_temperatures, column: highest, where: {name: nut_washer.material}, if_listed: true}
      - when: (given(nut_washer.E) or given(nut_washer.material)) and nut_washer.E < 100 GPa
        formula: 100 degC
        unconfirmed: The material is not listed; by its modulus, the limit of aluminium is taken.
      - {formula: 120 degC, unconfirmed: "The material is not listed, so the limit of steel is taken."}
  nut_washer.p_GB:
    title: Limiting surface pressure of the nut's washer that governs in service
    symbol: p_GB,Un
    unit: MPa
    above: 0
    reference: The lower of the values at assembly and in service
    cases:
      - {when: (off_ambient or given(nut_washer.p_GT)) and not cold_end, formula: "min(nut_washer.p_G, nut_washer.p_GT)"}
      - {formula: nut_washer.p_G}
    valid:
      - {require: not off_ambient or T_P >= nut_washer.T_low or toughness != '', message: the part may be brittle; give toughness}

  T_Mlow:
    title: Temperature down to which the tapped part is taken to be tough
    symbol: T_M,low
    unit: degC
    reference: Service temperatures
    cases:
      - when: given(tapped_material)
        lookup: {table: material_temperatures, column: lowest, where: {name: tapped_material}, if_listed: true}
      - {formula: -50 degC, unconfirmed: "The material is not listed, so the limit of steel is taken."}
  T_Mhigh:
    title: Temperature up to which the strength of the tapped part holds
    symbol: T_M,high
    unit: degC
    reference: Service temperatures
    cases:
      - when: given(tapped_material)
        lookup: {table: material_temperatures, column: highest, where: {name: tapped_material}, if_listed: true}
      - when: (given(E_M) or given(tapped_material)) and E_M < 100 GPa
        formula: 100 degC
        unconfirmed: The material is not listed; by its modulus, the limit of aluminium is taken.
      - {formula: 120 degC, unconfirmed: "The material is not listed, so the limit of steel is taken."}
  p_GMB:
    title: Limiting surface pressure of the tapped part that governs in service
    symbol: p_GB,M
    unit: MPa
    above: 0
    reference: The lower of the values at assembly and in service
    cases:
      - {when: (off_ambient or given(p_GMT)) and not cold_end, formula: "min(p_GM, p_GMT)"}
      - {formula: p_GM}
    valid:
      - {require: not off_ambient or T_P >= T_Mlow or toughness != '', message: the part may be brittle; give toughness}
  tau_BMB:
    title: Shear strength of the tapped part that governs in service
    symbol: τ_BMB
    unit: MPa
    above: 0
    reference: The lower of the values at assembly and in service
    cases:
      - {when: (off_ambient or given(tau_BMT)) and not cold_end, formula: "min(tau_BM, tau_BMT)"}
      - {formula: tau_BM}
    valid:
      - {require: not off_ambient or T_P >= T_Mlow or toughness != '', message: the part may be brittle; give toughness}

  plates.T_listed:
    title: Temperature up to which the hot strength of the part is listed
    symbol: T_P,listed
    unit: degC
    reference: Hot strengths
    cases:
      - when: given(plates.material)
        lookup: {table: material_curves, column: hot_to, where: {name: plates.material}, if_listed: true}
      - {formula: 20 degC}
  plates.k_hot:
    title: Share of its strength that the part keeps when hot
    symbol: k_hot,P
    lookup: {table: hot_strengths, column: ratio, where: {name: plates.material, T: T_P}}
    reference: Hot strengths
  washer.T_listed:
    title: Temperature up to which the hot strength of the washer is listed
    symbol: T_U,listed
    unit: degC
    reference: Hot strengths
    cases:
      - when: given(washer.material)
        lookup: {table: material_curves, column: hot_to, where: {name: washer.material}, if_listed: true}
      - {formula: 20 degC}
  washer.k_hot:
    title: Share of its strength that the washer keeps when hot
    symbol: k_hot,U
    lookup: {table: hot_strengths, column: ratio, where: {name: washer.material, T: T_P}}
    reference: Hot strengths
  nut_washer.T_listed:
    title: Temperature up to which the hot strength of the nut's washer is listed
    symbol: T_Un,listed
    unit: degC
    reference: Hot strengths
    cases:
      - when: given(nut_washer.material)
        lookup: {table: material_curves, column: hot_to, where: {name: nut_washer.material}, if_listed: true}
      - {formula: 20 degC}
  nut_washer.k_hot:
    title: Share of its strength that the nut's washer keeps when hot
    symbol: k_hot,Un
    lookup: {table: hot_strengths, column: ratio, where: {name: nut_washer.material, T: T_P}}
    reference: Hot strengths
  T_Mlisted:
    title: Temperature up to which the hot strength of the tapped part is listed
    symbol: T_M,listed
    unit: degC
    reference: Hot strengths
    cases:
      - when: given(tapped_material)
        lookup: {table: material_curves, column: hot_to, where: {name: tapped_material}, if_listed: true}
      - {formula: 20 degC}
  k_Mhot:
    title: Share of its strength that the tapped part keeps when hot
    symbol: k_hot,M
    lookup: {table: hot_strengths, column: ratio, where: {name: tapped_material, T: T_P}}
    reference: Hot strengths

cautions:
  stated_strength:
    when: >
      off_ambient and (sum(1 if T_P > plates.T_high and given(plates.p_G) and not given(plates.p_GT)) > 0
      or (T_P > washer.T_high and given(washer.p_G) and not given(washer.p_GT))
      or (T_P > nut_washer.T_high and given(nut_washer.p_G) and not given(nut_washer.p_GT))
      or (T_P > T_Mhigh and ((given(p_GM) and not given(p_GMT)) or (given(tau_BM) and not given(tau_BMT))))
      or (T_P > smallest(layers.T_high) and (given(p_G) or given(p_Gn))))
    text: >-
      A part is hot enough to weaken, and the strength that the case states for it is taken to hold at that temperature.
      Confirm it as p_GT, p_GMT or tau_BMT, with its source.
    omits: the weakening of hot parts whose strength is stated
    statement: >-
      A part is hot enough to weaken, and the strength that the case states for it is taken to hold at that temperature.
  stated_toughness:
    when: >
      given(toughness) and (bolt_cold or T_P < largest(layers.T_low) or (joint == 'tapped' and T_P < T_Mlow))
    text: >-
      The joint is colder than its strengths are known to hold. The verdict rests on what the case states as its
      toughness; check that this covers bolt, nut and parts at the lowest temperature.
    omits: toughness in the cold (taken as stated)
    statement: >-
      The joint is colder than its strengths are known to hold. The verdict rests on the stated toughness, which must
      cover bolt, nut and parts at the lowest temperature.
