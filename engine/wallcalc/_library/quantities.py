"""Inputs and rules, which are both quantities: their keys, reading and checking."""

from wallcalc._base.faults import Faults, ReadError, quoted
from wallcalc._base.spelling import plain_spelling
from wallcalc._formula.tokens import with_plain_primes
from wallcalc._library.branches import (
    METHOD_KEYS,
    read_branches,
    validate_coverage,
    validated_branch,
)
from wallcalc._library.buildings import TAKE
from wallcalc._library.citations import CITE, read_cites, report_uncited
from wallcalc._library.conditions import (
    ADDS_UP,
    CAUTIONS,
    VALID,
    read_cautions,
    read_valid,
    validate_condition,
)
from wallcalc._library.digests import digest_of
from wallcalc._library.loads import LOAD, STILL_TAKES, STRENGTH, check_strength
from wallcalc._library.naming import NOTE, TITLE, check_name, check_symbol, read_title
from wallcalc._library.parts import FROM_PART, LIGHTEST, PART, as_slot
from wallcalc._library.pictures import PICTURE, read_picture
from wallcalc._library.scope import Scope
from wallcalc._library.temperatures import with_stated_meaning
from wallcalc._library.units import UNREADABLE_UNIT, read_other_unit, read_unit
from wallcalc._library.values import read_value
from wallcalc._model.branches import Branch, Measured, Refusal
from wallcalc._model.data import Datum, Kind
from wallcalc._model.mentions import conditions_of, symbols_of
from wallcalc._model.quantities import Entry, Quantity
from wallcalc._units.typed import read_quantity
from wallcalc._yaml.nodes import Pairs
from wallcalc._yaml.schema import Key, ListOf, MapOf, Record, Text, Value, YesNo

_QUANTITY_KEYS = {
    "title": TITLE,
    "symbol": Key(Text(), "Its symbol in formulas. Left out: its name."),
    "unit": Key(Text(), 'The unit in which it is shown; "" for a pure number.'),
    "other_unit": Key(Text(), "Its unit in the other unit system, if the usual one will not do."),
    "temperature": Key(YesNo(), "In K, °C or °F: yes for a temperature, no for a difference."),
    "choices": Key(MapOf(Text(), bare_keys=True), "The words it can be, each with its meaning."),
    "yes_no": Key(YesNo(), "It is yes or no."),
    "list": Key(YesNo(), "It is a list of numbers."),
    "load": LOAD,
    "cite": CITE,
    "note": NOTE,
    "valid": VALID,
    "cautions": CAUTIONS,
}
KEY = Key(Text(), "What items call it. Left out: its name.")
INPUT = Record(
    {
        **_QUANTITY_KEYS,
        "default": Key(Value(), "The value taken when the wall gives none."),
        "otherwise": Key(Record(METHOD_KEYS, short="formula"), "How to work it out if not given."),
        "min": Key(Text(), "The least value allowed."),
        "above": Key(Text(), "A value that it must exceed."),
        "max": Key(Text(), "The greatest value allowed."),
        "strength": STRENGTH,
        "whole": Key(YesNo(), "It must be a whole number."),
        "suffixes": Key(ListOf(Text()), 'Words that may follow a pure number, such as "years".'),
        "spellings": Key(MapOf(ListOf(Text())), "A value, and other ways in which it is typed."),
    }
)
INPUT_OR_FIELD = Record(
    {
        **INPUT.keys,
        "field_of": Key(Text(), "Makes it a further field of a list that is declared elsewhere."),
        "key": KEY,
        "take": TAKE,
        "part": PART,
        "from_part": FROM_PART,
    }
)
RULE = Record(
    {
        **_QUANTITY_KEYS,
        **METHOD_KEYS,
        "adds_up": ADDS_UP,
        "still_takes": STILL_TAKES,
        "picture": PICTURE,
        "lightest": LIGHTEST,
        "for_each": Key(Text(), "A list for each of whose items it has a value, however found."),
        "beside": Key(Text(), "The symbol of a cross-check to print with it."),
        "given_as": Key(Text(), "For a kept name: the input of each wall to which it is given."),
        "same_as": Key(Text(), "For a kept name: the owner's rule that an override of it sets."),
        "replaced_by": Key(ListOf(Text()), "For a kept name: what to override in its place."),
    }
)


def read_input(name: str, record: Pairs, enclosing_clause: str, faults: Faults) -> Quantity:
    quantity = _read_quantity_keys(name, record, enclosing_clause, faults)
    if "otherwise" in record:
        quantity = _with_method(quantity, record["otherwise"], faults)
    if list_name := record.text("field_of"):
        quantity = as_field(quantity, list_name, record)
    if "part" in record:
        return as_slot(quantity, record["part"])
    entry = _read_entry(quantity, record, faults)
    return quantity._replace(entry=entry, is_from_part=record.get("from_part", False))


def as_field(quantity: Quantity, list_name: str, record: Pairs) -> Quantity:
    key = record.text("key", quantity.name)
    return quantity._replace(field_of=list_name, key=key, take=record.text("take"))


