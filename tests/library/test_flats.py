"""The example flats against sums done apart from the engine, in kN and m; and some bad flats."""

import json
import math
from functools import cache
from typing import NamedTuple

import pytest
import yaml

import wallcalc
from library import hand_statics as hand
from library.hand_statics import LineLoad, Opening
from support import ROOT

STOREYS = (1, 2, 3, 4)
HEIGHT, SLAB = 2.7, 0.2
PLAN = {"x": 12, "y": 9}
WALLING = 0.040 * 9.81 + 24 * 0.086
AXIAL_CAPACITY, BAR_FORCE = 425, 452 * 0.5


class Wall(NamedTuple):
    """The same on every storey."""

    direction: str
    line: float
    openings: tuple = ()
    floor_width: float = 0

    @property
    def length(self):
        return PLAN[self.direction]

    @property
    def piers(self):
        return hand.piers_of(self.length, self.openings)

    @property
    def weight(self):
        return WALLING * sum(part.total for part in self.walling)

    @property
    def walling(self):
        return hand.walling(self.length, HEIGHT, self.openings)

    @property
    def cubes(self):
        """The guidelines take a pier's rigidity in bending alone."""
        return sum(pier.length**3 for pier in self.piers)

    def rigidity(self, is_coupled):
        sizes = self.length, HEIGHT, self.openings
        coupling = hand.by_the_textbook(*sizes) / hand.as_cantilevers(*sizes)
        return self.cubes * (coupling if is_coupled else 1)

    @property
    def is_outer(self):
        return self.line in (0, PLAN[across(self.direction)])

    @property
    def roof(self):
        with_eaves = hand.hip_face(self.length, 9, step=0.5) + hand.eaves(self.length, 0.45)
        return with_eaves if self.is_outer else LineLoad()


WINDOWS = [Opening(at, 1.2, 0.9, 2.1) for at in (0.75, 10.05)]
DOORS = [Opening(at, 0.9, 0, 2.1) for at in (4.5, 6.6)]
WALLS = {
    "South": Wall("x", 0, tuple(sorted(WINDOWS + DOORS))),
    "North": Wall("x", 9, tuple(Opening(at, 2.1, 0.6, 2.1) for at in (2.4, 7.5))),
    "West": Wall("y", 0, floor_width=3),
    "Party": Wall("y", 6, floor_width=6),
    "East": Wall("y", 12, floor_width=3),
}
EVERY_WALL = [(name, storey) for storey in STOREYS for name in WALLS]


def across(direction):
    return "y" if direction == "x" else "x"


def at_foot(wall, on_head):
    """What is over an opening spreads from its jambs, by half the wall's height."""
    carried, under_sills = wall.walling
    return (on_head + WALLING * carried).at_foot(wall.piers, HEIGHT / 2) + WALLING * under_sills


def dead_on_head(wall, storey):
    if storey == 4:
        return 0.4 * wall.roof
    slab = hand.even(wall.length, 5.5 * wall.floor_width)
    return slab + at_foot(wall, dead_on_head(wall, storey + 1))


def mean_dead(wall, storey):
    return dead_on_head(wall, storey).total / wall.length


def imposed_on_head(wall, storey):
    return (4 - storey) * 1.5 * wall.floor_width


def seismic_weight(wall, storey):
    if storey == 4:
        return wall.weight / 2 + 0.4 * wall.roof.total
    return wall.weight + (5.5 + 0.3 * 1.5) * wall.floor_width * wall.length


def level(storey):
    return storey * HEIGHT + (storey - 1) * SLAB


def base_shear():
    """Melbourne, on class Be. The period is under 0.5 s, so forces grow linearly with height."""
    period = 1.25 * 0.05 * level(4) ** 0.75
    weight = sum(seismic_weight(WALLS[name], storey) for name, storey in EVERY_WALL)
    return 0.08 * (0.88 / period) * (0.77 / 2) * weight


@cache
def acceleration(storey):
    moment = sum(seismic_weight(WALLS[name], each) * level(each) for name, each in EVERY_WALL)
    return base_shear() * level(storey) / moment


def force_above(wall, storey):
    """On the weight that this line of walls carries, at and above the storey's head."""
    return sum(acceleration(each) * seismic_weight(wall, each) for each in STOREYS[storey - 1 :])


def storey_shear(storey):
    return sum(force_above(wall, storey) for wall in WALLS.values())


def parallel(direction):
    return [wall for wall in WALLS.values() if wall.direction == direction]


def rigidity_centre(direction, is_coupled):
    walls = parallel(direction)
    moment = sum(each.rigidity(is_coupled) * each.line for each in walls)
    return moment / sum(each.rigidity(is_coupled) for each in walls)


