"""Cavity and earthbag walls under rakes and listed loads: what must change no result."""

import numpy as np
import pytest

import wallcalc

LENGTH = 9.0
CAVITY, BAGS = "cavity_rammed_earth_with_openings", "earthbag_with_openings"
COMMON = {
    "length": f"{LENGTH} m",
    "face_wind_pressure": "0.5 kPa",
    "face_acceleration": 0.05,
    "wind_shear": "6 kN",
    "earthquake_shear": "9 kN",
    "wind_moment_above": "2 kN*m",
    "hold_down_capacity": "12 kN/m",
    "lintel_bearing_length": "200 mm",
    "lintel_moment_capacity": "30 kN*m",
    "lintel_shear_capacity": "50 kN",
    "lintel_uplift_capacity": "10 kN*m",
    "head_fixing_uplift_capacity": "8 kN/m",
    "footing_width": "700 mm",
    "footing_weight": "6 kN/m",
    "bearing_capacity": "150 kPa",
}
MATERIALS = {
    CAVITY: {
        "outer_thickness": "200 mm",
        "inner_thickness": "250 mm",
        "cavity_width": "50 mm",
        "bearing_leaf": "inner",
        "heads_joined": True,
        "wall_topmost": True,
        "unit_weight": "20 kN/m^3",
        "compressive_strength": "3 MPa",
        "flexural_strength": "0.38 MPa",
        "shear_strength": "0.15 MPa",
        "floor_offset": "40 mm",
        "other_leaf_hold_down_capacity": "5 kN/m",
    },
    BAGS: {
        "bag_length": "600 mm",
        "bag_height": "125 mm",
        "contact_width": "500 mm",
        "bag_weight": "750 N",
        "wired": True,
        "fabric_strength": "12 N/mm",
        "earth_pressure_coefficient": 0.33,
        "bending_stiffness": "400 kN*m^2",
        "foot_friction_coefficient": 0.5,
        "pinned_courses": 3,
        "pin_count": 32,
        "pin_diameter": "12 mm",
        "pin_lever": "50 mm",
        "steel_yield_strength": "500 MPa",
        "safety_factor": 2,
        "floor_centred": True,
    },
}
BETWEEN_PIERS = [(1.5, 1.8, 0.0, 2.1), (6.0, 1.5, 0.9, 2.2)]  # at, width, sill, head
STACKED_AND_CORNERED = [(0.1, 2.0, 0.0, 2.1), (4.5, 2.0, 0.0, 2.1), (5.5, 1.4, 2.5, 3.0)]
LOADS = [  # from, to, dead, roof imposed, uplift
    (0.0, 2.0, 3.0, 1.0, 5.0),
    (1.5, 7.0, 11.0, 4.0, 9.0),
    (1.7, 1.7, 8.0, 3.0, 14.0),
    (4.0, 4.0, 12.0, 5.0, 16.0),
]
each_system = pytest.mark.parametrize("system", MATERIALS)


def checked(system, inputs, **keys):
    inputs = COMMON | MATERIALS[system] | inputs
    return wallcalc.check({"system": system, "inputs": inputs, **keys})


def utilisations(system, inputs):
    checks = checked(system, inputs).checks.items()
    assert {each.status for _, each in checks} <= {"pass", "fail", "no_verdict"}
    return {name: each.utilisation for name, each in checks if each.status != "no_verdict"}


def placed(start, end, *, reverse):
    return (LENGTH - end, LENGTH - start) if reverse else (start, end)


def openings_of(openings, *, reverse=False):
    return [
        {"at": f"{placed(at, at + width, reverse=reverse)[0]:.3f} m", "width": f"{width} m"}
        | {"sill": f"{sill} m", "head": f"{head} m"}
        for at, width, sill, head in openings
    ]


def gabled(openings, *, reverse=False):
    return {
        "height": "3 m" if reverse else "2.5 m",
        "height_at_end": "2.5 m" if reverse else "3 m",
        "peak_height": "3.5 m",
        "peak_at": "4 m" if reverse else "5 m",
        "corner_at_end" if reverse else "corner_at_start": "150 mm",
        "dead_load_above": "4 kN/m",
        "beam_bearing_length": "200 mm",
        "point_fixing_capacity": "10 kN",
        "openings": openings_of(openings, reverse=reverse),
        "head_loads": [
            {
                "from": f"{placed(start, end, reverse=reverse)[0]:.3f} m",
                "to": f"{placed(start, end, reverse=reverse)[1]:.3f} m",
                "dead": f"{dead} kN",
                "roof_imposed": f"{imposed} kN",
                "uplift": f"{uplift} kN",
            }
            for start, end, dead, imposed, uplift in LOADS
        ],
    }


