# Eight flats on four storeys of Rapidwall in Melbourne, 12 m by 9 m, reached from a gallery that
# stands on its own. The slabs span between the cross walls, and the trusses from south to north.
project: {name: Block of flats, job: "2603", revision: A}
building:
  system: au_building
  inputs:
    city: Melbourne
    soil_class: Be
    importance_level: 2
    structural_ductility_factor: 2        # as for concrete shear walls, after section 14
    structural_performance_factor: 0.77
    wind_region: A5
    terrain_category: TC3
    hill_height: 0 m
    plan_length: 12 m                     # along x, between the outer walls' centre lines
    plan_width: 9 m
    roof_height: 12 m                     # the mean height
    roof_pitch: 15 deg
    roof_shape: hip
    eaves_overhang: 0.45 m
    roof_dead_pressure: 0.4 kPa
    floor_depth: 200 mm
    floor_dead_pressure: 5.5 kPa
inputs:
  height: 2.7 m
  fill: concrete
  concrete_strength: 32 MPa
  fill_unit_weight: 24 kN/m^3
  core_area: 86000 mm^2/m                 # confirm it on the maker's drawing
  supports: pinned_fixed
  bearing_depth: 120 mm                   # the slabs bear on the whole thickness
  continuous_bars: yes
  reinforcement: 452 mm^2/m               # an N12 in every core
  steel_yield_strength: 500 MPa
  joint_interface: smooth
  bar_area: 113 mm^2                      # an N12 in each lintel
  lintel_bearing_length: 250 mm
  openings_line_up: yes
  face_moment_capacity: 5 kN*m/m          # these two stand for your own calculations
  lintel_uplift_capacity: 10 kN*m
walls:
  - name: South 1
    system: rapidwall
    inputs: &south
      direction: x
      x: 0 m
      y: 0 m
      length: 12 m
      openings:
        - {name: W1, at: 0.75 m, width: 1.2 m, sill: 0.9 m, head: 2.1 m}
        - {name: D1, at: 4.5 m, width: 0.9 m, head: 2.1 m}
        - {name: D2, at: 6.6 m, width: 0.9 m, head: 2.1 m}
        - {name: W2, at: 10.05 m, width: 1.2 m, sill: 0.9 m, head: 2.1 m}
  - name: North 1
    system: rapidwall
    inputs: &north
      direction: x
      x: 0 m
      y: 9 m
      length: 12 m
      openings:
        - {name: W3, at: 2.4 m, width: 2.1 m, sill: 0.6 m, head: 2.1 m}
        - {name: W4, at: 7.5 m, width: 2.1 m, sill: 0.6 m, head: 2.1 m}
  - {name: West 1, system: rapidwall, inputs: &west {direction: y, x: 0 m, y: 0 m, length: 9 m, floor_width: 3 m}}
  - {name: Party 1, system: rapidwall, inputs: &party {<<: *west, x: 6 m, floor_width: 6 m}}
  - {name: East 1, system: rapidwall, inputs: &east {<<: *west, x: 12 m}}

  - {name: South 2, system: rapidwall, inputs: {<<: *south, storey: 2}}
  - {name: North 2, system: rapidwall, inputs: {<<: *north, storey: 2}}
  - {name: West 2, system: rapidwall, inputs: {<<: *west, storey: 2}}
  - {name: Party 2, system: rapidwall, inputs: {<<: *party, storey: 2}}
  - {name: East 2, system: rapidwall, inputs: {<<: *east, storey: 2}}

  - {name: South 3, system: rapidwall, inputs: {<<: *south, storey: 3}}
  - {name: North 3, system: rapidwall, inputs: {<<: *north, storey: 3}}
  - {name: West 3, system: rapidwall, inputs: {<<: *west, storey: 3}}
  - {name: Party 3, system: rapidwall, inputs: {<<: *party, storey: 3}}
  - {name: East 3, system: rapidwall, inputs: {<<: *east, storey: 3}}

  - {name: South 4, system: rapidwall, inputs: {<<: *south, storey: 4, roof_width: 4.5 m}}
  - {name: North 4, system: rapidwall, inputs: {<<: *north, storey: 4, roof_width: 4.5 m}}
  - {name: West 4, system: rapidwall, inputs: {<<: *west, storey: 4, floor_width: 0 m}}
  - {name: Party 4, system: rapidwall, inputs: {<<: *party, storey: 4, floor_width: 0 m}}
  - {name: East 4, system: rapidwall, inputs: {<<: *east, storey: 4, floor_width: 0 m}}
