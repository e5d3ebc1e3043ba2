# A tie-down rod beside a door. The anchorage and the bearing stand for your own tests.
project: {name: Farmhouse, job: "2601", revision: A}
name: Rod R1
system: rod
inputs:
  standard: as4100
  size: M16
  grade: "4.6"
  tension_force: 22 kN
  shear_force: 5 kN
  anchorage_capacity: 40 kN
  dowel_capacity: 12 kN
