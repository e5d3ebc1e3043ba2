"""Hunts for buildings that lose a load, or whose results depend on how they are drawn."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain, islice, product
from random import Random
from typing import Any, NamedTuple

import numpy as np

from wallcalc._authoring import redrawing
from wallcalc._authoring.built_walls import Construction
from wallcalc._authoring.drawings import drawing_of
from wallcalc._authoring.examples import Example
from wallcalc._authoring.redrawing import Drawing, as_typed
from wallcalc._base.faults import Fault, Faults
from wallcalc._evaluate.items import by_item
from wallcalc._evaluate.trace import Trace
from wallcalc._evaluate.walls import evaluate
from wallcalc._library.values import written
from wallcalc._model.subjects import Subject, Wall, typed_in_words
from wallcalc._model.system import System
from wallcalc._project.wall_format import WALL
from wallcalc._project.walls import subject_of
from wallcalc._yaml.nodes import Pairs, from_python

_SEED = 1
_MOST_BUILDINGS = 4
_MOST_BUILT = 2
_BALANCES = ("load_at_ground", "shear_in_walls")
_PLAN = ("plan_angle", "plan_length", "plan_width", "extent_x", "extent_y")
_OTHER_END = {
    "corner_at_start": "corner_at_end",
    "corner_at_end": "corner_at_start",
    "pier_beyond_start": "pier_beyond_end",
    "pier_beyond_end": "pier_beyond_start",
}
_OTHER_AXIS = {"plan_length": "plan_width", "plan_width": "plan_length", "x": "y", "y": "x"}


class BuildingHunt(NamedTuple):
    """`buildings` counts those that were tried. `built_of` are the systems given to their walls."""

    system: str
    buildings: int
    built_of: list[str]
    breaches: list[Fault]


class _Variant(NamedTuple):
    """`words` say how it is drawn, as in "mirrored"."""

    words: str
    drawing: Drawing
    overrides: Mapping[str, Any]
    is_reversed: bool = False

    @property
    def written_overrides(self) -> dict[str, Any]:
        return {name: {"value": value, "reason": "Hunt"} for name, value in self.overrides.items()}


def is_drawn(system: System) -> bool:
    """Whether it is a building whose walls are measured from a plan."""
    names = map(system.built_in_name, _PLAN)
    return system.members is not None and all(name in system.quantities for name in names)


def hunt_buildings(
    system: System,
    examples: Sequence[Example],
    wall_systems: Iterable[Iterable[Construction]],
    most_wall_systems: int | None = None,
) -> BuildingHunt:
    """The first few examples with different walls are tried. Each result is reported only once.

    Each wall system is then tried in a complete example where some of its walls get a verdict.
    """
    random = Random(_SEED)
    tried: set[tuple[tuple[str, ...], ...]] = set()
    found: dict[str, Fault] = {}
    for example in examples:
        items = tuple(each.names for each in example.wall.lists.values())
        if len(tried) < _MOST_BUILDINGS and items not in tried and _can_be_redrawn(example):
            tried.add(items)
            for name, fault in _breaches(example, random):
                found.setdefault(name, fault)
    complete = list(islice(filter(_is_complete, examples), _MOST_BUILT))
    built = (_first_decided(each, complete) for each in (wall_systems if complete else ()))
    built_of = []
    for construction, example, before in islice(filter(None, built), most_wall_systems):
        built_of.append(construction.system.name)
        for name, fault in _breaches_in_walls(construction, example, before, random):
            found.setdefault(f"{construction.system.name} {name}", fault)
    return BuildingHunt(system.name, len(tried), built_of, list(found.values()))


def _can_be_redrawn(example: Example) -> bool:
    """A stated plan that is larger than the walls starts at the origin, so they cannot be moved."""
    wall, system = example.wall, example.wall.system
    if not system.members or system.members.name not in wall.lists or "refused" in example.record:
        return False
    trace = evaluate(replace(wall, chosen_checks=(), find=tuple(map(system.built_in_name, _PLAN))))
    if trace.undecided:
        return False
    _, length, width, extent_x, extent_y = _plan_of(trace)
    return bool(np.allclose((length, width), (extent_x, extent_y), rtol=0.05))


def _is_complete(example: Example) -> bool:
    """Whether it gives all that the loads on its walls need."""
    return _can_be_redrawn(example) and not _checked(example.wall, _as_drawn(example)).undecided


def _plan_of(trace: Trace) -> list[float]:
    return [trace.steps[trace.wall.system.built_in_name(name)].value.item() for name in _PLAN]


def _as_drawn(example: Example) -> _Variant:
    wall, system = example.wall, example.wall.system
    # An override for each item would not follow its items.
    overrides = {
        name: written(system.quantities[name], given.value)
        for name, given in wall.overrides.items()
        if isinstance(given.value, float | str | bool)
    }
    return _Variant("as it is drawn", drawing_of(wall), overrides)


def _breaches(example: Example, random: Random) -> Iterator[tuple[str, Fault]]:
    """Each with the name of the result."""
    wall, original = example.wall, _as_drawn(example)
    before = _checked(wall, original)
    for variant in (original, *_redrawn(original, before, random)):
        after = before if variant is original else _checked(wall, variant)
        # Where a load is lost or changes, much else follows from that.
        loads = chain(_imbalances(after), _changed_loads(before, after, variant))
        for name, cause in list(islice(loads, 1)) or _changed_checks(before, after):
            yield name, _fault(example, variant, name, cause)
    for variant in _split(original, random):
        after = _checked(wall, variant)
        for name, cause in chain(_imbalances(after), _new_passes(before, after)):
            yield name, _fault(example, variant, name, cause)


def _first_decided(
    constructions: Iterable[Construction], examples: Iterable[Example]
) -> tuple[Construction, Example, dict[str, Trace]] | None:
    for example, construction in product(examples, constructions):
        original = _as_drawn(example)
        walls = construction.checked(original.drawing, original.written_overrides)
        if walls:
            return construction, example, walls
    return None


def _breaches_in_walls(
    construction: Construction, example: Example, before: dict[str, Trace], random: Random
) -> Iterator[tuple[str, Fault]]:
    """Each with the name of a wall's check. A wall that is split must still fail in some part."""
    original = _as_drawn(example)
    backward = redrawing.reversed_throughout(redrawing.mirrored(original.drawing))
    words = "mirrored, with each wall drawn from its other end"
    redrawn = original._replace(words=words, drawing=backward)
    for variant in (redrawn, *_split(original, random)):
        after = construction.checked(variant.drawing, variant.written_overrides)
        for wall, trace in before.items():
            names = [wall] if wall in after else redrawing.names_of_parts(wall)
            verdicts = {after[name].status if name in after else "undecided" for name in names}
            breaches: list[tuple[str, str]] = []
            if variant is redrawn and wall in after:
                breaches += _changed_checks(trace, after[wall])
            elif trace.status == "fail" and verdicts == {"pass"}:
                breaches.append((trace.governing, "It turns from a fail to a pass"))
            for name, what in breaches:
                built = f"of {construction.system.name} with {typed_in_words(construction.inputs)}"
                cause = f"{what} for {wall}, {built},"
                yield name, _fault(example, variant, name, cause, construction.system)


