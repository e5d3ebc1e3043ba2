"""Other items for a list that the rules hold."""

import numpy as np
import pytest

import wallcalc
from support import pack, toy

RULES = """
inputs:
  load: {title: Load, symbol: P, unit: kN, default: 10 kN}
  in_service: {title: In service, yes_no: yes, default: no}
lists:
  cases:
    title: Case
    cite: mechanics
    fields:
      factor: {title: Factor, symbol: k, unit: "", min: 0}
      extra: {title: Further load, symbol: P_x, unit: kN, default: 1 kN}
    items: {Dead: {factor: 1.4}, Live: {factor: 1.2, extra: 5 kN}}
  service_cases:
    in_place_of: cases
    when: in_service
    cite: as-nzs1170.0-2002 4.2
    items: {Long: {factor: 1}, Short: {factor: 1, extra: 2 kN}, Empty: {factor: 0.5}}
rules:
  force: {title: Force, symbol: N, unit: kN, formula: k*P + P_x, cite: mechanics}
"""


def test_a_list_has_its_own_items_until_the_rule_says_otherwise():
    pack(RULES)
    assert list(toy(["force"]).values["force"].value) == pytest.approx([15, 17])
    values = toy(["force"], in_service="yes").values
    assert list(values["force"].value) == pytest.approx([11, 12, 6])
    assert values["force"].lists == {"cases": ("Long", "Short", "Empty")}
    assert values["factor"].cite == ("as-nzs1170.0-2002 4.2",)


def test_an_override_must_suit_the_items_that_the_list_has():
    pack(RULES)
    three = {"factor": [1, 2, 3]}
    result = toy(["force"], overrides=three, in_service="yes")
    assert list(result.values["force"].value) == pytest.approx([11, 22, 31])
    with pytest.raises(wallcalc.UndecidedError, match="differ in length"):
        toy(["force"], overrides=three)


def test_the_walls_of_a_batch_cannot_differ_in_their_items():
    pack(RULES)
    with pytest.raises(wallcalc.UndecidedError, match="Check them apart"):
        toy(["force"], in_service=np.array([True, False]))


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("in_place_of: cases", "in_place_of: case", 'cannot stand for "case"'),
        ("when: in_service", "when: load", "not a yes or no"),
        ("    when: in_service\n", "", "Give it just"),
        ("Long: {factor: 1}", "Long: {extra: 1 kN}", "Long lacks factor"),
        ("Long: {factor: 1}", "Long: {factor: -1}", "outside the range"),
    ],
)
def test_items_that_cannot_stand_in_are_refused(old, new, words):
    pack(RULES.replace(old, new))
    with pytest.raises(wallcalc.InputError, match=words):
        toy(["force"])
