step: S2
title: Estimate of the diameter
text: >
  Table A7 suggests a steel bolt for the load. For another material, the diameter with the same yield load follows from
  that of class 8.8. Both are guides; no check uses them.

take: [mainly_transverse, i_A, i_B, i_C]

inputs:
  eccentric:
    title: The load acts off the bolt's axis
    type: condition
    default: "true"
    text: For the estimate only. Give false also where F_Amax includes the prying load.

quantities:
  in_table_A7:
    title: Table A7 lists the bolt's class
    type: condition
    formula: given(grade) and grade in ('8.8', '10.9', '12.9')
  i_D:
    title: Row of table A7
    formula: max(i_A + i_B + i_C, 5)
    reference: VDI 2230-1:2015, table A7
    note: The table's first diameter is in row 5.
  d_est:
    title: First estimate of the diameter
    unit: mm
    optional: true
    result: true
    reference: VDI 2230-1:2015, table A7
    cases:
      - when: in_table_A7
        lookup: {table: first_diameter, column: d, where: {grade: grade, step: i_D}}
      - lookup: {table: first_diameter, column: d, where: {grade: "'8.8'", step: i_D}}
  R_p88:
    title: Least proof stress of class 8.8
    symbol: R_p0.2,8.8
    unit: MPa
    lookup: {table: bolt_classes, column: R_p02, where: {grade: "'8.8'", d: d_est}}
    reference: ISO 898-1
  d_eq:
    title: Diameter of the same yield load in the bolt's material
    when: not in_table_A7
    formula: d_est * sqrt(R_p88 / R_p02min)
    unit: mm
    optional: true
    reference: Apeland (2018), equation 26

examples:
  - title: Blind flange
    source: Apeland (2018), appendix C-1a, table 2
    inputs: {grade: 12.9, F_Amax: 19.5 kN, loading: alternating}
    expect: {d_est: 16 mm}
  - title: Tuner, with stainless bolts
    source: Apeland (2018), appendix D-1, S2
    inputs: {d: 8 mm, grade: A4-70, F_Amax: 0 N, F_Qmax: 902.6 N, mu_Tmin: 0.2}
    expect: {d_est: 8 mm, d_eq: 9.5 mm}
