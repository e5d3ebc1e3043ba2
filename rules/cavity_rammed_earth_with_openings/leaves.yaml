# The solid wall's rules, worked for each leaf. An earthquake shakes each leaf by its own weight.
system: cavity_rammed_earth_with_openings

uses:
  - system: rammed_earth_with_openings
    take:
      [wind_bending, seismic_bending, bending_with_floor, compression, compression_with_bending,
       eccentricity_limit, height_limit, lintel_bearing, uplift, head_sliding, joint_sliding,
       foot_sliding, overturning, upper_overturning, toe_compression, hold_down_force,
       even_lintel_load, bending_with_overturning, toe_with_bending, point_bearing,
       pier_hold_down_capacity]
    bind:
      thickness: thickness_of_leaf
      dead_load_above: leaf_dead_load_above
      roof_imposed_load: leaf_roof_imposed_load
      imposed_load_above: leaf_imposed_load_above
      floor_dead_load: leaf_floor_dead_load
      floor_imposed_load: leaf_floor_imposed_load
      wind_uplift: leaf_wind_uplift
      roof_lift: leaf_roof_lift
      wind_downforce: leaf_wind_downforce
      acting_dead_load: leaf_listed_dead_load
      acting_roof_imposed_load: leaf_listed_roof_imposed_load
      acting_imposed_load_above: leaf_listed_imposed_load_above
      acting_floor_dead_load: leaf_listed_floor_dead_load
      acting_floor_imposed_load: leaf_listed_floor_imposed_load
      acting_uplift: leaf_listed_uplift
      acting_roof_lift: leaf_listed_roof_lift
      acting_downforce: leaf_listed_downforce
      reversible_force: leaf_reversible_force
      face_wind_pressure: leaf_face_wind_pressure
      wall_shear: leaf_wall_shear
      wall_moment: leaf_wall_moment
      wind_moment_above: leaf_wind_moment_above
      earthquake_moment_above: leaf_earthquake_moment_above
      hold_down_capacity: leaf_hold_down_capacity
      foot_dowel_capacity: leaf_dowel_capacity
      lintel_line_load: leaf_lintel_line_load
      rods: rods
      has_rods: leaf_has_rods
      lintel_seat_width: leaf_seat_width
    prefix: leaf
    subscript: L
    label: per leaf
    names:
      floor_offset: floor_offset
      wind_bending: wind_bending
      seismic_bending: seismic_bending
      bending_with_floor: bending_with_floor
      bending_with_overturning: bending_with_overturning
      toe_with_bending: toe_with_bending
      point_bearing: point_bearing
      compression: compression
      compression_with_bending: compression_with_bending
      eccentricity_limit: eccentricity_limit
      height_limit: height_limit
      lintel_bearing: lintel_bearing
      uplift: uplift
      head_sliding: head_sliding
      joint_sliding: joint_sliding
      foot_sliding: foot_sliding
      overturning: overturning
      upper_overturning: upper_overturning
      toe_compression: toe_compression
      hold_down_force: hold_down_force

checks:
  hold_down:
    title: Hold-downs of each pier, per leaf
    demand: T_L
    capacity: T_hc_L
    when: s_b > 0 and given(T_c) or s_b == 0 and given(T_n) or pier_has_rods_L
    otherwise: No ties are counted. If a pier needs them, name rods or give hold_down_capacity.
    without_part: rods
    helped_by: rods
    cite: mechanics
    relieved_by:
      G_ak_L: Weight steadies a wall.
      G_fk: Weight steadies a wall.
      Q_rk: &crushed No tie helps a toe that is crushed, and toe_compression fails it.
      Q_ak: *crushed
      Q_fk: *crushed
      D_gk: *crushed
      f_e: *crushed
      U_gk: Uplift eases a toe that is crushed, and toe_compression still fails it.
  cavity_ties:
    title: Ties across the cavity
    demand: k_W*p + k_E*a_f*gamma*min(t_o, t_i)
    capacity: p_tie
    unit: kPa
    when: given(p_tie)
    otherwise: Each leaf takes the whole wind alone. To share it, give tie_capacity.
    cite: mechanics
    note: The ties are sized for the whole wind, or for the earthquake on the thinner leaf.
