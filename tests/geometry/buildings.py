"""Checks a drawing (see `redrawing`), as a building alone or with walls of rammed earth."""

from itertools import pairwise

import wallcalc
from wallcalc._authoring.redrawing import as_typed, length_of

SITE = {
    "hazard_factor": "0.09",
    "soil_class": "Ce",
    "importance_level": 2,
    "wind_region": "A2",
    "terrain_category": "TC2",
    "hill_height": "0 m",
    "roof_pitch": "20 deg",
    "roof_dead_pressure": "0.4 kPa",
    "eaves_overhang": 0.0,
}
EARTH = {
    "unit_weight": "20 kN/m^3",
    "compressive_strength": "2.5 MPa",
    "flexural_strength": "0.3 MPa",
    "shear_strength": "0.15 MPa",
    "hold_down_capacity": "25 kN/m",
    "foot_dowel_capacity": "25 kN/m",
    "lintel_bearing_length": "150 mm",
}
BALANCE = ("applied_load", "load_at_ground", "shear_in_storey", "shear_in_walls", "shear_in_lines")
GIVEN_TO_WALLS = (
    *("tributary_roof_area", "tributary_floor_area", "dead_load_above", "floor_dead_load"),
    *("wind_uplift", "wind_shear", "earthquake_shear", "wind_moment_above", "face_wind_pressure"),
    *("plan_support_spacing", "height_over_head", "far_floor_share", "offset_above"),
)


def wall(name, start, end, **more):
    points = {"start": tuple(map(float, start)), "end": tuple(map(float, end))}
    return {"name": name, **points, "height": 2.7, "thickness": 0.3, **more}


def beam(name, start, end, **more):
    return {"name": name, "start": tuple(map(float, start)), "end": tuple(map(float, end)), **more}


def post(name, at, **more):
    return {"name": name, "at": tuple(map(float, at)), **more}


def surface(name, outline, span=None, **more):
    more |= {} if span is None else {"span_direction": float(span)}
    return {"name": name, "outline": [tuple(map(float, each)) for each in outline], **more}


def box(x0, y0, x1, y1):
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


def walls_around(corners, prefix="W", **more):
    sides = enumerate(pairwise([*corners, corners[0]]), 1)
    return [wall(f"{prefix}{number}", *ends, **more) for number, ends in sides]


def weight_of(wall):
    """In kN. It need only be the same for a wall however it is drawn."""
    return 20 * wall["thickness"] * 2.7 * length_of(wall)


def alone(drawing, *find, **overrides):
    """The building's own result. Its walls state a weight and a stiffness."""
    walls = [
        {key: value for key, value in each.items() if key != "thickness"}
        | {
            "overall_thickness": each["thickness"],
            "wall_weight_total": f"{weight_of(each)} kN",
            "shear_rigidity": each.get("shear_rigidity", f"{100 * length_of(each)} mm"),
            "earthen": True,
        }
        for each in drawing["walls"]
    ]
    building = {
        "system": "au_building",
        "inputs": as_typed(SITE | drawing | {"walls": walls}),
        "overrides": {
            name: {"value": value, "reason": "Test"} for name, value in overrides.items()
        },
        "find": [*BALANCE, *GIVEN_TO_WALLS, *find],
    }
    return wallcalc.check(building, strict=False)


def with_walls(drawing, **earth):
    """The result of each wall, by name."""
    inputs = as_typed(SITE | drawing)
    walls = [
        {"name": each.pop("name"), "system": "rammed_earth", "inputs": each}
        for each in inputs.pop("walls")
    ]
    building = {"system": "au_building", "inputs": inputs}
    project = {"building": building, "inputs": EARTH | earth, "walls": walls}
    return {result.name: result for result in wallcalc.check_project(project, strict=False)}


def by_name(result, value, list_name="walls"):
    found = result.values[value]
    return dict(zip(found.lists[list_name], found.si.tolist(), strict=True))
