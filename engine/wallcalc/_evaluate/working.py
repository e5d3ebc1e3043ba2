"""The working of one rule or check: its formulas, its conditions, and what they bring to light."""

from collections.abc import Iterable, Mapping
from typing import cast

import numpy as np

from wallcalc._evaluate.arithmetic import calculate
from wallcalc._evaluate.encoding import NAN, placeholder
from wallcalc._evaluate.items import along
from wallcalc._evaluate.lists import has_no_items, tally_of
from wallcalc._evaluate.owners import brought_down, reasons_brought_down
from wallcalc._evaluate.rows import ALL, NONE, Rows, both, either, rows_where, without
from wallcalc._evaluate.steps import Purpose, Step, StepSource, Tally, Tested
from wallcalc._evaluate.tables import Lookup
from wallcalc._evaluate.undecided import (
    Reason,
    Undecided,
    add_reasons,
    named_by_item,
    undecided_rows,
)
from wallcalc._formula.tree import (
    Comparison,
    Condition,
    Formula,
    Is,
    IsGiven,
    ListCall,
    Logic,
    Not,
    Number,
    Symbol,
    Test,
    source_of,
)
from wallcalc._model.data import Numbers, Values
from wallcalc._model.lists import PLAIN, Axes
from wallcalc._plan.calls import PlannedCall, key_of, planned_call
from wallcalc._units.comparing import COMPARISONS
from wallcalc._units.unit import Unit

_UNEQUAL_LISTS = "Its lists differ in length."


