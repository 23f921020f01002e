step: R1
title: Friction by name
text: >
  A class, or a surface with its lubricant, gives a range of friction for the thread and the turned part. Its least gives
  the greatest preload, and its greatest the least preload. A stated coefficient takes the place of the table's.

inputs:
  bolt_surface:
    title: Surface of the bolt and the nut
    choices:
      bright: bright metal
      black_oxide: black oxide
      phosphated: phosphated
      zinc: electroplated zinc
      zinc_iron: electroplated zinc-iron
      zinc_nickel: electroplated zinc-nickel
      zinc_flake: zinc flake coating
      hot_dip: hot-dip galvanised
      organic: organic coating
      austenitic: austenitic stainless steel
      light_alloy: aluminium or magnesium alloy
    aliases: {plain: bright, bare: bright, blackened: black_oxide, zinc_plated: zinc, stainless: austenitic, aluminium: light_alloy}
    text: Give it with the lubricant, or give friction_class.
  hot_dip:
    title: The bolt is hot-dip galvanised
    type: condition
    default: false
    text: A designation with tZn or HDG sets it. The friction comes from bolt_surface.
  lubricant:
    title: Lubricant in the thread and under the turned part
    choices:
      MoS2: molybdenum disulphide, as a paste or a varnish
      graphite: graphite, as a paste or a varnish
      PTFE: PTFE, as a paste or a varnish
      wax: wax, molten or dispersed
      grease: grease
      oil: oil
      as_delivered: as delivered, lightly oiled
      integrated: solid lubricant within an organic coating
      dry: none
    aliases: {none: dry, oiled: oil, greased: grease}
  friction_class:
    title: Friction class
    choices_from: friction_classes
    text: A to E. It narrows a surface and lubricant that table A5 lists in several classes.

quantities:
  friction_named:
    title: The friction in tightening is given by name
    type: condition
    formula: given(friction_class) or given(bolt_surface) or given(lubricant)
  class_low:
    title: Lowest friction class of the surface and lubricant
    choices_from: friction_classes
    lookup: {table: friction_surfaces, column: lowest, where: {surface: bolt_surface, lubricant: lubricant}}
  class_high:
    title: Highest friction class of the surface and lubricant
    choices_from: friction_classes
    lookup: {table: friction_surfaces, column: highest, where: {surface: bolt_surface, lubricant: lubricant}}
  mu_surface_low:
    title: Least friction of the surface and lubricant
    symbol: μ_surface,low
    lookup: {table: friction_classes, column: least, where: {class: class_low}}
  mu_surface_high:
    title: Greatest friction of the surface and lubricant
    symbol: μ_surface,high
    lookup: {table: friction_classes, column: greatest, where: {class: class_high}}
  mu_low:
    title: Least friction of the named range
    reference: VDI 2230-1:2015, table A5
    cases:
      - when: given(friction_class)
        lookup: {table: friction_classes, column: least, where: {class: friction_class}}
      - formula: mu_surface_low
  mu_high:
    title: Greatest friction of the named range
    reference: VDI 2230-1:2015, table A5
    cases:
      - when: given(friction_class)
        lookup: {table: friction_classes, column: greatest, where: {class: friction_class}}
      - formula: mu_surface_high
  open_ended:
    title: The named range has no upper end
    type: condition
    cases:
      - {when: given(friction_class), formula: friction_class == 'E'}
      - {formula: class_high == 'E'}

cautions:
  outside_named_friction:
    when: >
      friction_named and ((given(mu_Gmin) and not mu_low <= mu_Gmin <= mu_high)
      or (given(mu_Kmin) and not mu_low <= mu_Kmin <= mu_high))
    text: A stated least friction lies outside the range of the named class or surface. The stated one is used.
  outside_named_class:
    when: given(friction_class) and given(bolt_surface) and (mu_low < mu_surface_low or mu_high > mu_surface_high)
    text: Table A5 does not list this surface and lubricant in the stated friction class. The class is used.
  stainless_friction:
    when: given(bolt_surface) and bolt_surface in ('bright', 'black_oxide', 'phosphated', 'hot_dip') and bolt_kind == 'stainless'
    text: "The bolt is stainless, which has more friction than bright steel or steel with this finish; write 'bolt_surface: austenitic'."
    omits: the friction of stainless steel
    statement: The bolt is stainless, and so has more friction than the named finish, which is for ordinary steel.
  hot_dip_thread:
    when: hot_dip or (given(bolt_surface) and bolt_surface == 'hot_dip')
    text: >-
      To make room for hot-dip zinc, the internal thread is cut oversize or the bolt undersize. Such threads strip
      sooner than those computed here, and the coat lowers the fatigue strength.
    omits: stripping and fatigue of the hot-dip galvanised thread
