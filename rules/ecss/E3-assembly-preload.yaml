step: E3
title: Preload after tightening
text: >
  The least preload comes from the least torque against the most friction and the stiffest locking element, the
  greatest from the reverse.

take: [mu_Gmin, mu_Gmax, mu_Kmin, turned, M_pmin, M_pmax, prevailing_order, mu_Kmax,
  bolt_surface, lubricant, friction_class, friction_named, class_low, class_high, mu_surface_low, mu_surface_high,
  mu_low, mu_high, outside_named_friction, outside_named_class, stainless_friction, hot_dip, hot_dip_thread, open_ended, outside_named_greatest]

inputs:
  M_A:
    title: Tightening torque, prevailing torque included
    unit: N*m
    above: 0
    text: The setting of the tool.
    specified: {for_each: [d, P, grade]}
  M_scatter:
    title: Scatter of the tool, plus or minus
    unit: N*m
    min: 0
    text: "For a share of the torque, write {formula: 0.05 * M_A}."

quantities:
  D_Km:
    title: Effective diameter of the friction under the turned part
    unit: mm
    above: 0
    reference: Sams (2021), equation 2.1
    cases:
      - {when: stud, formula: "(d_W + max(d_h, d_an)) / 2", note: The nut on top of the stud.}
      - {when: turned == 'head', formula: (d_W + d_h) / 2}
      - {when: turned == 'nut', formula: "(d_Wn + max(d_h, d_an)) / 2"}
  turned_angle:
    title: Bearing angle under the turned part
    symbol: λ_K
    unit: deg
    reference: Sams (2021), equation 4.5
    cases:
      - {when: turned == 'head', formula: head_angle}
      - {when: turned == 'nut', formula: 180 deg, note: A nut is flat.}
  K_min:
    title: Joint coefficient at the least friction
    formula: d_2 / 2 * (P / (pi * d_2) + mu_Gmin / cos(30 deg)) + mu_Kmin * D_Km / (2 * sin(turned_angle / 2))
    unit: mm
    above: 0
    reference: Sams (2021), equation 4.5
  K_max:
    title: Joint coefficient at the greatest friction
    formula: d_2 / 2 * (P / (pi * d_2) + mu_Gmax / cos(30 deg)) + mu_Kmax * D_Km / (2 * sin(turned_angle / 2))
    unit: mm
    above: 0
    reference: Sams (2021), equation 4.5
  F_Mmin:
    title: Least preload after tightening
    formula: (M_A - M_scatter - M_pmax) / K_max
    unit: kN
    above: 0
    reference: Sams (2021), equations 4.6 and 4.7
  F_Mmax:
    title: Greatest preload after tightening
    formula: (M_A + M_scatter - M_pmin) / K_min
    unit: kN
    above: 0
    reference: Sams (2021), equations 4.6 and 4.7
  alpha_A:
    title: Tightening factor
    formula: F_Mmax / F_Mmin
    min: 1
    reference: Sams (2021), equation 4.10

cautions:
  no_scatter:
    when: mu_Gmin == mu_Gmax or mu_Kmin == mu_Kmax or M_scatter == 0
    text: A friction coefficient or the torque is given without scatter, so the range of the preload is likely too narrow.
  countersunk:
    when: head_angle < 179 deg
    text: The head is countersunk. Its compliance is that of a flat head.
  turned_part:
    when: >
      joint == 'through' and not (given(turned) or stud)
      and (head_angle < 179 deg or min(d_W, d_Wn) < 0.8 * max(d_W, d_Wn))
    text: >-
      Head and nut have unlike faces, and the head is taken to be turned. The same torque on the nut gives another
      preload; give 'turned'.
    statement: >-
      Head and nut have unlike faces, and the head is taken to be turned. The same torque on the nut gives another
      preload.
  given_preload:
    when: >
      (given(F_Mmin) and F_Mmin > (M_A - M_scatter - M_pmax) / K_max)
      or (given(F_Mmax) and F_Mmax < (M_A + M_scatter - M_pmin) / K_min)
    text: A given preload is more favourable than torque and friction make it. The margins hold only if it is measured.
    omits: the range of preload that the torque gives

constraints:
  thread_friction_order:
    require: mu_Gmin <= mu_Gmax
    message: the least friction in the thread is above the greatest
    remedy: Swap them.
  head_friction_order:
    require: mu_Kmin <= mu_Kmax
    message: the least friction under the head is above the greatest
    remedy: Swap them.
  torque_tightens:
    require: M_A > M_scatter + M_pmax
    message: the least torque does not overcome the prevailing torque
    remedy: Check the torques and their units; the tightening torque includes the prevailing torque.
  preload_order:
    require: F_Mmin <= F_Mmax or not (given(F_Mmin) or given(F_Mmax))
    message: the least preload is above the greatest
    remedy: Check F_Mmin and F_Mmax.
  tightening_factor:
    require: not given(alpha_A)
    message: this method derives the scatter from torque and friction, so a given tightening factor would be passed over
    remedy: Remove alpha_A; give F_Mmin and F_Mmax if they are measured.

examples:
  - title: M6 with a locking element
    source: BAT 0.8.4
    inputs:
      {d: 6 mm, d_W: 10 mm, d_h: 6.4 mm, M_A: 10 Nm, M_scatter: 0.4 Nm, M_pmin: 0.3 Nm, M_pmax: 1.4 Nm,
       mu_Gmin: 0.09, mu_Gmax: 0.16, mu_Kmin: 0.11, mu_Kmax: 0.18}
    expect: {F_Mmin: 5893.09 N, F_Mmax: 11371.3 N, alpha_A: 1.9296}
    tolerance: 0.05 %
