"""What the evaluator records of each value and each check."""

from collections.abc import Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import Literal, NamedTuple, Protocol

import numpy as np

from wallcalc._evaluate.items import at_item, by_item
from wallcalc._evaluate.rows import ALL, Rows
from wallcalc._evaluate.tables import Lookup
from wallcalc._evaluate.undecided import Reason, undecided_rows
from wallcalc._formula.owners import Route
from wallcalc._formula.tree import Test
from wallcalc._geometry.sheet import Findings
from wallcalc._model.branches import Branch
from wallcalc._model.checks import Check
from wallcalc._model.data import Nested, Numbers, Values
from wallcalc._model.links import Link
from wallcalc._model.lists import PLAIN, Axes, Variant
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Subject
from wallcalc._plan.plan import Plan

Origin = Literal["given", "default", "override", "rule"]
Purpose = Literal["branch", "valid", "caution", "item", "root"]


class Tested(NamedTuple):
    """One test of a condition, made for `rows`. `sides` are the two values of a comparison."""

    purpose: Purpose
    test: Test
    rows: Rows
    held: Rows
    sides: tuple[Numbers, ...] = ()


class Tally(NamedTuple):
    """A list call, worked out from those `terms` that are `counted`, along the lists `over`."""

    value: Numbers
    terms: Numbers
    counted: Rows
    over: Axes
    owners: tuple[Values, Values] | None = None
    """With "per": the owner of each term, and the owner whose terms each value takes."""

    def after(self, earlier: "Tally | None", rows: Rows) -> "Tally":
        """Two branches may hold the same call, each working it out for its own rows."""
        if earlier is None or rows is ALL or earlier.terms.shape != self.terms.shape:
            return self
        value = np.where(rows, self.value, earlier.value)
        terms = np.where(self.counted, self.terms, earlier.terms)
        return self._replace(value=value, terms=terms, counted=self.counted | earlier.counted)


class Step(NamedTuple):
    """`taken` gives the walls and items that took each branch, and `lookups` any table in it.

    `tallies` holds each list call of its formulas, under the text of the call.
    """

    quantity: Quantity
    value: Values
    origin: Origin
    taken: Mapping[int, Rows] = MappingProxyType({})
    lookups: Mapping[int, Lookup] = MappingProxyType({})
    undecided: Mapping[Reason, Rows] = MappingProxyType({})
    cautions: Sequence[str] = ()
    tested: Sequence[Tested] = ()
    tallies: Mapping[str, Tally] = MappingProxyType({})

    @property
    def branches(self) -> list[Branch]:
        """Those that some wall or item took: for a single value, one at most."""
        return [self.quantity.branches[index] for index in self.taken]

    @property
    def plain_length(self) -> int | None:
        """The number of its items, if it runs over a `list: yes` and that number is known."""
        axis = self.quantity.lists.get(PLAIN)
        if axis is None or self.value.ndim < -axis or undecided_rows(self.undecided) is ALL:
            return None
        return int(self.value.shape[axis])

    @property
    def cites(self) -> tuple[str, ...]:
        """The clauses on which the value rests: none, if the engineer supplied it."""
        if self.origin in ("given", "override") and not self.taken:
            return ()
        cites: tuple[str, ...] = ()
        for index in self.taken:
            cites += self.quantity.branches[index].cites
        return tuple(dict.fromkeys(cites + self.quantity.cites))

    def datum(self, row: int = 0) -> Nested:
        """The value for one wall, as plain Python."""
        if not self.quantity.lists:
            return self._plain(self.value[row] if np.ndim(self.value) else self.value)
        undecided = undecided_rows(self.undecided)
        one_wall = np.broadcast_arrays(
            *(by_item(at_item(each, {-1: row}), self._axes) for each in (self.value, undecided))
        )
        return self._nested(*(each[..., 0] for each in one_wall))

    @property
    def _axes(self) -> list[int]:
        return list(self.quantity.lists.values())

    def _nested(self, values: Values, undecided: Rows) -> Nested:
        if values.ndim:
            return tuple(map(self._nested, values, undecided))
        return None if undecided else self._plain(values)

    def _plain(self, value: Values) -> Nested:
        if self.quantity.kind == "choice":
            return list(self.quantity.choices)[int(value)]
        return bool(value) if self.quantity.kind == "yes_no" else float(value)


class Outcome(NamedTuple):
    """`passes` means something only where the check applies and is decided.

    A check that runs over lists has the numbers of the item that governs each wall. `at` then gives
    the index of that item in each list, and `by_item` is the outcome for every item.
    """

    check: Check
    demand: Numbers
    capacity: Numbers
    utilisation: Numbers
    passes: Rows = ALL
    applies: Rows = ALL
    undecided: Mapping[Reason, Rows] = MappingProxyType({})
    cautions: Sequence[str] = ()
    tested: Sequence[Tested] = ()
    tallies: Mapping[str, Tally] = MappingProxyType({})
    at: Mapping[str, Values] = MappingProxyType({})
    by_item: "Outcome | None" = None
    lacking: Mapping[Reason, Rows] = MappingProxyType({})
    """The inputs for want of which an added check was not made."""


class ListState(NamedTuple):
    """`present` marks the items that each wall really has. `undecided` says why none are known.

    Of a list that a building gives, `sources` are the indexes of its items in the building's list.
    """

    present: Rows = ALL
    undecided: Mapping[Reason, Rows] = MappingProxyType({})
    sources: Values | None = None
    variant: Variant | None = None


class Extent(NamedTuple):
    """Some lists of one wall, once their items are known.

    `lengths` are by axis, and leave out a `list: yes`. `lacking` says why any has no known items.
    """

    lengths: Mapping[int, int]
    is_empty: bool
    lacking: Mapping[Reason, Rows]


class Measurement(NamedTuple):
    """One measure of each wall of a batch, or just one if they are all drawn alike.

    `models` are what later measures build on. A wall that could not be measured has None.
    """

    models: Sequence[object]
    findings: Sequence[Findings]
    undecided: Mapping[Reason, Rows]


class StepSource(Protocol):
    """What the parts of the evaluator ask of it. See `Evaluator`."""

    wall: Subject
    plan: Plan
    steps: dict[str, Step]
    states: dict[str, ListState]

    @property
    def others(self) -> Mapping[str, "StepSource"]: ...
    def step(self, name: str) -> Step: ...
    def trial(self) -> "StepSource": ...
    def assuming(self, root: Step) -> "StepSource": ...
    def follow(self, name: str, link: Link) -> Step: ...
    def prepare(self, lists: Iterable[str]) -> Extent: ...
    def owners(self, route: Route) -> Values: ...
    def measurement(self, name: str) -> Measurement: ...
