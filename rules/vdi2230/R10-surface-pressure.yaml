step: R10
title: Surface pressure
text: Above its limiting pressure a bearing face creeps, and the joint loses more preload than R4 allows for.

inputs:
  D_Ki:
    title: Inner diameter of the head's bearing face
    unit: mm
    above: 0
    text: Give it where a chamfer or the head's own face is wider than the hole.
    cases:
      - {when: stud and given(washer), default: "max(washer.d_i, d_an)", note: The chamfer of the stud's nut.}
      - {when: stud, default: "max(d_h, d_an)", note: The chamfer of the stud's nut.}
      - {when: given(washer), default: washer.d_i}
      - {default: d_h, note: A hole without a chamfer.}
  D_Kin:
    title: Inner diameter of the nut's bearing face
    unit: mm
    above: 0
    when: joint == 'through'
    reference: VDI 2230-1:2015, R10
    cases:
      - {when: given(nut_washer), formula: "max(nut_washer.d_i, d_an)"}
      - {when: given(washer), formula: "max(d_h, d_an)"}
      - {formula: "max(D_Ki, d_an)"}

quantities:
  F_MTab:
    title: Tabulated preload, at 90 % of the proof stress
    formula: A_0 * 0.9 * R_p02min / sqrt(1 + 3 * (k_G * A_0 / W_Ppl)**2)
    unit: kN
    above: 0
    reference: VDI 2230-1:2015, R7/2, as for table A1
  F_Mp:
    title: Preload on the bearing faces
    unit: kN
    above: 0
    cases:
      - when: beyond_yield
        formula: max(1.4 * F_MTab, F_Mzul)
        reference: VDI 2230-1:2015, R10/3
        note: A bolt is stronger than its minimum, so yield control gives up to 1.4 times the tabulated preload.
      - {formula: F_Mzul, reference: "VDI 2230-1:2015, R10/1"}
  F_Bp:
    title: Load on the bearing faces in service
    unit: kN
    reference: VDI 2230-1:2015, R10/2
    cases:
      - when: dF_gain > 0
        formula: F_Mp - F_Z + F_SAmax + dF_gain
        unconfirmed: No source confirms the thermal term.
      - formula: F_Mp - F_Z + F_SAmax

  A_pmin:
    title: Bearing area of the head
    unit: mm^2
    above: 0
    reference: VDI 2230-1:2015, R10
    cases:
      - {when: given(washer), formula: "pi / 4 * (min(d_W, washer.d_o)**2 - D_Ki**2)"}
      - {when: slot_at_head, formula: A_sh}
      - {formula: pi / 4 * (d_W**2 - D_Ki**2)}
  p_G:
    title: Limiting surface pressure under the head
    formula: first(layers.p_G)
    unit: MPa
    above: 0
    reference: The first layer
  p_GB:
    title: Limiting surface pressure under the head in service
    unit: MPa
    above: 0
    reference: The first layer
    cases:
      - {when: given(p_G), formula: p_G}
      - {formula: first(layers.p_GB)}
  p_Mmax:
    title: Pressure under the head at assembly
    formula: F_Mp / A_pmin
    unit: MPa
    above: 0
    reference: VDI 2230-1:2015, R10/1
  p_Bmax:
    title: Pressure under the head in service
    formula: F_Bp / A_pmin
    unit: MPa
    reference: VDI 2230-1:2015, R10/2
  S_P:
    title: Safety against surface pressure under the head
    formula: 1 / max(p_Mmax / p_G, p_Bmax / p_GB)
    reference: VDI 2230-1:2015, R10/4

  A_pn:
    title: Bearing area of the nut
    unit: mm^2
    above: 0
    reference: VDI 2230-1:2015, R10
    cases:
      - {when: given(nut_washer), formula: "pi / 4 * (min(d_Wn, nut_washer.d_o)**2 - D_Kin**2)"}
      - {when: slot_at_nut, formula: A_sn}
      - {formula: pi / 4 * (d_Wn**2 - D_Kin**2)}
  p_Gn:
    title: Limiting surface pressure under the nut
    formula: last(layers.p_G)
    unit: MPa
    above: 0
    reference: The last layer
  p_GBn:
    title: Limiting surface pressure under the nut in service
    unit: MPa
    above: 0
    reference: The last layer
    cases:
      - {when: given(p_Gn), formula: p_Gn}
      - {formula: last(layers.p_GB)}
  p_Mn:
    title: Pressure under the nut at assembly
    formula: F_Mp / A_pn
    unit: MPa
    above: 0
    reference: VDI 2230-1:2015, R10/1
  p_Bn:
    title: Pressure under the nut in service
    formula: F_Bp / A_pn
    unit: MPa
    reference: VDI 2230-1:2015, R10/2

  d_Wa:
    title: Outer bearing diameter under the head's washer
    unit: mm
    above: 0
    reference: VDI 2230-1:2015, R10
    cases:
      - when: given(washer.locking) and washer.locking != 'wedge'
        formula: min(d_W, washer.d_o)
        unconfirmed: A washer that is split, toothed or dished is taken to spread no load.
      - formula: min(d_W + 1.6 * washer.l, washer.d_o)
        note: Limited to the washer's own diameter.
        unconfirmed: The spread of 1.6 times the thickness has one source.
  p_U:
    title: Pressure under the head's washer, at assembly or in service
    unit: MPa
    above: 0
    reference: VDI 2230-1:2015, R10/1 and R10/2
    cases:
      - {when: slot_at_head, formula: "max(F_Mp, F_Bp) / A_sh"}
      - formula: max(F_Mp, F_Bp) / (pi / 4 * (d_Wa**2 - max(d_h, washer.d_i)**2))
  d_Wan:
    title: Outer bearing diameter under the nut's washer
    unit: mm
    above: 0
    reference: VDI 2230-1:2015, R10
    cases:
      - when: given(nut_washer.locking) and nut_washer.locking != 'wedge'
        formula: min(d_Wn, nut_washer.d_o)
        unconfirmed: A washer that is split, toothed or dished is taken to spread no load.
      - formula: min(d_Wn + 1.6 * nut_washer.l, nut_washer.d_o)
        note: Limited to the washer's own diameter.
        unconfirmed: The spread of 1.6 times the thickness has one source.
  p_Un:
    title: Pressure under the nut's washer, at assembly or in service
    unit: MPa
    above: 0
    reference: VDI 2230-1:2015, R10/1 and R10/2
    cases:
      - {when: slot_at_nut, formula: "max(F_Mp, F_Bp) / A_sn"}
      - formula: max(F_Mp, F_Bp) / (pi / 4 * (d_Wan**2 - max(d_h, nut_washer.d_i)**2))

  d_a:
    title: Inner diameter of a socket head's own bearing face
    unit: mm
    when: standard == 'ISO 4762'
    lookup: {table: socket_screws, column: d_a, where: {d: d}}
    reference: ISO 4762

checks:
  R10.assembly:
    title: Pressure under the head at assembly
    require: p_Mmax <= p_G
    reference: VDI 2230-1:2015, R10/1
    remedy: Put a hardened washer under the head, use a harder part or a narrower hole, or lower the torque or the utilisation nu.
  R10.working:
    title: Pressure under the head in service
    require: p_Bmax <= p_GB
    reference: VDI 2230-1:2015, R10/2
    remedy: Put a hardened washer under the head, use a harder part or a narrower hole, or lower the torque or the utilisation nu.
  R10.washer:
    title: Pressure under the head's washer
    when: given(washer)
    otherwise: There is no washer.
    require: p_U <= first(plates.p_GB)
    reference: VDI 2230-1:2015, R10/1 and R10/2
    remedy: Use a thicker and wider washer or a harder part, or lower the torque or the utilisation nu.
  R10.nut_assembly:
    title: Pressure under the nut at assembly
    when: joint == 'through'
    otherwise: There is no nut.
    require: p_Mn <= p_Gn
    reference: VDI 2230-1:2015, R10/1
    remedy: Put a hardened washer under the nut, use a flange nut or a harder part, or lower the torque or the utilisation nu.
  R10.nut_working:
    title: Pressure under the nut in service
    when: joint == 'through'
    otherwise: There is no nut.
    require: p_Bn <= p_GBn
    reference: VDI 2230-1:2015, R10/2
    remedy: Put a hardened washer under the nut, use a flange nut or a harder part, or lower the torque or the utilisation nu.
  R10.nut_washer:
    title: Pressure under the nut's washer
    when: given(nut_washer)
    otherwise: There is no washer.
    require: p_Un <= last(plates.p_GB)
    reference: VDI 2230-1:2015, R10/1 and R10/2
    remedy: Use a thicker and wider washer or a harder part, or lower the torque or the utilisation nu.

cautions:
  embedding_credit:
    when: >
      p_Bmax <= p_GB < p_Bmax * (1 + F_Z / F_Bp)
      or (joint == 'through' and p_Bn <= p_GBn < p_Bn * (1 + F_Z / F_Bp))
      or (given(washer) and p_U <= first(plates.p_GB) < p_U * (F_Bp + F_Z) / max(F_Mp, F_Bp))
      or (given(nut_washer) and p_Un <= last(plates.p_GB) < p_Un * (F_Bp + F_Z) / max(F_Mp, F_Bp))
      or (soft_inside and k_p <= 1 < k_p * (F_Bp + F_Z) / max(F_Mp, F_Bp))
      or (narrow and p_H <= smallest(plates.p_GB) < p_H * (F_Bp + F_Z) / max(F_Mp, F_Bp))
      or (joint == 'tapped' and p_T <= p_GMB < p_T * (F_Bp + F_Z) / max(F_Mp, F_Bp))
    text: >-
      A surface pressure in service passes only because R10/2 deducts the preload lost to embedding. If the faces settle
      less than assumed, or the load comes first, it exceeds its limit.
  head_face:
    when: not given(D_Ki) and max(F_Mp, F_Bp) / (pi / 4 * (d_W**2 - d_a**2)) > p_G >= max(p_Mmax, p_Bmax)
    text: >-
      The head is taken to bear from the hole outwards, as in example B1. With the largest fillet that ISO 4762 allows,
      the pressure exceeds its limit; give D_Ki to count it.
    statement: >-
      The head is taken to bear from the hole outwards, as in example B1. With the largest fillet that ISO 4762 allows,
      the pressure exceeds its limit.

constraints:
  head_bears:
    require: D_Ki < d_W or not given(D_Ki)
    message: the head's bearing face has no area
    remedy: Check D_Ki and d_W.
  face_outside_hole:
    require: D_Ki >= d_h or given(washer)
    message: the head's bearing face starts inside the hole
    remedy: Check D_Ki and d_h.
  face_outside_washer_hole:
    require: D_Ki >= washer.d_i
    message: the head's bearing face starts inside the washer's hole
    remedy: Check D_Ki.
  nut_bears:
    require: D_Kin < d_Wn or not (given(D_Kin) or given(D_Ki) or given(nut_washer))
    message: the nut's bearing face has no area
    remedy: Check D_Kin and d_Wn.
  nut_face_outside_hole:
    require: D_Kin >= d_h or given(nut_washer) or not given(D_Kin)
    message: the nut's bearing face starts inside the hole
    remedy: Check D_Kin and d_h.

examples:
  - title: Blind flange, which the thesis calls verified
    source: Apeland (2018), appendix C-2a
    inputs: {d_W: 23.17 mm, d_h: 17.5 mm, F_Mzul: 142.4 kN, plates: [{l: 30 mm, material: S355J0}]}
    expect: {A_pmin: 181.1 mm^2, p_Mmax: 786.3 MPa}
    checks: {R10.assembly: fail}
