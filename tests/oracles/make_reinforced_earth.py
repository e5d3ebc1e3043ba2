"""Writes reinforced_earth.json: cracked sections of earth piers. Needs concreteproperties 0.7.0.

Lengths are in mm and forces in N. The earth has a block of 0.8 of the neutral axis's depth, and
crushes at 0.003. The bars yield at their design stress, 0.8 of 500 MPa or 300 MPa.
"""

import json
import math
import random
from pathlib import Path

from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from sectionproperties.pre.library import rectangular_section

HEIGHT, UNIT_WEIGHT, INSET = 2700, 19e-6, 150


def capacity(breadth, depth, bars, case, load):
    """In kN·m, about the middle. Each bar is placed across, and up from the stretched face."""
    earth = Concrete(
        name="Earth",
        density=0,
        stress_strain_profile=profiles.ConcreteLinear(elastic_modulus=1000),
        ultimate_stress_strain_profile=profiles.RectangularStressBlock(
            compressive_strength=case["block_stress"], alpha=1, gamma=0.8, ultimate_strain=0.003
        ),
        flexural_tensile_strength=0,
        colour="tan",
    )
    steel = SteelBar(
        name="Steel",
        density=0,
        stress_strain_profile=profiles.SteelElasticPlastic(0.8 * case["yield"], 200e3, 1),
        colour="grey",
    )
    section = rectangular_section(d=depth, b=breadth, material=earth)
    for across, up in bars:
        section = add_bar(section, math.pi * case["diameter"] ** 2 / 4, steel, across, up)
    whole = ConcreteSection(section, moment_centroid=(breadth / 2, depth / 2))
    return round(whole.ultimate_bending_capacity(n=load).m_x / 1e6, 4)


draw = random.Random(21)
rows = []
for _ in range(30):
    case = {
        "thickness": draw.randrange(250, 501, 50),
        "length": draw.randrange(900, 3001, 100),
        "block_stress": draw.randrange(10, 41) / 10,
        "diameter": draw.choice([12, 12, 16, 20]),
        "yield": draw.choice([300, 500]),
        "dead_load": draw.randrange(0, 41, 5),
    }
    thickness, length = case["thickness"], case["length"]
    gaps = math.ceil((length - 2 * INSET) / 900)
    places = [INSET + i * (length - 2 * INSET) / gaps for i in range(gaps + 1)]
    weight = 0.9 * UNIT_WEIGHT * thickness * length * HEIGHT
    across = [(place, 0.55 * thickness) for place in places]
    along = [(thickness / 2, place) for place in places if place < length / 2 - 1]
    case["face"] = capacity(length, thickness, across, case, weight / 2)
    load = weight + 0.9 * case["dead_load"] * length
    case["in_plane"] = capacity(thickness, length, along, case, load)
    rows.append(case)
lines = ",\n".join(map(json.dumps, rows))
Path(__file__).with_name("reinforced_earth.json").write_text(f"[\n{lines}\n]\n")
