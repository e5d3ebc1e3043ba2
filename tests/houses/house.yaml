# The house of examples/house.yaml, with capacities typed in place of its parts.
project: {name: Farmhouse, job: "2601", revision: A}
building:
  system: au_building
  inputs:
    city: Perth
    soil_class: Ce
    importance_level: 2
    wind_region: A1
    terrain_category: TC2
    hill_height: 0 m
    roof_pitch: 20 deg
    roof_shape: hip
    eaves_overhang: 0.6 m
    roof_dead_pressure: 0.4 kPa
inputs:
  thickness: 300 mm
  height: 2.7 m
  unit_weight: 19 kN/m^3
  compressive_strength: 3 MPa
  flexural_strength: 0.38 MPa
  shear_strength: 0.15 MPa      # the strengths and capacities stand for your own tests and details
  shear_factor: 0.3             # under a concrete bond beam
  foot_shear_factor: 0.3        # cast on concrete; on a membrane it would be 0
  hold_down_capacity: 8 kN/m
  foot_dowel_capacity: 20 kN/m
  dowels_full_height: yes       # from the footing into the bond beam
  head_fixing_across_capacity: 3 kN/m
  footing_weight: 6 kN/m
walls:
  - name: North
    system: rammed_earth
    inputs:
      start: [0 m, 8 m]
      end: [12 m, 8 m]
      openings:
        - {name: D1, at: 2.4 m, width: 1.8 m, head: 2.1 m}
        - {name: W1, at: 7.8 m, width: 1.8 m, sill: 0.9 m, head: 2.1 m}
  - name: South
    system: rammed_earth
    inputs:
      start: [0 m, 0 m]
      end: [12 m, 0 m]
      openings:
        - {name: D2, at: 2.7 m, width: 0.9 m, head: 2.1 m}
        - {name: W2, at: 7.8 m, width: 1.2 m, sill: 0.9 m, head: 2.1 m}
  - name: West
    system: rammed_earth
    inputs: {start: [0 m, 0 m], end: [0 m, 8 m]}
  - name: East
    system: rammed_earth
    inputs:
      start: [12 m, 0 m]
      end: [12 m, 8 m]
      openings:
        - {name: W3, at: 3.4 m, width: 1.2 m, sill: 0.9 m, head: 2.1 m}
  - name: Living room
    system: rammed_earth
    inputs: {start: [6 m, 0 m], end: [6 m, 6.5 m]}
  - name: Hall
    system: rammed_earth
    inputs: {start: [6 m, 4 m], end: [10.8 m, 4 m]}
