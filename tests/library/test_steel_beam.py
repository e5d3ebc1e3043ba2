"""Steel beams against the programs of tests/oracles/make_steel_beam.py, and their guards."""

import json
from pathlib import Path

import numpy as np
import pytest

import wallcalc

ORACLES = json.loads((Path(__file__).parents[1] / "oracles" / "steel_beam.json").read_text())
DIMENSIONS = ["depth", "breadth", "web_thickness", "flange_thickness", "root_radius", "toe_radius"]


def found(names, **inputs):
    wall = {"system": "steel_beam", "checks": [], "find": list(names), "inputs": inputs}
    return wallcalc.check(wall).values


def column(rows, name):
    return np.array([row[name] for row in rows])


@pytest.mark.parametrize("shape", ["channel", "tee", "angle"])
def test_properties_agree_with_finite_elements(shape):
    rows = ORACLES[shape]
    names = [name for name in rows[0] if name not in ["shape", *DIMENSIONS]]
    values = found(names, shape=shape, **{n: (column(rows, n), "mm") for n in DIMENSIONS})
    # A tee's fillets are left out of its torsion constant, and thin-wall theory gives the rest.
    bounds = {
        "torsion_constant": (0.8, 1.01) if shape == "tee" else (0.98, 1.05),
        "warping_constant": (0.95, 1.07),
        "monosymmetry": (1, 1.07),
        "angle_monosymmetry": (0.95, 1.05),
    }
    for name in names:
        least, greatest = bounds.get(name, (0.997, 1.003))
        ratios = values[name].value / column(rows, name)
        assert least <= ratios.min() <= ratios.max() <= greatest, name


def test_channels_agree_with_steelas():
    rows = ORACLES["as4100"]
    scales = {"moment_capacity": 1e6, "sideways_capacity": 1e6}
    scales |= {"shear_capacity": 1e3, "tension_capacity": 1e3}
    sections, spans = column(rows, "section"), (column(rows, "span"), "mm")
    values = found(scales, standard="as4100", section=sections, span=spans)
    for name, scale in scales.items():
        ratios = values[name].value * scale / column(rows, name)
        # Sideways, steelas leaves out the sense in which the web is in compression.
        least = 0.8 if name == "sideways_capacity" else 0.99
        assert least <= ratios.min() <= np.median(ratios) <= ratios.max() <= 1.01, name
        assert np.median(ratios) == pytest.approx(1, abs=0.01), name


@pytest.mark.parametrize("family", ["C ", "WT ", "L "])
def test_american_sections_agree_with_pyaisc360_on_published_properties(family):
    rows = [row for row in ORACLES["aisc360"] if row["section"].startswith(family)]
    kip = 4.4482216
    names = [name for name in rows[0] if name.endswith("capacity")]
    values = found(
        names,
        standard="aisc360",
        section=column(rows, "section"),
        span=(column(rows, "span"), "in"),
        load_height="shear_centre",
        bearing_length="4 in",
    )
    for name in names:
        scale = kip * 0.0254 if name == "moment_capacity" else kip
        ratios = values[name].value / (scale * column(rows, name))
        # The channels' fillets are not known, and their torsion constants are low without them.
        least = 0.88 if family == "C " else 0.97
        assert least <= ratios.min() <= ratios.max() <= 1.015, name


@pytest.mark.parametrize(
    ("standard", "section"),
    [("AS 4100", "200PFC"), ("NZS 3404", "200x75 pfc"), ("as4100", "PFC200")],
)
def test_spellings(standard, section):
    values = found(["moment_capacity"], standard=standard, section=section, span="3 m")
    assert values["moment_capacity"].value == pytest.approx(31.0, abs=0.05)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"section": "150 PFC", "depth": "300 mm"}, "has its own dimensions"),
        ({"section": "150 PFC", "shape": "tee"}, "has its own shape"),
        ({"shape": "tee", "depth": "200 mm", "breadth": "200 mm"}, "needs its web_thickness"),
        ({"section": "150 PFC", "country": "us"}, "another country's standard"),
        ({"section": "100x100x8 EA"}, "angle_capacity"),
        (
            {"shape": "tee", "depth": "200 mm", "breadth": "90 mm"}
            | {"web_thickness": "3 mm", "flange_thickness": "9 mm"},
            "at most 32 thicknesses",
        ),
    ],
)
def test_what_cannot_be_worked_out_is_refused(inputs, words):
    with pytest.raises(wallcalc.UndecidedError, match=words):
        found(["moment_capacity"], standard="as4100", span="3 m", **inputs)


def test_the_lightest_channel_is_chosen_for_each_lintel():
    wall = {
        "system": "light_frame",
        "checks": ["lintel"],
        "parts": {
            "L1": {
                "system": "steel_beam",
                "choose": "section",
                "among": "PFC",
                "each": "yes",
                "inputs": {"standard": "as4100", "span_over_deflection": 600},
            }
        },
        "inputs": {
            "thickness": "90 mm",
            "height": "2.4 m",
            "length": "8 m",
            "wall_weight": "0.4 kPa",
            "dead_load_above": "5 kN/m",
            "face_wind_pressure": "0 kPa",
            "face_acceleration": 0,
            "lintel_bearing_length": "100 mm",
            "lintel": "L1",
            "openings": [
                {"at": "1 m", "width": "0.9 m", "head": "2.1 m"},
                {"at": "3 m", "width": "3.9 m", "head": "2.1 m"},
            ],
        },
    }
    # Over 4 m, 5.3 kN/m needs I = 13.3e6 mm^4. A 150 PFC has 8.34e6, and a 180 PFC has 14.1e6.
    sizes = [part.values["section"].value for part in wallcalc.check(wall).parts]
    assert sizes == ["75 PFC", "180 PFC"]
