# The limits are this project's own judgement. Those of vdi2230 hold too, and an entry of the same name takes its place.
plausibility:
  negligible_working_load:
    of: [F_A]
    usual: not (1e-8 < highest(abs(value) / (A_S * R_p02min)) < 1e-3)
    unusual: That is less than a thousandth of the bolt's yield load. Check the unit, N or kN.
  excessive_working_load:
    of: [F_A]
    usual: abs(value) <= 20 * A_S * R_p02min
    unusual: That is more than twenty times the bolt's yield load. Check the unit, and that it is the load on one bolt.
  factor_of_safety:
    of: [FOS_fit, FOS_y, FOS_u, FOS_slip, FOS_gap]
    usual: value <= 10
    unusual: Factors of safety lie between 1 and 10, and mostly below 2.
  tool_scatter:
    of: [M_scatter]
    usual: value == 0 or 0.02 * M_A <= value <= 0.5 * M_A
    unusual: A tool scatters by 2 to 50 % of the torque M_A, and mostly by about 5 %.
  greatest_preload:
    of: [F_Vmax]
    usual: 0.01 * A_S * R_p02min <= value <= 2.5 * A_S * R_p02min
    unusual: A preloaded bolt carries between a hundredth of its yield load and little more than the whole.
  joint_coefficient:
    of: [K_min, K_max]
    usual: 0.04 * d <= value <= d
    unusual: Torque over preload is about 0.2 times the diameter d.
  substitute_area:
    of: [A_sub]
    usual: 0.1 * d**2 <= value <= 100 * d**2
    unusual: The substitute area of the clamped parts lies between 0.1 d² and 100 d².
  tapped_proof_stress:
    of: [R_p02M]
    usual: 5 MPa <= value <= 2800 MPa
    unusual: Strengths run from 5 MPa for a soft plastic to 2800 MPa for hardened steel.
  start_of_the_cones:
    of: [d_Wm]
    usual: d <= value <= 6 * d
    unusual: The faces under a head, nut or washer measure one to six times the diameter d.
  plate_strength_in_service:
    of: [plates.R_p02T]
    usual: 0.1 * plates.R_p02 <= value <= 3 * plates.R_p02
    unusual: In service a metal has between a tenth of its strength at room temperature and, in deep cold, three times it.
  washer_strength_in_service:
    of: [washer.R_p02T]
    usual: 0.1 * washer.R_p02 <= value <= 3 * washer.R_p02
    unusual: In service a metal has between a tenth of its strength at room temperature and, in deep cold, three times it.
  nut_washer_strength_in_service:
    of: [nut_washer.R_p02T]
    usual: 0.1 * nut_washer.R_p02 <= value <= 3 * nut_washer.R_p02
    unusual: In service a metal has between a tenth of its strength at room temperature and, in deep cold, three times it.
  tapped_strength_in_service:
    of: [R_p02MT]
    usual: 0.1 * R_p02M <= value <= 3 * R_p02M
    unusual: In service a metal has between a tenth of its strength at room temperature and, in deep cold, three times it.
  plate_strength_when_hot:
    of: [plates.R_p02T]
    usual: value <= 0.99 * plates.R_p02 or (value <= plates.R_p02 and T_P <= plates.T_high) or T_P <= 298.15 K
    unusual: Heat weakens a metal, but this is not below its strength at room temperature.
  washer_strength_when_hot:
    of: [washer.R_p02T]
    usual: value <= 0.99 * washer.R_p02 or (value <= washer.R_p02 and T_P <= washer.T_high) or T_P <= 298.15 K
    unusual: Heat weakens a metal, but this is not below its strength at room temperature.
  nut_washer_strength_when_hot:
    of: [nut_washer.R_p02T]
    usual: value <= 0.99 * nut_washer.R_p02 or (value <= nut_washer.R_p02 and T_P <= nut_washer.T_high) or T_P <= 298.15 K
    unusual: Heat weakens a metal, but this is not below its strength at room temperature.
  tapped_strength_when_hot:
    of: [R_p02MT]
    usual: value <= 0.99 * R_p02M or (value <= R_p02M and T_P <= T_Mhigh) or T_P <= 298.15 K
    unusual: Heat weakens a metal, but this is not below its strength at room temperature.
  factor_of_a_torque:
    of: [alpha_A]
    usual: value >= 1.4 or not given(M_A)
    unusual: Tightening by torque scatters by a factor of at least 1.4, even where the torque is found by test.
  no_tension:
    of: [F_A]
    usual: value >= -1 N or highest(value) > 1 N
    unusual: No load pulls on the joint. Tension is positive here; an FE model may give the opposite sign.
