"""Whatever carries load and has no verdict is counted, though no type of part can be named."""

import yaml

import wallcalc
from support import without_parts


def test_a_house_counts_its_roof_and_posts_until_they_have_capacities():
    house = yaml.safe_load(without_parts("l_house.yaml").read_text(encoding="utf-8"))

    def left():
        results = wallcalc.check_project(house)
        labels = {
            label for result in [*results, results[0].building] for label in result.not_designed
        }
        return labels & {"Roof diaphragm", "Floor diaphragm", "Posts", "Studs"}

    assert left() == {"Roof diaphragm", "Posts", "Studs"}
    inputs = house["building"]["inputs"]
    inputs["roof_shear_rating"] = "15 kN/m"
    for post in inputs["posts"]:
        post |= {"load_capacity": "15 kN", "uplift_capacity": "10 kN"}
    assert left() == {"Studs"}


def test_only_a_house_with_an_upper_floor_counts_its_diaphragm():
    building = wallcalc.check_project(without_parts("two_storey_house.yaml"))[0].building
    assert "Floor diaphragm" in building.not_designed
    assert "Posts" not in building.not_designed
