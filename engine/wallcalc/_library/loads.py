"""Loads and strengths: their keys, and which checks of a system answer each load."""

from collections.abc import Iterable, Mapping

from wallcalc._base.faults import Faults
from wallcalc._library.graph import Node, graph_of, upstream, worked_from
from wallcalc._model.checks import Check
from wallcalc._model.quantities import Quantity
from wallcalc._yaml.nodes import Pairs
from wallcalc._yaml.schema import Key, ListOf, MapOf, Text, YesNo

LOAD = Key(YesNo(), "It acts on the wall: where a wall gives it, a check must answer it.")
STRENGTH = Key(YesNo(), "More of it should never harm the wall.")
ANSWERS = Key(ListOf(Text()), "The symbols of the loads that call for this check.")
STILL_TAKES = Key(
    ListOf(Text()), "The loads that reach this even when something else carries them."
)
RELIEVED_BY = Key(MapOf(Text()), "A load that can help here, or a strength that can harm, and why.")


def check_strength(quantity: Quantity, record: Pairs, faults: Faults) -> None:
    if quantity.is_strength and (quantity.is_load or quantity.kind != "number"):
        cause = "Only a number that is not a load can be a strength."
        faults.add(record.at("strength"), quantity.name, cause, 'Remove "strength".')


def answering_checks(
    quantities: Mapping[str, Quantity], checks: Mapping[str, Check], given_away: Iterable[str]
) -> dict[str, tuple[str, ...]]:
    """For each load: the checks that say they answer it, or failing those, all that use it.

    A building hands the loads behind `given_away` to its walls, which answer them.
    """
    loads = [name for name, quantity in quantities.items() if quantity.is_load]
    if not loads:
        return {}
    graph = graph_of(quantities, checks, worked_from)
    handed_on = upstream(graph, [Node(name) for name in given_away if name in quantities])
    loads = [name for name in loads if Node(name) not in handed_on]
    answered = {
        name: upstream(graph, nodes_of(check, check.answers)) for name, check in checks.items()
    }
    used = {name: upstream(graph, [Node(name, is_check=True)]) for name in checks}
    answering = {}
    for load in loads:
        declared = tuple(name for name in checks if Node(load) in answered[name])
        answering[load] = declared or tuple(name for name in checks if Node(load) in used[name])
    return answering


def nodes_of(check: Check, symbols: Iterable[str]) -> list[Node]:
    """An unknown symbol is passed over here, since validation reports it."""
    return [Node(check.scope[symbol]) for symbol in symbols if symbol in check.scope]
