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
