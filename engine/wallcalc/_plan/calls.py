"""The lists of each list call, which are the same for every wall of a system."""

from collections.abc import Mapping
from typing import NamedTuple

from wallcalc._formula.lists import ListScope, Span
from wallcalc._formula.tree import ListCall
from wallcalc._model.lists import Axes
from wallcalc._model.system import System

CallKey = tuple[str, ...]


class PlannedCall(NamedTuple):
    """`over` are the lists that it runs over; `related` are those that own or belong to others."""

    span: Span
    over: Axes
    related: Axes


def key_of(call: ListCall, scope: Mapping[str, str]) -> CallKey:
    """One text means different things in rules that give its symbols different names."""
    return call.name, *scope.values()


def planned_call(system: System, scope: ListScope, call: ListCall) -> PlannedCall:
    span = scope.span(call)
    related = span.over & system.ownership.families.keys()
    return PlannedCall(span, system.axes_of(span.over), system.axes_of(related))
