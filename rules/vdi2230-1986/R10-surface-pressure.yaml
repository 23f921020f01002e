step: R10
title: Surface pressure
text: Above its limiting pressure a bearing face creeps, and the joint loses more preload than R5 allows for.

take:
  [p_GB, p_GBn, D_pM, p_T, D_Kin, A_pn, p_Gn, p_Bn, d_Wa, p_U, d_Wan, p_Un, layers.z, layers.D_pt,
   layers.D_pb, layers.p_t, layers.p_b, k_p,
   soft_inside, narrow, p_H, R10.washer, R10.nut_washer, R10.inner, R10.narrow, nut_bears, nut_face_outside_hole]

quantities:
  F_Mp:
    title: Preload on the bearing faces
    unit: kN
    above: 0
    cases:
      - when: beyond_yield
        formula: 1.4 * F_M
        reference: VDI 2230-1:2015, R10/3
        note: The paper mentions a calculation for tightening beyond yield, but does not print it.
      - {formula: F_M, reference: "VDI 2230:1986, R10", via: "PCB (2019), 6.1.2"}
  F_Bp:
    title: Load on the bearing faces in service
    unit: kN
    above: 0
    cases:
      - when: dF_gain > 0
        formula: F_Mp + F_SAmax + dF_gain
        reference: VDI 2230:1986, R10, with the thermal gain of the 2015 edition
        via: PCB (2019), 6.1.2
      - {formula: F_Mp + F_SAmax, reference: "VDI 2230:1986, R10", via: "PCB (2019), 6.1.2"}
  p_Bmax:
    title: Pressure under the head in service
    formula: F_Bp / A_pmin
    unit: MPa
    above: 0
    reference: VDI 2230:1986, R10
    via: PCB (2019), 6.1.2
  tapped_strength:
    title: The tapped part's limiting pressure is known, or its tensile strength calls for it
    type: condition
    # No limiting pressure in table A9 is below 0.85 times the tensile strength.
    formula: given(tapped_material) or given(p_GM) or given(p_GMT) or (given(R_mM) and p_T > 0.85 * R_mM)

checks:
  R10.working:
    title: Pressure under the head in service
    require: p_Bmax <= p_GB
    reference: VDI 2230:1986, R10
    via: PCB (2019)
    remedy: Put a hardened washer under the head, or use a harder part or a narrower hole.
  R10.nut_working:
    title: Pressure under the nut in service
    when: joint == 'through'
    otherwise: There is no nut.
    require: p_Bn <= p_GBn
    reference: VDI 2230:1986, R10
    via: PCB (2019)
    remedy: Put a hardened washer under the nut, or use a flange nut or a harder part.
  R10.far_face:
    title: Pressure on a softer last part, should a nut bear on it
    when: not given(joint) and last(layers.p_GB) < p_GB
    otherwise: The kind of joint is stated, or the last part is no softer than the first.
    require: p_Bmax <= p_GBn
    reference: VDI 2230:1986, R10, for a nut that bears as the head does
    via: PCB (2019)
    remedy: "State 'joint: tapped' or 'joint: through'."
  R10.tapped:
    title: Pressure on the tapped part
    when: joint == 'tapped' and tapped_strength
    otherwise: No tapped part is described, or the pressure on it is well below its tensile strength.
    require: p_T <= p_GMB
    reference: VDI 2230-1:2015, R10/1 and R10/2
    remedy: Make the clamped part wider or thicker, put a hard washer on the tapped part, or lower the preload.

cautions:
  soft_tapped_part:
    # The lowest limiting pressure in table A9, that of cast aluminium.
    when: joint == 'tapped' and not (tapped_strength or given(R_mM)) and p_T > 200 MPa
    text: The clamped part bears on the tapped part harder than a soft metal endures; give tapped_material or p_GM.
    omits: pressure on the tapped part
    statement: The clamped part bears on the tapped part harder than a soft metal endures.
  kind_of_joint:
    when: not given(joint)
    text: "The joint is taken to be tapped. If it has a nut, give 'joint: through', so that its bearing face is checked."
    statement: The joint is taken to be tapped, so no nut's bearing face is checked.

figures:
  joint_diagram:
    kind: joint_diagram
    title: >-
      Joint diagram at the least and the greatest preload. A load that enters inside the parts, or off the axis, does
      not end on their line.
    values:
      bolt_resilience: delta_S
      plate_resilience: delta_P
      least_preload: F_Vmin
      greatest_preload: F_Mp
      thermal_gain: dF_gain
      bolt_load: F_SAmax
      plate_load: F_PAmax
      required_clamp_load: F_Kerf
      residual_clamp_load: F_KRmin
      greatest_bolt_load: F_Bp

examples:
  - title: Hydraulic piston
    source: PCB (2019), 6.1.2, R10
    inputs: {d_W: 17.23 mm, d_h: 13.5 mm, F_M: 56 kN, Phi: 0.035, F_Amax: 24.9 kN, plates: [{l: 42 mm, p_G: 700 MPa}]}
    expect: {p_Bmax: 632 MPa}
    checks: {R10.working: pass}
