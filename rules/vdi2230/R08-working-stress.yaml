step: R8
title: Working stress
text: >
  The bolt at its greatest preload, with the additional load and the half of the tightening torsion that remains.
  A bolt tightened beyond yield may yield further in service; what counts then is the preload that is left.
text_with: [R8.remaining]

inputs:
  k_tau: {title: Share of the tightening torsion that remains, min: 0, max: 1, default: 0.5}
  mu_Gmax:
    title: Greatest friction in the thread
    text: Friction class E has no upper end, so it needs a value from tests.
    above: 0
    max: 1
    cases:
      - {when: friction_named and not open_ended and mu_Gmin < mu_high, formula: mu_high, reference: "VDI 2230-1:2015, table A5"}
  k_V:
    title: Hardening factor beyond yield
    min: 1
    max: 1.2  # the range 1.1 to 1.2 has no source; without a value, no hardening is counted on
    default: 1
    text: The guideline's example B4 uses 1.15.

quantities:
  R_pB:
    title: Proof stress that governs in service
    symbol: R_p0.2B
    unit: MPa
    above: 0
    reference: VDI 2230-1:2015, R8/5
    cases:
      - {when: bolt_hot or (given(R_p02T) and not cold_end), formula: "min(R_p02min, R_p02T)"}
      - {formula: R_p02min}
    valid:
      - {require: bolt_tough, message: the bolt may be brittle; give toughness}
  k_mT:
    title: Share of the bolt's tensile strength that is left in service
    above: 0
    reference: The lower of the values at assembly and in service
    cases:
      - {when: bolt_hot or (given(R_mT) and not cold_end), formula: "min(R_mT / R_m, 1)"}
      - {formula: 1}
    valid:
      - {require: bolt_tough, message: the bolt may be brittle; give toughness}
  F_Smax:
    title: Greatest bolt load
    formula: F_Mzul + F_SAmax + dF_gain
    unit: kN
    above: 0
    reference: VDI 2230-1:2015, R8/1
  sigma_zmax:
    title: Greatest tensile stress
    formula: F_Smax / A_0
    unit: MPa
    above: 0
    reference: VDI 2230-1:2015, R8/2
  W_P:
    title: Polar section modulus
    unit: mm^3
    above: 0
    reference: VDI 2230-1:2015, R8/3
    cases:
      - {when: d_g > 0, formula: pi / 16 * ((d_0**4 - d_g**4) / d_0)}
      - {formula: pi / 16 * d_0**3}
  tau_max:
    title: Torsional stress from tightening
    unit: MPa
    min: 0
    reference: VDI 2230-1:2015, R8/3
    cases:
      - {when: M_pmax > 0, formula: (F_Mzul * k_G + M_pmax) / W_P, note: The prevailing torque twists the bolt too.}
      - {formula: F_Mzul * k_G / W_P}
  sigma_redB:
    title: Equivalent stress in service
    symbol: σ_red,B
    formula: sqrt(sigma_zmax**2 + 3 * (k_tau * tau_max)**2)
    unit: MPa
    above: 0
    reference: VDI 2230-1:2015, R8/4
  S_F:
    title: Safety against yielding
    when: not beyond_yield
    formula: R_pB / sigma_redB
    reference: VDI 2230-1:2015, R8/5

  k_Gmax:
    title: Thread torque per unit of preload at the greatest friction
    formula: d_2 / 2 * (P / (pi * d_2) + 1.155 * mu_Gmax)
    unit: mm
    above: 0
    reference: VDI 2230-1:2015, R7/2
  F_Mlow:
    title: Least preload that the tightening gives
    symbol: F_M,low
    unit: kN
    result: true
    cases:
      - when: beyond_yield
        formula: F_Mzul / alpha_A * sqrt((W_Ppl**2 + 3 * (k_G * A_0)**2) / (W_Ppl**2 + 3 * (k_Gmax * A_0)**2))
        reference: VDI 2230-1:2015, R7/2 at the greatest friction, as in example B4
      - when: friction_governs
        formula: F_Mzul / alpha_mu * (1 - (M_pmax - M_pmin) / M_Acalc)
        reference: VDI 2230-1:2015, R13/1, solved for the preload at the greatest friction
      - when: M_pmax > M_pmin
        formula: F_Mzul / alpha_A * (1 - (M_pmax - M_pmin) / M_Acalc)
        reference: VDI 2230-1:2015, R12/1, less the torque that a stiffer locking element takes
        unconfirmed: No source was found for the scatter of a prevailing torque in this method.
      - formula: F_Mzul / alpha_A
        reference: VDI 2230-1:2015, R12/1
  F_V1:
    title: Preload left after the first loading beyond yield
    formula: A_0 * sqrt((k_V * R_pB)**2 - 3 * (k_tau * F_Mlow * k_Gmax / W_Ppl)**2) - F_SAmax - dF_gain - F_Z
    unit: kN
    reference: VDI 2230-1:2015, equation 163
    unconfirmed: The equation has one source, which reproduces example B4 with it.
  F_Vmin:
    title: Least preload in service
    unit: kN
    cases:
      - when: beyond_yield
        formula: min(F_V1, F_Mlow - F_Z) - dF_loss
        reference: VDI 2230-1:2015, as in example B4
      - formula: F_Mlow - F_Z - dF_loss
        reference: VDI 2230-1:2015, R12/1

