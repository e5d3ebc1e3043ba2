"""A raked, pierced wall under uneven and point loads, against a calculation in strips of 1 mm."""

import numpy as np
import pytest

import wallcalc

LENGTH, START_HEIGHT, PEAK_AT, PEAK, END_HEIGHT = 9.0, 2.6, 6.0, 4.1, 3.2
WEIGHT, BEARING, EVEN_DEAD, EVEN_UPLIFT = 6.0, 0.2, 1.0, 0.5
OPENINGS = [(1.0, 2.4, 0.0, 2.1), (6.5, 1.5, 0.9, 2.2)]  # at, width, sill, head
PIERS = [(0.0, 1.0), (3.4, 6.5), (8.0, 9.0)]
LOADS = [  # from, to, dead, roof imposed, uplift
    (0.0, 2.0, 3.0, 1.0, 5.0),
    (1.5, 7.0, 11.0, 4.0, 9.0),
    (1.7, 1.7, 8.0, 3.0, 14.0),
    (4.0, 4.0, 12.0, 5.0, 16.0),
]
# On dead load, on the roof's imposed load and on wind, by AS/NZS 1170.0.
FACTORS = [
    (1.35, 0, 0),
    (1.2, 1.5, 0),
    (1.2, 0, 0),
    (1.2, 0, 1),
    (0.9, 0, 1),
    (1, 0, 0),
    (0.9, 0, 0),
]
STRIP = 0.001
X = np.arange(STRIP / 2, LENGTH, STRIP)
TOP = np.interp(X, [0, PEAK_AT, LENGTH], [START_HEIGHT, PEAK, END_HEIGHT])
FOUND = [
    *("greatest_pier_head_load", "least_pier_head_load", "greatest_head_moment"),
    *("least_head_moment", "greatest_pier_line_load", "least_pier_line_load", "pier_height"),
    *("pier_weight", "lintel_reaction", "lintel_moment", "lintel_uplift_moment", "head_uplift"),
    *("greatest_ground_load", "greatest_footing_moment_along", "wall_weight_total"),
]
EARTH = {
    "thickness": "300 mm",
    "unit_weight": "20 kN/m^3",
    "compressive_strength": "3 MPa",
    "flexural_strength": "0.38 MPa",
    "shear_strength": "0.15 MPa",
    "face_wind_pressure": "1 kPa",
    "face_acceleration": 0.15,
    "wind_shear": "12 kN",
    "earthquake_shear": "20 kN",
    "hold_down_capacity": "12 kN/m",
    "lintel_bearing_length": f"{BEARING} m",
    "lintel_moment_capacity": "30 kN*m",
    "lintel_shear_capacity": "50 kN",
    "lintel_uplift_capacity": "10 kN*m",
    "head_fixing_along_capacity": "50 kN",
    "head_fixing_uplift_capacity": "8 kN/m",
    "footing_width": "500 mm",
    "footing_weight": "6 kN/m",
    "bearing_capacity": "150 kPa",
    "length": f"{LENGTH} m",
}


def described(*, reverse=False, openings=OPENINGS):
    def ends(start, end):
        return (LENGTH - end, LENGTH - start) if reverse else (start, end)

    heights = (END_HEIGHT, START_HEIGHT) if reverse else (START_HEIGHT, END_HEIGHT)
    return EARTH | {
        "height": f"{heights[0]} m",
        "height_at_end": f"{heights[1]} m",
        "peak_height": f"{PEAK} m",
        "peak_at": f"{ends(PEAK_AT, PEAK_AT)[0]} m",
        "corner_at_end" if reverse else "corner_at_start": "150 mm",
        "dead_load_above": f"{EVEN_DEAD} kN/m",
        "wind_uplift": f"{EVEN_UPLIFT} kN/m",
        "openings": [
            {
                "at": f"{ends(at, at + width)[0]:.3f} m",
                "width": f"{width} m",
                "sill": f"{sill} m",
                "head": f"{head} m",
            }
            for at, width, sill, head in openings
        ],
        "head_loads": [
            {
                "from": f"{ends(start, end)[0]:.3f} m",
                "to": f"{ends(start, end)[1]:.3f} m",
                "dead": f"{dead} kN",
                "roof_imposed": f"{imposed} kN",
                "uplift": f"{uplift} kN",
            }
            for start, end, dead, imposed, uplift in LOADS
        ],
    }


