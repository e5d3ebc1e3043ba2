"""Reads a project's building, and joins it to its walls by links in both directions."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

from wallcalc._base.faults import Faults, Place, ReadError, suggest
from wallcalc._library.graph import worked_from
from wallcalc._library.items import WrittenItem, require_at_most
from wallcalc._library.library import Library
from wallcalc._model.buildings import BuildingLoad, Membership
from wallcalc._model.links import Link
from wallcalc._model.lists import MAX_ITEMS, ItemList
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Building, Given, GivenItems, Wall
from wallcalc._model.system import BUILT_IN, System
from wallcalc._project.carried_loads import with_loads_carried
from wallcalc._project.given import column_of, given, given_cell
from wallcalc._project.kept_names import names_kept_by_pack, takes_means_only
from wallcalc._project.lists import read_inner_items, report_unequal_columns
from wallcalc._project.points import with_points_split
from wallcalc._project.spelling import keys_for_walls
from wallcalc._project.walls import subject_of
from wallcalc._yaml.nodes import Pairs
from wallcalc._yaml.schema import YES_NO


class Member(NamedTuple):
    """A wall, its value for each field of the building's list, and all that was written for it."""

    wall: Wall
    cells: dict[str, Given]
    written: Pairs


class BuildingReader(NamedTuple):
    building: Building
    members: ItemList
    fields: Sequence[Quantity]
    """Those of the list of members."""
    typed_lists: Sequence[ItemList]
    """Those that a wall writes for the building. The others are taken from its own lists."""
    faults: Faults
    own_names: frozenset[str] = frozenset()
    """Those of the wall being read, to which the building must not give its own meaning."""

    @property
    def keys(self) -> set[str]:
        """What walls may write for the building, or would if the building did not give it."""
        return set(keys_for_walls(self.building.system))

    def member(self, record: Pairs, system: System, shared: Pairs, index: int) -> Member:
        """`system` is the one that stands in for that which the record names."""
        reader = self._as_named_in(system, [*shared, *record.pairs("inputs")])
        return reader._member(record, system, shared, index)

    def _as_named_in(self, wall: System, typed: Collection[str]) -> "BuildingReader":
        """What it gives and takes are built-in names, which a pack may have taken in the wall."""
        own = names_kept_by_pack(wall, self.building.system, typed)

        def name(key: str) -> str:
            return BUILT_IN + key if key in own else wall.built_in_name(key)

        gives = {}
        for key, value in self.members.gives.items():
            if key not in self.members.given_by_packs:
                gives[name(key.removeprefix(BUILT_IN))] = value
            elif name(key) != key or BUILT_IN + key not in self.members.gives:
                gives[key] = value
        means_only = takes_means_only(wall, self.building.system, typed)
        for each in self.building.system.quantities.values():
            if each.given_as and (means_only or not each.is_load):
                gives.setdefault(name(each.given_as), each.name)
        fields = {f.name: f._replace(key=name(f.key), take=name(f.take)) for f in self.fields}
        system = self.building.system
        system = system._replace(quantities=system.quantities | fields)
        return self._replace(
            building=replace(self.building, system=system),
            members=self.members._replace(gives=gives),
            fields=list(fields.values()),
            own_names=own,
        )

    def _member(self, record: Pairs, system: System, shared: Pairs, index: int) -> Member:
        written = shared.without()
        for key, raw, place in record.pairs("inputs").placed():
            written.add(key, raw, place)
        own = self._own_part(record, system)
        wall = subject_of(Wall, own, system, self.faults, shared, f"Wall {index + 1}")
        means_only = takes_means_only(system, self.building.system, written)
        written = written.without(*self.own_names)
        building = self.building.system
        written = with_points_split(written, self.members, building, self.faults, wall.name)
        cells = self._cells(wall, written)
        received = self._received(wall, written, index) | self._handed_back(wall, cells, index)
        cells = {
            n: cell for n, cell in cells.items() if building.quantities[n].take not in received
        }
        typed = {field.key: cells[field.name].text for field in self.fields if field.name in cells}
        typed |= {each.key: written.get(each.key) for each in self.typed_lists}
        membership = Membership(
            building=self.building.name,
            system=record["system"],
            fields={key: text for key, text in typed.items() if text is not None},
            received=frozenset(received),
            loads=self._loads(record, index),
            position=index,
            lists={
                system.built_in_name(name): theirs
                for name, theirs in self.members.gives.items()
                if theirs in building.lists and name in system.lists
            },
            shown=self._shown(system, received),
            own_names=self.own_names,
            takes_means_only=means_only,
        )
        wall = replace(
            wall,
            inputs={**wall.inputs, **received},
            overrides={**wall.overrides, **self._overrides(record, system)},
            membership=membership,
        )
        return Member(with_loads_carried(wall), cells, written)

    def _shown(self, system: System, received: Collection[str]) -> tuple[str, ...]:
        """Those that the building wants among the wall's values, and those that it groups by."""
        shown = [name for name in map(system.built_in_name, self.members.shows) if name in received]
        building = self.building.system
        by_field = {field.name for field in self.fields}
        groups = [
            system.first_of(name for name in each.groups if name not in self.own_names)
            for each in building.lists.values()
            if not by_field & {*map(building.built_in_name, each.groups)}
        ]
        return (*shown, *filter(None, groups))

    def _own_part(self, record: Pairs, system: System) -> Pairs:
        """The wall's record, less what is meant for the building or stands in for what it gives."""
        fields = set(self.building.system.keys_of(self.members.name))
        fields -= {*system.inputs, *system.lists}
        own = record.without()
        for key, others in (("inputs", fields), ("overrides", set(self.members.gives))):
            own.add(key, record.pairs(key).without(*others), record.at(key))
        return own

    def _cells(self, wall: Wall, written: Pairs) -> dict[str, Given]:
        cells = {}
        for field in self.fields:
            place = written.at(field.key) if field.key in written else wall.place
            with self.faults.at(place, f"{wall.name}, {field.key}"):
                if field.take in wall.system.quantities:
                    if field.key in written and field.key not in wall.system.inputs:
                        raise ReadError(f"{wall.system.name} works this out.", "Remove it.")
                    cells[field.name] = Given(Link(wall.name, field.take), None, wall.place)
                elif written.get(field.key) is not None:
                    cells[field.name] = given_cell(field, written[field.key], place)
        typed = {field.take for field in self.fields if field.name in cells}
        lacking = [
            name for name in not_offered(self.building.system, wall.system) if name not in typed
        ]
        if lacking:
            cause = (
                f"{wall.system.name} does not offer what the building takes: {', '.join(lacking)}."
            )
            self.faults.add(wall.place, wall.name, cause, "Choose a system that does.")
        return cells

    def _received(self, wall: Wall, written: Pairs, index: int) -> dict[str, Given]:
        received = {}
        for given_name, value in self.members.gives.items():
            name = wall.system.built_in_name(given_name)
            if written.get(name) is not None:
                remedy = (
                    'Remove it; or, to use your own value, put it under the wall\'s "overrides".'
                )
                self.faults.add(
                    written.at(name), name, "The building gives this to its walls.", remedy
                )
            if name in wall.system.quantities and wall.system.quantities[name].entry:
                received[name] = Given(Link(self.building.name, value, index), None, wall.place)
        return received

    def _handed_back(self, wall: Wall, cells: dict[str, Given], index: int) -> dict[str, Given]:
        """An input that the building would take from the wall, but can work out for it instead."""
        not_given = wall.system.inputs.keys() - wall.supplied.keys()
        return {
            field.take: Given(Link(self.building.name, field.name, index), None, wall.place)
            for field in self.fields
            if field.branches
            and field.take in not_given
            and _is_required(wall.system.quantities[field.take])
            and worked_from(field) <= cells.keys()
        }

    def _loads(self, record: Pairs, index: int) -> dict[str, BuildingLoad]:
        quantities, carried_by = self.building.system.quantities, record.pairs("carried_by")
        loads = {
            name: BuildingLoad(
                quantities[value], Link(self.building.name, value, index), carried_by.text(name)
            )
            for name, value in self.members.gives.items()
            if value in quantities and quantities[value].is_load
            if quantities[value].kind == "number"
        }
        for name, carrier, place in carried_by.placed():
            if name not in loads:
                cause = "The building gives no load of this name."
                self.faults.add(place, name, cause, suggest(name, loads))
            elif not _names_something(carrier):
                remedy = "Say what carries the load; or leave it out, if the wall does."
                self.faults.add(place, name, "It names nothing.", remedy)
        return loads

    def _overrides(self, record: Pairs, system: System) -> dict[str, Given]:
        """The engineer's own value for an input that the building would give."""
        overrides = {}
        for name, override, place in record.pairs("overrides").placed():
            if name in self.members.gives and override and "value" in override:
                with self.faults.at(place, name):
                    if name not in system.inputs:
                        remedy = 'Say under "carried_by" what carries it.'
                        raise ReadError(f"{system.name} has no such input.", remedy)
                    quantity, reason = system.inputs[name], override.text("reason")
                    overrides[name] = given(quantity, override["value"], place, reason)
        return overrides

    def with_members(self, members: Sequence[Member]) -> Building:
        building, walls = self.building, [member.wall for member in members]
        with self.faults.at(building.place, "walls"):
            require_at_most(len(walls), MAX_ITEMS)
            if any(wall.name == building.name for wall in walls):
                raise ReadError("A wall has the building's name.", "Rename one of them.")
        inputs = dict(building.inputs)
        for field in self.fields:
            cells = [member.cells.get(field.name) for member in members]
            if any(cells):
                inputs[field.name] = column_of(cells, building.place)
        items = GivenItems(tuple(wall.name for wall in walls), tuple(wall.place for wall in walls))
        lists = {**building.lists, self.members.name: items}
        report_unequal_columns(replace(building, lists=lists), self.faults)
        written = [WrittenItem(each.wall.name, each.wall.place, each.written) for each in members]
        for inner in building.system.lists_written_in(self.members.name):
            if inner in self.typed_lists:
                lists |= read_inner_items(inner, written, building.system, inputs, self.faults)
            else:
                lists |= _taken_from_walls(building.system.fields_of(inner.name), walls, inputs)
        return replace(building, inputs=inputs, lists=lists)


