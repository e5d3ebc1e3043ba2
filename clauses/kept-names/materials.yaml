source: kept-names

clauses:
  materials:
    title: Materials by their numbers
    summary: A wall system that does not say whether it is of earth is known by its material_number.
    evidence: secondary
    through: first principles
    uses: [wallcalc-estimates wall moduli]
    inputs:
      wall_material:
        title: Number that tells materials apart
        field_of: walls
        key: material_number
        take: material_number
        symbol: i_m
        unit: ""
        default: 0
    rules:
      moduli_by_number:
        title: Its material's number sets bounds on its modulus
        yes_no: yes
        branches: [{when: 1 <= i_m <= 6, value: yes}, {value: no}]
      earthen_by_number:
        title: Its material's number is that of an earth
        yes_no: yes
        branches:
          - {when: i_m == 1 or i_m == 2 or i_m == 4 or i_m == 6, value: yes}
          - {when: i_m == 3 or 5 <= i_m < 6 or i_m == 7, value: no}
          - refuse: >-
              This wall's system does not say whether it is built of earth. Give the wall
              "earthen: yes" or "earthen: no"; or give the system the rules "earthen" and
              "material", in place of material_number.
