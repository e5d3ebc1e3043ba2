"""A load that no input of a schedule took stays with its wall, in a job or a wall file too."""

from wallcalc._model.subjects import ForeignLoad, Subject
from wallcalc._yaml.nodes import Pairs

_REASON = "The schedule gives that, but no input of this system has such a heading."


def unused_load(heading: str, letters: str) -> ForeignLoad:
    return ForeignLoad(heading, f"column {letters}", _REASON)


def written_unused_loads(wall: Subject) -> list[dict[str, str]]:
    """As a wall file holds them."""
    loads = (load for load in wall.foreign_loads if load.reason == _REASON)
    return [{"column": load.name.removeprefix("column "), "heading": load.title} for load in loads]


def unused_loads_of(wall_record: Pairs) -> tuple[ForeignLoad, ...]:
    loads = filter(None, wall_record.listed("unused_loads"))
    return tuple(unused_load(load.text("heading"), load.text("column")) for load in loads)
