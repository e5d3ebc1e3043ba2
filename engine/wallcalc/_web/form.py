"""Makes the form for a wall, a type of part or the building, from its rules."""

from collections.abc import Collection, Iterator, Mapping, Set
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

from wallcalc._authoring.inputs import Field, inputs_of_default_items, is_on_one_line
from wallcalc._base.faults import NOWHERE, Faults, InputError
from wallcalc._base.templates import render
from wallcalc._document.wall_layout import symbol_alone
from wallcalc._library.library import Library
from wallcalc._model.chapters import by_chapter
from wallcalc._model.checks import Check
from wallcalc._model.lists import ItemList
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Subject, Wall
from wallcalc._model.system import System
from wallcalc._plan.needs import inputs_among, needed
from wallcalc._project.part_types import PartTypes
from wallcalc._project.parts import with_parts
from wallcalc._project.points import keys_of_points
from wallcalc._project.wall_format import WALL
from wallcalc._project.walls import subject_of
from wallcalc._units.display import UnitSystem
from wallcalc._web.addresses import BUILDING, SHARED, Address, box_name, is_type
from wallcalc._web.boxes import Box, Sharing, Table, field_for_form, fields_for_form
from wallcalc._web.buildings import is_placed_by_points, measured_inputs
from wallcalc._web.choosing import choosable
from wallcalc._web.jobs import Part, Sent, tidied
from wallcalc._web.maths import TYPESETTER
from wallcalc._web.parts import FromHosts
from wallcalc._yaml.nodes import Pairs, from_python


class _Question(NamedTuple):
    """All on which the inputs that a wall needs depend."""

    checks: tuple[str, ...]
    find: tuple[str, ...]
    supplied: frozenset[str]
    choices: tuple[tuple[str, str | bool], ...]
    left_out: frozenset[str]


