step: E8
title: Countersunk head

take: [conical_seat, h_cs, t_cs, A_cs, deep_countersink, F_thin]

quantities:
  MOS_pull:
    title: Margin against yield in shear around the countersink
    result: true
    when: conical_seat
    reference: The greatest bolt load, without support from the part below
    unconfirmed: The method has no such margin. The part is taken to yield in shear at its proof stress over √3.
    cases:
      - when: parts_change
        formula: A_cs / sqrt(3) / max(F_Mmax / first(plates.R_p02), F_Bp / first(plates.R_p02T)) - 1
      - formula: A_cs / sqrt(3) * first(plates.R_p02) / max(F_Mmax, F_Bp) - 1

checks:
  E8.countersink:
    title: The countersink leaves no knife edge
    when: conical_seat
    otherwise: The head is not countersunk.
    require: t_cs < first(layers.l)
    reference: Geometry
    remedy: Use a thicker first part, a smaller screw or a head that stands proud.
  E8.pull_through:
    title: The countersunk head does not pull through
    when: conical_seat and parts_tough
    otherwise: The head is not countersunk.
    require: MOS_pull >= 0
    utilisation: 1 / (MOS_pull + 1)
    reference: Shear yield of the first part
    remedy: Use a thicker or stronger first part, or lower the torque.

cautions:
  thin_part:
    when: F_Ad > F_thin
    text: A clamped part is thin for this load. It may dish, and the head or the nut may pull through; verify that by test or FE.
    omits: pull-through of a thin part
    statement: >
      A clamped part is thin for this load. It may dish, and the head or the nut may pull through; that is not
      verified.
