"""Shares add up, ties stand only in piers, and a carried load stays where it still acts."""

import numpy as np
import pytest
import yaml

import wallcalc
from support import cli, without_parts, write

SYSTEMS = ["rammed_earth", "cavity_rammed_earth", "earthbag", "rapidwall", "straw_bale", "adobe"]
HOUSES = ["house", "straw_house"]


def example(name):
    return yaml.safe_load(without_parts(f"{name}.yaml").read_text(encoding="utf-8"))


def checked(project):
    return {wall.name: wall for wall in wallcalc.check_project(project, strict=False)}


def lone_wall(system, inputs=None, **overrides):
    wall = example(f"{system}_with_openings") | {"overrides": overrides}
    wall["inputs"] |= inputs or {}
    return wallcalc.check_project(wall, strict=False)[0]


def with_building_overrides(name, **overrides):
    project = example(name)
    project["building"]["inputs"]["diaphragm"] = "rigid"
    project["building"]["overrides"] = overrides
    return project


def si(result, name):
    return np.asarray(result.values[name].si)


@pytest.mark.parametrize("system", [each for each in SYSTEMS if "cavity" not in each])
def test_the_piers_take_the_whole_shear_whatever_the_walls_stiffness(system):
    assert si(lone_wall(system, shear_rigidity="900 mm"), "pier_share").sum() == pytest.approx(1)


def test_the_leaves_take_the_whole_shear_whatever_the_thickness_of_earth():
    leaves = {"outer_thickness": "150 mm", "inner_thickness": "250 mm"}
    wall = lone_wall(SYSTEMS[1], leaves, earth_thickness="800 mm")
    assert si(wall, "racking_share") == pytest.approx([150 / 400, 250 / 400])
    assert si(wall, "leaf_pier_share").sum() == pytest.approx(2)


def test_an_override_of_a_leafs_stiffness_that_could_change_nothing_gives_no_verdict():
    wall = lone_wall(SYSTEMS[1], leaf_shear_rigidity="900 mm")
    assert wall.status == "undecided"
    assert "set leaf_pier_share instead" in wall.faults[0].message


@pytest.mark.parametrize(
    ("system", "overrides"),
    [
        *((each, {"pier_share": 0.1}) for each in SYSTEMS if "cavity" not in each),
        ("cavity_rammed_earth", {"leaf_pier_share": 0.1}),
        ("cavity_rammed_earth", {"racking_share": 0.3}),
        ("cavity_rammed_earth", {"wind_share": 0.3}),
        ("cavity_rammed_earth", {"bearing_share": 0}),
        ("rammed_earth", {"pier_shear": "1 kN"}),
        ("rammed_earth", {"tributary_width": "1 m"}),
        ("rammed_earth", {"wall_moment": "500 kN*m"}),
    ],
)
def test_parts_that_fall_short_of_their_whole_cannot_be_decided(system, overrides):
    wall = lone_wall(system, **overrides)
    assert wall.status == "undecided"
    assert "do not add up" in str(wall.faults)


def test_the_engineers_own_shares_are_taken_if_they_add_up():
    wall = lone_wall("rammed_earth", pier_share=[0.1, 0.2, 0.7])
    assert wall.status != "undecided"
    assert si(wall, "pier_shear").max() == pytest.approx(0.7 * 30e3)


@pytest.mark.parametrize("house", HOUSES)
def test_the_walls_take_a_storeys_shear_and_torque_whatever_its_stiffness(house):
    project = with_building_overrides(house, twist_stiffness="9000 m^3")
    building = checked(project)["North"].building
    torque = si(building, "twist_share") * si(building, "twist_arm")
    assert torque.sum(axis=1)[:2] == pytest.approx([1, 1]), "As cantilevers, and coupled."
    assert si(building, "shear_in_walls") == pytest.approx(si(building, "shear_in_storey"))


@pytest.mark.parametrize(
    ("house", "overrides"),
    [
        ("house", {"sway_share": 0.1}),
        ("straw_house", {"sway_share": 0.1}),
        ("house", {"stiffness_along_x": "90 m"}),
        ("house", {"stiffness_along_x": "90 m", "stiffness_along_y": "90 m"}),
        ("house", {"earthquake_share": "1 kN"}),
        ("house", {"shear_in_storey": "900 kN", "rigid_force": "1 kN"}),
        ("two_storey_house", {"wind_moment_above": "0 kN*m"}),
    ],
)
def test_walls_that_take_less_than_their_storey_cannot_be_decided(house, overrides):
    with pytest.raises(wallcalc.UndecidedError, match="do not add up"):
        wallcalc.check_project(with_building_overrides(house, **overrides))


