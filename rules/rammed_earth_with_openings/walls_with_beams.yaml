system: rammed_earth_with_openings

# Each part's utilisation is from tests/library/hand_timber.py, under the loads that are worked here.
examples:
  - title: A timber lintel under a truss, and a timber bond beam
    parts: &timber
      L1:
        system: timber_beam
        inputs: {grade: F17, breadth: 200 mm, depth: 140 mm, span_over_deflection: 600}
      BB1: {system: timber_beam, inputs: {grade: F17, breadth: 240 mm, depth: 45 mm}}
    inputs: &wall
      country: au
      thickness: 300 mm
      height: 2.7 m
      length: 6 m
      openings: [{name: D1, at: 2 m, width: 1.8 m, head: 2.1 m}]
      lintel_bearing_length: 300 mm
      unit_weight: 19 kN/m^3
      compressive_strength: 2 MPa
      dead_load_above: 2 kN/m
      roof_imposed_load: 1 kN/m
      wind_uplift: 4 kN/m
      wind_downforce: 0.5 kN/m
      head_loads: [{from: 2.6 m, dead: 5 kN, roof_imposed: 3 kN, uplift: 8 kN}]
      face_wind_pressure: 1 kPa
      face_acceleration: 0.2
      wind_chord_force: 10 kN
      tie_spacing: 0.9 m
      lintel: L1
      bond_beam: BB1
    expect:
      lintel_dead_load: [2.000 kN/m]
      # 19 × 0.3 × 0.6.
      lintel_walling_load: [3.420 kN/m]
      # 1 × (0.6 + 2.1)/2, and 0.2 × (5.7 × 0.6/2 + 0.3021), the last being the lintel.
      lintel_sideways_wind: [1.350 kN/m]
      lintel_sideways_earthquake: [0.4024 kN/m]
      # Its deflection governs, and fails.
      lintel: 2.326
      # 1.2G + 1.5Q gives 8.004 × 1.05 + 10.5 × 1.35/2.1 kN, on 0.6 × 2 MPa and the lintel's 200 mm.
      required_bearing: [63.1 mm]
      # 1 × 2.7/2, and 0.2 × 5.7 × 2.7/2.
      bond_beam_wind: 1.350 kN/m
      bond_beam_earthquake: 1.539 kN/m
      # 4 + 2 × 8/0.9, which bends it as 4 × 0.9²/8 + 8 × 0.9/4 does.
      bond_beam_uplift: 21.78 kN/m
      bond_beam_part: 1.215
  - title: A free head has no bond beam, and its lintel takes all the wind over it
    parts: *timber
    inputs: {<<: *wall, head: free, head_loads: []}
    expect:
      # 1 × (0.6 + 2.1/2).
      lintel_sideways_wind: [1.650 kN/m]
      bond_beam_uplift: 4.000 kN/m
      head_is_held: no
  - title: Loads per metre that already hold a listed load
    parts: *timber
    inputs: {<<: *wall, head_loads_in_means: yes}
    expect:
      # 2 − 5/6, and 4 − 8/6.
      lintel_dead_load: [1.167 kN/m]
      lintel_wind_uplift: [2.667 kN/m]
  - title: Concrete parts weigh more than the earth in whose place they lie
    parts:
      L1: &concrete
        system: concrete_beam
        inputs:
          {breadth: 300 mm, depth: 300 mm, concrete_strength: 25 MPa, cover: 40 mm, bottom_bar: N16,
           bottom_bar_count: 2, top_bar: N16, top_bar_count: 2, span_over_deflection: 600}
      BB1: *concrete
    inputs: {<<: *wall, head_loads: [], dead_load_above: 0.4 kN/m}
    expect:
      # 24 × 0.3 × 0.3 of concrete and 0.0426 more for its bars, less 5.7 × 0.3.
      bond_beam_excess_weight: 0.4926 kN/m
      lintel_walling_load: [3.913 kN/m]
      # 0.2 × (5.7 × 2.7/2 + 0.4926).
      bond_beam_earthquake: 1.638 kN/m
      # (1.2 × (0.4 + 3.42 + 0.4926) + 1.5 × 1) × 2.1/2.
      lintel_reaction: [7.009 kN]
  - title: A lintel under a wider opening, and one at the head
    parts: *timber
    inputs:
      <<: *wall
      head_loads: []
      openings:
        - {name: D1, at: 2 m, width: 1.2 m, head: 1.8 m}
        - {name: W1, at: 1.8 m, width: 1.8 m, sill: 2.1 m, head: 2.7 m}
    expect:
      lintel_room: [300 mm, 0 mm]
      # 1 × (0.3 + 1.8/2 + 0.6/2), and 1 × 0.6/2.
      lintel_sideways_wind: [1.500 kN/m, 0.3000 kN/m]
  - title: A narrow lintel that is deeper than a raked wall over its far jamb
    parts:
      <<: *timber
      L1:
        system: timber_beam
        inputs: {grade: F17, breadth: 140 mm, depth: 290 mm, span_over_deflection: 600}
    inputs: {<<: *wall, head_loads: [], height_at_end: 2.1 m}
    expect:
      # 2.7 − 0.1 × 3.8 − 2.1, and 290 − 220 over the 1 mm that is allowed.
      lintel_room: [220 mm]
      lintel: 70.0
  - title: A bond beam that is held down all along passes a point load straight on
    parts: *timber
    inputs: {<<: *wall, tie_spacing: 0 m}
    expect: {bond_beam_uplift: 4.000 kN/m}
  - title: A bond beam that the wind lifts needs something to hold it down
    parts: *timber
    inputs: {<<: *wall, tie_spacing: null}
    refused: {tie_spacing: nothing says where it is held down}
