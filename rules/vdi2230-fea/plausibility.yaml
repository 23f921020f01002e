# The limits of vdi2230 hold too. Equilibrium gives the relations here: bolt load = working load + clamp load.
# The room left around them, for a model's tolerance and for prying, is this project's own judgement.
plausibility:
  achieved_preload:
    of: [F_Vmax]
    usual: 0.01 * A_S * R_p02min <= value <= 2.5 * A_S * R_p02min
    unusual: A preloaded bolt carries between a hundredth of its yield load and little more than the whole.
  bolt_carries_the_load:
    of: [F_Smax]
    usual: value >= 0.95 * F_Amax
    unusual: By equilibrium the bolt carries at least the working load F_Amax, since an interface cannot pull.
  bolt_keeps_its_preload:
    of: [F_Smax]
    usual: value >= 0.9 * F_Vmax + min(F_Amax, 0)
    unusual: Under load a bolt keeps about its preload F_Vmax, or gains. F_Smax is the whole bolt load, not the increase.
  bolt_load_at_the_least_load:
    of: [F_Smin]
    usual: 0.3 * F_Vmax <= value <= 1.1 * max(F_Smax, F_Vmax)
    unusual: The bolt load at the least load lies near the preload F_Vmax, and not above F_Smax.
  bolt_load_at_the_least_preload:
    of: [F_Sleast]
    usual: 0.9 * F_Vmin + min(F_Amax, 0) <= value <= 1.05 * F_Vmin + abs(F_Amax)
    unusual: In the run at the least preload, the bolt keeps about F_Vmin and gains less than the working load F_Amax.
  clamp_load_from_the_bolt:
    of: [F_KRmin]
    possible: value <= 2 * (max(F_Smax, F_Vmax, F_Vmin) + abs(F_Amax))
    impossible: By equilibrium the clamp load is the bolt load less the working load. The stated one is more than twice those two loads together.
    usual: value <= 1.05 * max(F_Smax, F_Vmin) - F_Amax or value == 0
    unusual: By equilibrium the clamp load is at most the bolt load F_Smax less the working load F_Amax.
  clamp_load_from_the_least_preload:
    of: [F_KRmin]
    usual: value <= 1.1 * F_Vmin + abs(F_Amax)
    unusual: The residual clamp load comes from the run at the least preload F_Vmin, and seldom exceeds that.
  bending_in_the_bolt:
    of: [M_Sbo, M_Sbu]
    usual: not (1e-8 < highest(abs(value) / (A_S * R_p02min * d)) < 5e-5) and abs(value) <= 0.5 * A_S * R_p02min * d
    unusual: That gives a bending stress which is negligible, or several times the proof stress. Check the unit, N·mm or N·m.
  beam_length:
    of: [l_beam]
    usual: 0.1 * d <= value <= 100 * d
    unusual: The beam is about as long as the clamp length, between 0.1 and 100 bolt diameters.
  preload_of_a_run:
    of: [prying.F_V, prying.F_S]
    usual: value == 0 or 0.005 * A_S * R_p02min <= value <= 5 * A_S * R_p02min
    unusual: The bolt loads of a run are of the order of the yield load. Check the unit, N or kN.
  load_of_a_run:
    of: [prying.F_A]
    usual: value <= 1.05 * prying.F_S
    unusual: By equilibrium the bolt load F_S of a point is at least its working load.
  onset_of_prying:
    of: [F_Alim]
    usual: value <= 2.5 * A_S * R_p02min
    unusual: A joint opens before the working load is much above the bolt's yield load.
  required_safety_against_prying:
    of: [S_Lreq]
    usual: value <= 10
    unusual: Required safeties lie between 1 and 10, and mostly below 2.
  axial_load_of_the_model:
    of: [F_AFE]
    usual: abs(value) <= 20 * A_S * R_p02min and value <= 1.05 * F_Smax
    unusual: By equilibrium the model's bolt load F_Smax is at least the axial load of its runs.
  transverse_load_of_the_model:
    of: [F_QFE]
    usual: value <= 2.5 * A_S * R_p02min
    unusual: No bolt carries a transverse load so far above its yield load. Check the unit, N or kN.
