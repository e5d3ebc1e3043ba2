system: concrete_beam
chapter: Section

lists:
  bottom_bars:
    title: Bottom bar
    cite: concrete-section bars
    choose: bottom_bar
    file: bars.csv
    fields:
      bottom_bar_diameter: {title: Diameter of a bottom bar, key: diameter, symbol: d_b, unit: mm}
      bottom_bar_grade: {title: Grade of a bottom bar, key: grade, symbol: f_yb, unit: MPa}
  top_bars:
    title: Top bar
    cite: concrete-section bars
    choose: top_bar
    file: bars.csv
    fields:
      top_bar_diameter: {title: Diameter of a top bar, key: diameter, symbol: d_bt, unit: mm}
      top_bar_grade: {title: Grade of a top bar, key: grade, symbol: f_yt, unit: MPa}
  fitments:
    title: Fitment
    cite: concrete-section bars
    choose: fitment
    file: fitments.csv
    fields:
      fitment_diameter: {title: Diameter of a fitment, key: diameter, symbol: d_bf, unit: mm}
      fitment_grade: {title: Grade of a fitment, key: grade, symbol: f_ybf, unit: MPa}

inputs:
  unit_weight:
    title: Unit weight of the concrete, without its bars
    symbol: gamma_c
    unit: kN/m^3
    min: 22 kN/m^3
    max: 28 kN/m^3
    default: 24 kN/m^3
  cover:
    title: Cover to the outermost steel, on every face
    symbol: c
    unit: mm
    min: 10 mm
    max: 500 mm
  bottom_bar_count:
    {title: Number of bottom bars, symbol: n_b, unit: "", min: 1, max: 30, whole: yes}
  top_bar_count:
    title: Number of top bars
    symbol: n_t
    unit: ""
    min: 0
    max: 30
    whole: yes
    default: 0
    valid:
      - when: given(n_t) or not given(top_bar)
        message: A top_bar is named, but not how many there are. Give top_bar_count.
  bars_at_mid_depth:
    title: The bottom bars lie at mid-depth, as the only layer
    yes_no: yes
    default: no
    note: As in a shallow bond beam. They then serve in sagging and hogging alike.
    valid:
      - when: not bars_at_mid_depth or A_top == 0 and not has_fitments
        message: A single layer at mid-depth has no top bars and no fitments. Remove them.
  steel_area:
    title: Area of the bottom bars
    symbol: A_st
    unit: mm^2
    above: 0 mm^2
    otherwise: n_b * pi * d_b^2 / 4
    cite: mechanics
    valid:
      - when: >-
          not (given(A_st) and given(bottom_bar)) or abs(A_st / (n_b*pi*d_b^2/4) - 1) <= 0.03
        message: This is not the area of the bottom bars that are named. Leave steel_area out.
      - when: A_st < b * D / 4
        message: So much steel does not fit in the section. Check the area and its unit.
  effective_depth:
    title: Depth from the top to the bottom bars
    symbol: d
    unit: mm
    above: 0 mm
    cite: mechanics
    otherwise:
      branches:
        - {when: bars_at_mid_depth, formula: D / 2}
        - formula: D - c_b - d_b/2
    valid:
      - when: D/2 <= d and d < D
        message: >-
          The bottom bars must lie in the lower half of the beam. Correct effective_depth, cover or depth.
      - when: not bars_at_mid_depth or d == D/2
        message: The bars are said to lie at mid-depth. Leave effective_depth out.
  top_steel_area:
    title: Area of the top bars
    symbol: A_top
    unit: mm^2
    min: 0 mm^2
    cite: mechanics
    otherwise:
      branches:
        - {when: n_t == 0, value: 0 mm^2}
        - formula: n_t * pi * d_bt^2 / 4
    valid:
      - when: >-
          not (given(A_top) and given(top_bar))
          or abs(A_top - n_t*pi*d_bt^2/4) <= 0.03*A_top
        message: This is not the area of the top bars that are named. Leave top_steel_area out.
  top_effective_depth:
    title: Depth from the bottom to the top bars
    symbol: d_top
    unit: mm
    above: 0 mm
    otherwise: D - c_b - d_bt/2
    cite: mechanics
    valid:
      - when: D/2 < d_top and d_top < D
        message: >-
          The top bars must lie in the upper half of the beam. Correct top_effective_depth, cover or depth.
  yield_strength:
    title: Yield strength of the bars
    symbol: f_y
    unit: MPa
    min: 200 MPa
    max: 560 MPa
    strength: yes
    otherwise: f_yb
    cite: concrete-section bars
    note: A US size does not tell its grade. Grade 60 is taken unless you give another.
    valid:
      - when: not given(bottom_bar) or standard is aci318 or f_y <= f_yb
        message: The bottom bars that are named are weaker than this. Leave yield_strength out.
      - when: >-
          not given(top_bar) or given(bottom_bar) and f_yt == f_yb
          or not given(bottom_bar) and f_y <= f_yt
        message: The top and bottom bars must be of one grade. Name another top_bar.
  fitment_legs:
    {title: Upright legs of each fitment, symbol: n_f, unit: "", min: 2, max: 8, whole: yes, default: 2}
  fitment_yield_strength:
    title: Yield strength of the fitments
    symbol: f_yf
    unit: MPa
    min: 200 MPa
    max: 560 MPa
    strength: yes
    otherwise: min(f_ybf, f_y)
    cite: concrete-section bars
    note: An R bar is taken at Australia's 250 MPa. Give 300 MPa for New Zealand's.

rules:
  has_fitments:
    title: It has fitments
    yes_no: yes
    branches: [{when: given(fitment) or given(s), value: yes}, {value: no}]
    cite: mechanics
  bar_cover:
    title: Cover to the bars
    symbol: c_b
    unit: mm
    branches: [{when: has_fitments, formula: c + d_bf}, {formula: c}]
    cite: mechanics
  layer_width:
    title: Width of the wider layer of bars, with room for the aggregate between them
    symbol: b_bars
    unit: mm
    branches:
      - {when: given(top_bar), formula: "max(n_b*(d_b + d_g), n_t*(d_bt + d_g)) - d_g"}
      - formula: n_b*(d_b + d_g) - d_g
    cite: mechanics

checks:
  bars_fit:
    title: Room for the bars
    demand: b_bars + 2*c_b
    capacity: b
    limit: yes
    when: given(bottom_bar) and given(c)
    otherwise: The steel is given by its area or its depth.
    cite: mechanics
