step: R10
title: Thin parts
text: The guideline takes the clamped parts to be thick. An estimate tells where a head or a nut may pull through them.

quantities:
  F_thin:
    title: Working load above which a head or a nut may pull through
    unit: kN
    result: false
    reference: Shear on a cylinder around the bearing face
    unconfirmed: No rule was found. A quarter of the limiting pressure is taken, which is about half the shear strength.
    cases:
      - when: joint == 'through' and count(plates) > 1
        formula: pi * d_W * (sum(plates.l * plates.p_G) - largest(plates.l * plates.p_G)) / 4
        note: The strongest part lies on one side of the interface, so the other side has at most the rest.
      - formula: pi * d_W * sum(plates.l * plates.p_G) / 4

cautions:
  thin_part:
    when: F_Amax > F_thin
    text: A clamped part is thin for this load. It may dish, and the head or the nut may pull through; verify that by test or FE.
    omits: pull-through of a thin part
    statement: >
      A clamped part is thin for this load. It may dish, and the head or the nut may pull through; that is not
      verified.
