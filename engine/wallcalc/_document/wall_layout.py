"""One wall's working, with the notation and units in which it is being set out."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup

from wallcalc._document.views import Cite
from wallcalc._evaluate.faults import in_words
from wallcalc._evaluate.one_item import step_at
from wallcalc._evaluate.steps import Step
from wallcalc._evaluate.trace import Trace
from wallcalc._formula.tree import Formula
from wallcalc._maths.typesetter import Piece, Typesetter
from wallcalc._model.checks import Check
from wallcalc._model.lists import PLAIN, At
from wallcalc._model.pictures import Image
from wallcalc._model.quantities import Quantity
from wallcalc._units.display import DIGITS, UnitSystem, counterpart
from wallcalc._units.unit import NO_UNIT, Unit

Scope = Mapping[str, str]


class WallLayout(NamedTuple):
    """`anchor` begins the anchor of each of this wall's values.

    `at` is the item of each list that is being worked. `sums_shown` gathers the list calls that
    have been written out, so that each is shown once; `pictures_shown` does so for all the walls.
    A building's report `is_abridged`, unless it is to be exhaustive.
    """

    trace: Trace
    typesetter: Typesetter
    units: UnitSystem
    anchor: str
    at: At
    sums_shown: set[tuple[object, ...]]
    pictures_shown: set[Image]
    steps: Mapping[str, Step]
    """Those that have a value for some item that counts."""
    worked: Mapping[str, At]
    """The item for which each of them is worked, if the report has any working."""
    excerpts: Mapping[str, Sequence[int]]
    """Of each list that is too long to print whole, the items that are printed."""
    is_abridged: bool = False
    part_anchors: Mapping[str, str] = {}
    """By the name of each part, the section that has its checks."""
    passed_on: Sequence[str] = ()
    """The values that a part's wall takes from it."""

    def step(self, name: str) -> Step:
        """For the item that is being worked."""
        return step_at(self.trace.steps[name], self.trace.wall.with_owners(self.at))

    def item_in_words(self, lists: Iterable[str]) -> str:
        wall = self.trace.wall
        return "; ".join(wall.item_label(name, self.at[name]) for name in lists if name in self.at)

    def item_in_brief(self, lists: Iterable[str]) -> str:
        """The items that the rules themselves list, such as combinations, go by name alone."""
        wall = self.trace.wall
        parts = []
        for name in lists:
            if name in self.at:
                is_a_case = name != PLAIN and wall.system.lists[name].items is not None
                is_named = not wall.item_name(name, self.at[name]).isdigit()
                describe = wall.item_name if is_a_case and is_named else wall.item_label
                parts.append(describe(name, self.at[name]))
        return "; ".join(parts)

    def anchor_of(self, name: str) -> str:
        return f"{self.anchor}-{name}"

    def quantity(self, name: str) -> Quantity:
        return self.trace.wall.system.quantities[name]

    def cites(self, cites: Iterable[str]) -> tuple[Cite, ...]:
        clauses = self.trace.wall.system.clauses
        views = []
        for cite in cites:
            clause = clauses.get(cite)
            if clause:
                views.append(Cite(clause.label, clause_anchor(cite), clause.is_unconfirmed))
            else:
                views.append(Cite("Statics"))
        return tuple(views)

    def symbol(self, quantity: Quantity) -> Markup:
        """Only numbers appear in formulas, so only they have a symbol to show."""
        is_number = quantity.kind == "number"
        return symbol_alone(self.typesetter, quantity.symbol) if is_number else Markup()

    def value(self, step: Step, digits: int = DIGITS) -> str:
        value = step.datum()
        meaning = step.quantity.choices.get(value) if isinstance(value, str) else ""
        return meaning or in_words(step.quantity, value, self.units, digits)

    def written(self, formula: Formula, scope: Scope) -> tuple[Piece, ...]:
        """The formula in this system's symbols, each linked to where it is defined."""
        names = [scope[symbol] for symbol in formula.symbols]
        # What a list call passed over was never worked out, so there is nothing to link to.
        anchors = [self.anchor_of(name) if name in self.steps else "" for name in names]
        symbols = tuple(zip([self.quantity(name).symbol for name in names], anchors, strict=True))
        return _as_written(self.typesetter, formula, symbols)


def unit_of_check(check: Check, quantities: Mapping[str, Quantity], units: UnitSystem) -> Unit:
    for symbol in (*check.demand.symbols, *check.capacity.symbols):
        quantity = quantities[check.scope[symbol]]
        if quantity.unit == check.unit:
            return quantity.unit_in(units)
    return counterpart(check.unit or NO_UNIT, units)


@lru_cache(maxsize=1024)
def clause_anchor(cite: str) -> str:
    plain = cite.replace(" ", "--")
    return "c-" + re.sub(r"[^A-Za-z0-9.-]", lambda match: f"_{ord(match[0]):x}", plain)


@lru_cache(maxsize=4096)
def symbol_alone(typesetter: Typesetter, symbol: str) -> Markup:
    return typesetter.inline([typesetter.symbol(symbol)])


@lru_cache(maxsize=4096)
def _as_written(
    typesetter: Typesetter, formula: Formula, symbols: tuple[tuple[str, str], ...]
) -> tuple[Piece, ...]:
    printed_as = dict(zip(formula.symbols, symbols, strict=True))
    return tuple(typesetter.pieces(formula.tree, printed_as))
