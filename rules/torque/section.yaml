step: T1
title: The bolt

figures:
  section:
    kind: joint_section
    title: The bolt; its length does not enter the torque
    values: {diameter: d, core: d_3, bore: d_g, head: head, head_angle: head_angle, bearing: d_W}
