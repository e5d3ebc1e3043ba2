system: rammed_earth_with_openings

examples:
  - title: Jamb posts take the face load of the door, and the piers keep that of the window
    # The door counts as 2 × (1 − (2.1/2.4)²)² = 0.110 m of solid wall, half of it on each post.
    parts:
      J1:
        system: timber_beam
        inputs: {grade: F17, species: hardwood, seasoned: yes, breadth: 140 mm, depth: 90 mm}
    inputs:
      country: au
      thickness: 300 mm
      height: 2.4 m
      length: 6 m
      unit_weight: 20 kN/m^3
      face_wind_pressure: 1 kPa
      face_acceleration: 0.5
      openings:
        - {at: 1 m, width: 2 m, head: 2.1 m, jamb_posts: J1}
        - {at: 4 m, width: 1 m, sill: 0.9 m, head: 2.1 m}
    expect:
      face_width: [1.000 m, 1.500 m, 1.500 m]
      jamb_post_wind: [1.000 kN/m, 0.500 kN/m]
      posted_mass_width: [0.055 m, 0.055 m, 0.000 m]
      shaken_width: [1.000 m, 1.213 m, 1.213 m]
      jamb_posts_part: pass
