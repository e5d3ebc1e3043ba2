"""A building of solid, cavity and earthbag walls, against sums done apart from the engine.

The sums are in newtons and metres. They start from the loads that the building gives each wall.
"""

import math
from functools import cache
from types import SimpleNamespace

import pytest
import yaml

import wallcalc
from support import cli, write
from wallcalc._library.library import load_library

STUDIO = """
building:
  system: au_building
  inputs:
    city: Hobart
    soil_class: Ae
    importance_level: 2
    structural_ductility_factor: 1.8
    wind_region: A4
    terrain_category: TC3
    hill_height: 0 m
    plan_length: 6 m
    plan_width: 4.8 m
    roof_height: 2.6 m
    roof_pitch: 10 deg
    roof_shape: hip
    eaves_overhang: 0 m
    roof_dead_pressure: 6 kPa
    roof_bears_as_floor: no
    diaphragm: rigid
inputs:
  height: 2.4 m
  thickness: 300 mm
  unit_weight: 19 kN/m^3
  compressive_strength: 3 MPa
  flexural_strength: 0.38 MPa
  shear_strength: 0.15 MPa
  foot_dowel_capacity: 20 kN/m
  dowels_full_height: yes
  modulus: 500 MPa
walls:
  - name: Cavity
    system: cavity_rammed_earth
    inputs:
      direction: x
      x: 0 m
      y: 4.8 m
      length: 6 m
      roof_width: 2.4 m
      openings: [{name: D1, at: 2.4 m, width: 0.9 m, head: 2.1 m}]
      outer_thickness: 150 mm
      inner_thickness: 200 mm
      cavity_width: 50 mm
      bearing_leaf: inner
      heads_joined: yes
      tie_capacity: 2 kPa
      other_leaf_hold_down_capacity: 12 kN/m
      leaf_dowel_capacity: 15 kN/m
  - name: Bags
    system: earthbag
    inputs:
      direction: x
      x: 0 m
      y: 0 m
      length: 6 m
      roof_width: 2.4 m
      openings: [{name: D2, at: 2.4 m, width: 0.9 m, head: 2.1 m}]
      lintel_bearing_length: 300 mm
      modulus: 4 MPa
      bag_length: 600 mm
      bag_height: 125 mm
      contact_width: 500 mm
      bag_weight: 750 N
      wired: yes
      rendered: yes
      render_weight: 1 kPa
      fabric_strength: 12 N/mm
      earth_pressure_coefficient: 0.33
      bending_stiffness: 100 kN*m^2
      foot_friction_coefficient: 0.5
      pinned_courses: 3
      pin_count: 24
      pin_diameter: 16 mm
      pin_lever: 50 mm
      steel_yield_strength: 500 MPa
      safety_factor: 2
  - {name: West, system: rammed_earth, inputs: {direction: y, x: 0 m, y: 0 m, length: 4.8 m}}
  - {name: East, system: rammed_earth, inputs: {direction: y, x: 6 m, y: 0 m, length: 4.8 m}}
"""
HEIGHT, DOOR, OVER_DOOR = 2.4, 0.9, 0.3
PIERS = (2.4, 2.7)
# The factors on permanent load, the roof's imposed load, wind and earthquake.
COMBINATIONS = [
    (1.35, 0, 0, 0),
    (1.2, 1.5, 0, 0),
    (1.2, 0, 1, 0),
    (0.9, 0, 1, 0),
    (1, 0, 0, 1),
    (0.9, 0, 0, 1),
]


def studio(name=None, carried_by=None, **changes):
    """The project, with one wall's inputs changed. None takes an input away."""
    project = yaml.safe_load(STUDIO)
    for wall in project["walls"]:
        if wall["name"] == name:
            inputs = wall["inputs"] | changes
            wall["inputs"] = {key: value for key, value in inputs.items() if value is not None}
            if carried_by:
                wall["carried_by"] = carried_by
    return project


def checked(project):
    return {wall.name: wall for wall in wallcalc.check_project(project, strict=False)}


@cache
def as_designed():
    return checked(studio())


def rigidity(length):
    return 1 / (4 * (HEIGHT / length) ** 3 + 3 * HEIGHT / length)


def cases(wall):
    """The factored loads on each pier of a wall, under each combination."""
    load = {name: value.si for name, value in wall.values.items()}
    for dead, imposed, wind, quake in COMBINATIONS:
        weight = dead * load["dead_load_above"]
        pressing = imposed * load["roof_imposed_load"] + wind * load["wind_downforce"]
        shear = wind * load["wind_shear"] + quake * load["earthquake_shear"]
        for length in PIERS:
            width = length + DOOR / 2
            yield SimpleNamespace(
                length=length,
                width=width,
                dead=dead,
                walling=length * HEIGHT + DOOR * OVER_DOOR / 2,
                greatest=(weight + pressing) * width,
                least=(weight - wind * load["wind_uplift"]) * width,
                pressure=wind * load["face_wind_pressure"],
                acceleration=quake * load["face_acceleration"],
                shear=shear * rigidity(length) / sum(map(rigidity, PIERS)),
            )