def checked(inputs, **keys):
    return wallcalc.check({"system": "rammed_earth_with_openings", "inputs": inputs, **keys})


def utilisations(inputs):
    result = checked(inputs)
    assert result.status in ("pass", "fail")
    checks = result.checks.items()
    return {name: each.utilisation for name, each in checks if each.status != "no_verdict"}


def within(start, end):
    return (start < X) & (end > X)


def on_strips(factors, *, least, spread_points=False, points=True):
    """The force on each strip of the head, in kN."""
    on_dead, on_imposed, on_wind = factors
    on_imposed, on_wind = (0, on_wind) if least else (on_imposed, 0)
    forces = np.full(X.size, (on_dead * EVEN_DEAD - on_wind * EVEN_UPLIFT) * STRIP)
    for start, end, dead, imposed, uplift in LOADS:
        under = within(start - STRIP, end + STRIP) if start == end else within(start, end)
        if start == end and not points:
            continue
        for pier in PIERS:
            if spread_points and pier[0] < start == end < pier[1]:
                under = within(start - START_HEIGHT / 4, end + START_HEIGHT / 4) & within(*pier)
        forces[under] += (on_dead * dead + on_imposed * imposed - on_wind * uplift) / under.sum()
    return forces


def on_pier(forces, pier):
    """The load, its moment about the pier's middle, and the part that comes through lintels."""
    start, end = pier
    load = forces[within(*pier)].sum()
    moment = (forces * (X - (start + end) / 2))[within(*pier)].sum()
    through_lintels = 0
    for at, width, *_ in OPENINGS:
        for jamb, other_jamb, side in ((at, at + width, 1), (at + width, at, -1)):
            if np.isclose(jamb, end if side > 0 else start):
                reaction = (forces * abs(X - other_jamb) / width)[within(at, at + width)].sum()
                through_lintels += reaction
                moment += side * reaction * (end - start - BEARING) / 2
    return load + through_lintels, moment, through_lintels


def on_lintel(forces, at, width):
    """The greater reaction, and the greatest moment."""
    start, span = at - BEARING / 2, width + BEARING
    forces, x = forces[within(start, start + span)], X[within(start, start + span)] - start
    near = (forces * (1 - x / span)).sum()
    return max(near, forces.sum() - near), np.cumsum((near - np.cumsum(forces)) * STRIP).max()


@pytest.fixture(scope="module")
def found():
    values = checked(described(), find=FOUND).values

    def by(name, *lists):
        order = [list(values[name].lists).index(each) for each in lists]
        return np.transpose(values[name].value, order)

    return by


@pytest.mark.parametrize("which", ["greatest", "least"])
def test_each_pier_takes_its_own_loads(found, which):
    least, worst = which == "least", (min if which == "least" else max)
    loads, moments, line_loads = (np.zeros((len(PIERS), len(FACTORS))) for _ in range(3))
    for i, pier in enumerate(PIERS):
        for j, factors in enumerate(FACTORS):
            loads[i, j], moments[i, j], lintels = on_pier(on_strips(factors, least=least), pier)
            spread = on_strips(factors, least=least, spread_points=True)[within(*pier)]
            line_loads[i, j] = worst(spread) / STRIP + lintels / (pier[1] - pier[0])
    for name, expected in [
        (f"{which}_pier_head_load", loads),
        (f"{which}_head_moment", moments),
        (f"{which}_pier_line_load", line_loads),
    ]:
        assert found(name, "piers", "combinations") == pytest.approx(expected, abs=1e-3), name


def test_each_pier_has_its_true_height_and_weight(found):
    heights = [TOP[within(*pier)].max() for pier in PIERS]
    over = [WEIGHT * STRIP * (TOP - head)[within(a, a + b)].sum() for a, b, _, head in OPENINGS]
    own = np.array([WEIGHT * STRIP * TOP[within(*pier)].sum() for pier in PIERS])
    assert found("pier_height", "piers") == pytest.approx(heights, abs=1e-3)
    assert found("pier_weight", "piers") == pytest.approx(own + np.convolve(over, [0.5, 0.5]))


