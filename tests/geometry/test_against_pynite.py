"""Shares under a rigid roof, against a frame analysis in which each wall is a spring."""

import math
from itertools import combinations

import pytest
from Pynite import FEModel3D

from geometry.buildings import alone, wall, walls_around

CORNERS = [(0, 0), (14, 0), (12, 7), (5, 9), (0, 6)]
STIFFNESSES = [300, 120, 80, 200, 150, 60]
WALLS = [
    each | {"shear_rigidity": f"{stiffness} mm"}
    for each, stiffness in zip(
        [*walls_around(CORNERS), wall("Inner", (4, 2), (7, 5))], STIFFNESSES, strict=True
    )
]


def spring_forces(force, at):
    """A stiff frame joins the walls' ends. A spring ties each end to the ground at its start."""
    model = FEModel3D()
    model.add_material("Stiff", E=1e9, G=4e8, nu=0.25, rho=0)
    model.add_section("Stiff", A=1, Iy=1, Iz=1, J=1)
    nodes = {each["name"]: each["end"] for each in WALLS} | {"Load": at}
    for name, (x, y) in nodes.items():
        model.add_node(name, x, y, 0)
        model.def_support(name, support_DZ=True, support_RX=True, support_RY=True)
    for one, other in combinations(nodes, 2):
        model.add_member(f"{one} to {other}", one, other, "Stiff", "Stiff")
    for each, stiffness in zip(WALLS, STIFFNESSES, strict=True):
        # Further back along its line, so that no member of the frame passes through it.
        ground = [b + 7.3 * (a - b) for a, b in zip(each["start"], each["end"], strict=True)]
        name = each["name"]
        model.add_node(f"{name} ground", *ground, 0)
        model.def_support(f"{name} ground", *[True] * 6)
        model.add_spring(name, f"{name} ground", name, stiffness)
    for direction, amount in zip(("FX", "FY"), force, strict=True):
        model.add_node_load("Load", direction, amount)
    model.analyze_linear(check_stability=False, sparse=False)
    return [-model.springs[each["name"]].axial("Combo 1") for each in WALLS]


@pytest.fixture(scope="module")
def result():
    drawing = {"walls": WALLS, "roof_shape": "hip", "diaphragm": "rigid"}
    return alone(drawing, "rigid_force", "shear_arm", "plan_angle")


@pytest.mark.parametrize("case", range(4))
def test_walls_at_mixed_angles_share_the_shear_as_springs_do(result, case):
    values = result.values
    assert math.isclose(values["plan_angle"].si, 0, abs_tol=1e-9)
    shear, arm = (values[name].si.ravel()[case] for name in ("shear_in_storey", "shear_arm"))
    force, at = ((0, shear), (arm, 3.7)) if case % 2 else ((shear, 0), (6.1, -arm))
    found = values["rigid_force"]
    index = {"cases": case, "stiffness_models": 0, "walls": slice(None)}
    forces = found.si[tuple(index[name] for name in found.lists)]
    assert forces == pytest.approx(spring_forces(force, at), abs=1e-4 * shear)
