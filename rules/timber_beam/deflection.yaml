system: timber_beam
chapter: Deflection

inputs:
  creep_factor:
    title: Factor on the deflection under lasting load
    symbol: j_2
    unit: ""
    min: 1
    max: 10
    cite: mechanics
    otherwise:
      branches:
        - {when: standard is nds and seasoned and not damp, value: 1.5, cite: nds-2018 3.5.2}
        - {when: standard is nds, value: 2, cite: nds-2018 3.5.2}
        - {when: seasoned and not damp, value: 2, cite: as1720.1-2010 creep}
        - refuse: >-
            The standard's factor for green or damp timber is not built in. Give creep_factor, which is
            its j_2 for long-term load.

rules:
  second_moment:
    {title: Second moment of area, symbol: I, unit: mm^4, formula: b * d^3 / 12, cite: mechanics}
  deflection_modulus:
    title: Modulus for deflection
    symbol: E_d
    unit: MPa
    cite: mechanics
    branches:
      - {when: standard is nds, formula: E * C_Mti, cite: nds-2018 adjustments}
      - {when: standard is nzs1720, formula: E_min, cite: nzs-as1720.1-2022 Table ZZ2.1}
      - formula: E
  total_deflection:
    title: Deflection, with creep
    symbol: delta
    unit: mm
    formula: 5 * (w_sv + (j_2 - 1)*w_lt) * L^4 / (384 * E_d * I)
    cite: mechanics

checks:
  deflection:
    title: Deflection
    demand: delta
    capacity: delta_lim
    when: position is spanning
    otherwise: It does not span between seats.
    cite: mechanics
