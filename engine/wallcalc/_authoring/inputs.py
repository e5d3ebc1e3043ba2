"""Describes the inputs of some checks, for lists, starting files, forms and the site."""

from collections.abc import Sequence
from typing import NamedTuple

from wallcalc._base.faults import NOWHERE
from wallcalc._evaluate.faults import in_words, what_to_give
from wallcalc._evaluate.ranges import range_in_words
from wallcalc._evaluate.undecided import missing_in
from wallcalc._evaluate.walls import evaluate
from wallcalc._maths.notations import glyphs_of
from wallcalc._model.chapters import by_chapter
from wallcalc._model.lists import ItemList
from wallcalc._model.quantities import Entry, Quantity
from wallcalc._model.subjects import Wall
from wallcalc._model.system import System
from wallcalc._plan.needs import inputs_among, needed
from wallcalc._project.points import is_only_a_point
from wallcalc._units.display import EXACT_DIGITS, UnitSystem


class Field(NamedTuple):
    """An input, in words. `worked_out` is true if a rule supplies it when the wall does not."""

    quantity: Quantity
    symbol: str
    unit: str
    kind: str
    range: str
    default: str
    worked_out: bool

    @property
    def allowed(self) -> str:
        return ", ".join(filter(None, (self.kind, self.range)))


class ListInput(NamedTuple):
    """A list whose items the wall gives, with what an item may hold, as that is written."""

    declared: ItemList
    fields: list[Field]

    @property
    def key(self) -> str:
        return self.declared.key or self.declared.name


class NeededInputs(NamedTuple):
    """`always` are asked of every wall; `others` have defaults, or serve only some walls."""

    always: list[Field]
    others: list[Field]
    lists: list[ListInput]


def field_of(quantity: Quantity, units: UnitSystem) -> Field:
    entry = quantity.entry or Entry()
    default = entry.default
    words = [word for word, _ in entry.spellings] if quantity.kind == "number" else []
    return Field(
        quantity=quantity,
        symbol=str(glyphs_of(quantity.symbol)) if quantity.kind == "number" else "",
        unit=quantity.unit_in(units).text,
        kind=what_to_give(quantity, units),
        range=", or ".join(filter(None, [range_in_words(quantity, units), *words])),
        default="" if default is None else in_words(quantity, default, units, EXACT_DIGITS),
        worked_out=bool(quantity.branches),
    )


def inputs_needed(system: System, checks: Sequence[str], find: Sequence[str] = ()) -> NeededInputs:
    """What is always asked is what a wall that gives nothing is told that it lacks."""
    empty = evaluate(Wall("", system, tuple(checks), tuple(find), {}, {}, NOWHERE))
    missing = missing_in(empty.undecided)
    if system.members:
        # What can be worked out from the drawing is lacking only because nothing is drawn yet.
        typed = {name for name, each in system.inputs.items() if not each.branches}
        missing = [reason for reason in missing if typed.issuperset(reason.shown)]
    lacking = {reason.name for reason in missing}.union(inputs_of_default_items(system).values())
    inputs = inputs_among(needed(system, checks, find))
    alone = system.inputs.keys() & {quantity.name for quantity in inputs}
    lists = {quantity.field_of for quantity in inputs}
    fields = [field for field in fields_in_order(system) if field.quantity.name in alone]
    return NeededInputs(
        always=[field for field in fields if field.quantity.name in lacking],
        others=[field for field in fields if field.quantity.name not in lacking],
        lists=[each for each in list_inputs(system) if each.declared.name in lists],
    )


def needed_by_building(system: System, checks: Sequence[str], find: Sequence[str]) -> NeededInputs:
    """A building must also find all that it gives its walls."""
    gives = system.members.gives.values() if system.members else ()
    return inputs_needed(system, checks, [*find, *(n for n in gives if n in system.quantities)])


def inputs_of_default_items(system: System) -> dict[str, str]:
    """By field: the input that serves an item which nobody writes, as roof_pitch does the Roof."""
    inputs = {}
    for declared in system.lists.values():
        for field in system.fields_of(declared.name) if declared.default_item else ():
            names = field.key, f"{declared.default_item.lower()}_{field.key}"
            if name := next((each for each in names if each in system.inputs), ""):
                inputs[field.name] = name
    return inputs


def fields_in_order(system: System) -> list[Field]:
    """The inputs that stand alone, chapter by chapter."""
    chapters = by_chapter(system, system.inputs.values()).values()
    return [field_of(quantity, system.units) for chapter in chapters for quantity in chapter]


def list_inputs(system: System) -> list[ListInput]:
    """A list of mere points or names is described by its owner, as the one thing that it is."""
    return [
        ListInput(declared, written_fields(system, declared, system.units))
        for declared in system.lists.values()
        if is_typed(system, declared) and not is_on_one_line(system, declared)
    ]


def is_typed(system: System, declared: ItemList) -> bool:
    """Not if the rules supply its items, or a building takes them from lists of its walls."""
    fields = system.fields_of(declared.name)
    return declared.is_given_by_wall and not (fields and all(field.take for field in fields))


def is_on_one_line(system: System, declared: ItemList) -> bool:
    is_only_a_name = not system.fields_of(declared.name)
    return bool(declared.written_in) and (is_only_a_name or is_only_a_point(declared, system))


def written_fields(system: System, declared: ItemList, units: UnitSystem) -> list[Field]:
    """An item's points, its other fields, and the lists inside it. Nobody types what is taken."""
    in_points = {name for names in declared.points.values() for name in names}
    typed = [f for f in system.fields_of(declared.name) if not f.take and not f.is_from_part]
    own = [field for field in typed if field.name not in in_points]
    inner = [each for each in system.lists_written_in(declared.name) if is_typed(system, each)]
    return [
        *(_point(system, key, names[0], units) for key, names in declared.points.items()),
        *(field_of(each, units) for each in own),
        *(_inner_list(system, each, units) for each in inner),
    ]


def _point(system: System, key: str, x_name: str, units: UnitSystem) -> Field:
    x = system.quantities[x_name]
    unit = x.unit_in(units).text
    point = x._replace(name=key, key=key, title=key.capitalize(), note="", is_list=False)
    return Field(point, "", f"{unit}, {unit}", f"a point, as [3 {unit}, 4.5 {unit}]", "", "", False)


def _inner_list(system: System, declared: ItemList, units: UnitSystem) -> Field:
    if is_only_a_point(declared, system):
        (names,) = declared.points.values()
        field = _point(system, declared.key, names[0], units)
        field = field._replace(kind=f"a list, each item {field.kind}")
    else:
        keys = ", ".join(["name", *system.keys_of(declared.name)])
        kind = "a list of names" if keys == "name" else f"a list, each item with {keys}"
        like = system.fields_of(declared.written_in)[0]._replace(kind="choice", choices={})
        field = Field(like, "", "", kind, "", "", False)
    title, key = declared.key.replace("_", " ").capitalize(), declared.key
    named = field.quantity._replace(
        name=key, key=key, title=title, note=declared.note, is_list=False
    )
    return field._replace(quantity=named)
