source: building-statics

# Packs cite this clause, whose rules are now among those of "storey shear".
clauses:
  storey earthquake:
    title: Earthquake shear in each storey
    summary: >-
      A storey's shear is the sum of the forces at and above its head, and is the same in both
      directions. It acts through their centre, which for one storey is the centre of mass.
    evidence: secondary
    through: first principles
    uses: [building-statics storey shear]
