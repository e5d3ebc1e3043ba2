source: wall-statics

clauses:
  country:
    title: The country, and how its loads are combined
    summary: >-
      Australia and New Zealand combine loads for limit states, by AS/NZS 1170.0. The United States
      combines them by ASCE 7, for strength or for allowable stress. A building gives its country.
    evidence: secondary
    through: first principles
    inputs:
      country:
        title: Country
        choices: {au: Australia, nz: New Zealand, us: the United States}
        spellings: {au: [Australia], nz: [New Zealand], us: [USA, United States]}
      design_method:
        title: Method of design
        choices:
          limit_states: limit states, by AS/NZS 1170.0
          strength: strength design, by ASCE 7
        otherwise:
          branches:
            - {when: given(country) and country is us, value: strength}
            - value: limit_states
        valid:
          - when: >-
              not (given(design_method) and given(country))
              or country is us and design_method is strength
              or country is not us and design_method is limit_states
            message: These are another country's combinations. Leave design_method out.
    rules:
      by_strength_design:
        title: The loads are combined for strength design
        yes_no: yes
        branches: [{when: design_method is strength, value: yes}, {value: no}]