def _given_to_walls(system: System) -> list[str]:
    """Those that are one value for each wall, or one for them all."""
    assert system.members
    given = (system.quantities.get(name) for name in system.members.gives.values())
    return [each.name for each in given if each and set(each.lists) <= {system.members.name}]


def _checked(wall: Subject, variant: _Variant) -> Trace:
    system, faults = wall.system, Faults()
    others = [name for name in map(system.built_in_name, _BALANCES) if name in system.quantities]
    keys = {
        "system": system.name,
        "inputs": as_typed(variant.drawing),
        "overrides": variant.written_overrides,
        "checks": list(system.checks),
        "find": [*_given_to_walls(system), *others, *map(system.built_in_name, _PLAN)],
    }
    record = WALL.check(from_python(keys, wall.place), wall.place, "", faults) or Pairs(wall.place)
    redrawn = subject_of(Wall, record, system, faults)
    faults.raise_if_any()
    return evaluate(redrawn)


def _redrawn(original: _Variant, trace: Trace, random: Random) -> Iterator[_Variant]:
    _, drawing, overrides, _ = original
    angle, length, width, *_ = _plan_of(trace)
    slightly = round(random.uniform(5, 40) - float(np.degrees(angle)))
    shift = float(random.randint(-50, 50)), float(random.randint(-50, 50))
    turned = redrawing.moved(redrawing.turned(drawing, slightly), shift)
    yield _Variant(f"turned by {slightly}° and moved", turned, overrides)
    # A square plan has no longer side for its ridge to follow, so there the axes decide.
    if not np.isclose(length, width):
        quarter = _with_axes_swapped(redrawing.turned(drawing, 90))
        yield _Variant("turned by 90°", quarter, _with_axes_swapped(overrides))
    yield _Variant("mirrored", redrawing.mirrored(drawing), overrides)
    backward = redrawing.reversed_throughout(drawing)
    yield _Variant("with each wall drawn from its other end", backward, overrides, is_reversed=True)