@each_system
@pytest.mark.parametrize("openings", [BETWEEN_PIERS, STACKED_AND_CORNERED])
def test_drawing_the_wall_from_its_other_end_changes_nothing(system, openings):
    forward = utilisations(system, gabled(openings))
    assert {"point_bearing", "point_fixing", "bending_with_overturning"} <= forward.keys()
    assert utilisations(system, gabled(openings, reverse=True)) == pytest.approx(forward)


@each_system
@pytest.mark.parametrize("in_means", [False, True])
@pytest.mark.parametrize("uplift", [0, 5, 18])
def test_listed_loads_that_are_even_change_nothing(system, in_means, uplift):
    per_metre = {
        "dead": ("dead_load_above", 14),
        "roof_imposed": ("roof_imposed_load", 1),
        "imposed_above": ("imposed_load_above", 2),
        "floor_dead": ("floor_dead_load", 2),
        "floor_imposed": ("floor_imposed_load", 3),
        "uplift": ("wind_uplift", uplift),
        "downforce": ("wind_downforce", 1),
    }
    level = {"height": "2.7 m", "openings": openings_of(BETWEEN_PIERS)}
    if system == CAVITY and in_means:
        level["other_leaf_load"] = "5 kN/m"
    means = {name: f"{load} kN/m" for name, load in per_metre.values()}
    listed = [
        {"from": f"{start} m", "to": f"{end} m"}
        | {key: f"{load * (end - start)} kN" for key, (_, load) in per_metre.items()}
        for start, end in [(0, 0.5), (0.5, 2), (2, 7.25), (7.25, 9)]
    ]
    rest = means | {"head_loads_in_means": True} if in_means else {"dead_load_above": "0 kN/m"}
    even = utilisations(system, level | means)
    assert utilisations(system, level | rest | {"head_loads": listed}) == pytest.approx(even)


def test_the_leaves_together_carry_what_the_wall_does():
    inputs = gabled(BETWEEN_PIERS) | {
        "head_loads_in_means": True,
        "dead_load_above": "9 kN/m",
        "roof_imposed_load": "2 kN/m",
        "wind_uplift": "6 kN/m",
        "other_leaf_load": "3 kN/m",
    }
    names = ["greatest_pier_load", "least_pier_load", "least_head_moment"]
    values = checked(CAVITY, inputs, find=[*names, *(f"leaf_{name}" for name in names)]).values
    for name in names:
        leaves = values[f"leaf_{name}"]
        together = np.sum(leaves.value, axis=list(leaves.lists).index("leaves"))
        assert together == pytest.approx(np.array(values[name].value)), name


@pytest.mark.parametrize(("on_head", "from_above"), [(0, 0), (6, 0), (6, 8), (40, 8)])
def test_the_worst_joint_of_the_bags_is_found(on_head, from_above):
    """Against the corner stresses of every joint from the top course down, under 0.9G + W."""
    height, width, weight, pressure, shear, safety = 2.4, 0.5, 10, 0.5, 6, 2
    inputs = {
        "height": f"{height} m",
        "dead_load_above": f"{on_head} kN/m",
        "wind_moment_above": f"{from_above} kN*m",
        "earthquake_shear": "0 kN",
    }
    depth = np.linspace(0.125, height, 2000)
    across = pressure * depth * (height - depth) / 2 / (width**2 / 6)
    along = (shear * depth + from_above) / (width * LENGTH**2 / 6)
    pressing = (0.9 * on_head + weight * depth) / width
    assert utilisations(BAGS, inputs)["bending_with_overturning"] == pytest.approx(
        safety * ((across + along) / pressing).max(), rel=1e-5
    )


def test_a_wall_may_have_many_openings_and_many_loads():
    inputs = {
        "length": "40 m",
        "height": "2.7 m",
        "dead_load_above": "0 kN/m",
        "openings": [
            {"at": f"{1 + 2 * n} m", "width": "0.8 m", "head": "2.7 m"} for n in range(19)
        ],
        "head_loads": [
            {"from": f"{n / 2} m", "to": f"{(n + 1) / 2} m", "dead": "4 kN", "floor_dead": "1 kN"}
            for n in range(80)
        ],
    }
    assert utilisations(CAVITY, inputs)["lintel_bending"] == pytest.approx(1.35 * 10 / 8 / 30)
