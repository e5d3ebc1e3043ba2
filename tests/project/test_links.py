import numpy as np
import pytest

import wallcalc
from support import pack

RULES = """
    default_checks: [crushing]
    inputs:
      above: {symbol: P, unit: kN, load: yes}
      weight: {symbol: W, unit: kN}
      height: {symbol: H, unit: m}
    rules: {at_foot: {symbol: N, unit: kN, cite: mechanics, formula: P + W}}
    checks: {crushing: {demand: N, capacity: "100[kN]", cite: mechanics}}
"""


def checked(walls, strict=True):
    listed = [{"name": name, "system": "toy", "inputs": inputs} for name, inputs in walls.items()]
    project = {"inputs": {"weight": "10 kN"}, "walls": listed}
    return wallcalc.check_project(project, packs=[pack(RULES)], strict=strict)


def link(wall, take="at_foot"):
    return {"from": wall, "take": take}


def test_a_long_chain_of_links_is_followed_in_any_order():
    walls = {f"W{n}": {"above": link(f"W{n + 1}")} for n in range(300)} | {
        "W300": {"above": "5 kN"}
    }
    assert checked(walls)[0].values["at_foot"].value == pytest.approx(5 + 301 * 10)


def test_two_walls_may_take_different_values_from_each_other():
    walls = {"A": {"above": link("B", "weight"), "weight": "1 kN"}, "B": {"above": link("A")}}
    assert [result.values["at_foot"].value for result in checked(walls)] == pytest.approx([11, 21])


def test_what_one_wall_cannot_decide_the_next_cannot_either():
    lower, upper = checked({"Lower": {"above": link("Upper")}, "Upper": {}}, strict=False)
    assert (lower.status, upper.status) == ("undecided", "undecided")
    assert "Upper cannot decide at_foot" in str(lower.faults[0])


def test_walls_that_share_a_plan_each_keep_their_own_overrides():
    override = {"at_foot": {"value": "40 kN", "reason": "Weighed."}}
    walls = [
        {"name": "Upper", "system": "toy", "overrides": override},
        {"name": "Middle", "system": "toy", "inputs": {"above": link("Upper")}},
        {"name": "Lower", "system": "toy", "inputs": {"above": link("Middle")}},
    ]
    project = {"inputs": {"weight": "10 kN"}, "walls": walls}
    results = wallcalc.check_project(project, packs=[pack(RULES)])
    assert [result.utilisation for result in results] == pytest.approx([0.4, 0.5, 0.6])


def test_a_batch_passes_down_a_link():
    walls = {"Lower": {"above": link("Upper")}, "Upper": {"above": (np.array([1, 90]), "kN")}}
    assert checked(walls)[0].status.tolist() == ["pass", "fail"]


@pytest.mark.parametrize(
    ("above", "words"),
    [
        (link("Lower"), "in a loop: above of Lower -> above of Lower"),
        (link("Uper"), 'Did you mean "Upper"'),
        (link("Upper", "at_fot"), 'Did you mean "at_foot"'),
        (link("Upper", "height"), "is a length, but this is a force"),
        ({"from": "Upper"}, "neither a value nor a link"),
    ],
)
def test_a_link_that_will_not_do(above, words):
    with pytest.raises(wallcalc.InputError, match=words):
        checked({"Lower": {"above": above}, "Upper": {"above": "1 kN"}})
