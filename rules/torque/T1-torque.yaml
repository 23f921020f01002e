step: T1
title: Preload and torque
text: The preload at which tension and thread torsion use up the chosen share of the proof stress, and its torque.

take: [bolt, mu_Gmin, mu_Kmin, k_G, F_Mzul, M_Acalc, k_A, F_MA, from_torque, sigma_redM, dM_A, tightening,
  beyond_yield, preload_controlled, torque_controlled, M_pmin, M_pmax, M_KZu, locking, M_A, M_AS,
  plain_setting, locking_setting,
  R13.given_torque, high_torque, prevailing_order, setting_above_prevailing]

inputs:
  nu: {title: Utilisation of the proof stress in tightening, above: 0, max: 1, when: not from_torque, default: 0.9, needs_source: false}
  torsion:
    title: Model of the torsion
    choices: {plastic: "fully plastic, as in VDI 2230", elastic: "elastic, as in ECSS-E-HB-32-23A"}
    default: plastic
  bore_model:
    title: Model of a vented bolt
    choices: {exact: the bore weakens tension and torsion, area_only: the bore only takes area away}
    default: exact
  vented: {title: The bolt is vented, type: condition, default: false}
  d_g:
    title: Bore of a hollow or vented bolt
    unit: mm
    min: 0
    cases:
      - when: vented
        lookup: {table: vent_bores, column: d_g, where: {d: d}}
      - default: 0 mm
  bearing:
    title: Head
    choices:
      hexagon_B: hexagon, product grade B
      hexagon_A: hexagon, product grade A
      socket: hexagon socket
    cases:
      - {when: (given(standard) or given(head)) and head == 'socket', default: socket}
      - {default: hexagon_B, note: "The smallest bearing face, which gives the lowest torque."}
  d_W:
    title: Outer diameter of the head's bearing face
    unit: mm
    above: 0
    text: Give it, or a product standard in 'bolt' that lists this size.
    cases:
      - when: stud
        lookup: {table: nuts, column: d_W, where: {d: d}}
        note: The face of the stud's hexagon nut.
      - when: given(standard)
        lookup: {table: screw_heads, column: d_W, where: {standard: standard, d: d}, if_listed: true}
      - when: (given(standard) or given(head)) and head in ('flange', 'button', 'countersunk')
        lookup: {table: screw_heads, column: d_W, where: {standard: standard, d: d}}
      - when: given(thread_series) and bearing == 'socket'
        lookup: {table: screw_heads, column: d_W, where: {standard: "'ASME B18.3'", d: d}}
      - when: given(thread_series)
        lookup: {table: screw_heads, column: d_W, where: {standard: "'ASME B18.2.1'", d: d}}
      - when: bearing == 'hexagon_B'
        lookup: {table: hexagon_bolts, column: d_W_B, where: {d: d}}
      - when: bearing == 'hexagon_A'
        lookup: {table: hexagon_bolts, column: d_W_A, where: {d: d}}
      - lookup: {table: socket_screws, column: d_W, where: {d: d}}

quantities:
  k_W:
    title: Factor of the polar section modulus
    reference: Sams (2021), equation 6.7
    note: The manual's factor of 2/3 for the plastic state is a misprint of 3/2.
    cases:
      - {when: torsion == 'plastic', formula: pi / 12}
      - {when: torsion == 'elastic', formula: pi / 16}
  W_Ppl:
    title: Polar section modulus
    symbol: W_P
    unit: mm^3
    above: 0
    reference: Sams (2021), chapter 6
    cases:
      - {when: d_g == 0, formula: k_W * d_0**3}
      - when: bore_model == 'area_only'
        formula: k_W * d_0 * (d_0**2 - d_g**2)
        reference: Apeland (2018), appendix B
        note: The ratio of torsion to tension stays that of the solid bolt.
      - {when: torsion == 'plastic', formula: k_W * (d_0**3 - d_g**3), reference: "VDI 2230-1:2015, R7"}
      - {formula: k_W * ((d_0**4 - d_g**4) / d_0), reference: "VDI 2230-1:2015, R8/3"}
  D_Km:
    title: Effective diameter of the friction under the head
    cases:
      - {when: head_angle < 179 deg, formula: (d_W + d_h) / (2 * sin(head_angle / 2)), reference: "Sams (2021), equation 4.5"}
      - {formula: (d_W + d_h) / 2}
    unit: mm
    above: 0
    reference: VDI 2230-1:2015, R13

checks:
  T1.stress:
    title: Tightening does not yield the bolt
    require: sigma_redM <= R_p02min
    reference: VDI 2230-1:2015, R7/1
    remedy: Lower the torque, or choose a stronger class or a larger bolt.

examples:
  - title: M8, solid
    source: Apeland (2018), appendix B
    inputs: {d: 8 mm, R_p02min: 640 MPa, mu_Gmin: 0.2, mu_Kmin: 0.2}
    expect: {F_Mzul: 16.6 kN, M_A: 34.2 N*m}
