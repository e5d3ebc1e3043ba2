system: rod
title: Threaded rod or deformed bar
summary: >-
  One steel rod that ties a wall's head to what is below it, in tension and in shear, by AS 4100 or
  AISC 360. Its anchorage, its bearing and its bond come from the engineer's tests.
scope: >-
  A straight rod or bar that is anchored at both ends, and is not prestressed. Each tested capacity
  includes its own factor, and holds for every size that may be chosen.
default_checks: [tension, yielding, anchorage, shear, tension_with_shear, bearing, hold]
default_find: [tension_capacity, shear_capacity]
chapters:
  Rod: [size, grade, design_method, standard]
  Loads: [tension_force, shear_force]
  Steel: [tension_capacity, shear_capacity, yield_capacity, tension, yielding, shear, tension_with_shear]
  Anchorage and bond:
    [anchorage_capacity, allowable_anchorage, dowel_capacity, allowable_dowel_load, bond_capacity, sleeved,
     anchorage, bearing, hold, holding_capacity, dowel_resistance, unfactored_yield_force]
not_checked:
  - Washers, couplers, laps, hooks and any thread cut on a bar. The tested anchorage must cover them.
  - Bending of the rod across a gap, slack from shrinkage or settlement, corrosion and fire.

uses:
  - fasteners steel

inputs:
  tension_force:
    {title: Design tension, symbol: N_star, unit: kN, min: 0 kN, max: 50000 kN, load: yes}
  shear_force:
    {title: Design shear, symbol: V_star, unit: kN, min: 0 kN, max: 50000 kN, default: 0 kN, load: yes}
  anchorage_capacity:
    title: Design capacity of the weaker anchorage, from tests
    symbol: N_ad
    unit: kN
    min: 0 kN
    max: 1000 kN
    strength: yes
    note: In the footing or floor below, and in the bond beam or plate. No code gives one for earth.
  dowel_capacity:
    title: Design capacity of the wall and its base to bear on the rod sideways, from tests
    symbol: V_bd
    unit: kN
    min: 0 kN
    max: 200 kN
    strength: yes
    default: 0 kN
    note: In any direction, at the least distance from an end. Left out, the rod is no dowel.
  allowable_anchorage:
    title: Allowable load on the weaker anchorage, from tests
    symbol: N_aa
    unit: lbf
    min: 0 lbf
    max: 200 kip
    strength: yes
    note: It takes the place of anchorage_capacity in allowable stress design.
  allowable_dowel_load:
    title: Allowable load of the rod on the wall and its base sideways, from tests
    symbol: V_ba
    unit: lbf
    min: 0 lbf
    max: 40 kip
    strength: yes
    default: 0 lbf
    note: It takes the place of dowel_capacity in allowable stress design.
  bond_capacity:
    title: Design capacity of the bond between the bar and the earth, from tests
    symbol: u_bc
    unit: kN/m
    min: 0 kN/m
    max: 300 kN/m
    strength: yes
    default: 0 kN/m
    note: Per length of bar. Left out, the rod is not reinforcement.
    valid:
      - when: u_bc == 0 or not sleeved
        message: A rod in a sleeve has no bond, and is not reinforcement. Remove bond_capacity.
  sleeved:
    title: The rod runs in a sleeve
    yes_no: yes
    default: no

rules:
  anchorage_resistance:
    title: Capacity of the anchorage, for these loads
    symbol: N_ac
    unit: kN
    cite: mechanics
    branches: [{when: by_allowable_stress, formula: N_aa}, {formula: N_ad}]
  dowel_resistance:
    title: Capacity of the bearing on the rod's side, for these loads
    symbol: V_bc
    unit: kN
    cite: mechanics
    branches: [{when: by_allowable_stress, formula: V_ba}, {formula: V_bd}]
  yield_capacity:
    title: Capacity of the rod against yielding along its length
    symbol: N_yc
    unit: kN
    note: A rod that is threaded all along would stretch too far before it broke.
    cite: fasteners yield
    branches:
      - {when: by_allowable_stress, formula: A_s * f_yf / 1.67}
      - formula: 0.9 * A_s * f_yf
  holding_capacity:
    title: Tension that the rod holds
    symbol: N_hc
    unit: kN
    formula: min(N_tc, N_yc, N_ac)
    cite: mechanics
  unfactored_yield_force:
    title: Force at which the rod yields
    symbol: N_y
    unit: kN
    formula: A_s * f_yf
    cite: mechanics

checks:
  tension: {title: Tension in the steel, demand: N_star, capacity: N_tc, cite: fasteners steel}
  yielding: {title: Yielding along the rod, demand: N_star, capacity: N_yc, cite: fasteners yield}
  anchorage: {title: Anchorage, demand: N_star, capacity: N_ac, cite: mechanics}
  shear:
    title: Shear in the steel
    demand: V_star
    capacity: V_sc
    when: V_star > 0
    otherwise: &unsheared No shear is given. A wall counts its rods' shear in its own checks of sliding.
    cite: fasteners steel
  tension_with_shear:
    title: Tension with shear
    demand: N_star/N_tc + V_star/V_sc
    capacity: 1
    when: V_star > 0
    otherwise: *unsheared
    note: The two utilisations are added, which is on the safe side of either standard.
    cite: mechanics
  bearing:
    title: Bearing on the rod's side
    demand: V_star
    capacity: V_bc
    when: V_star > 0
    otherwise: *unsheared
    cite: mechanics
  hold:
    title: Anchorage and bearing together
    demand: N_star/N_ac + V_star/V_bc
    capacity: 1
    when: V_star > 0 and N_ac > 0 and V_bc > 0
    otherwise: No shear is given, or the anchorage or the bearing has no capacity.
    note: Both load the same concrete or timber, and each was tested alone.
    cite: mechanics

sketches:
  - title: Rod
    shapes:
      - {draw: box, from: [-6*d_f, 0], to: [6*d_f, 6*d_f], fill: dots}
      - {draw: box, from: [-d_f/2, d_f], to: [d_f/2, 14*d_f], fill: solid}
      - {draw: force, from: [d_f/2, 7*d_f], side: right, show: V_star, when: V_star > 0}
      - {draw: dimension, from: [-d_f/2, 14*d_f], to: [d_f/2, 14*d_f], side: above, show: d_f}
