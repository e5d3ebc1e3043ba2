system: rammed_earth_with_openings
chapter: Bending and uplift

uses:
  - as3700-2011 7.4.2
  - clause: as3700-2011 7.4.2
    bind: {precompression: loaded_precompression}
    prefix: loaded
    subscript: F
    label: under the floor

inputs:
  flexural_strength:
    title: Characteristic flexural strength
    symbol: f'_t
    unit: MPa
    strength: yes
    min: 0 MPa
    max: 5 MPa
    cautions:
      - when: f'_t > 0.38[MPa] and not cracked
        text: >-
          The flexural strength exceeds the 0.38 MPa that Dong et al. found. Confirm that it is a
          characteristic value for whole walls: small beams test much stronger.
      - when: head is free and f'_t > 0 and not cracked and k_vf > 0.2
        text: A free head relies on bond at the foot, and on a footing that does not tip.
  hold_down_capacity:
    title: Design capacity of ties from the roof to the footing
    symbol: T_c
    unit: kN/m
    strength: yes
    min: 0 kN/m
    max: 200 kN/m
    default: 0 kN/m
    note: Per length of pier, spread evenly along it. No tie can cross a door or a window.

rules:
  tied_head_load:
    title: Least load on the pier's head, once the ties act
    symbol: N_h
    unit: kN
    cite: mechanics
    branches:
      - {when: N_hl >= 0, formula: N_hl}
      - because: The ties take uplift, but press nothing down.
        formula: min(N_hl + T_tie, 0)
  pier_uplift:
    title: Net uplift on the pier, as if its worst place ran along it
    symbol: U_p
    unit: kN
    cite: mechanics
    branches:
      - {when: pier_has_rods, formula: n_rp * U_rp}
      - formula: max(-n_pl, 0) * L_p
  pier_uplift_capacity:
    title: Capacity of the pier against uplift
    symbol: U_pc
    unit: kN
    cite: mechanics
    branches:
      - {when: pier_has_rods, because: The rods take all the uplift., formula: n_rp * T_rd}
      - when: given(l_hf)
        because: Bolts lift only the earth above their ends.
        formula: G_h*min(2*l_hf/H_pm, 1) + T_c*L_p
      - formula: G_h + T_c*L_p
  anchoring_weight:
    title: Weight of the upper half of the pier
    symbol: G_h
    unit: kN
    formula: k_G * g_w * L_p * H_pm/2
    cite: mechanics
    note: Counting the pier down to mid-height against uplift is a judgement with no source.
  precompression:
    title: Precompression where the moment is greatest
    symbol: sigma_d
    unit: MPa
    cite: dong Eq. 2
    note: Load on the head counts only where it lifts.
    branches:
      - {when: head is free, formula: "(2*G_h + min(N_h, 0)) / (L_p * t)"}
      - {formula: "(G_h + min(N_h, 0)) / (L_p * t)"}
  usable_flexural_strength:
    title: Flexural strength that may be counted
    symbol: f'_mt
    unit: MPa
    cite: dong Eq. 1
    branches:
      - {when: cracked or sigma_d < 0, because: An open joint carries no tension., value: 0 MPa}
      - when: head is free and k_vf <= 0.2
        because: A cantilever bends most at its foot, which has no bond.
        value: 0 MPa
      - {formula: f'_t}
  floor_moment:
    title: Moment of the floor and any offset wall about the centre line
    symbol: M_F
    unit: kN*m
    cite: mechanics
    branches:
      - when: pier_by_pier
        formula: ((1 - r_far)*F_p - F_farp) * e_f + max(N_hg - F_p, 0) * e_up
      - {when: r_far > 0, formula: ((1 - r_far)*F - F_far) * e_f * b_t}
      - {formula: F * e_f * b_t}
  face_moment_with_floor:
    title: Moment of the face load and the floor together
    symbol: M_WF
    unit: kN*m
    formula: M_W + M_E * t / t_p + M_F
    cite: mechanics
  loaded_precompression:
    title: Precompression with the load on the head
    symbol: sigma_F
    unit: MPa
    cite: mechanics
    branches:
      - when: uneven
        formula: >-
          sigma_d + max(N_hl + (1 - r_far)*k_Q*Q_fp - r_far*k_G*G_fp + F_farp, 0) / (L_p * t)
      - when: r_far > 0
        because: The floor on the other side is at its least, as it is for the moment.
        formula: >-
          sigma_d + max(n_min + (1 - r_far)*k_Q*Q_f - r_far*k_G*G_f + F_far, 0) * b_t / (L_p * t)
      - formula: sigma_d + max(n_min + k_Q*Q_f, 0) * b_t / (L_p * t)

checks:
  wind_bending:
    title: Vertical bending under wind
    demand: M_W
    capacity: max(M_cv - U_ea*t/6, M_rf)
    helped_by: rods
    cite: as3700-2011 7.4.2
    relieved_by:
      G_ak: Weight steadies a wall.
      G_fk: Weight steadies a wall.
      f'_t: AS 3700 caps very weak earth below what it allows a wall with no strength.
      f_e: &bowed With bars, stronger earth bows further before it crushes, and its load acts on that bow.
  seismic_bending:
    title: Vertical bending under earthquake
    demand: M_E * t / t_p
    capacity: max(M_cv - U_ea*t/6, M_rf)
    helped_by: rods
    cite: [as3700-2011 7.4.2, dong Eq. 3]
    note: A pier that is shorter than it is thick is shaken about its weaker axis.
    relieved_by:
      G_ak: Weight offsets the uplift that would open the joint.
      G_fk: Weight offsets the uplift that would open the joint.
      f'_t: AS 3700 caps very weak earth below what it allows a wall with no strength.
      f_e: *bowed
    cautions:
      - when: H > 3[m] or t < 100[mm]
        text: Dong et al. studied walls up to 3 m high and from 100 mm thick. This is beyond them.
  bending_with_floor:
    title: Face load with the floor's eccentricity
    demand: M_WF
    capacity: max(M_cv_F - U_ea*t/6, M_rf)
    helped_by: rods
    when: (F > 0 or M_F > 0) and k_W + k_E > 0
    otherwise: No floor bears on the wall.
    cite: as3700-2011 7.4.2
    note: The floor's whole moment is taken to act where that of the face load is greatest.
    relieved_by:
      G_ak: Weight steadies a wall.
      G_fk: Weight steadies a wall.
      Q_fk: A floor near the centre line steadies a wall.
      a_z: With a floor's imposed load it acts down, and steadies the wall.
      f'_t: AS 3700 caps very weak earth below what it allows a wall with no strength.
      f_e: *bowed
  uplift:
    title: Holding the roof down
    demand: U_p
    capacity: U_pc
    helped_by: rods
    unit: kN
    cite: mechanics
    relieved_by:
      G_ak: Weight steadies a wall.
      G_fk: Weight steadies a wall.
    cautions:
      - when: not (pier_has_rods or given(l_hf)) and -min(n_pl over combinations) > T_c
        text: >-
          Ties do not take all the uplift, so the roof's anchors must reach the piers' mid-height.
          To tie the roof to the footing, name rods or give hold_down_capacity.
