system: au_building

uses: [kept-names au_building]

examples:
  - title: Walls that are drawn along the axes, and known by the numbers of their materials
    # The bounds are those of rammed earth (1) and adobe (6). Material 9 has none.
    inputs:
      walls:
        - {name: South, start: [0 m, 0 m], end: [6 m, 0 m], material_number: 1}
        - {name: East, start: [6 m, 4 m], end: [6 m, 0 m], material_number: 6}
        - {name: North, start: [0 m, 4 m], end: [6 m, 4 m], material_number: 9}
    expect:
      wall_direction: [x, y, x]
      wall_least_modulus: [100 MPa, 30 MPa, 0 MPa]
      wall_greatest_modulus: [12000 MPa, 5000 MPa, 200000 MPa]
  - title: A wall that lies along neither axis
    inputs: {walls: [{name: Splay, start: [0 m, 0 m], end: [3 m, 4 m]}]}
    refused: {wall_direction: neither x nor y}
