# The limits are this project's own judgement. Loads are measured against the yield load of all bolts together.
plausibility:
  total_axial_load:
    of: [F_A_total]
    usual: >
      not (1e-8 < highest(abs(value) / (bolt_count * A_S * R_p02min)) < 1e-3)
      and abs(value) <= 20 * bolt_count * A_S * R_p02min
    unusual: That is out of scale with the yield load of all bolts. Check the unit, N or kN.
  no_total_tension:
    of: [F_A_total]
    usual: value >= -1 N or highest(value) > 1 N
    unusual: No load pulls on the joint. Tension is positive here; an FE model may give the opposite sign.
