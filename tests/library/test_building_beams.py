"""Beams on several posts, and a building's drawn beams as parts."""

import numpy as np
import pytest

import wallcalc
from support import cli, write

CHANNEL = {"standard": "as4100", "section": "150 PFC"}
FORCES = ["sagging_moment", "hogging_moment", "shear_force", "downward_reaction"]


def exact_forces(posts, places, forces):
    """Sagging, hogging, shear and reaction of simple spans, under point loads that are in order."""
    spans = np.clip(np.searchsorted(posts, places) - 1, 0, len(posts) - 2)
    to_far = (places - posts[spans]) / np.diff(posts)[spans]
    reactions = np.bincount(spans, forces * (1 - to_far), len(posts))
    reactions += np.bincount(spans + 1, forces * to_far, len(posts))
    every = np.concatenate([places, posts])
    order = np.argsort(every)
    shears = np.cumsum(np.concatenate([-forces, reactions])[order])
    moments = np.cumsum(shears[:-1] * np.diff(every[order]))
    return np.array([moments.max(), -moments.min(), abs(shears).max(), reactions.max()])


@pytest.mark.parametrize("seed", range(8))
def test_the_forces_on_several_spans_are_those_of_statics(seed):
    """They are exact with no overhang. With one they may be greater, and are never less."""
    chance = np.random.default_rng(seed)
    lengths = chance.uniform(2, 5, 1 + seed % 3)
    before, after = chance.uniform(0, 0.6, 2) * (seed % 2)
    posts = before + np.concatenate([[0], np.cumsum(lengths)])
    whole = posts[-1] + after
    edges = np.sort(chance.uniform(0, whole, (4, 2)))
    dead, uplift = chance.uniform(0, 10, (2, 4))
    spans = [{"length": f"{each} m"} for each in lengths]
    spans[0]["overhang_before"], spans[-1]["overhang_after"] = f"{before} m", f"{after} m"
    loads = [
        {"from": f"{a} m", "to": f"{b} m", "dead": f"{g} kN", "uplift": f"{2 * u} kN"}
        for (a, b), g, u in zip(edges, dead, uplift, strict=True)
    ]
    inputs = {**CHANNEL, "span": f"{lengths.max()} m", "spans": spans, "loads": loads}
    wall = {"system": "steel_beam", "checks": [], "find": [*FORCES, "self_weight"]}
    values = wallcalc.check({**wall, "inputs": inputs}).values

    steps = (np.arange(4000) + 0.5) / 4000
    places = np.concatenate([a + (b - a) * steps for a, b in [*edges, (0, whole)]])
    weights = np.append(dead, values["self_weight"].value * whole)
    cases = [1.35 * weights, 0.9 * weights - np.append(2 * uplift, 0)]
    exact = np.max([exact_forces(posts, places, np.repeat(c / 4000, 4000)) for c in cases], axis=0)
    found = np.array([np.max(values[name].value) for name in FORCES])
    assert np.all(found >= exact * 0.999)
    if not before:
        assert found[:3] == pytest.approx(exact[:3], rel=0.002, abs=1e-3)


