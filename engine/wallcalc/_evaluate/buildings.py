"""What a building means for each of its walls, beyond the values that it gives them."""

from collections.abc import Mapping
from typing import NamedTuple

from wallcalc._evaluate.evaluator import Evaluator
from wallcalc._evaluate.links import of_one_item
from wallcalc._evaluate.rows import Rows, rows_where, without
from wallcalc._evaluate.undecided import Reason, Undecided, add_reasons
from wallcalc._model.buildings import BuildingLoad
from wallcalc._model.data import Numbers
from wallcalc._model.subjects import Subject


class LoadFromBuilding(NamedTuple):
    """`acts` are the walls of a batch for which it is decided and is not zero."""

    value: Numbers
    acts: Rows


def building_loads(wall: Subject) -> Mapping[str, BuildingLoad]:
    return wall.membership.loads if wall.membership else {}


def load_from_building(evaluator: Evaluator, load: BuildingLoad) -> LoadFromBuilding:
    building, link = evaluator.others[load.link.wall], load.link
    assert link.item is not None
    value, undecided = of_one_item(building, building.step(link.take), link.item)
    return LoadFromBuilding(value, without(rows_where(value != 0), undecided))


def cautions_on_own_loads(wall: Subject) -> list[str]:
    """A wall's override of a load that its building gives does not go back to the building."""
    return [
        f"The override of {name} serves this wall alone. The building keeps its own value, for its "
        "totals and for the loads on other walls."
        for name in building_loads(wall)
        if name in wall.overrides
    ]


def loads_with_no_answer(evaluator: Evaluator) -> Undecided:
    """Those that the wall's system cannot take, and that nothing else is said to carry."""
    system = evaluator.wall.system
    inputs = system.inputs
    undecided: Undecided = {}
    for name, load in building_loads(evaluator.wall).items():
        has_check = name in inputs and system.loads.get(name) != ()
        if not has_check and not load.carried_by:
            cause = f"The building loads it so ({load.quantity.title}), and no check answers that."
            remedy = f'Say what carries the load, as in "carried_by: {{{name}: Steel posts}}".'
            acts = load_from_building(evaluator, load).acts
            add_reasons(undecided, {Reason("rule", name, cause, remedy): acts})
    return undecided
