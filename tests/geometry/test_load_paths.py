"""Where the loads go, against areas worked by hand. Every roof weighs 0.4 kPa."""

import math

import pytest

from geometry.buildings import alone, beam, box, by_name, post, surface, wall, walls_around

L_SHAPE = [(0, 0), (14, 0), (14, 6), (6, 6), (6, 12), (0, 12)]
T_SHAPE = [(0, 0), (18, 0), (18, 6), (12, 6), (12, 12), (6, 12), (6, 6), (0, 6)]
FLAT = {"shape": "flat", "pitch": "0 deg"}
UPPER = {"floor_depth": 0.3, "floor_dead_pressure": "1 kPa", "roof_shape": "hip"}


def decided(drawing, *find, **overrides):
    result = alone(drawing, *find, **overrides)
    assert not result.faults
    return result


def each_wall(drawing, value="tributary_roof_area"):
    return by_name(decided(drawing), value)


def permanent(result, value):
    """In kN, for each span or post."""
    found = result.values[value]
    return found.si.take(0, axis=list(found.lists).index("actions")) / 1000


@pytest.mark.parametrize(
    ("corners", "areas"),
    [
        (box(0, 0, 12, 8), [32, 16, 32, 16]),
        (L_SHAPE, [33, 9, 24, 18, 9, 27]),
        (T_SHAPE, [45, 9, 18, 18, 9, 18, 18, 9]),
    ],
)
def test_each_face_of_a_hip_bears_on_its_own_wall(corners, areas):
    found = each_wall({"walls": walls_around(corners), "roof_shape": "hip"})
    assert list(found.values()) == pytest.approx(areas)


def test_a_hip_that_takes_in_a_porch_bears_on_its_beams():
    drawing = {
        "walls": walls_around([(0, 0), (9, 0), (9, 2), (12, 2), (12, 8), (0, 8)]),
        "roofs": [surface("Hip", box(0, 0, 12, 8), shape="hip")],
        "beams": [beam("Front", (9, 0), (12, 0)), beam("Side", (12, 0), (12, 2))],
        "posts": [post("Corner", (12, 0))],
    }
    result = decided(drawing, "post_load", "open_roof_area")
    # Triangles of 4.5 and 2 m², with their points at the post. Each is taken in steps.
    assert permanent(result, "post_load") == pytest.approx([0.4 * 6.5 / 3], rel=0.04)
    assert result.values["open_roof_area"].si.sum() == pytest.approx(3 * 2)


def test_a_span_is_halved_between_skew_supports():
    corners = [(0, 0), (10, 0), (10, 8), (0, 4)]
    drawing = {"walls": walls_around(corners), "roofs": [surface("Roof", corners, 90, **FLAT)]}
    assert list(each_wall(drawing).values()) == pytest.approx([30, 0, 30, 0])


@pytest.mark.parametrize(
    ("supports", "areas"),
    [({}, [15, 0, 25, 0, 40]), ({"supports": ["W1", "W3"]}, [40, 0, 40, 0, 0])],
)
def test_a_floor_bears_on_a_spine_unless_it_names_its_supports(supports, areas):
    corners = box(0, 0, 10, 8)
    walls = [*walls_around(corners), wall("Spine", (0, 3), (10, 3))]
    drawing = UPPER | {
        "walls": walls + walls_around(corners, "U", storey=2),
        "floors": [surface("Floor", corners, 90, **supports)],
    }
    assert list(each_wall(drawing, "tributary_floor_area").values())[:5] == pytest.approx(areas)


def test_eaves_bear_on_their_own_wall_with_half_of_each_corner():
    corners = box(0, 0, 10, 6)
    roofs = [surface("Roof", corners, 90, **FLAT)]
    found = each_wall(
        {"walls": walls_around(corners), "roofs": roofs, "eaves_overhang": 0.5}, "dead_load_above"
    )
    assert (found["W1"], found["W2"]) == pytest.approx((400 * (30 + 5.25) / 10, 400 * 3.25 / 6))


