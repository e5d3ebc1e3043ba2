"""Each wall takes the load combinations of the country in which it stands."""

import numpy as np
import pytest
import yaml

import wallcalc
from support import ROOT, cli, without_parts, write

# In kN/m. The vertical earthquake is a share of the dead load.
DEAD, ROOF, FLOOR, DOWN, UP, VERTICAL = 6, 3, 2, 1, 8, 0.1
LOADS = {
    "dead_load_above": f"{DEAD} kN/m",
    "roof_imposed_load": f"{ROOF} kN/m",
    "imposed_load_above": f"{FLOOR} kN/m",
    "floor_dead_load": "0 kN/m",
    "floor_imposed_load": "0 kN/m",
    "wind_downforce": f"{DOWN} kN/m",
    "wind_uplift": f"{UP} kN/m",
}


def values_of(system, names, **inputs):
    wall = yaml.safe_load((ROOT / f"examples/{system}.yaml").read_text(encoding="utf-8"))
    wall["inputs"] |= LOADS | inputs
    found = wallcalc.check(wall | {"checks": [], "find": names}).values
    return [found[name].si / 1000 for name in names]


@pytest.mark.parametrize("kind", ["rammed_earth", "cavity_rammed_earth", "earthbag", "rapidwall"])
def test_the_strength_combinations_of_asce_7(kind):
    names = ["greatest_head_load", "head_uplift"]
    greatest, uplift = values_of(
        f"{kind}_with_openings", names, country="us", vertical_acceleration=VERTICAL
    )
    assert greatest == pytest.approx(
        [
            1.4 * DEAD,
            1.2 * DEAD + 1.6 * FLOOR + 0.5 * ROOF,
            1.2 * DEAD + 1.6 * ROOF + FLOOR,
            1.2 * DEAD + 1.6 * ROOF + 0.5 * DOWN,
            1.2 * DEAD + DOWN + FLOOR + 0.5 * ROOF,
            0.9 * DEAD + DOWN,
            (1.2 + VERTICAL) * DEAD + FLOOR + 0.215 * ROOF,
            (0.9 - VERTICAL) * DEAD,
        ]
    )
    assert uplift == pytest.approx(UP - 0.9 * DEAD)


def earth_house(**site):
    project = yaml.safe_load(without_parts("straw_house.yaml").read_text(encoding="utf-8"))
    earth = yaml.safe_load(without_parts("house.yaml").read_text(encoding="utf-8"))
    project["inputs"] = earth["inputs"]
    project["building"]["inputs"] |= site
    for wall in project["walls"]:
        wall["system"] = "rammed_earth"
    return project


def test_the_snow_of_2022_takes_at_least_its_own_factors_for_strength():
    snow = {"roof_snow_pressure": "100 psf", "roof_seismic_surcharge": "20 psf"}
    project = earth_house(asce_edition="asce7_22", snow_load_factor=0.7, **snow)
    north = wallcalc.check_project(project)[0].values
    share_of_snow = north["roof_imposed_load"].si / north["dead_load_above"].si * 12 / 100
    of_2022 = np.array([0, 0.3, 1, 1, 0.3, 0, 0.15, 0])
    assert share_of_snow == pytest.approx(0.7, rel=0.01)
    assert all(north["roof_imposed_factor"].si * 0.7 >= of_2022)


def test_a_report_shows_only_the_combinations_in_force():
    loft = {"floor_dead_pressure": "10 psf", "floor_imposed_pressure": "30 psf"}
    project = earth_house(floor_earthquake_factor=0, **loft)
    project["walls"][0]["inputs"] |= {"floor_width": "4 ft", "floor_offset": "0 in"}
    path = write("job.yaml", project | {"report": {"detail": "full"}})
    cli("check", path, "--out", "job.html")
    report = path.with_suffix(".html").read_text(encoding="utf-8")
    assert "1.2D + 1.6L + 0.5Lr" in report
    assert "1.2G" not in report.partition("<script")[0]
    assert cli("verify", "job.html").status == 0


@pytest.mark.parametrize("kind", ["straw_bale", "adobe"])
@pytest.mark.parametrize(("country", "steadying"), [("us", 1), ("au", 0.9), ("nz", 0.9)])
def test_allowable_stress_counts_the_weight_that_the_country_does(kind, country, steadying):
    (uplift,) = values_of(f"{kind}_with_openings", ["head_uplift"], country=country)
    assert uplift == pytest.approx(0.6 * (UP - steadying * DEAD))


@pytest.mark.parametrize(("country", "is_warned"), [("us", False), ("au", True)])
def test_allowable_stress_is_cautioned_only_abroad(country, is_warned):
    wall = yaml.safe_load((ROOT / "examples/adobe_with_openings.yaml").read_text(encoding="utf-8"))
    wall["inputs"]["country"] = country
    assert ("no check to AS/NZS" in str(wallcalc.check(wall).cautions)) == is_warned