AU = """
  system: au_building
  inputs:
    city: Canberra
    soil_class: Ce
    importance_level: 2
    wind_region: A3
    terrain_category: TC2
    hill_height: 0 m
"""
US = """
  system: us_building
  inputs:
    asce_edition: asce7_16
    wind_speed: 100 mph
    exposure: B
    topographic_factor: 1
    enclosure: enclosed
    roof_racking_coefficient: 0.8
    roof_uplift_coefficient: 0.9
    roof_down_coefficient: 0.2
    short_period_acceleration: 0.3 g
    one_second_acceleration: 0.12 g
    mapped_one_second_acceleration: 0.08 g
    seismic_importance_factor: 1
    response_modification_factor: 1.5
    redundancy_factor: 1
    diaphragm: flexible
    roof_live_pressure: 20 psf
    roof_snow_pressure: 0 psf
"""
HOUSE = """
parts:
  B1: {type}
building:{site}
    roof_shape: flat
    roof_pitch: 0 deg
    roof_dead_pressure: 0.5 kPa
    eaves_overhang: 0 m
    roofs:
      - {{name: Main, span_direction: y, outline: [[0 m, 0 m], [7 m, 0 m], [7 m, 5 m], [0 m, 5 m]]}}
      - {{name: Lean, span_direction: y, outline: [[0 m, 5 m], [7 m, 5 m], [7 m, 7 m], [0 m, 7 m]]}}
    beams: [{{name: Edge, {ends}, {beam}}}]
    posts: [{{at: [0.5 m, 7 m]}}, {{at: [3 m, 7 m]}}, {{at: [7 m, 7 m]}}]
inputs: {{thickness: 90 mm, height: 2.4 m, wall_weight: 0.4 kPa, racking_capacity: 20 kN/m}}
walls:
  - {{name: S, system: light_frame, inputs: {{start: [0 m, 0 m], end: [7 m, 0 m]}}}}
  - {{name: E, system: light_frame, inputs: {{start: [7 m, 0 m], end: [7 m, 5 m]}}}}
  - {{name: N, system: light_frame, inputs: {{start: [7 m, 5 m], end: [0 m, 5 m]}}}}
  - {{name: W, system: light_frame, inputs: {{start: [0 m, 5 m], end: [0 m, 0 m]}}}}
"""
SEATING = "bearing_length: 90 mm, span_over_deflection: 250"
FORWARD, BACKWARD = "start: [0 m, 7 m], end: [7 m, 7 m]", "start: [7 m, 7 m], end: [0 m, 7 m]"


def steel(section):
    return f"{{system: steel_beam, inputs: {{section: {section}, {SEATING}}}}}"


def porch(beam="type: B1", type=None, ends=FORWARD, site=AU):
    """Its beam overhangs by 0.5 m, and then spans 2.5 m and 4 m, under 1 m of roof."""
    type = type or steel("150 PFC")
    write("porch.yaml", HOUSE.format(beam=beam, type=type, ends=ends, site=site.rstrip()))
    return wallcalc.check_project("porch.yaml")[0].building


@pytest.mark.parametrize("ends", [FORWARD, BACKWARD])
def test_the_longest_span_governs_and_the_weight_is_counted_once(ends):
    building = porch(ends=ends)
    (beam,) = building.parts
    dead = 0.5 + 0.1735
    assert beam.values["sagging_moment"].value[0] == pytest.approx(1.35 * dead * 2, rel=0.002)
    assert beam.values["hogging_moment"].value[0] == pytest.approx(1.35 * dead / 8, rel=0.002)
    assert np.sum(building.values["post_load"].value, axis=0)[0] == pytest.approx(dead * 7, 0.002)
    assert (building.status, list(building.checks)) == ("pass", ["beam"])


def test_a_beam_that_fails_fails_the_job():
    assert porch(type=steel("75 PFC")).status == "fail"
    assert cli("check", "porch.yaml").status == 1


def test_a_timber_beam_takes_the_same_loads():
    size = "grade: F17, breadth: 45 mm, depth: 90 mm"
    building = porch(type=f"{{system: timber_beam, inputs: {{{size}, {SEATING}}}}}")
    dead = 0.5 + building.parts[0].values["self_weight"].value
    assert building.parts[0].values["sagging_moment"].value[0] == pytest.approx(1.35 * dead * 2)
    assert building.status == "fail"


RATED = "moment_capacity: 9 kN*m, shear_capacity: 20 kN, uplift_capacity: 20 kN*m"


@pytest.mark.parametrize(
    ("beam", "left"), [("type: none", ["Edge"]), ("moment_capacity: 9 kN*m", ["Edge"]), (RATED, [])]
)
def test_a_beam_with_no_type_and_no_capacity_is_not_designed(beam, left):
    assert [each.item for each in porch(beam)._trace.undesigned if each.item] == left


def test_a_rated_beam_in_the_united_states_takes_the_combinations_of_asce_7():
    building = porch(RATED, site=US)
    # 1.4D, and then 1.2D + 0.5Lr, on 4 m with 0.5 kPa and 20 psf. A kip·ft is 1.3558 kN·m.
    moments = 1.3558 * np.ravel(building.values["beam_design_moment"].value)
    assert moments[:2] == pytest.approx([1.4, 1.2 + 0.9576], rel=1e-3)
