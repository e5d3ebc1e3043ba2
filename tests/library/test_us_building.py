"""The United States building, against the IRC's table and a calculation in plain Python."""

import csv
import math
from pathlib import Path

import numpy as np
import pytest

import wallcalc
from library.allowable_stress import changed, example, north_wall
from support import write

PSF = 47.88025898  # Pa
POUND = 4.4482216153  # N
FOOT = 0.3048  # m

with Path(__file__).with_name("irc_2024_wall_pressures.csv").open(encoding="utf-8") as file:
    IRC_TABLE = [[float(cell) for cell in row] for row in list(csv.reader(file))[1:]]


def values_of(names, inputs, overrides=None):
    wall = {"system": "us_building", "checks": [], "find": names, "inputs": inputs}
    values = wallcalc.check(wall | {"overrides": overrides or {}}).values
    return {name: np.ravel(values[name].si) for name in names}


def test_the_irc_table_is_whole():
    assert len({tuple(row[:3]) for row in IRC_TABLE}) * 2 == 208


@pytest.mark.parametrize("edition", ["asce7_16", "asce7_22"])
@pytest.mark.parametrize("speed", sorted({row[0] for row in IRC_TABLE}))
def test_wall_pressures_are_those_of_the_irc_within_a_tenth_of_a_psf(edition, speed):
    _, zones, areas, inward, outward = zip(*(r for r in IRC_TABLE if r[0] == speed), strict=True)
    inputs = {
        "asce_edition": edition,
        "wind_speed": f"{speed} mph",
        "exposure": "B",
        "topographic_factor": 1,
        "enclosure": "enclosed",
        "roof_height": "30 ft",
        "roof_pitch": "25 deg",
        "wall_storey": [1] * len(zones),
    }
    overrides = {"wall_zone": list(zones), "effective_wind_area": [f"{a} ft^2" for a in areas]}
    found = values_of(["inward_wall_pressure", "outward_wall_pressure"], inputs, overrides)
    assert 0.6 * found["inward_wall_pressure"] / PSF == pytest.approx(inward, abs=0.1)
    assert 0.6 * found["outward_wall_pressure"] / PSF == pytest.approx(outward, abs=0.1)


# IRC Table R301.2.1(2): pressure over that at 30 ft in Exposure B, by the roof's height in feet.
HEIGHT_FACTORS = {
    15: (0.82, 1.21, 1.47),
    25: (0.94, 1.35, 1.61),
    40: (1.09, 1.49, 1.74),
    60: (1.22, 1.62, 1.87),
}


@pytest.mark.parametrize(("height", "factors"), HEIGHT_FACTORS.items())
def test_the_wind_grows_with_height_and_exposure_as_in_the_irc_of_2021(height, factors):
    inputs = {"asce_edition": "asce7_16", "roof_height": f"{height} ft"}
    inputs["exposure"] = np.array(["B", "C", "D"])
    found = values_of(["exposure_coefficient"], inputs)["exposure_coefficient"]
    assert found / 0.70 == pytest.approx(factors, abs=0.011)


# A box of two 9 ft storeys with a 1 ft floor between, 36 ft by 24 ft, under a hip roof with no
# eaves. The long walls carry the roof and floor. All that follows is in pounds and feet.
SIDES = ("South", "North", "West", "East")
ALONG_X = np.array([True, True, False, False])
LENGTH = np.array([36.0, 36.0, 24.0, 24.0])
MIDDLE_X = np.array([18.0, 18.0, 0.0, 36.0])
MIDDLE_Y = np.array([0.0, 24.0, 12.0, 12.0])
WIDTH_CARRIED = np.array([12.0, 12.0, 0.0, 0.0])
WEIGHT = np.array([14_000.0, 18_000.0, 12_000.0, 9_000.0])
RIGIDITY = np.array([0.5, 0.9, 0.6, 0.3])
RISE = 6.0

SITE = {
    "asce_edition": "asce7_16",
    "wind_speed": "120 mph",
    "exposure": "C",
    "topographic_factor": 1,
    "enclosure": "enclosed",
    "roof_racking_coefficient": 0.8,
    "roof_uplift_coefficient": 1.0,
    "roof_down_coefficient": 0.2,
    "short_period_acceleration": 0.6,
    "one_second_acceleration": 0.3,
    "mapped_one_second_acceleration": 0.2,
    "seismic_importance_factor": 1.25,
    "response_modification_factor": 2,
    "redundancy_factor": 1.3,
    "accidental_eccentricity": 0.05,
    "orthogonal_share": 0.3,
    "plan_length": "36 ft",
    "plan_width": "24 ft",
    "roof_height": "22 ft",
    "roof_pitch": "26.5 deg",
    "roof_shape": "hip",
    "eaves_overhang": "0 ft",
    "roof_dead_pressure": "15 psf",
    "roof_live_pressure": "20 psf",
    "roof_snow_pressure": "40 psf",
    "roof_seismic_surcharge": "8 psf",
    "floor_depth": "1 ft",
    "floor_dead_pressure": "12 psf",
    "floor_imposed_pressure": "40 psf",
    "floor_earthquake_factor": 0.25,
    "wall_height": "9 ft",
    "wall_thickness": "1.5 ft",
    "wall_material": 5,
}
VELOCITY_PRESSURE = 0.00256 * 2.01 * (22 / 900) ** (2 / 9.5) * 0.85 * 120**2


