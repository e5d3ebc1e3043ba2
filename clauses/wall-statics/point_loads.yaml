source: wall-statics

clauses:
  point loads:
    title: Bearing and fixing of point loads
    summary: >-
      A beam or a girder truss presses on its bearing, and lifts its own fixing. Each force is
      reported, and has a verdict once the bearing's length or the fixing's capacity is given.
    evidence: secondary
    through: first principles
    uses: [wall-statics head loads]
    inputs:
      beam_bearing_length:
        title: Length of wall under each beam's bearing
        symbol: l_pt
        unit: mm
        above: 0 mm
        max: 5000 mm
        note: Along the wall. It is the width of the beam, or the length of its padstone.
      head_bearing_capacity:
        title: Capacity of the wall's head, per length of a bearing
        symbol: n_pt
        unit: kN/m
        strength: yes
        min: 0 kN/m
        max: 20000 kN/m
      point_fixing_capacity:
        title: Capacity of each beam's fixing in uplift
        symbol: U_fix
        unit: kN
        strength: yes
        min: 0 kN
        max: 5000 kN
      rod_at_load_capacity:
        title: Tension that a rod at the point load holds
        symbol: T_rq
        unit: kN
        default: 0 kN
        from_part: yes
    rules:
      counted_fixing_capacity:
        title: Capacity of the point load's fixing that is counted
        symbol: U_ptc
        unit: kN
        branches:
          - {when: given(U_fix), formula: U_fix}
          - {because: A rod at the load is its fixing., formula: T_rq}
      point_bearing_force:
        title: Force on the bearing of a point load
        symbol: P_pt
        unit: kN
        branches:
          - {when: at_a_point, formula: max(P_max over combinations)}
          - {because: The load is spread., value: 0 kN}
      point_uplift:
        title: Net uplift on the fixing of a point load
        symbol: U_pt
        unit: kN
        branches:
          - {when: at_a_point, formula: "max(max(-P_min, 0) over combinations)"}
          - {because: The load is spread., value: 0 kN}
        still_takes: [U_g, G_a, G_f]
    checks:
      point_bearing:
        title: Bearing under each point load
        demand: P_pt
        capacity: n_pt * l_pt
        when: at_a_point and given(l_pt)
        otherwise: Design the bearing of any point load for its force, or give beam_bearing_length.
        left_to_design: Bearings of point loads
      point_fixing:
        title: Fixing of each point load, in uplift
        demand: U_pt
        capacity: U_ptc
        when: at_a_point and (given(U_fix) or T_rq > 0)
        otherwise: Design the fixing of any point load for its uplift, or give point_fixing_capacity.
        left_to_design: Fixings of point loads
        relieved_by:
          G_ak: Weight steadies a wall.
          G_fk: Weight steadies a wall.
