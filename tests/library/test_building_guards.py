"""What is given to a building is used or refused, and has a plausible size, in both countries."""

import pytest

import wallcalc
from library.allowable_stress import changed, example

HOUSES = {"au": "house.yaml", "us": "straw_house.yaml"}
LOFT = {"au": {}, "us": {"floor_imposed_pressure": "30 psf", "floor_earthquake_factor": 0}}
RIGID = {"au": {}, "us": {"accidental_eccentricity": 0.05, "orthogonal_share": 0}}
in_both_countries = pytest.mark.parametrize("country", HOUSES)


def checked(country, site=(), north=()):
    project = changed(example(HOUSES[country]), site=site, north=north)
    return wallcalc.check_project(project, strict=False)


def assert_refused(results, words):
    assert {wall.status for wall in results} == {"undecided"}
    assert words in " ".join(map(str, results[0].building.faults))


def cautions_of(results):
    assert not results[0].building.faults
    return " ".join(results[0].building.cautions)


@in_both_countries
@pytest.mark.parametrize(
    ("site", "north", "words"),
    [
        ({"floor_dead_pressure": "1 kPa"}, {}, "no wall carries a floor"),
        ({"roof_shape": "hip", "gable_weight": "0.5 kPa"}, {}, "a hip roof has no gable"),
        ({"roof_dead_pressure": "2.4 kPa", "diaphragm": "flexible"}, {}, "taken to be a slab"),
        ({"eaves_overhang": "0.6 mm"}, {}, "unit of eaves_overhang"),
        ({"roof_dead_pressure": "0.6 psf"}, {}, "No roof is so light"),
        ({"floor_dead_pressure": "4.8 Pa"}, {"floor_width": "1 m"}, "No floor is so light"),
        ({"roof_shape": "gable", "gable_weight": "0.4 Pa"}, {}, "No gable is so light"),
        ({"floor_depth": "0.25 mm"}, {}, "Correct floor_depth"),
        ({"floor_dead_pressure": "1 kPa"}, {"floor_width": "3 mm"}, "a strip under 25 mm"),
        ({}, {"added_dead_load": "3 N/m"}, "Correct added_dead_load"),
        ({}, {"added_dead_load": "3000 kN/m"}, "Correct added_dead_load"),
        ({}, {"added_uplift": "2 N/m"}, "Correct added_uplift"),
    ],
)
def test_what_cannot_be_true_leaves_every_wall_undecided(country, site, north, words):
    loft = LOFT[country] if "floor_width" in north else {}
    assert_refused(checked(country, site | loft, north), words)


@pytest.mark.parametrize(
    ("country", "site", "words"),
    [
        ("au", {"floor_use": "storage", "storage_height": "2 m"}, "no wall carries one"),
        ("au", {"partition_pressure": "0.5 kPa"}, "no wall carries one"),
        ("au", {"hill_height": "0 m", "escarpment": True}, "hill_height is zero"),
        ("au", {"hill_height": "0 m", "crest_distance": "10 m"}, "hill_height is zero"),
        ("au", {"hill_height": "30 mm", "hill_half_length": "90 m"}, "No hill is under"),
        ("us", {"floor_imposed_pressure": "40 psf"}, "no wall carries a floor"),
        ("us", {"roof_snow_pressure": "1.2 psf", "roof_seismic_surcharge": "0 psf"}, "under 2 psf"),
        ("us", {"plan_length": "2800 ft"}, "Correct plan_length"),
    ],
)
def test_a_countrys_own_loads_are_not_ignored(country, site, words):
    assert_refused(checked(country, site), words)


@in_both_countries
def test_a_light_roof_that_is_called_rigid_is_cautioned(country):
    results = checked(country, {"diaphragm": "rigid"} | RIGID[country])
    assert "too light to be a slab" in cautions_of(results)


@in_both_countries
def test_eaves_may_be_nothing_but_are_doubted_within_the_wall(country):
    assert "eaves" not in cautions_of(checked(country, {"eaves_overhang": "0 m"}))
    assert "Confirm eaves_overhang" in cautions_of(checked(country, {"eaves_overhang": "2 in"}))


def test_a_flat_site_may_say_that_it_has_no_escarpment():
    flat = {"hill_height": "0 m", "escarpment": False, "crest_distance": "0 m"}
    assert "hill" not in cautions_of(checked("au", flat))


def test_the_use_of_a_floor_that_no_wall_carries_is_cautioned():
    assert "floor_use puts no load" in cautions_of(checked("au", {"floor_use": "office"}))


@in_both_countries
def test_snow_that_is_given_only_as_seismic_weight_is_cautioned(country):
    results = checked(country, {"roof_seismic_surcharge": "1.5 kPa"})
    assert "adds to the earthquake only" in cautions_of(results)


def test_a_straw_house_is_not_told_of_masonry():
    site = {"short_period_acceleration": 0.6, "response_modification_factor": 3.5}
    cautions = cautions_of(checked("us", site))
    assert "seismic design category" in cautions
    assert "masonry" not in cautions
