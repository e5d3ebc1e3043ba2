source: building-statics

clauses:
  runs:
    title: Sharing along walls in one line
    summary: >-
      Each joint between two walls in one line may or may not hold. So every joining is tried in
      turn, with the other joints of its run open, and each pier takes its greatest share. The
      force on the run is the greatest that it draws from the storey. A wall takes the sum of its
      piers' shares.
    evidence: secondary
    through: first principles
    uses: [building-statics stiffness]
    rules:
      pier_share_of_joining:
        title: The pier's share of what acts on the joining alone
        symbol: r_jg
        unit: ""
        branches:
          - {when: K_jg > 0, formula: K_jg / sum(K_jg per joining)}
          - value: 0
      pier_share_of_run:
        title: The pier's greatest share of the force on its run
        symbol: r_pn
        unit: ""
        branches:
          - when: joined_on and bracing
            formula: >-
              max(K_jg / (sum(K_w per run) + sum(K_jg - K_sc*k_lp per joining)) per pier)
          - value: 0
      share_of_run:
        title: The wall's share of the force on its run
        symbol: r_rn
        unit: ""
        formula: sum(r_pn per wall)
      run_stiffening:
        title: Stiffness that the run gains, if only its own joints hold
        symbol: DeltaK
        unit: mm
        branches:
          - when: >-
              joined_on and model is cantilevers
              and count(s per storey where joined_on) > count(s per run where joined_on)
            formula: max(sum(K_jn - K_w per run), 0)
          - value: 0 mm
      drawing_stiffness:
        title: Stiffness with which the wall draws load
        symbol: K_dr
        unit: mm
        branches:
          - {when: joined_on, formula: r_rn * (sum(K_m over walls per run) + DeltaK)}
          - formula: K_m
