step: S10
title: Prying
text: >
  While the interface is closed, the bolt load rises along a flat straight line. Once it opens, the parts lever on the
  bolt and the curve bends upwards. The run that counts is the highest whose preload does not exceed the least preload
  by more than the tolerance of S8. If it lies above the least preload, its result is scaled down.

inputs:
  prying:
    title: Point of the prying table
    varies_alone: false  # the points of one run
    type: list
    optional: true
    text: A list, or a CSV file, of F_V, F_A and F_S. Each run starts at F_A = 0 and rises in small steps.
  prying.F_V: {title: Preload of the run, symbol: F_V, unit: kN, min: 0, text: The same number in all points of a run.}
  prying.F_A: {title: Working load, symbol: F_A, unit: kN, min: 0}
  prying.F_S: {title: Bolt load, symbol: F_S, unit: kN, min: 0}
  tol_lin:
    title: Departure from the line that counts as prying, as a share of the working load
    symbol: ε_lin
    unit: "%"
    above: 0
    max: 5 %
    default: 1 %
  S_Lreq: {title: Required safety against prying, symbol: "S_L,req", min: 1, default: 1, needs_source: false}

quantities:
  prying_assessed:
    title: Prying is assessed
    type: condition
    formula: given(prying) or given(S_Lreq) or given(tol_lin) or given(F_Alim)
  F_Vp:
    title: Preload of the run that counts
    formula: largest(prying.F_V if prying.F_V <= (1 + tol_V) * F_Mmin)
    unit: kN
    above: 0
    reference: Apeland (2018), section 4.5.3
    valid:
      - require: count(prying) > 0 and smallest(prying.F_V) <= (1 + tol_V) * F_Mmin
        message: the table under 'prying' needs a run at or below the least preload
  prying.counts:
    title: The point is of that run
    type: condition
    formula: prying.F_V == F_Vp
  F_S0:
    title: Bolt load without working load
    formula: smallest(prying.F_S if prying.F_V == F_Vp and prying.F_A == 0)
    unit: kN
    reference: The run's first point
    valid:
      - require: sum(1 if prying.F_V == F_Vp and prying.F_A == 0 and abs(prying.F_S - F_Vp) <= tol_V * F_Vp) == 1
        message: the run needs one point without working load, whose bolt load is the preload
  F_A1:
    title: First working load of the run
    formula: smallest(prying.F_A if prying.F_V == F_Vp and prying.F_A > 0)
    unit: kN
    reference: The run's second point
  F_S1:
    title: Bolt load at the first working load
    formula: smallest(prying.F_S if prying.F_V == F_Vp and prying.F_A == F_A1)
    unit: kN
    reference: The run's second point
  Phi_0:
    title: Slope of the straight part
    formula: (F_S1 - F_S0) / F_A1
    reference: Apeland (2018), section 4.1
    valid:
      - require: F_S1 - F_S0 < F_A1
        message: the joint is open at the run's first step already; use smaller steps
  F_Aend:
    title: Last working load of the run
    formula: largest(prying.F_A if prying.F_V == F_Vp)
    unit: kN
    reference: The run's last point
  prying.off_line:
    title: The point is off the line, or has no clamp load
    type: condition
    formula: >
      prying.F_V == F_Vp
      and (abs(prying.F_S - F_S0 - Phi_0 * prying.F_A) > tol_lin * prying.F_A or prying.F_S <= prying.F_A)
  bends:
    title: The run leaves the line
    type: condition
    formula: sum(1 if prying.off_line) > 0
  F_Aoff:
    title: First working load off the line
    symbol: F_A,off
    formula: >
      smallest(prying.F_A if prying.F_V == F_Vp
      and (abs(prying.F_S - F_S0 - Phi_0 * prying.F_A) > tol_lin * prying.F_A or prying.F_S <= prying.F_A))
    unit: kN
    reference: Apeland (2018), section 5.4.11, figure 50
    unconfirmed: The thesis reads the end of the straight part by eye; the numerical criterion is Boltwright's own.
  F_Alin:
    title: Last working load on the line
    symbol: F_A,lin
    unit: kN
    reference: Apeland (2018), section 5.4.11, figure 50
    cases:
      - when: bends
        formula: largest(prying.F_A if prying.F_V == F_Vp and prying.F_A < F_Aoff)
        note: Nothing is interpolated between the points.
      - {formula: F_Aend, note: "The run is straight to its end, so the true limit is higher."}
    valid:
      # Any two points lie on a line.
      - require: F_Aend > F_A1 and (not bends or sum(1 if prying.counts and F_A1 < prying.F_A < F_Aoff) > 0)
        message: fewer than three points lie on the line; the joint opens early, or the run needs smaller steps
      - require: bends or F_Aend * min(F_Mmin / F_S0, 1) >= S_Lreq * F_Amax
        message: the run is straight, but ends below the working load times its required safety; extend it
  F_Alim:
    title: Working load at which prying begins
    symbol: F_A,lim
    unit: kN
    min: 0
    cases:
      - when: F_S0 > F_Mmin
        formula: F_Alin * F_Mmin / F_S0
        reference: VDI 2230-1:2015, R2/3, by which the opening load is proportional to the preload
      - {formula: F_Alin, reference: "Apeland (2018), section 4.5.3"}
  S_L:
    title: Safety against prying, on the working load
    when: prying_assessed and F_Amax > 0
    formula: F_Alim / F_Amax
    reference: Apeland (2018), table 15, strategy 2

checks:
  S10.prying:
    title: The working load stays below the onset of prying
    when: prying_assessed
    otherwise: No table of runs is given.
    require: S_Lreq * F_Amax <= F_Alim
    unit: kN
    reference: Apeland (2018), sections 4.5.3 and 5.4.11
    remedy: Raise the least preload, thicken the flange, or move the bolt towards the load.

figures:
  bolt_load:
    kind: plot
    title: Bolt load against working load, for each preload
    x: {title: Working load, unit: kN}
    y: {title: Bolt load, unit: kN}
    series:
      - {label: Preload, style: curve, each: prying, group: prying.F_V, points: [[prying.F_A, prying.F_S]]}
  additional_load:
    kind: plot
    title: Additional bolt load, with the straight part of the run that counts
    x: {title: Working load, unit: kN}
    y: {title: Additional bolt load, unit: kN}
    series:
      - {label: Preload, style: curve, each: prying, group: prying.F_V, points: [[prying.F_A, prying.F_S - prying.F_V]]}
      - {label: Straight part, style: dashed, points: [[0, F_S0 - F_Vp], [F_Aend, F_S0 - F_Vp + Phi_0 * F_Aend]]}
      - {label: Last point on it, style: dots, points: [[F_Alin, F_S0 - F_Vp + Phi_0 * F_Alin]]}
      - {label: Greatest working load, style: dotted, points: [[F_Amax, 0], [F_Amax, largest(prying.F_S - prying.F_V)]]}

examples:
  - title: Straight up to 50, loaded to 40
    source: The ratio of Apeland (2018), figure 50, with made-up points
    inputs:
      F_Mmin: 100 kN
      F_Amax: 40 kN
      prying:
        - {F_V: 100 kN, F_A: 0 kN, F_S: 100 kN}
        - {F_V: 100 kN, F_A: 25 kN, F_S: 101.5 kN}
        - {F_V: 100 kN, F_A: 50 kN, F_S: 103 kN}
        - {F_V: 100 kN, F_A: 60 kN, F_S: 108 kN}
    expect: {Phi_0: 0.06, S_L: 1.25}
    checks: {S10.prying: pass}
