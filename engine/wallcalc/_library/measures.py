"""The key by which a rule or a list is measured from the drawing, and its checking."""

from wallcalc._base.faults import Faults, ReadError, suggest
from wallcalc._geometry.measures import MEASURES
from wallcalc._model.branches import Measured
from wallcalc._model.checks import Check
from wallcalc._model.lists import ItemList
from wallcalc._model.quantities import Quantity
from wallcalc._model.system import System
from wallcalc._yaml.schema import Key, Text

MEASURED = Key(Text(*MEASURES), "The part of the geometry that measures it, under this name.")


def read_measured(name: str, measure: str) -> Measured:
    offered = {
        each: of_list for of_list, names in MEASURES[measure].gives.items() for each in names
    }
    if name not in offered:
        remedy = suggest(name, offered, f"It measures: {', '.join(offered)}.")
        raise ReadError(f"{measure} measures nothing of this name.", remedy)
    return Measured(measure, offered[name], names_read_by(measure))


def names_read_by(measure: str) -> tuple[str, ...]:
    """With those that are read by the measures on which it builds."""
    earlier = MEASURES[measure].builds_on
    return (*(names_read_by(earlier) if earlier else ()), *MEASURES[measure].reads)


def measured_bodies(item: Quantity | Check) -> list[Measured]:
    branches = item.branches if isinstance(item, Quantity) else ()
    return [branch.body for branch in branches if isinstance(branch.body, Measured)]


def names_needed_by(declared: ItemList) -> tuple[str, ...]:
    """The inputs and rules without which the list's items are not known."""
    reads = names_read_by(declared.measure) if declared.measure else ()
    whens = (variant.when for variant in declared.variants)
    return (*reads, *declared.groups, *filter(None, [declared.only]), *whens)


def validate_measures(system: System, faults: Faults) -> None:
    users = {body.measure: item for item in system.items for body in measured_bodies(item)}
    places = {measure: (item.place, item.name) for measure, item in users.items()}
    for declared in system.lists.values():
        if declared.measure:
            places[declared.measure] = declared.place, declared.name
            if not any(map(declared.name.endswith, MEASURES[declared.measure].finds)):
                cause = f"{declared.measure} finds no list of this name."
                remedy = f"It finds: {', '.join(MEASURES[declared.measure].finds) or 'none'}."
                faults.add(declared.place, declared.name, cause, remedy)
    for measure, (place, subject) in places.items():
        reads = map(system.built_in_name, names_read_by(measure))
        if lacking := [name for name in reads if name not in system.quantities]:
            cause = f"{measure} reads what is not defined: {', '.join(lacking)}."
            faults.add(place, subject, cause, "Define each, as an input or a rule.")
