step: E2
title: Section through the joint

figures:
  section:
    kind: joint_section
    title: Section to scale; the compression zone is shaded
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
      cones: w
      cone_start: d_Wm
      head: head
      length: l
      cone_end: D_lim
      cone_angle: phi
      washer: washer.d_o
      washer_hole: washer.d_i
      nut_washer: nut_washer.d_o
      nut_washer_hole: nut_washer.d_i
      nut_bearing: d_Wn
      nut_height: m_n
      nut_flats: s_n
      insert: insert.kind
      insert_length: insert.length
      insert_outside: insert.d_o
      locking: washer.locking
      nut_locking: nut_washer.locking
      engagement: m_ges
      head_height: k_head
      head_angle: head_angle
      tap_end: b_m
      slot_length: slot_length
      slot_side: slot_side
      edge_distance: edge_distance
      axial: F_A
      transverse: F_Qmax
