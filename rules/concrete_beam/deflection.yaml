system: concrete_beam
chapter: Deflection

uses:
  - clause: beam-statics peak moment
    bind: {even_load: whole_even_load, listed_force: whole_listed_load}
    prefix: service
    subscript: s
    label: in service

inputs:
  shrinkage_strain:
    title: Final design shrinkage strain
    symbol: varepsilon_cs
    unit: ""
    min: 0.0002
    max: 0.002
    note: For AS 3600, such as 0.0007. Left out, the beam is taken as fully cracked.

rules:
  concrete_modulus:
    title: Elastic modulus of the concrete
    symbol: E_c
    unit: MPa
    branches:
      - when: standard is as3600
        table:
          rows: {by: f'_c, between: interpolate, below: refuse, above: refuse}
          values:
            {20 MPa: 24000, 25 MPa: 26700, 32 MPa: 30100, 40 MPa: 32800, 50 MPa: 34800, 65 MPa: 37400,
             80 MPa: 39600, 100 MPa: 42200}
        cite: as3600-2018 elastic modulus
      - {when: standard is nzs3101, formula: 4700 * f_rt, cite: nzs3101-2006 5.2.3}
      - {formula: 33 * 145^1.5 * f_rt, cite: aci318-19 elastic properties}
  modular_ratio: {title: Modular ratio, symbol: n, unit: "", formula: E_s / E_c, cite: mechanics}
  cracked_neutral_axis:
    title: Depth of the neutral axis in service
    symbol: d_cr
    unit: mm
    formula: (sqrt((n*p_w)^2 + 2*n*p_w) - n*p_w) * d
    cite: mechanics
  cracked_inertia:
    title: Second moment of area of the cracked section
    symbol: I_cr
    unit: mm^4
    formula: b * d_cr^3 / 3 + n * A_st * (d - d_cr)^2
    cite: mechanics
  gross_inertia:
    title: Second moment of area of the whole section
    symbol: I_g
    unit: mm^4
    formula: b * D^3 / 12
    cite: mechanics
  whole_even_load:
    title: Whole even load, permanent and imposed
    symbol: w_s
    unit: kN/m
    formula: w_Gs + w_wl + w_Q + w_R
    cite: mechanics
  whole_listed_load:
    title: Whole listed load, permanent and imposed
    symbol: P_s
    unit: kN
    formula: P_G + P_Q + P_R
    cite: mechanics
  service_moment:
    title: Moment under the whole permanent and imposed load
    symbol: M_s
    unit: kN*m
    branches:
      - when: in_spans
        because: On several posts, its greatest factored moment is taken, which cracks it more.
        formula: max(max(M_sag, M_hog) over combinations)
      - {when: uneven, formula: max(M_pk_s over edges and edge_loads)}
      - formula: w_s * L^2 / 8
    note: A crack that the whole load opens does not heal, so no short-term factor is taken.
    cite: mechanics
  cracking_stress:
    title: Stress at which the beam starts to lose stiffness
    symbol: f_cr
    unit: MPa
    branches:
      - when: standard is as3600 and given(varepsilon_cs)
        because: The bars restrain shrinkage. No help is taken from top bars.
        formula: max(0.6*f_rt - 2.5*p_w / (1 + 50*p_w) * E_s * varepsilon_cs, 0)
        cite: as3600-2018 8.5.3
      - when: standard is as3600
        because: No shrinkage_strain is given, so shrinkage is taken to crack it.
        value: 0 MPa
      - when: standard is nzs3101
        because: The standard's own rule for stiffness was not found, so that of ACI 318 is taken.
        formula: 2/3 * 0.6*f_rt
        cite: [nzs3101-2006 5.2.5, aci318-19 Table 24.2.3.5]
      - formula: 2/3 * 7.5*f_rt
        cite: [aci318-19 elastic properties, aci318-19 Table 24.2.3.5]
    cite: mechanics
  cracking_moment:
    title: Moment at which the beam starts to lose stiffness
    symbol: M_cr
    unit: kN*m
    formula: f_cr * b * D^2 / 6
    cite: mechanics
  greatest_inertia:
    title: Greatest second moment of area that may be taken
    symbol: I_max
    unit: mm^4
    branches:
      - {when: standard is as3600 and p_w < 0.005, formula: 0.6 * I_g, cite: as3600-2018 8.5.3}
      - formula: I_g
    cite: mechanics
  effective_inertia:
    title: Effective second moment of area
    symbol: I_ef
    unit: mm^4
    branches:
      - {when: M_s <= M_cr, formula: I_max}
      - when: standard is as3600
        formula: &between min(I_cr / (1 - (1 - I_cr/I_g) * (M_cr/M_s)^2), I_max)
        cite: as3600-2018 8.5.3
      - {formula: *between, cite: aci318-19 Table 24.2.3.5}
    cite: mechanics
  compression_steel_area:
    title: Area of the bars in compression
    symbol: A_sc
    unit: mm^2
    branches:
      - {when: A_top > 0 and D - d_top < d_cr, formula: A_top}
      - {because: No bar lies above the neutral axis., value: 0 mm^2}
    cite: mechanics
  creep_factor:
    title: Factor for creep and shrinkage
    symbol: k_cs
    unit: ""
    branches:
      - {when: standard is as3600, formula: "max(2 - 1.2*A_sc/A_st, 0.8)", cite: as3600-2018 8.5.3}
      - {when: standard is nzs3101, formula: 2 / (1 + 50*A_sc/(b*d)), cite: nzs3101-2006 creep}
      - {formula: 2 / (1 + 50*A_sc/(b*d)), cite: aci318-19 24.2.4.1}
  total_deflection:
    title: Deflection, with creep and shrinkage
    symbol: delta
    unit: mm
    formula: 5 * (w_sv + k_cs*w_lt) * L^4 / (384 * E_c * I_ef)
    cite: mechanics

checks:
  deflection:
    title: Deflection
    demand: delta
    capacity: delta_lim
    when: position is spanning
    otherwise: It does not span under weight.
    relieved_by:
      f'_c: In weaker concrete the neutral axis is deeper, and the top bars may then restrain creep.
    cite: beam-statics deflection
