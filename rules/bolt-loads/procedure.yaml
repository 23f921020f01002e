title: Loads on the bolts of a pattern
notice: It distributes loads and verifies nothing; a pass says only that every load was computed.

pattern: {axial: F_A, shear_x: F_Qx, shear_y: F_Qy}

describe:
  loads: [F_A, F_Q]

summary:
  title: Bolt loads
  show: [F_A, F_Q]

bibliography:
  Zupan, Prebil and Cesarek: "S. Zupan, I. Prebil and M. Cešarek: Operating bolt load calculation in joints of complex elastic structures (n.d.)."

working_loads: [F_A, F_Qx, F_Qy]

starter: {}
starter_parts:
  pattern: {circle: {count: 8, diameter: 200 mm}}
  loads:
    - {id: lift, F_x: 0 kN, F_z: 40 kN, M_y: 0 kNm}
    - {id: tilt, F_x: 5 kN, F_z: 10 kN, M_y: 2 kNm}
