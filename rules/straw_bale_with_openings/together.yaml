# Face load on a pier that is also racked. Both actions pull on the same mesh and the same staples.
# The toe's compression under both is in bearing_compression, and the hold-downs take the heel's tension.
system: straw_bale_with_openings
chapter: Racking and uplift

uses:
  - wall-statics acting together

checks:
  mesh_with_racking:
    title: Mesh under face load with racking
    demand: r_ac*f_F/f_y * v_a + r_al*v
    capacity: v_a
    unit: lbf/ft
    when: v > 0 and w > 0
    otherwise: &apart Face load and racking do not act together.
    cite: [mechanics, king-2006 step F]
    note: >-
      The two utilisations are added, since the allowable racking may use all of the mesh's strength.
      The face load is stated as the racking that would use as much.
  staples_with_racking:
    title: Staples under face load with racking
    demand: r_ac*R/R_st * v_a + r_al*v
    capacity: v_a
    unit: lbf/ft
    when: v > 0 and w > 0
    otherwise: *apart
    cite: [mechanics, king-2006 step A]
    note: >-
      Face load pulls the staples out while racking shears them, so the two utilisations are added.
      The face load is stated as the racking that would use as much.

# The wall buckles at 13,467 lb/ft. Its staples allow 128 lb/ft, and it may be racked by 360 lb/ft.
examples:
  - title: A wind that each action alone would survive
    # 30 psf grows to 31.24 psf, which uses 0.488 of the staples and 0.135 of the mesh. The racking is
    # 0.6 × 9000 / 24 = 225 lb/ft.
    inputs: &windy
      <<: &solid
        height: 8 ft
        length: 24 ft
        bale_thickness: 23 in
        straw_shear_modulus: 50 psi
        plaster: cement
        skin_thickness: 1.5 in
        plaster_strength: 1400 psi
        wire_diameter: 0.08 in
        wire_spacing: 2 in
        mesh_yield_strength: 60 ksi
        staple_capacity: 32 lbf
        staple_spacing: 3 in
        wall_weight: 48 psf
        dead_load_above: 150 plf
        roof_imposed_load: 220 plf
        face_wind_pressure: 0 psf
        face_acceleration: 0
        vertical_acceleration: 0
      face_wind_pressure: 50 psf
      wind_shear: 9000 lbf
    expect: {staple_tension: 0.488, racking: 0.625, staples_with_racking: 1.113, mesh_with_racking: 0.760}
  - title: An earthquake that acts mainly along the wall
    # 0.3 × 0.547 and 0.3 × 0.152, each with 262.5 / 360.
    inputs: {<<: *solid, face_acceleration: 1, earthquake_shear: 9000 lbf}
    expect: {staples_with_racking: 0.893, mesh_with_racking: 0.775}
  - title: And one that acts mainly across it
    # 1.093 and 0.303, each with 0.3 × 87.5 / 360.
    inputs: {<<: *solid, face_acceleration: 2, earthquake_shear: 3000 lbf}
    expect: {staples_with_racking: 1.166, mesh_with_racking: 0.376}
  - title: A wall that is not racked
    inputs: {<<: *windy, wind_shear: 0 lbf}
    expect: {staples_with_racking: no_verdict, mesh_with_racking: no_verdict}
