# The limits are this project's own judgement. They enclose the friction classes (table A5) and the tightening factors
# (table A8) of VDI 2230-1:2015. Preloads and torques are measured against the bolt's yield load, A_S * R_p02min.
plausibility:
  friction_in_tightening:
    of: [mu_Gmin, mu_Gmax, mu_Kmin, mu_Kmax]
    usual: 0.03 <= value <= 0.6
    unusual: Friction in the thread and under the head lies between 0.03 and 0.6, and mostly between 0.08 and 0.24.
  friction_at_the_interface:
    of: [mu_Tmin]
    usual: 0.03 <= value <= 0.3
    unusual: Bare metals grip with a friction of 0.05 to 0.3. More needs a treated face, and tests.
  tightening_factor:
    of: [alpha_A]
    usual: value <= 4
    unusual: Even an impact wrench has a tightening factor of 4 at most.
  utilisation:
    of: [nu]
    usual: value >= 0.1
    unusual: Tightening uses between 10 and 100 % of the proof stress, and mostly 90 %.
  remaining_torsion:
    of: [k_tau]
    usual: value == 0 or value >= 0.1
    unusual: About half of the tightening torsion remains, or none where the bolt is not twisted.
  preload:
    of: [F_Mzul, F_MTab, F_Mmax, F_Mmin, F_Mlow, F_Vmin, F_Smax]
    usual: 0.01 * A_S * R_p02min <= value <= 2.5 * A_S * R_p02min
    unusual: A preloaded bolt carries between a hundredth of its yield load and little more than the whole.
  torque:
    of: [M_A, M_AS, M_Acalc]
    usual: 0.008 * A_S * R_p02min * d <= value <= 0.8 * A_S * R_p02min * d
    unusual: A tightening torque is about 0.15 times the yield load times the diameter, some 90 N·m for an M12 of class 8.8.
  locking_torque:
    of: [M_pmin, M_pmax, M_KZu]
    usual: value == 0 or 1e-4 * A_S * R_p02min * d <= value <= 0.15 * A_S * R_p02min * d
    unusual: A locking element takes a few per cent of the bolt's full tightening torque.
  factor_of_a_torque:
    of: [alpha_A]
    usual: value >= 1.4 or not given(M_A) or given(tightening)
    unusual: Tightening by torque scatters by a factor of at least 1.4, even where the torque is found by test.
  factor_of_a_setting:
    of: [alpha_A]
    usual: value >= 1.4 or not given(M_AS) or given(M_A) or given(tightening)
    unusual: Tightening by torque scatters by a factor of at least 1.4, even where the torque is found by test.
