step: R12
title: Slipping and shearing
text: The clamp load that is left in the worst state must carry the transverse load by friction. Should the joint slip, the bolt must not shear.
text_with: [R12.slip, R12.shear]

inputs:
  S_Greq:
    title: Required safety against slipping
    needs_source: false
    symbol: S_G,req
    min: 1
    default: 1
    text: 1.2 is recommended for a static transverse load, 1.8 for one that cycles or reverses.
  A_tau:
    title: Cross-section of the bolt in the shear plane
    unit: mm^2
    above: 0
    default: min(A_d3, A_0)
    note: The smallest cross-section, wherever the interface lies.

quantities:
  F_KRmin:
    title: Least residual clamp load
    formula: F_Vmin - F_PAmax
    unit: kN
    result: true
    reference: VDI 2230-1:2015, R12/1
  S_G:
    title: Safety against slipping
    formula: F_KRmin / F_KQ
    reference: VDI 2230-1:2015, R12/4
  F_Qtau:
    title: Shear load on the bolt
    symbol: F_Q,τ
    unit: kN
    above: 0
    reference: VDI 2230-1:2015, R12/5
    cases:
      - {when: M_Ymax > 0, formula: F_Qmax + M_Ymax / r_a, note: The torque is added as a force at its friction radius.}
      - {formula: F_Qmax}
  S_A:
    title: Safety against shearing
    reference: VDI 2230-1:2015, R12/7
    cases:
      - when: in_bearing
        formula: k_mT * tau_BS * A_tau / F_Qb
        note: The bolt is sheared by the load with which it bears.
      - when: off_ambient or given(R_mT)
        formula: k_mT * tau_BS * A_tau / F_Qtau
        note: The shear strength falls with the tensile strength.
      - formula: tau_BS * A_tau / F_Qtau

checks:
  R12.clamp:
    title: A given preload or clamp load leaves the required clamp load
    when: given(F_Mlow) or given(F_Vmin) or given(F_KRmin)
    otherwise: The residual clamp load is computed, so R7 covers it.
    require: F_Kerf <= F_KRmin
    reference: VDI 2230-1:2015, R2/4 and R12/1
    remedy: Raise the least preload, or lower the working load.
  R12.slip:
    title: The joint does not slip
    when: not may_slip and (transverse or F_KQ > 0)
    otherwise: Friction has no load to carry.
    require: S_G >= S_Greq
    reference: VDI 2230-1:2015, R12/3 and R12/4
    remedy: Raise the preload or the friction at the interface, or carry the load by dowels or a spigot.
  R12.shear:
    title: The bolt does not shear
    when: transverse
    otherwise: There is no transverse load.
    require: S_A >= 1.1
    reference: VDI 2230-1:2015, R12/7
    remedy: Choose a larger bolt, or put the shank in the shear plane and give A_tau.

cautions:
  slip_safety:
    # Rows whose transverse loads oppose each other, by more than a tenth, count as an alternating load.
    when: >
      S_G >= S_Greq and (S_G < 1.2 or (S_G < 1.8 and (loading == 'alternating'
      or (not given(loading) and min(highest(F_Qx) * lowest(F_Qx), highest(F_Qy) * lowest(F_Qy)) < -0.1 * F_Qmax**2))))
    text: The safety against slipping is below the recommended 1.2 for a static load, or 1.8 for an alternating one.

examples:
  - title: Flange coupling
    source: VDI 2230-1:2015, example B2
    inputs: {F_Mzul: 118.8 kN, alpha_A: 1.6, F_Z: 3630 N, F_PAmax: 0 N, F_Qmax: 8400 N, mu_Tmin: 0.15, S_Greq: 1.3}
    expect: {F_KRmin: 70620 N, S_G: 1.26}
    checks: {R12.slip: fail}
