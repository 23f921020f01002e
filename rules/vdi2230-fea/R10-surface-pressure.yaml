step: R10
title: Surface pressure
text: A further assessment. Above its limiting pressure a bearing face creeps, and the joint loses preload.

take:
  [F_MTab, F_Mp, F_Bp, A_pmin, p_G, p_GB, p_GBn, p_T, p_Mmax, p_Bmax, A_pn, p_Gn, p_Mn, p_Bn, d_Wa, p_U,
   d_Wan, p_Un, d_a, layers.D_pt, layers.D_pb, layers.p_t, layers.p_b, k_p, soft_inside, narrow, p_H,
   R10.washer, R10.nut_washer, head_face, embedding_credit]

quantities:
  pressure:
    title: Surface pressure is assessed
    type: condition
    formula: >
      given(p_G) or given(p_Gn) or given(A_pmin) or given(A_pn) or given(washer) or given(nut_washer)
      or given(p_GM) or given(p_GMT)
      or (given(plates) and sum(1 if given(plates.material) or given(plates.p_G) or given(plates.p_GT)) > 0)
  S_P:
    title: Safety against surface pressure under the head
    when: pressure
    formula: p_GB / max(p_Mmax, p_Bmax)
    reference: VDI 2230-1:2015, R10/4
  D_pM:
    title: Diameter to which the head's load has spread at the tapped part
    unit: mm
    above: 0
    reference: VDI 2230-1:2015, R10, with the clamped parts as a washer
    unconfirmed: The spread of 1.6 times the thickness has one source.
    cases:
      - {when: given(D_A), formula: "min(last(layers.D_pt) + 1.6 * last(layers.l), D_A)"}
      - {formula: last(layers.D_pt) + 1.6 * last(layers.l), note: The clamped parts are taken to be wider.}
  tapped_strength:
    title: The tapped part's limiting pressure is known, or its tensile strength calls for it
    type: condition
    # No limiting pressure in table A9 is below 0.85 times the tensile strength.
    formula: given(tapped_material) or given(p_GM) or given(p_GMT) or (given(R_mM) and p_T > 0.85 * R_mM)

checks:
  R10.head:
    title: Pressure under the head
    when: pressure
    otherwise: No limiting pressure is given.
    require: max(p_Mmax, p_Bmax) <= p_GB
    reference: VDI 2230-1:2015, R10/1 and R10/2
    remedy: Put a hardened washer under the head, use a harder part or a narrower hole, or lower the torque or the utilisation nu.
  R10.nut:
    title: Pressure under the nut
    when: pressure and (given(p_Gn) or given(A_pn) or joint == 'through')
    otherwise: No nut is described.
    require: max(p_Mn, p_Bn) <= p_GBn
    reference: VDI 2230-1:2015, R10/1 and R10/2
    remedy: Put a hardened washer under the nut, use a flange nut or a harder part, or lower the torque or the utilisation nu.
  R10.inner:
    title: Pressure on a soft part under a harder one
    when: pressure and given(plates) and soft_inside
    otherwise: No such part is described.
    require: k_p <= 1
    reference: VDI 2230-1:2015, R10/1 and R10/2
    remedy: Make the harder part thicker or the soft one wider, or lower the torque or the utilisation nu.
  R10.narrow:
    title: Pressure on the end of narrow parts
    when: pressure and narrow
    otherwise: No such part is described.
    require: p_H <= smallest(plates.p_GB)
    reference: VDI 2230-1:2015, R10/1 and R10/2
    remedy: Use a wider or harder sleeve, or lower the torque or the utilisation nu.
  R10.tapped:
    title: Pressure on the tapped part
    when: pressure and (given(plates) or given(p_GM)) and joint == 'tapped' and tapped_strength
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

examples:
  - title: Helium vessel
    source: Apeland (2018), appendix F, R10
    inputs: {d_W: 8.74 mm, d_h: 6.9 mm, F_Mzul: 8.73 kN, p_G: 1340 MPa}
    expect: {A_pmin: 22.6 mm^2, p_Mmax: 386.3 MPa}
