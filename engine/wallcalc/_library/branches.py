"""Branches and their bodies: their keys, their reading, and the proof that they are complete.

A lone formula, value or table is read as one branch that always holds.
"""

import itertools
import math
from collections.abc import Mapping

from wallcalc._base.faults import Faults, Place, ReadError
from wallcalc._formula.logic import verdict_of
from wallcalc._formula.tree import Condition, Is, Test, Yes, tests_in
from wallcalc._library.citations import CITE, read_cites
from wallcalc._library.conditions import CAUTIONS, WHEN, read_cautions, read_when
from wallcalc._library.formulas import read_equation, validate_equation
from wallcalc._library.measures import MEASURED, read_measured
from wallcalc._library.released import choices_to_cover
from wallcalc._library.roots import ROOT, read_root, validate_root
from wallcalc._library.scope import Scope
from wallcalc._library.tables import TABLE, read_table, validated_table
from wallcalc._library.units import UNREADABLE_UNIT
from wallcalc._library.values import read_value
from wallcalc._model.branches import Body, Branch, Constant, Equation, Refusal
from wallcalc._model.quantities import Quantity
from wallcalc._model.roots import Root
from wallcalc._model.tables import Table
from wallcalc._units.typed import read_quantity
from wallcalc._yaml.nodes import Pairs
from wallcalc._yaml.schema import Key, ListOf, MapOf, Record, Text, Value

_MAX_COMBINATIONS = 4096
_BODIES = ("formula", "value", "table", "root", "measured", "refuse")

_BODY_KEYS = {
    "formula": Key(Text(), "The formula, in symbols."),
    "empirical": Key(MapOf(Text()), "For a fitted formula: the unit in which each symbol enters."),
    "value": Key(Value(), "A fixed value."),
    "table": Key(TABLE, "A table to look the value up in."),
    "root": Key(ROOT, "An equation of which the value is the root."),
    "measured": MEASURED,
}
_BRANCH = Record(
    {
        "when": WHEN._replace(meaning="When this branch holds. Left out on the last: otherwise."),
        **_BODY_KEYS,
        "refuse": Key(Text(), "Why the wall cannot be decided here, and what to do."),
        "because": Key(Text(), "What this case is, in words."),
        "cite": CITE,
        "cautions": CAUTIONS,
    }
)
METHOD_KEYS = {
    **_BODY_KEYS,
    "branches": Key(ListOf(_BRANCH), "Cases. The first that holds is taken."),
}


def read_branches(quantity: Quantity, method: Pairs, faults: Faults) -> tuple[Branch, ...]:
    if "branches" not in method:
        body = _read_body(quantity, method, faults)
        if body is None:
            return ()
        return (Branch(None, body, _place_of_body(method)),)
    records = method.listed("branches")
    if _bodies_in(method) or "empirical" in method or not records:
        cause = "With branches, each formula, value or table stands in a branch."
        faults.add(method.at("branches"), quantity.name, cause, "Move it into one.")
    branches = []
    for record in records:
        if "when" not in record and record is not records[-1]:
            cause = "This branch always holds, so those after it are never taken."
            faults.add(record.place, quantity.name, cause, 'Add "when", or put it last.')
        branches.append(_read_branch(quantity, record, faults))
    return tuple(branches)


def _read_branch(quantity: Quantity, record: Pairs, faults: Faults) -> Branch:
    return Branch(
        when=read_when(quantity.name, record, faults),
        body=_read_body(quantity, record, faults) or Refusal(""),
        place=record.place,
        because=record.text("because"),
        cites=read_cites(record),
        cautions=read_cautions(quantity.name, record, faults),
    )


def _read_body(quantity: Quantity, record: Pairs, faults: Faults) -> Body | None:
    """None if it is at fault."""
    with faults.at(_place_of_body(record), quantity.name):
        key = _only_body_in(record)
        if key == "refuse":
            return Refusal(record["refuse"])
        if key == "measured":
            return read_measured(quantity.name, record["measured"])
        if quantity.kind != "number":
            if key != "value":
                raise ReadError("It is not a number.", 'Use branches, each with a "value".')
            return Constant(read_value(quantity, record["value"]))
        if key == "formula":
            return read_equation(record)
        if key == "root":
            return read_root(record["root"])
        if quantity.unit is UNREADABLE_UNIT:
            return None
        if key == "table":
            return read_table(quantity, record["table"], faults)
        if quantity.is_list or not isinstance(record["value"], str):
            return Constant(read_value(quantity, record["value"]))
        return Constant(read_quantity(record["value"], quantity.unit, bare=quantity.unit).si)
    return None


def _bodies_in(record: Pairs) -> list[str]:
    return [key for key in _BODIES if key in record]


def _place_of_body(record: Pairs) -> Place:
    keys = _bodies_in(record)
    return record.at(keys[0]) if keys else record.place


def _only_body_in(record: Pairs) -> str:
    keys = _bodies_in(record)
    if len(keys) != 1:
        found = " and ".join(keys) or "no formula, value or table"
        raise ReadError(
            f"It has {found}.", "Give exactly one of formula, value, table, root and branches."
        )
    if "empirical" in record and keys[0] != "formula":
        raise ReadError('"empirical" belongs with a formula.', "Remove it.")
    return keys[0]


def validated_branch(branch: Branch, quantity: Quantity, scope: Scope) -> Branch:
    with scope.faults.at(branch.place, scope.subject):
        if isinstance(branch.body, Equation):
            validate_equation(branch.body, quantity, scope)
        elif isinstance(branch.body, Root):
            validate_root(branch.body, quantity, scope)
        elif isinstance(branch.body, Table):
            return branch._replace(body=validated_table(branch.body, scope))
    return branch


def validate_coverage(quantity: Quantity, scope: Scope) -> None:
    """Looks for a combination of choices under which no branch can hold."""
    conditions = [branch.when for branch in quantity.branches if branch.when]
    one_always_holds = len(conditions) < len(quantity.branches)
    if not conditions or one_always_holds:
        return
    choices = _choices_tested(conditions, scope)
    combinations = math.prod(len(words) for words in choices.values())
    if combinations > _MAX_COMBINATIONS:
        cause = "Its branches test too many choices to be proved complete."
        scope.faults.add(quantity.place, scope.subject, cause, 'End with one that has no "when".')
        return
    for words in itertools.product(*choices.values()):
        chosen = dict(zip(choices, words, strict=True))
        if not any(_can_hold(condition, chosen) for condition in conditions):
            case = " and ".join(f"{symbol} is {word}" for symbol, word in chosen.items())
            remedy = 'Add a branch for it, with "refuse" if the source does not cover it.'
            scope.faults.add(quantity.place, scope.subject, f"No branch covers {case}.", remedy)
            return


def _choices_tested(conditions: list[Condition], scope: Scope) -> dict[str, list[str]]:
    """The words that each symbol can be, for the choices and yes/no answers that are tested."""
    choices = {}
    for condition in conditions:
        for test in tests_in(condition):
            if isinstance(test, Is | Yes):
                choices[test.symbol] = choices_to_cover(scope.quantity(test.symbol))
    return choices


def _can_hold(condition: Condition, chosen: Mapping[str, str]) -> bool:
    def judge(test: Test) -> bool | None:
        if isinstance(test, Is):
            return chosen[test.symbol] == test.choice
        if isinstance(test, Yes):
            return chosen[test.symbol] == "yes"
        return None

    return verdict_of(condition, judge) is not False