def test_each_lintel_takes_its_own_loads(found):
    for i, (at, width, _, head) in enumerate(OPENINGS):
        walling = WEIGHT * STRIP * (TOP[within(at, at + width)].max() - head)
        down = [on_lintel(on_strips(f, least=False) + f[0] * walling, at, width) for f in FACTORS]
        up = [on_lintel(-on_strips(f, least=True), at, width)[1] for f in FACTORS]
        reaction, moment = np.max(down, axis=0)
        assert found("lintel_reaction", "openings")[i] == pytest.approx(reaction, rel=1e-3)
        assert found("lintel_moment", "openings")[i] == pytest.approx(moment, rel=5e-3)
        assert found("lintel_uplift_moment", "openings")[i] == pytest.approx(max(*up, 0), abs=0.02)


def test_the_head_fixings_take_the_worst_place(found):
    least = min(on_strips(factors, least=True, points=False).min() for factors in FACTORS)
    assert found("head_uplift") == pytest.approx(-least / STRIP)


def test_the_footing_takes_the_resultant_at_its_true_place(found):
    walling = WEIGHT * STRIP * TOP
    for at, width, sill, head in OPENINGS:
        walling[within(at, at + width)] -= WEIGHT * STRIP * (head - sill)
    forces = on_strips(FACTORS[1], least=False) + 1.2 * walling
    assert found("wall_weight_total") == pytest.approx(walling.sum())
    assert found("greatest_ground_load", "combinations")[1] == pytest.approx(
        forces.sum() + 1.2 * 6 * LENGTH
    )
    assert found("greatest_footing_moment_along", "combinations")[1] == pytest.approx(
        abs((forces * (X - LENGTH / 2)).sum()), rel=1e-4
    )


@pytest.mark.parametrize(
    "openings",
    [OPENINGS, [(0.1, 2.0, 0.0, 2.1), (4.5, 2.0, 0.0, 2.1), (5.5, 1.4, 2.5, 3.2)]],
    ids=["between piers", "stacked, and at a corner"],
)
def test_drawing_the_wall_from_its_other_end_changes_nothing(openings):
    forward = utilisations(described(openings=openings))
    assert utilisations(described(openings=openings, reverse=True)) == pytest.approx(forward)


@pytest.mark.parametrize("in_means", [False, True])
def test_listed_loads_that_are_even_change_nothing(in_means):
    per_metre = {
        "dead": ("dead_load_above", 14),
        "roof_imposed": ("roof_imposed_load", 1),
        "imposed_above": ("imposed_load_above", 2),
        "floor_dead": ("floor_dead_load", 2),
        "floor_imposed": ("floor_imposed_load", 3),
        "uplift": ("wind_uplift", 16),
        "downforce": ("wind_downforce", 1),
    }
    level = EARTH | {
        "height": "2.7 m",
        "openings": described()["openings"],
        "floor_offset": "40 mm",
    }
    means = {name: f"{load} kN/m" for name, load in per_metre.values()}
    listed = [
        {"from": f"{start} m", "to": f"{end} m"}
        | {key: f"{load * (end - start)} kN" for key, (_, load) in per_metre.items()}
        for start, end in [(0, 0.5), (0.5, 2), (2, 7.25), (7.25, 9)]
    ]
    rest = means | {"head_loads_in_means": True} if in_means else {"dead_load_above": "0 kN/m"}
    even = utilisations(level | means)
    assert utilisations(level | rest | {"head_loads": listed}) == pytest.approx(even)


def test_the_end_of_a_pier_above_loads_a_lintel_both_ways():
    inputs = EARTH | {
        "height": "2.1 m",
        "dead_load_above": "0 kN/m",
        "openings": [{"at": "1 m", "width": "1.8 m", "head": "2.1 m"}],
        "head_loads": [{"from": "1.9 m", "earthquake_overturning": "10 kN"}],
    }
    values = checked(inputs).values
    for name in ("lintel_moment", "lintel_uplift_moment"):
        assert values[name].value == pytest.approx([10 * 2.0 / 4], rel=1e-3)
