"""Works out where the shapes of a wall's sketches lie. A sketch never demands an input."""

from collections.abc import Iterator
from itertools import groupby, product
from typing import NamedTuple

import numpy as np

from wallcalc._evaluate.faults import in_words
from wallcalc._evaluate.items import at_item
from wallcalc._evaluate.lists import has_no_items, length_of
from wallcalc._evaluate.one_item import step_at
from wallcalc._evaluate.rows import ALL, NONE, Rows, both, rows_where
from wallcalc._evaluate.steps import Step, StepSource
from wallcalc._evaluate.trace import Trace
from wallcalc._evaluate.undecided import undecided_rows
from wallcalc._evaluate.working import Working
from wallcalc._model.lists import NOBODY, At, Axes
from wallcalc._model.sketches import Gaps, Shape, Sketch, lists_of_shape
from wallcalc._model.subjects import Subject
from wallcalc._units.display import UnitSystem
from wallcalc._units.unit import LENGTH


class Placed(NamedTuple):
    """`coordinates` are in metres; `symbol` and `value` label the shape, if it shows one.

    `item` names the item for which it is drawn, if it runs over a list; `member` is its index,
    if that item is a wall of a building. `gaps` are the start and end of each break in it.
    `angle` is None if the shape has none, or its value is lacking.
    """

    shape: Shape
    coordinates: tuple[float, ...]
    item: str
    symbol: str
    value: str
    member: int | None = None
    gaps: tuple[tuple[float, float], ...] = ()
    width: float = 0
    angle: float | None = None


class Drawing(NamedTuple):
    title: str
    shapes: tuple[Placed, ...]


_BODIES = ("box", "strip", "line")
"""A sketch's body is its shapes of the first of these kinds that it has."""

_Owned = tuple[At, Placed]
"""A shape, with the items for which it is drawn and those to which they belong."""


def drawings_of(trace: Trace, units: UnitSystem) -> list[Drawing]:
    """Each sketch whose body can be drawn whole, less the other shapes that lack a value."""
    source = trace.evaluator.trial()
    sketches = trace.wall.system.sketches
    with np.errstate(all="ignore"):
        return [each for sketch in sketches for each in _drawings(source, trace, sketch, units)]


def _drawings(
    source: StepSource, trace: Trace, sketch: Sketch, units: UnitSystem
) -> Iterator[Drawing]:
    subjects = _subjects(source, sketch)
    kinds = {shape.draw for shape in sketch.shapes}
    body = next((kind for kind in _BODIES if kind in kinds), "")
    shapes: list[_Owned] = []
    for shape in sketch.shapes if subjects else ():
        placed = _placed(source, trace, shape, units)
        if placed is None and shape.draw == body:
            return
        shapes += placed or []
    for title, subject in subjects:
        own = [
            placed
            for at, placed in shapes
            if all(at.get(name, index) == index for name, index in subject.items())
        ]
        if any(each.shape.draw == body for each in own):
            yield Drawing(title, tuple(own))


def _subjects(source: StepSource, sketch: Sketch) -> list[tuple[str, At]]:
    """The title of each drawing, and the item that it is for. A lone item is not named."""
    wall = source.wall
    lists = wall.system.axes_of([sketch.for_each])
    working = _working(source, lists)
    rows = working.present(lists, ALL)
    if sketch.when:
        rows, _ = working.holds(sketch.when, rows, "branch")
    if not lists:
        return [(sketch.title, {})] if rows is ALL else []
    items = list(_items(working, lists, rows))
    if len(wall.item_names(sketch.for_each) or ()) == 1:
        return [(sketch.title, at) for at in items]
    labels = (wall.item_label(sketch.for_each, at[sketch.for_each]) for at in items)
    return [(f"{sketch.title}: {label}", at) for label, at in zip(labels, items, strict=True)]


def _working(source: StepSource, lists: Axes) -> Working:
    source.prepare(lists)
    return Working(source, "sketch", source.wall.system.names_by_symbol, lists)


def _items(working: Working, lists: Axes, rows: Rows) -> Iterator[At]:
    lengths = [length_of(working.source.wall, name, working.plain_length) for name in lists]
    for item in product(*map(range, lengths)):
        if at_item(rows, dict(zip(lists.values(), item, strict=True))):
            yield dict(zip(lists, item, strict=True))


