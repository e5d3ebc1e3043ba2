"""Keeps what a linked system was made from, so that a report can carry the part that it uses."""

import json
import zlib
from collections import defaultdict
from collections.abc import Iterator

from wallcalc._base.faults import Faults
from wallcalc._library.citations import single_spaced
from wallcalc._library.linker import Linker
from wallcalc._library.linkings import Brought
from wallcalc._library.lists import with_items_written_out
from wallcalc._library.measures import measured_bodies, names_needed_by
from wallcalc._library.namespace import Definition, Namespace
from wallcalc._library.pack import is_built_in
from wallcalc._library.plots import read_plot
from wallcalc._library.sketches import read_sketch
from wallcalc._library.uses import USE
from wallcalc._model.checks import Check
from wallcalc._model.clauses import MECHANICS
from wallcalc._model.lists import ItemList
from wallcalc._model.mentions import cites_of, formulas_of
from wallcalc._model.quantities import Quantity
from wallcalc._model.sketches import sketch_formulas, sketch_symbols
from wallcalc._model.uses import Use
from wallcalc._model.written import Owner, WrittenDrawing, WrittenFile, WrittenUse, Yaml
from wallcalc._yaml.nodes import Pairs

_NEVER_CARRIED = ("examples", "picture", "in_building", "format")


def written_form(linker: Linker, system: str) -> bytes:
    """JSON: an Owner for the system, and for each system and clause that it reaches.

    It is compressed, since every check loads it from the cache and only a record reads it.
    """
    owners: dict[str, Owner] = {}
    waiting = [system]
    while waiting:
        key = waiting.pop()
        if key not in owners:
            owners[key] = _owner(linker, key)
            waiting += [use["owner"] for use in owners[key]["uses"]]
            waiting += [cite for cites in owners[key]["cites"].values() for cite in cites]
    return zlib.compress(json.dumps(owners, separators=(",", ":")).encode(), level=1)


def _owner(linker: Linker, key: str) -> Owner:
    space, parts, brought = linker.linkings[key]
    clause = space.clauses.get(key)
    if clause:
        records = _clause_records(linker, clause.source.name, clause.number)
    else:
        records = linker.files[key]
    cites: dict[str, list[str]] = defaultdict(list)
    for part in parts:
        own: list[Definition] = [*part.quantities, *part.checks, *part.lists]
        for each in own:
            cited = each.cites if isinstance(each, ItemList) else cites_of(each)
            cites[each.name] += [cite for cite in cited if cite in linker.linkings]
    cites = {name: [c for c in each if c not in (key, MECHANICS)] for name, each in cites.items()}
    standing = _definitions(space)
    return {
        "source": clause.source.name if clause else "",
        "files": [_written_file(record, space, key if clause else "") for record in records],
        "uses": [_written_use(each, standing) for each in brought],
        "needs": _needs(space, records),
        "cites": cites,
        "takeable": [*space.quantities, *space.checks],
    }


def _clause_records(linker: Linker, source: str, number: str) -> list[Pairs]:
    """The clause, the record of its source, and any reading."""
    files = linker.contents.clause_files(source)
    head = next(file for file in files if "title" in file)

    def under(key: str) -> Iterator[Pairs]:
        for file in files:
            for written_number, record, place in file.pairs(key).placed():
                if single_spaced(written_number) == number:
                    yield record or Pairs(place)

    return [*under("clauses"), head.without("clauses", "readings"), *under("readings")]


def _written_file(record: Pairs, space: Namespace, enclosing_clause: str) -> WrittenFile:
    content = dict(record.without(*_NEVER_CARRIED, "sketches", "plots"))
    for key in content.keys() & {"rules", "checks"}:
        content[key] = {name: each.without("picture") for name, each in record[key].items()}
    if "lists" in content:
        content["lists"] = {
            name: with_items_written_out(name, each, enclosing_clause)
            for name, each in record["lists"].items()
        }
    # A clause's sketches travel in the rule file that has taken them.
    drawings = [] if enclosing_clause else list(_drawings(record, space))
    return {"content": content, "drawings": drawings, "is_built_in": is_built_in(record.place)}


def _drawings(record: Pairs, space: Namespace) -> Iterator[WrittenDrawing]:
    names = {quantity.symbol: name for name, quantity in space.quantities.items()}
    for written in record.listed("sketches"):
        sketch = read_sketch(written, Faults())
        needs = [names.get(symbol, symbol) for symbol in sketch_symbols(sketch)]
        for formula in sketch_formulas(sketch):
            needs += [name for call in formula.list_calls for name in call.over]
        shows = [names.get(shape.show, "") for shape in sketch.shapes]
        yield {"key": "sketches", "content": written, "needs": sorted({*needs}), "shows": shows}
    for written in record.listed("plots"):
        needs = [names.get(symbol, symbol) for symbol in read_plot(written).symbols]
        yield {"key": "plots", "content": written, "needs": needs, "shows": []}


def _definitions(space: Namespace) -> dict[tuple[type, str], Definition]:
    return {(type(each), each.name): each for each in space.definitions}


def _written_use(brought: Brought, standing: dict[tuple[type, str], Definition]) -> WrittenUse:
    """`standing` are the definitions of the system or clause that has this use."""
    use = brought.use
    arrived = _definitions(brought.renamed)
    names: dict[str, list[str]] = defaultdict(list)
    supplies = {}
    for (kind, there), definition in _definitions(brought.whole).items():
        if kind is Quantity and there in use.bind:
            names[there].append(use.bind[there])
            continue
        origin = (definition.place, definition.digest)
        for here in (use.names.get(there), f"{use.prefix}_{there}", there):
            found = arrived.get((kind, here or ""))
            if found and (found.place, found.digest) == origin:
                names[there].append(found.name)
                winner = standing[kind, found.name]
                if (winner.place, winner.digest) == origin:
                    supplies[f"{kind.__name__} {found.name}"] = there
                break
    return {
        "owner": use.system or use.clause,
        "position": list(brought.position),
        "written": _as_written(use),
        "names": names,
        "bound": list(use.bind),
        "supplies": supplies,
    }


def _as_written(use: Use) -> Yaml:
    """With any renaming that linking added, so that the part which is carried links alike."""
    keys = use._asdict()
    return {key: keys[key] for key in USE.keys if keys[key]}


def _needs(space: Namespace, records: list[Pairs]) -> dict[str, list[str]]:
    """A list or a catalogue goes whole with any of its fields, and with the lists made from it."""
    needs: dict[str, set[str]] = defaultdict(set)

    def join(first: str, second: str) -> None:
        if first and second:
            needs[first].add(second)
            needs[second].add(first)

    items: list[Quantity | Check] = [*space.quantities.values(), *space.checks.values()]
    for item in items:
        needs[item.name].update(item.scope.values())
        for formula in formulas_of(item):
            for call in formula.list_calls:
                needs[item.name].update(call.over)
        if isinstance(item, Quantity):
            join(item.name, item.field_of or item.catalogue)
            over = [item.for_each, *(body.of_list for body in measured_bodies(item))]
            needs[item.name].update(filter(None, over))
    for name, declared in space.lists.items():
        needs[name].update(declared.gives.values(), names_needed_by(declared))
        for owner in declared.owners.values():
            join(name, owner)
        join(name, declared.source)
    for record in records:
        for name, written in record.pairs("lists").items():
            join(name, written.text("choose"))
    return {name: sorted(needed) for name, needed in needs.items()}
