# In a storm the long rail's moment is 2 kN/m × (4 m)² / 8 = 4 kN·m, against the 5 kN·m of a middle box.
packs: [pack]
parts:
  R1: {system: rail, choose: size, each: yes}
  Oak: {system: stuff, inputs: {weighings: [2 kN/m, 4 kN/m]}}
name: West
system: fence
inputs:
  made_of: Oak
  bays:
    - {name: A, width: 1.5 m, rail: R1}
    - {name: B, width: 4 m, rail: R1}
    - {name: C, width: 1 m}