@cache
def direct_and_twist(wall, is_coupled):
    """Its share of a force along it, and of a torque."""
    arms = {w: w.line - rigidity_centre(w.direction, is_coupled) for w in WALLS.values()}
    twisting = sum(each.rigidity(is_coupled) * arm**2 for each, arm in arms.items())
    sliding = sum(each.rigidity(is_coupled) for each in parallel(wall.direction))
    return wall.rigidity(is_coupled) / sliding, wall.rigidity(is_coupled) * arms[wall] / twisting


def mass_centre(direction, storey):
    """Its distance across the direction of the earthquake."""
    middle = PLAN[across(direction)] / 2
    moment = sum(
        force_above(wall, storey) * (wall.line if wall.direction == direction else middle)
        for wall in WALLS.values()
    )
    return moment / storey_shear(storey)


def rigid_share(wall, storey):
    """The mass moves a tenth of the plan either way, and 30 % acts at right angles."""
    shares = []
    for is_coupled in (False, True):
        direct, twist = direct_and_twist(wall, is_coupled)
        torsions = [
            [
                twist * (mass_centre(way, storey) - rigidity_centre(way, is_coupled) + shift)
                for shift in (-0.1 * PLAN[across(way)], 0.1 * PLAN[across(way)])
            ]
            for way in (wall.direction, across(wall.direction))
        ]
        along, other = direct + max(0, *torsions[0]), max(map(abs, torsions[1]))
        shares += [along + 0.3 * other, 0.3 * along + other]
    return max(shares) * storey_shear(storey)


def flexible_share(wall, storey):
    """A line keeps the force on its own walling and eaves, and takes the rest by the lever rule."""
    lines = [each.line for each in parallel(wall.direction)]
    share = 0
    for each in STOREYS[storey - 1 :]:
        on_plan = 0.4 if each == 4 else 5.5 + 0.3 * 1.5
        spread = hand.even(PLAN[across(wall.direction)], on_plan * wall.length)
        spread = sum((shaken(other, each) for other in parallel(across(wall.direction))), spread)
        weight = shaken(wall, each).total + hand.by_lever(spread, lines, wall.line)
        share += acceleration(each) * weight
    return share


def shaken(wall, storey):
    """The walling, and any eaves, that shake with the level at this storey's head."""
    walling = WALLING * sum(wall.walling, LineLoad())
    eaves = 0.4 * wall.is_outer * hand.eaves(wall.length, 0.45)
    return 0.5 * walling + eaves if storey == 4 else walling


def share(wall, storey):
    return max(rigid_share(wall, storey), flexible_share(wall, storey))


def shear(wall, storey):
    return share(wall, storey) + acceleration(storey) * wall.weight / 2


def moment_above(wall, storey):
    return sum(share(wall, each) * (HEIGHT + SLAB) for each in STOREYS[storey:])


def lintel_shear(wall, on_head):
    """The greatest under 1.35 G. Every lintel is 0.6 m deep, and bears 250 mm at each end."""
    load = 1.35 * (on_head + hand.even(wall.length, WALLING * 0.6))
    return max(max(load.reactions(each.start - 0.125, each.end + 0.125)) for each in wall.openings)


def flats(changes=(), building=(), **shared):
    """`changes` holds inputs for walls, by name. The JSON undoes the sharing of YAML's anchors."""
    text = (ROOT / "examples/flats.yaml").read_text(encoding="utf-8")
    project = json.loads(json.dumps(yaml.safe_load(text)))
    project["building"]["inputs"].update(building)
    project["inputs"] = {k: v for k, v in (project["inputs"] | shared).items() if v is not None}
    for wall in project["walls"]:
        wall["inputs"].update(dict(changes).get(wall["name"], {}))
    return project


def checked(project):
    return {wall.name: wall for wall in wallcalc.check_project(project, strict=False)}


@pytest.fixture(scope="module")
def results():
    return checked(flats())


def kilo(result, name):
    return result.values[name].si / 1000


def test_every_wall_passes_with_every_load_answered(results):
    assert [wall.status for wall in results.values()] == ["pass"] * 20
    assert not [c for wall in results.values() for c in wall.cautions if "Unanswered" in str(c)]


def test_the_loads_come_down_the_walls(results):
    for name, storey in EVERY_WALL:
        result, wall = results[f"{name} {storey}"], WALLS[name]
        dead = kilo(result, "dead_load_above") + kilo(result, "floor_dead_load")
        imposed = kilo(result, "imposed_load_above") + kilo(result, "floor_imposed_load")
        assert (dead, imposed) == pytest.approx(
            (mean_dead(wall, storey), imposed_on_head(wall, storey))
        )


