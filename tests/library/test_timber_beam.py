"""Timber beams, against timberas and against a separate calculation."""

import csv
import random

import pytest

import wallcalc
from library.hand_timber import GRADES, SIZE_FACTORS, utilisations
from support import ROOT

CAPACITIES = ["moment_capacity", "uplift_moment_capacity", "shear_capacity", "tension_capacity"]
EVEN_LOADS = [
    *("dead_load", "walling_load", "imposed_load", "roof_imposed_load", "wind_downforce"),
    *("wind_uplift", "earthquake_load", "sideways_wind", "sideways_earthquake"),
]
LISTED_LOADS = ["dead", "imposed", "roof_imposed", "downforce", "uplift", "wind", "earthquake"]
LUMBER = [grade for grade in GRADES if grade.startswith(("DF", "HF", "SPF"))]
HEADER = {"standard": "nds", "grade": "DF_no2", "breadth": "3.5 in", "depth": "9.25 in"}


def check(inputs, **keys):
    return wallcalc.check({"system": "timber_beam", "inputs": inputs, **keys})


def capacities(inputs):
    result = check({"span": "2.4 m"} | inputs, checks=[], find=["moment_capacity"])
    return list(result.values["moment_capacity"].si)


def test_every_australian_grade_agrees_with_timberas():
    with (ROOT / "tests/oracles/timber.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    for row in rows:
        expected = [1000 * float(row.pop(name)) for name in CAPACITIES]
        values = check({"standard": "as1720", **row}, checks=[], find=CAPACITIES).values
        # timberas rounds the slenderness to two decimals.
        assert [values[name].si[0] for name in CAPACITIES] == pytest.approx(expected, 1e-3), row


def random_beam(standard, chance):
    if standard == "nds":
        grade, pieces = chance.choice(LUMBER), chance.choice([1, 1, 2])
        sides = [chance.choice([1.5, 2.5, 3.5]), chance.choice(list(SIZE_FACTORS))]
        unit = "in"
    else:
        grade = "SG8" if standard == "nzs1720" else chance.choice(["F17", "F7", "GL13"])
        sides, pieces = (
            [chance.randrange(45, 150), chance.randrange(150, 450)],
            chance.choice([1, 2]),
        )
        unit = "mm"
    breadth, depth = sides if chance.random() < 0.7 else sides[::-1]
    span = chance.randrange(1000, 5000)
    inputs = {"standard": standard, "grade": grade, "pieces": pieces, "span": f"{span} mm"}
    inputs |= {"breadth": f"{breadth * pieces} {unit}", "depth": f"{depth} {unit}"}
    inputs |= {"density": "550 kg/m^3", "bearing_length": "90 mm", "span_over_deflection": 300}
    inputs["position"] = chance.choice(["spanning", "spanning", "spanning", "on_wall", "upright"])
    inputs |= {name: f"{chance.uniform(0, 2):.2f} kN/m" for name in chance.sample(EVEN_LOADS, 4)}
    inputs[chance.choice(["wind_tension", "earthquake_tension"])] = f"{chance.choice([0, 9])} kN"
    inputs["snow"] = chance.random() < 0.5
    if inputs["position"] == "on_wall":
        inputs["anchor_spacing"] = f"{span // 2} mm"
    elif chance.random() < 0.4:
        inputs["restraint_spacing"] = f"{span // chance.choice([2, 5])} mm"
    if inputs["position"] == "spanning" and chance.random() < 0.5:
        forces = {key: f"{chance.uniform(0, 5):.2f} kN" for key in chance.sample(LISTED_LOADS, 3)}
        inputs["loads"] = [{"from": f"{span // 5} mm", "to": f"{span // 2} mm", **forces}]
    return inputs


@pytest.mark.parametrize(("standard", "count"), [("nds", 60), ("as1720", 30), ("nzs1720", 15)])
def test_every_check_agrees_with_a_separate_calculation(standard, count):
    chance = random.Random(count)
    for _ in range(count):
        inputs = random_beam(standard, chance)
        checks = check(inputs).checks
        found = {
            name: each.utilisation
            for name, each in checks.items()
            if each.status in ("pass", "fail") and each.utilisation and name != "slenderness_limit"
        }
        assert found == pytest.approx(utilisations(inputs), 5e-3), inputs


@pytest.mark.parametrize(
    "inputs",
    [HEADER, {"standard": "as1720", "grade": "F17", "breadth": "90 mm", "depth": "240 mm"}],
)
def test_a_load_that_is_zero_gains_nothing_from_its_short_duration(inputs):
    found = capacities(inputs | {"dead_load": "2 kN/m", "wind_uplift": "0 kN/m"})
    assert found == pytest.approx([found[0]] * len(found))


@pytest.mark.parametrize(
    ("standard", "grade", "same_as"),
    [
        ("AS 1720.1", "f17", ("as1720", "F17")),
        ("AS1720", "MGP 10", ("as1720", "MGP10")),
        ("NZS AS 1720.1", "sg 8", ("nzs1720", "SG8")),
        ("NDS", "Douglas Fir-Larch No. 2", ("nds", "DF_no2")),
        ("NDS 2018", "DF-L Select Structural", ("nds", "DF_select")),
        ("nds", "SPF #2", ("nds", "SPF_no2")),
    ],
)
def test_standards_and_grades_are_known_as_engineers_write_them(standard, grade, same_as):
    plain = dict(zip(("standard", "grade"), same_as, strict=True))
    assert capacities(HEADER | {"standard": standard, "grade": grade}) == capacities(HEADER | plain)


def test_a_timber_asks_for_all_of_its_properties_at_once():
    timber = {"grade": "other", "breadth": "7.5 in", "span": "6 ft", "bearing_length": "6 in"}
    with pytest.raises(wallcalc.UndecidedError) as caught:
        check(HEADER | timber | {"span_over_deflection": 360})
    asked = {fault.subject for fault in caught.value.faults}
    assert asked >= {"bending_strength", "shear_strength", "bearing_strength", "elastic_modulus"}
