"""Conditions (`when`, `valid`, `adds_up` and `cautions`): their keys, reading and checking."""

from wallcalc._base.faults import Faults, Place
from wallcalc._formula.parse import parse_condition
from wallcalc._formula.tree import Condition, tests_in
from wallcalc._library.formulas import validate_test
from wallcalc._library.scope import Scope
from wallcalc._model.conditions import Caution, Validity
from wallcalc._yaml.nodes import Pairs
from wallcalc._yaml.schema import Key, ListOf, Record, Text

WHEN = Key(Text(), "A condition, such as `t >= 200[mm]` or `fill is concrete`.")
CAUTIONS = Key(
    ListOf(
        Record({"text": Key(Text(), "The caution.", required=True), "when": WHEN}, short="text")
    ),
    "Warnings that print beside the verdict whenever this is used.",
)
VALID = Key(
    ListOf(
        Record(
            {
                "when": WHEN._replace(required=True),
                "message": Key(Text(), "What is wrong otherwise, and what to do.", required=True),
            }
        )
    ),
    "Conditions outside which the wall cannot be decided.",
)
ADDS_UP = Key(Text(), "A condition that these parts make up their whole, whatever is overridden.")
_DOES_NOT_ADD_UP = (
    "With the overrides, these parts do not add up to their whole, so some load would be lost. "
    "Override what they are shared by, such as a stiffness, or make the parts add up."
)


def read_when(name: str, record: Pairs, faults: Faults) -> Condition | None:
    if "when" in record:
        with faults.at(record.at("when"), name):
            return parse_condition(record["when"])
    return None


def read_valid(name: str, record: Pairs, faults: Faults) -> tuple[Validity, ...]:
    validities = []
    for item in record.listed("valid"):
        when = read_when(name, item, faults)
        if when:
            validities.append(Validity(when, item.text("message"), item.place))
    if "adds_up" in record:
        place = record.at("adds_up")
        with faults.at(place, name):
            balance = parse_condition(record["adds_up"])
            validities.append(Validity(balance, _DOES_NOT_ADD_UP, place, is_balance=True))
    return tuple(validities)


def read_cautions(name: str, record: Pairs, faults: Faults) -> tuple[Caution, ...]:
    return tuple(
        Caution(item.text("text"), read_when(name, item, faults), item.place)
        for item in record.listed("cautions")
    )


def validate_condition(condition: Condition, place: Place, scope: Scope) -> None:
    for test in tests_in(condition):
        with scope.faults.at(place, scope.subject):
            validate_test(test, scope)
