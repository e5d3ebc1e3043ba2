"""A project: its walls, its title block and its report options."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from wallcalc._base.faults import NOWHERE, input_error, quoted, suggest_choice
from wallcalc._model.subjects import Building, Subject, Wall


class Project(NamedTuple):
    """A wall file is a project of one wall. `report` holds its report options, as written.

    `packs` names the packs that were loaded: as the file does, or else by their folder's name.
    """

    walls: tuple[Wall, ...]
    title_block: Mapping[str, str]
    report: Mapping[str, str]
    folder: Path = Path()
    packs: tuple[str, ...] = ()
    building: Building | None = None

    @property
    def subjects(self) -> tuple[Subject, ...]:
        """All that is to be evaluated: any building, and then the walls."""
        return (self.building, *self.walls) if self.building else self.walls

    def walls_named(self, name: str | None) -> tuple[Wall, ...]:
        """That one wall, or all of them if no name is given."""
        if walls := tuple(wall for wall in self.walls if name in (None, wall.name)):
            return walls
        remedy = suggest_choice(str(name), (wall.name for wall in self.walls))
        raise input_error(NOWHERE, "wall", f"No wall is named {quoted(str(name))}.", remedy)
