step: H
title: Expansion in service
text: >
  What counts is the mean expansion between assembly and service. For a material that is given by name it follows from the
  curve of its family, which holds the mean from 20 °C. An expansion that the case states is taken as that mean.

quantities:
  k_alphaST:
    title: Expansion ratio of the bolt in service
    symbol: k_αT,S
    when: thermal and bolt_curve != 'none'
    lookup: {table: expansion_curves, column: ratio, where: {curve: bolt_curve, T: T_S}}
    reference: Curves with temperature
  k_alphaSM:
    title: Expansion ratio of the bolt at assembly
    symbol: k_αM,S
    when: thermal and bolt_curve != 'none'
    lookup: {table: expansion_curves, column: ratio, where: {curve: bolt_curve, T: T_assembly}}
    reference: Curves with temperature
  alpha_Sm:
    title: Mean expansion of the bolt
    symbol: α_S,m
    unit: 1/K
    when: thermal
    reference: Curves with temperature
    cases:
      - {when: given(alpha_S) or dT_S == 0 or bolt_curve == 'none', formula: alpha_S}
      - formula: alpha_S * (k_alphaST * (T_S - 293.15 K) - k_alphaSM * (T_assembly - 293.15 K)) / dT_S
  plates.own_alpha:
    title: The case states the expansion of the part
    type: condition
    formula: given(plates.alpha)
  washer.own_alpha:
    title: The case states the expansion of the washer
    type: condition
    formula: given(washer.alpha)
  nut_washer.own_alpha:
    title: The case states the expansion of the nut's washer
    type: condition
    formula: given(nut_washer.alpha)
  layers.k_alphaT:
    title: Expansion ratio of the layer in service
    symbol: k_αT
    when: thermal and layers.curve != 'none'
    lookup: {table: expansion_curves, column: ratio, where: {curve: layers.curve, T: T_P}}
    reference: Curves with temperature
  layers.k_alphaM:
    title: Expansion ratio of the layer at assembly
    symbol: k_αM
    when: thermal and layers.curve != 'none'
    lookup: {table: expansion_curves, column: ratio, where: {curve: layers.curve, T: T_assembly}}
    reference: Curves with temperature
  layers.alpha_m:
    title: Mean expansion of the layer
    symbol: α_m
    unit: 1/K
    when: thermal
    reference: Curves with temperature
    cases:
      - {when: layers.own_alpha or dT_P == 0 or layers.curve == 'none', formula: layers.alpha}
      - formula: layers.alpha * (layers.k_alphaT * (T_P - 293.15 K) - layers.k_alphaM * (T_assembly - 293.15 K)) / dT_P

cautions:
  estimated_expansion:
    # Within 100 K, the mean expansion changes by about a tenth at most.
    when: >
      (abs(dT_S) > 100 K and not given(alpha_S) and bolt_gap in ('expansion', 'both'))
      or (abs(dT_P) > 100 K and sum(1 if not layers.own_alpha and layers.gap in ('expansion', 'both')) > 0)
    text: >-
      No source gives the expansion of the bolt or of a layer at this temperature, so it is estimated from the curve of
      aluminium, or from the end of its own. Give the mean between assembly and service as alpha_S, or as the layer's 'alpha'.
    statement: >-
      No source gives the expansion of the bolt or of a layer at this temperature, so it is estimated from the curve of
      aluminium, or from the end of its own.
  stated_expansion:
    when: >
      max(abs(dT_S), abs(dT_P)) > 100 K
      and ((given(alpha_S) and sum(1 if layers.alpha_m != layers.alpha) > 0)
      or (alpha_Sm != alpha_S and sum(1 if layers.own_alpha or layers.curve == 'none') > 0))
    text: >-
      One expansion is stated and another follows the temperature. Check that the stated one is the mean between assembly and
      service, and not the value at room temperature.
    statement: >-
      One expansion is stated and another follows the temperature. The stated one is taken as the mean between assembly
      and service.
