"""Rods alone and in walls, against steelas, concreteproperties and a separate calculation."""

import json
import random
from itertools import pairwise

import numpy as np
import pytest

import wallcalc
from support import ROOT

LEAST_WEIGHT_WITH_WIND = 4
"""The place of 0.9G + W among the combinations."""
EARTH = {
    "thickness": "300 mm",
    "height": "2.7 m",
    "length": "1.2 m",
    "unit_weight": "19 kN/m^3",
    "compressive_strength": "3 MPa",
    "flexural_strength": "0.38 MPa",
    "shear_strength": "0.15 MPa",
    "dead_load_above": "0 kN/m",
    "face_wind_pressure": "0.5 kPa",
    "face_acceleration": 0,
}
TESTED = {"anchorage_capacity": "300 kN", "dowel_capacity": "20 kN", "bond_capacity": "300 kN/m"}
N16 = {"size": "N16", "grade": "500N", **TESTED}


def oracle(name):
    return json.loads((ROOT / "tests/oracles" / f"{name}.json").read_text())


def wall(rod, choose=None, keys=None, **inputs):
    part = {"system": "rod", "inputs": rod} | ({"choose": choose} if choose else {})
    inputs = EARTH | {"rods": "R1", "rod_end_distance": "150 mm"} | inputs
    file = {"system": "rammed_earth_with_openings", "parts": {"R1": part}, "inputs": inputs}
    return wallcalc.check(file | (keys or {}))


def under_wind(result, name):
    value = result.values[name]
    along_combinations = list(value.lists).index("combinations")
    return np.take(np.array(value.value, float), LEAST_WEIGHT_WITH_WIND, along_combinations)


def test_bolts_agree_with_steelas():
    rows = oracle("rod")
    inputs = {
        "standard": "AS 4100",
        "size": np.array([f"M{row['diameter']}" for row in rows]),
        "grade": np.array([row["grade"] for row in rows]),
    }
    names = ["tension_capacity", "shear_capacity"]
    result = wallcalc.check({"system": "rod", "checks": [], "find": names, "inputs": inputs})
    # Small bolts of class 8.8 take the safer of two strengths.
    less = [800 / 830 if row["grade"] == "8.8" and row["diameter"] <= 16 else 1 for row in rows]
    for name, key in zip(names, ("tension", "shear"), strict=True):
        expected = np.array([row[key] for row in rows]) * less
        assert result.values[name].value == pytest.approx(expected, rel=1e-4)


@pytest.fixture(scope="module")
def shares_of_concreteproperties():
    """For each seeded pier: our capacity over theirs, across the wall and along it."""
    shares = []
    for row in oracle("reinforced_earth"):
        grade = {300: "300E", 500: "500N"}[row["yield"]]
        names = ["cracked_section_capacity", "rocking_capacity"]
        toe = {"axial_capacity": f"{row['block_stress'] * row['thickness']} kN/m"}
        result = wall(
            {**TESTED, "size": f"N{row['diameter']}", "grade": grade},
            keys={"checks": [], "find": names, "overrides": toe},
            thickness=f"{row['thickness']} mm",
            length=f"{row['length']} mm",
            dead_load_above=f"{row['dead_load']} kN/m",
            rod_spacing="900 mm",
        )
        ours = [under_wind(result, name).item() for name in names]
        shares.append([ours[0] / row["face"], ours[1] / row["in_plane"]])
    return np.array(shares).T


@pytest.mark.parametrize("direction", [0, 1], ids=["face", "in plane"])
def test_cracked_sections_agree_with_concreteproperties_or_are_safer(
    shares_of_concreteproperties, direction
):
    """They are less where a bar may not yield, and where an inner bar is held to its share."""
    shares = shares_of_concreteproperties[direction]
    assert shares.max() < 1.002
    assert shares.min() > 0.7
    assert np.count_nonzero(shares > 0.998) >= len(shares) / 3


def reactions(rods, loads):
    """Of a head that spans simply between rods, by summing small slices of each load."""
    pulls = np.zeros(len(rods))
    for start, end, force in loads:
        for place in start + (np.arange(400) + 0.5) / 400 * (end - start):
            span = int(np.clip(np.searchsorted(rods, place) - 1, 0, len(rods) - 2))
            share = (place - rods[span]) / (rods[span + 1] - rods[span])
            # An overhang presses the second rod down, which is not counted.
            pulls[span : span + 2] += np.maximum([1 - share, share], 0) * force / 400
    return pulls