def _taken_from_walls(
    fields: Sequence[Quantity], walls: Sequence[Wall], inputs: dict[str, Given]
) -> dict[str, GivenItems]:
    """The items of one list of every wall, as one list. Its columns are put among `inputs`."""
    items: list[tuple[int, int, str, Place]] = []
    for owner, wall in enumerate(walls):
        theirs = [wall.system.quantities.get(field.take) for field in fields]
        if wall.membership and wall.membership.own_names & {field.take for field in fields}:
            continue
        if all(theirs) and theirs[0] and (own := wall.lists.get(theirs[0].field_of)):
            named = enumerate(zip(own.names, own.places, strict=True))
            items += [(owner, index, name, place) for index, (name, place) in named]
    if not items:
        return {}
    owners, indexes, names, places = zip(*items, strict=True)
    for field in fields:
        links = [Link(walls[o].name, field.take, i) for o, i in zip(owners, indexes, strict=True)]
        inputs[field.name] = Given(tuple(links), [None] * len(links), places[0])
    return {fields[0].field_of: GivenItems(names, places, owners)}


def building_reader(
    record: Pairs, system: System, library: Library, faults: Faults
) -> BuildingReader:
    members = system.members
    if members is None:
        buildings = [name for name in library.system_names if library.system(name).members]
        raise ReadError(f"{system.name} is not a building.", f"Use one of: {', '.join(buildings)}.")
    fields = system.fields_of(members.name)
    of_walls = {members.name, *(field.name for field in fields)}
    for name, _, place in record.pairs("inputs").placed():
        if name in of_walls:
            faults.add(place, name, "This belongs to the walls.", "Write it among their inputs.")
    own = record.without()
    own.add("inputs", record.pairs("inputs").without(*of_walls), record.at("inputs"))
    building = subject_of(Building, own, system, faults, default_name="Building")
    inner = system.lists_written_in(members.name)
    typed = [each for each in inner if not any(f.take for f in system.fields_of(each.name))]
    return BuildingReader(building, members, fields, typed, faults)


def not_offered(building: System, wall: System) -> list[str]:
    """The values that the building must take from each wall, and that this system lacks."""
    fields = building.fields_of(building.members.name) if building.members else []
    takes = [field.take for field in fields if _is_required(field)]
    return [name for name in takes if name and name not in wall.quantities]


def _names_something(text: str | None) -> bool:
    """A "no" or a dash is more likely meant to say that nothing else carries the load."""
    letters = "".join(filter(str.isalpha, text or "")).casefold()
    return letters not in {"", "none", "nothing", "nil", "na", *YES_NO}


def _is_required(field: Quantity) -> bool:
    return bool(field.entry and field.entry.default is None and not field.branches)
