step: S6
title: Model of the bolt
text: >
  The bolt is modelled as a beam (class II) or as a solid without thread (class III), with the minor diameter. Where
  the beam's length is given, the equivalent section makes it as resilient as the real bolt with its head and thread.

inputs:
  l_beam:
    title: Length of the beam in the FE model
    unit: mm
    above: 0
    text: Give it, with the clamped parts, for the equivalent section.

quantities:
  I_d3:
    title: Second moment of area at the minor diameter
    unit: mm^4
    above: 0
    result: true
    reference: Apeland (2018), appendices A and F, S7
    cases:
      - {when: d_g > 0, formula: pi / 64 * (d_3**4 - d_g**4)}
      - {formula: pi / 64 * d_3**4}
  J_d3:
    title: Torsion constant at the minor diameter
    formula: 2 * I_d3
    unit: mm^4
    reference: Apeland (2018), appendices A and F, S7
  # Restated so that a draft has it although no check needs it.
  A_d3:
    title: Cross-section at the minor diameter
    unit: mm^2
    above: 0
    result: true
    reference: Apeland (2018), appendices A and F, S7
    cases:
      - {when: d_g > 0, formula: pi / 4 * (d_3**2 - d_g**2)}
      - {formula: pi / 4 * d_3**2}
  A_beam:
    title: Equivalent cross-section of the beam
    when: given(l_beam)
    formula: l_beam / (E_S * delta_S)
    unit: mm^2
    reference: VDI 2230-2, equation 79
    via: Apeland (2018), appendix F
  I_beam:
    title: Equivalent second moment of area of the beam
    when: given(l_beam)
    formula: I_d3 * l_beam / l_ers
    unit: mm^4
    result: true
    reference: Apeland (2018), appendix F, with the bending resilience written as a substitute length
  J_beam:
    title: Equivalent torsion constant of the beam
    when: given(l_beam)
    formula: 2 * I_beam
    unit: mm^4
    reference: Apeland (2018), appendix F

examples:
  - title: Vented titanium bolt
    source: Apeland (2018), appendix F
    inputs:
      {d: 6 mm, d_g: 1.75 mm, E_S: 110 GPa, joint: tapped, head: socket, plates: [{l: 11 mm}], l_g: 3 mm,
       delta_S: 9.05e-6 mm/N, l_beam: 10 mm}
    expect: {A_d3: 15.49 mm^2, I_d3: 25.02 mm^4, J_d3: 50.04 mm^4, A_beam: 10.05 mm^2, I_beam: 17.97 mm^4, J_beam: 35.94 mm^4}