def box(diaphragm):
    walls = [
        {
            "name": f"{side} {storey}",
            "storey": storey,
            "direction": "x" if ALONG_X[i] else "y",
            "x": f"{0 if ALONG_X[i] else MIDDLE_X[i]} ft",
            "y": f"{MIDDLE_Y[i] if ALONG_X[i] else 0} ft",
            "length": f"{LENGTH[i]} ft",
            "wall_weight_total": f"{WEIGHT[i]} lbf",
            "shear_rigidity": f"{RIGIDITY[i]} ft",
            "floor_width" if storey == 1 else "roof_width": f"{WIDTH_CARRIED[i]} ft",
        }
        for storey in (1, 2)
        for i, side in enumerate(SIDES)
    ]
    return {**SITE, "diaphragm": diaphragm, "walls": walls}


def storey_wind(height_of_wall):
    """The shear along x, and along y. The leeward coefficients are -0.4 and -0.5."""
    gust = 0.85 * VELOCITY_PRESSURE
    along_x = gust * (1.2 * 25.5 * height_of_wall + 0.8 * 24 * RISE / 2)
    along_y = gust * (1.3 * 37.5 * height_of_wall + 0.8 * 36 * RISE)
    return along_x, along_y


def earthquake():
    """The acceleration and the weights, wall by wall, of the floor and then of the roof."""
    floor = WEIGHT + (12 + 0.25 * 40) * WIDTH_CARRIED * LENGTH
    roof = WEIGHT / 2 + (15 + 8) * WIDTH_CARRIED * LENGTH
    shear = 1.3 * 0.6 / (2 / 1.25) * (floor.sum() + roof.sum())
    per_foot = shear / (9 * floor.sum() + 19 * roof.sum())
    return (9 * per_foot, floor), (19 * per_foot, roof)


def rigid_drifts(force_x, force_y, x, y):
    """How far each wall moves under a force through (x, y), by the floor's stiffness matrix."""
    movement = np.array([ALONG_X, ~ALONG_X, np.where(ALONG_X, -MIDDLE_Y, MIDDLE_X)], dtype=float)
    stiffness = (movement * RIGIDITY) @ movement.T
    shift = np.linalg.solve(stiffness, [force_x, force_y, force_y * x - force_x * y])
    return shift @ movement


def rigid_shares(force_x, force_y, x, y):
    return abs(RIGIDITY * rigid_drifts(force_x, force_y, x, y))


def twist_ratio(forces):
    """The worse edge's drift over the mean of both edges', with the mass moved by 5 %."""
    x = forces @ MIDDLE_X / forces.sum()
    y = forces @ MIDDLE_Y / forces.sum()
    edges = [rigid_drifts(1, 0, x, y + side * 0.05 * 24)[ALONG_X] for side in (-1, 1)]
    edges += [rigid_drifts(0, 1, x + side * 0.05 * 36, y)[~ALONG_X] for side in (-1, 1)]
    return max(drifts.max() / drifts.mean() for drifts in edges)


def by_stiffness_alone(force_x, force_y):
    along_x = force_x * RIGIDITY / RIGIDITY[ALONG_X].sum()
    along_y = force_y * RIGIDITY / RIGIDITY[~ALONG_X].sum()
    return np.where(ALONG_X, along_x, along_y)


def rigid_wind(along_x, along_y):
    cases = [rigid_shares(along_x, 0, 18, 12), rigid_shares(0, along_y, 18, 12)]
    return np.max([*cases, by_stiffness_alone(along_x, along_y)], axis=0)


def rigid_earthquake(forces, eccentricity):
    shear = forces.sum()
    x = forces @ MIDDLE_X / shear
    y = forces @ MIDDLE_Y / shear
    from_x = [rigid_shares(shear, 0, x, y + side * eccentricity * 24) for side in (-1, 1)]
    from_y = [rigid_shares(0, shear, x + side * eccentricity * 36, y) for side in (-1, 1)]
    worst_x = np.max([*from_x, by_stiffness_alone(shear, 0)], axis=0)
    worst_y = np.max([*from_y, by_stiffness_alone(0, shear)], axis=0)
    return np.maximum(worst_x + 0.3 * worst_y, 0.3 * worst_x + worst_y)


