system: rapidwall_with_openings
chapter: In-plane load

# The building reads these two as well.
inputs:
  bracing: {title: Braces the building, yes_no: yes, default: yes}
  modulus:
    title: Elastic modulus of the concrete fill
    symbol: E_c
    unit: MPa
    above: 0 MPa
    note: A building needs it where a storey mixes materials.

lists:
  # A section that carries its moment at the least and the greatest force carries it at any between.
  sections:
    title: Section
    cite: mechanics
    fields:
      section_at_foot: {title: At the foot, key: foot, symbol: at_foot, yes_no: yes}
      section_at_greatest: {title: Under the greatest load, key: greatest, symbol: at_greatest, yes_no: yes}
    items:
      foot, greatest load: {foot: yes, greatest: yes}
      foot, least load: {foot: yes, greatest: no}
      head, least load: {foot: no, greatest: no}

rules:
  pier_rigidity:
    title: Stiffness of the pier over its modulus
    symbol: R_p
    unit: mm
    cite: rapidwall-guidelines section 14
    branches:
      - when: given(E_c)
        because: >-
          With moduli given, the wall may share load with other materials. Its shear deformation is
          counted as theirs is, since bending alone would overstate its stiffness and relieve them.
        formula: b / (4*(H_p/L_p)^3 + 3*H_p/L_p)
        cite: mechanics
      - because: The pier is a cantilever with the bending rigidity of its concrete alone.
        formula: b / (4*(H_p/L_p)^3)
  shear_rigidity:
    title: Stiffness of the wall over its modulus
    symbol: R_s
    unit: mm
    cite: rapidwall-guidelines section 14
    branches:
      - when: fill is concrete
        formula: sum(R_p over piers)
      - when: not bracing
        value: 0 mm
      - refuse: >-
          Section 14 braces a building with concrete-filled walls only. Fill the cores with
          concrete, or give "bracing: no".
  bends_only:
    title: Its stiffness leaves out shear deformation
    yes_no: yes
    cite: rapidwall-guidelines section 14
    branches: [{when: given(E_c), value: no}, {value: yes}]
  pier_share:
    title: The pier's share of the shear
    symbol: r_p
    unit: ""
    cite: rapidwall-guidelines section 14
    branches:
      - when: joined_on
        because: The joint with the next wall may or may not hold.
        formula: max(r_jV over joined_piers where x_p < x_jp < x_pe else R_p / sum(R_p over piers))
      - formula: R_p / sum(R_p over piers)
  overturning_moment:
    title: Greatest overturning moment on what is below the wall
    symbol: M_f
    unit: kN*m
    formula: max(M_w over combinations)
    cite: mechanics
    still_takes: [V_W, V_E, M_aW, M_aE]
  tied:
    title: Bars carry tension between floors
    symbol: tied
    yes_no: yes
    cite: rapidwall-guidelines section 13
    branches:
      - {when: fill is concrete and continuous_bars, value: yes}
      - {value: no}
  section_force:
    title: Axial force on the section
    symbol: N_d
    unit: kN
    cite: mechanics
    branches:
      - when: at_greatest and tied
        because: The toe takes at least the worst metre's load, with the overturning.
        formula: max(N_max, N_pk - 6 * (M_pg - M_p) / L_p)
      - when: at_greatest
        because: The loads' own moment counts as the axial force that would load the toe as much.
        formula: max(N_max + 6 * (M_pg - M_p) / L_p, N_pk)
      - {when: at_foot and tied, formula: N_min}
      - when: at_foot
        because: &at_jamb Load that reaches one end and not the other stays there, and steadies nothing.
        formula: N_min - min(abs(M_hl + k_G*M_wt) / a_l, abs(N_hl) + k_G*W_p)
      - {when: tied, formula: N_hl}
      - because: *at_jamb
        formula: N_hl - min(abs(M_hl) / a_l, abs(N_hl))
  section_moment:
    title: Moment on the section
    symbol: M_d
    unit: kN*m
    cite: mechanics
    branches:
      - {when: at_greatest and tied, formula: M_pg}
      - {when: at_foot and tied, formula: M_pl}
      - {when: at_foot, formula: M_p}
      - {when: tied, formula: M_pa + abs(M_hl)}
      - {formula: M_pa}

checks:
  in_plane_shear:
    title: In-plane shear of each pier
    demand: V_p
    capacity: V_c
    cite: rapidwall-guidelines Table 12.1
    valid:
      - when: fill is not concrete or V_W + V_E == 0 or A_st >= 452[mm^2/m]
        message: >-
          The shear strength of Table 12.1 needs an N12 starter bar in every core, which is
          452 mm²/m. Add bars, or give starter_bars if there are more of them than run full height.
  in_plane_bending:
    title: In-plane bending of each pier, with axial force
    demand: S_star
    capacity: φR_m
    cite: rapidwall-guidelines section 13
    relieved_by:
      G_ak: Weight holds down the end that the moment lifts.
      G_fk: Weight holds down the end that the moment lifts.