class Working:
    """Each method takes the `rows` that it works for, and records reasons for those alone.

    `lists` are those whose items it has met so far, and `plain_length` is the length of any among
    them that is marked `list: yes`. An owner's values are brought down to the lists `within`.
    """

    def __init__(
        self, source: StepSource, name: str, scope: Mapping[str, str], within: Axes | None = None
    ) -> None:
        self.source = source
        self.within = within or {}
        self.name = name
        self.scope = scope
        self.undecided: Undecided = {}
        self.cautions: list[str] = []
        self.tested: list[Tested] = []
        self.tallies: dict[str, Tally] = {}
        self.taken: dict[int, Rows] = {}
        self.lookups: dict[int, Lookup] = {}
        self.lists: set[str] = set()
        self.plain_length: int | None = None

    def apart(self) -> "Working":
        """A working for one part of this one, which starts with no reasons."""
        apart = Working(self.source, self.name, self.scope, self.within)
        apart.tallies = self.tallies
        apart.plain_length = self.plain_length
        return apart

    def decided(self, rows: Rows) -> Rows:
        """Those of the rows that nothing has left undecided so far."""
        if not self.undecided:
            return rows
        return without(rows, undecided_rows(self.undecided))

    def reason(self, cause: str, remedy: str, symbols: Iterable[str]) -> Reason:
        shown = tuple(dict.fromkeys(self.scope[symbol] for symbol in symbols))
        return Reason("rule", self.name, cause, remedy, shown, frozenset(self.lists))

    def refuse(self, rows: Rows, cause: str, remedy: str = "", symbols: Iterable[str] = ()) -> None:
        """Only a wall's first reason here is kept, since any later one follows from it."""
        if rows is not NONE:
            add_reasons(self.undecided, {self.reason(cause, remedy, symbols): self.decided(rows)})

    def meet(self, lists: Iterable[str], plain_length: int | None, rows: Rows) -> bool:
        """Note that a value runs over these lists. False if its items cannot pair with others'."""
        self.lists.update(lists)
        if plain_length is None:
            return True
        self.plain_length = self.plain_length or plain_length
        if plain_length == self.plain_length:
            return True
        reason = Reason("rule", self.name, _UNEQUAL_LISTS, "Give them the same number of items.")
        add_reasons(self.undecided, {reason: self.decided(rows)})
        return False

    def settle_lists_beyond(self, own: Axes) -> None:
        """A condition may look at every item of a list that the value itself does not run over."""
        if self.undecided and not self.lists <= own.keys():
            others = self.source.wall.system.axes_of(self.lists - own.keys())
            present, reasons = self.present(others, ALL), self.undecided
            self.undecided = {}
            add_reasons(self.undecided, reasons, present)
            self.undecided = named_by_item(self.undecided, others)

    def planned(self, call: ListCall) -> PlannedCall:
        key, calls = key_of(call, self.scope), self.source.plan.calls
        if key not in calls:
            system = self.source.wall.system
            calls[key] = planned_call(system, system.list_scope(self.scope), call)
        return calls[key]

    def read(self, symbol: str, rows: Rows) -> Step:
        source, name = self.source, self.scope[symbol]
        step = source.steps.get(name) or source.step(name)
        if lists := step.quantity.lists:
            if self.within and step.quantity.within and step.quantity.within != self.within:
                step = self._brought_down(step)
                lists = step.quantity.lists
            plain_length = step.plain_length if PLAIN in lists else None
            if not (self.meet(lists, plain_length, rows) and step.value.size):
                return Step(step.quantity, placeholder(step.quantity), step.origin)
        if step.undecided:
            add_reasons(self.undecided, step.undecided, rows)
        return step

    def _brought_down(self, step: Step) -> Step:
        """The step of an owner, as each of the items here has it."""
        for owner_list in step.quantity.lists:
            if way_up := self.owners_in(owner_list):
                name, axis, owners = way_up
                value = step.value if step.value.size else placeholder(step.quantity)
                lists = {name if n == owner_list else n: a for n, a in step.quantity.lists.items()}
                step = Step(
                    step.quantity._replace(lists=lists),
                    brought_down(value, owners, axis),
                    step.origin,
                    undecided=reasons_brought_down(step.undecided, owner_list, owners, axis),
                )
        return step

    def owners_in(self, owner_list: str) -> tuple[str, int, Values] | None:
        """If a list here belongs to that one: its name, its axis, and the owner of each item."""
        if owner_list in self.within:
            return None
        for name, axis in self.within.items():
            if route := self.source.wall.system.ownership.route(name, owner_list):
                return name, axis, self.source.owners(route)
        return None

    def present(self, lists: Iterable[str], rows: Rows) -> Rows:
        """Those of the rows whose items are counted: all, unless a list says otherwise."""
        source = self.source
        for name in lists:
            if name in source.states:
                rows = both(rows, source.states[name].present)
            if name != PLAIN and (only := source.wall.system.lists[name].only) and rows is not NONE:
                step = source.step(only)
                add_reasons(self.undecided, step.undecided, rows)
                rows = both(rows, rows_where(step.value))
        return rows

    def formula(
        self, formula: Formula, rows: Rows, empirical: dict[str, Unit] | None = None
    ) -> Numbers:
        """`empirical` gives the unit in which each symbol enters a fitted formula."""
        tree = formula.tree
        if isinstance(tree, Number):
            return cast(Numbers, np.float64(tree.number * tree.unit.factor))
        if isinstance(tree, Symbol):
            value = self._operand(tree, rows, empirical)
            return NAN if self.decided(rows) is NONE else value
        if empirical or formula.list_calls:
            values = [self._operand(operand, rows, empirical) for operand in formula.operands]
        else:
            values = [self.read(operand.name, rows).value for operand in formula.operands]
        if self.decided(rows) is NONE:
            return NAN
        value, undefined = calculate(self.source.plan.code[formula.text], values)
        if undefined is not NONE:
            cause = f"{source_of(tree)} divides by zero, overflows or has no real value."
            self.refuse(both(rows, undefined), cause, "Check these values.", formula.symbols)
        return value

    def _operand(self, operand: Symbol, rows: Rows, empirical: dict[str, Unit] | None) -> Numbers:
        if isinstance(operand, ListCall):
            tally = tally_of(self, operand, rows, empirical)
            self.tallies[operand.name] = tally.after(self.tallies.get(operand.name), rows)
            return tally.value
        value = self.read(operand.name, rows).value
        if empirical and operand.name in empirical:
            return value / empirical[operand.name].factor
        return value

    def holds(self, condition: Condition, rows: Rows, purpose: Purpose) -> tuple[Rows, Rows]:
        """Those of the rows for which the condition is known to hold, and known not to.

        It is judged apart, so that a broken limit is reported even while another input is missing.
        """
        apart = self.apart()
        verdict = apart._verdict(condition, rows, purpose)
        if apart.lists:
            if has_no_items(self.source.wall, apart.lists):
                return NONE, NONE
            self.meet(apart.lists, apart.plain_length, rows)
        self.tested += apart.tested
        if apart.undecided:
            add_reasons(self.undecided, apart.undecided)
            return apart.decided(both(rows, verdict)), apart.decided(without(rows, verdict))
        return both(rows, verdict), without(rows, verdict)

    def _verdict(self, condition: Condition, rows: Rows, purpose: Purpose) -> Rows:
        if isinstance(condition, Not):
            return ~self._verdict(condition.inner, rows, purpose)
        if isinstance(condition, Logic):
            return self._verdict_of_logic(condition, rows, purpose)
        tested = self._tested(condition, rows, purpose)
        self.tested.append(tested)
        return tested.held

    def _verdict_of_logic(self, logic: Logic, rows: Rows, purpose: Purpose) -> Rows:
        """The right side is looked at only for the rows that the left side leaves open."""
        is_and = logic.operator == "and"
        left = self._verdict(logic.left, rows, purpose)
        still_open = self.decided(both(rows, left) if is_and else without(rows, left))
        if still_open is NONE:
            return left
        right = self._verdict(logic.right, still_open, purpose)
        return both(left, right) if is_and else either(left, right)

    def _tested(self, test: Test, rows: Rows, purpose: Purpose) -> Tested:
        if isinstance(test, Comparison):
            sides = self.formula(test.left, rows), self.formula(test.right, rows)
            held = rows_where(COMPARISONS[test.operator](*sides))
            return Tested(purpose, test, rows, held, sides)
        if isinstance(test, IsGiven):
            return Tested(purpose, test, rows, self.is_given(self.scope[test.symbol]))
        step = self.read(test.symbol, rows)
        if isinstance(test, Is):
            # A pack's own input may lack a choice that the built-in one has since gained.
            position = [*step.quantity.choices, test.choice].index(test.choice)
            return Tested(purpose, test, rows, rows_where(step.value == position))
        return Tested(purpose, test, rows, rows_where(step.value))

    def is_given(self, name: str) -> Rows:
        """A field may be given for some items and not for others, unless marked `list: yes`."""
        wall = self.source.wall
        given = wall.overrides.get(name) or wall.inputs.get(name)
        field = wall.system.quantities[name]
        supplied = given.value if given else None
        if not field.field_of or field.is_list:
            return NONE if given is None else ALL
        if field.entry and given is None and wall.system.holds_column_of(field):
            supplied = field.entry.default
        if not isinstance(supplied, tuple):
            return NONE if supplied is None else ALL
        is_given = np.array([[cell is not None] for cell in supplied])
        is_given = along(is_given, field.lists[field.field_of])
        if way_up := self.owners_in(field.field_of):
            _, axis, owners = way_up
            is_given = brought_down(is_given, owners, axis)
        return rows_where(is_given)