def with_veranda(depth, eaves):
    corners = box(0, 0, 10, 6)
    veranda = surface("Veranda", box(0, -depth, 10, 0), 90, **FLAT)
    return {
        "walls": walls_around(corners),
        "roofs": [surface("Roof", corners, 90, **FLAT), veranda],
        "beams": [beam("Beam", (0, -depth), (10, -depth))],
        "posts": [post("West", (0, -depth)), post("East", (10, -depth))],
        "eaves_overhang": eaves,
    }


def test_eaves_at_one_end_of_a_span_have_their_leverage():
    front, corners, verges = 10 * 0.5 * 2.25 / 2, 2 * 0.5**2 / 2, 2 * 0.5 + 0.5**2 / 2
    loads = permanent(decided(with_veranda(2, 0.5), "post_load"), "post_load")
    assert loads.sum() == pytest.approx(0.4 * (10 + front + corners + verges))
    assert "two thirds of the span" in str(alone(with_veranda(2, 1.5)).faults[0])


def test_a_lean_to_bears_off_the_centre_line_of_a_taller_wall():
    house, wing = box(0, 0, 10, 6), box(0, -3, 10, 0)
    drawing = {
        "walls": walls_around(house, height=3.6)
        + [w for w in walls_around(wing, "L") if w["name"] != "L3"],
        "roofs": [surface("Roof", house, 90, **FLAT), surface("Lean-to", wing, 90, **FLAT)],
    }
    result = decided(drawing)
    loads = [by_name(result, name)["W1"] for name in ("dead_load_above", "floor_dead_load")]
    assert loads == pytest.approx([400 * 3, 400 * 1.5])
    assert any("ledger" in caution for caution in result.cautions)


def loft_on(beams, inner_walls=()):
    """Each beam weighs 1 kN/m, and the roof passes over them all."""
    corners = box(0, 0, 10, 6)
    return {
        "walls": [*walls_around(corners), *inner_walls],
        "roofs": [surface("Roof", corners, 90, **FLAT)],
        "beams": [each | {"weight": "1 kN/m"} for each in beams],
    }


def test_two_beams_may_meet_on_a_third():
    beams = [beam("Main", (4, 0), (4, 6)), beam("A", (0, 2), (4, 2)), beam("B", (4, 2), (10, 2))]
    result = decided(loft_on(beams), "beam_start_reaction", "beam_moment")
    main = result.values["beam_moment"].lists["beam_spans"].index("Main")
    reaction = 3 + (2 + 3) * 4 / 6
    assert permanent(result, "beam_start_reaction")[main] == pytest.approx(reaction)
    assert permanent(result, "beam_moment")[main] == pytest.approx(reaction * 2 - 2**2 / 2)


def test_a_girder_has_the_moment_of_an_even_load():
    wings = [surface("A", box(0, 0, 14, 6), 90, **FLAT), surface("B", box(0, 6, 6, 12), 0, **FLAT)]
    drawing = {"walls": walls_around(L_SHAPE), "roofs": wings, "beams": [beam("G", (0, 6), (6, 6))]}
    result = decided(drawing, "beam_moment")
    assert permanent(result, "beam_moment") == pytest.approx([0.4 * 3 * 6**2 / 8])


def test_a_wall_that_runs_on_takes_a_beam_and_one_that_stops_against_it_does_not():
    inner = [wall("Spine", (0, 3), (10, 3)), wall("Partition", (4, 3), (4, 6))]
    found = each_wall(loft_on([beam("Beam", (4, 0), (4, 3))], inner), "dead_load_above")
    assert (found["Spine"] * 10, found["Partition"]) == pytest.approx((1500, 0))


def test_the_overturning_of_a_wall_on_a_beam_reaches_the_lowest_storey():
    corners = box(0, 0, 10, 6)
    walls = [each for n in (1, 2, 3) for each in walls_around(corners, f"S{n}W", storey=n)]
    drawing = UPPER | {
        "walls": [*walls, wall("On beam", (4, 0), (4, 6), storey=3)],
        "floors": [surface(f"Floor {n}", corners, 90, storey=n) for n in (1, 2)],
        "beams": [beam("Beam", (4, 0), (4, 6), storey=2)],
    }
    result = decided(drawing, "stretch_wind_overturning")
    forces = by_name(result, "stretch_wind_overturning", "stretches")
    lowest = sum(force for name, force in forces.items() if name.endswith("S1W1"))
    assert lowest == pytest.approx(by_name(result, "wind_shear")["On beam"] * 3 / (2 / 3 * 6))


