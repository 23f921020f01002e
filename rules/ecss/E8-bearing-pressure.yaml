step: E8
title: Bearing pressure
text: >
  The pressure on each bearing face against the proof stress of the part under it, after tightening and at the yield load
  in service, whichever is worse. A face counts only as far as the clamped parts reach; a countersunk head, with its
  projected area.

inputs:
  plates.R_p02T:
    title: Proof stress in service
    symbol: R_p0.2T,P
    unit: MPa
    above: 0
    text: Needed under a bearing face if the part is too hot for the catalogue's value, or the bolt has such a value.
    cases:
      - when: not given(plates.R_p02) and off_ambient and 293.15 K < T_P <= plates.T_listed
        formula: plates.k_hot * plates.R_p02
        reference: Hot strengths
      - when: not strengths_change and (given(plates.R_p02) or not off_ambient or T_P <= plates.T_high)
        default: plates.R_p02
  washer.R_p02T:
    title: Proof stress of the washer in service
    symbol: R_p0.2T,U
    unit: MPa
    above: 0
    text: Needed under a bearing face if the part is too hot for the catalogue's value, or the bolt has such a value.
    cases:
      - when: not given(washer.R_p02) and off_ambient and 293.15 K < T_P <= washer.T_listed
        formula: washer.k_hot * washer.R_p02
        reference: Hot strengths
      - when: not strengths_change and (given(washer.R_p02) or not off_ambient or T_P <= washer.T_high)
        default: washer.R_p02
  nut_washer.R_p02T:
    title: Proof stress of the nut's washer in service
    symbol: R_p0.2T,Un
    unit: MPa
    above: 0
    text: Needed under a bearing face if the part is too hot for the catalogue's value, or the bolt has such a value.
    cases:
      - when: not given(nut_washer.R_p02) and off_ambient and 293.15 K < T_P <= nut_washer.T_listed
        formula: nut_washer.k_hot * nut_washer.R_p02
        reference: Hot strengths
      - when: not strengths_change and (given(nut_washer.R_p02) or not off_ambient or T_P <= nut_washer.T_high)
        default: nut_washer.R_p02

quantities:
  parts_change:
    title: The parts' strengths at the service temperature apply
    type: condition
    formula: (thermal and not cold_end) or (off_ambient and T_P > smallest(layers.T_high))
  # Never false, like bolt_rated.
  parts_tough:
    title: The parts' toughness is accounted for
    type: condition
    formula: >
      not off_ambient or (T_P >= largest(layers.T_low) and (not tapped_face or T_P >= T_Mlow)) or toughness != ''
  F_Bp:
    title: Load on the bearing faces in service
    formula: max(F_Sy, F_Vmax, 0)
    unit: kN
    min: 0
    reference: Sams (2021), section 5.2
    note: Relief by compression is not counted on.

  A_pmin:
    title: Bearing area of the head
    unit: mm^2
    above: 0
    reference: Sams (2021), section 5.2
    cases:
      - {when: stud and given(washer), formula: "pi / 4 * (min(d_W, washer.d_o)**2 - max(washer.d_i, d_an)**2)"}
      - {when: given(washer), formula: "pi / 4 * (min(d_W, washer.d_o)**2 - washer.d_i**2)"}
      - {when: slot_at_head, formula: A_sh}
      - {when: stud, formula: "pi / 4 * (min(d_W, D_A)**2 - max(d_h, d_an)**2)"}
      - {formula: "pi / 4 * (min(d_W, D_A)**2 - d_h**2)"}
  MOS_head:
    title: Margin against yield under the head
    result: true
    reference: Sams (2021), section 5.2
    cases:
      - {when: parts_change, formula: "A_pmin / max(F_Mmax / first(layers.R_p02), F_Bp / first(layers.R_p02T)) - 1"}
      - {formula: "A_pmin * first(layers.R_p02) / max(F_Mmax, F_Bp) - 1"}

  A_pU:
    title: Bearing area of the head's washer
    unit: mm^2
    above: 0
    when: given(washer)
    reference: Sams (2021), section 5.2
    cases:
      - {when: slot_at_head, formula: A_sh, note: "Over a slot, the washer bears only as far as it spreads the load."}
      - when: given(washer.locking)
        formula: pi / 4 * (min(d_Wa, D_A)**2 - max(d_h, washer.d_i)**2)
        note: A locking washer bears only as far as it spreads the load.
      - formula: pi / 4 * (min(washer.d_o, D_A)**2 - max(d_h, washer.d_i)**2)
  MOS_washer:
    title: Margin against yield under the head's washer
    result: true
    when: given(washer)
    reference: Sams (2021), section 5.2
    cases:
      - {when: parts_change, formula: "A_pU / max(F_Mmax / first(plates.R_p02), F_Bp / first(plates.R_p02T)) - 1"}
      - {formula: "A_pU * first(plates.R_p02) / max(F_Mmax, F_Bp) - 1"}

  A_pn:
    title: Bearing area of the nut
    unit: mm^2
    above: 0
    when: joint == 'through' and nut_assessed
    reference: Sams (2021), section 5.2, applied to the nut's side
    cases:
      - {when: given(nut_washer), formula: "pi / 4 * (min(d_Wn, nut_washer.d_o)**2 - max(nut_washer.d_i, d_an)**2)"}
      - {when: slot_at_nut, formula: A_sn}
      - {formula: "pi / 4 * (min(d_Wn, D_A)**2 - max(d_h, d_an)**2)"}
  MOS_nut:
    title: Margin against yield under the nut
    result: true
    when: joint == 'through' and nut_assessed
    reference: Sams (2021), section 5.2, applied to the nut's side
    cases:
      - {when: parts_change, formula: "A_pn / max(F_Mmax / last(layers.R_p02), F_Bp / last(layers.R_p02T)) - 1"}
      - {formula: "A_pn * last(layers.R_p02) / max(F_Mmax, F_Bp) - 1"}

  A_pUn:
    title: Bearing area of the nut's washer
    unit: mm^2
    above: 0
    when: given(nut_washer)
    reference: Sams (2021), section 5.2, applied to the nut's side
    cases:
      - {when: slot_at_nut, formula: A_sn, note: "Over a slot, the washer bears only as far as it spreads the load."}
      - when: given(nut_washer.locking)
        formula: pi / 4 * (min(d_Wan, D_A)**2 - max(d_h, nut_washer.d_i)**2)
        note: A locking washer bears only as far as it spreads the load.
      - formula: pi / 4 * (min(nut_washer.d_o, D_A)**2 - max(d_h, nut_washer.d_i)**2)
  MOS_nut_washer:
    title: Margin against yield under the nut's washer
    result: true
    symbol: MOS_nut,washer
    when: given(nut_washer)
    reference: Sams (2021), section 5.2, applied to the nut's side
    cases:
      - {when: parts_change, formula: "A_pUn / max(F_Mmax / last(plates.R_p02), F_Bp / last(plates.R_p02T)) - 1"}
      - {formula: "A_pUn * last(plates.R_p02) / max(F_Mmax, F_Bp) - 1"}

