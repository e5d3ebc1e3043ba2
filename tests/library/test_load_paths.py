"""Loads that a building must find from its plan, against values worked by hand in kN and m."""

import math

import pytest

import wallcalc
from library import hand_statics as hand

HEIGHT, WALLING = 2.7, 19 * 0.3
SHAKING = 0.09 * 3.68
DYNAMIC = 0.6 * (45 * 0.91) ** 2 / 1000
SITE = {
    "city": "Perth",
    "soil_class": "Ce",
    "wind_region": "A1",
    "terrain_category": "TC2",
    "hill_height": "0 m",
    "roof_shape": "hip",
    "roof_pitch": "20 deg",
    "eaves_overhang": "0 m",
    "roof_dead_pressure": "0.4 kPa",
}
EARTH = {
    "thickness": "300 mm",
    "height": "2.7 m",
    "unit_weight": "19 kN/m^3",
    "compressive_strength": "3 MPa",
    "flexural_strength": "0.38 MPa",
    "shear_strength": "0.15 MPa",
    "hold_down_capacity": "10 kN/m",
    "foot_dowel_capacity": "25 kN/m",
    "dowels_full_height": True,
    "floor_offset": "40 mm",
}


def points(*pairs):
    return [[f"{x} m", f"{y} m"] for x, y in pairs]


def wall(start, end, **inputs):
    return dict(zip(("start", "end"), points(start, end), strict=True)) | inputs


def opening(at, width, sill=0):
    return {"at": f"{at} m", "width": f"{width} m", "sill": f"{sill} m", "head": "2.1 m"}


def box(length, width, prefix="", *, stated="roof_width", **inputs):
    """Its long walls state their widths of roof or floor, unless `stated` is None."""
    carried = {stated: f"{width / 2} m"} if stated else {}
    return {
        f"{prefix}South": wall((0, 0), (length, 0), **carried, **inputs),
        f"{prefix}North": wall((0, width), (length, width), **carried, **inputs),
        f"{prefix}West": wall((0, 0), (0, width), **inputs),
        f"{prefix}East": wall((length, 0), (length, width), **inputs),
    }


def checked(walls, **site):
    project = {
        "building": {"system": "au_building", "inputs": SITE | site},
        "inputs": EARTH,
        "walls": [{"name": n, "system": "rammed_earth", "inputs": i} for n, i in walls.items()],
    }
    return {each.name: each for each in wallcalc.check_project(project, strict=False)}


def kilo(result, name):
    return result.values[name].si / 1000


def refusal(results):
    assert {each.status for each in results.values()} == {"undecided"}
    return str(results["South"].building.faults)


def test_a_bond_beam_spans_across_the_joint_of_two_walls_in_line():
    halves = {
        "North": wall((0, 8), (6, 8), roof_width="4 m", bond_beam_capacity="16 kN*m"),
        "North 2": wall((6, 8), (12, 8), roof_width="4 m"),
    }
    check = checked(box(12, 8) | halves)["North"].checks["bond_beam"]
    assert check.demand / 1000 == pytest.approx(DYNAMIC * HEIGHT / 2 * 12**2 / 8)
    assert check.status == "fail"


def test_a_bond_beam_cantilevers_to_a_corner_that_nothing_braces():
    walls = box(12, 8) | {"Cross": wall((8, 0), (8, 8)), "Spine": wall((4, 0), (4, 8))}
    walls["East"]["bracing"] = False
    demand = checked(walls)["North"].checks["bond_beam"].demand / 1000
    assert demand == pytest.approx(DYNAMIC * HEIGHT / 2 * 4**2 / 2)


@pytest.mark.parametrize(
    ("name", "top"), [("West", "height_at_end"), ("South", "peak_height"), ("West", "peak_height")]
)
def test_a_wall_that_rises_far_above_the_roof_is_refused(name, top):
    walls = box(12, 8, stated=None)
    walls[name][top] = "5.3 m"
    result = checked(walls, roof_shape="gable", gable_weight="0.3 kPa")[name]
    assert result.status == "undecided"
    assert "rises above the roof" in str([result.faults, result.building.faults])


