# The limits are this project's own judgement. Those of vdi2230 hold too, and an entry of the same name takes its place.
plausibility:
  loaded_length:
    of: [L_1, L_T]
    usual: value == 0 or 0.02 * d <= value <= 100 * d
    unusual: Lengths along a bolt lie between 0.02 and 100 times its diameter d.
  loaded_length_for_the_flange:
    of: [L_f]
    usual: 0.1 * (L_1 + L_T) <= n_f * value + n_w * L_w <= 5 * (L_1 + L_T)
    unusual: The compressed thickness, n_f·L_f with the washers, is of the order of the bolt's loaded length L_1 + L_T.
  flange_thickness:
    of: [L_f, h_f, L_j]
    usual: max(0.1 mm, 0.02 * d) <= value <= 100 * d
    unusual: A flange is between 0.02 and 100 bolt diameters thick.
  washer_outside:
    of: [D_w]
    usual: 1.25 * d <= value <= 8 * d
    unusual: A washer measures about twice the diameter d, and between 1.25 and 8 times.
  washer_height:
    of: [L_w]
    usual: 0.01 * d <= value <= 10 * d
    unusual: A washer is about a fifth of the diameter d thick; a shim from 0.01 d, a spacer up to 10 d.
  half_width_of_the_head:
    of: [R_head]
    usual: 0.6 * d <= value <= 1.3 * d
    unusual: Half the width of a head is about 0.75 times the diameter d. It is a radius.
  effective_area:
    of: [A_w, A_f]
    usual: 0.1 * d**2 <= value <= 100 * d**2
    unusual: The area that one bolt compresses lies between 0.1 d² and 100 d².
  count_in_the_stack:
    of: [n_w, n_f]
    usual: value <= 10
    unusual: A bolt seldom clamps more than ten washers or flange thicknesses.
  interfaces:
    of: [q_F, q_M]
    usual: value <= max(1, ceil(n_f) - 1)
    unusual: Two flanges have one interface. Only interfaces that must all slip before the joint does may be counted.
  flange_modulus:
    of: [E_w, E_f]
    possible: value <= 1300 GPa
    impossible: No solid is that stiff. Steel has 205 GPa, which is 205000 MPa.
    usual: 0.4 GPa <= value <= 450 GPa
    unusual: Steel has a modulus of 205 GPa, aluminium 70 GPa, and plastics from 0.4 GPa.
  flange_strength:
    of: [R_p02f, p_Gf, p_Gw]
    possible: value <= 20 GPa
    impossible: No structural material is that strong. The strongest steels have about 2500 MPa.
    usual: 5 MPa <= value <= 2800 MPa
    unusual: Strengths run from 5 MPa for a soft plastic to 2800 MPa for hardened steel.
  flange_strength_to_modulus:
    of: [R_p02f, p_Gf]
    usual: value <= E_f / 50 or (E_f < 40 GPa and value <= E_f / 12)
    unusual: A metal's strength is below 2 % of its modulus E, and a plastic's below 8 %.
  stiffness:
    of: [K_b, K_j, K_f, K_w]
    usual: 0.002 <= value / (205 GPa * d) <= 50
    unusual: The stiffnesses of bolt, washer and flange are of the order of E·d, from 0.002 to 50 times that in steel.
  slope:
    of: [r]
    usual: 0.001 <= value <= 0.9
    unusual: The bolt takes between 0.1 and 90 % of the working load, and mostly 2 to 30 %.
  preload_stress:
    of: [S_i]
    usual: 0.01 * R_p02min <= value <= 2.5 * R_p02min
    unusual: A preloaded bolt carries between a hundredth of its yield load and little more than the whole.
  stated_preload:
    of: [W_i, W_o, F_Vmax]
    usual: 0.01 * A_S * R_p02min <= value <= 2.5 * A_S * R_p02min
    unusual: A preloaded bolt carries between a hundredth of its yield load and little more than the whole.
  nut_factor:
    of: [k_nut]
    usual: 0.05 <= value <= 0.6
    unusual: The nut factor lies between 0.05 and 0.6, and is about 0.2 for dry steel.
  negligible_working_load:
    of: [F_p, F_w]
    usual: not (1e-8 < highest(abs(value) / (A_S * R_p02min)) < 1e-3)
    unusual: That is less than a thousandth of the bolt's yield load. Check the unit, N or kN.
  excessive_working_load:
    of: [F_p, F_w]
    usual: abs(value) <= 20 * A_S * R_p02min
    unusual: That is more than twenty times the bolt's yield load. Check the unit, and that it is the load on one bolt.
  seal_test_force:
    of: [F_t]
    usual: 0.5 [N/mm] <= value / L_t <= 3000 [N/mm]
    unusual: A seal takes between 0.5 N, for soft rubber, and 3000 N for each millimetre of its length L_t.
  seal_test_length:
    of: [L_t]
    usual: 5 mm <= value <= 5000 mm
    unusual: A seal's test piece is between 5 mm and 5 m long.
  seal_compression:
    of: [d_t, delta_seal]
    usual: value == 0 or 0.02 mm <= value <= 20 mm
    unusual: A seal is compressed by 0.02 to 20 mm.
  seal_stiffness:
    of: [K_t]
    usual: 0.5 [N/mm] <= value * delta_seal <= 3000 [N/mm] or delta_seal == 0
    unusual: At its compression delta_seal, a seal takes between 0.5 and 3000 N for each millimetre of its length.
  seal_for_each_bolt:
    of: [R_w, N_b]
    usual: R_w == 0 or 0.5 * d <= 2 * pi * R_w / N_b <= 100 * d
    unusual: The length of seal for each bolt, 2π·R_w / N_b, lies between 0.5 and 100 bolt diameters.
  tolerance_of_the_comparison:
    of: [tol_V, tol_W]
    usual: 0.001 <= value <= 0.25
    unusual: An FE model is expected to agree within 0.1 to 25 %.
  flange_expansion:
    of: [alpha_f, alpha_w]
    possible: abs(value) <= 2000 [ppm/K]
    impossible: No solid expands that much. Steel has 11.5 ppm/K, which is 11.5e-6 1/K.
    usual: value == 0 or 0.3 [ppm/K] <= value <= 250 [ppm/K] or -2 [ppm/K] <= value <= -0.05 [ppm/K]
    unusual: Invar expands by about 1 ppm/K, steel by 11.5, aluminium by 23, and plastics by up to 250 ppm/K.
  flange_strength_in_service:
    of: [R_p02fT]
    usual: 0.1 * R_p02f <= value <= 3 * R_p02f
    unusual: In service a metal has between a tenth of its strength at room temperature and, in deep cold, three times it.
  flange_strength_when_hot:
    of: [R_p02fT]
    usual: value <= 0.99 * R_p02f or (value <= R_p02f and T_P <= T_fhigh) or T_P <= 298.15 K
    unusual: Heat weakens a metal, but this is not below its strength at room temperature.
  least_expansion_of_the_flange:
    of: [alpha_f]
    usual: value >= 4 [ppm/K] or E_f < 40 GPa or 130 GPa <= E_f <= 160 GPa
    unusual: A metal other than Invar expands by at least 4 ppm/K; aluminium by 23 ppm/K, which is 23e-6 1/K.
  least_expansion_of_the_washer:
    of: [alpha_w]
    usual: value >= 4 [ppm/K] or E_w < 40 GPa or 130 GPa <= E_w <= 160 GPa
    unusual: A metal other than Invar expands by at least 4 ppm/K; aluminium by 23 ppm/K, which is 23e-6 1/K.
  factor_of_a_torque:
    of: [alpha_A]
    usual: value >= 1.4 or not given(M_A)
    unusual: Tightening by torque scatters by a factor of at least 1.4, even where the torque is found by test.
  no_tension:
    of: [F_p]
    usual: value >= -1 N or highest(value) > 1 N
    unusual: No load pulls on the joint. Tension is positive here; an FE model may give the opposite sign.
