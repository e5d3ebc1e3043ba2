"""The forces and deflection of a beam under listed loads, against a frame analysis."""

import random

import numpy as np
import pytest
from Pynite import FEModel3D

import wallcalc

FORCES = ["sagging_moment", "hogging_moment", "shear_force", "downward_reaction", "upward_reaction"]
TIMBER = {"standard": "as1720", "grade": "F17", "breadth": "100 mm", "depth": "300 mm"}
STIFFNESS = 14e6 * 0.1 * 0.3**3 / 12  # kN·m²
OWN_WEIGHT = 1000 * 9.81e-3 * 0.1 * 0.3  # kN/m
STEADIED_BY_WEIGHT = 4  # The position of 0.9G + W.


def random_loads(span, chance):
    """Points, short lengths and long ones, as (from, to, dead, uplift)."""
    loads = []
    for _ in range(chance.randint(1, 4)):
        start = round(chance.uniform(0.01, 0.9) * span, 3)
        end = round(min(start + chance.choice([0, 0.05, 1.5]), span), 3)
        loads.append((start, end, chance.choice([0, 4, 9]), chance.choice([0, 6, 20])))
    return loads


def analysed(span, even, loads):
    """Downward loads are positive, as are sagging moments and upward reactions."""
    model = FEModel3D()
    model.add_material("Timber", E=STIFFNESS, G=STIFFNESS, nu=0.3, rho=0)
    model.add_section("Beam", A=1, Iy=1, Iz=1, J=1)
    for name, x in (("Near", 0), ("Far", span)):
        model.add_node(name, x, 0, 0)
        model.def_support(name, True, True, True, True)
    model.add_member("Beam", "Near", "Far", "Timber", "Beam")
    model.add_member_dist_load("Beam", "Fy", -even, -even)
    for start, end, force in loads:
        if start == end:
            model.add_member_pt_load("Beam", "Fy", -force, start)
        else:
            each = -force / (end - start)
            model.add_member_dist_load("Beam", "Fy", each, each, start, end)
    model.analyze_linear(sparse=False)
    return model.members["Beam"], [node.RxnFY["Combo 1"] for node in model.nodes.values()]


@pytest.mark.parametrize("seed", range(16))
def test_listed_loads_agree_with_pynite(seed):
    chance = random.Random(seed)
    span, uplift = round(chance.uniform(1, 6), 2), chance.choice([0, 3])
    loads = random_loads(span, chance)
    inputs = {"span": f"{span} m", "density": "1000 kg/m^3", "wind_uplift": f"{uplift} kN/m"}
    inputs["loads"] = [
        {"from": f"{start} m", "to": f"{end} m", "dead": f"{dead} kN", "uplift": f"{lift} kN"}
        for start, end, dead, lift in loads
    ]
    wall = {"system": "timber_beam", "checks": [], "find": [*FORCES, "total_deflection"]}
    values = wallcalc.check(wall | {"inputs": TIMBER | inputs | {"creep_factor": 1}}).values

    pressed, down = analysed(span, 0.9 * OWN_WEIGHT, [(a, b, 0.9 * g) for a, b, g, _ in loads])
    net = [(start, end, 0.9 * dead - lift) for start, end, dead, lift in loads]
    lifted, up = analysed(span, 0.9 * OWN_WEIGHT - uplift, net)
    shear = max(*down, lifted.max_shear("Fy"), -lifted.min_shear("Fy"))
    moments = [-pressed.min_moment("Mz"), max(lifted.max_moment("Mz"), 0)]
    found = [values[name].si[STEADIED_BY_WEIGHT] / 1000 for name in FORCES]
    assert found == pytest.approx([*moments, shear, max(down), max(-min(up), 0)], 1e-3, 1e-3)

    sag = max(-pressed.deflection("dy", x) for x in np.linspace(0, span, 101)) / 0.9
    assert 0.9999 <= values["total_deflection"].si / sag <= 1.0301