def test_a_column_overrides_a_buildings_value_for_each_wall():
    project = with_building_overrides("straw_house", relative_stiffness=["1 m", "3 m"] * 2)
    building = checked(project)["North"].building
    as_cantilevers = si(building, "sway_along_x")[0] + si(building, "sway_along_y")[0]
    assert as_cantilevers == pytest.approx([0.25, 0.75, 0.25, 0.75])
    project["building"]["overrides"]["relative_stiffness"].pop()
    with pytest.raises(wallcalc.InputError, match="3 values for 4 items"):
        wallcalc.check_project(project)


def test_a_gap_in_a_column_of_overrides_keeps_the_rule():
    project = with_building_overrides("straw_house", relative_stiffness=["1 m", None] * 2)
    walls = list(checked(project).values())
    own = [wall.values["shear_rigidity"].si for wall in walls]
    assert si(walls[0].building, "relative_stiffness") == pytest.approx([1, own[1], 1, own[3]])
    assert "Override" in cli("check", write("house.yaml", project), "--out", "house.html").out


@pytest.mark.parametrize(
    ("system", "ties", "check", "wind_factor"),
    [
        ("rammed_earth", "hold_down_capacity", "hold_down", 1),
        ("cavity_rammed_earth", "hold_down_capacity", "hold_down", 1),
        ("earthbag", "hold_down_capacity", "uplift", 1),
        ("straw_bale", "allowable_uplift", "uplift", 0.6),
        ("adobe", "allowable_uplift", "uplift", 0.6),
    ],
)
def test_ties_stand_only_in_the_pier_between_two_doors(system, ties, check, wind_factor):
    doors = [{"at": at, "width": "3 m", "head": "2 m"} for at in ("3 m", "7 m")]
    unloaded = dict.fromkeys(["wind_shear", "earthquake_shear"], "0 kN")
    inputs = {"length": "13 m", "openings": doors, "dead_load_above": "0 kN/m", **unloaded}
    wall = lone_wall(system, inputs | {"wind_uplift": "8 kN/m", ties: "16 kN/m"})
    # The pier is 1 m long, and holds down 4 m of roof.
    assert wall.checks[check].utilisation == pytest.approx(wind_factor * 8 * 4 / 16)


def north_walls(house, loads, **inputs):
    """As it is, and with the loads carried."""
    project = example(house)
    north = next(wall for wall in project["walls"] if wall["name"].startswith("North"))
    north["inputs"] |= inputs
    before = checked(project)[north["name"]]
    north["carried_by"] = dict.fromkeys(loads, "Steel posts")
    return before, checked(project)[north["name"]], project


@pytest.mark.parametrize(("house", "wind_factor"), [("house", 1), ("straw_house", 0.6)])
def test_wind_posts_still_load_the_head_and_the_bond_beam(house, wind_factor):
    before, wall, _ = north_walls(house, ["face_wind_pressure"])
    reaction = wind_factor * si(before, "face_wind_pressure") * si(before, "height") / 2
    assert wall.checks["head_fixing_across"].demand == pytest.approx(reaction)
    assert wall.checks["bond_beam"].demand == pytest.approx(
        reaction * si(wall, "bond_beam_span") ** 2 / 8
    )
    assert si(wall, "face_wind_pressure") == 0


LATERAL = ["face_wind_pressure", "face_acceleration", "anchorage_acceleration"]
LATERAL += ["wind_shear", "earthquake_shear", "wind_moment_above", "earthquake_moment_above"]


@pytest.mark.parametrize("house", [*HOUSES, "flats"])
def test_a_frame_relieves_neither_the_head_fixings_nor_the_footing(house):
    footing = {"footing_width": "3 m", "footing_weight": "60 kN/m", "bearing_capacity": "500 kPa"}
    before, wall, _ = north_walls(house, [*LATERAL, "wind_uplift", "wind_downforce"], **footing)
    kept = [
        name for name in wall.checks if name.startswith(("head_fixing", "bond_beam", "footing"))
    ]
    for name in kept:
        demand = before.checks[name].demand
        assert wall.checks[name].demand == pytest.approx(demand, nan_ok=True), name
    assert wall.checks["footing_bearing"].demand > 0
    assert si(wall, "pier_shear").max() == 0


