step: S7
title: The two FE runs
text: >
  The method runs one model twice, with friction at the interface: first the preload, then the greatest working load.
  The run at the greatest preload gives the achieved preload, the bolt load and the bending moment. The run at the
  least gives the achieved preload, the clamp load of one bolt and the plot of the contact pressure. A temperature
  change that R4 counts does not belong in the model.

quantities:
  F_run1:
    title: Preload to apply in the run for the stress
    symbol: F_V,1
    formula: F_Mzul
    unit: kN
    reference: Apeland (2018), section 5.4.8
  F_run2:
    title: Preload to apply in the run for the clamping
    symbol: F_V,2
    formula: F_Mmin
    unit: kN
    reference: Apeland (2018), section 5.4.8
