step: R2
title: Required clamp load
text: The clamp load that must remain in service to hold by friction, to seal, and to keep the interface closed.

inputs:
  interface: {title: Materials that meet at the interface, choices_from: interface_friction}
  interface_state:
    title: State of the interface
    choices: [dry, lubricated]
    aliases: {oiled: lubricated, greased: lubricated}
    text: It is dry only if it is degreased, and neither painted nor coated.
  mu_Tmin:
    title: Least friction at the interface
    above: 0
    max: 1
    text: Give it, or interface and interface_state.
    cases:
      - {when: given(interface) or given(interface_state), formula: mu_Tlow, reference: Static friction at the interface}
  q_F: {title: Interfaces that carry the transverse load, type: integer, min: 1, default: 1}
  q_M: {title: Interfaces that carry the torque, type: integer, min: 1, default: 1}
  r_a: {title: Friction radius of the torque, unit: mm, above: 0, needs_source: true}
  p_imax: {title: Greatest pressure to be sealed, symbol: "p_i,max", unit: MPa, min: 0}
  A_D: {title: Sealing area of the interface, unit: mm^2, above: 0, text: "For this bolt, less the hole."}
  I_BT: {title: Second moment of area of the interface, unit: mm^4, above: 0}
  u:
    title: Distance of the opening edge from the axis of symmetry
    unit: mm
    above: 0
    text: The edge on the load's side. The opposite edge is examined too.
    default: e + s_sym
  F_KP:
    title: Clamp load for sealing
    unit: kN
    min: 0
    cases:
      - {when: given(p_imax), formula: A_D * p_imax, reference: "VDI 2230-1:2015, R2/2"}
      - {default: 0 N}

quantities:
  mu_Tlow:
    title: Least friction of the named interface
    symbol: μ_T,low
    lookup: {table: interface_friction, column: least, where: {pair: interface, state: interface_state}}
  mu_Thigh:
    title: Greatest friction of the named interface
    symbol: μ_T,high
    result: false
    lookup: {table: interface_friction, column: greatest, where: {pair: interface, state: interface_state}}
  F_KQ:
    title: Clamp load for friction grip
    unit: kN
    min: 0
    reference: VDI 2230-1:2015, R2/1
    cases:
      - {when: M_Ymax > 0, formula: F_Qmax / (q_F * mu_Tmin) + M_Ymax / (q_M * r_a * mu_Tmin)}
      - {when: F_Qmax > 0, formula: F_Qmax / (q_F * mu_Tmin)}
      - {formula: 0 N, note: Friction has no load to carry.}
  M_Ko:
    title: Opening moment about the bolt at the greatest load
    formula: F_Amax * (a - s_sym) + M_Bmax
    unit: N*m
    reference: VDI 2230-1:2015, R2/3
    via: Apeland (2018), appendix C-2b, which adds the two distances where the guideline subtracts them
  M_Ku:
    title: Opening moment about the bolt at the least load
    formula: F_Amin * (a - s_sym) + M_Bmin
    unit: N*m
    reference: VDI 2230-1:2015, R2/3
  F_KAu:
    title: Clamp load at the opening limit of the edge on the load's side
    unit: kN
    reference: VDI 2230-1:2015, R2/3
    cases:
      - when: max(M_Ko, M_Ku) > 0
        formula: max(M_Ko, M_Ku) * u * A_D / (I_BT + s_sym * u * A_D)
      - {formula: 0 N, note: No moment opens this edge.}
    valid:
      - require: I_BT + s_sym * u * A_D > 0
        message: the bolt is so far off centre that its preload alone lifts this edge
  v:
    title: Distance of the opposite edge from the axis of symmetry
    formula: c_T - u
    unit: mm
    above: 0
    reference: Geometry
  F_KAv:
    title: Clamp load at the opening limit of the opposite edge
    formula: -min(M_Ko, M_Ku) * v * A_D / (I_BT - s_sym * v * A_D)
    unit: kN
    reference: VDI 2230-1:2015, R2/3, for the other edge
    unconfirmed: The sign rules of table 4 were not found in full; this follows from the same pressure distribution.
  F_KA:
    title: Clamp load at the opening limit
    unit: kN
    min: 0
    reference: VDI 2230-1:2015, R2/3
    cases:
      - {when: not eccentric, formula: 0 N, note: A concentric joint does not open on one side.}
      - {when: "min(M_Ko, M_Ku) < 0", formula: "max(F_KAu, F_KAv)"}
      - {formula: F_KAu}
    valid:
      - require: not eccentric or I_BT - s_sym * v * A_D > 0
        message: the bolt is so far off centre that its preload alone lifts the opposite edge
  F_Kerf:
    title: Required clamp load
    cases:
      - {when: may_slip, formula: F_KP + F_KA, note: The joint is allowed to slip.}
      - {formula: "max(F_KQ, F_KP + F_KA)"}
    unit: kN
    min: 0
    reference: VDI 2230-1:2015, R2/4

cautions:
  outside_named_interface:
    when: given(interface) and given(mu_Tmin) and not mu_Tlow <= mu_Tmin <= mu_Thigh
    text: The stated mu_Tmin lies outside the range of the named interface. The stated one is used.
  other_interface:
    when: >
      given(interface) and ((interface == 'steel on steel' and largest(plates.E) < 150 GPa)
      or (interface != 'steel on steel' and smallest(plates.E) > 190 GPa and (joint == 'through' or E_M > 190 GPa)))
    text: By their moduli, the parts are not of the materials that 'interface' names. The named friction is used; check it.
    omits: the friction of the parts' own materials
    statement: By their moduli, the parts are not of the materials of the named interface, whose friction is used.
  sealing:
    when: (from_pressure(F_Amax) or from_pressure(F_Amax_total)) and not (given(p_imax) or given(F_KP) or given(F_Kerf))
    text: >-
      The load comes from a pressure, but no clamp load is required for sealing. Give p_imax with A_D, or F_KP; that is
      0 N for a seal that needs none, such as an O-ring in a groove.
    omits: sealing against the pressure
    statement: The load comes from a pressure, but no clamp load is required for sealing.
  second_moment:
    when: I_BT > 1.05 * b * c_T**3 / 12
    text: I_BT is more than that of the full rectangle b by c_T; check all three.
    statement: I_BT is more than that of the full rectangle b by c_T, so one of the three is in doubt.
  edge_distances:
    when: abs(u - e - s_sym) > 0.02 * u
    text: The distance u differs from e + s_sym by more than 2 %; check the sign of s_sym.
    statement: The distance u differs from e + s_sym by more than 2 %, so the sign of s_sym is in doubt.

constraints:
  axis_within_interface:
    require: u < c_T
    message: the axis of symmetry lies outside the interface
    remedy: Check u and c_T.

examples:
  - title: Blind flange
    source: Apeland (2018), appendix C-2, with the sign of R2/3 corrected
    inputs: {F_Amax: 19467 N, F_Amin: 7079 N, a: 13.5 mm, s_sym: -1.845 mm, u: 12.155 mm, c_T: 29 mm, A_D: 737.3 mm^2, I_BT: 67791.4 mm^4}
    expect: {F_KA: 52.2 kN, F_Kerf: 52.2 kN}
  - title: Flange coupling
    source: VDI 2230-1:2015, example B2
    inputs: {F_Qmax: 8400 N, mu_Tmin: 0.15}
    expect: {F_Kerf: 56 kN}
