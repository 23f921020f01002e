title: Bracket on two fillet welds
notice: A small example of a user's own rules, not a design code. The permissible stress is the user's to justify.

summary:
  title: Weld specification
  show: [a_w, l_w]

working_loads: [F]

starter: {a_w: 5 mm, l_w: 120 mm, F: 20 kN, e: 50 mm, sigma_zul: 160 MPa}