def test_the_shear_of_each_storey(results):
    building = results["South 1"].building
    assert kilo(building, "base_shear") == pytest.approx(base_shear())
    for storey, found in zip(STOREYS, kilo(building, "shear_in_storey"), strict=True):
        winds = [storey_wind(direction, storey) for direction in PLAN]
        assert list(found) == pytest.approx([*winds, storey_shear(storey), storey_shear(storey)])


def wind_across(direction, storey):
    """Region A5 and terrain category 3, on a hip roof of 15° whose ridge runs along x."""
    rise = 4.5 * math.tan(math.radians(15))
    roof_height = level(4) + rise / 2
    pressure = 0.9 * 0.6e-3 * (45 * (0.83 + 0.06 * (roof_height - 10) / 5)) ** 2
    # The building is higher than it is deep, so the slopes take −0.5 and −0.6 either way. The hip
    # shows a triangle to wind along x, and a rectangle as long as the eaves to wind along y.
    triangle = rise / 4.5 * hand.hip_face(9, 9, step=4.5)
    roof = {"x": triangle, "y": LineLoad((-0.45, 12.45, rise))}[direction]
    height = level(4) - level(storey) + HEIGHT / 2
    walls = LineLoad((-0.06, PLAN[across(direction)] + 0.06, height))
    return pressure * ((0.7 + 0.3) * walls + (0.6 - 0.5) * roof)


def storey_wind(direction, storey):
    return wind_across(direction, storey).total


def wind_share(wall, storey):
    """The wind acts through the middle of the plan, so it twists the building only along x."""
    lines = [each.line for each in parallel(wall.direction)]
    shares = [hand.by_lever(wind_across(wall.direction, storey), lines, wall.line)]
    for is_coupled in (False, True):
        direct, twist = direct_and_twist(wall, is_coupled)
        direct *= storey_wind(wall.direction, storey)
        torsion = twist * storey_wind("x", storey) * (4.5 - rigidity_centre("x", is_coupled))
        shares += [direct, direct + torsion if wall.direction == "x" else abs(torsion)]
    return max(shares)


def test_the_wind_shear_of_each_wall(results):
    for name, storey in EVERY_WALL:
        result, wall = results[f"{name} {storey}"], WALLS[name]
        above = sum(wind_share(wall, each) * (HEIGHT + SLAB) for each in STOREYS[storey:])
        assert kilo(result, "wind_shear") == pytest.approx(wind_share(wall, storey))
        assert kilo(result, "wind_moment_above") == pytest.approx(above)


def test_each_wall_takes_its_share_with_torsion(results):
    rigid = results["South 1"].building.values["rigid_earthquake_shear"].si
    expected = [1000 * rigid_share(WALLS[name], storey) for name, storey in EVERY_WALL]
    assert list(rigid) == pytest.approx(expected)
    for name, storey in EVERY_WALL:
        result, wall = results[f"{name} {storey}"], WALLS[name]
        assert kilo(result, "earthquake_shear") == pytest.approx(shear(wall, storey))
        assert kilo(result, "earthquake_moment_above") == pytest.approx(moment_above(wall, storey))


@pytest.mark.parametrize("storey", [1, 2, 3])
def test_the_longest_pier_governs_in_shear(results, storey):
    for name in ("South", "North"):
        wall = WALLS[name]
        pier = max(each.length for each in wall.piers)
        expected = shear(wall, storey) * pier**3 / wall.cubes / (28.5 * pier)
        found = results[f"{name} {storey}"].checks["in_plane_shear"].utilisation
        assert found == pytest.approx(expected)


@pytest.mark.parametrize(("name", "index"), [("South", 1), ("North", 1)])
def test_bending_of_a_ground_floor_pier_under_the_least_load(results, name, index):
    wall, strength = WALLS[name], AXIAL_CAPACITY / 0.6
    load = 0.9 * (dead_on_head(wall, 1) + WALLING * wall.walling[0])
    force, off_centre, *_ = load.on(wall.piers[index], lintel_bearing=0.25)
    pier = wall.piers[index].length
    moment = (shear(wall, 1) * HEIGHT + moment_above(wall, 1)) * pier**3 / wall.cubes
    moment += abs(off_centre)
    depth = (force + pier * BAR_FORCE) / (strength + BAR_FORCE)
    capacity = 0.7 * depth / 2 * (strength * pier - force)
    bending = results[f"{name} 1"].checks["in_plane_bending"]
    assert bending.utilisation == pytest.approx(moment / capacity)


def test_axial_load_on_the_party_wall(results):
    wall = WALLS["Party"]
    load = 1.2 * (mean_dead(wall, 1) + WALLING * HEIGHT) + 1.5 * imposed_on_head(wall, 1)
    assert results["Party 1"].utilisation == pytest.approx(load / AXIAL_CAPACITY)


