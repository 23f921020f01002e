step: R7
title: Assembly stress
text: >
  The preload at which tension and the torsion from the thread use up the permitted share of the proof stress.
  The bolt is tightened to this preload, so the later steps start from it. Where the case gives the torque instead, the
  preload is the one that this torque produces at the least friction.
text_with: [R7.stress]

inputs:
  mu_Gmin:
    title: Least friction in the thread
    above: 0
    max: 1
    text: Give it, or friction_class, or bolt_surface and lubricant.
    cases:
      - {when: friction_named, formula: mu_low, reference: "VDI 2230-1:2015, table A5"}
  nu:
    title: Utilisation of the proof stress in tightening
    needs_source: false
    above: 0
    max: 1
    cases:
      - {when: beyond_yield, default: 1}
      - {default: 0.9}

quantities:
  from_torque:
    title: The preload follows from the given torque
    type: condition
    formula: (given(M_A) or given(M_AS)) and torque_controlled and not (given(nu) or given(F_Mzul))
  k_G:
    title: Thread torque per unit of preload
    formula: d_2 / 2 * (P / (pi * d_2) + 1.155 * mu_Gmin)
    unit: mm
    above: 0
    reference: VDI 2230-1:2015, R7/2
  W_Ppl:
    title: Plastic polar section modulus
    unit: mm^3
    above: 0
    reference: VDI 2230-1:2015, equations 143 and 144
    cases:
      - {when: d_g > 0, formula: pi / 12 * (d_0**3 - d_g**3)}
      - {formula: pi / 12 * d_0**3}
  F_Mzul:
    title: Permissible assembly preload
    unit: kN
    above: 0
    specified: {when: preload_controlled, instead_of: [nu], for_each: [d, P, grade]}
    reference: VDI 2230-1:2015, R7/2
    cases:
      - when: (given(M_A) or given(M_AS)) and torque_controlled and not given(nu)
        formula: F_MA
        reference: VDI 2230-1:2015, R13/1
        note: The greatest preload that the given torque produces.
      - formula: A_0 * nu * R_p02min / sqrt(1 + 3 * (k_G * A_0 / W_Ppl)**2)
  sigma_redM:
    title: Equivalent stress at assembly
    symbol: σ_red,M
    formula: sqrt((F_Mzul / A_0)**2 + 3 * ((F_Mzul * k_G + M_pmax) / W_Ppl)**2)
    unit: MPa
    above: 0
    reference: VDI 2230-1:2015, R7/2, solved for the stress

checks:
  R7.preload:
    title: The bolt can take the required preload
    require: F_Mmax <= F_Mzul
    reference: VDI 2230-1:2015, R7/3
    remedy: Choose a stronger class, a larger bolt or a more exact tightening method; raise a given torque if the bolt can take it.
  R7.stress:
    title: Tightening does not yield the bolt
    when: (given(F_Mzul) or from_torque or M_pmax > 0) and not beyond_yield
    otherwise: The preload is computed from the proof stress, or is meant to reach it.
    require: sigma_redM <= R_p02min
    reference: VDI 2230-1:2015, R7/1
    remedy: Lower the torque, the utilisation nu or the given F_Mzul.

cautions:
  high_torque:
    # Table A1's own torques, for 90 %, differ from the formula by up to 2.5 %.
    when: from_torque and 0.925 * R_p02min < sigma_redM <= R_p02min
    text: At the least friction, the given torque uses more than the usual 90 % of the proof stress.

examples:
  - title: M16, class 12.9
    source: VDI 2230-1:2015, table A1
    inputs: {d: 16 mm, grade: 12.9, mu_Gmin: 0.10, F_Mmax: 143 kN}
    expect: {F_Mzul: 142.4 kN}
    checks: {R7.preload: fail}
