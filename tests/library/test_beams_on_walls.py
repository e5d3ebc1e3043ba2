"""The loads that the walls of a building give to their timber lintels and bond beams."""

import pytest
import yaml

import wallcalc
from library.hand_timber import utilisations
from support import ROOT

# A box of 8 m by 5 m, whose flat roof spans the short way. The south wall has a door, over which
# a beam bears. Every load below is in kN and m.
CORNERS = [["0 m", "0 m"], ["8 m", "0 m"], ["8 m", "5 m"], ["0 m", "5 m"]]
HEIGHT, HEAD, WIDTH, SEAT = 2.4, 2.0, 1.2, 0.3
DOOR = {"name": "D1", "at": "3 m", "width": f"{WIDTH} m", "head": f"{HEAD} m"}
BEAM = {"name": "Ridge", "at": "3.4 m", "dead": "4 kN", "imposed": "2 kN", "uplift": "5 kN"}
ROOF = {"roof_pitch": "0 deg", "roof_shape": "gable", "eaves_overhang": "0 m"}
GRADES = {"au": ("as1720", "F17"), "us": ("nds", "DF_no1")}
HOUSES = {"au": "house.yaml", "us": "straw_house.yaml"}
LINTEL = {"breadth": "14 in", "pieces": 4, "depth": "7.25 in", "span_over_deflection": 400}
BOND_BEAM = {"breadth": "11.25 in", "depth": "3.5 in"}
FROM_THE_BUILDING = [
    *("height", "length", "openings", "support_spacing", "storey_count", "building_height"),
    *("dead_load_above", "roof_imposed_load", "wind_uplift", "face_wind_pressure", "wall_topmost"),
    *("face_acceleration", "vertical_acceleration", "wind_shear", "earthquake_shear"),
    *("design_wind_speed", "seismic_design_category", "service_pressure"),
]
MILD_EARTHQUAKE = {
    "short_period_acceleration": "0.15 g",
    "one_second_acceleration": "0.06 g",
    "mapped_one_second_acceleration": "0.04 g",
}
PSF, INCH = 0.04788026, 0.0254
# The example that gives its materials, its country, and its weight on each square metre of face.
WALLS = [
    ("rammed_earth_with_openings", "au", 19 * 0.3),
    ("cavity_rammed_earth_with_openings", "au", 19 * 2 * 0.175),
    ("earthbag_with_openings", "au", 0.75 / (0.6 * 0.125) + 1),
    ("light_frame", "au", 0.4),
    ("light_frame", "us", 0.4),
    ("adobe_with_openings", "us", 110 * 14 / 12 * PSF),
    ("straw_bale_with_openings", "us", 48 * PSF),
]


def read(path):
    return yaml.safe_load((ROOT / path).read_text(encoding="utf-8"))


def south_wall(system, country):
    materials = read(f"examples/{system}.yaml")["inputs"]
    shared = {name: value for name, value in materials.items() if name not in FROM_THE_BUILDING}
    shared |= {"height": f"{HEIGHT} m", "lintel_bearing_length": f"{SEAT} m"}
    shared |= {"lintel": "L1", "bond_beam": "BB1", "tie_spacing": "1.2 m"}
    building = read(f"tests/houses/{HOUSES[country]}")["building"]
    building["inputs"] |= ROOF | {"roof_dead_pressure": "0.6 kPa"}
    if country == "us":
        building["inputs"] |= MILD_EARTHQUAKE
    walls = [
        {"name": name, "system": system, "inputs": {"start": CORNERS[i - 1], "end": CORNERS[i]}}
        for i, name in enumerate(["West", "South", "East", "North"])
    ]
    walls[1]["inputs"] |= {"openings": [DOOR], "point_loads": [BEAM]}
    for wall in walls:
        wall["checks"] = ["bond_beam_part"]
    walls[1]["checks"] = ["lintel", "bond_beam_part"]
    timber = {"grade": GRADES[country][1], "density": "600 kg/m^3"}
    parts = {
        "L1": {"system": "timber_beam", "inputs": timber | LINTEL},
        "BB1": {"system": "timber_beam", "inputs": timber | BOND_BEAM},
    }
    project = {"building": building, "parts": parts, "inputs": shared, "walls": walls}
    return next(each for each in wallcalc.check_project(project) if each.name == "South")


