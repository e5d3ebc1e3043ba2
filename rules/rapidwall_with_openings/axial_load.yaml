system: rapidwall_with_openings
chapter: Axial load

# The building reads this as well.
inputs:
  floor_width: {title: Width of floor carried, symbol: b_f, unit: m, min: 0 m, default: 0 m}

rules:
  peak_pier_load:
    title: Load on the pier, as if all of it were loaded like its worst metre
    symbol: N_pk
    unit: kN
    cite: mechanics
    branches:
      - {when: uneven, formula: N_max - N_hg + n_pg*L_p}
      - formula: N_max
  head_bearing_capacity:
    title: Capacity of the wall's head, per length of a bearing
    symbol: n_pt
    unit: kN/m
    formula: φR
    cite: rapidwall-guidelines section 11
    note: Holding a bearing to the wall's axial capacity is a judgement with no source.
  pier_axial_capacity:
    title: Design axial capacity of the pier
    symbol: N_c
    unit: kN
    formula: φR * L_p
    cite: rapidwall-guidelines section 11
    note: The whole load is taken at the one eccentricity, as in the guidelines' examples.
    valid:
      - when: head is held
        message: The charts of section 11 are for a wall held at both ends. Hold its head sideways.
    cautions:
      - when: max(G_fp over piers) > 0 and e_d < t/6
        text: >-
          The eccentricity is under the 20 mm of a slab that ends on the wall. Confirm that the
          floor's load is centred.
      - when: G_f < 2.4[kPa] * b_f
        text: >-
          The floor weighs less than 100 mm of concrete, yet the joints are checked as those of a
          slab. Confirm that floor_dead_pressure includes the slab's own weight.
  pier_uplift:
    title: Net uplift on the pier's head
    symbol: N_t
    unit: kN
    formula: max(-n_pl, 0) * L_p
    cite: mechanics
    note: The whole pier is taken to be lifted like its worst metre.
  pier_tension_capacity:
    title: Design tension capacity of the pier
    symbol: T_c
    unit: kN
    formula: φR_t * L_p
    cite: rapidwall-guidelines section 14

checks:
  axial:
    title: Axial load on each pier
    demand: N_pk
    capacity: N_c
    cite: rapidwall-guidelines section 11
  uplift:
    title: Net uplift on each pier
    demand: N_t
    capacity: T_c
    cite: rapidwall-guidelines section 14
    relieved_by:
      G_ak: Weight steadies a wall.
      G_fk: Weight steadies a wall.
      U_gq: Where the means include the listed loads, more of one here leaves less elsewhere.
    cautions:
      - when: N_t > 0 and T_c == 0
        text: >-
          Only filled cores with continuous bars hold a roof down. Provide both, or say under
          carried_by what takes wind_uplift.
  offset_limit:
    title: The wall above stands within the eccentricity of the charts
    demand: e_up
    capacity: e_d
    when: e_up > 0
    otherwise: No wall stands off centre on this one.
    limit: yes
    cite: rapidwall-guidelines section 11
    cautions:
      - when: e_up > e_d
        text: Give an eccentricity of at least offset_above, and read the chart there.
  pier_limit:
    title: Each pier at least two cores long
    demand: 500[mm]
    capacity: L_p
    limit: yes
    cite: rapidwall-guidelines section 4
    note: >-
      Capacities per metre need whole cores, and a shorter pier may be cut so that it has none. The
      limit is a judgement with no source.