def test_a_gable_that_follows_the_roof_has_a_verdict():
    walls = box(12, 8, stated=None)
    walls["West"]["peak_height"] = f"{HEIGHT + 4 * math.tan(math.radians(20))} m"
    result = checked(walls, roof_shape="gable", gable_weight="0.3 kPa")["West"]
    assert result.status in ("pass", "fail")


@pytest.mark.parametrize("stated", ["roof_width", None])
def test_the_end_of_a_hip_bears_on_its_wall(stated):
    west = checked(box(12, 8, stated=stated))["West"]
    assert west.values["tributary_roof_area"].si == pytest.approx(8 * 4 / 2)
    # The half metre beside the apex has 3.75 m of roof.
    net = (0.8 * DYNAMIC - 0.9 * 0.4) * 3.75
    assert west.checks["head_fixing_uplift"].demand / 1000 == pytest.approx(net)


# Between lines 6 m apart lie 6 m of both long walls' upper halves, and of the roof.
BAY = 6 * (WALLING * HEIGHT + 0.4 * 6)
CROSS_WALL = 6 * HEIGHT * WALLING


def three_bays(**first_cross_wall):
    cross = {"First": wall((6, 0), (6, 6), **first_cross_wall), "Second": wall((12, 0), (12, 6))}
    return box(18, 6) | cross


def test_a_tank_shakes_the_wall_that_it_stands_on():
    walls = checked(three_bays(added_dead_load="20 kN/m"), diaphragm="flexible")
    expected = SHAKING * (BAY + CROSS_WALL)
    assert kilo(walls["First"], "earthquake_shear") == pytest.approx(expected + SHAKING * 20 * 6)
    assert kilo(walls["Second"], "earthquake_shear") == pytest.approx(expected)


def test_a_loft_shakes_the_walls_of_its_own_bay():
    walls = three_bays(floor_width="3 m")
    walls["West"]["floor_width"] = "3 m"
    found = checked(walls, diaphragm="flexible", floor_dead_pressure="1 kPa")
    end, loft = SHAKING * (BAY / 2 + CROSS_WALL), SHAKING * 36 * (1 + 0.3 * 1.5)
    assert kilo(found["West"], "earthquake_shear") == pytest.approx(end + loft / 2)
    assert kilo(found["East"], "earthquake_shear") == pytest.approx(end)


def test_partitions_shake_the_walls_of_their_own_bay():
    partitions = {f"Partition {y}": wall((0, y), (6, y)) for y in (2, 4)}
    found = checked(three_bays() | partitions, diaphragm="flexible")
    end = SHAKING * (BAY / 2 + CROSS_WALL)
    assert kilo(found["West"], "earthquake_shear") == pytest.approx(end + SHAKING * CROSS_WALL / 2)
    assert kilo(found["East"], "earthquake_shear") == pytest.approx(end)


@pytest.mark.parametrize(
    ("cross_wall", "openings", "span"),
    [
        (wall((5, 0), (5, 8)), [], 7),
        (wall((5, 0), (5, 0.16), bracing=False), [], 12),
        (wall((5, 0.45), (5, 8)), [], 12),
        (wall((5, 0), (5, 8)), [opening(4.5, 1)], 12),
    ],
    ids=["a true support", "a buried nib", "stops short", "in a doorway"],
)
def test_only_a_cross_wall_that_holds_a_wall_shortens_its_span(cross_wall, openings, span):
    walls = box(12, 8) | {"Cross": cross_wall}
    walls["South"]["openings"] = openings
    assert checked(walls)["South"].values["plan_support_spacing"].si == pytest.approx(span)


FLOOR = {"floor_depth": "250 mm", "floor_dead_pressure": "0.8 kPa"}


def two_storeys():
    return box(12, 7, stated="floor_width") | box(12, 7, "Upper ", storey=2)


def test_an_upper_wall_that_does_not_brace_passes_down_its_own_overturning():
    nib = wall((3, 2), (3, 2.9), bracing=False)
    found = checked(two_storeys() | {"Nib": nib, "Upper nib": nib | {"storey": 2}}, **FLOOR)
    storey = (38 + 0.9) * HEIGHT * WALLING
    floor, roof = storey + 84 * (0.8 + 0.3 * 1.5), storey / 2 + 84 * 0.4
    at_roof = SHAKING * (floor + roof) * 5.65 / (floor * 2.7 + roof * 5.65)
    expected = at_roof * 0.9 * HEIGHT * WALLING * (HEIGHT + 0.25)
    assert kilo(found["Nib"], "earthquake_moment_above") == pytest.approx(expected)


