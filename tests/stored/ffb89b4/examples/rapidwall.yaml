# Three storeys of flats in Sydney: a shear wall, a lintel and a partition.
project: {name: Flats at Sydney, job: "2431", revision: A}
walls:
  - name: Ground-floor party wall
    system: rapidwall
    checks:
      - axial
      - in_plane_shear
      - in_plane_bending
      - joint_shear
      - joint_least_steel
      - fire_adequacy
      - fire_integrity
      - fire_insulation
      - sound
    find: [required_reinforcement]
    inputs:
      fill: concrete
      concrete_strength: 32 MPa
      height: 2.85 m
      length: 6 m
      supports: pinned_fixed
      eccentricity: 20 mm
      dead_load: 60 kN/m
      live_load: 18 kN/m
      # With no design_shear or design_moment, both come from the building's base shear.
      city: Sydney
      soil_class: Ce
      storeys:                            # lowest first
        - {name: Ground, weight: 900 kN, height: 3 m}
        - {name: First, weight: 900 kN, height: 3 m}
        - {name: Second, weight: 600 kN, height: 3 m}
      shear_wall_lengths: [6 m, 6 m, 6 m, 6 m, 4.5 m, 4.5 m]
      torsion_factor: 1.2
      design_axial_force: 324 kN          # 0.9 of the dead load
      continuous_bars: yes
      reinforcement: 452 mm^2/m           # an N12 in every core
      steel_yield_strength: 500 MPa
      # The joint at its foot: 24 cores, of which the bars in 12 are counted for friction.
      joint_interface: smooth
      joint_area: 518880 mm^2
      joint_steel_area: 1356 mm^2
      permanent_compression: 360 kN
      load_bearing: yes
      required_adequacy: 90 min
      required_integrity: 90 min
      required_insulation: 90 min
      lining: resilient
      required_sound_rating: 50

  - name: Lintel over the balcony door
    system: rapidwall
    checks: [lintel_shear, lintel_bending]
    inputs:
      fill: concrete
      concrete_strength: 32 MPa
      lintel_span: 2.4 m
      lintel_depth: 450 mm
      lintel_load: 16 kN/m
      bar_area: 113 mm^2                  # one N12
      steel_yield_strength: 500 MPa

  - name: Partition under internal wind pressure
    system: rapidwall
    checks: [panel_bending, panel_stiffness]
    inputs:
      fill: unfilled
      ribs: parallel
      span: 2.85 m
      ultimate_pressure: 0.6 kPa
      service_pressure: 0.4 kPa
      deflection_ratio: 500
