step: R8
title: Greatest bolt load
text: >
  Tightening uses 90 % of the proof stress, which leaves 10 % for the additional load. A preload or a torque that the
  case states need not leave that much, and bending and temperature take a share of it; then the stresses are
  added up too.

take: [l_ers, I_Bbar, free_thread]

quantities:
  F_SAzul:
    title: Permissible additional bolt load
    formula: 0.1 * R_pB * A_0
    unit: kN
    above: 0
    reference: VDI 2230:1986, R8
    via: PCB (2019)
  sigma_redM:
    title: Equivalent stress at assembly
    symbol: σ_red,M
    formula: sqrt((F_M / A_0)**2 + 3 * (F_M * k_G / W_P)**2)
    unit: MPa
    above: 0
    reference: PCB (2019), 5.4.1
    unconfirmed: The paper describes this in words. Elastic torsion is taken, which is the safer.
  M_b:
    title: Greatest moment that bends the joint
    formula: max(abs(F_Amax * a + M_Bmax - F_SAo * s_sym), abs(F_Amin * a + M_Bmin - F_SAu * s_sym))
    unit: N*m
    min: 0
    reference: VDI 2230-1:2015, equation 188, multiplied out
  sigma_SAb:
    title: Additional stress from the working load
    unit: MPa
    min: 0
    cases:
      - when: eccentric and d_0 < d_S
        formula: F_SAmax / A_0 + l_K / l_ers * (E_S / E_P) * (M_b * d_S / (2 * I_Bbar)) * (d_S / d_0)**3
        reference: VDI 2230-1:2015, equation 188, multiplied out
        unconfirmed: The equation is for the thread; its bending stress is scaled to the section modulus of the waist.
      - when: eccentric
        formula: F_SAmax / A_0 + l_K / l_ers * (E_S / E_P) * (M_b * d_S / (2 * I_Bbar))
        reference: VDI 2230-1:2015, equation 188, multiplied out
      - {formula: F_SAmax / A_0, reference: "PCB (2019), 5.1"}
  sigma_B:
    title: Stress in service
    unit: MPa
    above: 0
    cases:
      - when: dF_gain > 0
        formula: sigma_redM + sigma_SAb + dF_gain / A_0
        reference: PCB (2019), 5.1, with the thermal gain of VDI 2230-1:2015, R8/1
      - {formula: sigma_redM + sigma_SAb, reference: "PCB (2019), 5.1"}

checks:
  R8.assembly:
    title: Tightening does not yield the bolt
    when: (given(F_M) or given(M_A)) and not beyond_yield
    otherwise: The preload is computed from the proof stress, or is meant to reach it.
    require: sigma_redM <= R_p02min
    reference: PCB (2019), 5.4.1
    remedy: Lower the torque or F_M, or choose a stronger class.
  R8.load:
    title: The additional load is within the bolt's reserve
    when: not beyond_yield
    otherwise: The bolt is tightened beyond yield on purpose.
    require: F_SAmax <= F_SAzul
    reference: VDI 2230:1986, R8
    via: PCB (2019)
    remedy: Use a longer or waisted bolt, stiffer parts, a stronger class or a larger bolt.
  R8.stress:
    title: Tightening and working load do not yield the bolt
    when: (given(F_M) or given(M_A) or eccentric or off_ambient or given(R_p02T) or given(dF_Vth)) and not beyond_yield
    otherwise: The computed preload leaves 10 % and nothing bends, heats or cools the bolt, or it is meant to yield.
    require: sigma_B <= R_pB
    unit: MPa
    reference: PCB (2019), 5.1
    remedy: Lower the torque or F_M, move the load nearer to the bolt, or choose a stronger class.
  R8.table:
    title: The stated preload is that of the 90 % table
    when: given(F_M) and beyond_yield
    otherwise: No stated preload is scaled up to the yield point.
    require: sigma_redM <= 1.02 * 0.9 * R_p02min
    reference: VDI 2230:1986, R6 b
    via: PCB (2019)
    unconfirmed: The 2 % for the rounding of a table has no source.
    remedy: Give the tabulated preload as F_M, not the one at yield, or leave it out.
  R8.elongation:
    title: Tests show that further plastic elongation is permissible, and how often the bolt may be reused
    when: beyond_yield
    otherwise: The bolt is tightened within its elastic range.
    attest: true
    reference: VDI 2230:1986, R8
    via: PCB (2019)
    remedy: Tighten within the elastic range, or use a more ductile or longer bolt.

cautions:
  high_torque:
    # The formula for the torque differs from the guideline's tables by up to 2.5 %.
    when: given(M_A) and not given(F_M) and 0.925 * R_p02min < sigma_redM <= R_p02min
    text: At the least friction, the given torque uses more than the 90 % of the proof stress that the method allows.

examples:
  - title: Hydraulic piston
    source: PCB (2019), 6.1.2, R8
    inputs: {d: 12 mm, grade: 10.9, Phi: 0.035, F_Amax: 24.9 kN}
    expect: {F_SAmax: 872 N, F_SAzul: 7924 N}
    checks: {R8.load: pass}
