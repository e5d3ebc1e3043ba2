"""Evaluates a wall, or the walls of a project together, since one may take values from another."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial

import numpy as np

from wallcalc._base.faults import input_error
from wallcalc._evaluate.added_checks import outcome_where_possible
from wallcalc._evaluate.buildings import loads_with_no_answer
from wallcalc._evaluate.checks import with_known_demand
from wallcalc._evaluate.choosing import with_sizes_chosen
from wallcalc._evaluate.evaluator import Evaluator
from wallcalc._evaluate.kept_names import overrides_with_no_effect
from wallcalc._evaluate.loads import unanswerable_loads
from wallcalc._evaluate.parts import parts_in_use
from wallcalc._evaluate.rows import ALL, union
from wallcalc._evaluate.steps import Outcome, Step
from wallcalc._evaluate.trace import Trace
from wallcalc._evaluate.undecided import (
    BUILDING_UNDECIDED,
    Reason,
    Undecided,
    add_reasons,
    asked_once,
    named_by_item,
    undecided_rows,
)
from wallcalc._evaluate.working import Working
from wallcalc._model.subjects import Building, Part, Subject
from wallcalc._plan.store import plan_for, plans_for


def evaluate(wall: Subject, project: Iterable[Subject] = ()) -> Trace:
    """`project` holds any walls that it links to. This wall stands in for one of the same name."""
    if not wall.links and not wall.parts:
        return _trace(Evaluator(wall, plan_for(wall), wall.size))
    walls = {other.name: other for other in project} | {wall.name: wall}
    return _linked_traces([wall], walls)[0]


def evaluate_all(walls: Sequence[Subject]) -> list[Trace]:
    if not any(wall.links or wall.parts for wall in walls):
        return [evaluate(wall) for wall in walls]
    return _linked_traces(walls, {wall.name: wall for wall in walls})


def _linked_traces(wanted: Sequence[Subject], project: Mapping[str, Subject]) -> list[Trace]:
    hosts = sources_first(wanted, project)
    with _evaluating(hosts[0]):
        evaluators = with_sizes_chosen(hosts, partial(_linked_evaluators, hosts))
    building = next((_trace(e) for e in evaluators.values() if isinstance(e.wall, Building)), None)
    return [
        building
        if building and isinstance(wall, Building)
        else _trace(evaluators[wall.name], building)
        for wall in wanted
    ]


def sources_first(wanted: Iterable[Subject], project: Mapping[str, Subject]) -> list[Subject]:
    """These walls and all that they take from, each after its sources where that can be."""
    ordered: list[Subject] = []
    seen: set[str] = set()
    stack = [(wall, False) for wall in reversed(list(wanted))]
    while stack:
        wall, has_its_sources = stack.pop()
        if has_its_sources:
            ordered.append(wall)
        elif wall.name not in seen:
            seen.add(wall.name)
            stack.append((wall, True))
            sources = dict.fromkeys(link.wall for link in wall.links)
            sources.update(dict.fromkeys(sharing_a_size(wall, project.values())))
            if absent := [name for name in sources if name not in project]:
                cause = f"It takes a value from {absent[0]}, which is not being checked with it."
                raise input_error(wall.place, wall.name, cause, "Give the value itself.")
            stack += [(project[name], False) for name in reversed(sources)]
    return ordered


def sharing_a_size(wall: Subject, project: Iterable[Subject]) -> list[str]:
    """The walls that have a type whose one size is chosen for this wall's parts too."""
    types = {p.attachment.type for p in wall.parts if p.choice and not p.choice.is_for_each}
    if not types:
        return []
    return [each.name for each in project if any(p.attachment.type in types for p in each.parts)]


def _linked_evaluators(hosts: Sequence[Subject], sized: Mapping[str, Part]) -> dict[str, Evaluator]:
    """`sized` stand in for the parts of the same names. Where any is a batch, they all are."""
    parts = {part.name: part for host in hosts for part in host.parts} | dict(sized)
    walls = [*hosts, *parts.values()]
    sizes = {wall.size for wall in walls} - {None}
    if len(sizes) > 1:
        cause = "These walls are linked, but their arrays differ in length."
        raise input_error(walls[0].place, "walls", cause, "Give each the same number of values.")
    size = next(iter(sizes), None)
    plans = plans_for(walls)
    evaluators = {wall.name: Evaluator(wall, plans[wall.name], size) for wall in walls}
    trail: list[tuple[str, str]] = []
    for evaluator in evaluators.values():
        evaluator.others = evaluators
        evaluator.trail = trail
    # Worked out in this order, a long chain of links needs no deep recursion.
    for evaluator in evaluators.values():
        with _evaluating(evaluator.wall):
            for name in evaluator.wall.passed_on:
                evaluator.step(name)
    return evaluators


@contextmanager
def _evaluating(wall: Subject) -> Iterator[None]:
    try:
        with np.errstate(all="ignore"):
            yield
    except RecursionError:
        cause = "Its rules branch one within another too deeply."
        raise input_error(wall.place, wall.name, cause, "Shorten the chain of branches.") from None


def _trace(evaluator: Evaluator, building: Trace | None = None) -> Trace:
    wall = evaluator.wall
    with _evaluating(wall):
        made = [outcome_where_possible(evaluator, wall.system.checks[name]) for name in wall.checks]
        shown = wall.membership.shown if wall.membership else ()
        found = [evaluator.step(name) for name in (*wall.find, *wall.passed_on, *shown)]
        outcomes = {each.check.name: with_known_demand(evaluator, each) for each in made}
    undecided = unanswerable_loads(wall) | loads_with_no_answer(evaluator)
    undecided |= overrides_with_no_effect(wall)
    if building:
        add_reasons(undecided, {BUILDING_UNDECIDED: undecided_rows(building.undecided)})
    for outcome in made:
        add_reasons(undecided, outcome.undecided)
    for step in found:
        if step.undecided:
            add_reasons(undecided, _reasons_of_whole(evaluator, step))
    parts = tuple(_trace(evaluator.others[part.name]) for part in parts_in_use(evaluator, outcomes))
    for part in parts:
        if not any(reason.cause.startswith(part.wall.name) for reason in undecided):
            reason = Reason("link", part.wall.name, f"{part.wall.name} cannot be decided.")
            add_reasons(undecided, {reason: undecided_rows(part.undecided)})
    if made and not wall.system.members:
        add_reasons(undecided, _without_verdict(made), ~undecided_rows(undecided))
    return Trace(evaluator, evaluator.steps, outcomes, asked_once(undecided), building, parts)


def _reasons_of_whole(evaluator: Evaluator, step: Step) -> Undecided:
    """An item that is not counted may lack its value."""
    working = Working(evaluator, step.quantity.name, {})
    with _evaluating(evaluator.wall):
        add_reasons(working.undecided, step.undecided, working.present(step.quantity.lists, ALL))
    return named_by_item(working.undecided, step.quantity.lists)


def _without_verdict(outcomes: Sequence[Outcome]) -> Undecided:
    """The walls to which none of their checks applies."""
    unjudged = ~union(outcome.applies for outcome in outcomes)
    explanation = " ".join(dict.fromkeys(outcome.check.otherwise for outcome in outcomes))
    cause = "No check of this wall gives a verdict."
    return {Reason("rule", outcomes[0].check.name, cause, explanation): unjudged}
