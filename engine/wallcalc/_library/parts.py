"""The keys by which a system takes parts: their reading, and their checking after linking."""

from wallcalc._base.faults import Faults, ReadError
from wallcalc._formula.tokens import with_plain_primes
from wallcalc._model.parts import NO_PART, Slot
from wallcalc._model.quantities import Entry, Quantity
from wallcalc._model.system import System
from wallcalc._yaml.nodes import Pairs
from wallcalc._yaml.schema import Key, MapOf, Record, Text, YesNo

PART = Key(
    Record(
        {
            "gives": Key(MapOf(Text()), "An input of the part, and the symbol of its value here."),
            "takes": Key(MapOf(Text()), "The symbol of an input here, and the part's name for it."),
            "needed": Key(Text(), "The symbol of a yes or no: whether such a part is needed."),
        }
    ),
    "Makes the input name one of the project's types of part.",
)
WITH_PART = Key(Text(), "The symbol of an input that names a part. The check is made only with it.")
WITHOUT_PART = Key(Text(), "The symbol of an input that names a part, which replaces this check.")
FROM_PART = Key(YesNo(), "Only a part gives this input. It cannot be typed, and no form shows it.")
LIGHTEST = Key(YesNo(), "Of the sizes of a part that pass, that with the least of this is chosen.")


def as_slot(quantity: Quantity, record: Pairs) -> Quantity:
    """Its choices are the project's types, which the reader of the project adds."""
    gives = {name: with_plain_primes(s or "") for name, s in record.pairs("gives").items()}
    takes = {with_plain_primes(s): name or "" for s, name in record.pairs("takes").items()}
    return quantity._replace(
        choices={NO_PART: ""},
        entry=Entry(default=NO_PART),
        slot=Slot(gives, takes, with_plain_primes(record.text("needed"))),
    )


def validate_slots(system: System, faults: Faults) -> None:
    for each in system.slots:
        with faults.at(each.place, each.name):
            _validate_slot(each, system)
    for check in system.checks.values():
        for symbol in check.slot_symbols:
            named = system.quantities.get(check.scope.get(symbol, ""))
            if named and not named.slot:
                cause = f'"{symbol}" names no part.'
                faults.add(check.place, check.name, cause, 'Write an input that has "part".')


def _validate_slot(quantity: Quantity, system: System) -> None:
    """An unknown symbol is passed over here, since it is reported with the others."""
    assert quantity.slot is not None
    known = {s: system.quantities[n] for s, n in quantity.scope.items() if n in system.quantities}
    for symbol in known.keys() & quantity.slot.takes:
        if not known[symbol].entry or known[symbol].field_of != quantity.field_of:
            kind = f"a field of {quantity.field_of}" if quantity.field_of else "an input"
            raise ReadError(f"It takes {symbol}, which is not {kind}.", f"Make it {kind}.")
    for symbol in known.keys() & quantity.slot.gives.values():
        if len(lists := system.lists_beyond(known[symbol], quantity.field_of)) > 1:
            cause = f"It gives {symbol}, which runs over {' and '.join(lists)}."
            raise ReadError(cause, "Reduce it to one list, with sum or max.")
    needed = known.get(quantity.slot.needed)
    if needed and (needed.kind != "yes_no" or needed.lists.keys() - {quantity.field_of}):
        raise ReadError(f"{needed.symbol} is not one yes or no for each part.", "Name such a rule.")
