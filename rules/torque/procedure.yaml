title: Tightening torque of a bolt that needs no joint calculation
notice: >
  It gives the torque for a chosen utilisation and verifies no joint. The formulas are taken from published works
  that apply VDI 2230. Neither this report nor the program is certified by VDI.

borrow: vdi2230

describe:
  parts: [bolt, d, P, grade, R_p02min, d_g, d_h, tapped_material]

summary:
  title: Tightening specification
  show: [bolt, M_A, M_AS, F_Mzul, nu, bolt_surface, lubricant, friction_class, mu_Gmin, mu_Kmin, m_gesmin]

assembly:
  bolt: [bolt, d, grade]
  torque: [M_AS, M_A]
  method: [F_Mzul]
  friction: [bolt_surface, lubricant, friction_class, mu_Gmin, mu_Kmin]

bibliography:
  VDI 2230-1:2015: >
    Verein Deutscher Ingenieure: Systematic calculation of highly stressed bolted joints. Part 1, Joints with one
    cylindrical bolt. 2015.
  Apeland (2018): >
    Jørgen Apeland: Application of FE-analysis in Design and Verification of Bolted Joints According to VDI 2230
    at CERN. Master's thesis, Norwegian University of Science and Technology, 2018.
  Sams (2021): "Michael Sams: Bolt Analysis Tool. User Manual, issue 0.2, 2021."
  Come2World: github.com/Come2World/VDI2230-Bolt-Checker. An implementation of the 2015 edition, with its examples B1 to B5.

starter: {bolt: M8-8.8, mu_Gmin: 0.12, mu_Kmin: 0.12, tapped_material: S355J0}