def test_wind_on_the_face_of_the_party_wall_with_its_axial_load(results):
    """Terrain category 3. An inner wall takes a coefficient of 0.7, and this roof only lifts."""
    wall = WALLS["Party"]
    roof_height = level(4) + 9 / 4 * math.tan(math.radians(15))
    pressure = 0.7 * 0.6e-3 * (45 * (0.83 + 0.06 * (roof_height - 10) / 5)) ** 2
    load = 1.2 * (mean_dead(wall, 1) + WALLING * HEIGHT) + 0.4 * imposed_on_head(wall, 1)
    expected = pressure * HEIGHT**2 / 8 / (5 * (1 - load / AXIAL_CAPACITY))
    assert results["Party 1"].checks["face_bending"].utilisation == pytest.approx(expected)


def test_the_slab_joint_of_an_end_wall(results):
    wall = WALLS["West"]
    face = 0.08 * (1 + 0.17 * HEIGHT) * WALLING * 9 * HEIGHT / 2
    stress = BAR_FORCE / 0.086 + 0.9 * mean_dead(wall, 1) / 0.12
    capacity = 0.65 * (250 + 0.6 * stress) * 0.086 * 9
    expected = math.hypot(shear(wall, 1), face) / capacity
    assert results["West 1"].checks["joint_shear"].utilisation == pytest.approx(expected)


def test_a_lintel_under_a_like_opening_takes_only_the_sill_above_and_what_is_on_its_bearings(
    results,
):
    wall = WALLS["North"]
    expected = lintel_shear(wall, dead_on_head(wall, 1))
    assert results["North 1"].checks["lintel_shear"].utilisation == pytest.approx(expected / 25)
    roof = (1.2 * 0.4 + 1.5 * 0.25) * wall.roof + hand.even(12, 1.2 * WALLING * 0.6)
    under_roof = max(roof.reactions(2.275, 4.625))
    assert results["North 4"].checks["lintel_shear"].utilisation == pytest.approx(under_roof / 25)


def test_a_lintel_under_a_solid_wall_carries_all_that_is_over_it():
    wall = WALLS["North"]
    above = at_foot(wall._replace(openings=()), dead_on_head(wall, 2))
    check = checked(flats({"North 2": {"openings": []}}))["North 1"].checks["lintel_shear"]
    assert check.utilisation == pytest.approx(lintel_shear(wall, above) / 25)


def test_a_lintel_under_openings_that_lie_elsewhere_carries_the_pier_that_ends_on_it():
    """The middle pier above runs from 3.3 m to 8.7 m, and tips on two thirds of that."""
    wall, starts = WALLS["North"], (1.2, 8.7)
    moved = [
        {"name": f"W{at}", "at": f"{at} m", "width": "2.1 m", "sill": "0.6 m", "head": "2.1 m"}
        for at in starts
    ]
    north = checked(flats({"North 2": {"openings": moved}}))["North 1"]
    upper = wall._replace(openings=[Opening(at, 2.1, 0.6, 2.1) for at in starts])
    share = hand.cantilever(5.4, HEIGHT) / hand.as_cantilevers(12, HEIGHT, upper.openings)
    toe = LineLoad((3.2995, 3.3005, 1000 * share * kilo(north, "earthquake_moment_above") / 3.6))
    load = at_foot(upper, dead_on_head(wall, 2)) + hand.even(12, WALLING * 0.6) + toe
    check = north.checks["lintel_shear"]
    assert check.utilisation == pytest.approx(max(load.reactions(2.275, 4.625)) / 25)
    assert check.status == "fail"


def test_the_flats_fail_in_a_stronger_earthquake():
    north = checked(flats(building={"city": "Newcastle", "soil_class": "De"}))["North 1"]
    assert {north.checks[name].status for name in ("in_plane_shear", "in_plane_bending")} == {
        "fail"
    }


def test_without_continuous_bars_the_piers_tip_and_the_roof_lifts():
    walls = checked(flats(continuous_bars=False, starter_bars="452 mm^2/m"))
    assert walls["South 1"].checks["in_plane_bending"].status == "fail"
    assert walls["South 4"].checks["uplift"].status == "fail"


def test_face_load_needs_a_capacity_or_something_else_to_carry_it():
    project = flats(face_moment_capacity=None)
    project["walls"][3]["carried_by"] = {
        "face_wind_pressure": "Posts",
        "face_acceleration": "Posts",
    }
    walls = checked(project)
    assert walls.pop("Party 1").status == "pass"
    assert {wall.status for wall in walls.values()} == {"undecided"}
    assert "face_moment_capacity, or say under carried_by" in str(walls["West 1"].faults[0])


def test_an_empty_panel_cannot_brace_the_building():
    walls = checked(flats({"Party 4": {"fill": "unfilled"}}))
    assert "pass" not in {wall.status for wall in walls.values()}
    assert "concrete-filled walls only" in " ".join(map(str, walls["Party 4"].faults))
