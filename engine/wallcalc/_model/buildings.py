"""A building is a system with a list whose items are the walls of the project, its members.

Once it is read, a Building is joined to its members by links in both directions.
"""

from collections.abc import Mapping
from typing import NamedTuple

from wallcalc._model.data import Typed
from wallcalc._model.links import Link
from wallcalc._model.quantities import Quantity


class BuildingLoad(NamedTuple):
    """A load that a building puts on one wall. `carried_by` says what takes it in its place.

    A carried load `leaves` some of the checks that use it, and `stays_on` the others.
    """

    quantity: Quantity
    link: Link
    carried_by: str
    leaves: tuple[str, ...] = ()
    stays_on: tuple[str, ...] = ()


class Membership(NamedTuple):
    """A wall's place in its building.

    `system` is the name that the wall gave, and `fields` what it wrote for the building's list.
    `received` are the inputs that the building gives it, and `loads` every load that the building
    puts on it, whether or not its system has an input for that.
    """

    building: str
    system: str
    fields: Mapping[str, Typed]
    received: frozenset[str]
    loads: Mapping[str, BuildingLoad]
    position: int = 0
    lists: Mapping[str, str] = {}
    """Each list of the wall's that the building fills, and the building's list that does."""
    shown: tuple[str, ...] = ()
    own_names: frozenset[str] = frozenset()
    """Names to which a pack gave a meaning in this wall before the building gave them another."""
    takes_means_only: bool = False
    """Its checks do not look at where on its head the loads lie."""
