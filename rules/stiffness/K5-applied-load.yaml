step: K5
title: Applied load
text: >
  The service load on one bolt, and its share of the force that compresses a seal. The seal is a linear spring whose
  stiffness comes from a test on a short piece.

take: [M_tilt, t_min, t_max, F_faint,
  bolt_count, F_Qmax_total, M_Ymax_total, bolt_circle, F_Qshare,
  interface, interface_state, mu_Tlow, mu_Thigh, outside_named_interface]

inputs:
  F_p:
    title: Service load on one bolt
    unit: kN
    text: Tension is positive; include what prying adds. Give 0 N if there is none. For the whole joint, give F_p_total and bolt_count.
    cases:
      - {when: shared_evenly, formula: F_p_total / bolt_count, reference: Statics}
  F_p_total:
    title: Axial load on the whole joint
    symbol: F_p,total
    unit: kN
    text: Tension is positive. Give 0 N if there is none.
  loading:
    title: Kind of loading
    choices: [static, alternating]
    text: With static, the case states that no load cycles often enough for fatigue.
  F_t: {title: Force on the seal's test piece, unit: kN, above: 0}
  d_t: {title: Deflection of the test piece, unit: mm, above: 0, needs_source: true}
  L_t: {title: Length of the test piece, unit: mm, above: 0}
  delta_seal: {title: Greatest compression of the seal, unit: mm, min: 0, needs_source: true}
  R_w: {title: Mean radius of the seal, unit: mm, min: 0, text: Give 0 mm in a row that has no seal.}
  N_b:
    title: Number of bolts that compress the seal
    type: integer
    min: 1
    cases:
      - {when: shared_evenly, formula: bolt_count, reference: The bolts that share the load}
  K_t:
    title: Stiffness of the seal per unit of length
    formula: F_t / (d_t * L_t)
    unit: kN/mm^2
    above: 0
    reference: ATLAS note, VI
  F_w:
    title: Seal load on one bolt
    unit: kN
    min: 0
    reference: ATLAS note, VI
    cases:
      - {when: given(R_w) and R_w == 0, formula: 0 N, note: This joint has no seal.}
      - {when: sealed, formula: 2 * pi * R_w * K_t * delta_seal / N_b}
      - {default: 0 N, note: There is no seal.}

quantities:
  shared_evenly:
    title: The loads are those on the whole joint
    type: condition
    formula: given(bolt_count) or given(F_p_total) or given(F_Qmax_total) or given(M_Ymax_total)
  # Any one of the seal's inputs asks for all the others.
  sealed:
    title: The bolts compress a seal
    type: condition
    formula: given(R_w) or given(delta_seal) or given(K_t) or given(F_t) or given(d_t) or given(L_t)
  W_e:
    title: Effective applied load
    formula: F_w + F_p
    unit: kN
    reference: ATLAS note, VI
  W_emax:
    title: Greatest load that opens the joint
    symbol: W_e,max
    formula: max(W_e, F_w)
    unit: kN
    min: 0
    reference: ATLAS note, VI, with and without the service load
    note: The seal pushes before the service load acts, so compression is not counted on.

cautions:
  fatigue:
    when: (F_p != 0 or transverse) and not (given(loading) and loading == 'static')
    text: "The method is static. Verify a load that cycles with vdi2230, or state 'loading: static'."
    omits: fatigue
    statement: The method is static, and does not cover a load that cycles.
  sealing:
    when: (from_pressure(F_p) or from_pressure(F_p_total)) and F_w == 0
    text: The load comes from a pressure, but there is no seal load. Parts that do not separate may still leak; give F_w.
    omits: sealing against the pressure
    statement: The load comes from a pressure, but there is no seal load. Parts that do not separate may still leak.
  prying:
    when: M_tilt > 0
    text: >-
      A moment tilts the pattern, and each bolt's share is taken to act on its axis. A flange that bends levers the bolt
      and adds to its load; verify the joint with vdi2230 or by FE analysis.
    omits: prying under the pattern's moments
    statement: >
      A moment tilts the pattern, and each bolt's share is taken to act on its axis. A flange that bends levers the
      bolt and adds to its load, which is not counted.

constraints:
  axial_load_once:
    require: not (given(F_p) and shared_evenly)
    message: the case has a bolt count or a load on the whole joint, and also a load on one bolt
    remedy: >-
      For the whole joint, add _total to the name of each load. For loads on one bolt, from a pattern or from a solver's
      file, remove bolt_count and the loads that end in _total.
  one_count:
    require: N_b == bolt_count
    message: the seal and the loads are shared by different numbers of bolts
    remedy: Leave N_b out.

examples:
  - title: Outer bolts, new seal
    source: ATLAS note, VII
    inputs: {F_t: 10 kN, d_t: 400 um, L_t: 50 mm, delta_seal: 0.4 mm, R_w: 2197 mm, N_b: 208, F_p: 30 kN}
    expect: {K_t: 0.5 kN/mm^2, F_w: 13.3 kN, W_e: 43.3 kN}
