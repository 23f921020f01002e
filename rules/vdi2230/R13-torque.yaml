step: R13
title: Tightening torque
text: >
  The torque that gives the permissible preload at the least friction. With any method that does not control the
  torque it is a guide only.

inputs:
  mu_Kmin:
    title: Least friction under the head or nut
    above: 0
    max: 1
    text: Give it, or friction_class, or bolt_surface and lubricant.
    cases:
      - {when: friction_named, formula: mu_low, reference: "VDI 2230-1:2015, table A5"}
  mu_Kmax:
    title: Greatest friction under the head or nut
    above: 0
    max: 1
    text: Friction class E has no upper end, so it needs a value from tests.
    cases:
      - {when: friction_named and not open_ended and mu_Kmin < mu_high, formula: mu_high, reference: "VDI 2230-1:2015, table A5"}
  turned:
    title: Part that is turned
    choices: [head, nut]
    cases:
      - {when: stud, default: nut}
      - {default: head}
  M_pmin:
    title: Least prevailing torque of a locking element
    symbol: M_p,min
    unit: N*m
    min: 0
    default: 0 N*m
  M_pmax:
    title: Greatest prevailing torque of a locking element
    symbol: M_p,max
    unit: N*m
    min: 0
    default: M_pmin
  M_KZu: {title: Additional torque of a serrated head, unit: N*m, min: 0, default: 0 N*m}
  M_A:
    title: Tightening torque
    text: Give the works' torque, without nu or F_Mzul, and the preload follows from it.
    formula: M_Acalc
    specified: {when: plain_setting, instead_of: [nu, F_Mzul], for_each: [d, P, grade]}
    unit: N*m
    above: 0
    result: true
    reference: VDI 2230-1:2015, R13/1
  M_AS:
    title: Torque to set, with the locking element
    symbol: M_A,S
    when: M_pmax > 0 or M_KZu > 0
    formula: M_A + M_pmin + M_KZu
    specified: {when: locking_setting, instead_of: [nu, F_Mzul, M_A], for_each: [d, P, grade]}
    unit: N*m
    above: 0
    result: true
    reference: VDI 2230-1:2015, R13/2
    note: Only the least prevailing torque is added, so that the bolt is never overloaded.
    unconfirmed: No source was found for this equation.

quantities:
  D_Km:
    title: Effective diameter of the friction under the turned part
    unit: mm
    above: 0
    reference: VDI 2230-1:2015, R13
    cases:
      - {when: stud, formula: (d_W + D_Ki) / 2, note: The nut on top of the stud.}
      - when: turned == 'head' and head_angle < 179 deg
        formula: (d_W + D_Ki) / (2 * sin(head_angle / 2))
        reference: Sams (2021), equation 4.5
        note: The cone presses harder than the preload, which counts as a larger diameter.
      - {when: turned == 'head', formula: (d_W + D_Ki) / 2}
      - {when: turned == 'nut', formula: (d_Wn + D_Kin) / 2}
  k_A:
    title: Tightening torque per unit of preload
    formula: 0.16 * P + 0.58 * d_2 * mu_Gmin + D_Km / 2 * mu_Kmin
    unit: mm
    above: 0
    reference: VDI 2230-1:2015, R13/1
  thread_range:
    title: The friction in the thread has a range
    type: condition
    formula: given(mu_Gmax) or (friction_named and (open_ended or mu_Gmin < mu_high))
  head_range:
    title: The friction under the turned part has a range
    type: condition
    formula: given(mu_Kmax) or (friction_named and (open_ended or mu_Kmin < mu_high))
  # Table A8's factor holds a scatter of friction already, so the greater of the two counts, never their product.
  alpha_mu:
    title: Tightening factor from the stated range of friction alone
    symbol: α_μ
    reference: VDI 2230-1:2015, R13/1, at the greatest over the least friction
    cases:
      - when: thread_range and head_range
        formula: (0.16 * P + 0.58 * d_2 * mu_Gmax + D_Km / 2 * mu_Kmax) / k_A
      - {when: thread_range, formula: (0.16 * P + 0.58 * d_2 * mu_Gmax + D_Km / 2 * mu_Kmin) / k_A}
      - {when: head_range, formula: (0.16 * P + 0.58 * d_2 * mu_Gmin + D_Km / 2 * mu_Kmax) / k_A}
  friction_governs:
    title: The stated friction scatters the preload by more than the tightening factor
    type: condition
    formula: (thread_range or head_range) and torque_controlled and alpha_mu > alpha_A
  F_MA:
    title: Preload that the given torque produces
    symbol: F_M,A
    when: given(M_A) or given(M_AS)
    unit: kN
    above: 0
    result: true
    reference: VDI 2230-1:2015, R13/1, solved for the preload
    cases:
      - {when: given(M_A), formula: M_A / k_A}
      - {when: given(M_AS), formula: (M_AS - M_pmin - M_KZu) / k_A}
  locking:
    title: The torque to set includes that of a locking element
    type: condition
    formula: M_pmax > 0 or M_KZu > 0 or given(M_AS)
  plain_setting: {title: The wrench is set to M_A, type: condition, formula: torque_controlled and not locking}
  locking_setting: {title: The wrench is set to M_AS, type: condition, formula: torque_controlled and locking}
  M_Acalc:
    title: Torque that gives the permissible preload
    symbol: M_A,zul
    formula: F_Mzul * k_A
    unit: N*m
    above: 0
    reference: VDI 2230-1:2015, R13/1
  dM_A:
    title: Deviation of the given torque
    symbol: ΔM_A
    unit: N*m
    min: 0
    reference: VDI 2230-1:2015, R13/1 and R13/2
    cases:
      - when: given(M_AS)
        formula: max(abs(M_A - M_Acalc), abs(M_AS - M_pmin - M_KZu - M_Acalc))
      - formula: abs(M_A - M_Acalc)

