system: rammed_earth
chapter: Earthquake

inputs:
  flexural_strength:
    title: Characteristic flexural strength
    symbol: f'_t
    unit: MPa
    strength: yes
    min: 0 MPa
    max: 5 MPa
    note: >-
      Of whole walls, from tests. Dong et al. found 0.38 MPa for one soil with about 10 % of cement
      by volume. Traditional earth can be as weak as 0.013 MPa. It may exceed any test results that
      are given by 1 or 2 %, for rounding: a judgement with no source.
    valid:
      - when: not (given(f_i) or given(P_i)) or f'_t <= 1.01*f_k
        message: >-
          flexural_strength exceeds the characteristic strength of the specimens that are given.
          Lower it.
      - when: not given(f_w) or f'_t <= f_wm and (not given(r_w) or f'_t <= 1.02*f_wk)
        message: flexural_strength exceeds what wall_strengths support. Lower it.
    cautions:
      - when: f'_t > 0.38[MPa] and not cracked
        text: >-
          The flexural strength exceeds the 0.38 MPa that Dong et al. found. Confirm that it is a
          characteristic value for whole walls: small beams test much stronger.
  base_height:
    title: Height of the wall's foot above the base
    symbol: h_0
    unit: m
    min: 0 m
    max: 50 m
    default: 0 m
    note: Zero is a ground-storey wall. A wall higher up is shaken harder.
    cite: dong Eq. 3
  structure_height:
    title: Height of the structure
    symbol: h_n
    unit: m
    above: 0 m
    max: 100 m
    otherwise: h_0 + H
    cite: mechanics
    cautions:
      - when: given(h_n) and not given(h_0) and h_n >= 2*H
        text: The wall is taken to stand on the ground. For an upper storey, give base_height.
      - when: given(h_n) and h_n < h_0 + H
        text: The wall's head is above the height given for the structure. Check structure_height.
      - when: h_n >= 12[m]
        text: >-
          A structure of 12 m or more is no house of one or two storeys, and its height lowers the
          load on this wall. Check structure_height.

uses:
  - as1170.4-2007 section 8
  - as3700-2011 7.4.2
  - nzs4297-1998 6.4.3.3

