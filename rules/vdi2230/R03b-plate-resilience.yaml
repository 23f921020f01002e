step: R3
title: Clamped parts
text: >
  The compressed material is replaced by cones that spread from the bearing faces, and by a sleeve where the parts
  are too narrow for them.

inputs:
  cone:
    title: Model of the deformation cone
    choices: {through: two cones, tapped: one cone}
    default: joint
    text: The guideline's example B1 uses two cones for a tapped joint whose interface is small.
  d_W_cone:
    title: Bearing diameter at which the cone starts
    symbol: d_Wm
    unit: mm
    above: 0
    cases:
      # Standard heads and nuts differ by less; example B4 starts both cones at the head's diameter.
      - when: joint == 'through' and abs(d_W - d_Wn) > 0.07 * d_W
        default: (d_W + d_Wn) / 2
        note: The mean of the unequal faces of head and nut, as in example B1.
      - {default: d_W}
  D_A_basic:
    title: Outside diameter of the basic solid
    symbol: D′_A
    unit: mm
    above: 0
    default: D_A
    text: Of the material that supports the cone, which may reach beyond the interface.

quantities:
  w:
    title: Joint coefficient
    reference: VDI 2230-1:2015, equation 39
    cases:
      - {when: cone == 'through', formula: 1}
      - {when: cone == 'tapped', formula: 2}
  phi:
    title: Half angle of the cone
    unit: deg
    above: 0
    below: 90 deg
    cases:
      - when: cone == 'through'
        formula: atan(0.362 + 0.032 * ln(l_K / (2 * d_W_cone)) + 0.153 * ln(D_A_basic / d_W_cone))
        reference: VDI 2230-1:2015, equation 43
      - when: cone == 'tapped'
        formula: atan(0.348 + 0.013 * ln(l_K / d_W_cone) + 0.193 * ln(D_A_basic / d_W_cone))
        reference: VDI 2230-1:2015, equation 42
  D_AGr:
    title: Limiting diameter of the cone
    symbol: D_A,Gr
    formula: d_W_cone + w * l_K * tan(phi)
    unit: mm
    above: 0
    reference: VDI 2230-1:2015, equation 39
  D_V:
    title: Greatest diameter of the deformation body
    formula: min(D_A, D_AGr)
    unit: mm
    above: 0
    reference: VDI 2230-1:2015, equations 40 and 41
  l_V:
    title: Height of one cone
    unit: mm
    min: 0
    reference: VDI 2230-1:2015, equation 41
    cases:
      - {when: D_A <= d_W_cone, formula: 0 mm, note: There is only a sleeve.}
      - {formula: (D_V - d_W_cone) / (2 * tan(phi))}
  l_H:
    title: Height of the sleeve
    unit: mm
    min: 0
    reference: VDI 2230-1:2015, equation 41
    cases:
      - {when: D_A >= D_AGr, formula: 0 mm, note: The cone spreads freely.}
      - {formula: l_K - 2 * l_V / w}
  layered:
    title: The layers differ in modulus
    type: condition
    formula: smallest(layers.E) != largest(layers.E)
  E_P:
    title: Modulus of the clamped parts
    unit: MPa
    above: 0
    cases:
      - when: layered
        formula: l_K / sum(layers.l / layers.E)
        reference: Layers in series
        unconfirmed: No source was found for the modulus of a layered stack in bending.
      - {formula: first(layers.E), reference: All layers alike}
  delta_V:
    title: Resilience of the cone or cones
    symbol: δ_P^V
    formula: 2 * ln((d_W_cone + d_h) * (D_V - d_h) / ((d_W_cone - d_h) * (D_V + d_h))) / (w * E_P * pi * d_h * tan(phi))
    unit: mm/N
    reference: VDI 2230-1:2015, equations 40 and 41
  delta_H:
    title: Resilience of the sleeve
    symbol: δ_P^H
    formula: 4 * l_H / (E_P * pi * (D_V**2 - d_h**2))
    unit: mm/N
    reference: VDI 2230-1:2015, equation 41

  # One outline runs through all layers; each takes the slices of cone and sleeve that lie within it.
  layers.z:
    title: Depth of the layer's top below the head
    formula: sum_before(layers.l)
    unit: mm
    reference: Geometry
  layers.D_t:
    title: Diameter of the body at the layer's top
    formula: min(d_W_cone + 2 * layers.z * tan(phi), D_V)
    unit: mm
    reference: Geometry of the cone under the head
  layers.D_b:
    title: Diameter of the body at the layer's bottom
    formula: min(d_W_cone + 2 * (layers.z + layers.l) * tan(phi), D_V)
    unit: mm
    reference: Geometry of the cone under the head
  layers.D_nt:
    title: Diameter of the nut's cone at the layer's top
    formula: min(d_W_cone + 2 * (l_K - layers.z) * tan(phi), D_V)
    unit: mm
    reference: Geometry of the cone under the nut
  layers.D_nb:
    title: Diameter of the nut's cone at the layer's bottom
    formula: min(d_W_cone + 2 * (l_K - layers.z - layers.l) * tan(phi), D_V)
    unit: mm
    reference: Geometry of the cone under the nut
  layers.delta_V:
    title: Resilience of the layer's slice of the head's cone
    formula: ln((layers.D_t + d_h) * (layers.D_b - d_h) / ((layers.D_t - d_h) * (layers.D_b + d_h))) / (layers.E * pi * d_h * tan(phi))
    unit: mm/N
    reference: VDI 2230-1:2015, equation 40, for a slice
  layers.delta_Vn:
    title: Resilience of the layer's slice of the nut's cone
    formula: ln((layers.D_nb + d_h) * (layers.D_nt - d_h) / ((layers.D_nb - d_h) * (layers.D_nt + d_h))) / (layers.E * pi * d_h * tan(phi))
    unit: mm/N
    reference: VDI 2230-1:2015, equation 40, for a slice
  layers.l_H:
    title: Height of the layer's slice of the sleeve
    formula: max(min(layers.z + layers.l, l_V + l_H) - max(layers.z, l_V), 0)
    unit: mm
    reference: Geometry
  layers.delta_P:
    title: Resilience of the layer
    unit: mm/N
    above: 0
    reference: VDI 2230-1:2015, equations 40 and 41, applied slice by slice
    via: Come2World
    unconfirmed: No published example checks the division into slices.
    cases:
      - when: cone == 'through'
        formula: layers.delta_V + layers.delta_Vn + 4 * layers.l_H / (layers.E * pi * (D_V**2 - d_h**2))
      - when: cone == 'tapped'
        formula: layers.delta_V + 4 * layers.l_H / (layers.E * pi * (D_V**2 - d_h**2))

  slot_model:
    title: Bound on the resilience of slotted parts
    choices: {stiff: as with a round hole, soft: as if the whole body lost the share that the bearing face loses}
    every: {if_given: [slot_length]}
  k_slot:
    title: Factor on the resilience for the slot
    reference: Two bounds. Stiff parts lose more clamp load, and soft ones load the bolt more.
    unconfirmed: No source gives the resilience of slotted parts.
    cases:
      - {when: slot_model == 'soft', formula: k_hole}
      - {formula: 1}

  delta_P:
    title: Resilience of the clamped parts
    unit: mm/N
    above: 0
    reference: VDI 2230-1:2015, equations 40 and 41
    cases:
      - {when: given(slot_length), formula: k_slot * sum(layers.delta_P)}
      - {when: layered, formula: sum(layers.delta_P)}
      - {when: D_A <= d_W_cone, formula: delta_H, note: A sleeve alone.}
      - {when: D_A >= D_AGr, formula: delta_V, note: Cones alone.}
      - {formula: delta_V + delta_H, note: Cone and sleeve.}

cautions:
  basic_solid:
    when: D_A_basic < D_A
    text: The basic solid is narrower than the interface; check D_A and D_A_basic.
    statement: The basic solid is narrower than the interface, so D_A or D_A_basic is in doubt.

constraints:
  cone_around_hole:
    require: d_W_cone > d_h or not given(d_W_cone)
    message: the cone starts inside the hole
    remedy: Check d_h and d_W_cone.

examples:
  - title: Flange coupling, cones alone
    source: VDI 2230-1:2015, example B2
    inputs: {joint: through, d_W: 22.5 mm, d_Wn: 22.5 mm, d_h: 17 mm, D_A: 99 mm, plates: [{l: 60 mm, material: GJL-250}]}
    expect: {D_AGr: 58.4 mm, delta_P: 7.81e-7 mm/N}
  - title: Connecting rod, cones and sleeve
    source: VDI 2230-1:2015, example B4
    inputs: {joint: through, d_W: 12.3 mm, d_Wn: 11.6 mm, d_h: 9 mm, D_A: 18.6 mm, plates: [{l: 45 mm, E: 205000 MPa}]}
    expect: {D_AGr: 32.3 mm, delta_P: 1.351e-6 mm/N}
