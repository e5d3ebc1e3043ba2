"""One solid wall of rammed earth, by the lone wall's rules and by those for a building's."""

from math import hypot

import pytest

import wallcalc

THICKNESS, HEIGHT, LENGTH, UNIT_WEIGHT, PRESSURE = 0.3, 2.7, 4.0, 19.0, 1.0
WEIGHT = UNIT_WEIGHT * THICKNESS * HEIGHT
EARTH = {
    "thickness": f"{THICKNESS} m",
    "height": f"{HEIGHT} m",
    "length": f"{LENGTH} m",
    "unit_weight": f"{UNIT_WEIGHT} kN/m^3",
    "compressive_strength": "2 MPa",
    "flexural_strength": "0.38 MPa",
    "shear_strength": "0.15 MPa",
}
SQUASH_LOAD, SLENDERNESS_FACTOR = 0.6 * 2000 * THICKNESS, 0.91
ALIKE = ["wind_bending", "uplift", "height_limit", "in_plane_shear"]
UNLIKE = ["seismic_bending", "compression", "foot_sliding", "overturning"]


@pytest.mark.parametrize("cracked", [False, True])
@pytest.mark.parametrize(("dead", "uplift", "shear"), [(10, 0, 30), (12, 8, 20), (40, 0, 80)])
def test_they_differ_only_as_the_manual_says(cracked, dead, uplift, shear):
    both = EARTH | {"cracked": cracked, "wind_uplift": f"{uplift} kN/m"}
    nothing_else = dict.fromkeys(["floor_load_1", "floor_load_2", "lintel_load"], "0 kN/m")
    lone_loads = nothing_else | {
        "hazard_factor": 0.15,
        "soil_class": "Ce",
        "wind_pressure": f"{PRESSURE} kPa",
        "permanent_load": f"{dead} kN/m",
        "load_above": f"{1.35 * dead} kN/m",
        "beam_reaction": "0 kN",
        "shear_force": f"{shear} kN",
    }
    lone = wallcalc.check(
        {"system": "rammed_earth", "checks": ALIKE + UNLIKE, "inputs": both | lone_loads}
    )
    pier_loads = {
        "face_acceleration": lone.values["seismic_coefficient"].value,
        "face_wind_pressure": f"{PRESSURE} kPa",
        "dead_load_above": f"{dead} kN/m",
        "wind_shear": f"{shear} kN",
    }
    pier = wallcalc.check({"system": "rammed_earth_with_openings", "inputs": both | pier_loads})

    bond, precompression = 0 if cracked else 0.6 * 380, UNIT_WEIGHT * HEIGHT / 2
    least_load = (0.9 * (dead + WEIGHT) - uplift) * LENGTH
    pier_over_lone = dict.fromkeys(ALIKE, 1) | {
        "seismic_bending": (bond + precompression) / (bond + 0.9 * precompression),
        "compression": 1.35 * (dead + WEIGHT) / (1.35 * dead + 1.4 * WEIGHT),
        "foot_sliding": hypot(shear, PRESSURE * LENGTH * HEIGHT / 2) / shear,
        "overturning": (LENGTH - least_load / SQUASH_LOAD)
        / (LENGTH - least_load / (SLENDERNESS_FACTOR * SQUASH_LOAD)),
    }
    for name, ratio in pier_over_lone.items():
        of_pier = pier.checks[name.replace("in_plane_shear", "head_sliding")].utilisation
        assert of_pier == pytest.approx(ratio * lone.checks[name].utilisation), name
