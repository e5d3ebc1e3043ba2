"""Varies what places one wall in its building, such as `x`, which the building holds for it."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np

from wallcalc._base.faults import ReadError
from wallcalc._library.values import read_value, written
from wallcalc._model.data import Cell, Typed
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Building, Given, Subject, Wall


def building_among(subjects: Iterable[Subject]) -> Building | None:
    return next((each for each in subjects if isinstance(each, Building)), None)


def placing_field(wall: Subject, building: Building | None, key: str) -> Quantity | None:
    """None unless a wall writes this key for its building, and not for its own system."""
    if building is None or key in wall.system.quantities:
        return None
    fields = building.system.fields_of(building.members.name)
    field = next((each for each in fields if each.key == key and not each.take), None)
    return field and field._replace(is_list=False, lists={})


def moved(wall: Wall, building: Building, values: Mapping[str, Cell]) -> tuple[Wall, Building]:
    """The wall and its building, with these fields set. A wall's end follows its start."""
    assert wall.membership is not None
    position, typed = wall.membership.position, dict(wall.membership.fields)
    count = len(building.item_names(building.system.quantities[min(values)].field_of) or ())
    inputs = dict(building.inputs)
    for name, value in _with_other_points(building, position, values).items():
        field = building.system.quantities[name]._replace(is_list=False, lists={})
        cell = read_value(field, value) if isinstance(value, str) else value
        text: Typed = value if isinstance(value, str) else ""
        column = inputs.get(name, Given((None,) * count, [None] * count, wall.place))
        assert isinstance(column.text, list)
        cells, texts = list(column.cells), list(column.text)
        cells[position], texts[position], typed[field.key] = cell, text, text
        inputs[name] = column._replace(value=tuple(cells), text=texts)
    wall = replace(wall, membership=wall.membership._replace(fields=typed))
    return wall, replace(building, inputs=inputs)


def _with_other_points(
    building: Building, position: int, values: Mapping[str, Cell]
) -> dict[str, Cell]:
    """Each value is a text, or an array in SI, and so is each one that follows from it."""
    system = building.system

    def now(name: str) -> Cell:
        return building.inputs[name].cells[position] if name in building.inputs else None

    following: dict[str, Cell] = {}
    for first, *others in zip(*building.members.points.values(), strict=True):
        for other in (each for each in others if first in values and now(each) is not None):
            start, end, value = now(first), now(other), values[first]
            if not isinstance(start, float) or not isinstance(end, float):
                raise ReadError("The wall's ends are not plain numbers.", "Give them as such.")
            field = system.quantities[first]
            new = np.asarray(read_value(field, value) if isinstance(value, str) else value)
            new_end = new + (end - start)
            following[other] = new_end if new.ndim else str(written(field, float(new_end)))
    return {**following, **values}
