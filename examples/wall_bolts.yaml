# Bolts from a bond beam into two piers of rammed earth, under factored loads.
name: Head bolts
system: wall_bolts
inputs:
  design_method: limit_states
  size: M12
  grade: "4.6"
  spacing: 600 mm
  embedment: 450 mm
  bearing_capacity: 4 kN        # these two stand for your own tests
  pull_out_capacity: 5 kN
  piers:
    - {length: 2.4 m, shear_across: 4.5 kN, shear_along: 6 kN, uplift: 3 kN}
    - {length: 0.9 m, shear_across: 2.5 kN, shear_along: 1 kN, uplift: 2 kN}
