"""Draws buildings of any number of walls, each wall with an opening."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

ROOM = 4
"""The side of each room, in metres."""

Point = tuple[int, int]


def building_like(example: Path, count: int, storeys: int) -> dict[str, Any]:
    """It has the example's site and materials. Each storey is a grid of square rooms."""
    project: dict[str, Any] = yaml.safe_load(example.read_text(encoding="utf-8"))
    system = project["walls"][0]["system"]
    on_each_storey = count // storeys
    across, deep = _rooms_within(on_each_storey)
    sides = list(_sides_of_rooms(across, deep))[:on_each_storey]
    project["walls"] = [
        _wall(system, storey, number, *side)
        for storey in range(1, storeys + 1)
        for number, side in enumerate(sides, 1)
    ]
    if storeys > 1:
        corners = [(0, 0), (across, 0), (across, deep), (0, deep)]
        floor = {"span_direction": "y", "outline": list(map(_in_metres, corners))}
        floors = [{"name": f"Floor {n}", "storey": n, **floor} for n in range(1, storeys)]
        project["building"]["inputs"]["floors"] = floors
    return project


def _rooms_within(count: int) -> tuple[int, int]:
    """The smallest grid, near to square, that has so many sides."""
    deep = max(math.isqrt(count // 2) - 1, 1)
    return math.ceil((count - deep) / (2 * deep + 1)), deep


def _sides_of_rooms(across: int, deep: int) -> Iterator[tuple[Point, Point]]:
    """The outer ones first, so that those left over are between rooms."""
    for x in (0, across):
        yield from (((x, y), (x, y + 1)) for y in range(deep))
    for y in (0, deep, *range(1, deep)):
        yield from (((x, y), (x + 1, y)) for x in range(across))
    for x in range(1, across):
        yield from (((x, y), (x, y + 1)) for y in range(deep))


def _wall(system: str, storey: int, number: int, start: Point, end: Point) -> dict[str, Any]:
    """No two walls of a storey are alike."""
    opening = {"at": f"{1200 + number} mm", "width": "0.9 m", "sill": "0.9 m", "head": "2.1 m"}
    inputs = {"start": _in_metres(start), "end": _in_metres(end), "storey": storey}
    return {
        "name": f"Wall {storey}.{number}",
        "system": system,
        "inputs": {**inputs, "openings": [opening]},
    }


def _in_metres(point: Point) -> list[str]:
    return [f"{ROOM * each} m" for each in point]
