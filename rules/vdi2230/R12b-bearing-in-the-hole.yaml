step: R12
title: A joint that may slip
text: >
  Where a joint is allowed to slip, the bolt bears on the wall of its hole, and friction is not counted on. Each plate is
  taken to carry all of the bolt's load, and the bolt to be sheared in one plane.

inputs:
  may_slip:
    title: The joint is allowed to slip
    type: condition
    default: false
    text: With true, the bolt and the holes are checked in place of friction grip.
  bolts_bearing:
    title: Number of bolts that bear on their holes at the same time
    symbol: n_bearing
    type: integer
    min: 1
    default: 1
    text: In clearance holes, one bolt can bear alone. Give more for fitted bolts, or where the plates can yield until all bear.
  edge_distance:
    title: Distance from the centre of the hole to the nearest edge
    symbol: e_edge
    unit: mm
    above: 0
    text: If another hole is nearer than the edge, measure to the wall of that hole.
  plates.edge_distance:
    title: Distance from the centre of the hole to the part's edge
    symbol: e_edge,P
    unit: mm
    above: 0
    default: edge_distance
  plates.R_bry:
    title: Bearing strength at yield
    symbol: R_bry,P
    unit: MPa
    above: 0
    text: Give it for the service temperature, if the part is too hot for the catalogue's strengths.
    unconfirmed: The factor is that of one public program, BoltSizer.
    cases:
      - {when: not off_ambient or T_P <= plates.T_high, default: 1.5 * plates.R_p02}
  plates.R_bru:
    title: Bearing strength at rupture
    symbol: R_bru,P
    unit: MPa
    above: 0
    text: Give it for the service temperature, if the part is too hot for the catalogue's strengths.
    unconfirmed: No source was found; the factor for yield is taken.
    cases:
      - {when: not off_ambient or T_P <= plates.T_high, default: 1.5 * plates.R_m}
  plates.tau_BT:
    title: Shear strength in service
    symbol: τ_BT,P
    unit: MPa
    above: 0
    text: The part is too hot for the catalogue's value.
    cases:
      - {when: not off_ambient or T_P <= plates.T_high, default: plates.tau_B}

quantities:
  in_bearing:
    title: The bolt bears on its hole
    type: condition
    formula: may_slip and transverse
  F_Qb:
    title: Load with which the bolt bears
    symbol: F_Q,b
    unit: kN
    above: 0
    reference: Statics, with the joint's load on the bolts that bear
    cases:
      - {when: shared_evenly, formula: F_Qtau * bolt_count / bolts_bearing}
      - {when: given(F_faint), formula: "max(F_Qtau, total(F_Qtau) / bolts_bearing)", note: The sum is over the pattern.}
      - {formula: F_Qtau}
    valid:
      - require: loading == 'static'
        message: a joint that slips back and forth frets and loosens, so it may slip only under a static load
  d_b:
    title: Diameter with which the bolt bears
    unit: mm
    above: 0
    reference: NASA TM-106943, equations 72 to 74
    cases:
      - {when: count(shank) > 0, formula: "min(d, smallest(shank.d))"}
      - {formula: d}
  plates.t_b:
    title: Thickness that bears
    symbol: t_b,P
    unit: mm
    min: 0
    reference: Geometry
    cases:
      - when: head_angle < 179 deg
        formula: max(min(plates.l, sum_before(plates.l) + plates.l - k_head), 0)
        unconfirmed: The countersink is taken to be as deep as the head is high, and to carry nothing.
      - formula: plates.l
  plates.l_tear:
    title: Length of the planes that tear out
    symbol: l_tear,P
    unit: mm
    above: 0
    reference: NASA TM-106943, equations 69 to 71, with the hole's diameter for the bolt's
    cases:
      - {when: given(t_min), formula: "min(plates.edge_distance - d_h / 2, t_min - d_h)", note: It may end at the next hole.}
      - {formula: plates.edge_distance - d_h / 2}
  F_bry:
    title: Load at which the wall of a hole yields
    formula: d_b * smallest(plates.R_bry * plates.t_b)
    unit: kN
    above: 0
    reference: NASA TM-106943, equations 72 to 74
    valid:
      - require: smallest(plates.edge_distance) >= 1.5 * d
        message: the edge is nearer than 1.5 diameters, which needs the analysis of a lug
      - require: smallest(plates.t_b) > 0
        message: the countersink leaves a plate no wall to bear on
  F_bru:
    title: Load at which the wall of a hole breaks
    formula: d_b * smallest(plates.R_bru * plates.t_b)
    unit: kN
    above: 0
    reference: NASA TM-106943, equations 72 to 74
  F_tear:
    title: Load at which the bolt tears out
    formula: 2 * smallest(plates.tau_BT * plates.t_b * plates.l_tear)
    unit: kN
    above: 0
    reference: NASA TM-106943, equations 69 to 71
  S_AZ:
    title: Safety of the bolt against shear and tension together
    formula: k_mT / sqrt((F_Smax / (A_0 * R_m))**2 + (1.1 * F_Qb / (A_tau * tau_BS))**2)
    reference: The ellipse between rupture in tension and in shear, with the factor of VDI 2230-1:2015, R12/7, on the shear
    unconfirmed: No source was found for this interaction. The bolt is taken to keep all of its preload.

