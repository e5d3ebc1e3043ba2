"""A drawn building's report: its plan, its balances, and what it measures."""

import math
import re
from itertools import combinations
from pathlib import Path

import pytest
import shapely
from shapely import affinity

from support import cli, write

WALLS = {
    "South": ((0, 0), (8, 0)),
    "East": ((8, 0), (8, 5)),
    "North": ((8, 5), (0, 5)),
    "West": ((0, 5), (0, 0)),
}
TURN = 30


def turned(x, y):
    cos, sin = math.cos(math.radians(TURN)), math.sin(math.radians(TURN))
    return [f"{x * cos - y * sin:.5f} m", f"{x * sin + y * cos:.5f} m"]


def hut():
    """Of 8 m by 5 m, turned on the drawing, with a veranda of 8 m by 2 m on two posts."""

    def roof(name, shape, south, north):
        corners = [(0, south), (8, south), (8, north), (0, north)]
        outline = [turned(*corner) for corner in corners]
        span = f"{90 + TURN} deg"
        return {"name": name, "shape": shape, "span_direction": span, "outline": outline}

    site = {
        "hazard_factor": 0.09,
        "soil_class": "Ce",
        "importance_level": 2,
        "wind_region": "A2",
        "terrain_category": "TC2",
        "hill_height": "0 m",
        "roof_pitch": "15 deg",
        "eaves_overhang": "0 m",
        "roof_dead_pressure": "0.4 kPa",
        "roofs": [roof("Main roof", "hip", 0, 5), roof("Veranda", "flat", -2, 0)],
        "beams": [{"name": "Edge beam", "start": turned(0, -2), "end": turned(8, -2)}],
        "posts": [{"name": "P1", "at": turned(0, -2)}, {"name": "P2", "at": turned(8, -2)}],
    }
    earth = {
        "thickness": "300 mm",
        "height": "2.5 m",
        "unit_weight": "20 kN/m3",
        "compressive_strength": "2.5 MPa",
        "flexural_strength": "0.3 MPa",
        "shear_strength": "0.15 MPa",
        "shear_factor": 0.3,
        "foot_shear_factor": 0.3,
        "hold_down_capacity": "25 kN/m",
        "foot_dowel_capacity": "25 kN/m",
    }
    walls = [
        {"name": name, "system": "rammed_earth", "inputs": {"start": turned(*a), "end": turned(*b)}}
        for name, (a, b) in WALLS.items()
    ]
    walls[0]["inputs"]["openings"] = [{"name": "D1", "at": "2 m", "width": "1 m", "head": "2 m"}]
    return {"building": {"system": "au_building", "inputs": site}, "inputs": earth, "walls": walls}


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    folder, pages = tmp_path_factory.mktemp("hut"), {}
    project = write(str(folder / "hut.yaml"), hut())
    for detail in ("summary", "full"):
        cli("check", project, "--detail", detail, "--out", str(folder / "hut.html"))
        pages[detail] = (folder / "hut.html").read_text(encoding="utf-8").partition("<script")[0]
    return pages


def plan_in(page):
    return re.search(r'(?s)<svg[^>]*aria-label="Plan".*?</svg>', page)[0]


def polygon(path):
    return shapely.Polygon([tuple(map(float, at.split())) for at in path[1:-1].split("L")])


def rows_under(title, page):
    table = re.search(rf"(?s)<h4>{title}</h4>.*?</table>", page)[0]
    return [re.findall(r"<td[^>]*>(.*?)</td>", row) for row in table.split("<tr>")[2:]]


def test_a_turned_wall_is_drawn_to_scale_with_its_door(pages):
    plan = plan_in(pages["summary"])
    south = polygon(re.search(r'data-wall="0" d="([^"]+)"', plan)[1])
    door = polygon(re.search(r'<path d="([^"]+)" fill="#fff" stroke="#fff"', plan)[1])
    (x0, y0), (x1, y1) = south.exterior.coords[:2]
    metre = math.dist((x0, y0), (x1, y1)) / 8
    assert math.degrees(math.atan2(y0 - y1, x1 - x0)) == pytest.approx(TURN, abs=0.1)
    assert south.area / metre**2 == pytest.approx(8 * 0.3, rel=0.02)
    assert door.area / metre**2 == pytest.approx(1 * 0.3, rel=0.03)
    assert door.centroid.distance(south.centroid) / metre == pytest.approx(4 - 2.5, abs=0.01)


