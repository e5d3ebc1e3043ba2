"""Random buildings balance their loads, and how they are drawn is of no account."""

from random import Random

import numpy as np
import pytest
import shapely

from geometry.buildings import GIVEN_TO_WALLS, alone, by_name, weight_of, with_walls
from geometry.random_buildings import random_building, spoiled
from wallcalc._authoring import redrawing
from wallcalc._authoring.redrawing import length_of

SEEDS = [*range(7), 14, 45, 59, 71]


def anywhere(drawing, draw):
    by = draw.uniform(-99, 99), draw.uniform(-99, 99)
    return redrawing.moved(redrawing.turned(drawing, draw.uniform(0, 360)), by)


def in_every_other_way(drawing, draw):
    drawing = redrawing.reversed_throughout(redrawing.mirrored(anywhere(drawing, draw)))
    return redrawing.reordered(drawing, draw)


def area_of(surfaces):
    return sum(shapely.Polygon(each["outline"]).area for each in surfaces)


def of_each_kind(result, value):
    kinds, values = (result.values[name].si for name in ("load_kind", value))
    return {kind: values[kinds == kind].sum() for kind in set(kinds)}


@pytest.fixture(scope="module", params=SEEDS)
def building(request):
    drawing = random_building(request.param)
    result = alone(drawing, "load_kind", "load_area", "permanent_force")
    assert not result.faults
    return drawing, result, Random(request.param)


def test_all_that_is_drawn_reaches_the_ground(building):
    drawing, result, _ = building
    areas, values = of_each_kind(result, "load_area"), result.values
    roof = areas["roof"] + areas.get("open_roof", 0)
    if "roofs" in drawing:
        assert roof == pytest.approx(area_of(drawing["roofs"]))
    weight = (
        0.4 * (roof + areas.get("eaves", 0))
        + 0.3 * areas.get("gable", 0)
        + 0.8 * area_of(drawing.get("floors", ()))
        + sum(weight_of(each) + 6 * ("point_loads" in each) for each in drawing["walls"])
        + sum(0.3 * length_of(each) for each in drawing.get("beams", ()) if "weight" in each)
    )
    assert values["load_at_ground"].si[0] == pytest.approx(1000 * weight)
    assert values["load_at_ground"].si == pytest.approx(values["applied_load"].si)


def test_the_walls_and_the_lines_carry_each_storeys_shear(building):
    values = building[1].values
    assert values["shear_in_walls"].si == pytest.approx(values["shear_in_storey"].si)
    assert values["shear_in_lines"].si == pytest.approx(values["shear_in_storey"].si)


def test_no_load_depends_on_how_it_is_drawn(building):
    drawing, result, draw = building
    redrawn = alone(in_every_other_way(drawing, draw))
    for name in GIVEN_TO_WALLS:
        assert by_name(redrawn, name) == pytest.approx(by_name(result, name), 1e-5, 1e-5), name


def test_rounding_to_a_millimetre_changes_little(building):
    drawing, result, draw = building
    rounded = alone(redrawing.with_points(anywhere(drawing, draw), lambda p: (*np.round(p, 3),)))
    for name in GIVEN_TO_WALLS:
        exact = by_name(result, name)
        slightly = 0.01 * max(exact.values()) + 0.002
        assert by_name(rounded, name) == pytest.approx(exact, abs=slightly), name


@pytest.mark.parametrize("seed", [*range(20), 242])
def test_a_slip_gives_a_result_that_balances_or_a_reason(seed):
    result = alone(spoiled(random_building(seed), Random(seed)))
    if result.faults:
        assert not any("report this plan" in str(fault) for fault in result.faults)
    else:
        assert result.values["load_at_ground"].si == pytest.approx(result.values["applied_load"].si)


def utilisations(results):
    return {
        (wall, name): check.utilisation
        for wall, result in results.items()
        for name, check in result.checks.items()
        if check.status in ("pass", "fail")
    }


@pytest.fixture(scope="module", params=[0, 2, 5])
def house(request):
    drawing = random_building(request.param)
    results = with_walls(drawing)
    assert not [fault for each in results.values() for fault in each.faults]
    return drawing, results, Random(request.param)


def test_no_check_of_a_wall_depends_on_how_it_is_drawn(house):
    drawing, results, draw = house
    redrawn = with_walls(in_every_other_way(drawing, draw))
    assert utilisations(redrawn) == pytest.approx(utilisations(results), rel=1e-4, abs=1e-6)


@pytest.mark.parametrize(("name", "at"), [("O5", 3.0), ("O5", 6.5), ("O2", 12.0), ("S2W4", 0.2)])
def test_splitting_a_wall_changes_neither_the_rooms_nor_the_leverage_of_the_eaves(name, at):
    """This building has skew walls, and its roofs have sharp corners."""
    whole, found = random_building(6), ("enclosed_area", "eaves_ratio")
    before, after = alone(whole, *found), alone(redrawing.split(whole, name, at), *found)
    assert not after.faults
    for each in found:
        assert after.values[each].si == pytest.approx(before.values[each].si, rel=1e-3)


# With these ties and dowels most walls are near failing, where with the usual ones they overturn.
NEAR_FAILING = {
    "dowels_full_height": True,
    "hold_down_capacity": "200 kN/m",
    "foot_dowel_capacity": "12 kN/m",
    "compressive_strength": "3.9 MPa",
    "lintel_bearing_length": "400 mm",
    "floor_offset": "45 mm",
}


@pytest.mark.parametrize("seed", [0, 10, 14, 18])
def test_splitting_a_wall_never_turns_a_fail_into_a_pass(seed):
    """From 0.8 up, the worst part is within 0.5 % of the whole wall, or over 2."""
    whole = redrawn = random_building(seed)
    draw, parts = Random(seed), {}
    for each in whole["walls"]:
        name, places = each["name"], redrawing.places_to_split(each, least_part=0.2)
        parts[name] = [name]
        if places and draw.random() < 0.5:
            redrawn = redrawing.split(redrawn, name, draw.choice(places))
            parts[name] = redrawing.names_of_parts(name)
    before, after = (with_walls(each, **NEAR_FAILING) for each in (whole, redrawn))
    judged = [name for name in parts if before[name].utilisation >= 0.8]
    assert any(len(parts[name]) == 2 and before[name].utilisation < 2 for name in judged)
    for name in judged:
        least = 0.995 * min(before[name].utilisation, 2)
        assert not all(after[part].utilisation < least for part in parts[name]), name
