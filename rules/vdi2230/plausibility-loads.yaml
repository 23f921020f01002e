# The limits are this project's own judgement. Loads are measured against the bolt's yield load, A_S * R_p02min.
# A load that the bolt could carry falls below the lower limit when N is written for kN. The greatest of all rows is
# judged, and what is below 1e-8 of the yield load is a zero with a rounding error.
plausibility:
  negligible_axial_load:
    of: [F_Amax, F_KP, F_Kerf]
    usual: not (1e-8 < highest(abs(value) / (A_S * R_p02min)) < 1e-3)
    unusual: That is less than a thousandth of the bolt's yield load. Check the unit, N or kN.
  negligible_compression:
    of: [F_Amin]
    usual: value >= 0 or value == F_Amax or not (1e-8 < highest(abs(value) / (A_S * R_p02min)) < 1e-3)
    unusual: That is less than a thousandth of the bolt's yield load. Check the unit, N or kN.
  negligible_transverse_load:
    of: [F_Qmax]
    usual: not (1e-8 < highest(value / (A_S * R_p02min)) < 2e-4)
    unusual: That is negligible beside the bolt's yield load. Check the unit, N or kN.
  negligible_transverse_component:
    of: [F_Qx, F_Qy]
    usual: not (1e-8 < highest(abs(value) / (A_S * R_p02min)) < 1e-4)
    unusual: That is negligible beside the bolt's yield load. Check the unit, N or kN.
  excessive_load:
    of: [F_Amax, F_Amin, F_Qmax, F_Qx, F_Qy, F_KP, F_Kerf]
    usual: abs(value) <= 20 * A_S * R_p02min
    unusual: That is more than twenty times the bolt's yield load. Check the unit, and that it is the load on one bolt.
  working_moment:
    of: [M_Bmax, M_Bmin]
    usual: not (1e-8 < highest(abs(value) / (A_S * R_p02min * d)) < 3e-4) and abs(value) <= 20 * A_S * R_p02min * d
    unusual: That is out of scale with the bolt's yield load times its diameter. Check the unit, N·mm or N·m.
  working_torque:
    of: [M_Ymax]
    usual: not (1e-8 < highest(value / (A_S * R_p02min * r_a)) < 2e-4) and value <= 20 * A_S * R_p02min * r_a
    unusual: That is out of scale with the bolt's yield load times the radius r_a. Check the unit, N·mm or N·m.
  share_of_a_load:
    of: [F_KQ, F_KA, F_PAmax, F_Z, dF_Vth, dF_loss, dF_gain]
    usual: not (1e-8 < highest(abs(value) / (A_S * R_p02min)) < 5e-4) and abs(value) <= 2.5 * A_S * R_p02min
    unusual: That is out of scale with the bolt's yield load. Check the unit, N or kN.
  additional_bolt_load:
    of: [F_SAmax, F_SAo]
    usual: value == 0 or highest(abs(value)) >= 0.001 * highest(abs(F_Amax))
    unusual: The bolt takes between 0.1 and 90 % of the working load, and mostly 2 to 30 %.
  pressure:
    of: [p_imax]
    usual: value == 0 or 0.05 MPa <= highest(value) <= 1000 MPa
    unusual: Pressures to be sealed lie between 0.05 MPa, which is 0.5 bar, and 1000 MPa.
  temperature_change:
    of: [dT, dT_S, dT_P]
    usual: value == 0 or (highest(abs(value)) >= 1 K and abs(value) <= 1000 K)
    unusual: A temperature change worth stating lies between 1 and 1000 K.
  cycles:
    of: [N_Z]
    usual: 1e4 <= value <= 1e12
    unusual: The fatigue strength of this method is for lives from 10,000 cycles, and few machines see 1e12.
  required_safety:
    of: [S_Dreq, S_Greq]
    usual: value <= 10
    unusual: Required safeties lie between 1 and 10, and mostly below 2.
  no_tension:
    of: [F_Amax, F_Amin]
    usual: value >= -1 N or highest(F_Amax) > 1 N
    unusual: No load pulls on the joint. Tension is positive here; an FE model may give the opposite sign.