def test_all_is_named_on_the_plan_and_no_name_covers_another(pages):
    text = r'translate\((\S+) (\S+)\)(?: rotate\((\S+)\))?" y="2.7"[^>]*>([^<]+)</text>'
    places = {}
    for x, y, turn, words in re.findall(text, plan_in(pages["summary"])):
        box = affinity.rotate(shapely.box(-2 * len(words), -4, 2 * len(words), 4), float(turn or 0))
        places[words.partition(":")[0]] = affinity.translate(box, float(x), float(y))
    assert {*WALLS, "Main roof", "Veranda", "Edge beam", "P1", "P2"} <= places.keys()
    assert not any(a.intersects(b) for a, b in combinations(places.values(), 2))


@pytest.mark.parametrize("detail", ["summary", "full"])
def test_the_balances_are_printed(pages, detail):
    walls, roofs = 20 * 0.3 * (26 * 2.5 - 1 * 2), 0.4 * 8 * 7
    kind, applied, at_ground = rows_under("The balance of vertical load", pages[detail])[0]
    assert kind == "Permanent"
    assert float(applied) == float(at_ground) == pytest.approx(walls + roofs)
    shears = rows_under("The balance of each storey&#39;s shear", pages[detail])
    assert len(shears) == 4
    assert all(shear == carried != "0" for _, _, shear, carried in shears)


def test_a_measured_value_has_no_step_but_every_link_finds_it(pages):
    page = pages["full"]
    assert '<div class="step" id="w1-load_area">' not in page
    assert '<span id="w1-load_area">' in page
    assert re.search(r"Only \d of the \d\d+ items are shown", page)
    places = re.findall(r' id="([^"]+)"', page)
    assert len(places) == len(set(places))
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(places)


RACK = """
    system: rack
    title: Rack
    default_checks: [bending]
    lists:
      bays: {title: Bay, fields: {bay_width: {key: width, symbol: b, unit: m}}}
      shelves:
        title: Shelf
        key: shelves
        belongs_to: {bay: bays}
        only: is_used
        fields:
          level: {symbol: z, unit: m}
          weight: {symbol: W, unit: kN}
    rules:
      is_used: {yes_no: yes, cite: mechanics, branches: [{when: W > 0, value: yes}, {value: no}]}
      moment: {symbol: M, unit: kN*m, cite: mechanics, formula: sum(W * b per bay)}
    checks:
      bending: {demand: M, capacity: "100[kN*m]", cite: mechanics}
    sketches:
      - title: Front
        for_each: bays
        shapes: [{draw: strip, from: [0, z], to: [b, z], width: "50[mm]", name_item: yes}]
"""


def rack(rules=RACK):
    def bay(name, width, **weights):
        shelves = [
            {"name": shelf, "level": f"{level} m", "weight": f"{weight} kN"}
            for level, (shelf, weight) in enumerate(weights.items())
        ]
        return {"name": name, "width": width, "shelves": shelves}

    write("pack/rules/rack.yaml", rules)
    bays = [bay("A", "1 m", Tins=2, Spare=0), bay("B", "2 m", Nails=3, Bolts=5)]
    return write("rack.yaml", {"packs": ["pack"], "system": "rack", "inputs": {"bays": bays}})


def test_each_owner_has_a_sketch_of_its_own_items_that_count():
    cli("check", rack(), "--out", "rack.html")
    page = Path("rack.html").read_text(encoding="utf-8").partition("<script")[0]
    sketches = re.findall(r'(?s)<svg[^>]*aria-label="([^"]+)"(.*?)</svg>', page)
    assert {title: re.findall(r">([^<]+)</text>", svg) for title, svg in sketches} == {
        "Front: Bay A": ["Tins of A"],
        "Front: Bay B": ["Nails of B", "Bolts of B"],
    }


def test_a_sum_prints_its_owners_terms_and_a_table_only_the_items_that_count():
    steps = " ".join(cli("check", rack(), "--steps").out.split())
    assert "= 3 kN × 2 m + 5 kN × 2 m = 16 kN·m" in steps
    assert "Tins of A" in steps
    assert "Spare" not in steps


@pytest.mark.parametrize(
    ("written", "mistake", "message"),
    [
        ("for_each: bays", "for_each: bay", 'There is no list "bay"'),
        (', width: "50[mm]"', "", 'needs a "width"'),
    ],
)
def test_a_sketch_that_cannot_be_drawn_is_refused(written, mistake, message):
    assert message in cli("check", rack(RACK.replace(written, mistake))).err
