step: R5
title: Embedding
text: Preload is lost as the contact faces settle. In this edition the amount depends on the clamp length ratio alone.

inputs:
  f_Z:
    title: Amount of embedding
    needs_source: true
    unit: um
    min: 0
    text: Take it from the old calculation. The paper gives one value, 5 µm for a clamp length ratio of 3.5.

quantities:
  F_Z:
    title: Preload lost to embedding
    formula: f_Z / (delta_S + delta_P)
    unit: kN
    min: 0
    reference: VDI 2230:1986, R5
    via: PCB (2019), 6.1.2

examples:
  - title: Hydraulic piston
    source: PCB (2019), 6.1.2, R5
    inputs: {f_Z: 5 um, delta_S: 2.99e-6 mm/N, delta_P: 0.39e-6 mm/N}
    expect: {F_Z: 1.48 kN}
