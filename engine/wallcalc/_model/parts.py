"""A part, such as a lintel, is checked by a system of its own and attached to a wall or an item.

The wall's system has a slot for it: an input whose value names one of the project's types.
"""

from collections.abc import Mapping
from typing import NamedTuple

NO_PART = "none"
"""The one choice of a slot that names no type."""

UTILISATION = "utilisation"
"""Under this name a slot takes the greatest utilisation of its part's checks."""


class Slot(NamedTuple):
    """`gives` maps an input of the part to a symbol here, and `takes` a symbol here to its value.

    `needed` is the symbol of a yes or no. Where that is no, a part that is lacking is not missed.
    """

    gives: Mapping[str, str]
    takes: Mapping[str, str]
    needed: str = ""

    @property
    def symbols(self) -> list[str]:
        return [*self.gives.values(), *self.takes, *filter(None, [self.needed])]
