"""A beam may overhang its last post. The expected forces are those of the textbook beam."""

import numpy as np
import pytest

from geometry.buildings import alone, beam, box, post, surface, walls_around

FORCES = ("post_load", "beam_moment")
HOUSE = {"roof_shape": "hip", "walls": walls_around(box(0, 0, 10, 6))}


def with_beam(start, end, *places):
    """A beam of 2 kN/m that runs north from the house, or stands clear of it."""
    beams = [beam("B", (4, start), (4, end), weight="2 kN/m")]
    posts = [post(f"P{number}", (4, place)) for number, place in enumerate(places, 1)]
    return alone(HOUSE | {"beams": beams, "posts": posts}, *FORCES)


def permanent(result, name):
    """In kN or kN·m, for each post or span."""
    assert not result.faults
    value = result.values[name]
    return np.take(value.si, 0, axis=list(value.lists).index("actions")) / 1000


@pytest.mark.parametrize("ends", [(6, 11), (11, 6)])
def test_an_overhang_levers_on_the_span_from_a_wall(ends):
    # 2 × 5² / (2 × 4) on the post. The wall has 3.75 kN, so the moment is 3.75² / (2 × 2).
    result = with_beam(*ends, 10)
    assert permanent(result, "post_load") == pytest.approx([6.25])
    assert permanent(result, "beam_moment") == pytest.approx([3.515625])


def test_both_ends_may_overhang():
    # The spans of 3 m each have 2 × (3² − 1²) / (2 × 3) at the middle post.
    result = with_beam(7, 15, 8, 11, 14)
    assert permanent(result, "post_load") == pytest.approx([16 / 3, 16 / 3, 16 / 3])
    assert permanent(result, "beam_moment") == pytest.approx([16 / 9, 16 / 9])


def test_a_load_on_the_tip_pulls_on_the_far_post_and_bends_the_beam_over_the_near_one():
    # The cross beam puts 10 kN on a tip that overhangs a span of 3.9 m by 1 m.
    beams = [beam("B", (4, 7), (4, 12)), beam("C", (4, 11.9), (8, 11.9), weight="5 kN/m")]
    posts = [post("P1", (4, 7)), post("P2", (4, 10.9)), post("P3", (8, 11.9))]
    result = alone(HOUSE | {"beams": beams, "posts": posts}, *FORCES)
    assert permanent(result, "post_load") == pytest.approx([-10 / 3.9, 10 + 10 / 3.9, 10])
    assert permanent(result, "beam_moment") == pytest.approx([10, 10])


def test_it_may_not_pull_on_a_wall():
    beams = [beam("B", (4, 6), (4, 11)), beam("C", (4, 10.9), (8, 10.9), weight="5 kN/m")]
    posts = [post("P1", (4, 10)), post("P2", (8, 10.9))]
    faults = alone(HOUSE | {"beams": beams, "posts": posts}, *FORCES).faults
    assert "overhang lifts it off W3" in " ".join(map(str, faults))


def test_a_long_overhang_is_refused():
    assert "more than a third of the span" in " ".join(map(str, with_beam(6, 11, 9).faults))


def test_a_veranda_beam_may_run_past_its_posts():
    roofs = [
        surface("Main", box(0, 0, 10, 6), 90),
        surface("Veranda", box(0, 6, 10, 8), 90, shape="skillion", pitch="5 deg"),
    ]
    frame = {
        "beams": [beam("B", (0, 8), (10, 8))],
        "posts": [post("P1", (1, 8)), post("P2", (9, 8))],
    }
    # It carries 1 m of a 0.4 kPa roof: 0.4 × (8² / 8 − 1² / 2).
    result = alone(HOUSE | frame | {"roofs": roofs}, *FORCES)
    assert permanent(result, "post_load") == pytest.approx([2, 2])
    assert permanent(result, "beam_moment") == pytest.approx([3])
