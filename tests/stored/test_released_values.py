"""A file written for release ffb89b4 gives every value that it gave, in the same shape."""

import json
from pathlib import Path

import numpy as np
import pytest

import wallcalc
from support import cli

HERE = Path(__file__).parent / "ffb89b4"
STORED = json.loads((HERE / "values.json").read_text(encoding="utf-8"))

# The ends of a hip now load their walls.
HIP_LOADS = "own_roof_load dead_load_above roof_imposed_load wind_uplift wind_downforce roof_lift"
# Pierced walls are stiffer, and each mass and part of the wind acts where it lies.
SHARES = """
    mass_centre_x mass_centre_y signed_earthquake_along signed_earthquake_across earthquake_along
    earthquake_across rigid_wind_shear flexible_wind_shear wind_shear rigid_earthquake_shear
    flexible_earthquake_shear earthquake_share earthquake_shear wind_moment_above
    earthquake_moment_above
"""


def parts_of(file):
    """By name, with the values of each."""
    results = wallcalc.check_project(HERE / file)
    building = [results[0].building] if results[0].building else []
    return {each.name: each.values for each in (*building, *results)}


@pytest.mark.parametrize("file", STORED["files"])
def test_every_value_is_given_and_keeps_its_number_unless_it_has_rightly_moved(file):
    moved = [] if file == "office_hut.yaml" else f"{HIP_LOADS} {SHARES}".split()
    today = parts_of(file)
    for part, then in STORED["files"][file].items():
        values = today[part]
        form = {" ".join([name, each.unit, *each.lists]) for name, each in values.items()}
        assert set(STORED["forms"][then["form"]].split(";")) - form == set(), part
        for name, number in then.get("si", {}).items():
            old, new = np.array(number), np.array(values[name].si)
            assert old.shape == new.shape, name
            if old.dtype.kind == "U":
                assert (old == new).all(), name
            elif name not in moved:
                expected = pytest.approx(old.astype(float), rel=1e-7, abs=1e-7, nan_ok=True)
                assert new.astype(float) == expected, name


def test_json_has_the_kept_names_that_the_release_worked_out_and_no_others():
    result = cli("check", HERE / "examples/house.yaml", "--json").json
    values = result["building"]["values"]
    walls = [wall["name"] for wall in result["walls"]]
    assert values["storey_height"]["lists"] == {"walls": walls}
    assert sum(values["storey_forces"]["si"]) == pytest.approx(values["base_shear"]["si"])
    assert values.keys().isdisjoint(["bearing_length", "wall_in_run", "open_width_above"])
    assert "first_opening_centre" in result["walls"][0]["values"]


def test_a_lone_wall_gains_none():
    wall, *_ = wallcalc.check_project(HERE / "examples/rammed_earth_with_openings.yaml")
    assert "first_opening_centre" not in wall.values
    assert "material_number" not in wall.values
