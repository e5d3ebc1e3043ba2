"""Random houses: their walls balance each storey, and how they are written is of no account."""

import copy
import random

import numpy as np
import pytest

import wallcalc

SEEDS = range(4)
ACROSS = {"x": "y", "y": "x"}
SITES = [("Perth", "A1"), ("Newcastle", "A2"), ("Brisbane", "B1"), ("Darwin", "C")]
LENGTHS = ("x", "y", "length", "height", "thickness", "roof_width", "floor_width")


def random_openings(draw, length):
    """At most one in each bay of 3 m or more."""
    bays = int(length // 3)
    return [
        {
            "name": f"O{bay}",
            "at": bay * length / bays + draw.uniform(0.4, 1),
            "width": draw.uniform(0.6, 1.6),
            "sill": draw.choice([0, 0.9]),
            "head": draw.uniform(1.9, 2.3),
        }
        for bay in range(bays)
        if draw.random() < 0.6
    ]


def random_walls(draw, plan, span, storey):
    """Four outer walls, two of which carry the span. The lowest storey may have inner ones."""
    walls = []
    for way, across in ACROSS.items():
        for line in (0, plan[across]):
            width = plan[across] / 2 if across == span else 0
            walls.append({"direction": way, way: 0, across: line, "length": plan[way]})
            walls[-1]["carries"] = width
        for third in draw.sample([1, 2], draw.randint(0, 2) if storey == 1 else 0):
            start = draw.uniform(0, plan[way] / 2)
            line = plan[across] * (third / 3 + draw.uniform(-0.1, 0.1))
            length = draw.uniform(1.5, plan[way] - start)
            walls.append({"direction": way, way: start, across: line, "length": length})
    return walls


def random_house(seed):
    """Its lengths are bare numbers of metres. An odd seed gives two storeys."""
    draw, storeys = random.Random(seed), 1 + seed % 2
    plan = {way: draw.uniform(6, 16) for way in ACROSS}
    walls, top = {}, 0
    openings_by_place = {}
    for storey in range(1, storeys + 1):
        height = draw.uniform(2.4, 3)
        top += height + 0.2
        for wall in random_walls(draw, plan, draw.choice("xy"), storey):
            wall["roof_width" if storey == storeys else "floor_width"] = wall.pop("carries", 0)
            wall["thickness"] = draw.uniform(0.35, 0.5) if storey == 1 else draw.uniform(0.25, 0.35)
            # An upper wall repeats the openings below it, so that its piers stand on piers.
            place = wall["direction"], wall["x"], wall["y"]
            openings = openings_by_place.setdefault(place, random_openings(draw, wall["length"]))
            wall.update(storey=storey, height=height, openings=copy.deepcopy(openings))
            walls[f"Wall {len(walls) + 1}"] = wall
    city, region = draw.choice(SITES)
    site = {
        "city": city,
        "soil_class": draw.choice(["Ae", "Be", "Ce"]),
        "wind_region": region,
        "terrain_category": draw.choice(["TC2", "TC3"]),
        "plan_length": f"{plan['x']} m",
        "plan_width": f"{plan['y']} m",
        "roof_height": f"{top + 1} m",
        "roof_pitch": f"{draw.uniform(5, 35)} deg",
        "roof_shape": draw.choice(["hip", "gable"]),
        "ridge_direction": draw.choice("xy"),
        "eaves_overhang": f"{draw.uniform(0.1, 0.9)} m",
        "roof_dead_pressure": f"{draw.uniform(0.3, 1)} kPa",
        "floor_depth": "200 mm",
    }
    floor_weight = f"{draw.uniform(0.5, 2)} kPa"
    if any(wall.get("floor_width") for wall in walls.values()):
        site["floor_dead_pressure"] = floor_weight
    if site["roof_shape"] == "gable":
        site["gable_weight"] = "0.4 kPa"
    return site, plan, walls


def in_metres(record, keys):
    return {key: f"{value:.12f} m" if key in keys else value for key, value in record.items()}


def checked(site, walls):
    shared = {
        "unit_weight": "19 kN/m^3",
        "compressive_strength": "3 MPa",
        "flexural_strength": "0.38 MPa",
        "shear_strength": "0.2 MPa",
        "hold_down_capacity": "40 kN/m",
        "foot_dowel_capacity": "40 kN/m",
        "openings_line_up": True,
    }
    written = []
    for name, wall in walls.items():
        inputs = in_metres(wall, LENGTHS)
        inputs["openings"] = [
            in_metres(opening, ("at", "width", "sill", "head")) for opening in wall["openings"]
        ]
        written.append(
            {"name": name, "system": "rammed_earth", "inputs": inputs, "find": ["wall_moment"]}
        )
    building = {"system": "au_building", "inputs": site}
    return wallcalc.check_project({"building": building, "inputs": shared, "walls": written})


def utilisations(results):
    return {
        (wall.name, name): check.utilisation
        for wall in results
        for name, check in wall.checks.items()
        if check.status in ("pass", "fail")
    }


def column(walls, key):
    return np.array([wall[key] for wall in walls.values()])


def middles(walls, way):
    return column(walls, way) + (column(walls, "direction") == way) * column(walls, "length") / 2


@pytest.fixture(scope="module", params=SEEDS)
def house(request):
    site, plan, walls = random_house(request.param)
    return site, plan, walls, checked(site, walls)


@pytest.mark.parametrize("way", ACROSS)
@pytest.mark.parametrize("load", ["wind", "earthquake"])
def test_under_rigid_floors_the_walls_balance_each_storey_in_force_and_moment(house, load, way):
    _, plan, walls, results = house
    values, across = results[0].building.values, ACROSS[way]
    storeys, is_parallel = column(walls, "storey"), column(walls, "direction") == way
    along, sideways = (values[f"signed_{load}_{each}"].si for each in ("along", "across"))
    for storey in set(storeys):
        here = storeys == storey
        if load == "wind":
            force = values[f"storey_wind_shear_{way}"].si[here][0]
            moment = force * plan[across] / 2
        else:
            forces = values["storey_forces"].si * (storeys >= storey)
            force, moment = forces.sum(), forces @ middles(walls, across)
        parallel, square = along * (here & is_parallel), sideways * (here & ~is_parallel)
        assert parallel.sum() == pytest.approx(force)
        assert square.sum() == pytest.approx(0, abs=1e-6 * force)
        assert parallel @ column(walls, across) - square @ column(walls, way) == pytest.approx(
            moment
        )


@pytest.mark.parametrize("way", ACROSS)
def test_under_flexible_floors_the_lowest_walls_take_the_whole_shear(house, way):
    _, _, walls, results = house
    values = results[0].building.values
    lowest = (column(walls, "storey") == 1) & (column(walls, "direction") == way)
    wind = values[f"storey_wind_shear_{way}"].si.max()
    assert values["flexible_wind_shear"].si @ lowest == pytest.approx(wind)
    assert values["flexible_earthquake_shear"].si @ lowest == pytest.approx(values["base_shear"].si)


@pytest.mark.parametrize("way", ACROSS)
def test_the_lowest_walls_take_at_least_the_overturning_of_the_earthquake(house, way):
    _, _, walls, results = house
    values = results[0].building.values
    taken = sum(
        result.values["wall_moment"].si[-1]  # The last combination is 0.9G + E.
        for result, wall in zip(results, walls.values(), strict=True)
        if wall["storey"] == 1 and wall["direction"] == way
    )
    assert taken >= values["storey_forces"].si @ values["head_level"].si


def test_the_piers_balance_their_wall(house):
    for wall in house[-1]:
        is_more_open_above = wall.values["solidity_above"].si < wall.values["solidity"].si
        for force in ("shear", "moment"):
            of_piers, whole = wall.values[f"pier_{force}"], wall.values[f"wall_{force}"].si
            total = of_piers.si.sum(axis=list(of_piers.lists).index("piers"))
            if force == "moment" and is_more_open_above:
                # Each pier allows for the stiffest one above, so together they take more.
                assert (total >= whole * (1 - 1e-9)).all()
            else:
                assert total == pytest.approx(whole)


def test_the_order_of_walls_and_of_openings_is_of_no_account(house):
    site, _, walls, results = house
    shuffled = dict(random.Random(0).sample(list(copy.deepcopy(walls).items()), len(walls)))
    for wall in shuffled.values():
        wall["openings"].reverse()
    assert utilisations(checked(site, shuffled)) == pytest.approx(utilisations(results))


@pytest.mark.parametrize("way", ACROSS)
def test_a_mirrored_house_is_as_strong(house, way):
    site, plan, walls, results = house
    mirrored = copy.deepcopy(walls)
    for wall in mirrored.values():
        if wall["direction"] == way:
            wall[way] = plan[way] - wall[way] - wall["length"]
            for opening in wall["openings"]:
                opening["at"] = wall["length"] - opening["at"] - opening["width"]
        else:
            wall[way] = plan[way] - wall[way]
    assert utilisations(checked(site, mirrored)) == pytest.approx(utilisations(results))
