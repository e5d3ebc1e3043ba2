# Each pier is the panel of straw_bale, under the pressure that its tributary width gathers.
system: straw_bale_with_openings
chapter: Face load

rules:
  pier_pressure:
    title: Face load on the pier
    symbol: w
    unit: psf
    cite: [wall-statics face load, king-2006 4.3.4, king-2006 4.3.6]
    note: >-
      The openings are taken as solid. Vertical load amplifies the face load, and is not counted
      where it would relieve the mesh or close a crack.
    formula: B * (k_W*p + k_E*a_f*g_w) * b_face / L_p
    valid:
      - when: head is held
        message: These rules cover no wall with a free head. Tie its head to a roof or floor.
      - when: H_p >= 2 * t_o
        message: >-
          The wall is too squat to act as a beam: wallcalc's own limit is twice its thickness. Check
          its height and thicknesses.
      - {when: "H_p <= 30[ft]", message: These rules cover no bale wall over 30 ft high. Lower it.}
    cautions:
      - when: H_p > 8[ft]
        text: >-
          The method is meant for tall walls, but was tested only on walls about 8 ft high. Its
          authors hold through-ties to be essential in a very tall wall.
  anchorage_reaction:
    title: Reaction on each skin, from the earthquake on the anchorage
    symbol: R_a
    unit: lbf/ft
    formula: B * k_E * max(a_h, a_f) * g_w * (b_t / L_p) * H_p / 4
    cite: king-2006 4.3.4

checks:
  staple_anchorage:
    title: A. Staple tension, as the wall's anchorage
    demand: R_a
    capacity: R_st
    answers: [a_h]
    cite: king-2006 step A
