"""Evaluates a function of a list, such as sum(W * h over storeys where h > 0)."""

from collections.abc import Iterable, Sequence
from typing import Protocol, Self

import numpy as np

from wallcalc._evaluate import list_functions
from wallcalc._evaluate.encoding import NAN
from wallcalc._evaluate.items import alike, along, any_item, spread, trimmed
from wallcalc._evaluate.owners import (
    brought_down,
    reasons_brought_down,
    reasons_taken_up,
    reduced_by_owner,
    running_sum_by_owner,
)
from wallcalc._evaluate.rows import ALL, NONE, Rows, both, rows_where
from wallcalc._evaluate.steps import Extent, Purpose, StepSource, Tally
from wallcalc._evaluate.undecided import Reason, Undecided, add_reasons, named_by_item
from wallcalc._formula.lists import LIST_FUNCTIONS
from wallcalc._formula.tree import Condition, Formula, ListCall
from wallcalc._model.data import Numbers, Values
from wallcalc._model.lists import PLAIN, Axes
from wallcalc._model.subjects import Subject
from wallcalc._plan.calls import PlannedCall
from wallcalc._units.unit import Unit


class Caller(Protocol):
    """The working in which a list call stands."""

    source: StepSource
    undecided: Undecided
    plain_length: int | None
    within: Axes

    def owners_in(self, owner_list: str) -> tuple[str, int, Values] | None: ...
    def present(self, lists: Iterable[str], rows: Rows) -> Rows: ...
    def planned(self, call: ListCall) -> PlannedCall: ...
    def apart(self) -> Self: ...
    def decided(self, rows: Rows) -> Rows: ...
    def formula(
        self, formula: Formula, rows: Rows, empirical: dict[str, Unit] | None = None
    ) -> Numbers: ...
    def holds(self, condition: Condition, rows: Rows, purpose: Purpose) -> tuple[Rows, Rows]: ...
    def refuse(
        self, rows: Rows, cause: str, remedy: str = "", symbols: Iterable[str] = ()
    ) -> None: ...
    def meet(self, lists: Iterable[str], plain_length: int | None, rows: Rows) -> bool: ...


def tally_of(
    caller: Caller, call: ListCall, rows: Rows, empirical: dict[str, Unit] | None
) -> Tally:
    source, planned = caller.source, caller.planned(call)
    span, over, related = planned
    source.prepare(span.inside)
    extent = source.prepare(over)
    # The items are worked on apart, so that a reason can be told with the item that it concerns.
    inner = caller.apart()
    if PLAIN in over:
        inner.plain_length = None
    if related:
        outside = {name: axis for name, axis in caller.within.items() if axis not in over.values()}
        inner.within = outside | related
    add_reasons(inner.undecided, extent.lacking)
    counted = NONE if extent.is_empty else any_item(rows, over.values())
    if call.function in list_functions.REDUCTIONS:
        counted = inner.present(over, counted)
    terms, keys = NAN, None
    if call.where and counted is not NONE:
        counted, _ = inner.holds(call.where, counted, "item")
    if counted is not NONE:
        terms = inner.formula(call.body, counted, empirical)
        keys = inner.formula(call.by, counted) if call.by else None
    passage = _Passage(caller, call, planned)
    add_reasons(caller.undecided, passage.reasons(inner.undecided), rows)
    keeps_plain = PLAIN in span.inside and (PLAIN not in over or _keeps_its_list(call))
    fits = caller.meet(passage.lists, inner.plain_length if keeps_plain else None, rows)
    if not fits or caller.decided(rows) is NONE:
        return Tally(NAN, NAN, NONE, over)
    lengths = (
        {**extent.lengths, over[PLAIN]: inner.plain_length or 1}
        if PLAIN in over
        else extent.lengths
    )
    terms, counted = alike(spread(terms, lengths), counted)
    tally = Tally(NAN, terms, counted, over)
    if span.route:
        value, is_lacking, tally = passage.through_owners(tally)
    elif call.function in list_functions.REDUCTIONS:
        reduce = list_functions.REDUCTIONS[call.function]
        value = trimmed(reduce(terms, counted, tuple(over.values())))
        is_lacking = ~any_item(rows_where(counted), over.values()) if call.fallback else NONE
    else:
        value, is_lacking = _in_order(caller, call, tally, keys, rows)
        value, is_lacking = passage.here(value), rows_where(passage.here(is_lacking))
    if call.fallback and both(rows, is_lacking) is not NONE:
        fallback = caller.formula(call.fallback, both(rows, is_lacking), empirical)
        value = trimmed(np.where(is_lacking, fallback, value))
    if (undefined := both(rows, rows_where(~np.isfinite(value)))) is not NONE:
        _refuse_undefined(caller, call, undefined)
    return Tally(value, terms, counted, over, tally.owners)


def _keeps_its_list(call: ListCall) -> bool:
    return call.function != "of" and LIST_FUNCTIONS[call.function].gives == "same"


