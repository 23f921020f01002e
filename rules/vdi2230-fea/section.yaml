step: S0
title: Section through the joint

figures:
  section:
    kind: joint_section
    title: Section to scale
    values:
      joint: joint
      diameter: d
      core: d_3
      bore: d_g
      bearing: d_W
      hole: d_h
      outside: D_A
      layers: layers.l
      clamp_length: l_K
      plain_shank: l_g
      shank_lengths: shank.l
      shank_diameters: shank.d
      head: head
      length: l
      washer: washer.d_o
      washer_hole: washer.d_i
      locking: washer.locking
      nut_washer: nut_washer.d_o
      nut_washer_hole: nut_washer.d_i
      nut_locking: nut_washer.locking
      nut_bearing: d_Wn
      nut_height: m_n
      engagement: m_ges
      nut_flats: s_n
      insert: insert.kind
      insert_length: insert.length
      insert_outside: insert.d_o
      head_height: k_head
      head_angle: head_angle
      tap_end: b_m
      slot_length: slot_length
      slot_side: slot_side
      axial: F_Amax
      least_axial: F_Amin
      transverse: F_Qmax
      torque: M_Ymax