@pytest.mark.parametrize(("system", "country", "weight"), WALLS)
def test_a_lintel_and_a_bond_beam_take_their_loads_from_the_wall(system, country, weight):
    """The building's wind and earthquake are tested elsewhere, so they are read from the wall."""
    wall = south_wall(system, country)
    parts = {part.name.split()[0]: part for part in wall.parts}
    pressure, downforce, mean_uplift = (
        wall.values[name].si / 1000
        for name in ("face_wind_pressure", "wind_downforce", "wind_uplift")
    )
    uplift = mean_uplift - 5 / 8
    shaking = wall.values["face_acceleration"].si
    standard, grade = GRADES[country]
    timber = {"standard": standard, "grade": grade, "density": "600 kg/m^3"}
    if country == "us":
        # It is 0.2 S_DS; and with no use given for the floors, all of their load is taken to stay.
        timber |= {"vertical_acceleration": 0.03, "floor_long_term_factor": 1}

    span, walling = WIDTH + SEAT, HEIGHT - HEAD
    own_weight = 0.6 * 9.81 * 14 * 7.25 * INCH**2
    added = max(0.6 * 9.81 * 11.25 * INCH - weight, 0) * 3.5 * INCH
    per_metre = {
        "dead_load": 0.6 * 2.5 + added,
        "roof_imposed_load": (0.25 if country == "au" else 20 * PSF) * 2.5,
        "walling_load": weight * walling,
        "wind_downforce": downforce,
        "wind_uplift": uplift,
        "sideways_wind": pressure * HEIGHT / 2,
        "sideways_earthquake": shaking * (weight * walling / 2 + own_weight),
    }
    point = {"from": "0.55 m", "dead": "4 kN", "imposed": "2 kN", "uplift": "5 kN"}
    lintel = {"span": f"{span} m", "bearing_length": f"{SEAT} m", "loads": [point]}
    assert_agrees(parts["Lintel"], timber | LINTEL | lintel, per_metre)

    if "anchorage_acceleration" in wall.values:
        shaking = max(shaking, wall.values["anchorage_acceleration"].si)
    per_metre = {
        # The ridge lifts it midway between ties, with the moment and twice the shear of its 5 kN.
        "wind_uplift": uplift + 2 * 5 / 1.2,
        "sideways_wind": pressure * HEIGHT / 2,
        "sideways_earthquake": shaking * (weight * HEIGHT / 2 + added),
    }
    bond_beam = {"span": "8 m", "position": "on_wall", "anchor_spacing": "1.2 m"}
    for name in ("wind_tension", "earthquake_tension"):
        bond_beam[name] = f"{parts['Bond'].values[name].si / 1000} kN"
    assert_agrees(parts["Bond"], timber | BOND_BEAM | bond_beam, per_metre)


def test_a_heavy_bond_beam_loads_and_shakes_a_building_as_an_added_load_does():
    """Concrete of 20 in by 8 in, with six No. 5 bars, in place of 48 psf of straw and plaster."""
    bars = {"bottom_bar": "#5", "bottom_bar_count": 3, "top_bar": "#5", "top_bar_count": 3}
    size = {"breadth": "20 in", "depth": "8 in", "concrete_strength": "3000 psi", "cover": "1.5 in"}
    added = (24 * 160 + (77 - 24) * 6 * 0.31) * INCH**2 - 48 * PSF * 8 * INCH
    names = ["dead_load_above", "earthquake_shear"]

    def loads(**shared):
        house = read("tests/houses/straw_house.yaml")
        house["inputs"] |= shared
        if "bond_beam" in shared:
            house["parts"] = {"BB1": {"system": "concrete_beam", "inputs": bars | size}}
        for wall in house["walls"]:
            wall |= {"checks": [], "find": names}
        south = next(each for each in wallcalc.check_project(house) if each.name == "South")
        return [south.values[name].si for name in names]

    assert loads(bond_beam="BB1", tie_spacing="2 ft") == pytest.approx(
        loads(added_dead_load=f"{added} kN/m"), 1e-3
    )


def assert_agrees(part, inputs, per_metre):
    for name in ("sideways_wind", "sideways_earthquake"):
        assert part.values[name].si / 1000 == pytest.approx(per_metre[name], 1e-3)
    expected = utilisations(inputs | {name: f"{load} kN/m" for name, load in per_metre.items()})
    found = {name: part.checks[name].utilisation for name in expected}
    # The building lists its roof's load, and the deflection under a listed load is taken 3 % high.
    assert 0.999 <= found.pop("deflection", 1) / expected.pop("deflection", 1) <= 1.03
    assert found == pytest.approx(expected, 5e-3)
