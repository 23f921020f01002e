step: K4
title: Temperature
text: >
  The ATLAS note has one temperature. Here the difference in expansion shifts the preload: a loss counts against the
  clamp load only, and a gain against bolt and flange only. The moduli are those at assembly.

take: [T_assembly, T_min, T_max, T_end, dT, dT_S, dT_P, thermal]

inputs:
  alpha_f:
    title: Thermal expansion of the flange
    unit: 1/K
    text: The mean over the temperature change. Give it, or flange_material.
    cases:
      - when: given(flange_material)
        lookup: {table: materials, column: alpha, where: {name: flange_material}}
  alpha_w:
    title: Thermal expansion of the washer
    unit: 1/K
    text: The mean over the temperature change.
    cases:
      - {when: E_w >= 190 GPa and thermal, default: alpha_Sm, note: A washer as stiff as steel is taken to be of the bolt's steel.}

quantities:
  flange_curve:
    title: Curve that the flange follows
    choices: [steel, austenitic, aluminium, titanium, Inconel 718, other metal, none]
    reference: Curves with temperature
    cases:
      - when: given(flange_material)
        lookup: {table: material_curves, column: curve, where: {name: flange_material}, if_listed: true}
      - {formula: none}
  k_alphafT:
    title: Expansion ratio of the flange in service
    symbol: k_αT,f
    when: thermal and flange_curve != 'none'
    lookup: {table: expansion_curves, column: ratio, where: {curve: flange_curve, T: T_P}}
    reference: Curves with temperature
  k_alphafM:
    title: Expansion ratio of the flange at assembly
    symbol: k_αM,f
    when: thermal and flange_curve != 'none'
    lookup: {table: expansion_curves, column: ratio, where: {curve: flange_curve, T: T_assembly}}
    reference: Curves with temperature
  alpha_fm:
    title: Mean expansion of the flange
    symbol: α_f,m
    unit: 1/K
    when: thermal
    reference: Curves with temperature
    cases:
      - {when: given(alpha_f) or dT_P == 0 or flange_curve == 'none', formula: alpha_f}
      - formula: alpha_f * (k_alphafT * (T_P - 293.15 K) - k_alphafM * (T_assembly - 293.15 K)) / dT_P
  dL_j:
    title: Expansion of washers and flanges over the bolt's loaded length
    symbol: ΔL_j
    unit: um
    when: thermal
    reference: Geometry
    cases:
      - {when: n_w > 0, formula: (n_w * L_w * alpha_w + (L_1 + L_T - n_w * L_w) * alpha_fm) * dT_P}
      - {formula: (L_1 + L_T) * alpha_fm * dT_P}
  dW_th:
    title: Preload gained by thermal expansion
    symbol: ΔW_th
    unit: kN
    reference: VDI 2230-1:2015, R4
    cases:
      - {when: thermal, formula: (dL_j - (L_1 + L_T) * alpha_Sm * dT_S) / (1 / K_b + 1 / K_j), note: Negative is a loss.}
      - {formula: 0 N, note: The temperature does not change.}
  W_Vmax:
    title: Greatest preload in service
    symbol: W_V,max
    unit: kN
    above: 0
    reference: VDI 2230-1:2015, R8
    cases:
      - {when: dW_th > 0, formula: W_imax + dW_th}
      - {formula: W_imax}

cautions:
  moduli:
    when: max(abs(dT_S), abs(dT_P)) > 100 K
    text: This far from assembly the moduli change the preload too, which this method leaves out. Verify the joint with vdi2230.
    omits: the change of the moduli with temperature
    statement: This far from assembly the moduli change the preload too, which this method leaves out.
  thermal_cycle:
    when: abs(dW_th) > 0.02 * W_imax
    text: The temperature moves the bolt load by more than 2 %. If it cycles often, verify that swing with vdi2230.
    omits: fatigue from a thermal cycle
    statement: >
      The temperature moves the bolt load by more than 2 %. Fatigue from frequent cycles of it is not verified.
  creep:
    when: bolt_hot or flange_hot or E_f < 30 GPa
    text: A hot joint or a plastic softens, and goes on losing preload with time. Add what tests show to f_Z.
    omits: creep and relaxation
    statement: >-
      A hot joint or a plastic softens, and goes on losing preload with time. That counts only as far as f_Z includes
      it.
