system: specimens
title: Characteristic strength from test results
summary: The strength that 95 % of a material is expected to reach, from a few tests, by EN 1990.
scope: Three or more results of one kind of test, on specimens taken at random from one material.
default_find: [characteristic_strength]
chapters:
  Results: [results, distribution, known_variation, least_variation, mean_result, sample_variation]
  Strength: [fractile_factor, characteristic_strength]
not_checked:
  - The method of test, and whether a result is an outlier.
  - How a wall differs from a specimen in its shape, size, age and moisture. Use wall_material for that.

uses: [en1990-2002 Annex D]

# The expected values were worked out with scipy.
examples:
  - title: Five cylinders
    inputs: &five {results: [1.9 MPa, 2.3 MPa, 2.1 MPa, 2.6 MPa, 1.8 MPa]}
    expect:
      {mean_result: 2.14 MPa, sample_variation: "0.150", fractile_factor: 2.33,
       characteristic_strength: 1.392 MPa}
    cautions: [not the local rule]
  - title: The same, lognormal
    inputs: {<<: *five, distribution: lognormal}
    expect: {log_mean: "0.7520", log_deviation: 0.1476, characteristic_strength: 1.504 MPa}
  - title: A known variation
    # 2.14 × (1 − 1.80 × 0.2).
    inputs: {<<: *five, known_variation: 0.2}
    expect: {characteristic_strength: 1.370 MPa}
  - title: A known variation, lognormal
    # exp(0.7520 − 1.80 × 0.1980).
    inputs: {<<: *five, known_variation: 0.2, distribution: lognormal}
    expect: {characteristic_strength: 1.485 MPa}
  - title: Results that belie the known variation
    # 2.14 − 1.80 × 0.3209.
    inputs: {<<: *five, known_variation: 0.1}
    expect: {characteristic_strength: 1.562 MPa}
    cautions: [scatter more than the known]
  - title: Seven results lie between the rows of the table
    inputs: &seven {results: [2 MPa, 2 MPa, 2 MPa, 2.5 MPa, 3 MPa, 3 MPa, 3 MPa]}
    expect: {student_quantile: 1.943, fractile_factor: 2.077, characteristic_strength: 1.461 MPa}
  - title: Seven results, with a known variation
    inputs: {<<: *seven, known_variation: 0.25}
    expect: {fractile_factor: 1.759, characteristic_strength: 1.401 MPa}
  - title: Results that hardly vary
    inputs: &close {results: [2.9 MPa, 3 MPa, 3.1 MPa]}
    expect: {characteristic_strength: 2.663 MPa}
    cautions: [less than 10 %]
  - title: The same, with a least variation
    inputs: {<<: *close, least_variation: 0.1}
    expect: {characteristic_strength: 1.989 MPa}
  - title: Two results are too few
    inputs: {results: [2 MPa, 3 MPa]}
    refused: {characteristic_strength: at least three}
  - title: Results that scatter too widely
    inputs: {results: [1 MPa, 2 MPa, 3 MPa]}
    refused: {characteristic_strength: scatter too widely}
