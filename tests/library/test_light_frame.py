"""A stud wall that closes the outline of an earth building, carries its roof and braces it."""

import pytest

import wallcalc

ROOF = {
    "roof_pitch": "15 deg",
    "roof_shape": "hip",
    "eaves_overhang": "0.5 m",
    "roof_dead_pressure": "0.5 kPa",
}
SITES = {
    "au_building": {
        "city": "Perth",
        "soil_class": "Ce",
        "importance_level": 2,
        "wind_region": "A1",
        "terrain_category": "TC2",
        "hill_height": "0 m",
    },
    "us_building": {
        "asce_edition": "asce7_16",
        "wind_speed": "100 mph",
        "exposure": "B",
        "topographic_factor": 1,
        "enclosure": "enclosed",
        "roof_racking_coefficient": 0.8,
        "roof_uplift_coefficient": 0.9,
        "roof_down_coefficient": 0.2,
        "short_period_acceleration": "0.15 g",
        "one_second_acceleration": "0.06 g",
        "mapped_one_second_acceleration": "0.04 g",
        "seismic_importance_factor": 1,
        "response_modification_factor": 1.5,
        "redundancy_factor": 1,
        "diaphragm": "flexible",
        "roof_live_pressure": "20 psf",
        "roof_snow_pressure": "0 psf",
    },
}
EARTH = {
    "thickness": "300 mm",
    "unit_weight": "19 kN/m^3",
    "compressive_strength": "3 MPa",
    "flexural_strength": "0.38 MPa",
    "shear_strength": "0.15 MPa",
}
FRAME = {"thickness": "90 mm", "wall_weight": "0.4 kPa"}


def checked(country, building=(), **frame):
    def wall(name, system, start, end, inputs):
        ends = {"start": [f"{each} m" for each in start], "end": [f"{each} m" for each in end]}
        return {"name": name, "system": system, "inputs": ends | inputs | {"height": "2.5 m"}}

    project = {
        "building": {"system": country, "inputs": SITES[country] | ROOF | dict(building)},
        "walls": [
            wall("North", "light_frame", (0, 5), (8, 5), FRAME | frame),
            wall("South", "rammed_earth", (0, 0), (8, 0), EARTH),
            wall("West", "rammed_earth", (0, 0), (0, 5), EARTH),
            wall("East", "rammed_earth", (8, 0), (8, 5), EARTH),
        ],
    }
    return {result.name: result for result in wallcalc.check_project(project)}


@pytest.mark.parametrize("country", SITES)
def test_a_frame_braces_beside_earth_walls_with_no_moduli(country):
    walls = checked(country, racking_capacity="6 kN/m")
    north = walls["North"]
    assert north.status == "pass"
    assert walls["South"].status in ("pass", "fail")
    # One pier of 8 m, which reaches its 48 kN at 1 % of 2.5 m.
    assert north.values["racking_stiffness"].value == pytest.approx(48 / 25)
    shear = max(north.values[name].si for name in ("wind_shear", "earthquake_shear"))
    assert shear > 0
    assert north.checks["racking"].utilisation == pytest.approx(shear / 48e3)
    assert north.values["tributary_roof_area"].si == pytest.approx((8 + 3) / 2 * 2.5, rel=0.01)
    assert any("only if it is tied down" in str(each) for each in north.cautions)


def test_a_frame_that_is_too_weak_fails():
    assert checked("au_building", racking_capacity="0.2 kN/m")["North"].status == "fail"


def test_a_frame_that_does_not_brace_needs_no_rating():
    north = checked("au_building", {"diaphragm": "rigid"}, bracing=False)["North"]
    assert north.status == "pass"
    assert north.values["wind_shear"].si == 0
