# The limits are this project's own judgement. Those of vdi2230 hold too, and an entry of the same name takes its place.
plausibility:
  assembly_preload:
    of: [F_M]
    usual: 0.01 * A_S * R_p02min <= value <= 2.5 * A_S * R_p02min
    unusual: A preloaded bolt carries between a hundredth of its yield load and little more than the whole.
  stated_endurance_limit:
    of: [sigma_A, sigma_AST]
    usual: 10 MPa <= value <= 200 MPa
    unusual: A bolt's thread endures an amplitude between 10 and 200 MPa; about 50 MPa is common.
  substitute_area:
    of: [A_ers]
    usual: 0.1 * d**2 <= value <= 100 * d**2
    unusual: The substitute area of the clamped parts lies between 0.1 d² and 100 d².
  load_factor_under_the_head:
    of: [Phi_K]
    usual: 0.001 <= abs(value) <= 0.9
    unusual: The bolt takes between 0.1 and 90 % of the working load, and mostly 2 to 30 %.
