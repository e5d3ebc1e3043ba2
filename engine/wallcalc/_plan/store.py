"""Keeps plans in memory and in the cache, so that each is built once."""

from collections.abc import Iterable, Sequence

from wallcalc._base.cache import cached
from wallcalc._model.subjects import Subject
from wallcalc._model.system import System
from wallcalc._plan.plan import Plan

_MAX_IN_MEMORY = 256


_plans: dict[tuple[object, ...], Plan] = {}


def plan_for(wall: Subject) -> Plan:
    """One plan serves all choices of a wall: evaluation enters only the branches that hold.

    A plan for each set of choices would cost a cold start whenever the engineer changed one.
    """
    return _plan_for_all([wall])


def plans_for(walls: Iterable[Subject]) -> dict[str, Plan]:
    """By the name of each wall. Those with the same system and overrides share a plan."""
    groups: dict[object, list[Subject]] = {}
    for wall in walls:
        key = wall.system.digest, wall.system.name, frozenset(_set_aside(wall))
        groups.setdefault(key, []).append(wall)
    plans: dict[str, Plan] = {}
    for group in groups.values():
        plans |= dict.fromkeys((wall.name for wall in group), _plan_for_all(group))
    return plans


def _plan_for_all(walls: Sequence[Subject]) -> Plan:
    checks = {name: None for wall in walls for name in wall.checks}
    wanted = {name: None for wall in walls for name in _values_wanted(wall)}
    system = walls[0].system
    # These are read in finding which parts are not designed, even if no check is made of them.
    checks |= {name: None for name, check in system.checks.items() if check.left_to_design}
    wanted |= {s.scope[s.slot.needed]: None for s in system.slots if s.slot and s.slot.needed}
    return _plan(system, tuple(checks), tuple(wanted), _set_aside(walls[0]))


def _values_wanted(wall: Subject) -> tuple[str, ...]:
    return (*wall.find, *wall.passed_on, *(wall.membership.shown if wall.membership else ()))


def whole_plan_for(wall: Subject) -> Plan:
    """For every value of the system, and for finding which of them an earlier release gave."""
    system = wall.system
    return _plan(system, tuple(system.checks), tuple(system.quantities), _set_aside(wall))


def _set_aside(wall: Subject) -> tuple[str, ...]:
    return tuple(name for name, given in wall.overrides.items() if not given.has_gaps)


def _plan(system: System, *names: tuple[str, ...]) -> Plan:
    key = ("plan", system.digest, system.name, *map(tuple, map(sorted, names)))

    def build() -> Plan:
        from wallcalc._plan.build import build_plan

        return build_plan(system, *names)

    if key not in _plans:
        if len(_plans) >= _MAX_IN_MEMORY:
            _plans.clear()
        _plans[key] = cached(key, build)
    return _plans[key]
