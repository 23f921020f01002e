step: R3
title: Required clamp load
text: The clamp load that must remain in service to hold by friction, to seal, and to keep the interface closed.

take:
  [mu_Tmin, q_F, q_M, r_a, p_imax, A_D, I_BT, u, c_T, e, h_min, F_KP, F_KQ, M_Ko, M_Ku, F_KAu, v, F_KAv, F_KA, G,
   e_max, sealing, edge_distances, bolt_within_interface, axis_within_interface,
   interface, interface_state, mu_Tlow, mu_Thigh, outside_named_interface, other_interface]

inputs:
  F_Kerf:
    title: Required clamp load
    unit: kN
    min: 0
    text: Give it where the old calculation states it. It must cover what the loads need.
    formula: F_Kload
    reference: VDI 2230:1986, R3
    via: PCB (2019)

quantities:
  F_Kload:
    title: Clamp load that friction, sealing and opening need
    symbol: F_K,load
    formula: max(F_KQ, F_KP + F_KA)
    unit: kN
    min: 0
    reference: VDI 2230:1986, R3, with VDI 2230-1:2015, R2/4
    via: PCB (2019)
    note: The paper takes the largest of the three. Sealing and opening are added, which is the safer.

checks:
  R3.stated:
    title: The stated clamp load covers the loads
    when: given(F_Kerf) and F_Kload > 0
    otherwise: No stated clamp load stands against a computed one.
    require: F_Kload <= F_Kerf
    reference: VDI 2230:1986, R3
    via: PCB (2019)
    remedy: Raise F_Kerf, or leave it out and give a clamp load for sealing as F_KP.
  R3.width:
    title: The interface is within the limiting size
    when: eccentric
    otherwise: The clamping and the loading are concentric.
    require: c_T <= G
    reference: VDI 2230-1:2015, R0/1, on which its formulas for opening rest
    remedy: Narrow or relieve the interface, use a larger head, or verify the joint by FE analysis.
  R3.edge:
    title: The opening edge is near enough to the bolt
    when: eccentric
    otherwise: The clamping and the loading are concentric.
    require: e_max <= G / 2
    reference: VDI 2230-1:2015, R0
    via: Apeland (2018), appendix C-2a
    remedy: Move the bolt towards the edge at risk of opening, or verify the joint by FE analysis.

cautions:
  no_clamp_load:
    when: F_Kerf == 0
    text: No clamp load is required to remain, so the joint may be at the point of opening; give F_Kerf.
    statement: No clamp load is required to remain, so the joint may be at the point of opening.
  no_slip_margin:
    when: transverse
    text: >-
      Not assessed: a safety against slipping, and shearing of the bolt. The ten steps let friction carry the transverse
      load with no margin; the 2015 edition recommends 1.2, or 1.8 if the load alternates or reverses.
    omits: a safety against slipping, shearing of the bolt

examples:
  - title: A stated clamp load that is too small for friction grip
    source: VDI 2230-1:2015, example B2, which needs 56 kN
    inputs: {F_Qmax: 8400 N, mu_Tmin: 0.15, F_Kerf: 10 kN}
    expect: {F_Kload: 56 kN}
    checks: {R3.stated: fail}