def test_a_lower_roof_does_not_stand_in_for_the_floor_of_an_upper_room():
    corners = [(5, 3), (8, 3), (8, 6), (5, 6), (5, 3)]
    walls = box(13, 9)
    for number in range(4):
        side = wall(*corners[number : number + 2])
        roof = {"roof_width": "1.5 m"} if number % 2 == 0 else {}
        walls |= {f"Core {number}": side, f"Tower {number}": side | roof | {"storey": 2}}
    assert "floor" in refusal(checked(walls, **FLOOR))


def test_height_above_the_walls_takes_wind_as_a_wall_does():
    found = checked(box(8, 8), roof_pitch="5 deg", roof_height="3.8 m", diaphragm="flexible")
    # The roof's eaves lie half its rise under its mean height. Its low slopes take no wind.
    exposed = 3.8 - 2 * math.tan(math.radians(5)) - HEIGHT / 2
    expected = 0.9 * DYNAMIC * (0.7 + 0.5) * 8.3 * exposed / 2
    assert kilo(found["West"], "wind_shear") == pytest.approx(expected)


def test_a_dwarf_wall_cannot_carry_the_roof():
    walls = box(12, 8)
    walls["South"]["roof_width"] = walls["North"]["roof_width"] = "1 m"
    low = {"height": "0.9 m", "head": "free", "bracing": False, "roof_width": "6 m"}
    assert "does not reach the roof" in refusal(
        checked(walls | {"Low": wall((0, 4), (12, 4), **low)})
    )


def test_a_wall_with_windows_takes_the_share_of_its_textbook_stiffness():
    walls = box(12, 8)
    windows = [hand.Opening(at, 1.2, 0.9, 2.1) for at in (1.2, 4, 6.8, 9.6)]
    walls["North"]["openings"] = [opening(*each[:3]) for each in windows]
    north = checked(walls, diaphragm="rigid")["North"]
    pierced, solid, end = (
        hand.by_the_textbook(*each)
        for each in [(12, HEIGHT, windows), (12, HEIGHT, []), (8, HEIGHT, [])]
    )
    assert pierced > 2.5 * hand.as_cantilevers(12, HEIGHT, windows)
    centre = 8 * pierced / (pierced + solid)
    twist = (
        pierced * (8 - centre) / (pierced * (8 - centre) ** 2 + solid * centre**2 + 2 * end * 36)
    )
    holes = 4 * 1.2 * 1.2 * WALLING / 2
    weight = 40 * HEIGHT * WALLING / 2 + 96 * 0.4 - holes
    arm = 4 - holes * 4 / weight - centre
    share = pierced / (pierced + solid) + twist * (arm + 0.8) + 0.3 * twist * 1.2
    own = 12 * HEIGHT * WALLING / 2 - holes
    assert kilo(north, "earthquake_shear") == pytest.approx(SHAKING * (share * weight + own))


def test_two_lengths_of_wall_that_are_flush_outside_are_one_line_of_bracing():
    lengths = {
        "South": wall((0, 0.05), (3, 0.05), roof_width="4 m", thickness="400 mm"),
        "South 2": wall((3, 0), (12, 0), roof_width="4 m"),
    }
    found = checked(box(12, 8) | lengths, diaphragm="flexible")
    short, long = (kilo(found[name], "wind_shear") for name in lengths)
    # The short one has its greatest share if the two are joined, and the long one if they are not.
    apart = 0.3 * hand.cantilever(9, HEIGHT), 0.4 * hand.cantilever(3, HEIGHT)
    line = kilo(found["North"], "wind_shear")
    assert (short, long) == pytest.approx(
        (line * 1.2 / 3.9, line * apart[0] / sum(apart)), rel=0.01
    )
    assert {each.status for each in found.values()} == {"pass"}


def test_an_upper_wall_that_is_flush_with_one_face_loads_the_wall_below_off_centre():
    walls = two_storeys() | {"Upper West": wall((0.05, 0), (0.05, 7), storey=2, thickness="200 mm")}
    assert checked(walls, **FLOOR)["West"].checks["eccentricity_limit"].demand == pytest.approx(
        0.05
    )


