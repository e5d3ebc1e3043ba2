# Two storeys at Perth. The floor spans between the long walls and the spine, and the roof clear across.
project: {name: Two-storey house, job: "2602", revision: A}
building:
  system: au_building
  inputs:
    city: Perth
    soil_class: Ce
    importance_level: 2
    wind_region: A1
    terrain_category: TC2
    hill_height: 0 m
    plan_length: 12 m           # along x, between the outer walls' centre lines
    plan_width: 8 m
    roof_height: 6.4 m          # the mean height
    roof_pitch: 20 deg
    roof_shape: hip
    eaves_overhang: 0.6 m
    roof_dead_pressure: 0.4 kPa
    floor_depth: 250 mm
    floor_dead_pressure: 0.8 kPa
inputs:
  thickness: 400 mm
  height: 2.7 m
  unit_weight: 19 kN/m^3
  compressive_strength: 3 MPa
  flexural_strength: 0.38 MPa
  shear_strength: 0.3 MPa       # the strengths and capacities stand for your own tests and details
  shear_factor: 0.3             # under a concrete bond beam
  foot_shear_factor: 0.3        # cast on concrete; on a membrane it would be 0
  hold_down_capacity: 20 kN/m
  foot_dowel_capacity: 45 kN/m
  dowels_full_height: yes       # from the footing into the bond beam
  head_fixing_across_capacity: 4 kN/m
walls:
  - name: North
    system: rammed_earth
    inputs:
      direction: x
      x: 0 m
      y: 8 m
      length: 12 m
      floor_width: 2 m
      openings_line_up: yes   # each upper pier stands on a pier
      openings:
        - {name: W1, at: 5.4 m, width: 1.2 m, sill: 0.9 m, head: 2.1 m}
  - name: South
    system: rammed_earth
    inputs:
      direction: x
      x: 0 m
      y: 0 m
      length: 12 m
      floor_width: 2 m
      openings_line_up: yes
      openings:
        - {name: D1, at: 5.4 m, width: 1.2 m, head: 2.1 m}
  - name: Spine
    system: rammed_earth
    inputs:
      direction: x
      x: 0 m
      y: 4 m
      length: 12 m
      floor_width: 4 m
      floor_offset: 50 mm     # equal spans on both sides
      openings:
        - {name: D2, at: 5.4 m, width: 0.9 m, head: 2.1 m}
  - name: West
    system: rammed_earth
    inputs: {direction: y, x: 0 m, y: 0 m, length: 8 m}
  - name: East
    system: rammed_earth
    inputs: {direction: y, x: 12 m, y: 0 m, length: 8 m}
  - name: Upper north
    system: rammed_earth
    inputs:
      direction: x
      x: 0 m
      y: 8 m
      length: 12 m
      storey: 2
      roof_width: 4 m
      openings:
        - {name: W2, at: 5.4 m, width: 1.2 m, sill: 0.9 m, head: 2.1 m}
  - name: Upper south
    system: rammed_earth
    inputs:
      direction: x
      x: 0 m
      y: 0 m
      length: 12 m
      storey: 2
      roof_width: 4 m
      openings:
        - {name: W3, at: 5.4 m, width: 1.2 m, sill: 0.9 m, head: 2.1 m}
  - name: Upper west
    system: rammed_earth
    inputs: {direction: y, x: 0 m, y: 0 m, length: 8 m, storey: 2}
  - name: Upper east
    system: rammed_earth
    inputs: {direction: y, x: 12 m, y: 0 m, length: 8 m, storey: 2}
