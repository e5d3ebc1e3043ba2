"""concrete_beam as a wall's lintel: choosing its bars or its depth, and refusing slips."""

from typing import Any

import pytest

import wallcalc

SECTION = {
    "breadth": "300 mm",
    "depth": "200 mm",
    "concrete_strength": "25 MPa",
    "cover": "40 mm",
    "bottom_bar": "N12",
    "bottom_bar_count": 2,
}


@pytest.mark.parametrize(
    ("slip", "words"),
    [
        ({"steel_area": "400 mm^2"}, "not the area of the bottom bars"),
        ({"bottom_bar": "D12", "yield_strength": "500 MPa"}, "weaker than this"),
        ({"top_bar": "D12", "top_bar_count": 2}, "of one grade"),
        ({"effective_depth": "250 mm"}, "lower half"),
        ({"country": "nz"}, "another country's standard"),
        ({"concrete_strength": "17.5 MPa"}, "20 MPa or more"),
    ],
)
def test_a_section_that_contradicts_itself_is_refused(slip: dict[str, Any], words: str) -> None:
    inputs = SECTION | {"standard": "AS 3600"} | slip
    with pytest.raises(wallcalc.WallcalcError, match=words):
        wallcalc.check(
            {"system": "concrete_beam", "checks": [], "find": ["moment_capacity"], "inputs": inputs}
        )


def lintel_of(**part: Any) -> wallcalc.Result:
    """A 2.4 m door under a heavy roof."""
    wall = {
        "thickness": "300 mm",
        "height": "2.7 m",
        "length": "6 m",
        "unit_weight": "19 kN/m^3",
        "openings": [{"name": "D1", "at": "1.8 m", "width": "2.4 m", "head": "2.1 m"}],
        "dead_load_above": "25 kN/m",
        "lintel_bearing_length": "300 mm",
        "face_wind_pressure": "1 kPa",
        "face_acceleration": 0.1,
        "country": "au",
        "lintel": "L1",
    }
    system = "rammed_earth_with_openings"
    parts = {"L1": {"system": "concrete_beam", **part}}
    return wallcalc.check({"system": system, "checks": ["lintel"], "inputs": wall, "parts": parts})


def test_the_lightest_bar_of_a_grade_that_passes_is_chosen() -> None:
    """Under 30.6 kN/m on 2.7 m, two N16 sag 15.5 mm and two N20 12.0 mm. The limit is 12.3 mm."""
    inputs = {name: value for name, value in SECTION.items() if name != "bottom_bar"} | {
        "depth": "300 mm",
        "top_bar": "N12",
        "top_bar_count": 2,
        "fitment": "R10",
        "fitment_spacing": "150 mm",
        "span_over_deflection": 220,
    }
    chosen = lintel_of(choose="bottom_bar", among="N", inputs=inputs)
    named = {bar: lintel_of(inputs=inputs | {"bottom_bar": bar}) for bar in ("N16", "N20")}
    assert (named["N16"].status, named["N20"].status) == ("fail", "pass")
    assert chosen.utilisation == pytest.approx(named["N20"].utilisation)
