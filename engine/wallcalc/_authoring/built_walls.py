"""Builds the walls of a drawing in a wall system, so that they can be checked in their building."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from wallcalc._authoring.examples import Example
from wallcalc._authoring.redrawing import Drawing, Item, as_typed
from wallcalc._base.faults import InputError
from wallcalc._evaluate.trace import Trace
from wallcalc._evaluate.walls import evaluate_all
from wallcalc._library.library import Library
from wallcalc._library.values import written
from wallcalc._model.subjects import Wall
from wallcalc._model.system import System
from wallcalc._project.files import subjects_from_mapping

_MOST_TRIES = 3
_DRAWN = ("length", "height", "height_at_end", "peak_height", "peak_at", "head", "bracing")


class Construction(NamedTuple):
    """A wall system, and the inputs that every wall of `building` shares."""

    library: Library
    building: System
    system: System
    inputs: dict[str, Any]

    def checked(self, drawing: Drawing, overrides: Mapping[str, Any]) -> dict[str, Trace]:
        """The walls that pass or fail, by name. `overrides` are the building's."""
        inputs = as_typed(drawing)
        project = {
            "walls": [self._wall(each) for each in inputs.pop("walls")],
            "inputs": self.inputs,
            "building": {"system": self.building.name, "inputs": inputs, "overrides": overrides},
        }
        try:
            traces = evaluate_all(subjects_from_mapping(project, self.library))
        except InputError:
            return {}
        walls = (trace for trace in traces if isinstance(trace.wall, Wall))
        return {each.wall.name: each for each in walls if each.status in ("pass", "fail")}

    def _wall(self, drawn: Item) -> Item:
        """Less its stated weight, stiffness and the like, which its system now works out."""
        fields = self.building.fields_of("walls")
        stated = {"name", *(each.key for each in fields if each.take and each.key not in _DRAWN)}
        inputs = {key: value for key, value in drawn.items() if key not in stated}
        return {"name": drawn["name"], "system": self.system.name, "inputs": inputs}


def constructions(
    library: Library, building: System, examples: Iterable[Example]
) -> Iterator[Construction]:
    """From those of one wall system's examples that say most about what the wall is made of."""
    assert building.members
    kept_names = (each.given_as for each in building.quantities.values())
    from_building = {*building.members.gives, *kept_names, *_DRAWN}
    found: dict[frozenset[str], Construction] = {}
    for wall in (each.wall for each in examples if not each.wall.overrides):
        inputs = {
            name: written(wall.system.inputs[name], given.value)
            for name, given in wall.inputs.items()
            if name in wall.system.inputs and name not in from_building
            if isinstance(given.value, float | str | bool)
        }
        found.setdefault(frozenset(inputs), Construction(library, building, wall.system, inputs))
    yield from sorted(found.values(), key=lambda each: -len(each.inputs))[:_MOST_TRIES]