def test_forces_along_the_walls_under_rigid_diaphragms():
    (floor_acceleration, floor), (roof_acceleration, roof) = earthquake()
    upper_wind = rigid_wind(*storey_wind(4.5))
    lower_wind = rigid_wind(*storey_wind(14.5))
    upper_forces = roof_acceleration * roof
    lower_forces = upper_forces + floor_acceleration * floor
    twist = max(twist_ratio(upper_forces), twist_ratio(lower_forces))
    assert twist > 1.2
    eccentricity = 0.05 * (twist / 1.2) ** 2
    upper_share = rigid_earthquake(upper_forces, eccentricity)
    lower_share = rigid_earthquake(lower_forces, eccentricity)
    upper = upper_share + roof_acceleration * WEIGHT / 2
    lower = lower_share + floor_acceleration * WEIGHT / 2

    names = ["wind_shear", "earthquake_shear", "wind_moment_above", "earthquake_moment_above"]
    found = values_of(names, box("rigid"))
    assert found["wind_shear"] / POUND == pytest.approx([*lower_wind, *upper_wind])
    assert found["earthquake_shear"] / POUND == pytest.approx([*lower, *upper])
    assert found["wind_moment_above"][:4] / POUND / FOOT == pytest.approx(10 * upper_wind)
    assert found["earthquake_moment_above"][:4] / POUND / FOOT == pytest.approx(10 * upper_share)


QUIET = {"short_period_acceleration": 0.3, "one_second_acceleration": 0.12}


@pytest.mark.parametrize(
    ("east_rigidity", "site", "eccentricity", "words"),
    [
        ("0.6 ft", {"accidental_eccentricity": 0}, 0, None),
        ("0.3 ft", {"accidental_eccentricity": 0.1}, 0.1, "torsionally irregular"),
        ("0.3 ft", QUIET | {"accidental_eccentricity": 0}, 0, None),
        ("0.05 ft", QUIET | {"accidental_eccentricity": 0}, 0.05, "not waived"),
        ("0.05 ft", {"accidental_eccentricity": 0.2}, 0.2, "is extreme"),
    ],
    ids=["regular", "amplified already", "category B", "extreme in B", "extreme in D"],
)
def test_torsion_is_amplified_only_where_the_standard_asks(
    east_rigidity, site, eccentricity, words
):
    inputs = box("rigid") | site
    for wall in inputs["walls"][3::4]:
        wall["shear_rigidity"] = east_rigidity
    name = "design_accidental_eccentricity"
    result = wallcalc.check({"system": "us_building", "find": [name], "inputs": inputs})
    assert result.values[name].si == pytest.approx(eccentricity)
    of_torsion = " ".join(text for text in result.cautions if "torsion" in text)
    assert words in of_torsion if words else not of_torsion


def test_each_side_takes_half_the_wind_under_flexible_diaphragms():
    expected = np.repeat([*storey_wind(14.5), *storey_wind(4.5)], 2) / 2
    found = values_of(["wind_shear"], box("flexible"))
    assert found["wind_shear"] / POUND == pytest.approx(expected)


def test_forces_on_the_faces_of_the_walls():
    corner_suction = 1.4 - 0.6 * math.log(27 / 10) / math.log(500 / 10)
    names = ["face_wind_pressure", "face_acceleration", "anchorage_acceleration"]
    found = values_of(names, box("flexible"))
    assert found["face_wind_pressure"] / PSF == pytest.approx(
        [VELOCITY_PRESSURE * (corner_suction + 0.18)] * 8
    )
    assert found["face_acceleration"] == pytest.approx([0.4 * 0.6 * 1.25])
    assert found["anchorage_acceleration"] == pytest.approx(np.tile(0.3 * (1 + LENGTH / 100), 2))


def test_loads_down_the_lower_walls():
    """Whatever they state, the end walls take the hip's triangles, of a mean width of 6 ft."""
    roof = np.array([12.0, 12.0, 6.0, 6.0])
    expected = {
        "dead_load_above": 15 * roof + WEIGHT / LENGTH,
        "roof_imposed_load": 40 * roof,
        "floor_dead_load": 12 * WIDTH_CARRIED,
        "floor_imposed_load": 40 * WIDTH_CARRIED,
        "wind_uplift": VELOCITY_PRESSURE * (0.85 * 1.0 + 0.18) * roof,
        "wind_downforce": VELOCITY_PRESSURE * (0.85 * 0.2 + 0.18) * roof,
    }
    found = values_of(list(expected), box("rigid"))
    for name, load in expected.items():
        assert found[name][:4] * FOOT / POUND == pytest.approx(load), name


POST = """
    system: post
    default_find: [design_load]
    uses: [asce7 2.4]
    rules:
      design_load:
        symbol: N
        unit: ""
        cite: mechanics
        formula: 1000*k_G + 400*k_Q + 200*k_R + 30*k_W + 8*k_E
"""