@pytest.mark.parametrize("seed", range(5))
def test_listed_rods_take_the_uplift_by_the_lever_rule(seed):
    draw = random.Random(seed)
    rods = sorted(draw.sample([x / 10 for x in (*range(1, 21), *range(40, 60))], 5))
    start, end = sorted(draw.sample(range(61), 2))
    point = draw.uniform(0, 6)
    loads = [(0, 6, 12), (start / 10, end / 10, 9), (point, point, 7)]
    result = wall(
        N16,
        keys={"checks": [], "find": ["rod_uplift", "tie_spacing"]},
        length="6 m",
        openings=[{"at": "2.1 m", "width": "1.8 m", "head": "2.1 m"}],
        rod_positions=[f"{x} m" for x in draw.sample(rods, 5)],
        wind_uplift="2 kN/m",
        head_loads=[
            {"from": f"{a} m", "to": f"{b} m", "uplift": f"{u} kN"} for a, b, u in loads[1:]
        ],
    )
    assert under_wind(result, "rod_uplift")[:5] == pytest.approx(reactions(rods, loads), abs=0.01)
    spans = [2 * rods[0], 2 * (6 - rods[-1]), *(b - a for a, b in pairwise(rods))]
    assert result.values["tie_spacing"].value == pytest.approx(max(spans))


def test_a_pier_is_as_strong_mirrored_and_no_stronger_than_its_weaker_way():
    def overturning(*places):
        positions = [f"{x} m" for x in places]
        result = wall(N16, length="3 m", rod_positions=positions, wind_shear="40 kN")
        return result.checks["overturning"].utilisation

    assert overturning(0.1, 0.5, 1.9) == pytest.approx(overturning(2.9, 2.5, 1.1))
    assert overturning(0.1, 0.5, 1.9) == pytest.approx(overturning(1.1, 1.9))


@pytest.mark.parametrize(
    ("grade", "inputs", "size"),
    [
        # The heel needs 31.3 kN. M12 yields at 18.2 kN, and M16 at 33.8 kN.
        ("4.6", {"wind_shear": "15 kN"}, "M16"),
        # ½ in yields at 20.5 kN, and ⅝ in at 32.6 kN.
        ("F1554 grade 36", {"wind_shear": "15 kN"}, "5/8 in"),
        # No rod is pulled by uplift or overturning. The face has 8.2 kN·m, and N12 resists 7.1.
        ("300E", {"face_wind_pressure": "7.5 kPa"}, "N16"),
    ],
)
def test_the_smallest_size_that_serves_is_chosen(grade, inputs, size):
    result = wall({**TESTED, "grade": grade}, "size", **inputs)
    assert (result.status, result.parts[0].values["size"].value) == ("pass", size)


def test_where_the_anchorage_fails_every_size_the_largest_of_the_grade_fails():
    rod = {**TESTED, "grade": "4.6", "anchorage_capacity": "20 kN"}
    result = wall(rod, "size", wind_shear="15 kN")
    assert (result.status, result.parts[0].values["size"].value) == ("fail", "M36")


def test_a_pier_that_needs_ties_and_has_none_is_not_designed():
    def undesigned(**inputs):
        result = wall(N16, wind_uplift="2 kN/m", **inputs)
        return "Rods" in [each.title for each in result._trace.undesigned]

    assert undesigned(rods="none")
    assert not undesigned()
    assert not undesigned(rods="none", hold_down_capacity="5 kN/m")
    assert not undesigned(rods="none", dead_load_above="5 kN/m")


def straw_wall(rod):
    inputs = {"height": "8 ft", "length": "12 ft", "dead_load_above": "0 plf"}
    inputs |= {"vertical_acceleration": 0, "wind_uplift": "200 plf", "wall_weight": "48 psf"}
    inputs |= {"skin_thickness": "1.5 in"}
    return {
        "system": "straw_bale_with_openings",
        "checks": ["uplift"],
        "parts": {"R1": {"system": "rod", "inputs": {"size": "M12", "grade": "4.6", **rod}}},
        "inputs": inputs | {"rods": "R1", "rod_end_distance": "8 in"},
    }


@pytest.mark.parametrize(
    ("rod", "words"),
    [
        ({"allowable_anchorage": "9 kN", "standard": "as4100"}, "another country's rules"),
        ({"anchorage_capacity": "9 kN"}, "allowable_anchorage"),
    ],
)
def test_allowable_loads_meet_no_factored_capacity(rod, words):
    with pytest.raises(wallcalc.UndecidedError, match=words):
        wallcalc.check(straw_wall(rod))
