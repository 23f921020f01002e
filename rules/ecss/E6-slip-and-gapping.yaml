step: E6
title: Slipping and gapping
text: >
  A margin of safety is what the joint can take over what it must, less one. The global margin takes
  all bolts of one load case together. Opposed shears cancel in it, so it never stands in for the local margin.

take: [mu_Tmin, q_F, interface, interface_state, mu_Tlow, mu_Thigh, outside_named_interface, other_interface]

inputs:
  slip_preload:
    title: Preload for the local slip margin
    choices: {min: the least, mean: the mean}
    default: min

quantities:
  F_Kreq:
    title: Clamp load for friction grip
    unit: kN
    min: 0
    reference: Sams (2021), equation 5.5
    cases:
      - {when: may_slip, formula: 0 N, note: The joint is allowed to slip.}
      - {when: F_Qd > 0, formula: F_Qd / (q_F * mu_Tmin)}
      - {formula: 0 N, note: Friction has no load to carry.}
  F_Vmean:
    title: Mean preload in service
    formula: (F_Vmin + F_Vmax) / 2
    unit: kN
    reference: Sams (2021), section 5.2
  F_Vreq:
    title: Least preload that gapping and slipping require
    symbol: F_V,req
    formula: max(F_PA * FOS_gap, F_PA + F_Kreq * FOS_slip, 0)
    unit: kN
    optional: true
    reference: Sams (2021), equations 5.6 and 5.7, solved for the preload
  MOS_slip:
    title: Margin against local slipping
    when: F_Kreq > 0
    reference: Sams (2021), equation 5.6
    cases:
      - {when: slip_preload == 'min', formula: (F_Vmin - F_PA) / (F_Kreq * FOS_slip) - 1}
      - {when: slip_preload == 'mean', formula: (F_Vmean - F_PA) / (F_Kreq * FOS_slip) - 1}
  F_Qtot:
    title: Transverse design load on all bolts
    symbol: F_Q,tot
    unit: kN
    min: 0
    reference: BAT 0.8.4
    cases:
      - {when: shared_evenly and not given(F_Qd), formula: FOS_fit * F_Qmax_total, note: Each row is a load on the whole joint.}
      - {when: shared_evenly, formula: bolt_count * F_Qd}
      - {when: given(F_Qmax) or given(F_Qd), formula: total(F_Qd), note: "Without directions, the loads are added."}
      - {formula: sqrt(total(FOS_fit * F_Qx)**2 + total(FOS_fit * F_Qy)**2)}
  net_shear:
    title: The loads that friction carries have a resultant
    type: condition
    formula: not may_slip and F_Qtot > 1e-9 * total(F_Qd)  # less is what rounding leaves of a pure torque
  MOS_slip_global:
    title: Margin against slipping of the whole joint
    symbol: MOS_slip,global
    when: net_shear
    cases:
      - {when: shared_evenly, formula: bolt_count * (F_Vmean - F_PA) * mu_Tmin * q_F / (F_Qtot * FOS_slip) - 1}
      - {formula: total((F_Vmean - F_PA) * mu_Tmin * q_F) / (F_Qtot * FOS_slip) - 1}
    reference: BAT 0.8.4
  MOS_gap:
    title: Margin against gapping
    when: F_PA > 0
    formula: F_Vmin / (F_PA * FOS_gap) - 1
    reference: Sams (2021), equation 5.7

