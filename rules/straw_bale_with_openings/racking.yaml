system: straw_bale_with_openings
chapter: Racking and uplift

inputs:
  allowable_racking:
    title: Allowable shear along a pier
    symbol: v_a
    unit: lbf/ft
    min: 0 lbf/ft
    max: 5 kip/ft
    strength: yes
    note: For both skins with their mesh and staples, and for the slimmest pier of the wall.
    cite: california-straw 18944.40(e)
    cautions:
      - when: given(v_a) and v_a > 360[lbf/ft]
        text: >-
          allowable_racking is over the 360 plf that California's guideline gave for cement plaster.
          Check that it is an allowable load, for this plaster, mesh and stapling.
    otherwise:
      branches:
        - when: california_guideline and plaster is not other and f'_c >= 1000[psi]
          formula: v_CA
        - refuse: >-
            Only California's guideline gives a capacity in racking, and only with cement or
            lime-cement plaster, which is taken to reach 1000 psi. Give allowable_racking; or, in a
            building, say under "carried_by" what carries wind_shear and earthquake_shear.
  foot_fixing_capacity:
    title: Allowable shear on the sill plates' anchors
    symbol: v_fix
    unit: lbf/ft
    min: 0 lbf/ft
    max: 15 kip/ft
    strength: yes
    note: Per length of pier, in any direction.

rules:
  unit_shear:
    {title: Shear per length of pier, symbol: v, unit: lbf/ft, formula: V_p / L_p, cite: mechanics}
  foot_force:
    title: Greatest shear on the sill plates' anchors
    symbol: v_f
    unit: lbf/ft
    formula: max(sqrt(V_p^2 + R_f^2) / L_p over combinations and piers)
    cite: mechanics
    note: The forces along and across the wall are taken to act together.

checks:
  racking:
    title: Racking of each pier
    demand: v
    capacity: v_a
    when: v > 0
    otherwise: No shear acts along the wall.
    answers: [V_w]
    cite: mechanics
    cautions:
      - when: not given(v_a) and H_p > L_p
        text: >-
          A pier that is higher than it is long takes the guideline's full capacity in racking. The
          guideline sets no limit on a pier's proportions, but the building code may.
  foot_fixing:
    title: Anchors of the sill plates
    demand: v_f
    capacity: v_sa
    when: given(v_fix) or V_rb > 0
    helped_by: rods
    otherwise: Design them for this force, or give foot_fixing_capacity.
    without_part: foot_fixings
    cite: mechanics