checks:
  E8.head:
    title: No yield under the head
    when: parts_tough
    otherwise: The strengths are not known at this temperature.
    require: MOS_head >= 0
    utilisation: 1 / (MOS_head + 1)
    reference: Sams (2021), section 5.2
    remedy: Put a hard washer under the head, use a stronger part or a narrower hole, or lower the torque.
  E8.washer:
    title: No yield under the head's washer
    when: given(washer) and parts_tough
    otherwise: There is no washer.
    require: MOS_washer >= 0
    utilisation: 1 / (MOS_washer + 1)
    reference: Sams (2021), section 5.2
    remedy: Use a wider and thicker washer or a stronger part, or lower the torque.
  E8.nut:
    title: No yield under the nut
    when: joint == 'through' and nut_assessed and parts_tough
    otherwise: There is no nut, or nothing is known of it.
    require: MOS_nut >= 0
    utilisation: 1 / (MOS_nut + 1)
    reference: Sams (2021), section 5.2, applied to the nut's side
    remedy: Add a nut_washer, give d_Wn of a wider nut, use a stronger part, or lower the torque.
  E8.nut_washer:
    title: No yield under the nut's washer
    when: given(nut_washer) and parts_tough
    otherwise: There is no washer.
    require: MOS_nut_washer >= 0
    utilisation: 1 / (MOS_nut_washer + 1)
    reference: Sams (2021), section 5.2, applied to the nut's side
    remedy: Use a wider and thicker washer or a stronger part, or lower the torque.

cautions:
  hot_parts:
    when: >
      off_ambient and (sum(1 if T_P > plates.T_high and not given(plates.R_p02T)) > 0
      or (given(washer) and T_P > washer.T_high and not given(washer.R_p02T))
      or (given(nut_washer) and T_P > nut_washer.T_high and not given(nut_washer.R_p02T))
      or (T_P > T_Mhigh and ((given(R_p02M) and not given(R_p02MT)) or (given(tau_BM) and not given(tau_BMT)))))
    text: >-
      A part is hot enough to weaken, and has no strength for that temperature. Each plate and washer needs its R_p02T,
      and a tapped part R_p02MT and tau_BMT.
    omits: the weakening of hot parts
    statement: A part is hot enough to weaken, and has no strength for that temperature.
  thin_washer:
    when: >
      (MOS_washer >= 0 and (MOS_washer + 1) * pi / 4 * ((d_W + 1.6 * washer.l)**2 - max(d_h, washer.d_i)**2) < A_pU)
      or (MOS_nut_washer >= 0
      and (MOS_nut_washer + 1) * pi / 4 * ((d_Wn + 1.6 * nut_washer.l)**2 - max(d_h, nut_washer.d_i)**2) < A_pUn)
    text: >-
      A washer is taken to bear with its whole face. If it spreads the load only by 1.6 times its thickness, as in
      VDI 2230, the part under it yields.
    omits: bending of a thin washer
  weak_inside:
    when: >
      smallest(plates.R_p02) < first(plates.R_p02) and (joint == 'tapped' or smallest(plates.R_p02) < last(plates.R_p02))
      and max(F_Mmax, F_Bp) / A_pmin > smallest(plates.R_p02)
    text: An inner part is too weak for the pressure under the head. The method does not check inner parts.
    omits: pressure on an inner part
  hot_inside:
    when: >
      parts_change and smallest(plates.R_p02T) < first(plates.R_p02T)
      and (joint == 'tapped' or smallest(plates.R_p02T) < last(plates.R_p02T))
      and smallest(plates.R_p02T) < F_Bp / A_pmin <= smallest(plates.R_p02)
    text: At its service temperature, an inner part is too weak for the pressure under the head.
    omits: pressure on an inner part

examples:
  - title: A ring of 100 π mm² on a part of 200 MPa
    source: By hand
    inputs: {joint: tapped, d_W: 25 mm, d_h: 15 mm, D_A: 60 mm, plates: [{l: 20 mm, R_p02: 200 MPa}], F_Mmax: 60 kN, F_Bp: 70 kN}
    expect: {MOS_head: -0.1024}
    checks: {E8.head: fail, E8.nut: not_applicable}