checks:
  R13.prevailing:
    title: The preload suffices at the greatest prevailing torque
    when: M_pmax > M_pmin
    otherwise: No prevailing torque scatters.
    require: F_Mmin <= F_Mlow
    reference: VDI 2230-1:2015, R5/1
    remedy: Choose a locking element with less scatter, a stronger class or a larger bolt.
  R13.given_torque:
    title: The given torque is within 2.5 % of the torque for the preload
    when: (given(M_A) and given(M_AS)) or ((given(M_A) or given(M_AS)) and not from_torque)
    otherwise: Torque and preload follow from each other.
    require: dM_A <= 0.025 * M_Acalc
    utilisation: (M_Acalc + dM_A) / (1.025 * M_Acalc)
    reference: VDI 2230-1:2015, R13/1; its table A1 differs from the formula by up to 2.5 %
    remedy: >-
      The case fixes both torque and preload, and they disagree: the torque produces F_MA, and the preload needs M_Acalc.
      To verify the torque, leave out nu and F_Mzul. If the method does not control the torque, leave the torque out.

cautions:
  wide_friction:
    when: friction_governs
    text: The stated range of friction scatters the preload by more than alpha_A, so alpha_mu takes its place.
  outside_named_greatest:
    when: >
      friction_named and ((given(mu_Gmax) and not mu_low <= mu_Gmax <= mu_high)
      or (given(mu_Kmax) and not mu_low <= mu_Kmax <= mu_high))
    text: A stated greatest friction lies outside the range of the named class or surface. The stated one is used.
  turned_part:
    when: >
      joint == 'through' and torque_controlled and not (given(turned) or stud)
      and abs((d_Wn + D_Kin) / 2 - D_Km) / 2 * mu_Kmin > 0.025 * k_A
    text: >-
      The torque is for turning the head. The nut's face differs, so the same torque on the nut gives another preload;
      say which is turned, with 'turned'.
    statement: >-
      The torque is for turning the head. The nut's face differs, so the same torque on the nut gives another preload.
  torque_as_guide:
    when: tightening in ('angle', 'yield', 'tensioner', 'elongation', 'ultrasound')
    text: This method does not control the torque; the tightening torque is a guide, not a setting.

constraints:
  head_friction_order:
    require: mu_Kmax >= mu_Kmin
    message: the greatest friction under the head is below the least
    remedy: Swap them.
  setting_above_prevailing:
    require: M_AS > M_pmax + M_KZu or not given(M_AS)
    message: the locking element can take all of the torque that is set
    remedy: Check M_AS, M_pmax and M_KZu.
  prevailing_order:
    require: M_pmax >= M_pmin
    message: the greatest prevailing torque is below the least
    remedy: Swap them.
  nut_to_turn:
    require: turned == 'head' or joint == 'through' or stud
    message: a tapped joint has no nut to turn
    remedy: Remove 'turned'.
  head_to_turn:
    require: not (stud and turned == 'head')
    message: a stud has no head to turn
    remedy: Remove 'turned'.

examples:
  - title: Hydraulic piston
    source: VDI 2230-1:2015, example B1, which reads the torque from table A1
    inputs: {bolt: ISO 4762 M12x60-10.9, d_h: 13.5 mm, mu_Gmin: 0.1, mu_Kmin: 0.1}
    expect: {M_A: 108 N*m}
    tolerance: 1 %
