"""Keeps plans in memory and in the cache, so that each is built once."""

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
    wanted = (*wall.find, *wall.passed_on, *(wall.membership.shown if wall.membership else ()))
    return _plan(wall.system, wall.checks, wanted, _set_aside(wall))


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