def _placed(
    source: StepSource, trace: Trace, shape: Shape, units: UnitSystem
) -> list[_Owned] | None:
    """A shape that runs over a list is drawn for each item. None if it lacks a value."""
    wall, system = source.wall, source.wall.system
    lists = system.axes_of(lists_of_shape(shape, system.list_scope(system.names_by_symbol)))
    working = _working(source, lists)
    if has_no_items(wall, lists):
        return []
    rows = working.present(lists, ALL)
    if shape.when:
        rows, _ = working.holds(shape.when, rows, "branch")
    working.undecided.clear()
    if rows is NONE:
        return []
    coordinates = [working.formula(formula, rows) for formula in shape.coordinates]
    width = working.formula(shape.width, rows) if shape.width else np.array(0.0)
    shown = None
    if shape.show and shape.draw == "dimension":
        shown = working.read(shape.show, rows)
    elif shape.show:
        # A load is drawn only if the calculation used it.
        shown = trace.decided.get(working.scope[shape.show])
        if shown is None or shown.undecided or not shown.value.any():
            return None
    if working.undecided:
        return None
    angle = working.formula(shape.angle, rows) if shape.angle else np.array(np.nan)
    has_angle = both(rows_where(np.isfinite(angle)), ~undecided_rows(working.undecided))
    placed = []
    for at in _items(working, lists, rows):
        indexes = {lists[name]: index for name, index in at.items()}
        name = ", ".join(wall.item_name(*pair) for pair in at.items())
        owned = _with_owners(source, at)
        each = Placed(
            shape,
            tuple(float(at_item(coordinate, indexes)) for coordinate in coordinates),
            name,
            *_label(shown, owned, units),
            member=at.get(system.members.name) if system.members else None,
            gaps=_gaps_in(trace, name, shape.gaps) if shape.gaps else (),
            width=float(at_item(width, indexes)),
            angle=float(at_item(angle, indexes)) if at_item(has_angle, indexes) else None,
        )
        placed.append((owned, each))
    return list(_outlines(wall, lists, placed)) if shape.draw == "outline" else placed


def _with_owners(source: StepSource, at: At) -> At:
    ownership, owners = source.wall.system.ownership, {}
    for name, index in at.items():
        for route in reversed(ownership.routes_from(name)):
            owner = int(at_item(source.owners(route), {source.wall.system.axes[name]: index}))
            if owner != NOBODY:
                owners[ownership.end_of(route)] = owner
    return owners | at


def _outlines(wall: Subject, lists: Axes, corners: list[_Owned]) -> Iterator[_Owned]:
    """Joins the corners in order: all of them, or those of each owner, whose name it takes."""
    roles = (wall.system.ownership.owners.get(name, {}) for name in lists)
    owner_list = next((name for owners in roles for name in owners.values()), "")

    def owner_of(corner: _Owned) -> int:
        return corner[0].get(owner_list, NOBODY)

    for owner, group in groupby(sorted(corners, key=owner_of), owner_of):
        own = list(group)
        at, first = own[0]
        coordinates = tuple(each for _, corner in own for each in corner.coordinates)
        name = "" if owner == NOBODY else wall.item_name(owner_list, owner)
        yield at, first._replace(coordinates=coordinates, item=name)


def _gaps_in(building: Trace, wall_name: str, gaps: Gaps) -> tuple[tuple[float, float], ...]:
    """None are drawn unless the wall has found both lengths, for the items of one list."""
    wall = building.evaluator.others.get(wall_name)
    if wall is None or gaps.start not in wall.steps or gaps.end not in wall.steps:
        return ()
    start, end = wall.steps[gaps.start], wall.steps[gaps.end]
    if any(step.undecided or step.quantity.unit.dimension != LENGTH for step in (start, end)):
        return ()
    if start.quantity.lists != end.quantity.lists:
        return ()
    starts, ends = np.broadcast_arrays(start.value, end.value)
    return tuple(zip(starts.ravel().tolist(), ends.ravel().tolist(), strict=True))


def _label(shown: Step | None, at: At, units: UnitSystem) -> tuple[str, str]:
    if shown is None:
        return "", ""
    return shown.quantity.symbol, in_words(shown.quantity, step_at(shown, at).datum(), units)