def lintel_reaction(case, on_pier, face_weight):
    return (on_pier / case.width + case.dead * face_weight * OVER_DOOR) * DOOR / 2


def leaf_ratios(case, thickness, bears):
    greatest, least = (case.greatest, case.least) if bears else (0, 0)
    ties = 0 if bears else 12e3 * case.length
    face_weight = 19e3 * thickness
    weight = case.dead * face_weight * case.walling
    # Table 6.1 gives 0.82 at a slenderness of 12, and 0.69 at 16.
    squash = {0.2: 0.82, 0.15: 0.69}[thickness] * 0.6 * 3e6 * thickness
    bending = (0.6 * 0.38e6 + case.dead * 19e3 * HEIGHT / 2) * case.length * thickness**2 / 6
    pressure = case.pressure * thickness**3 / (0.15**3 + 0.2**3)
    shaken = case.length + DOOR * (1 - (2.1 / HEIGHT) ** 2) ** 2 / 2
    shear = case.shear * thickness / 0.35
    bond = 0.6 * 0.15e6 * case.length * thickness
    holding = least + weight + ties
    tipping = shear * HEIGHT + lintel_reaction(case, least, face_weight) * case.length / 2
    return {
        "wind_bending": pressure * case.width * HEIGHT**2 / 8 / bending,
        "seismic_bending": case.acceleration * face_weight * shaken * HEIGHT**2 / 8 / bending,
        "compression": (greatest + weight) / (squash * case.length),
        "head_sliding": shear / max(bond + 0.3 * least, 15e3 * case.length),
        "overturning": tipping / (holding * (case.length - holding / squash) / 2),
        "cavity_ties": (case.pressure + case.acceleration * 19e3 * 0.15) / 2e3,
    }


def bag_ratios(case):
    """Demand over Croft's failure load, before the safety factor."""
    bed, bags, friction, cohesion = 0.5, 10e3, 0.63, 5.5e3 * 0.216
    on_top, own = case.least / case.length, bags * case.length * HEIGHT
    pressure = (case.pressure + case.acceleration * 11e3) * case.width / case.length
    depths = [millimetres / 1000 for millimetres in range(125, 2400)]
    opening = max(x * (HEIGHT - x) / 2 / ((on_top + bags * x) * bed / 6) for x in depths)
    flat = cohesion * case.length + friction * (case.least + 3 * 0.125 * bags * case.length)
    moment = case.shear * HEIGHT
    arm = case.length / 2 - 0.3 / 2
    crushing = moment + lintel_reaction(case, case.greatest, 11e3) * arm
    stress = (case.greatest + case.dead * 11e3 * case.walling + 6 * crushing / case.length) / (
        bed * case.length
    )
    # The lintel's weight is part of the resistance, so the safety factor of 2 is not put on it.
    tipping = moment + lintel_reaction(case, case.least, 11e3) * arm / 2
    resultant = math.hypot(case.shear, pressure * case.length * HEIGHT / 2)
    pin = 500e6 * math.pi * 0.016**3 / 32 / 0.05
    return {
        "face_sliding": pressure * HEIGHT / 2 / (cohesion + friction * (on_top + bags * 0.125)),
        "face_bending": pressure * opening,
        "in_plane_shear": case.shear / (flat / (1 + friction * 2 * 0.125 / 0.6)),
        "overturning": tipping / ((case.least + own) * case.length / 6),
        "bag_compression": stress / (2 * 12e3 / (0.33 * 0.125)),
        "foot_sliding": resultant / (0.5 * (case.least + case.dead * own)),
        "roof_pins": resultant / (math.floor(24 * case.length / 6) * pin),
    }


def assert_the_worst_agree(wall, ratios, factor=1):
    worst = {name: factor * max(each[name] for each in ratios) for name in ratios[0]}
    found = {name: wall.checks[name].utilisation for name in worst}
    assert found == pytest.approx(worst, rel=1e-5)


def test_the_three_kinds_of_wall_pass_together():
    """The bags must be wider than those of the sums, to take face load and overturning together."""
    assert as_designed()["Bags"].checks["bending_with_overturning"].status == "fail"
    walls = checked(studio("Bags", contact_width="550 mm"))
    assert [wall.status for wall in walls.values()] == ["pass"] * 4


def test_the_earthquake_shakes_both_leaves_and_the_render():
    face = 6 * HEIGHT - DOOR * 2.1
    walls = face * 19e3 * 0.35 + face * 11e3 + 2 * 4.8 * HEIGHT * 19e3 * 0.3
    base_shear = as_designed()["Bags"].building.values["base_shear"].si
    assert base_shear == pytest.approx(0.08 * 2.35 / 1.8 * (6e3 * 6 * 4.8 + walls / 2))


