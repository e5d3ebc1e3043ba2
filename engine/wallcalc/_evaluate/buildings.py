"""What a building means for each of its walls, beyond the values that it gives them."""

from collections.abc import Iterator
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

    name: str
    load: BuildingLoad
    value: Numbers
    acts: Rows


def loads_from_building(evaluator: Evaluator) -> Iterator[LoadFromBuilding]:
    membership = evaluator.wall.membership
    if membership is None:
        return
    for name, load in membership.loads.items():
        building = evaluator.others[load.link.wall]
        value, undecided = of_one_item(building, building.step(load.link.take), membership.position)
        yield LoadFromBuilding(name, load, value, without(rows_where(value != 0), undecided))


def cautions_on_own_loads(wall: Subject) -> list[str]:
    """A wall's override of a load that its building gives does not go back to the building."""
    loads = wall.membership.loads if wall.membership else {}
    return [
        f"The override of {name} serves this wall alone. The building keeps its own value, for its "
        "totals and for the loads on other walls."
        for name in loads
        if name in wall.overrides
    ]


def loads_with_no_answer(evaluator: Evaluator) -> Undecided:
    """Those that the wall's system cannot take, and that nothing else is said to carry."""
    system = evaluator.wall.system
    inputs = system.inputs
    undecided: Undecided = {}
    for name, load, _, acts in loads_from_building(evaluator):
        has_check = name in inputs and system.loads.get(name) != ()
        if not has_check and not load.carried_by:
            cause = f"The building loads it so ({load.quantity.title}), and no check answers that."
            remedy = f'Say what carries the load, as in "carried_by: {{{name}: Steel posts}}".'
            add_reasons(undecided, {Reason("rule", name, cause, remedy): acts})
    return undecided
