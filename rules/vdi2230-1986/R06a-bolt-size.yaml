step: R6
title: Required bolt size
text: >
  The preload that leaves the required clamp load in spite of the working load, embedding and scatter, against the
  preload at which tension and torsion use 90 % of the proof stress, or the one that a given torque gives.

take: [mu_Gmin, k_G, W_P]

inputs:
  F_M:
    title: Assembly preload of the bolt
    unit: kN
    above: 0
    text: Give it where the old calculation reads it from a table, or give the torque M_A.
    specified: {when: preload_controlled, for_each: [d, P, grade]}
    cases:
      - when: given(M_A) and torque_controlled
        formula: M_A / k_A
        reference: VDI 2230-1:2015, R13/1, solved for the preload
        note: What the given torque gives at the least friction.
      - formula: 0.9 * R_p02min / sqrt(1 / A_0**2 + 3 * (k_G / W_P)**2)
        reference: PCB (2019), 4.1 and 5.4.1
        unconfirmed: >-
          The paper describes this in words. With elastic torsion the formula is within 0.7 % of the one table value
          that the paper quotes.

quantities:
  F_Mmin:
    title: Required least assembly preload
    unit: kN
    min: 0
    cases:
      - {when: dF_loss > 0, formula: F_Kerf + F_PAmax + F_Z + dF_loss, reference: "VDI 2230-1:2015, R5/1"}
      - {formula: F_Kerf + F_PAmax + F_Z, reference: "VDI 2230:1986, R6", via: "PCB (2019), 6.1.2"}
  F_Mmax:
    title: Required greatest assembly preload
    cases:
      - {when: friction_governs, formula: alpha_mu * F_Mmin}
      - {formula: alpha_A * F_Mmin}
    unit: kN
    min: 0
    reference: VDI 2230:1986, R6
    via: PCB (2019), 6.1.2
  F_M02:
    title: Preload at which the bolt yields
    symbol: F_M0.2
    unit: kN
    reference: VDI 2230:1986, R6 b
    via: PCB (2019)
    cases:
      - when: off_ambient or given(R_p02T) or given(dF_Vth)
        formula: F_M / 0.9 * (R_pB / R_p02min) - dF_gain
        unconfirmed: The paper has no temperature. A bolt at yield is taken to lose what heat takes from its strength or adds to its load.
      - {formula: F_M / 0.9}
  F_Vmin:
    title: Least preload in service
    unit: kN
    reference: VDI 2230:1986, R6, solved for the preload that there is
    via: PCB (2019)
    cases:
      - {when: beyond_yield, formula: F_M02 - F_Z - dF_loss}
      - when: friction_governs
        formula: min(F_M, M_A / k_A) / alpha_mu - F_Z - dF_loss
        note: What the torque gives at the greatest friction.
      - when: torque_and_preload and M_A < M_Acalc
        formula: F_M * (M_A / M_Acalc) / alpha_A - F_Z - dF_loss
        note: The given torque stays below the one for the assembly preload.
      - {formula: F_M / alpha_A - F_Z - dF_loss}
  F_KRmin:
    title: Least residual clamp load
    formula: F_Vmin - F_PAmax
    unit: kN
    result: true
    reference: VDI 2230:1986, R6, solved for the clamp load
    via: PCB (2019)

checks:
  R6.preload:
    title: The bolt can take the required preload
    when: not beyond_yield
    otherwise: The bolt is tightened beyond yield on purpose.
    require: F_Mmax <= F_M
    reference: VDI 2230:1986, R6 a
    via: PCB (2019)
    remedy: Choose a stronger class, a larger bolt or a more exact tightening method, or raise a given torque.
  R6.yield_preload:
    title: Tightening to yield gives the required preload
    when: beyond_yield
    otherwise: The bolt is tightened within its elastic range.
    require: F_Mmin <= F_M02
    reference: VDI 2230:1986, R6 b
    via: PCB (2019)
    remedy: Choose a stronger class or a larger bolt.
  R6.clamp:
    title: A given preload or clamp load leaves the required clamp load
    when: given(F_Vmin) or given(F_KRmin)
    otherwise: Neither is given, so the check of the preload covers it.
    require: F_Kerf <= F_KRmin
    reference: VDI 2230:1986, R6, solved for the clamp load
    via: PCB (2019)
    remedy: Raise the least preload, or lower the working load.
  R6.slack:
    title: Compression does not slacken the bolt
    when: F_SAo < 0 or ((given(F_Amin) or given(F_Amin_total) or given(F_SAu) or bending) and F_SAu < 0)
    otherwise: No load relieves the bolt.
    require: -min(F_SAo, F_SAu) < F_Vmin
    reference: PCB (2019), 4.1; its linear model holds only while the head bears
    remedy: Raise the preload, or lead the compression past the clamped parts.

cautions:
  yield_friction:
    when: beyond_yield
    text: >-
      The preload at yield is that for the least thread friction, and more friction lowers it. The procedure vdi2230
      counts that, with mu_Gmax.
    omits: the lower preload at the greatest thread friction

examples:
  - title: Hydraulic piston, with the 1 kN that the paper calculates with
    source: PCB (2019), 6.1.2, R6
    inputs: {F_Kerf: 1 kN, Phi: 0.035, F_Amax: 24.9 kN, F_Z: 1.48 kN, alpha_A: 1.6, F_M: 56 kN}
    expect: {F_Mmax: 42.4 kN}
    checks: {R6.preload: pass}
  - title: Hydraulic piston, with the 10 kN that the paper requires
    source: PCB (2019), 6.1.1, recomputed
    inputs: {F_Kerf: 10 kN, Phi: 0.035, F_Amax: 24.9 kN, F_Z: 1.48 kN, alpha_A: 1.6, F_M: 56 kN}
    expect: {F_Mmax: 56.8 kN}
    checks: {R6.preload: fail}
  - title: M12, class 10.9
    source: PCB (2019), 6.1.2, R1, from table 1 of the guideline
    inputs: {d: 12 mm, grade: 10.9, mu_Gmin: 0.14}
    expect: {F_M: 56 kN}
    tolerance: 1 %