def test_walls_of_different_materials_share_shear_by_their_moduli():
    shares = as_designed()["Bags"].building.values["sway_along_x"].si[0]
    assert shares[1] == pytest.approx(4 * 0.5 / (4 * 0.5 + 500 * 0.35))


def test_the_cavity_wall_agrees_with_a_separate_calculation():
    wall = as_designed()["Cavity"]
    leaves = [(0.15, False), (0.2, True)]
    ratios = [leaf_ratios(case, *leaf) for case in cases(wall) for leaf in leaves]
    assert_the_worst_agree(wall, ratios)


def test_the_earthbag_wall_agrees_with_a_separate_calculation():
    wall = as_designed()["Bags"]
    assert_the_worst_agree(wall, [bag_ratios(case) for case in cases(wall)], factor=2)


def test_a_cavity_wall_has_every_check_of_a_solid_one():
    library = load_library()
    solid = library.system("rammed_earth_with_openings").default_checks
    assert set(solid) <= set(library.system("cavity_rammed_earth_with_openings").default_checks)


def test_the_roof_does_not_steady_the_leaf_that_it_does_not_stand_on():
    check = checked(studio("Cavity", other_leaf_hold_down_capacity=None))["Cavity"].checks
    assert check["overturning"].status == "fail"
    assert check["overturning"].at["leaves"] == "Outer"


def test_bags_that_are_too_narrow_fail():
    wall = checked(studio("Bags", contact_width="300 mm", bag_weight="450 N"))["Bags"]
    assert wall.checks["face_bending"].status == "fail"


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("Cavity", {"bearing_leaf": None}, "bearing_leaf"),
        ("Cavity", {"heads_joined": False}, "veneer"),
        ("Bags", {"safety_factor": None}, "safety_factor"),
        ("Bags", {"modulus": None}, "does not fit the wall's material"),
        ("Bags", {"head": "free"}, "takes no shear"),
        ("Bags", {"head": "free", "bracing": False}, "held sideways"),
    ],
)
def test_a_wall_beyond_its_rules_cannot_be_decided(name, changes, words):
    with pytest.raises(wallcalc.UndecidedError, match=words):
        wallcalc.check_project(studio(name, **changes))


def two_storeys(**over_the_cavity):
    """The studio with another on top. The changes are to the upper cavity wall."""
    project = studio()
    project["building"]["inputs"] |= {
        "roof_height": "5.2 m",
        "floor_depth": "200 mm",
        "floor_dead_pressure": "0.5 kPa",
        "floor_use": "dwelling",
    }
    project["inputs"] |= {"openings_line_up": True, "floor_centred": True}
    lower = project["walls"]
    upper = [
        wall | {"name": f"Over {wall['name']}", "inputs": wall["inputs"] | {"storey": 2}}
        for wall in lower
    ]
    upper[0]["inputs"] |= over_the_cavity
    for wall in lower[:2]:
        wall["inputs"]["floor_width"] = wall["inputs"].pop("roof_width")
    project["walls"] = lower + upper
    return project


def test_the_other_leaf_carries_the_leaf_that_stands_on_it():
    found = checked(two_storeys())["Cavity"].values["other_leaf_load"].si
    assert found == pytest.approx(19e3 * 0.15 * (6 * HEIGHT - DOOR * 2.1) / 6)


@pytest.mark.parametrize(
    ("changes", "words"),
    [({}, "load_centred"), ({"load_centred": True}, "Give other_leaf_load")],
)
def test_leaves_that_do_not_stand_on_their_like_cannot_be_decided(changes, words):
    with pytest.raises(wallcalc.UndecidedError, match=words):
        wallcalc.check_project(two_storeys(bearing_leaf="outer", **changes))


def test_bags_cannot_hold_a_light_roof_down():
    project = studio()
    project["building"]["inputs"]["roof_dead_pressure"] = "0.2 kPa"
    with pytest.raises(wallcalc.UndecidedError, match=r"(?s)hold_down_capacity.*carried_by"):
        wallcalc.check_project(project)


def test_posts_that_carry_the_uplift_are_printed_and_leave_no_weight_on_the_bags():
    project = studio("Bags", carried_by={"wind_uplift": "Steel posts"}, floor_centred=True)
    project["building"]["inputs"]["roof_bears_as_floor"] = True
    write("studio.yaml", yaml.safe_dump(project))
    assert "Steel posts" in cli("check", "studio.yaml").out
    wall = checked(project)["Bags"]
    assert wall.checks["face_bending"].status == "fail"
    under_the_top_course = 5.5e3 * 0.216 + 0.63 * 10e3 * 0.125
    assert wall.checks["face_sliding"].capacity == pytest.approx(under_the_top_course / 2)