def test_the_allowable_stress_combinations_with_the_vertical_earthquake():
    dead, live, roof, wind, quake, vertical = 1000, 400, 200, 30, 8, 0.2 * 0.5 * 1000
    write("pack/rules/post.yaml", POST)
    inputs = {"vertical_acceleration": 0.2 * 0.5}
    wall = {"system": "post", "packs": ["pack"], "checks": [], "find": ["design_load"]}
    wall["inputs"] = inputs
    assert wallcalc.check(wall).values["design_load"].si == pytest.approx(
        [
            dead,
            dead + live,
            dead + roof,
            dead + 0.75 * (live + roof),
            dead + 0.6 * wind,
            dead + 0.75 * (live + roof + 0.6 * wind),
            0.6 * dead + 0.6 * wind,
            dead + 0.7 * (quake + vertical),
            dead + 0.75 * (live + roof + 0.7 * (quake + vertical)),
            0.6 * dead + 0.7 * (quake - vertical),
        ]
    )


PANEL = """
    system: panel
    default_find: [design_wind_speed, storey_count, building_height, short_period_acceleration]
    inputs:
      length: {unit: ft}
      height: {unit: ft}
      overall_thickness: {unit: ft}
      wall_weight_total: {unit: lbf}
      shear_rigidity: {unit: ft}
      material_number: {unit: ""}
      design_wind_speed: {unit: mph}
      storey_count: {unit: ""}
      building_height: {unit: ft}
      short_period_acceleration: {unit: ""}
"""


def test_a_wall_is_given_what_its_code_limits_need():
    write("pack/rules/panel.yaml", PANEL)
    site = {name: value for name, value in SITE.items() if not name.startswith("wall_")}
    walls = [
        {"name": wall.pop("name"), "system": "panel", "inputs": wall}
        for wall in box("rigid")["walls"]
    ]
    project = {
        "packs": ["pack"],
        "building": {"system": "us_building", "inputs": site},
        "inputs": {"height": "9 ft", "overall_thickness": "1.5 ft", "material_number": 5},
        "walls": walls,
    }
    first = wallcalc.check_project(project, strict=False)[0]
    names = ["design_wind_speed", "storey_count", "building_height", "short_period_acceleration"]
    assert [first.values[name].value for name in names] == pytest.approx([120, 2, 25, 0.6])


def earth_house(**site):
    """The plan of the straw bale house, in rammed earth 12 in thick, with a loft on one wall."""
    project = example("straw_house.yaml")
    project["inputs"] = {
        "height": "8 ft",
        "thickness": "12 in",
        "unit_weight": "120 pcf",
        "compressive_strength": "400 psi",
        "flexural_strength": "50 psi",
        "shear_strength": "30 psi",
        "hold_down_capacity": "400 plf",
        "foot_dowel_capacity": "700 plf",
        "dowels_full_height": True,
        "floor_offset": "0 in",
    }
    for wall in project["walls"]:
        wall["system"] = "rammed_earth"
    loft = {"floor_dead_pressure": "10 psf", "floor_imposed_pressure": "30 psf"}
    return changed(
        project, loft | {"floor_earthquake_factor": 0} | site, north={"floor_width": "4 ft"}
    )


def test_rammed_earth_takes_the_vertical_earthquake_and_the_whole_live_load():
    north, _, west, _ = results = wallcalc.check_project(earth_house())
    assert {wall.status for wall in results} == {"pass"}
    vertical = 0.2 * 0.3
    assert north.values["dead_factor"].si[-2:] == pytest.approx([1.2 + vertical, 0.9 - vertical])
    assert north.values["imposed_factor"].si[-2:] == pytest.approx([1, 0])
    # A strip 1 ft wide, under 0.4 S_DS of its weight, with the upper half pressing on its middle.
    moment = 0.4 * 0.3 * 120 * 8**2 / 8
    capacity = (0.6 * 50 * 144 + (0.9 - vertical) * 120 * 4) / 6
    assert west.checks["seismic_bending"].utilisation == pytest.approx(moment / capacity)
    assert "1170" not in str(west.cautions)


def test_the_uplift_of_a_hip_does_not_open_the_joint_at_the_head():
    project = earth_house()
    del project["inputs"]["foot_dowel_capacity"], project["inputs"]["dowels_full_height"]
    east = wallcalc.check_project(project)[3]
    assert east.checks["head_sliding"].status == "pass"


def test_earth_is_refused_where_plain_masonry_is_unless_the_engineer_says_why():
    project = earth_house(short_period_acceleration=0.35)
    with pytest.raises(wallcalc.UndecidedError, match="may not brace"):
        wallcalc.check_project(project)
    project["building"]["overrides"] = {"bracing_allowed": {"value": True, "reason": "Approved."}}
    assert north_wall(project).status == "pass"
