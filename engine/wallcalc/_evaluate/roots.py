"""Finds the root of an equation between two bounds, for every wall and item at once."""

from typing import NamedTuple

import numpy as np

from wallcalc._evaluate.encoding import NAN, unwrapped
from wallcalc._evaluate.rows import NONE, Rows, both, rows_where
from wallcalc._evaluate.steps import Step
from wallcalc._evaluate.working import Working
from wallcalc._formula.functions import minus
from wallcalc._model.data import Numbers, Values
from wallcalc._model.quantities import Quantity
from wallcalc._model.roots import Root

_EVENLY = np.linspace(0, 1, 25)[1:-1]
_SHARES = np.array([0, 1e-9, 1e-6, *_EVENLY[0] / [32, 16, 8, 4, 2], *_EVENLY, 1 - 1e-9, 1])
"""Shares of the way from one bound to the other.

They crowd at the first, since the second is often a generous guess. The sides are often undefined
at a bound itself.
"""
_HALVINGS = 56
_CLOSE_ENOUGH = 1e-13
"""Of the lesser gap between the sides at the start."""
_MOST_LEFT_OVER = 1e-6
"""Of the gap between the sides at the start. More than this left over is a jump, not a root."""


class _Bracket(NamedTuple):
    """For each wall and item: two values, and the gap between the sides at each."""

    low: Numbers
    high: Numbers
    low_gap: Numbers
    high_gap: Numbers


class _Scan(NamedTuple):
    """For each wall and item: the last bracket of a root, and the number of roots seen.

    The sides were defined somewhere if `is_defined`, and not throughout if it `has_holes`.
    """

    bracket: _Bracket
    roots: Values
    is_defined: Rows
    has_holes: Rows


class _Trials:
    """Works both sides out at trial values, keeping whatever does not depend on the root."""

    def __init__(self, working: Working, quantity: Quantity, root: Root, rows: Rows) -> None:
        self.working, self.quantity, self.root, self.rows = working, quantity, root, rows
        self.source = working.source

    def gap_at(self, value: Numbers) -> Numbers:
        """The left side less the right; NaN where either cannot be decided."""
        self.source = self.source.assuming(
            Step(self.quantity, unwrapped(np.asarray(value)), "rule")
        )
        trial = Working(self.source, self.working.name, self.working.scope, self.working.within)
        left, right = (trial.formula(side, self.rows) for side in self.root.sides)
        # A reason names the item at which it arose only in the lists that the working has met.
        self.working.meet(trial.lists, trial.plain_length, self.rows)
        return np.where(trial.decided(self.rows), minus(left, right), np.nan)


def value_of_root(working: Working, quantity: Quantity, root: Root, rows: Rows) -> Numbers:
    low, high = (working.formula(bound, rows) for bound in root.bounds)
    if working.decided(rows) is NONE:
        return NAN
    trials = _Trials(working, quantity, root, working.decided(rows))
    bracket, roots, is_defined, has_holes = _scan(trials, low, high)
    between = f"between {root.low.text} and {root.high.text}"
    symbols = [symbol for bound in root.bounds for symbol in bound.symbols]
    # Where the sides are never defined, working them out for the report will tell why.
    none = both(rows, rows_where(is_defined & (roots == 0)))
    cause = f"Its equation has no root {between}, wherever its sides can be worked out."
    remedy = "Check the inputs; or, in the rule, narrow the bounds to where both sides have values."
    working.refuse(both(none, rows_where(has_holes)), cause, remedy, symbols)
    cause = f"Its equation has no root {between}."
    remedy = "There is no solution in that range: check the inputs."
    working.refuse(both(none, rows_where(~has_holes)), cause, remedy, symbols)
    several = both(rows, rows_where(roots > 1))
    cause = f"Its equation has more than one root {between}."
    working.refuse(several, cause, "Narrow the bounds in the rule.", symbols)
    if not np.any(roots == 1):
        return unwrapped(np.asarray((low + high) / 2))
    value, gap = _closed_in(trials, bracket, roots == 1)
    at_start = np.maximum(abs(bracket.low_gap), abs(bracket.high_gap))
    jumps = (roots == 1) & ~(abs(gap) <= _MOST_LEFT_OVER * at_start)
    cause = f"The sides of its equation cross {between} by a jump, and are nowhere equal."
    working.refuse(both(rows, rows_where(jumps)), cause, remedy, symbols)
    return unwrapped(np.where(roots == 1, value, (low + high) / 2))


def _scan(trials: _Trials, low: Numbers, high: Numbers) -> _Scan:
    bracket = _Bracket(NAN, NAN, NAN, NAN)
    roots: Values = np.zeros((), np.intp)
    last, last_gap = NAN, NAN
    has_holes = NONE
    for share in _SHARES:
        value = low + share * (high - low)
        gap = trials.gap_at(value)
        # Near-equal bounds, or two trial values a hair apart, can both sit on one root.
        is_same_root = (last_gap == 0) & (abs(value - last) <= 1e-6 * abs(high - low))
        is_root = (gap == 0) & ~is_same_root
        crosses = np.sign(gap) * np.sign(last_gap) < 0
        roots = roots + (is_root | crosses)
        bracket = _where(crosses, _Bracket(last, value, last_gap, gap), bracket)
        bracket = _where(is_root, _Bracket(value, value, gap, gap), bracket)
        last = np.where(np.isnan(gap), last, value)
        last_gap = np.where(np.isnan(gap), last_gap, gap)
        if 0 < share < 1:
            has_holes = has_holes | np.isnan(gap)
    return _Scan(bracket, roots, ~np.isnan(last_gap), has_holes)


def _closed_in(trials: _Trials, bracket: _Bracket, is_sought: Rows) -> tuple[Numbers, Numbers]:
    """Gives the value, and the gap left.

    By turns it interpolates, which is quick, and halves, which is sure. A value that is found
    stays as it is, so that it does not depend on the other walls of a batch.
    """
    enough = _CLOSE_ENOUGH * np.minimum(abs(bracket.low_gap), abs(bracket.high_gap))
    value, gap = bracket.low, bracket.low_gap
    is_sought = is_sought & (gap != 0)
    for turn in range(2 * _HALVINGS):
        if not is_sought.any():
            break
        middle = (bracket.low + bracket.high) / 2
        trial = middle if turn % 2 else _interpolated(bracket, middle)
        value = np.where(is_sought, trial, value)
        gap = np.where(is_sought, trials.gap_at(value), gap)
        can_be_halved = (middle != bracket.low) & (middle != bracket.high)
        is_sought = is_sought & can_be_halved & ~(abs(gap) <= enough)
        is_below_root = np.sign(gap) == np.sign(bracket.low_gap)
        upper_part = bracket._replace(low=value, low_gap=gap)
        lower_part = bracket._replace(high=value, high_gap=gap)
        bracket = _where(is_below_root, upper_part, lower_part)
    return value, gap


def _interpolated(bracket: _Bracket, fallback: Numbers) -> Numbers:
    share = bracket.low_gap / (bracket.low_gap - bracket.high_gap)
    return np.where(np.isnan(share), fallback, bracket.low + share * (bracket.high - bracket.low))


def _where(chosen: Rows, one: _Bracket, other: _Bracket) -> _Bracket:
    return _Bracket(*(np.where(chosen, a, b) for a, b in zip(one, other, strict=True)))