def test_the_whole_rise_of_a_skillion_takes_wind_as_a_wall_does():
    walls = box(12, 7)
    walls["North"]["height"] = "3.3 m"
    pitch = f"{math.degrees(math.atan(0.6 / 7))} deg"
    site = {"roof_shape": "skillion", "roof_pitch": pitch, "gable_weight": "0.3 kPa"}
    found = checked(walls, **site, diaphragm="flexible")
    assert "undecided" not in {each.status for each in found.values()}
    expected = 0.9 * DYNAMIC * (0.7 + 0.5) * (12.3 * HEIGHT / 2 + 12 * 0.6) / 2
    assert kilo(found["West"], "wind_shear") == pytest.approx(expected)
    assert kilo(found["South"], "wind_uplift") == pytest.approx(1.1 * DYNAMIC * 3.5)


def test_each_wall_of_an_l_takes_the_roof_that_spans_to_it():
    corners = [(0, 0), (18, 0), (18, 6), (8, 6), (8, 13), (0, 13), (0, 0)]
    names = ["South", "East", "Yard north", "Yard east", "North", "West"]
    walls = {name: wall(*corners[n : n + 2]) for n, name in enumerate(names)}
    roofs = [
        {"name": "Living", "span_direction": "y", "outline": points(*corners[:3], (0, 6))},
        {"name": "Beds", "span_direction": "x", "outline": points((0, 6), *corners[3:6])},
    ]
    girder = {"name": "Girder"} | wall((0, 6), (8, 6))
    site = {"roof_shape": "gable", "gable_weight": "0.3 kPa", "roofs": roofs, "beams": [girder]}
    found = checked(walls | {"Hearth": wall((11, 0), (11, 4))}, **site)
    areas = {name: each.values["tributary_roof_area"].si for name, each in found.items()}
    # The girder carries 8 m by 3 m, and gives half to each end.
    expected = {"South": 18 * 3, "West": 7 * 4 + 12, "East": 0, "North": 0, "Hearth": 0}
    assert {name: areas[name] for name in expected} == pytest.approx(expected)
    assert areas["Yard north"] + areas["Yard east"] == pytest.approx(10 * 3 + 7 * 4 + 12)
    assert "rectangle that encloses it" in str(found["South"].building.cautions)


def winged_house(angle, side):
    """A hipped house with a low wing and a cross gable, mirrored by `side` and then turned."""
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))

    def placed(*pairs):
        return [(x * cos - side * y * sin, x * sin + side * y * cos) for x, y in pairs]

    def roof(shape, pitch, span, x0, y0, x1, y1):
        outline = points(*placed((x0, y0), (x1, y0), (x1, y1), (x0, y1)))
        angles = {"pitch": f"{pitch} deg", "span_direction": f"{angle + side * span} deg"}
        return {"shape": shape, "outline": outline} | angles

    ends = {
        "South": ((0, 0), (12, 0)),
        "Middle": ((0, 3), (12, 3)),
        "North": ((0, 9), (12, 9)),
        "West": ((0, 0), (0, 9)),
        "East": ((12, 0), (12, 9)),
        "Wing": ((7, 0), (7, 3)),
    }
    roofs = [
        roof("hip", 25, 90, 0, 3, 12, 9),
        roof("skillion", 5, 90, 0, 0, 7, 3),
        roof("gable", 30, 0, 7, 0, 12, 3),
    ]
    # Bearings run clockwise. On the ground, the long walls bear 20° or its mirror image.
    site = {"orientation": f"{(side * 20 + angle) % 360} deg", "gable_weight": "0.3 kPa"}
    return checked({n: wall(*placed(*e)) for n, e in ends.items()}, roofs=roofs, **site)


def test_turning_or_mirroring_a_house_with_its_orientation_changes_no_wind():
    def winds(results):
        names = ["wind_shear", "wind_uplift", "wind_downforce", "face_wind_pressure"]
        return [kilo(each, name) for each in results.values() for name in names]

    drawn_square = winds(winged_house(0, 1))
    for angle, side in [(30, 1), (90, 1), (-110, -1)]:
        assert winds(winged_house(angle, side)) == pytest.approx(drawn_square, rel=1e-5)
