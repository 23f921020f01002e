step: R6
title: Tightening torque

take: [mu_Kmin, turned, D_Km, k_A, turned_part, torque_as_guide, nut_to_turn,
  mu_Gmax, mu_Kmax, alpha_mu, friction_governs, wide_friction, thread_friction_order, head_friction_order,
  thread_range, head_range,
  bolt_surface, lubricant, friction_class, friction_named, class_low, class_high, mu_surface_low, mu_surface_high,
  mu_low, mu_high, outside_named_friction, outside_named_class, stainless_friction, hot_dip, hot_dip_thread, open_ended, outside_named_greatest]

inputs:
  M_A:
    title: Tightening torque
    text: Give the works' torque, without F_M, and the preload follows from it.
    formula: M_Acalc
    unit: N*m
    above: 0
    result: true
    specified: {when: torque_controlled, instead_of: [F_M], for_each: [d, P, grade]}
    reference: VDI 2230:1986, R6 a
    via: PCB (2019)

quantities:
  torque_and_preload:
    title: A torque is given beside a preload that does not follow from it
    type: condition
    formula: given(M_A) and not beyond_yield and (given(F_M) or preload_controlled)
  M_Acalc:
    title: Torque that gives the assembly preload
    symbol: M_A,M
    formula: F_M * k_A
    unit: N*m
    above: 0
    reference: VDI 2230-1:2015, R13/1
    note: The paper reads the torque from a table that it does not print.

checks:
  R6.torque_low:
    title: The given torque reaches the required preload
    when: torque_and_preload
    otherwise: Torque and preload follow from each other, or the bolt is tightened beyond yield.
    require: M_Acalc * F_Mmax / F_M <= M_A
    unit: N*m
    reference: VDI 2230:1986, R6 a, with VDI 2230-1:2015, R13/1
    via: PCB (2019)
    remedy: Raise the torque, or leave M_A out.
  R6.torque_high:
    title: The given torque stays within the verified preload
    when: torque_and_preload
    otherwise: Torque and preload follow from each other, or the bolt is tightened beyond yield.
    require: M_A <= 1.025 * M_Acalc
    reference: VDI 2230-1:2015, R13/1; its table A1 differs from the formula by up to 2.5 %
    remedy: The torque gives more preload than was verified. Lower it, or leave F_M out so that the preload follows from it.