class Form(NamedTuple):
    """`sent` is the job with its blanks, since an empty box may yet be a shared one.

    `building` is the system of the building in which the wall stands, if it stands in one.
    """

    sent: Sent
    part: Address
    library: Library
    system: System
    building: System | None
    units: UnitSystem
    types: PartTypes
    from_hosts: FromHosts

    @property
    def record(self) -> Part:
        record: Any = self.sent
        for key in self.part:
            record = record[key]
        return dict(record)

    @property
    def own(self) -> Mapping[str, Any]:
        return self.record.get("inputs") or {}

    @property
    def shared(self) -> Mapping[str, Any]:
        return self.sent.get("inputs") or {} if self._is_wall else {}

    @property
    def _is_wall(self) -> bool:
        return self.part != BUILDING and not is_type(self.part)

    @property
    def _chosen(self) -> str:
        """The input of a type that is left to be chosen."""
        return str(self.record.get("choose") or "")

    @property
    def _received(self) -> Collection[str]:
        """What a building gives a wall, or a wall a part."""
        return self.members.gives if self.members else self.from_hosts.names

    @property
    def _written(self) -> set[str]:
        return {name for name, value in {**self.shared, **self.own}.items() if value != ""}

    @property
    def members(self) -> ItemList | None:
        return self.building.members if self.building else None

    def html(self, with_problems: Collection[str]) -> str:
        """A box that has a problem is shown, even if no check needs it."""
        wall = self._wall()
        needs = self._needs(wall, supplied=set(wall.supplied))
        received = self.members.gives if self.members else {}
        chapters: dict[str, list[Box | Table]] = {
            "Place in the building": list(self._building_boxes()),
            "Parts": list(self._slot_boxes(wall)),
        }
        for heading, under in self._chapters(wall, needs, with_problems).items():
            chapters.setdefault(heading, []).extend(under)
        entries = [entry for under in chapters.values() for entry in under]
        named = {entry.name for entry in entries}
        sizes = [q for q in inputs_among(needs) if q.name in named or q.name == self._chosen]
        can_choose = is_type(self.part) and bool(wall.checks)
        overridden = list(self.record.get("overrides") or {})
        return render(
            "workbench/form.html.j2",
            part=self.part,
            wall=wall,
            is_type=is_type(self.part),
            chosen=self._chosen,
            choosable=choosable(self.system, sizes, self.units) if can_choose else [],
            chapters={heading or "Inputs": under for heading, under in chapters.items() if under},
            sizable=[each for each in entries if isinstance(each, Box) and each.can_be_sized],
            strays={
                name: self._address(name)
                for name in {**self.shared, **self.own}
                if name in with_problems and name not in named and name not in overridden
            },
            overridden={name: self._field_named(name) for name in overridden},
            rules=[
                item
                for item in needs
                if isinstance(item, Quantity) and (not item.entry or item.name in received)
                if not item.field_of
            ],
            loads=dict(self._loads_from_building()),
            unused_loads=self.record.get("unused_loads") or (),
            box_name=box_name,
            symbol=lambda quantity: symbol_alone(TYPESETTER, quantity.symbol),
        )

    def _wall(self) -> Subject:
        """As far as it can be read. It must also find whatever it hands to a building or a part."""
        written = {key: value for key, value in self.record.items() if key in WALL.keys}
        job = tidied({"inputs": self.shared, "walls": [written]})
        ignored = Faults()
        record = WALL.check(from_python(job["walls"][0], NOWHERE), NOWHERE, "", ignored)
        shared = from_python(job.get("inputs", {}), NOWHERE)
        wall = subject_of(Wall, record or Pairs(NOWHERE), self.system, ignored, shared)
        with suppress(InputError):
            wall = with_parts(wall, self.types, shared, ignored)
        handed = list(self.system.members.gives.values()) if self.system.members else []
        for slot in self.system.slots:
            if slot.slot and slot.name in wall.inputs:
                handed += [slot.scope[symbol] for symbol in slot.slot.gives.values()]
        handed += self.from_hosts.taken
        if self.building:
            handed += [each.take for each in self.building.quantities.values()]
        return replace(wall, passed_on=tuple(n for n in handed if n in self.system.quantities))

    def _needs(self, wall: Subject, supplied: set[str]) -> list[Quantity | Check]:
        system = self.system
        defaults = {name: each.entry.default for name, each in system.inputs.items() if each.entry}
        values = defaults | {name: given.value for name, given in wall.supplied.items()}
        choices = {name: value for name, value in values.items() if isinstance(value, str | bool)}
        received = {*self._received, *filter(None, [self._chosen])}
        choices = {name: value for name, value in choices.items() if name not in received}
        choices |= {n: v for n, v in self.from_hosts.choices.items() if n != self._chosen}
        question = _Question(
            wall.checks,
            find=(*wall.find, *wall.passed_on),
            supplied=frozenset({*supplied, *received}),
            choices=tuple(choices.items()),
            left_out=frozenset(system.inputs.keys() - wall.supplied.keys() - received),
        )
        return _needed(self.library, system.name, question)

    def _chapters(
        self, wall: Subject, needs: list[Quantity | Check], with_problems: Collection[str]
    ) -> dict[str, list[Box | Table]]:
        system = self.system
        # An input that is needed but is not direct serves only to work out another input.
        direct = _input_names(self._needs(wall, supplied={*wall.supplied, *system.inputs}))
        direct -= self._worked_out()
        # Unless the checks are chosen, giving a load calls for those that answer it.
        loads = system.loads if wall.chosen_checks is None else wall.loads
        shown = {*_input_names(needs), *with_problems, *loads}
        shown.update(inputs_of_default_items(system).values())
        direct.update(inputs_of_default_items(system).values())
        # A value that a part gives has no box, unless there is something in it to mend.
        shown -= {n for n in wall.inputs_from_parts if not wall.inputs[n].has_gaps} - {
            *with_problems
        }
        shown.update(slot.field_of for slot in system.slots if slot.name in wall.inputs)
        tables = self._tables(shown)
        quantities = [
            quantity
            for quantity in system.quantities.values()
            if quantity.name in shown and self._has_box(quantity, tables)
        ]
        parts: list[Quantity | ItemList] = [*quantities, *(t.declared for t in tables.values())]
        return {
            heading: [
                self._box(each, each.name, is_optional=each.name not in direct)
                if isinstance(each, Quantity)
                else tables[each.name]
                for each in under
            ]
            for heading, under in by_chapter(system, parts).items()
        }

    def _has_box(self, quantity: Quantity, tables: Collection[str]) -> bool:
        is_received = quantity.name in self._received or quantity.name == self._chosen
        if not quantity.entry or is_received or quantity.slot or quantity.is_from_part:
            return False
        if not quantity.field_of:
            return True
        declared = self.system.lists[quantity.field_of]
        if not self._is_typed(declared):
            return False
        return declared.name not in tables or self._value(quantity.name) is not None

    def _slot_boxes(self, wall: Subject) -> Iterator[Box]:
        """That of a list, such as the lintel of openings, serves each item that names no type."""
        for slot in self.system.slots:
            has_items = not slot.field_of or slot.field_of in wall.lists
            if has_items or slot.name in self.own:
                box = self._box(slot, slot.name, is_optional=False)
                yield box._replace(is_optional=len(slot.choices) == 1, can_be_sized=False)

    def _with_usual_type(self, column: Field) -> Field:
        """An item that names no type has that of its wall."""
        usual = self._value(column.quantity.name)
        return column._replace(default=usual) if usual and isinstance(usual, str) else column

    def _tables(self, shown: Collection[str]) -> dict[str, Table]:
        """A list that the job gives column by column stays so, with a box for each field."""
        tables = {}
        for name, declared in self.system.lists.items():
            fields = self.system.fields_of(name)
            is_needed = name in shown or any(field.name in shown for field in fields)
            has_columns = any(_is_column(field, self._value(field.name)) for field in fields)
            if self._is_typed(declared) and is_needed and (self._value(name) or not has_columns):
                tables[name] = self._table(name, self.system, declared)
        return tables

    def _is_typed(self, declared: ItemList) -> bool:
        is_received = declared.name in self._received
        is_own = not (declared.members or declared.written_in or is_received)
        return declared.is_given_by_wall and is_own

    def _table(self, name: str, system: System, declared: ItemList) -> Table:
        items = self._value(name)
        rows = items if isinstance(items, list) else []
        keys = {key for row in rows if isinstance(row, dict) for key in row}
        inner = system.lists_written_in(declared.name)
        # One cell cannot hold a list of items that have fields of their own.
        nested = {each.key for each in inner if not is_on_one_line(system, each)}
        fields = fields_for_form(system, declared, self.units)
        outlines = {each.key for each in inner if each.points}
        fields.sort(key=lambda field: field.quantity.key not in outlines)
        typed = [field for field in fields if field.quantity.key not in nested]
        # A part is not offered until the job has a type that suits it.
        slots = [
            self._with_usual_type(field)
            for field in typed
            if field.quantity.slot
            and (len(field.quantity.choices) > 1 or field.quantity.key in keys)
        ]
        columns = [field for field in typed if not field.quantity.slot]
        is_wide = bool(declared.points or inner)
        return Table(
            name,
            self._address(name),
            self._sharing(name),
            declared,
            columns=[*columns, *slots] if is_wide else columns,
            row_count=len(rows),
            stray_keys=sorted(keys - {"name", *(field.quantity.key for field in fields)}),
            is_wide=is_wide,
            slots=() if is_wide else slots,
        )

    def _building_boxes(self) -> Iterator[Box | Table]:
        """A wall that has an x and a y keeps their boxes. Any other is placed by its points."""
        building, members = self.building, self.members
        if building is None or members is None:
            return
        tables = {each.key: each for each in building.lists_written_in(members.name)}
        is_by_points = self._is_placed_by_points
        for field in self._placing_fields(building, members):
            quantity, key = field.quantity, field.quantity.key
            if key in self.system.inputs:
                continue
            entry: Box | Table
            if key in tables:
                entry = self._table(key, building, tables[key])
            elif key in members.points:
                entry = Box(key, self._address(key), self._sharing(key), field, not is_by_points)
            else:
                is_optional = is_by_points or bool(quantity.branches and key not in self._written)
                entry = self._box(quantity, key, is_optional=is_optional)
                entry = entry._replace(can_be_sized=False)
            # Where a wall stands is its own affair, so sharing is not offered.
            yield entry._replace(sharing="alone") if entry.sharing == "own" else entry

    def _placing_fields(self, building: System, members: ItemList) -> Iterator[Field]:
        written = self._written
        coordinates = keys_of_points(members, building)
        for field in fields_for_form(building, members, self.units):
            key = field.quantity.key
            is_apart = not written.isdisjoint(coordinates.get(key, ()))
            if is_apart:
                parts = (building.quantities[name] for name in members.points[key])
                yield from (field_for_form(part, self.units) for part in parts)
            if not is_apart or key in written:
                yield field

    @property
    def _is_placed_by_points(self) -> bool:
        if self.building is None or self.members is None:
            return False
        return is_placed_by_points(self._written, self.members, self.building)

    def _loads_from_building(self) -> Iterator[tuple[str, Quantity]]:
        if self.building and self.members:
            for name, value in self.members.gives.items():
                quantity = self.building.quantities.get(value)
                if quantity and quantity.is_load and quantity.kind == "number":
                    yield name, quantity

    def _worked_out(self) -> Set[str]:
        """Inputs that are seldom typed, since the drawing gives them."""
        if self.building is None:
            return measured_inputs(self.library, self.system.name)
        taken = [field for field in self.building.quantities.values() if field.take]
        handed_back = {field.take for field in taken if field.branches}
        own = self.system.inputs
        if self._is_placed_by_points:
            return handed_back
        return {name for name in handed_back & own.keys() if own[name].branches}

    def _box(self, quantity: Quantity, name: str, *, is_optional: bool) -> Box:
        field = field_for_form(quantity, self.units)
        address, sharing = self._address(name), self._sharing(name)
        can_be_sized = not quantity.lists
        return Box(name, address, sharing, field, is_optional or bool(field.default), can_be_sized)

    def _field_named(self, name: str) -> object:
        quantity = self.system.quantities.get(name)
        return field_for_form(quantity, self.units) if quantity else None

    def _value(self, name: str) -> object:
        return self.own.get(name, self.shared.get(name))

    def _address(self, name: str) -> Address:
        if self._sharing(name) == "shared":
            return (*SHARED, name)
        return (*self.part, "inputs", name)

    def _sharing(self, name: str) -> Sharing:
        if name in self.shared:
            return "overrides_shared" if name in self.own else "shared"
        has_fellows = self.building is not None or len(self.sent["walls"]) > 1
        return "own" if has_fellows and self._is_wall else "alone"


@lru_cache(maxsize=64)
def _needed(library: Library, system: str, question: _Question) -> list[Quantity | Check]:
    """Typing another number asks the same question again."""
    return needed(
        library.system(system),
        question.checks,
        question.find,
        supplied=question.supplied,
        choices=dict(question.choices),
        left_out=question.left_out,
    )


def _input_names(items: list[Quantity | Check]) -> set[str]:
    return {quantity.name for quantity in inputs_among(items)}


def _is_column(field: Quantity, value: object) -> bool:
    is_several = isinstance(value, list) or ";" in str(value)
    return value is not None and (field.is_list or is_several)
