"""What the page asks of a building and its walls, and what it leaves to the drawing."""

from collections.abc import Collection
from functools import lru_cache

from wallcalc._authoring.inputs import needed_by_building
from wallcalc._library.library import Library
from wallcalc._model.lists import ItemList
from wallcalc._model.system import System
from wallcalc._project.points import keys_of_points


@lru_cache(maxsize=16)
def measured_inputs(library: Library, name: str) -> frozenset[str]:
    """Of a building: those that are worked out, and are not among those always asked for."""
    system = library.system(name)
    if not system.members:
        return frozenset()
    others = needed_by_building(system, system.default_checks, system.default_find).others
    return frozenset(field.quantity.name for field in others if field.worked_out)


def is_placed_by_points(written: Collection[str], members: ItemList, building: System) -> bool:
    """False of a wall that has an x or a y, which goes with a direction and a length."""
    apart = [key for keys in keys_of_points(members, building).values() for key in keys]
    return bool(apart) and not any(key in written for key in apart)
