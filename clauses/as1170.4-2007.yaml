source: as1170.4-2007
title: "Structural design actions, Part 4: Earthquake actions in Australia"
short: AS 1170.4
authors: Standards Australia
edition: "2007"
later_editions: "2024"
note: >-
  The standard itself was not read. Where the documents consulted give no clause number, the clause
  is named for the factor that it lays down.

clauses:
  kp:
    title: Probability factor
    summary: Scales the 500-year hazard to the return period of the design earthquake.
    evidence: secondary
    through: skane88/utilityscripts and Constratum/engineering-standards
    inputs:
      return_period:
        title: Return period, in years
        symbol: T_R
        unit: ""
        suffixes: [years, year, yrs, yr]
        min: 100
        max: 2500
        default: 500
        cautions:
          - when: T_R < 500
            text: >-
              The return period is under the 500 years that AS/NZS 1170.0 sets for an ordinary
              building with a life of 50 years. Confirm the importance level and the life.
    rules:
      probability_factor:
        title: Probability factor
        symbol: k_p
        unit: ""
        table:
          rows: T_R
          values:
            100: 0.5
            200: 0.7
            250: 0.75
            500: 1.0
            800: 1.25
            1000: 1.3
            1500: 1.5
            2000: 1.7
            2500: 1.8

  Z:
    title: Hazard factor
    summary: >-
      The 500-year hazard factor of nine cities. Elsewhere it is read from the standard's maps.
    evidence: secondary
    through: GeoscienceAustralia/NSHA2023
    inputs:
      city:
        title: City
        choices: [Adelaide, Brisbane, Canberra, Darwin, Hobart, Melbourne, Newcastle, Perth, Sydney]
        load: yes
      hazard_factor:
        title: Hazard factor
        symbol: Z
        unit: ""
        suffixes: [g]
        above: 0
        max: 0.6
        note: The upper bound of 0.6 is a judgement, and is not from the standard.
        load: yes
        valid:
          - when: not given(Z) or not given(city) or Z >= Z_city
            message: hazard_factor is less than the hazard of the city. Correct or remove one.
        cautions:
          - when: given(Z) and given(city) and Z > Z_city
            text: The hazard factor given is used. It is greater than that of the city.
          - when: Z > 0.22
            text: >-
              The hazard factor exceeds 0.22, the greatest on the Australian mainland. These rules
              are not meant for such a hazard: use the earthquake standard of the site's country.
          - when: Z < 0.03
            text: The hazard factor is below 0.03, the least in Australia. Check it.
        otherwise:
          table: &cities
            rows: city
            values:
              Adelaide: 0.10
              Brisbane: 0.05
              Canberra: 0.08
              Darwin: 0.09
              Hobart: 0.03
              Melbourne: 0.08
              Newcastle: 0.11
              Perth: 0.09
              Sydney: 0.08
    rules:
      city_hazard_factor:
        {title: Hazard factor of the city, symbol: Z_city, unit: "", table: *cities}

  least kpZ:
    title: Least design hazard, as amended
    summary: >-
      An amendment puts a floor under the product of the probability and hazard factors, for return
      periods of 500 years and more. A wall may choose the text as it stood before.
    evidence: secondary
    through: skane88/utilityscripts and Constratum/engineering-standards
    uses: [as1170.4-2007 kp, as1170.4-2007 Z]
    inputs:
      hazard_text:
        title: Text of AS 1170.4 applied
        choices: {amended: as amended, unamended: before amendment}
        default: amended
    rules:
      least_hazard:
        title: Least design hazard
        symbol: Z_min
        unit: ""
        table:
          rows: {by: T_R, between: lower, below: refuse, above: refuse}
          values: {500: 0.08, 1000: 0.10, 1500: 0.12, 2000: 0.14, 2500: 0.15}
      design_hazard:
        title: Design hazard
        symbol: Z_p
        unit: ""
        branches:
          - when: hazard_text is unamended
            formula: k_p * Z
            cautions: [The least design hazard of the amended AS 1170.4 has not been applied.]
          - when: T_R < 500
            formula: k_p * Z
            cautions: [No least design hazard is known for a return period under 500 years.]
          - formula: max(k_p * Z, Z_min)

  Ch(0):
    title: Spectral shape factor at zero period
    summary: Turns the hazard on rock into the peak ground acceleration of the site's soil.
    evidence: secondary
    through: Dong et al., section 5
    inputs:
      soil_class:
        title: Site sub-soil class
        choices:
          Ae: Ae, strong rock
          Be: Be, rock
          Ce: Ce, shallow soil
          De: De, deep or soft soil
          Ee: Ee, very soft soil
        spellings: {Ae: class Ae, Be: class Be, Ce: class Ce, De: class De, Ee: class Ee}
    rules:
      spectral_shape_factor:
        title: Spectral shape factor at zero period
        symbol: C_h0
        unit: ""
        table:
          rows: soil_class
          values: {Ae: 0.8, Be: 1.0, Ce: 1.3, De: 1.1, Ee: 1.1}

  section 8:
    title: Parts and components
    summary: >-
      A part takes the ground's acceleration, amplified with its height in the structure and by
      three factors of its own. Its force is never less than a twentieth of its weight. The upper
      bound of 2.5 on the ductility factor is recalled, and unconfirmed.
    evidence: secondary
    through: >-
      Dong et al., Eq. 3, and for the least force and tall structures Constratum/engineering-standards
    uses: [as1170.4-2007 least kpZ, as1170.4-2007 Ch(0)]
    inputs:
      attachment_height: {title: Height of the part above the base, symbol: h_x, unit: m, min: 0}
      structure_height: {title: Height of the structure, symbol: h_n, unit: m, above: 0}
      importance_factor:
        {title: Component importance factor, symbol: I_c, unit: "", min: 1, default: 1}
      amplification_factor:
        {title: Component amplification factor, symbol: a_c, unit: "", min: 1, default: 1}
      ductility_factor:
        title: Component ductility factor
        symbol: R_c
        unit: ""
        min: 1
        max: 2.5
        default: 1
        note: The upper bound of 2.5 is recalled, and unconfirmed.
        cautions:
          - when: R_c > 1
            text: >-
              A component ductility factor above 1 lowers the load. Dong et al. take 1, and
              unreinforced earth is brittle.
    rules:
      height_coefficient:
        title: Growth of acceleration with height
        symbol: k_c
        unit: 1/m
        branches:
          - {when: "h_n < 12[m]", value: 0.17}
          - {formula: 2 / h_n}
      height_amplification:
        title: Height amplification factor
        symbol: a_x
        formula: 1 + k_c * h_x
        unit: ""
        valid:
          - when: h_x <= h_n
            message: The part stands above the top of the structure. Correct structure_height.
      seismic_coefficient:
        title: Acceleration of the wall, as a share of gravity
        symbol: a_d
        formula: max(Z_p * C_h0 * a_x * I_c * a_c / R_c, 0.05)
        unit: ""

  period:
    title: Natural period
    summary: The first period of a building braced by walls is estimated from its height alone.
    evidence: secondary
    through: struclab.com.au and a MIDAS plug-in, both of the 2024 edition
    inputs:
      structure_height: {title: Height of the structure, symbol: h_n, unit: m, above: 0}
    rules:
      period:
        title: Natural period
        symbol: T
        formula: 1.25 * 0.05 * h_n^0.75
        empirical: {h_n: m}
        unit: s

  Ch(T):
    title: Spectral shape factor, static method
    summary: The spectrum is level at first, falls with the period to 1.5 s, then with its square.
    evidence: secondary
    through: skane88/utilityscripts
    uses: [as1170.4-2007 Ch(0), as1170.4-2007 period]
    rules:
      spectrum_plateau:
        title: Plateau of the spectrum
        symbol: C_max
        unit: ""
        table:
          rows: soil_class
          values: {Ae: 2.35, Be: 2.94, Ce: 3.68, De: 3.68, Ee: 3.68}
      short_period_constant:
        title: Constant of the spectrum up to 1.5 s
        symbol: C_1
        unit: s
        table:
          rows: soil_class
          values: {Ae: 0.704, Be: 0.88, Ce: 1.25, De: 1.98, Ee: 3.08}
      long_period_constant:
        title: Constant of the spectrum beyond 1.5 s
        symbol: C_2
        unit: s^2
        table:
          rows: soil_class
          values: {Ae: 1.056, Be: 1.32, Ce: 1.874, De: 2.97, Ee: 4.62}
      period_shape_factor:
        title: Spectral shape factor at the natural period
        symbol: C_hT
        unit: ""
        branches:
          - when: T <= 1.5[s]
            formula: min(C_max, C_1 / T)
          - formula: C_2 / T^2

  ductility:
    title: Ductility and performance factors
    summary: Concrete shear walls of limited ductility take factors of 2 and 0.77.
    evidence: unconfirmed
    rules:
      structural_ductility_factor: {title: Structural ductility factor, symbol: mu, value: 2}
      structural_performance_factor:
        {title: Structural performance factor, symbol: S_p, value: 0.77}

  exponent k:
    title: Exponent of the distribution with height
    summary: The exponent rises linearly from 1 at a period of 0.5 s to 2 at 2.5 s.
    evidence: secondary
    through: struclab.com.au and a MIDAS plug-in, both of the 2024 edition
    uses: [as1170.4-2007 period]
    rules:
      distribution_exponent:
        title: Exponent of the distribution with height
        symbol: k
        unit: ""
        table:
          rows: {by: T, between: interpolate, below: hold, above: hold}
          values: {0.5 s: 1, 2.5 s: 2}

  section 6:
    title: Equivalent static forces
    summary: >-
      The base shear is a share of the seismic weight, set by the hazard, the spectrum and the
      ductility. Each level takes a part of it that grows with the level's weight and height.
    evidence: secondary
    through: skane88/utilityscripts and struclab.com.au
    uses:
      - as1170.4-2007 least kpZ
      - as1170.4-2007 Ch(T)
      - as1170.4-2007 ductility
      - as1170.4-2007 exponent k
    inputs:
      storey_weights:
        title: Seismic weight at each level
        symbol: W_i
        unit: kN
        list: yes
        above: 0
        load: yes
      level_heights:
        {title: Height of each level above the base, symbol: h_i, unit: m, list: yes, above: 0}
    rules:
      seismic_weight:
        title: Seismic weight of the structure
        symbol: W_t
        formula: sum(W_i)
        unit: kN
      base_shear:
        title: Base shear
        symbol: V
        formula: Z_p * C_hT * (S_p / mu) * W_t
        unit: kN
        cautions:
          - when: h_n >= 25[m]
            text: >-
              From 25 m up a building can fall in earthquake design category III. Confirm that its
              category allows the static method.
      level_weightings:
        title: Weighting of each level
        symbol: u_i
        formula: W_i * (h_i / 1[m])^k
        unit: kN
        list: yes
      storey_forces:
        title: Force at each level
        symbol: F_i
        formula: V * u_i / sum(u_i)
        unit: kN
        list: yes

  Table 2.1:
    title: Earthquake design category
    summary: >-
      The category rises with importance, height and the hazard on the site's soil. No row was
      found for importance level 1, which is treated as level 2. One copy has 0.08 as the lower
      bound on classes De and Ee; the safer 0.05 is taken.
    evidence: secondary
    through: Constratum/engineering-standards
    uses: [as1170.4-2007 least kpZ, as1170.4-2007 Ch(0)]
    inputs:
      importance_level:
        title: Importance level
        symbol: IL
        unit: ""
        whole: yes
        min: 1
        max: 4
        spellings: {1: [IL1, level 1], 2: [IL2, level 2], 3: [IL3, level 3], 4: [IL4, level 4]}
      overall_height: {title: Height to the top of the roof, symbol: h_top, unit: m, above: 0}
    rules:
      lower_hazard_bound:
        title: Greatest design hazard for category I
        symbol: Z_I
        unit: ""
        table:
          rows: soil_class
          values: {Ae: 0.14, Be: 0.11, Ce: 0.08, De: 0.05, Ee: 0.05}
      upper_hazard_bound:
        title: Greatest design hazard for category II above 25 m
        symbol: Z_II
        unit: ""
        table:
          rows: soil_class
          values: {Ae: 0.21, Be: 0.17, Ce: 0.12, De: 0.08, Ee: 0.08}
      design_category:
        title: Earthquake design category
        choices: [I, II, III]
        branches:
          - {when: "IL <= 2 and h_top <= 12[m] and Z_p <= Z_I", value: I}
          - {when: "h_top < 12[m] or IL <= 3 and h_top < 25[m]", value: II}
          - {when: "IL <= 3 and h_top < 50[m] and Z_p <= Z_II", value: II}
          - {value: III}

  category I:
    title: Least force in earthquake design category I
    summary: >-
      A building in category I takes a tenth of its weight sideways. Where the static method is used
      in its place, that tenth is kept as a floor, for the whole and for each wall.
    evidence: secondary
    through: Constratum/engineering-standards and a MIDAS plug-in
    rules:
      category_one_share: {title: Share of the weight in category I, symbol: k_I, value: 0.1}

  directions:
    title: Direction of the earthquake, and accidental torsion
    summary: >-
      The force in one direction acts with 30 % of that in the other. Each acts a tenth of the
      plan's breadth to either side of the centre of mass.
    evidence: secondary
    through: struclab.com.au, of the 2024 edition
    rules:
      orthogonal_share:
        {title: Share of the earthquake in the other direction, symbol: kappa, value: 0.3}
      accidental_eccentricity:
        {title: Accidental eccentricity as a share of the plan, symbol: epsilon, value: 0.1}
