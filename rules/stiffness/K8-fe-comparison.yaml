step: K8
title: Comparison with FE results
text: >
  Where a finite-element model of the same joint exists, its preload must be the specified one, and its bolt load must
  bear out the estimate.

inputs:
  F_Vmax: {title: Preload in the FE model, symbol: "W_i,FE", unit: kN, above: 0, text: "On one bolt, before the service load."}
  F_Smax: {title: Bolt load in the FE model, symbol: W_FE, unit: kN, above: 0, text: "On one bolt, with preload and service load."}
  tol_V:
    title: Permitted deviation of the FE preload
    needs_source: false
    symbol: ε_i,max
    unit: "%"
    above: 0
    below: 1
    default: 5 %
    unconfirmed: The ATLAS note sets no limit.
  tol_W:
    title: Permitted deviation of the FE bolt load
    needs_source: false
    symbol: ε_max
    unit: "%"
    above: 0
    below: 1
    default: 10 %
    unconfirmed: The ATLAS note sets no limit; it counts 6 % as agreement.

quantities:
  dev_Wi:
    title: Deviation of the FE preload
    symbol: ε_i
    formula: (F_Vmax - W_i) / W_i
    unit: "%"
    reference: ATLAS note, IX
  dev_W:
    title: Deviation of the FE bolt load
    symbol: ε
    formula: (F_Smax - W) / W
    unit: "%"
    reference: ATLAS note, IX

checks:
  K8.preload:
    title: The FE model has the specified preload
    when: given(F_Vmax) or given(F_Smax)
    otherwise: No FE result is given.
    require: abs(dev_Wi) <= tol_V
    unit: "%"
    reference: ATLAS note, IX
    remedy: Adjust the initial strain of the bolts in the model.
  K8.bolt_load:
    title: The FE bolt load agrees with the estimate
    when: given(F_Vmax) or given(F_Smax)
    otherwise: No FE result is given.
    require: abs(dev_W) <= tol_W
    unit: "%"
    reference: ATLAS note, IX
    remedy: Look for prying or opening in the model; if there is any, the load line does not hold.

examples:
  - title: Central bolts
    source: ATLAS note, VIII and IX; 13497 kN and 12978 kN on 172 bolts
    inputs: {W_i: 78.33 kN, W: 79.98 kN, F_Vmax: 78.47 kN, F_Smax: 75.45 kN}
    expect: {dev_W: -5.66 %}
    checks: {K8.preload: pass, K8.bolt_load: pass}
