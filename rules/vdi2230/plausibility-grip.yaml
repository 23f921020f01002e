# The limits are this project's own judgement. Loads are measured against the yield load of all bolts together.
plausibility:
  bolt_count:
    of: [bolt_count, bolts_bearing]
    usual: value <= 1000
    unusual: Few joints have more than 1000 bolts.
  total_load:
    of: [F_Amax_total, F_Qmax_total]
    usual: >
      not (1e-8 < highest(abs(value) / (bolt_count * A_S * R_p02min)) < 1e-3)
      and abs(value) <= 20 * bolt_count * A_S * R_p02min
    unusual: That is out of scale with the yield load of all bolts. Check the unit, N or kN.
  no_total_tension:
    of: [F_Amax_total]
    usual: value >= -1 N or highest(value) > 1 N
    unusual: No load pulls on the joint. Tension is positive here; an FE model may give the opposite sign.
  least_total_load:
    of: [F_Amin_total]
    usual: >
      (value >= 0 or not (1e-8 < highest(abs(value) / (bolt_count * A_S * R_p02min)) < 1e-3))
      and abs(value) <= 20 * bolt_count * A_S * R_p02min
    unusual: That is out of scale with the yield load of all bolts. Check the unit, N or kN.
  total_torque:
    of: [M_Ymax_total]
    usual: >
      not (1e-8 < highest(value / (bolt_count * A_S * R_p02min * bolt_circle)) < 5e-4)
      and value <= 10 * bolt_count * A_S * R_p02min * bolt_circle
    unusual: That is out of scale with the yield load of all bolts on their circle. Check the unit, N·m or kN·m.
  bolt_circle:
    of: [bolt_circle]
    usual: 1.5 * d <= pi * value / bolt_count <= 100 * d
    unusual: Bolts on a circle stand between 1.5 and 100 diameters apart, and mostly 3 to 10.
  hole_to_edge:
    of: [edge_distance, plates.edge_distance]
    usual: d <= value <= 100 * d
    unusual: A hole stands between 1 and 100 diameters from the edge, and mostly 1.5 to 3.
  bearing_strength:
    of: [plates.R_bry, plates.R_bru]
    usual: 10 MPa <= value <= 4000 MPa and value <= 2.5 * plates.R_m
    unusual: A bearing strength lies between 10 and 4000 MPa, and below 2.5 times the tensile strength.
  shear_strength_in_service:
    of: [plates.tau_BT]
    usual: 5 MPa <= value <= 1500 MPa and value <= 1.5 * plates.tau_B
    unusual: A shear strength lies between 5 and 1500 MPa, and is seldom higher in service than at room temperature.