class _Passage:
    """How a call's answer passes from the list that it runs over to the items of its caller."""

    def __init__(self, caller: Caller, call: ListCall, planned: PlannedCall) -> None:
        span, self.over = planned.span, planned.over
        self.source, self.call, self.route = caller.source, call, span.route
        self.lists = span.result
        self.answer_list = ""
        """The list, of those related to what it runs over, for whose items it has its answer."""
        if call.function == "of":
            self.answer_list = span.route[0][0]
        elif _keeps_its_list(call):
            self.answer_list = min(span.over)
        elif span.route:
            self.answer_list = self.source.wall.system.ownership.end_of(span.route)
            self.source.prepare([self.answer_list])
        self.way_down = caller.owners_in(self.answer_list) if self.answer_list else None
        if caller.within and not span.result <= caller.within.keys():
            finer = (caller.owners_in(name) for name in span.result)
            self.lists = frozenset(
                w[0] if w else n for n, w in zip(span.result, finer, strict=True)
            )

    def here(self, values: Values) -> Values:
        if self.way_down is None:
            return values
        _, axis, owners = self.way_down
        return brought_down(values, owners, axis)

    def reasons(self, undecided: Undecided) -> Undecided:
        if not self.route or _keeps_its_list(self.call):
            return named_by_item(undecided, self.over) if undecided else undecided
        ((name, axis),) = self.over.items()
        owners = self.source.owners(self.route)
        if self.call.function == "of":
            undecided = reasons_brought_down(undecided, name, owners, axis)
        else:
            undecided = reasons_taken_up(undecided, name, owners, axis, self._count)
        add_reasons(undecided, lacking_lists(self.source, [self.answer_list]))
        if self.way_down:
            undecided = reasons_brought_down(undecided, self.answer_list, self.way_down[2], axis)
        return undecided

    @property
    def _count(self) -> int:
        return length_of(self.source.wall, self.answer_list, None)

    def through_owners(self, tally: Tally) -> tuple[Numbers, Rows, Tally]:
        """The value, the items that have none, and the tally with its owners."""
        (axis,), function = self.over.values(), self.call.function
        owners = self.source.owners(self.route)
        if function == "of":
            return self.here(brought_down(tally.terms, owners, axis)), NONE, tally
        if function == "running_sum":
            return self.here(running_sum_by_owner(tally.terms, owners, axis)), NONE, tally
        by_owner = reduced_by_owner(function, tally.terms, tally.counted, owners, axis, self._count)
        value = trimmed(self.here(by_owner))
        each_owner = along(np.arange(self._count).reshape(-1, 1), axis)
        takers = self.way_down[2] if self.way_down else each_owner
        return value, rows_where(~np.isfinite(value)), tally._replace(owners=(owners, takers))


def _in_order(
    caller: Caller, call: ListCall, tally: Tally, keys: Numbers | None, rows: Rows
) -> tuple[Numbers, Rows]:
    """The functions that take the items in turn. Also gives the items that have no neighbour."""
    ((name, axis),) = tally.over.items()
    order = list_functions.order_of(keys, tally.terms, axis)
    is_filler = NONE
    if name in caller.source.states and caller.source.states[name].present is not ALL:
        # Items that only fill out the list for other walls of the batch go last, as no neighbours.
        is_filler = list_functions.taken(~caller.source.states[name].present, order, axis)
        order = list_functions.taken(order, np.argsort(is_filler, axis, kind="stable"), axis)
        is_filler = np.sort(is_filler, axis)
    ordered = list_functions.taken(tally.terms, order, axis)
    is_lacking = NONE
    if call.position:
        ordered = np.where(is_filler, np.nan, ordered)
        return trimmed(
            list_functions.item_at(ordered, caller.formula(call.position, rows), axis)
        ), NONE
    if call.function == "running_sum":
        value = list_functions.running_sum(ordered, axis)
    elif call.function == "running_max":
        value = np.maximum.accumulate(ordered, axis)
    elif call.function == "other":
        value = ordered
    else:
        value, is_lacking = list_functions.shifted(ordered, axis, call.function)
        if is_filler is not NONE:
            beside_filler, _ = list_functions.shifted(is_filler.astype(float), axis, call.function)
            is_lacking = is_lacking | beside_filler.astype(bool)
    gives = LIST_FUNCTIONS[call.function].gives
    if gives == "same":
        as_written = np.argsort(order, axis)
        value = list_functions.taken(value, as_written, axis)
        if is_lacking is not NONE:
            is_lacking = list_functions.taken(is_lacking, as_written, axis)
        return value, rows_where(is_lacking)
    system = caller.source.wall.system
    derived = [
        n for n, each in system.lists.items() if (each.derivation, each.source) == (gives, name)
    ]
    (target,) = system.axes_of(derived).values()
    if is_lacking is not NONE:
        is_lacking = list_functions.moved(is_lacking, axis, target)
    return list_functions.moved(value, axis, target), rows_where(is_lacking)


def _refuse_undefined(caller: Caller, call: ListCall, rows: Rows) -> None:
    if call.position:
        cause, remedy = f"{call.name} asks for an item that the list lacks.", "Check the list."
    elif call.function == "stdev":
        cause, remedy = f"{call.name} has too few items to give a value.", "Give at least two."
    else:
        cause = f"{call.name} has too few items to give a value."
        remedy = 'Add items to the list; or, in the rule, say after "else" what it is with none.'
    caller.refuse(rows, cause, remedy)


def length_of(wall: Subject, list_name: str, plain_length: int | None) -> int:
    """A list that is lacking counts as one item, which is undecided."""
    if list_name == PLAIN:
        return plain_length or 1
    names = wall.item_names(list_name)
    return 1 if names is None else len(names)


def extent_of(source: StepSource, named: Sequence[str]) -> Extent:
    wall = source.wall
    lengths = {wall.system.axes[name]: length_of(wall, name, None) for name in named}
    return Extent(lengths, has_no_items(wall, named), lacking_lists(source, named))


def has_no_items(wall: Subject, lists: Iterable[str]) -> bool:
    """Only an optional list can be empty. Any other is lacking instead."""
    return () in [wall.item_names(name) for name in lists if name != PLAIN]


def lacking_lists(source: StepSource, lists: Iterable[str]) -> Undecided:
    wall = source.wall
    lacking: Undecided = {}
    for name in lists:
        if name in source.states:
            add_reasons(lacking, source.states[name].undecided)
        elif name != PLAIN and wall.item_names(name) is None:
            declared = wall.system.lists[name]
            lacking[Reason("missing", declared.source or name)] = ALL
    return lacking
