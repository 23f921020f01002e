step: K7
title: Bearing stress
text: >
  The mean stress on the effective area must stay below the flange's proof stress. The pressure directly under the
  washer is higher, and is checked too, since a flange that yields there loses preload.

inputs:
  R_p02f:
    title: Proof stress of the flange
    symbol: R_p0.2,f
    unit: MPa
    above: 0
    text: Give it, or flange_material.
    cases:
      - when: given(flange_material)
        lookup: {table: materials, column: R_p02, where: {name: flange_material}}
      # What is less stiff than aluminium may be a plastic, and gets no default.
      - {when: E_f >= 65 GPa, default: 117 MPa, reference: "ATLAS note, IV", note: That of the ATLAS note's aluminium 5083.}
  p_Gf:
    title: Limiting surface pressure of the flange
    symbol: p_G,f
    unit: MPa
    above: 0
    cases:
      - when: given(flange_material) and not given(R_p02f)
        lookup: {table: materials, column: p_G, where: {name: flange_material}}
      - {default: R_p02f, note: "The proof stress, which is on the safe side for a metal."}
  p_Gw:
    title: Limiting surface pressure of the washer
    symbol: p_G,w
    unit: MPa
    above: 0
    text: Give it, for the highest temperature, to have the pressure under the head checked.
  R_p02fT:
    title: Proof stress of the flange at the service temperature
    symbol: R_p0.2T,f
    unit: MPa
    above: 0
    text: The flange is too hot for its strength at assembly. With a range, give the value at T_max.
    cases:
      - {when: not flange_hot, default: R_p02f}

quantities:
  T_flow:
    title: Temperature down to which the flange is taken to be tough
    symbol: T_f,low
    unit: degC
    reference: Service temperatures
    cases:
      - when: given(flange_material)
        lookup: {table: material_temperatures, column: lowest, where: {name: flange_material}, if_listed: true}
      - {formula: -50 degC, unconfirmed: "The material is not listed, so the limit of steel is taken."}
  T_fhigh:
    title: Temperature up to which the strength of the flange holds
    symbol: T_f,high
    unit: degC
    reference: Service temperatures
    cases:
      - when: given(flange_material)
        lookup: {table: material_temperatures, column: highest, where: {name: flange_material}, if_listed: true}
      - when: E_f < 100 GPa
        formula: 100 degC
        unconfirmed: The material is not listed; by its modulus, the limit of aluminium is taken.
      - {formula: 120 degC, unconfirmed: "The material is not listed, so the limit of steel is taken."}
  flange_hot:
    title: The flange is too hot for its strength at room temperature
    type: condition
    formula: off_ambient and T_P > T_fhigh
  k_fT:
    title: Share of the flange's strength that is left in service
    above: 0
    reference: The lower of the values at assembly and in service
    cases:
      - when: flange_hot or (given(R_p02fT) and not cold_end)
        formula: min(R_p02fT / R_p02f, 1)
        unconfirmed: The limiting surface pressure is taken to fall as the proof stress does.
      - {formula: 1}
    valid:
      - {require: not off_ambient or T_P >= T_flow or toughness != '', message: the flange may be brittle; give toughness}
  S_a:
    title: Mean stress in the flange at the preload
    formula: W_i / A_f
    unit: MPa
    above: 0
    result: true
    reference: ATLAS note, IV
  S_amax:
    title: Greatest mean stress in the flange
    symbol: S_a,max
    unit: MPa
    above: 0
    reference: ATLAS note, IV, at the greatest load on the flange
    cases:
      - {when: W_e < 0, formula: "max(W_max, W_Vmax - (1 - r) * W_e) / A_f", note: Compression adds to the clamp load.}
      - {formula: W_max / A_f}
  p_w:
    title: Pressure under the washer
    unit: MPa
    above: 0
    reference: ATLAS note, XI
    cases:
      - when: n_w > 0 and D_wb < D_w
        formula: W_max / (pi / 4 * (D_wb**2 - d_h**2))
        note: The rim of a thin washer carries nothing.
      - when: n_w == 0 and given(R_head)
        formula: W_max / (pi / 4 * (min(2 * R_head, D_w)**2 - d_h**2))
        note: There is no washer, so the head bears on the flange.
      - formula: W_max / A_w
  D_wb:
    title: Diameter on which the washer bears
    symbol: D_w,b
    formula: min(D_w, 2 * R_head + 2 * L_w)
    unit: mm
    above: 0
    reference: ATLAS note, II.2 (b), limited to an angle of 45°
    unconfirmed: The ATLAS note sets no limit to the spread within the washer.
  p_head:
    title: Pressure under the head
    when: n_w > 0
    optional: true
    result: true
    formula: W_max / (pi / 4 * (min(2 * R_head, D_w)**2 - d_h**2))
    unit: MPa
    above: 0
    reference: ATLAS note, XI
    note: The washer's hole is that of the flange, and the head bears out to its flats.

checks:
  K7.flange:
    title: The flange does not yield
    require: S_amax <= k_fT * R_p02f
    unit: MPa
    reference: ATLAS note, IV
    remedy: Use a wider and thicker washer or a stronger flange, or lower the preload.
  K7.washer:
    title: Pressure under the washer
    require: p_w <= k_fT * p_Gf
    unit: MPa
    reference: ATLAS note, XI
    note: The ATLAS note accepts some local yielding here and sets no limit.
    remedy: Use a wider and thicker washer, lower the preload, or give the flange's limiting pressure p_Gf.
  K7.head:
    title: Pressure under the head
    when: given(p_Gw) and n_w > 0
    otherwise: It needs a washer whose limiting pressure p_Gw is given.
    require: p_head <= p_Gw
    reference: ATLAS note, XI
    remedy: Use a hardened washer or a narrower hole, or lower the preload.

cautions:
  stated_toughness:
    when: given(toughness) and (bolt_cold or T_P < T_flow)
    text: >-
      The joint is colder than its strengths are known to hold. The verdict rests on what the case states as its
      toughness; check that this covers bolt, nut and parts at the lowest temperature.
    omits: toughness in the cold (taken as stated)
  flange_strength:
    when: not (given(R_p02f) or given(flange_material))
    text: >-
      The flange's strength is not stated. Give R_p02f or flange_material; the default for a metal, 117 MPa, is too high
      for a soft one.
    statement: The flange's strength is not stated. The default for a metal, 117 MPa, is too high for a soft one.
  soft_washer:
    when: not given(p_Gw) and p_head > R_p02f
    text: The pressure under the head is high, and the washer is not checked against it; give p_Gw, or use a hardened washer.
    omits: pressure under the head
    statement: The pressure under the head is high, and the washer is not checked against it.
  bare_face:
    when: n_w == 1 and n_f >= 2 and p_head > p_Gf and not (given(mating_thread) and mating_thread == 'other')
    text: There is one washer for two flanges. A head or nut that bears on the bare flange exceeds its limiting pressure.
    omits: pressure on the face without a washer

examples:
  - title: Inner bolts
    source: ATLAS note, IV, which rounds the stress to 30 MPa
    inputs: {W_i: 50.13 kN, A_f: 1649 mm^2, r: 0.273, F_p: 49.5 kN, R_p02f: 117 MPa}
    expect: {S_a: 30.4 MPa}
    checks: {K7.flange: pass}