# A margin of -1 or less leaves nothing to utilise. The floor keeps such rows the worst; among them the margin decides.
checks:
  E6.slip:
    title: No bolt slips
    when: not may_slip and (F_Qd > 0 or F_Kreq > 0)
    otherwise: Friction has no load to carry.
    require: MOS_slip >= 0
    utilisation: 1 / max(MOS_slip + 1, 0.001)
    reference: Sams (2021), equation 5.6
    remedy: Raise the preload or the friction at the interface, add bolts, or carry the load by dowels.
  E6.global_slip:
    title: The joint as a whole does not slip
    when: net_shear
    otherwise: Friction has no resultant to carry.
    require: MOS_slip_global >= 0
    utilisation: 1 / max(MOS_slip_global + 1, 0.001)
    reference: BAT 0.8.4
    remedy: Raise the preload or the friction at the interface, add bolts, or carry the load by dowels.
  E6.gap:
    title: The joint does not gap
    when: F_PA > 0
    otherwise: There is no tension.
    require: MOS_gap >= 0
    utilisation: 1 / max(MOS_gap + 1, 0.001)
    reference: Sams (2021), equation 5.7
    remedy: Raise the least preload, narrow its scatter, or add bolts.

cautions:
  mean_preload:
    when: slip_preload == 'mean' and F_Kreq > 0
    text: The local slip margin rests on the mean preload; a bolt at its least preload slips sooner.
  least_preload_slips:
    when: slip_preload == 'mean' and MOS_slip >= 0 and F_Vmin < F_PA + F_Kreq * FOS_slip
    text: "With 'slip_preload: min' the local slip margin is negative."
    omits: slip at the least preload
  flat_embedding:
    when: not given(f_Z) and embedding == 'five_percent' and F_Vreq <= F_Vmin < F_Vreq + 8 um / (delta_S + delta_P) - F_Z
    text: >-
      The joint is so stiff that 8 µm of embedding, the least of the table, would use up a margin. It holds only with the
      flat 5 %; give R_z with 'embedding: table', or a measured f_Z.
    omits: embedding beyond 5 % of the preload
    statement: >-
      The joint is so stiff that 8 µm of embedding, the least of the table, would use up a margin. It holds only with
      the flat 5 %.
  thermal_credit:
    when: F_Mmin - F_Z < F_Vreq <= F_Vmin and not (given(F_Vmin) or given(T_end))
    text: This load is held only by the preload that the change of temperature adds. Give T_min and T_max, or a row with dT = 0.
    omits: the same load at the assembly temperature
    statement: This load is held only by the preload that the change of temperature adds.
  grip_by_compression:
    when: F_PA < 0 and MOS_slip >= 0 and F_Vmin < F_Kreq * FOS_slip
    text: At its least preload, a bolt holds against slipping only because its compressive load acts at the same time.

figures:
  load_lines:
    kind: plot
    title: Bolt load and clamp load against the axial load, without factors of safety
    x: {title: Axial load on the bolt, unit: kN}
    y: {title: Force, unit: kN}
    series:
      - label: Bolt load, greatest preload
        points: [[0, F_Vmax], [F_Vmax / (1 - Phi), F_Vmax / (1 - Phi)], [1.2 * F_Vmax / (1 - Phi), 1.2 * F_Vmax / (1 - Phi)]]
      - label: Clamp load, least preload
        style: dashed
        points: [[0, F_Vmin], [F_Vmin / (1 - Phi), 0]]
      - label: Design load
        style: dots
        points: [[F_Ad, "max(F_Vmax + F_SA, F_Ad)"], [F_Ad, "max(F_Vmin - F_PA, 0)"]]

examples:
  - title: Tension and shear
    source: BAT 0.8.4
    inputs:
      {F_Vmin: 19475.7 N, Phi: 0.0751931, F_A: 6000 N, F_Qx: 900 N, F_Qy: 500 N, mu_Tmin: 0.2, FOS_slip: 1.15, FOS_gap: 1.2}
    expect: {MOS_slip: 1.35252, MOS_gap: 1.9249}
    checks: {E6.slip: pass, E6.gap: pass}
  - title: Gapped
    source: BAT 0.8.4
    inputs: {F_Vmin: 9377.98 N, Phi: 0.200286, F_A: 15 kN, F_Qx: 200 N, mu_Tmin: 0.21, q_F: 2, FOS_slip: 1.25, FOS_gap: 1.2}
    expect: {MOS_slip: -5.39779, MOS_gap: -0.348519}
    checks: {E6.slip: fail, E6.gap: fail}