rules:
  attachment_height:
    title: Height of the wall's centre above the base
    symbol: h_x
    formula: h_0 + H/2
    unit: m
    cite: dong Eq. 3
  seismic_load:
    title: Seismic load, per height of wall
    symbol: w
    formula: a_d * gamma * L * t
    unit: kN/m
    cite: dong Eq. 3
  moment_demand:
    title: Seismic moment at mid-height
    symbol: M_dv
    formula: w * H^2 / 8
    unit: kN*m
    load: yes
    cite: dong Eq. 3
    valid:
      - when: not given(a_v) or a_v <= 1
        message: >-
          An effective height factor above 1 means that the head is not fully held. This moment is
          for a wall held at head and foot. Hold the head, or design the wall by another method.
      - when: H <= 6.5[m]
        message: The method covers earth walls up to a height of 6.5 m. Use another method.
  usable_flexural_strength:
    title: Flexural strength that may be counted
    symbol: f'_mt
    unit: MPa
    cite: dong Eq. 1
    branches:
      - when: cracked
        because: A crack carries no tension.
        value: 0 MPa
      - formula: f'_t
  precompression:
    title: Precompression at mid-height
    symbol: sigma_d
    formula: gamma * H / 2
    unit: MPa
    cite: dong Eq. 2
    note: As in the paper, all of this weight counts in an earthquake. In a building, 0.9 of it does.
  closed_form_ratio:
    title: Demand over capacity, by the paper's closed form
    symbol: r_M
    formula: 57 * Z * C_h0 * (1 + 0.085*H) * H^2 / (4 * (0.6*f'_mt + 9.5*H) * t)
    empirical: {H: m, t: m, f'_mt: kPa}
    unit: ""
    cite: dong Eq. 4
    valid:
      - when: gamma == 19[kN/m^3] and h_0 == 0 and k_p == 1
        message: >-
          Eq. 4 holds for a ground-storey wall of 19 kN/m³ in the 500-year earthquake. Use the check
          seismic_bending for any other.
    cautions:
      - >-
        Eq. 4 leaves out the caps of AS 3700, the least design hazard and the component factors. No
        verdict uses it.
  rocking_capacity:
    title: Displacement at which the cracked wall topples
    symbol: Delta_u
    formula: t
    unit: mm
    cite: dong section 4.1
    cautions:
      - >-
        The rocking capacity is the point of collapse, with no factor of safety, for a wall with no
        load on it. The tests stopped well short of it: at 13.6 mm of 300 mm, and 51 mm of 175 mm.
        No verdict uses it.

checks:
  seismic_bending:
    title: Vertical bending under earthquake
    demand: M_dv
    capacity: M_cv
    cite: [as3700-2011 7.4.2, dong Eq. 3]
    answers: [M_dv]
    relieved_by:
      f'_t: >-
        AS 3700 caps the capacity at three times the factored strength. For very weak earth that is
        less than it allows a wall with no strength, which stands by its weight.
    valid:
      - when: cracked or not (given(P_t) and given(H_t)) or f'_t <= 1.01*f_t
        message: flexural_strength exceeds the strength that test_load shows. Lower it.
      - when: L >= t or M_dv > M_cv or M_dv * t/L <= M_cv
        message: >-
          This pier's length is less than its thickness, and an earthquake along it would break it.
          Enter the lesser size as thickness, and the greater as length.
    cautions:
      - when: H > 3[m] or t < 100[mm] or h_0 > 0
        text: >-
          This wall lies beyond the study by Dong et al., which covers ground-storey walls up to 3 m
          high and from 100 mm thick.
      - when: given(h_0) and h_0 + H > 6.5[m] or given(h_w) and h_w > 6.5[m]
        text: The walling rises above the height of 6.5 m to which earth walling is limited.

examples:
  - title: 125 mm holds at Z = 0.15
    source: dong
    at: Section 5, on Fig. 17
    inputs: &paper
      thickness: 125 mm
      height: 3 m
      length: 1 m
      unit_weight: 19 kN/m^3
      flexural_strength: 0.38 MPa
      hazard_factor: 0.15
      soil_class: Ce
    expect: {seismic_bending: pass, spectral_shape_factor: 1.3, probability_factor: 1}
  - title: 100 mm fails at Z = 0.15
    source: dong
    at: Section 5, on Fig. 17
    inputs: {<<: *paper, thickness: 100 mm}
    expect: {seismic_bending: fail}
  - title: 100 mm holds at Z = 0.15 up to 2.7 m
    source: dong
    at: Section 5, on cavity walls
    inputs: {<<: *paper, thickness: 100 mm, height: 2.7 m}
    expect: {seismic_bending: pass}
  - title: 100 mm holds at Z = 0.10
    source: dong
    at: Section 5, on Fig. 17
    inputs: {<<: *paper, thickness: 100 mm, hazard_factor: 0.10}
    expect: {seismic_bending: pass}
  - title: 200 mm holds at the greatest hazard
    source: dong
    at: Section 5, on Fig. 17
    inputs: {<<: *paper, thickness: 200 mm, hazard_factor: 0.22}
    expect: {seismic_bending: pass}
    not_reproduced:
      - what: Greatest design acceleration in Australia, in section 4.1.1
        of: seismic_coefficient
        printed: "0.5"
        reason: No working is shown. At this hazard it needs a wall centred about 4.4 m up.
  - title: A 125 mm leaf at the greatest hazard
    source: dong
    at: Conclusion 4
    inputs: {<<: *paper, hazard_factor: 0.22}
    errata:
      - of: seismic_bending
        printed: pass
        right: fail
        reason: The ratio is 1.44. The claim holds to Z = 0.15, as section 5 says.
  - title: The tested wall holds at the greatest hazard
    source: dong
    at: Conclusion 3
    inputs: {<<: *paper, thickness: 300 mm, height: 2.4 m, length: 1.2 m, hazard_factor: 0.22}
    expect: {seismic_bending: pass}
  - title: Soil class Ae
    source: dong
    at: Section 5
    inputs: {soil_class: Ae}
    expect: {spectral_shape_factor: 0.8}
  - title: Soil class Be
    source: dong
    at: Section 5
    inputs: {soil_class: Be}
    expect: {spectral_shape_factor: 1.0}
  - title: Soil class De
    source: dong
    at: Section 5
    inputs: {soil_class: De}
    expect: {spectral_shape_factor: 1.1}
  - title: Soil class Ee
    source: dong
    at: Section 5
    inputs: {soil_class: Ee}
    expect: {spectral_shape_factor: 1.1}

  - title: Eq. 4 agrees with the full calculation
    inputs: *paper
    expect: {closed_form_ratio: 0.9789, seismic_bending: 0.9789}
  - title: Eq. 4 holds one unit weight only
    inputs: {<<: *paper, unit_weight: 21 kN/m^3}
    refused: {closed_form_ratio: ground-storey wall of 19}
  - title: A cracked wall has its weight alone
    inputs: {<<: *paper, cracked: yes}
    expect: {moment_capacity: 0.0742 kN*m, seismic_bending: 8.810}
  - title: Weak earth meets the cap of three times its factored strength
    inputs: {<<: *paper, flexural_strength: 0.013 MPa}
    expect: {moment_capacity: 0.0609 kN*m, seismic_bending: 10.730}
  - title: No more than 0.36 MPa of precompression counts
    inputs: *paper
    overrides: {precompression: 0.5 MPa}
    expect: {moment_capacity: 1.531 kN*m}
  - title: The least design hazard governs
    inputs: {<<: *paper, hazard_factor: 0.05}
    expect: {seismic_coefficient: 0.1305, seismic_bending: 0.522}
  - title: The unamended text has no least hazard
    inputs: {<<: *paper, hazard_factor: 0.05, hazard_text: unamended}
    expect: {seismic_coefficient: 0.0816, seismic_bending: 0.326}
  - title: The force is at least a twentieth of the weight
    inputs: {<<: *paper, hazard_factor: 0.03, return_period: 100}
    expect: {seismic_coefficient: 0.0500, seismic_bending: 0.200}
  - title: 200 years at Z = 0.15
    inputs: {<<: *paper, return_period: 200, hazard_factor: 0.15}
    expect: {seismic_coefficient: 0.1713, seismic_bending: 0.685}
  - title: 250 years at Z = 0.15
    inputs: {<<: *paper, return_period: 250, hazard_factor: 0.15}
    expect: {seismic_coefficient: 0.1835, seismic_bending: 0.734}
  - title: 800 years at Z = 0.05
    inputs: {<<: *paper, return_period: 800, hazard_factor: 0.05}
    expect: {seismic_coefficient: 0.1305, seismic_bending: 0.522}
  - title: 1000 years at Z = 0.05
    inputs: {<<: *paper, return_period: 1000, hazard_factor: 0.05}
    expect: {seismic_coefficient: 0.1631, seismic_bending: 0.653}
  - title: 1500 years at Z = 0.05
    inputs: {<<: *paper, return_period: 1500, hazard_factor: 0.05}
    expect: {seismic_coefficient: 0.1958, seismic_bending: 0.783}
  - title: 2000 years at Z = 0.05
    inputs: {<<: *paper, return_period: 2000, hazard_factor: 0.05}
    expect: {seismic_coefficient: 0.2284, seismic_bending: 0.914}
  - title: 2500 years at Z = 0.05
    inputs: {<<: *paper, return_period: 2500, hazard_factor: 0.05}
    expect: {seismic_coefficient: 0.2447, seismic_bending: 0.979}
  - title: 2500 years at Z = 0.15
    inputs: {<<: *paper, return_period: 2500, hazard_factor: 0.15}
    expect: {seismic_coefficient: 0.4405, seismic_bending: 1.762}
  - title: An upper storey
    inputs: {<<: *paper, base_height: 3 m}
    expect: {seismic_coefficient: 0.3442, seismic_bending: 1.377}
  - title: A structure of 12 m or more
    inputs: {<<: *paper, base_height: 12 m, structure_height: 20 m}
    expect: {seismic_coefficient: 0.4583, seismic_bending: 1.833}
  - title: Component factors
    inputs: {<<: *paper, importance_factor: 1.5, ductility_factor: 2.5}
    expect: {seismic_coefficient: 0.1468, seismic_bending: 0.587}
  - title: A wall above the top of its structure
    inputs: {<<: *paper, base_height: 3 m, structure_height: 3 m}
    refused: {seismic_bending: above the top}
  - title: A wall whose head is free
    inputs: {<<: *paper, effective_height_factor: 2}
    refused: {seismic_bending: not fully held}
  - title: A return period that is not tabulated
    inputs: {<<: *paper, return_period: 600}
    refused: {seismic_bending: "600"}
  - title: Newcastle takes its hazard from the table of cities
    inputs: {city: Newcastle, soil_class: De, height: 3 m}
    expect: {hazard_factor: 0.11, seismic_coefficient: 0.1519}
  - title: Hobart is raised to the least design hazard
    inputs: {city: Hobart, soil_class: Be, height: 3 m}
    expect: {hazard_factor: 0.03, seismic_coefficient: 0.1004}
  - title: A hazard factor below that of the city
    inputs: {<<: *paper, hazard_factor: 0.08, city: Newcastle}
    refused: {seismic_bending: hazard of the city}
  - title: A hazard beyond the Australian mainland's
    inputs: {<<: *paper, hazard_factor: 0.30}
    expect: {seismic_bending: 1.958}
    cautions: ["0.22"]
  - title: Eight metres of earth
    inputs: {<<: *paper, thickness: 450 mm, height: 8 m}
    refused: {seismic_bending: 6.5 m}
  - title: Stronger than its specimens
    inputs: {<<: *paper, specimen_strengths: [0.30 MPa, 0.35 MPa, 0.40 MPa]}
    refused: {seismic_bending: specimens}
  - title: Stronger than its wall tests
    inputs: {<<: *paper, wall_strengths: [0.5 MPa, 0.4 MPa], characteristic_ratios: [0.6, 0.7]}
    refused: {seismic_bending: wall_strengths}
  - title: Stronger than its own test
    inputs: {<<: *paper, test_load: 1 kN, test_span: 2.5 m}
    refused: {seismic_bending: test_load}
  - title: A pier that is too thin along its length
    inputs: {<<: *paper, thickness: 300 mm, length: 0.1 m}
    refused: {seismic_bending: along it}
