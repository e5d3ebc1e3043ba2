system: steel_beam

lists:
  sections:
    title: Section
    cite: steel-sections catalogue
    choose: section
    file: sections.csv
    spellings:
      75 PFC: [PFC 75, 75x40 PFC]
      100 PFC: [PFC 100, 100x50 PFC]
      125 PFC: [PFC 125, 125x65 PFC]
      150 PFC: [PFC 150, 150x75 PFC]
      180 PFC: [PFC 180, 180x75 PFC]
      200 PFC: [PFC 200, 200x75 PFC]
      230 PFC: [PFC 230, 230x75 PFC]
      250 PFC: [PFC 250, 250x90 PFC]
      300 PFC: [PFC 300, 300x90 PFC]
      380 PFC: [PFC 380, 380x100 PFC]
    fields:
      listed_shape: {title: Shape, key: shape, choices: [channel, tee, angle]}
      listed_range: {title: Range, key: range, choices: [australasian, plates, american]}
      listed_depth: {title: Depth, key: depth, symbol: d_0, unit: mm}
      listed_breadth: {title: Breadth, key: breadth, symbol: b_0, unit: mm}
      listed_web: {title: Thickness of the web, key: web, symbol: t_w0, unit: mm}
      listed_flange: {title: Thickness of the flange, key: flange, symbol: t_f0, unit: mm}
      listed_root: {title: Root radius, key: root, symbol: r_10, unit: mm}
      listed_toe: {title: Toe radius, key: toe, symbol: r_20, unit: mm}
      listed_taper: {title: Taper of the flanges, key: taper, symbol: s_f0, unit: ""}

# A section that is not listed is given by its shape and its dimensions.
inputs:
  shape:
    title: Shape
    choices: [channel, tee, angle]
    spellings: {channel: [PFC, C], tee: [T, T bar, WT], angle: [L, EA, UA]}
    note: Give it, with the dimensions, for a section that is not listed.
    cite: steel-sections catalogue
    otherwise:
      branches:
        - {when: listed_shape is channel, value: channel}
        - {when: listed_shape is tee, value: tee}
        - value: angle
    valid:
      - when: not (given(shape) and given(section))
        message: A listed section has its own shape. Give a section, or a shape and its dimensions.
  depth:
    title: Overall depth
    symbol: d
    unit: mm
    min: 20 mm
    max: 1 m
    cite: steel-sections catalogue
    otherwise:
      branches:
        - {when: not given(shape), formula: d_0}
        - refuse: A section that is given by its shape needs its depth too.
    valid:
      - when: given(shape) or not given(d)
        message: &shape_too A listed section has its own dimensions. Remove this, or give a shape instead.
  breadth:
    title: Overall breadth
    symbol: b
    unit: mm
    min: 20 mm
    max: 1 m
    cite: steel-sections catalogue
    otherwise:
      branches:
        - {when: not given(shape), formula: b_0}
        - refuse: A section that is given by its shape needs its breadth too.
    valid:
      - {when: given(shape) or not given(b), message: *shape_too}
  web_thickness:
    title: Thickness of the web, stem or upright leg
    symbol: t_w
    unit: mm
    min: 3 mm
    max: 40 mm
    cite: steel-sections catalogue
    otherwise:
      branches:
        - {when: not given(shape), formula: t_w0}
        - refuse: A section that is given by its shape needs its web_thickness too.
    valid:
      - {when: given(shape) or not given(t_w), message: *shape_too}
  flange_thickness:
    title: Mean thickness of the flange
    symbol: t_f
    unit: mm
    min: 3 mm
    max: 40 mm
    cite: steel-sections catalogue
    otherwise:
      branches:
        - {when: not given(shape), formula: t_f0}
        - {when: shape is angle, formula: t_w}
        - refuse: A channel or a tee that is given by its shape needs its flange_thickness too.
    valid:
      - {when: given(shape) or not given(t_f), message: *shape_too}
  root_radius:
    title: Root radius
    symbol: r_1
    unit: mm
    min: 0 mm
    max: 40 mm
    cite: steel-sections catalogue
    otherwise:
      branches:
        - {when: not given(shape), formula: r_10}
        - value: 0
    valid:
      - {when: given(shape) or not given(r_1), message: *shape_too}
  toe_radius:
    title: Radius of an angle's toes
    symbol: r_2
    unit: mm
    min: 0 mm
    max: 40 mm
    cite: steel-sections catalogue
    otherwise:
      branches:
        - {when: not given(shape), formula: r_20}
        - value: 0
    valid:
      - {when: given(shape) or not given(r_2), message: *shape_too}
      - when: r_2 == 0 or shape is angle and r_2 <= t_w
        message: Only an angle has a toe radius, of at most its thickness. Correct it.
  flange_taper:
    title: Slope of the inner faces of a channel's flanges
    symbol: s_f
    unit: ""
    min: 0
    max: 0.17
    cite: steel-sections catalogue
    otherwise:
      branches:
        - {when: not given(shape), formula: s_f0}
        - value: 0
    valid:
      - {when: given(shape) or not given(s_f), message: *shape_too}
      - when: s_f == 0 or shape is channel and s_f*(b - t_w) < 2*t_f
        message: Only a channel has a taper, and it must leave some thickness at the toes. Correct it.
  welded:
    title: It is welded from plates
    yes_no: yes
    cite: steel-sections catalogue
    otherwise:
      branches:
        - {when: given(shape) and r_1 == 0 or not given(shape) and listed_range is plates, value: yes}
        - value: no
