"""Draws the same building in other ways: turned, moved, mirrored, reversed, reordered or split.

A drawing is a building's inputs as they are typed, with its walls under "walls". But each length
is a float of metres, each point a tuple of two, and each span_direction a float of degrees.
"""

import math
from collections.abc import Callable, Iterable, Iterator
from copy import deepcopy
from random import Random
from typing import Any

import numpy as np

from wallcalc._geometry.sheet import Point

Item = dict[str, Any]
Drawing = dict[str, Any]

_SHARED_BY_LENGTH = (
    "wall_weight_total",
    "shear_rigidity",
    "racking_stiffness",
    "other_leaf_weight",
)
_LEAST_PART = 0.5
"""In metres. A wall is not split nearer than this to an end, a jamb or a point load."""


def as_typed(value: Any, key: str = "") -> Any:
    """A drawing, or any part of it, with the units written in."""
    if isinstance(value, dict):
        return {name: as_typed(each, name) for name, each in value.items()}
    if isinstance(value, list | tuple):
        return [as_typed(each) for each in value]
    if isinstance(value, float):
        return f"{round(value, 10) + 0.0:.13g} {'deg' if key == 'span_direction' else 'm'}"
    return value


def _items(drawing: Drawing, *lists: str) -> Iterator[Item]:
    return (item for name in lists for item in drawing.get(name, ()))


def length_of(item: Item) -> float:
    return math.dist(item["start"], item["end"])


def with_points(drawing: Drawing, change: Callable[[Point], Point]) -> Drawing:
    drawing = deepcopy(drawing)
    for item in _items(drawing, "walls", "beams"):
        item["start"], item["end"] = change(item["start"]), change(item["end"])
    for post in _items(drawing, "posts"):
        post["at"] = change(post["at"])
    for surface in _items(drawing, "roofs", "floors"):
        if "outline" in surface:
            surface["outline"] = [change(corner) for corner in surface["outline"]]
    return drawing


def _with_spans(drawing: Drawing, change: Callable[[float], float]) -> Drawing:
    for surface in _items(drawing, "roofs", "floors"):
        if "span_direction" in surface:
            surface["span_direction"] = change(surface["span_direction"]) % 180
    return drawing


def moved(drawing: Drawing, by: Point) -> Drawing:
    return with_points(drawing, lambda point: (point[0] + by[0], point[1] + by[1]))


def turned(drawing: Drawing, degrees: float) -> Drawing:
    """Anticlockwise, about the origin."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    drawing = with_points(drawing, lambda p: (p[0] * cos - p[1] * sin, p[0] * sin + p[1] * cos))
    return _with_spans(drawing, lambda span: span + degrees)


def mirrored(drawing: Drawing) -> Drawing:
    drawing = with_points(drawing, lambda point: (-point[0], point[1]))
    return _with_spans(drawing, lambda span: -span)


def reversed_throughout(drawing: Drawing) -> Drawing:
    """Each wall and beam drawn from its other end, and each outline the other way round."""
    drawing = deepcopy(drawing)
    for item in _items(drawing, "walls", "beams"):
        item["start"], item["end"] = item["end"], item["start"]
    for surface in _items(drawing, "roofs", "floors"):
        surface.get("outline", []).reverse()
    for wall in drawing["walls"]:
        length = length_of(wall)
        for item in _items(wall, "openings", "point_loads"):
            item["at"] = length - item["at"] - item.get("width", 0)
        if "height_at_end" in wall:
            wall["height"], wall["height_at_end"] = wall["height_at_end"], wall["height"]
        if "peak_at" in wall:
            wall["peak_at"] = length - wall["peak_at"]
    return drawing


def reordered(drawing: Drawing, random: Random) -> Drawing:
    drawing = deepcopy(drawing)
    for name in ("walls", "roofs", "floors", "beams", "posts"):
        random.shuffle(drawing.get(name, []))
    for item in _items(drawing, "walls", "roofs", "floors"):
        for name in ("openings", "point_loads", "supports"):
            random.shuffle(item.get(name, []))
    return drawing


def places_to_split(wall: Item, least_part: float = _LEAST_PART) -> list[float]:
    """Distances from its start at which it is solid. A wall with a peak is split only there."""
    length = length_of(wall)
    places: Iterable[float] = np.arange(least_part, length - least_part, 0.1).tolist()
    if "peak_height" in wall:
        places = [wall.get("peak_at", length / 2)]
    taken = [(0, 0), (length, length)]
    taken += [
        (i["at"], i["at"] + i.get("width", 0)) for i in _items(wall, "openings", "point_loads")
    ]
    return [at for at in places if all(max(a - at, at - b) >= least_part for a, b in taken)]


def names_of_parts(name: str) -> tuple[str, str]:
    return f"{name} (first part)", f"{name} (second part)"


def split(drawing: Drawing, name: str, at: float) -> Drawing:
    """With one wall drawn as two, which meet this far from its start."""
    drawing = deepcopy(drawing)
    index = [wall["name"] for wall in drawing["walls"]].index(name)
    wall = drawing["walls"][index]
    length = length_of(wall)
    first, second = names_of_parts(name)
    drawing["walls"][index : index + 1] = _part(wall, first, 0, at), _part(wall, second, at, length)
    for surface in _items(drawing, "roofs", "floors"):
        if name in surface.get("supports", ()):
            surface["supports"].remove(name)
            surface["supports"] += [first, second]
    return drawing


def _part(wall: Item, name: str, start: float, end: float) -> Item:
    length = length_of(wall)
    part = {key: value for key, value in wall.items() if not key.startswith("peak_")}
    part["name"] = name
    for key, at in (("start", start), ("end", end)):
        ends = zip(wall["start"], wall["end"], strict=True)
        part[key] = tuple(a + (b - a) * at / length for a, b in ends)
    if "height_at_end" in wall or "peak_height" in wall:
        part["height"], part["height_at_end"] = _height_at(wall, start), _height_at(wall, end)
    for key in ("openings", "point_loads"):
        own = [each for each in part.pop(key, ()) if start <= each["at"] <= end]
        if own:
            part[key] = [each | {"at": each["at"] - start} for each in own]
    for key in _SHARED_BY_LENGTH:
        if key in wall:
            number, _, unit = wall[key].partition(" ")
            part[key] = f"{float(number) * (end - start) / length:.10g} {unit}"
    return part


def _height_at(wall: Item, at: float) -> float:
    length = length_of(wall)
    top = {0.0: wall["height"], length: wall.get("height_at_end", wall["height"])}
    if "peak_height" in wall:
        top[wall.get("peak_at", length / 2)] = wall["peak_height"]
    places = sorted(top)
    return float(np.interp(at, places, [top[place] for place in places]))
