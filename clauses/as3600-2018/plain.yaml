source: as3600-2018

clauses:
  "20.4.1":
    title: Depth of a plain footing
    summary: It is at least 200 mm deep, and its strength is worked out for 50 mm less.
    <<: &in_programs
      evidence: secondary
      through: jca-1234/INNOCALC and JesseBonanno/AS3600-Concrete-Beam-Charts

  "20.4.2":
    title: Bending of a plain footing
    summary: >-
      The whole section is elastic, up to a tension of 0.6 √f'c, with a capacity factor of 0.6. One
      copy has twice this strength, which is not taken.
    <<: *in_programs

  "20.4.3":
    title: Shear in a plain footing
    summary: The whole section takes 0.15 times the cube root of f'c, with a capacity factor of 0.6.
    <<: *in_programs
