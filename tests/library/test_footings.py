"""Footings against a calculation in thin slices, and as a part of each kind of wall."""

import numpy as np
import pytest
import yaml

import wallcalc
from support import ROOT

STRIP = {
    "standard": "as3600",
    "depth": "400 mm",
    "concrete_strength": "25 MPa",
    "site_class": "A",
    "design_bearing": "150 kPa",
    "design_friction": 0.5,
}
# On permanent load, the roof's imposed load, and wind.
COMBINATIONS = [(1.35, 0, 0), (1.2, 1.5, 0), (1.2, 0, 1), (0.9, 0, 1)]


def random_piers(rng, length):
    edges = np.array([0, 0.25, 0.35, 0.6, 0.75, 1]) * length
    edges[1:-1] += rng.uniform(-0.03, 0.03, 4) * length
    piers = []
    for start, end in edges.reshape(-1, 2):
        dead, roof, uplift, shear = rng.uniform([20, 0, 0, 6], [30, 3, 4, 9]) * (end - start)
        piers.append((start, end, dead, roof, uplift, shear))
    return piers


def in_slices(piers, length, width, offset):
    """The pressure, and the moment and shear under the openings, of one rigid footing."""
    x = np.linspace(0, length, 20001)
    step, own = x[1], 23.5 * width * 0.4
    is_open = ~np.any([(start < x) & (x < end) for start, end, *_ in piers], axis=0)
    start, end, dead, roof, uplift, shear = np.array(piers).T
    middle = (start + end) / 2
    worst = np.zeros(3)
    for on_dead, on_roof, on_wind in COMBINATIONS:
        for forces in (on_dead * dead + on_roof * roof, on_dead * dead - on_wind * uplift):
            for push in (1, -1):
                couples = push * on_wind * shear * (2.5 + 0.4)
                total = forces.sum() + on_dead * own * length
                centre = (forces @ middle + couples.sum() + on_dead * own * length**2 / 2) / total
                half = min(centre, length - centre)
                ground = np.where(abs(x - centre) <= half, total / (2 * half), 0)
                passed = x[:, None] > middle
                shears = np.cumsum(ground - on_dead * own) * step - passed @ forces
                moments = np.cumsum(shears) * step + passed @ couples
                breadth = width - 2 * offset * forces.sum() / total
                found = ground.max() / breadth, *(abs(v[is_open]).max() for v in (moments, shears))
                worst = np.maximum(worst, found)
    return worst


@pytest.mark.parametrize("seed", range(6))
def test_a_rigid_footing_agrees_with_a_calculation_in_slices(seed):
    rng = np.random.default_rng(seed)
    length, width, offset = rng.uniform([8, 0.6, 0], [14, 0.9, 0.1])
    piers = random_piers(rng, length)
    inputs = STRIP | {
        "width": f"{width} m",
        "wall_length": f"{length} m",
        "wall_thickness": "300 mm",
        "edge_distance": f"{(width - 0.3) / 2 - offset} m",
        "design_bearing": "10 kPa",  # too weak for the piers to stand alone
        "piers": [
            {
                "at": f"{start} m",
                "to": f"{end} m",
                "dead": f"{dead} kN",
                "roof_imposed": f"{roof} kN",
                "uplift": f"{uplift} kN",
                "wind_shear": f"{shear} kN",
                "wind_overturning": f"{2.5 * shear} kN*m",
            }
            for start, end, dead, roof, uplift, shear in reversed(piers)
        ],
    }
    checks = wallcalc.check({"system": "concrete_footing", "inputs": inputs}).checks
    pressure, moment, shear = in_slices(piers, length, width, offset)
    assert checks["bearing"].utilisation == pytest.approx(pressure / 10, rel=1e-3)
    # The rules add what hangs under a pier, which the slices leave out.
    bending = moment / (1800 * width * 0.35**2 / 6)
    assert 0.99 * bending <= checks["bending_along"].utilisation <= 1.15 * bending
    assert checks["shear_along"].utilisation >= 0.99 * shear / (263.2 * width * 0.35)


def on_footing(system, footing, **inputs):
    wall = yaml.safe_load((ROOT / f"examples/{system}.yaml").read_text(encoding="utf-8"))
    typed = ("footing_", "bearing_capacity")
    kept = {name: value for name, value in wall["inputs"].items() if not name.startswith(typed)}
    parts = {"F1": {"system": "concrete_footing", **footing}}
    return wallcalc.check(wall | {"parts": parts, "inputs": kept | inputs | {"footing": "F1"}})


@pytest.mark.parametrize(
    "system",
    [
        "cavity_rammed_earth_with_openings",
        "earthbag_with_openings",
        "light_frame",
        "rapidwall_with_openings",
        "adobe_with_openings",
        "straw_bale_with_openings",
    ],
)
def test_weak_ground_fails_each_kind_of_wall(system):
    inputs = STRIP | {"width": "1500 mm", "depth": "900 mm", "design_bearing": "20 kPa"}
    result = on_footing(system, {"inputs": inputs})
    assert (result.status, result.checks["footing_part"].status) == ("fail", "fail")
    assert result.parts[0].checks["bearing"].utilisation > 1.35 * 23.5 * 0.9 / 20
    assert "footing_bearing" not in result.checks


def plain_wall(footing, **keys):
    inputs = {
        "thickness": "300 mm",
        "height": "3 m",
        "length": "4 m",
        "unit_weight": "20 kN/m^3",
        "dead_load_above": "42 kN/m",
        "face_wind_pressure": "0 kPa",
        "face_acceleration": 0,
        "footing": "F1",
    }
    parts = {"F1": {"system": "concrete_footing", **footing}}
    wall = {"system": "rammed_earth_with_openings", "checks": ["footing_part"], "inputs": inputs}
    return wallcalc.check({"parts": parts, **wall, **keys})


def test_the_narrowest_width_that_passes_is_chosen():
    """1.35 (60 + 9.4 B) / B is 174.7 kPa at 500 mm, and 147.7 kPa at 600 mm."""
    widths = ["900 mm", "250 mm", "500 mm", "600 mm"]
    (footing,) = plain_wall({"inputs": STRIP, "choose": "width", "among": widths}).parts
    assert footing.values["width"].value == pytest.approx(600)
    assert footing.checks["bearing"].utilisation == pytest.approx(147.69 / 150)


@pytest.mark.parametrize("even", ["0 kN/m", "10 kN/m"])
def test_an_even_imposed_load_does_not_centre_one_at_the_end(even):
    pier = {"name": "A", "roof_imposed": "150 kN", "roof_moment": "300 kN*m"}
    inputs = {"width": "500 mm", "wall_length": "4 m", "wall_thickness": "300 mm"}
    inputs |= {"dead_load": "8 kN/m", "roof_imposed_load": even, "piers": [pier]}
    footing = {"system": "concrete_footing", "checks": ["bearing"], "inputs": STRIP | inputs}
    force = 1.2 * (8 + 23.5 * 0.5 * 0.4) * 4 + 1.5 * 150
    length = 4 - 2 * 1.5 * 300 / force
    assert wallcalc.check(footing).utilisation == pytest.approx(force / (length * 0.5) / 150)