checks:
  R8.yield:
    title: The bolt does not yield in service
    when: not beyond_yield
    otherwise: The bolt is tightened beyond yield on purpose.
    require: sigma_redB <= R_pB
    reference: VDI 2230-1:2015, R8/5
    remedy: Lower the torque or the utilisation nu, or choose a stronger class or a larger bolt.
  R8.remaining:
    title: Enough preload is left after yielding
    when: beyond_yield
    otherwise: The bolt is tightened within its elastic range.
    require: F_Kerf + F_PAmax <= F_Vmin
    reference: VDI 2230-1:2015, equation 163 with R5/1
    remedy: Choose a stronger class or a larger bolt, or lower the greatest thread friction.

cautions:
  # Up to 60 °C, the loss of strength is too small for a note. Above, a note is due where the margin would not cover
  # a loss of 1 % in 5 K from 20 °C, which is this project's own judgement.
  hot_parts:
    when: >
      T_P > 333.15 K and sum(1 if plates.T_listed < T_P <= plates.T_high and not given(plates.p_GT)) > 0
      and (joint == 'tapped' or max(p_Bmax, p_Bn) / smallest(layers.p_G) > 1 - (T_P - 293.15 K) / 500 K)
    text: The clamped parts are warmer in service; the catalogue's limiting pressures and strengths are for room temperature.
  hot_strength:
    when: T_S > 333.15 K and not (given(R_p02T) or bolt_hot) and sigma_redB / R_p02min > 1 - (T_S - 293.15 K) / 500 K
    text: The bolt is warmer in service, but its proof stress at room temperature is used; give R_p02T if that is lower.
    statement: The bolt is warmer in service, but its proof stress at room temperature is used.
  unnamed_cone:
    when: given(head_angle) and head_angle < 179 deg and not (reduced_head or given(reduced_head))
    text: "The head is conical, but is taken to carry as much as the thread. Most do not; give 'head: countersunk'."
    omits: strength of the countersunk head
    statement: The head is conical, but is taken to carry as much as the thread. Most do not.
  free_thread:
    when: beyond_yield and l_Gew < 0.5 * d and d_0 >= d_S
    text: >-
      The bolt is tightened to yield, but has less than half a diameter of free loaded thread and no waist to stretch in.
      It may break on assembly; choose a longer thread.
    statement: >
      The bolt is tightened to yield, but has less than half a diameter of free loaded thread and no waist to stretch
      in. It may break on assembly.

constraints:
  head_outlasts_yield:
    require: not (reduced_head and beyond_yield)
    message: a head of reduced loadability may break before the thread yields
    remedy: Tighten within the elastic range, or choose a head of full loadability.
  thread_friction_order:
    require: mu_Gmax >= mu_Gmin
    message: the greatest thread friction is below the least
    remedy: Swap them.

figures:
  joint_diagram:
    kind: joint_diagram
    title: >-
      Joint diagram at the least and the greatest preload. A load that enters inside the parts, or off the axis, does
      not end on their line.
    values:
      bolt_resilience: delta_S
      plate_resilience: delta_P
      least_preload: F_Vmin
      greatest_preload: F_Mzul
      thermal_gain: dF_gain
      bolt_load: F_SAmax
      plate_load: F_PAmax
      required_clamp_load: F_Kerf
      residual_clamp_load: F_KRmin
      greatest_bolt_load: F_Smax
