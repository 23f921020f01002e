step: R10
title: Slotted and oversize holes
text: The bolt is taken to stand in the middle of the slot, where the least area is left.

inputs:
  slot_length:
    title: Overall length of the slot
    symbol: l_slot
    unit: mm
    above: 0
    text: From end to end. Its width is d_h. Leave it out for a round hole.
  slot_side:
    title: Side on which the part is slotted
    choices: {head: under the head, nut: under the nut, both: under head and nut}
    default: both

quantities:
  slot_at_head:
    title: The part under the head is slotted
    type: condition
    formula: given(slot_length) and slot_side != 'nut'
  slot_at_nut:
    title: The part under the nut is slotted
    type: condition
    formula: given(slot_length) and joint == 'through' and slot_side != 'head'
  A_slot:
    title: Area that the slot takes beyond a round hole
    formula: d_h * (slot_length - d_h)
    unit: mm^2
    min: 0
    reference: Geometry
  D_sh:
    title: Diameter on which the slotted part bears, under the head
    unit: mm
    above: 0
    reference: VDI 2230-1:2015, R10
    cases:
      - {when: given(washer), formula: "min(d_Wa, D_A)"}
      - {formula: "min(d_W, D_A)"}
  A_fh:
    title: Area beside the slot, under the head
    formula: max(pi / 4 * (D_sh**2 - d_h**2) - A_slot, D_sh**2 / 2 * acos(d_h / D_sh) - d_h / 2 * sqrt(D_sh**2 - d_h**2))
    unit: mm^2
    above: 0
    reference: Geometry
    note: A ring less the slot, or two segments where the slot cuts through the ring.
  A_sh:
    title: Bearing area on the slotted part, under the head
    unit: mm^2
    above: 0
    reference: Geometry
    cases:
      - {when: given(washer), formula: "A_fh - pi / 4 * (max(washer.d_i, d_h)**2 - d_h**2)"}
      - {formula: A_fh - pi / 4 * (D_Ki**2 - d_h**2)}
  D_sn:
    title: Diameter on which the slotted part bears, under the nut
    unit: mm
    above: 0
    reference: VDI 2230-1:2015, R10
    cases:
      - {when: given(nut_washer), formula: "min(d_Wan, D_A)"}
      - {formula: "min(d_Wn, D_A)"}
  A_fn:
    title: Area beside the slot, under the nut
    formula: max(pi / 4 * (D_sn**2 - d_h**2) - A_slot, D_sn**2 / 2 * acos(d_h / D_sn) - d_h / 2 * sqrt(D_sn**2 - d_h**2))
    unit: mm^2
    above: 0
    reference: Geometry
    note: A ring less the slot, or two segments where the slot cuts through the ring.
  A_sn:
    title: Bearing area on the slotted part, under the nut
    unit: mm^2
    above: 0
    reference: Geometry
    cases:
      - {when: given(nut_washer), formula: "A_fn - pi / 4 * (max(nut_washer.d_i, d_h)**2 - d_h**2)"}
      - {formula: A_fn - pi / 4 * (D_Kin**2 - d_h**2)}
  k_hole:
    title: Area around a round hole over that beside the slot
    reference: Geometry, at the bearing face that loses most
    cases:
      - when: slot_at_head and slot_at_nut
        formula: pi / 4 * max((D_sh**2 - d_h**2) / A_fh, (D_sn**2 - d_h**2) / A_fn)
      - {when: slot_at_head, formula: pi / 4 * (D_sh**2 - d_h**2) / A_fh}
      - {formula: pi / 4 * (D_sn**2 - d_h**2) / A_fn}
  A_sT:
    title: Area beside the slot, on the tapped part
    formula: max(pi / 4 * (D_sT**2 - d_h**2) - A_slot, D_sT**2 / 2 * acos(d_h / D_sT) - d_h / 2 * sqrt(D_sT**2 - d_h**2))
    unit: mm^2
    above: 0
    reference: Geometry

cautions:
  bare_slot:
    when: (slot_at_head and not given(washer)) or (slot_at_nut and not given(nut_washer))
    text: >-
      A head or nut bears on the edges of a slot, without a washer. It can dig in or tilt; add a thick washer, or say with
      slot_side that this part has a round hole.
    omits: tilting and digging in of a head or nut on the slot
    statement: A head or nut bears on the edges of a slot, without a washer. It can dig in or tilt.
  bridged_slot:
    when: (slot_at_head and given(washer)) or (slot_at_nut and given(nut_washer))
    text: The washer bridges the slot. A thin or soft one dishes into it, and preload is lost; use a thick, hardened one.
    omits: bending of the washer over the slot
    statement: The washer bridges the slot. A thin or soft one dishes into it, and preload is lost.
  open_slot:
    when: (slot_at_head and slot_length > washer.d_o) or (slot_at_nut and slot_length > nut_washer.d_o)
    text: The slot is longer than its washer is wide, so the washer rests on two sides only and leaves the slot open.
  # A medium hole is at most 1.15 d from M3 up, and its washer overhangs by far less.
  oversize_hole:
    when: >
      d_h > 1.15 * d and not given(slot_length)
      and (d_h - washer.d_i >= washer.l or d_h - nut_washer.d_i >= nut_washer.l)
    text: A washer overhangs the oversize hole by half its thickness or more, and can dish into it; use a thicker one.
    omits: bending of the washer over the hole
    statement: A washer overhangs the oversize hole by half its thickness or more, and can dish into it.

constraints:
  slot_is_long:
    require: slot_length >= d_h
    message: the slot is shorter than it is wide
    remedy: Give its length from end to end, and its width as d_h.
  side_of_a_slot:
    require: not given(slot_side) or given(slot_length)
    message: there is no slot
    remedy: Give slot_length, or remove slot_side.
  slot_under_a_nut:
    require: slot_side != 'nut' or joint == 'through'
    message: a tapped joint has no part under a nut
    remedy: Remove slot_side.

examples:
  - title: A slot that cuts through a face of twice its width leaves two segments of 120°
    source: By hand
    inputs: {joint: tapped, d_W: 20 mm, d_h: 10 mm, D_A: 60 mm, slot_length: 40 mm}
    expect: {A_pmin: 122.84 mm^2}
