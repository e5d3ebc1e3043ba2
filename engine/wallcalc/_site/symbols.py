"""Makes a "where" list: what each symbol of some rules means, and where its value comes from."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wallcalc._authoring.survey import Survey
from wallcalc._base.faults import Place
from wallcalc._model.checks import Check
from wallcalc._model.clauses import Clause
from wallcalc._model.mentions import symbols_of
from wallcalc._model.quantities import Quantity
from wallcalc._model.system import System
from wallcalc._site.addresses import clause_address, item_address, item_anchor, slug
from wallcalc._site.definitions import has_working

Item = Quantity | Check


class Link(NamedTuple):
    text: str
    address: str


class Meaning(NamedTuple):
    """One row. `origin` leads in to its `links`, as in "Worked out in"."""

    name: str
    anchor: str
    symbol: str
    title: str
    unit: str
    origin: str
    links: Sequence[Link]


class SymbolFinder:
    def __init__(self, survey: Survey) -> None:
        self._systems = survey.systems.values()
        self._clause_at: dict[Place, Clause] = {}
        self._written_at: dict[Place, Quantity] = {}
        contents = survey.linker.contents
        for source in contents.source_names():
            for clause, definitions in contents.clauses(source).values():
                self._clause_at |= {quantity.place: clause for quantity in definitions.quantities}
                self._written_at |= {each.place: each for each in definitions.quantities}
        # What is brought into a system may be renamed, but it keeps its place in its file.
        self._copies: dict[Place, list[tuple[System, Item]]] = {}
        for system in self._systems:
            for item in system.items:
                self._copies.setdefault(item.place, []).append((system, item))

    def in_system(self, system: System, items: Sequence[Item], anchor: str) -> list[Meaning]:
        """Each links to its place on the system's page."""
        meanings = []
        for name in _names_in(items):
            quantity = system.quantities[name]
            origin = "Given as" if quantity.entry else "Worked out as"
            link = Link(name, item_address(system, quantity))
            meanings.append(_meaning(quantity, anchor, origin, [link]))
        return meanings

    def in_clause(
        self, clause: Clause, alone: System, items: Sequence[Item], anchor: str
    ) -> list[Meaning]:
        """Each links to the clause that works it out, or else to the systems that supply it."""
        meanings = []
        for name in _names_in(items):
            quantity = alone.quantities.get(name)
            if quantity and not quantity.entry:
                meanings.append(self._worked_out(clause, quantity, anchor))
                continue
            supplied = dict(self._suppliers(clause, items, name))
            links = [Link(system, supplied[system][1]) for system in sorted(supplied)]
            origin = "Supplied by" if links else "Supplied by any system that uses this clause"
            if quantity:
                meanings.append(_meaning(quantity, anchor, origin, links))
            elif supplied:  # The clause leaves the symbol open, so a system says what it is.
                meant, _ = next(iter(supplied.values()))
                meant = meant._replace(name=name, symbol=name)
                meanings.append(_meaning(meant, anchor, origin, links))
            else:
                meanings.append(
                    Meaning(name, _row_anchor(anchor, name), name, name, "", origin, [])
                )
        return meanings

    def _worked_out(self, clause: Clause, rule: Quantity, anchor: str) -> Meaning:
        owner = self._clause_at.get(rule.place, clause)
        address = clause_address(owner)
        if has_working(rule) and rule.place in self._clause_at:
            # The clause that uses it may have renamed it.
            address += f"--{item_anchor(self._written_at[rule.place])}"
        link = Link("this clause" if owner.cite == clause.cite else owner.label, address)
        origin = "Read from the catalogue in" if rule.catalogue else "Worked out in"
        return _meaning(rule, anchor, origin, [link])

    def _suppliers(
        self, clause: Clause, items: Sequence[Item], name: str
    ) -> Iterator[tuple[str, tuple[Quantity, str]]]:
        """For each system that uses the clause, the value that stands for this one, and where."""
        for system in self._systems:
            if clause.cite in system.clauses and name in system.quantities:
                quantity = system.quantities[name]
                yield system.name, (quantity, item_address(system, quantity))
        # These come later, and so prevail: a system may have bound the name to another value.
        for item in items:
            symbols = [symbol for symbol, meant in item.scope.items() if meant == name]
            for system, copy in self._copies.get(item.place, ()):
                for symbol in copy.scope.keys() & (symbols or [name]):
                    quantity = system.quantities[copy.scope[symbol]]
                    yield system.name, (quantity, item_address(system, quantity))


def _names_in(items: Sequence[Item]) -> list[str]:
    """Those of the items themselves and of all that they mention, as a reader meets them."""
    names = []
    for item in sorted(items, key=has_working, reverse=True):
        if isinstance(item, Quantity):
            names.append(item.name)
        names += [item.scope.get(symbol) or symbol for symbol, _ in symbols_of(item)]
    return list(dict.fromkeys(names))


def _meaning(quantity: Quantity, anchor: str, origin: str, links: Sequence[Link]) -> Meaning:
    row = _row_anchor(anchor, quantity.name)
    unit = quantity.unit.text
    return Meaning(quantity.name, row, quantity.symbol, quantity.title, unit, origin, links)


def _row_anchor(anchor: str, name: str) -> str:
    return f"{anchor}--where-{slug(name)}"
