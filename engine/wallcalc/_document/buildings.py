"""What a building adds to a report: the shading of its plan, and the loads carried elsewhere."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from wallcalc._document.views import Notice
from wallcalc._evaluate.buildings import building_loads, load_from_building
from wallcalc._evaluate.trace import Trace
from wallcalc._units.display import UnitSystem, show, show_utilisation


class Shade(NamedTuple):
    """The greys darken with the utilisation, so that a plan can be read in black and white."""

    meaning: str
    colour: str
    is_hatched: bool = False


_BANDS = {
    0.5: Shade("up to 0.5", "#fff"),
    0.8: Shade("up to 0.8", "#d0d0d0"),
    1.0: Shade("up to 1", "#8c8c8c"),
}
_FAILS = Shade("fails", "#6e0f0f")
UNJUDGED = Shade("no result", "#fff", is_hatched=True)
SHADES = (*_BANDS.values(), _FAILS, UNJUDGED)


class Shading(NamedTuple):
    """How one wall appears on a plan. `result` follows its name."""

    wall: str
    shade: Shade
    result: str


def shading_of(trace: Trace) -> Shading:
    name = trace.wall.name
    leading = trace.leading
    ratio = ""
    if leading and not leading.check.is_limit:
        ratio = show_utilisation(float(leading.utilisation))
    if trace.fails:
        return Shading(name, _FAILS, f"{ratio} FAIL".strip())
    if not ratio:
        return Shading(name, UNJUDGED, "limits met" if leading else "")
    shade = next(_BANDS[top] for top in _BANDS if min(float(ratio), 1) <= top)
    return Shading(name, shade, ratio)


def carried_loads(trace: Trace, units: UnitSystem) -> Iterator[Notice]:
    for load in building_loads(trace.wall).values():
        if not load.carried_by:
            continue
        value, acts = load_from_building(trace.evaluator, load)
        size = ""
        if trace.size is None and acts:
            size = f", {show(float(value), load.quantity.unit_in(units))},"
        carrier = load.carried_by.rstrip(".")
        text = f"{load.quantity.title}{size} is carried by: {carrier}. That is not checked here."
        left, kept = _titles(trace, load.leaves), _titles(trace, load.stays_on)
        if left:
            text += f" The load is left out of: {left}."
        if kept:
            text += f" It still acts in: {kept}."
        yield Notice("Carried", text)


def _titles(trace: Trace, checks: Collection[str]) -> str:
    return "; ".join(each.check.title for name, each in trace.outcomes.items() if name in checks)