def test_a_carried_load_that_is_overridden_as_zero_leaves_the_head_too():
    *_, project = north_walls("house", ["wind_shear", "earthquake_shear"])
    project["walls"][0]["overrides"] = {"wind_shear": "0 kN", "earthquake_shear": "0 kN"}
    assert checked(project)["North"].checks["head_fixing_along"].demand == 0


def test_a_roof_on_a_frame_still_weighs_on_its_own_fixings():
    before, wall, _ = north_walls("house", ["wind_uplift", "dead_load_above"])
    # Between the hips the wall has 4 m of roof, and 0.63 m of eaves, in a wind of 1.006 kPa.
    net = 0.6 * 40.95**2 * (0.8 * 4 + 1.3 * 0.63) - 0.9 * 400 * 4.63
    assert before.checks["head_fixing_uplift"].demand == pytest.approx(net)
    assert wall.checks["head_fixing_uplift"].demand == pytest.approx(net)


def test_the_notice_names_the_checks_and_the_report_verifies():
    *_, project = north_walls("house", ["face_wind_pressure", "wind_shear"])
    said = " ".join(cli("check", write("house.yaml", project), "--out", "house.html").out.split())
    assert "left out of: Vertical bending under wind;" in said
    assert "still acts in: Head fixing, across the wall; Sideways bending of the bond beam" in said
    assert cli("verify", "house.html").status == 0


def with_loft_on_a_spine(house, line, **site):
    """The spine runs along x, `line` metres from the south wall."""
    project = example(house)
    north, south, *_ = project["walls"]
    outline = [south["inputs"]["start"], south["inputs"]["end"]]
    outline += [north["inputs"]["end"], north["inputs"]["start"]]
    loft = {"span_direction": "y", "dead_pressure": "1 kPa", "outline": outline}
    project["building"]["inputs"] |= site | {"floors": [loft]}
    spine = {end: [south["inputs"][end][0], f"{line} m"] for end in ("start", "end")}
    project["walls"][4:] = [south | {"name": "Spine", "inputs": spine}]
    return checked(project)["Spine"]


@pytest.mark.parametrize(("line", "far"), [(4, 2), (3, 1.5), (6, 1)])
def test_the_floors_on_the_two_sides_of_a_spine_wall_offset_each_other(line, far):
    spine = with_loft_on_a_spine("house", line)
    greatest, least = (1.2 * 1 + 1.5 * 1.5) * (4 - far), 0.9 * far
    eccentricity = 0.3 / 3 * (greatest - least) / (greatest + least)
    assert spine.status != "undecided"
    assert spine.checks["eccentricity_limit"].demand == pytest.approx(eccentricity)


def test_a_spine_wall_in_the_united_states():
    depth = 22 * 0.3048
    floor = {"floor_imposed_pressure": "40 psf", "floor_earthquake_factor": 0}
    spine = with_loft_on_a_spine("straw_house", depth / 3, inner_wall_pressure="8 psf", **floor)
    assert spine.status != "undecided", str(spine.building.faults)
    assert si(spine, "far_floor_share") == pytest.approx(1 / 3)


@pytest.mark.parametrize(
    ("system", "name", "value"),
    [
        ("rammed_earth", "footing_width", "450 m"),
        ("rammed_earth", "footing_weight", "6000 kN/m"),
        ("rammed_earth", "bearing_capacity", "150 MPa"),
        ("rammed_earth", "bond_beam_span", "4 mm"),
        ("rapidwall", "head_fixing_across_capacity", "3 kN/mm"),
        ("earthbag", "lintel_moment_capacity", "12000 kN*m"),
        ("straw_bale", "allowable_uplift", "200 kip/ft"),
        ("adobe", "allowable_hold_down", "1500 kip"),
        ("adobe", "bolt_spacing", "12 mm"),
    ],
)
def test_a_value_in_the_wrong_unit_is_refused(system, name, value):
    wall = example(f"{system}_with_openings")
    wall["inputs"] |= {name: value}
    wall["find"] = [name]
    run = cli("check", write("wall.yaml", wall))
    assert run.status == 2
    assert f"{name}: {value} is out of range" in run.err
