"""concrete_beam against the answers of concreteproperties and mento, from make_concrete_beam.py."""

import json
from pathlib import Path
from typing import Any

import numpy as np
import pytest

import wallcalc

FOUND = {
    kind: {name: np.array(column) for name, column in columns.items()}
    for kind, columns in json.loads(
        Path(__file__).with_name("concrete_beam.json").read_text("utf-8")
    ).items()
}
METRIC = {"breadth": "mm", "depth": "mm", "concrete_strength": "MPa", "yield_strength": "MPa"}


def inputs_of(rows: dict[str, Any], units: dict[str, str], *bare: str) -> dict[str, Any]:
    measured = {name: (rows[name], unit) for name, unit in units.items()}
    return measured | {name: rows[name] for name in bare}


def values_of(inputs: dict[str, Any], *names: str) -> dict[str, Any]:
    wall = {"system": "concrete_beam", "checks": [], "find": list(names), "inputs": inputs}
    values = wallcalc.check(wall).values
    return {name: values[name].value for name in names}


def test_bending_agrees_with_concreteproperties_whether_or_not_the_bars_yield() -> None:
    rows = FOUND["bending"]
    units = METRIC | {"effective_depth": "mm", "steel_area": "mm^2"}
    names = ("moment_capacity", "neutral_axis", "cracked_neutral_axis")
    ours = values_of(inputs_of(rows, units, "standard"), *names)
    strain = 0.003 * (rows["effective_depth"] / rows["neutral_axis"] - 1)
    assert 3 <= np.sum(strain < rows["yield_strength"] / 200_000) <= 20
    for name in names:
        assert ours[name] == pytest.approx(rows[name], rel=0.002), name


def test_no_point_of_failure_under_two_moments_and_tension_passes() -> None:
    rows = FOUND["interaction"]
    bars = ("bottom_bar", "bottom_bar_count", "top_bar", "top_bar_count")
    inputs = inputs_of(rows, METRIC | {"cover": "mm"}, "standard", *bars) | {
        # On this span, a load of 1 kN/m gives a moment of 2 kN·m. A post has no weight across it.
        "span": "4 m",
        "position": "upright",
        "wind_downforce": (np.maximum(rows["moment"], 0) / 2, "kN/m"),
        "wind_uplift": (np.maximum(-rows["moment"], 0) / 2, "kN/m"),
        "sideways_wind": (rows["sideways_moment"] / 2, "kN/m"),
        "wind_tension": (rows["tension"], "kN"),
    }
    result = wallcalc.check({"system": "concrete_beam", "checks": ["combined"], "inputs": inputs})
    # The sum of three shares is nearly exact where one of them is most of it, and safe elsewhere.
    assert 1 <= np.min(result.utilisation) < 1.1
    assert np.max(result.utilisation) < 2.5


def test_bending_and_shear_agree_with_mento() -> None:
    rows = FOUND["aci"]
    units = {"breadth": "in", "depth": "in", "concrete_strength": "psi", "fitment_spacing": "in"}
    inputs = inputs_of(rows, units, "bottom_bar", "bottom_bar_count", "fitment") | {
        "standard": "aci318",
        "cover": "1.5 in",
        "wind_tension": (rows["tension"], "kip"),
    }
    names = ("moment_capacity", "least_steel_area", "concrete_shear_capacity")
    ours = values_of(inputs, *names, "web_crushing_capacity", "fitment_shear")
    for name in (*names, "web_crushing_capacity"):
        assert ours[name] == pytest.approx(rows[name], rel=0.003), name
    # mento counts the whole strength of widely spaced stirrups, and fails their spacing apart.
    theirs = rows["fitment_shear_capacity"] / 0.75
    same = np.isclose(ours["fitment_shear"], theirs, rtol=0.001)
    assert np.sum(same) >= 10
    assert np.all(same | (ours["fitment_shear"] < theirs))
