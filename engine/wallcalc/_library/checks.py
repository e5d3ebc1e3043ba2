"""Checks: their keys, their reading, and the settling of their units after linking."""

from wallcalc._base.faults import Faults
from wallcalc._formula.parse import parse_formula
from wallcalc._formula.tokens import with_plain_primes
from wallcalc._formula.tree import Formula, Symbol
from wallcalc._library.citations import CITE, read_cites, report_uncited
from wallcalc._library.conditions import (
    CAUTIONS,
    VALID,
    WHEN,
    read_cautions,
    read_valid,
    read_when,
    validate_condition,
)
from wallcalc._library.digests import digest_of
from wallcalc._library.formulas import require_dimension, shared_dimension
from wallcalc._library.loads import ANSWERS, RELIEVED_BY, STILL_TAKES
from wallcalc._library.naming import NOTE, TITLE, check_name, read_title
from wallcalc._library.parts import WITH_PART, WITHOUT_PART
from wallcalc._library.pictures import PICTURE, read_picture
from wallcalc._library.scope import Scope
from wallcalc._library.units import UNREADABLE_UNIT, read_unit
from wallcalc._model.checks import Check
from wallcalc._model.mentions import conditions_of, symbols_of
from wallcalc._units.display import usual_unit
from wallcalc._units.unit import PURE, Dimension, Unit
from wallcalc._yaml.nodes import Pairs
from wallcalc._yaml.schema import Key, Record, Text, YesNo

CHECK = Record(
    {
        "title": TITLE,
        "demand": Key(
            Text(), "The formula of what acts, or of the least that is required.", required=True
        ),
        "capacity": Key(Text(), "The formula of what the demand may reach.", required=True),
        "unit": Key(Text(), "The unit of both. Left out: that of the symbols in them."),
        "strict": Key(YesNo(), "The demand must be less than the capacity, not equal to it."),
        "limit": Key(YesNo(), "It is a limit, not a strength: reports say whether it is met."),
        "when": WHEN._replace(meaning="When the check gives a verdict. Left out: always."),
        "otherwise": Key(Text(), "Why there is no verdict when the condition does not hold."),
        "answers": ANSWERS,
        "relieved_by": RELIEVED_BY,
        "still_takes": STILL_TAKES,
        "with_input": Key(Text(), "The symbol of an input. Without it the check is left out."),
        "with_part": WITH_PART,
        "without_part": WITHOUT_PART,
        "left_to_design": Key(Text(), "The part that is not designed, if this has no verdict."),
        "helped_by": Key(Text(), "The symbol of an input that names a part. The check sizes it."),
        "cite": CITE,
        "note": NOTE,
        "picture": PICTURE,
        "valid": VALID,
        "cautions": CAUTIONS,
    }
)


def read_check(name: str, record: Pairs, enclosing_clause: str, faults: Faults) -> Check | None:
    """None if its demand or its capacity is at fault."""
    demand = _read_side("demand", name, record, faults)
    capacity = _read_side("capacity", name, record, faults)
    cites = read_cites(record, enclosing_clause)
    if not cites:
        report_uncited(name, record.place, faults)
    if ("when" in record) != ("otherwise" in record):
        remedy = 'Give both: "otherwise" tells the reader why there is no verdict.'
        faults.add(record.place, name, '"when" and "otherwise" go together.', remedy)
    if demand is None or capacity is None:
        return None
    check_name(name, record.place, faults)
    return Check(
        name=name,
        title=read_title(name, record),
        demand=demand,
        capacity=capacity,
        unit=read_unit(name, record, "number", faults) if "unit" in record else None,
        strict=record.get("strict", False),
        when=read_when(name, record, faults),
        otherwise=record.text("otherwise"),
        answers=tuple(map(with_plain_primes, record.listed("answers"))),
        relieved_by={with_plain_primes(s): why for s, why in record.pairs("relieved_by").items()},
        valid=read_valid(name, record, faults),
        cautions=read_cautions(name, record, faults),
        cites=cites,
        note=record.text("note"),
        place=record.place,
        # These keys change how it is printed and whether it is made, and not what it finds.
        digest=digest_of(record.without("limit", "without_part", "helped_by", "left_to_design")),
        with_input=with_plain_primes(record.text("with_input")),
        with_part=record.text("with_part"),
        without_part=record.text("without_part"),
        left_to_design=record.text("left_to_design"),
        helped_by=record.text("helped_by"),
        scope={},
        picture=read_picture(name, record, faults),
        is_limit=record.get("limit", False),
        still_takes=tuple(map(with_plain_primes, record.listed("still_takes"))),
    )


def _read_side(side: str, name: str, record: Pairs, faults: Faults) -> Formula | None:
    if side in record:
        with faults.at(record.at(side), name):
            return parse_formula(record[side])
    return None


def validated_check(check: Check, scope: Scope) -> Check:
    """The check with its unit settled."""
    symbols_are_usable = scope.check_symbols(symbols_of(check))
    if not symbols_are_usable or check.unit == UNREADABLE_UNIT:
        return check
    for condition, place in conditions_of(check):
        validate_condition(condition, place, scope)
    with scope.faults.at(check.place, scope.subject):
        dimension = shared_dimension([check.demand, check.capacity], scope, check.unit) or PURE
        if check.unit is None:
            return check._replace(unit=_unit_from_symbols(check, dimension, scope))
        require_dimension(check.demand, dimension, check.unit)
    return check


def _unit_from_symbols(check: Check, dimension: Dimension, scope: Scope) -> Unit:
    """A side that is one symbol comes first: a stress E * e against f is in the unit of f."""
    sides = sorted((check.demand, check.capacity), key=lambda side: type(side.tree) is not Symbol)
    symbols = [symbol for side in sides for symbol in side.symbols]
    return usual_unit(dimension, [scope.quantity(symbol).unit for symbol in symbols])
