step: K2
title: Section through the joint

figures:
  section:
    kind: joint_section
    title: Section to scale, as far as the method knows the parts
    values:
      diameter: d
      core: d_3
      bore: d_g
      head: head
      half_flats: R_head
      length: l
      plain_shank: L_1
      loaded_thread: L_T
      washers: n_w
      washer: D_w
      washer_thickness: L_w
      thickness: L_f
      hole: d_h
      outside: D_A
      axial: F_p
      transverse: F_Qmax
      torque: M_Ymax
