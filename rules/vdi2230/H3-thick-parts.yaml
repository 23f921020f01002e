step: H
title: Thick parts

quantities:
  plates.t_listed:
    title: Thickness up to which the listed strengths hold
    symbol: t_P,listed
    unit: mm
    result: false
    reference: The source of the strengths
    cases:
      - when: given(plates.material)
        lookup: {table: material_sizes, column: t, where: {name: plates.material}, if_listed: true}
      - {formula: plates.l}

cautions:
  thick_part:
    when: sum(1 if plates.l > plates.t_listed and not (given(plates.p_G) or given(plates.R_p02))) > 0
    text: >-
      A clamped part is thicker than the catalogue's strengths for its material hold, and thick stock is weaker. Give its
      p_G and R_p02 for that thickness.
    omits: the lower strength of a thick part
    statement: >-
      The catalogue's strengths hold for thinner stock than a clamped part has, and thick stock is weaker.