@pytest.mark.parametrize("high", ["W1", "W3"])
def test_a_skillion_rises_towards_its_higher_wall(high):
    rise = 6 * math.tan(math.radians(6))
    corners = box(0, 0, 10, 6)
    drawing = {
        "walls": [w | {"height": 2.7 + rise * (w["name"] == high)} for w in walls_around(corners)],
        "roofs": [surface("Roof", corners, 90, shape="skillion", pitch="6 deg")],
        "gable_weight": "0.3 kPa",
    }
    assert list(each_wall(drawing, "height_over_head").values()) == pytest.approx(
        [0, rise, 0, rise], abs=1e-6
    )
    assert each_wall(drawing, "dead_load_above")["W2"] == pytest.approx(300 * rise / 2)


@pytest.mark.parametrize("shape", ["gable", "hip"])
def test_the_wind_meets_the_upper_half_of_the_walls_and_the_roof(shape):
    drawing = {"walls": walls_around(box(0, 0, 10, 6)), "roof_shape": shape}
    drawing |= {"gable_weight": "0.3 kPa"} if shape == "gable" else {}
    areas = by_name(decided(drawing, "face_area"), "face_area", "wind_faces")
    rise = 3 * math.tan(math.radians(20))
    end, triangle = 6.3 * 1.35, 3 * rise
    along_x = [end + triangle] if shape == "gable" else [end, triangle]
    assert list(areas.values()) == pytest.approx([*along_x, 10.3 * 1.35, 10 * rise])


def test_a_wing_with_no_bracing_at_its_end_leans_on_no_other_wing():
    corners = [(0, 0), (16, 0), (16, 10), (12, 10), (12, 6), (4, 6), (4, 10), (0, 10)]
    walls = [w | {"bracing": w["name"] != "W7"} for w in walls_around(corners)]
    result = decided({"walls": walls, "roof_shape": "hip"}, "line_share", "line_overhang")
    shares = by_name(result, "line_share", "line_shares")
    assert shares["W7, upper half to W5"] == pytest.approx(10 / 6)
    assert "W7, upper half to W3" not in shares
    assert by_name(result, "line_overhang", "lines")["W5"] == pytest.approx(4)


def changed(**changes):
    return loft_on([]) | {"beams": [beam("Beam", (4, 0), (4, 6))]} | changes


def roofed(*corners):
    return changed(roofs=[surface("Roof", corners, 90, **FLAT)])


ALL_DOOR = {"openings": [{"name": "Door", "at": 0.0, "width": 3.0, "head": 2.7}]}


@pytest.mark.parametrize(
    ("drawing", "words"),
    [
        (roofed((0, 0), (10, 6), (10, 0), (0, 6)), ["Roof", "crosses itself", "[5 m, 3 m]"]),
        (roofed((0, 0), (10, 0), (0, 0)), ["Roof", "three corners", "[0 m, 0 m]"]),
        (roofed(*box(0, 0, 14, 6)), ["Roof", "no support at either end"]),
        (changed(beams=[beam("B", (4, 0), (4, 5))]), ["Beam B", "in the air", "[4 m, 5 m]"]),
        (
            changed(beams=[beam(name, (4, 0), (4, 6)) for name in ("One", "Two")]),
            ["Beam Two", "overlaps", "One", "[4 m, 0 m]"],
        ),
        (
            changed(beams=[beam("One", (4, 0), (4, 3)), beam("Two", (4, 3), (10, 3))]),
            ["One", "Two", "hold each other up", "[4 m, 3 m]"],
        ),
        (
            loft_on([], [wall("Gap", (2, 3), (5, 3), **ALL_DOOR)]),
            ["Gap", "nothing", "[3.5 m, 3 m]"],
        ),
        (
            {"walls": walls_around(box(0, 0, 10, 6))[:3], "roof_shape": "hip"},
            ["W1", "do not enclose", "[0 m, 0 m]"],
        ),
    ],
)
def test_what_cannot_be_built_is_named_with_its_place(drawing, words):
    message = str(alone(drawing).faults[0])
    assert [each for each in words if each not in message] == [], message
