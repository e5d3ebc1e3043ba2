"""The drawings that a system declares."""

from collections.abc import Iterator
from typing import NamedTuple

from wallcalc._base.faults import Place
from wallcalc._formula.lists import ListScope
from wallcalc._formula.tree import Condition, Formula, compared_in, symbols_in


class Gaps(NamedTuple):
    """Breaks in a wall on a plan. `start` and `end` name values in the wall's own system."""

    along: str
    start: str
    end: str


class Shape(NamedTuple):
    """`coordinates` are x and y of the first point, then of the second if there is one."""

    draw: str
    coordinates: tuple[Formula, ...]
    side: str
    fill: str
    show: str
    text: str
    when: Condition | None
    place: Place
    names_item: bool = False
    gaps: Gaps | None = None
    width: Formula | None = None
    angle: Formula | None = None

    @property
    def lengths(self) -> tuple[Formula, ...]:
        return (*self.coordinates, self.width) if self.width else self.coordinates

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return (*self.lengths, self.angle) if self.angle else self.lengths


class Sketch(NamedTuple):
    """It is drawn once; or `for_each` item of a list, with the shapes that belong to that item."""

    title: str
    when: Condition | None
    shapes: tuple[Shape, ...]
    place: Place
    for_each: str = ""


def lists_of_shape(shape: Shape, scope: ListScope) -> frozenset[str]:
    """Those for whose items it is drawn."""
    lists = scope.of_condition(shape.when) if shape.when else frozenset()
    return scope.ownership.finest(lists.union(*map(scope.of_formula, shape.formulas)))


def sketch_formulas(sketch: Sketch) -> Iterator[Formula]:
    for when in filter(None, (sketch.when, *(shape.when for shape in sketch.shapes))):
        yield from compared_in(when)
    for shape in sketch.shapes:
        yield from shape.formulas


def sketch_symbols(sketch: Sketch) -> Iterator[str]:
    """Those that it needs in order to be drawn; the loads that it shows are not among them."""
    for when in filter(None, (sketch.when, *(shape.when for shape in sketch.shapes))):
        yield from symbols_in(when)
    for shape in sketch.shapes:
        yield from (symbol for formula in shape.formulas for symbol in formula.symbols)
        yield from [shape.show] if shape.show and shape.draw == "dimension" else []