def read_rule(name: str, record: Pairs, enclosing_clause: str, faults: Faults) -> Quantity:
    quantity = _read_quantity_keys(name, record, enclosing_clause, faults)
    quantity = quantity._replace(
        picture=read_picture(name, record, faults),
        for_each=record.text("for_each"),
        still_takes=tuple(map(with_plain_primes, record.listed("still_takes"))),
        is_lightest=record.get("lightest", False),
        given_as=record.text("given_as"),
        same_as=record.text("same_as"),
        replaced_by=tuple(record.listed("replaced_by")),
    )
    return _with_method(quantity, record, faults)


def _read_quantity_keys(
    name: str, record: Pairs, enclosing_clause: str, faults: Faults
) -> Quantity:
    """What inputs and rules have in common."""
    kind = _kind_of(record)
    unit = read_unit(name, record, kind, faults)
    unit = with_stated_meaning(unit, name, record, faults)
    symbol = with_plain_primes(record.text("symbol", name))
    check_name(name, record.place, faults)
    check_symbol(name, symbol, record.at("symbol"), faults)
    quantity = Quantity(
        name=name,
        title=read_title(name, record),
        symbol=symbol,
        kind=kind,
        unit=unit,
        other_unit=read_other_unit(name, record, unit, faults),
        is_list=record.get("list", False),
        choices={word: meaning or "" for word, meaning in record.pairs("choices").items()},
        entry=None,
        branches=(),
        beside=with_plain_primes(record.text("beside")),
        valid=read_valid(name, record, faults),
        cautions=read_cautions(name, record, faults),
        cites=read_cites(record, enclosing_clause),
        note=record.text("note"),
        place=record.place,
        digest=digest_of(record),
        scope={},
        is_load=record.get("load", False),
        is_strength=record.get("strength", False),
    )
    check_strength(quantity, record, faults)
    return quantity


def _kind_of(record: Pairs) -> Kind:
    if record.pairs("choices") or "part" in record:
        return "choice"
    if record.get("yes_no"):
        return "yes_no"
    return "number"


def _with_method(quantity: Quantity, method: Pairs, faults: Faults) -> Quantity:
    branches = read_branches(quantity, method, faults)
    if not quantity.cites and not all(_is_cited(branch) for branch in branches):
        report_uncited(quantity.name, quantity.place, faults)
    # The geometry reads values by name, so each name stands as a symbol for itself.
    bodies = [branch.body for branch in branches]
    scope = {name: name for body in bodies if isinstance(body, Measured) for name in body.reads}
    return quantity._replace(branches=branches, scope=scope)


def _is_cited(branch: Branch) -> bool:
    return bool(branch.cites) or isinstance(branch.body, Refusal)


def _read_entry(quantity: Quantity, record: Pairs, faults: Faults) -> Entry:
    if quantity.unit is UNREADABLE_UNIT:
        return Entry()
    limits = {}
    for key in ("min", "above", "max"):
        if key in record:
            with faults.at(record.at(key), quantity.name):
                limits[key] = read_quantity(record[key], quantity.unit).si
    entry = Entry(
        min=limits.get("min"),
        above=limits.get("above"),
        max=limits.get("max"),
        whole=record.get("whole", False),
        suffixes=tuple(record.listed("suffixes")),
        spellings=read_spellings(quantity, record.pairs("spellings"), faults),
    )
    with faults.at(record.at("default"), quantity.name):
        if entry.max is not None and max(limits.values()) > entry.max:
            raise ReadError("Its least value is above its greatest.", "Correct the range.")
        if "default" in record:
            return entry._replace(default=_read_default(quantity, entry, record))
    return entry


def read_spellings(
    quantity: Quantity, spellings: Pairs, faults: Faults
) -> tuple[tuple[str, str], ...]:
    values = {plain_spelling(choice): choice for choice in quantity.choices}
    for value, others, place in spellings.placed():
        with faults.at(place, quantity.name):
            read_value(quantity, value)
            for other in others:
                if values.setdefault(plain_spelling(other), value) != value:
                    raise ReadError(f"{quoted(other)} would have two meanings.", "Keep one.")
    return tuple((other, value) for value, others in spellings.items() for other in others)


def _read_default(quantity: Quantity, entry: Entry, record: Pairs) -> Datum:
    if "otherwise" in record:
        raise ReadError('It has both "default" and "otherwise".', "Keep one.")
    default: Datum = read_value(quantity._replace(entry=entry), record["default"])
    if quantity.kind == "number":
        numbers = default if isinstance(default, tuple) else (float(default),)
        if not all(entry.allows(number) for number in numbers):
            raise ReadError("Its default is outside its range.", "Correct one of them.")
    return default


def validated_quantity(quantity: Quantity, scope: Scope) -> Quantity:
    symbols_are_usable = scope.check_symbols(symbols_of(quantity))
    if not symbols_are_usable or quantity.unit == UNREADABLE_UNIT:
        return quantity
    faults_before = len(scope.faults)
    for condition, place in conditions_of(quantity):
        validate_condition(condition, place, scope)
    if len(scope.faults) == faults_before:
        validate_coverage(quantity, scope)
    branches = tuple(validated_branch(branch, quantity, scope) for branch in quantity.branches)
    return quantity._replace(branches=branches)
