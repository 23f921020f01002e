step: R0
title: Loads, first estimate and limiting size
text: >
  The loads on this one bolt, the diameter that table A7 suggests for them, and whether the interface is small enough
  for the method, which assumes that it stays plane.
text_with: [d_est]

inputs:
  F_Amax:
    title: Greatest axial working load
    unit: kN
    text: On one bolt; tension is positive. Give 0 N if there is none. For the whole joint, give F_Amax_total and bolt_count.
    cases:
      - {when: shared_evenly, formula: F_Amax_total / bolt_count, reference: Statics}
  F_Amin:
    title: Least axial working load
    unit: kN
    text: "Give it, or 'loading: static', or in a pattern the two loads of a cycle under 'fatigue'."
    cases:
      - {when: shared_evenly, formula: F_Amin_total / bolt_count, reference: Statics}
      - {when: given(loading) and loading == 'static', formula: F_Amax, reference: Static loading}
  loading:
    title: Kind of loading
    choices: [static, alternating]
    text: With static, F_Amin and M_Bmin need not be given.
  M_Bmax:
    title: Working moment with the greatest load
    unit: N*m
    default: 0 N*m
    text: Positive where it opens the edge on the load's side. Give a moment here or through a, not both.
  M_Bmin:
    title: Working moment with the least load
    unit: N*m
    text: "Give it, or 'loading: static'."
    cases:
      - {when: given(loading) and loading == 'static', formula: M_Bmax, reference: Static loading}
      - {when: M_Bmax == 0, default: 0 N*m}
  F_Qx: {title: Transverse load along x, unit: kN, default: 0 N}
  F_Qy: {title: Transverse load along y, unit: kN, default: 0 N}
  F_Qmax:
    title: Greatest transverse load
    unit: kN
    min: 0
    text: The size of the resultant. Signed components go in F_Qx and F_Qy.
    cases:
      - {when: shared_evenly, formula: F_Qshare, reference: Statics}
      - {when: given(F_Qx) or given(F_Qy), formula: sqrt(F_Qx**2 + F_Qy**2), reference: Resultant}
      - {default: 0 N}
  M_Ymax: {title: Greatest torque about the bolt's axis, unit: N*m, min: 0, default: 0 N*m}
  F_faint: {title: Load on a bolt from the weakest column of a pattern's loads, unit: N, min: 0, text: A pattern sets it.}
  M_tilt: {title: Moment that tilts the pattern, unit: N*m, min: 0, default: 0 N*m, text: A pattern sets it.}
  t_min: {title: Least distance between two bolts, unit: mm, above: 0, text: A pattern sets it.}
  t_max: {title: Greatest distance of a bolt from its nearest neighbour, unit: mm, above: 0, text: A pattern sets it.}
  a:
    title: Distance of the load from the axis of symmetry
    needs_source: true
    unit: mm
    min: 0
    text: The axis is that of the laterally symmetrical deformation body. Give 0 mm for a concentric load.
    cases:
      - {when: bending or not (given(s_sym) or given(u) or given(I_BT)), default: 0 mm}
  s_sym:
    title: Distance of the bolt from the axis of symmetry
    unit: mm
    default: 0 mm
    text: Positive on the load's side.
  c_T:
    title: Width of the interface
    unit: mm
    above: 0
    text: In the plane of the bolt's axis and the load.
  e:
    title: Distance of the bolt from the edge at risk of opening
    unit: mm
    above: 0
  h_min:
    title: Thickness of the thinner part at the interface
    unit: mm
    above: 0
    default: smallest(plates.l)
    text: Give it where the thinnest of the plates is only a shim.

quantities:
  bending:
    title: A working moment acts
    type: condition
    formula: M_Bmax != 0 or M_Bmin != 0
  eccentric:
    title: The clamping or the loading is eccentric
    type: condition
    formula: a != 0 or s_sym != 0 or bending
  alternating:
    title: The load alternates
    type: condition
    formula: F_Amax != F_Amin or M_Bmax != M_Bmin
  transverse:
    title: Friction has a load to carry
    type: condition
    formula: F_Qmax > 0 or M_Ymax > 0

  mainly_transverse:
    title: The clamp load that friction grip needs exceeds the axial load
    type: condition
    formula: F_Qmax > 0 and F_Amax < F_Qmax / mu_Tmin
  i_A:
    title: Step of the load in table A7
    reference: VDI 2230-1:2015, table A7
    cases:
      - when: mainly_transverse
        lookup: {table: load_steps, column: step, where: {load: F_Qmax}}
      - lookup: {table: load_steps, column: step, where: {load: F_Amax}}
  i_B:
    title: Steps added for the kind of load
    reference: VDI 2230-1:2015, table A7
    cases:
      - {when: mainly_transverse, formula: 4}
      - {when: alternating and eccentric, formula: 2}
      - {when: alternating or eccentric, formula: 1}
      - {formula: 0}
  i_C:
    title: Steps added for the tightening method
    reference: VDI 2230-1:2015, table A7
    cases:
      - {when: beyond_yield, formula: 0, unconfirmed: No source was found for this entry of the table.}
      - {when: given(tightening) and tightening == 'impact', formula: 2}
      - {formula: 1, note: As for a torque wrench.}
  d_est:
    title: First estimate of the diameter
    unit: mm
    optional: true
    lookup: {table: first_diameter, column: d, where: {grade: grade, step: i_A + i_B + i_C}}
    reference: VDI 2230-1:2015, table A7
    note: A guide only; no check uses it.
  G:
    title: Limiting size of the interface
    unit: mm
    above: 0
    reference: VDI 2230-1:2015, R0
    cases:
      - {when: joint == 'through', formula: d_W + h_min}
      - {formula: 1.5 * d_W, note: The guideline allows 1.5 to 2 times the diameter; the smaller is taken.}
  e_max:
    title: Distance of the bolt from the farthest edge at risk of opening
    unit: mm
    above: 0
    reference: Geometry
    cases:
      - {when: "min(M_Ko, M_Ku) < 0", formula: "max(e, c_T - e)", note: A moment opens the opposite edge.}
      - {formula: e}

checks:
  R0.width:
    title: The interface is within the limiting size
    when: eccentric
    otherwise: The clamping and the loading are concentric.
    require: c_T <= G
    reference: VDI 2230-1:2015, R0/1
    remedy: Narrow or relieve the interface, use a larger head, or verify the joint by FE analysis.
  R0.edge:
    title: The opening edge is near enough to the bolt
    when: eccentric
    otherwise: The clamping and the loading are concentric.
    require: e_max <= G / 2
    reference: VDI 2230-1:2015, R0
    via: Apeland (2018), appendix C-2a
    remedy: Move the bolt towards the edge at risk of opening, or verify the joint by FE analysis.

cautions:
  size:
    when: d < 4 mm or d > 39 mm
    text: The bolt is outside M4 to M39, the range that the guideline covers.
  class:
    when: R_m < 800 MPa or bolt_kind != 'steel' or (given(R_p02min) and not given(grade))
    text: The guideline is written for steel bolts of classes 8.8 to 12.9; for this bolt it holds by analogy only.
  centred_bolt:
    when: eccentric and not given(s_sym)
    text: The load is eccentric, and the bolt is taken to stand on the axis of symmetry; give s_sym.
    statement: The load is eccentric, and the bolt is taken to stand on the axis of symmetry.
  no_amplitude:
    when: loading == 'alternating' and not alternating and not transverse
    text: The loading is called alternating, but F_Amin equals F_Amax, so fatigue is not assessed.
  prying:
    when: M_tilt > 0 and a == 0 and not bending
    text: >-
      A moment tilts the pattern, and each bolt's share is taken to act on its axis. A flange that bends levers the bolt
      and adds to its load; give the lever arm a, or verify the joint by FE analysis.
    omits: prying under the pattern's moments
    statement: >-
      A moment tilts the pattern, and each bolt's share is taken to act on its axis. A flange that bends levers the bolt
      and adds to its load, which is not counted.
  moment_twice:
    when: bending and a != 0
    text: Both a lever arm and a working moment are given; their moments are added.

constraints:
  load_order:
    require: F_Amin <= F_Amax
    message: the least load is above the greatest
    remedy: Swap them; compression is negative.
  static_load:
    require: loading != 'static' or (F_Amin == F_Amax and M_Bmin == M_Bmax)
    message: the loading is called static, but the least and the greatest load differ
    remedy: Remove 'loading'.
  one_transverse_load:
    require: F_Qmax >= sqrt(F_Qx**2 + F_Qy**2)
    message: the transverse load is less than the resultant of its components
    remedy: Give either F_Qmax, or F_Qx and F_Qy.
  bolt_within_interface:
    require: e < c_T
    message: the bolt lies outside the interface
    remedy: Check e and c_T.