def _with_axes_swapped(values: Mapping[str, Any]) -> dict[str, Any]:
    """What is given along one of the plan's axes goes with the building to the other."""
    swapped = {}
    for name, value in values.items():
        stem, _, axis = name.rpartition("_")
        other = f"{stem}_{_OTHER_AXIS[axis]}" if stem and axis in ("x", "y") else name
        swapped[_OTHER_AXIS.get(name, other)] = _OTHER_AXIS[value] if value in ("x", "y") else value
    return swapped


def _split(original: _Variant, random: Random) -> Iterator[_Variant]:
    """The longest wall, and one other."""
    walls = [wall for wall in original.drawing["walls"] if redrawing.places_to_split(wall)]
    walls.sort(key=redrawing.length_of)
    for wall in [*walls[-1:], *random.sample(walls[:-1], len(walls) > 1)]:
        at = random.choice(redrawing.places_to_split(wall))
        drawing = redrawing.split(original.drawing, wall["name"], at)
        yield original._replace(words=f"with {wall['name']} split in two", drawing=drawing)


def _imbalances(trace: Trace) -> Iterator[tuple[str, str]]:
    for name in map(trace.wall.system.built_in_name, _BALANCES):
        if any(reason.name == name for reason in trace.undecided):
            yield name, "It does not balance what is put on the building"


def _changed_loads(before: Trace, after: Trace, variant: _Variant) -> Iterator[tuple[str, str]]:
    for name in _given_to_walls(before.wall.system):
        one = before.steps[name]
        other = after.steps[_OTHER_END.get(name, name) if variant.is_reversed else name]
        values = [by_item(step.value, step.quantity.lists.values()) for step in (one, other)]
        if not one.undecided and (other.undecided or not _agree(values)):
            yield name, "It changes"


def _changed_checks(before: Trace, after: Trace) -> Iterator[tuple[str, str]]:
    for name, outcome in before.outcomes.items():
        ratios = [outcome.utilisation, after.outcomes[name].utilisation]
        if before.status_of(outcome) != after.status_of(after.outcomes[name]) or not _agree(ratios):
            yield name, "It changes"


def _agree(pair: Sequence[Any]) -> bool:
    one, other = (np.asarray(each, dtype=float) for each in pair)
    noise = 1e-6 * np.max(abs(one), where=np.isfinite(one), initial=1)
    return bool(np.allclose(one, other, rtol=1e-4, atol=noise, equal_nan=True))


def _new_passes(before: Trace, after: Trace) -> Iterator[tuple[str, str]]:
    for name, outcome in before.outcomes.items():
        if (before.status_of(outcome), after.status_of(after.outcomes[name])) == ("fail", "pass"):
            yield name, "It turns from a fail to a pass"


def _fault(
    example: Example, variant: _Variant, name: str, what: str, of_wall: System | None = None
) -> Fault:
    system = of_wall or example.wall.system
    place = (system.checks.get(name) or system.quantities[name]).place
    overrides = f", and its overrides {typed_in_words(variant.overrides)}" * bool(variant.overrides)
    cause = (
        f'{what} in the example "{example.title}", {variant.words}. '
        f"Its inputs are then {typed_in_words(as_typed(variant.drawing))}{overrides}."
    )
    remedy = "Mend the rule, or one that it uses. How a building is drawn must not matter."
    return Fault(place, name, cause, remedy)
