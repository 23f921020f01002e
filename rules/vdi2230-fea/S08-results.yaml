step: S8
title: Results of the FE analysis
text: The results say something about this joint only if the model had the preloads that the tightening gives.

inputs:
  F_Vmax:
    title: Achieved preload in the run at the greatest preload
    unit: kN
    above: 0
    text: From the FE model, before the working load.
  F_Smax:
    title: Greatest bolt load
    unit: kN
    above: 0
    text: From the run at the greatest preload; the whole load, preload included.
  M_Sbo:
    title: Bending moment in the bolt at the greatest load
    unit: N*m
    text: From the run at the greatest preload; the resultant, where it is greatest.
  F_Vmin:
    title: Achieved preload in the run at the least preload
    unit: kN
    above: 0
    text: From the FE model, before the working load.
  F_Sleast:
    title: Bolt load in the run at the least preload
    symbol: F_S,2
    unit: kN
    above: 0
    text: Under the working load; the whole load, preload included. It serves only to find F_KRmin.
  F_KRmin:
    title: Least residual clamp load
    unit: kN
    min: 0
    text: From the run at the least preload, under the working load; for one bolt.
    cases:
      - when: given(F_Sleast)
        formula: max(min(F_Sleast - F_AFE, F_Vmin), 0)
        reference: Equilibrium of one bolt's share of the joint
        note: A clamp load above the preload, from prying or compression, is not counted on.
  # Held when the loads are varied, since the results above do not follow them.
  F_AFE:
    title: Axial load in the FE runs
    symbol: F_A,FE
    unit: kN
    default: F_Amax
    specified: {for_each: [F_Amax]}
    text: Give it where the model was run with more than the working load.
  F_QFE:
    title: Transverse load in the FE runs
    symbol: F_Q,FE
    unit: kN
    min: 0
    default: F_Qmax
    specified: {for_each: [F_Qmax]}
    text: Give it where the model was run with more than the working load.
  tol_V:
    title: Tolerance on the achieved preloads
    needs_source: false
    symbol: ε_V
    unit: "%"
    min: 0
    max: 25 %
    default: 5 %

quantities:
  dev_Vmax:
    title: Deviation of the greatest preload
    symbol: ε_max
    formula: abs(F_Vmax - F_Mzul) / F_Mzul
    unit: "%"
    reference: Apeland (2018), section 5.4.9
  dev_Vmin:
    title: Deviation of the least preload
    symbol: ε_min
    unit: "%"
    reference: Apeland (2018), section 5.4.9
    cases:
      - when: given(T_end)
        formula: max(F_Vmin - F_Mmin, 0) / abs(F_Mmin)
        note: One run serves both ends of the temperature range, so its preload may be the lower.
      - formula: abs(F_Vmin - F_Mmin) / abs(F_Mmin)
  F_SAo:
    title: Additional bolt load at the greatest load
    formula: F_Smax - F_Vmax
    unit: kN
    reference: Apeland (2018), appendix C-1b
  F_SAmax:
    title: Greatest additional bolt load
    unit: kN
    min: 0
    reference: Apeland (2018), appendix C-1b
    note: A load that relieves the bolt is not counted on.
    cases:
      - {when: given(F_Smin), formula: "max(F_SAo, F_SAu, 0)"}
      - {formula: "max(F_SAo, 0)"}
    valid:
      - require: F_Smax >= 0.5 * F_Vmax or F_Amax < 0
        message: F_Smax is less than half the preload although nothing compresses the joint; give the whole bolt load
      - require: (not given(F_AFE) or min(F_AFE, 0) <= F_Amax <= F_AFE) and (not given(F_QFE) or F_Qmax <= F_QFE)
        message: the FE runs do not cover this load; run the model again
  Phi_FE:
    title: Load factor of the model
    when: F_Amax > 0
    formula: F_SAo / F_Amax
    optional: true
    reference: Apeland (2018), appendix C-1b
  dF_K:
    title: Clamp load lost under the working load
    symbol: ΔF_K
    formula: F_Vmin - F_KRmin
    unit: kN
    result: true
    reference: Equilibrium
    valid:
      - require: F_KRmin <= 1.1 * F_Vmin + max(-F_Amax, 0)
        message: F_KRmin is well above the preload; give the clamp load of one bolt, from the run at the least preload

checks:
  S8.greatest:
    title: The model has the greatest preload
    require: dev_Vmax <= tol_V
    reference: Apeland (2018), section 5.4.9, which names no tolerance
    remedy: Run the model again with the preload of S4, or set the torque or nu so that S4 gives the model's.
  S8.least:
    title: The model has the least preload
    require: dev_Vmin <= tol_V
    reference: Apeland (2018), section 5.4.9, which names no tolerance
    remedy: Run the model again with the preload of S5, which is less the losses of R4.

cautions:
  wide_tolerance:
    when: tol_V > 0.05
    text: The achieved preloads may deviate by more than the usual 5 %.
  small_relief:
    when: F_Amax > 0 and dF_K < 0.5 * F_Amax
    text: The clamp load falls by less than half the axial load; check that F_KRmin was read under this load.
  one_result_for_all:
    # A value is the same in all rows if it has no variance.
    when: >
      total(F_Smax**2) * total(1) == total(F_Smax)**2
      and (total(F_Amax**2) * total(1) != total(F_Amax)**2 or total(F_Qmax**2) * total(1) != total(F_Qmax)**2)
    text: The loads differ between the rows, but the bolt load does not; the FE results must be those of the worst row.

examples:
  - title: Blind flange
    source: Apeland (2018), appendix C-1b
    inputs: {F_Mzul: 142.5 kN, alpha_A: 1.6, F_Amax: 19.47 kN, F_Vmax: 142.5 kN, F_Vmin: 89 kN, F_Smax: 143.7 kN}
    expect: {F_SAmax: 1.2 kN, Phi_FE: 0.062}
    tolerance: 1 %
    checks: {S8.greatest: pass, S8.least: pass}
  - title: Helium vessel, whose model has half the specified preload
    source: Apeland (2018), appendix F
    inputs: {F_Mzul: 8.73 kN, alpha_A: 1.6, F_Vmax: 4.5 kN, F_Vmin: 4.5 kN}
    checks: {S8.greatest: fail, S8.least: fail}
