step: E1
title: Loads and factors
text: The fitting factor multiplies every external load. Each factor of safety enters only its own margin.

take: [F_Qx, F_Qy, F_Qmax, M_tilt, t_min, t_max, F_faint, one_transverse_load,
  bolt_count, F_Qmax_total, M_Ymax_total, bolt_circle, F_Qshare]

inputs:
  F_A:
    title: Axial load
    unit: kN
    text: The limit load on one bolt, without any factor; tension is positive. Give 0 N if there is none. For the whole joint, give F_A_total and bolt_count.
    cases:
      - {when: shared_evenly, formula: F_A_total / bolt_count, reference: Statics}
  F_A_total:
    title: Axial load on the whole joint
    symbol: F_A,total
    unit: kN
    text: Tension is positive. Give 0 N if there is none.
  loading:
    title: Kind of loading
    choices: [static, alternating]
    text: With static, the case states that no load cycles often enough for fatigue.
  FOS_fit: {title: Fitting factor, min: 1, default: 1}
  FOS_y: {title: Factor of safety against yield, min: 1}
  FOS_u: {title: Factor of safety against rupture, min: 1}
  FOS_slip: {title: Factor of safety against slipping, min: 1}
  FOS_gap: {title: Factor of safety against gapping, min: 1}

quantities:
  shared_evenly:
    title: The loads are those on the whole joint
    type: condition
    formula: given(bolt_count) or given(F_A_total) or given(F_Qmax_total) or given(M_Ymax_total)
  F_Ad:
    title: Axial design load
    symbol: F_A,d
    formula: FOS_fit * F_A
    unit: kN
    reference: BAT 0.8.4
  F_Qd:
    title: Transverse design load
    symbol: F_Q,d
    formula: FOS_fit * F_Qmax
    unit: kN
    min: 0
    reference: BAT 0.8.4

cautions:
  fatigue:
    when: (F_A != 0 or F_Qmax > 0) and not (given(loading) and loading == 'static')
    text: "The margins are static. Verify a load that cycles with vdi2230, or state 'loading: static'."
    omits: fatigue
    statement: The margins are static, and do not cover a load that cycles.
  sealing:
    when: from_pressure(F_A) or from_pressure(F_A_total)
    text: The load comes from a pressure. A joint that does not gap may still leak; vdi2230 checks a seal's clamp load.
    omits: sealing against the pressure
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
    require: not (given(F_A) and shared_evenly)
    message: the case has a bolt count or a load on the whole joint, and also a load on one bolt
    remedy: >-
      For the whole joint, add _total to the name of each load. For loads on one bolt, from a pattern or from a solver's
      file, remove bolt_count and the loads that end in _total.

examples:
  - title: A right triangle
    inputs: {F_A: -2 kN, F_Qx: 3 kN, F_Qy: -4 kN, FOS_fit: 1.2}
    expect: {F_Ad: -2.4 kN, F_Qd: 6 kN}