checks:
  R12.bearing:
    title: The holes bear the bolt
    when: in_bearing
    otherwise: No bolt is meant to bear on its hole.
    require: F_Qb <= min(F_bry, F_bru / 1.5)
    reference: NASA TM-106943, equations 72 to 74
    unconfirmed: The safeties of 1 against yield and 1.5 against rupture are this project's choice.
    remedy: Choose thicker or stronger plates or a larger bolt; with fitted bolts, give bolts_bearing.
  R12.tear_out:
    title: The bolt does not tear out
    when: in_bearing
    otherwise: No bolt is meant to bear on its hole.
    require: F_Qb <= F_tear / 1.5
    reference: NASA TM-106943, equations 69 to 71, which hold for a margin of 0.5 or more
    remedy: Move the hole away from the edge, or choose thicker or stronger plates.
  R12.combined:
    title: The bolt carries shear and tension together
    when: in_bearing
    otherwise: No bolt is meant to bear on its hole.
    require: S_AZ >= 1
    reference: The ellipse between rupture in tension and in shear
    remedy: Lower the preload, choose a larger bolt, or put the shank in the shear plane and give A_tau.

cautions:
  slips:
    when: in_bearing
    text: The joint is allowed to slip by the clearance of its holes. Friction grip is not checked, and the load must never reverse.
    omits: the plates' net section, bending of the bolt
  one_bolt_bears:
    when: in_bearing and not (shared_evenly or given(F_faint))
    text: >-
      The stated load is taken as all that this bolt bears. Of several bolts in clearance holes, one can bear alone; give
      the loads on the whole joint and bolt_count, which may be 1.
    omits: uneven sharing among bolts in clearance holes
    statement: >-
      The stated load is taken as all that this bolt bears. Of several bolts in clearance holes, one can bear alone.
  several_bear:
    when: in_bearing and bolts_bearing > 1 and d_h > d + 0.1 mm
    text: Several bolts are taken to bear at once, but the holes have clearance. The plates must yield by that much first.
    omits: uneven sharing among bolts in clearance holes
  opposed_bearing:
    when: in_bearing and min(highest(F_Qx) * lowest(F_Qx), highest(F_Qy) * lowest(F_Qy)) < -0.1 * highest(F_Qmax)**2
    text: The transverse loads of some rows oppose each other. If one bolt sees both, the joint slips back and forth and loosens.
    omits: slipping back and forth
  bearing_in_thread:
    when: in_bearing and joint == 'tapped'
    text: The bolt also bears on the thread of the tapped part, for which there is no check.
    omits: bearing and tear-out of the tapped part

constraints:
  wall_to_bear_on:
    require: not (may_slip and given(slot_length))
    message: a bolt in a slot has no wall to bear on
    remedy: Remove may_slip, and let friction carry the load.
  hole_within_edge:
    require: not may_slip or smallest(plates.edge_distance) > d_h / 2
    message: the hole breaks through the edge
    remedy: Check edge_distance, which is measured from the centre of the hole.
  bearing_within_count:
    require: bolts_bearing <= bolt_count
    message: more bolts bear than the joint has
    remedy: Check bolts_bearing and bolt_count.
