"""The boxes with which a type's size is left to be chosen, and the sizing of a type."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from wallcalc._base.faults import NOWHERE, InputError, UndecidedError, input_error
from wallcalc._document.parts import worst_of
from wallcalc._document.titles import in_titles
from wallcalc._evaluate.faults import fault_of
from wallcalc._evaluate.parts import rows_passing_with
from wallcalc._evaluate.walls import evaluate_all
from wallcalc._library.library import load_library
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import typed_in_words
from wallcalc._model.system import System
from wallcalc._project.files import project_from_mapping
from wallcalc._study.solution import within_a_sentence
from wallcalc._study.trials import reasons_at_source
from wallcalc._units.display import UnitSystem, show_utilisation
from wallcalc._units.unit import LENGTH
from wallcalc._web.jobs import Sent, tidied
from wallcalc._web.parts import parts_of_type, units_of_types
from wallcalc._web.sizing import Sized
from wallcalc._web.typed import completed


class Choosable(NamedTuple):
    """`unit` is None for an input whose values are words."""

    name: str
    title: str
    unit: str | None


def choosable(system: System, inputs: Iterable[Quantity], units: UnitSystem) -> list[Choosable]:
    """Those most like a size come first: the items of catalogues, and then lengths."""
    fields = [each for each in system.quantities.values() if each.catalogue]
    picked = {name for field in fields for name in field.scope.values()}
    single = [each for each in inputs if each.kind != "yes_no" and not each.lists]
    single.sort(key=lambda each: (each.name not in picked, each.unit.dimension != LENGTH))
    return [Choosable(each.name, each.title, _unit_of(each, units)) for each in single]


def _unit_of(quantity: Quantity, units: UnitSystem) -> str | None:
    return quantity.unit_in(units).text if quantity.kind == "number" else None


def size_type(sent: Sent, type_name: str, packs: Sequence[Path], units: UnitSystem) -> Sized:
    """The one size that `choose` would take for all the parts of the type."""
    job, name = tidied(sent), sent["name"]
    record = job["parts"][type_name]
    library = load_library(packs)
    system = library.system(record["system"])
    quantity = system.inputs[name]
    if record.get("choose", name) != name:
        cause = f"{type_name} already leaves another input to be chosen."
        raise input_error(NOWHERE, "", cause, "Size that one first.")
    record.get("inputs", {}).pop(name, None)
    record |= {"choose": name, "each": "no"}
    if among := sent.get("among", "").strip():
        unit = _unit_of(quantity, units or units_of_types(job, library) or system.units)
        record["among"] = among if unit is None else completed(among, unit)
    try:
        traces = evaluate_all(project_from_mapping(job, packs).subjects)
    except InputError as error:
        raise InputError(each._replace(subject="") for each in error.faults) from None
    parts = parts_of_type(type_name, traces)
    if not parts:
        raise input_error(NOWHERE, "", f"Nothing needs {type_name}.", "Pick it in a wall's form.")
    hosts = [host for each in parts for host in each.hosts]
    if any(host.undecided for host in hosts):
        faults = [
            (trace, fault_of(trace, reason, 0, by_title=True)._replace(subject=""))
            for trace, reason in reasons_at_source(traces)
        ]
        raise UndecidedError(f._replace(cause=in_titles(f.cause, t.wall.system)) for t, f in faults)
    worst = worst_of(parts)
    size = typed_in_words(worst.part.inputs[name].text)
    title = within_a_sentence(quantity.title)
    failing = [p for p in parts if not all(rows_passing_with(h.evaluator, p.part) for h in p.hosts)]
    if failing:
        message = f"No {title} passes: even {size} fails at {worst_of(failing).place}."
        return {"value": "", "message": message, "chart": ""}
    message = f"The lightest {title} that passes is {size}."
    if leading := worst.trace.leading:
        ratio = show_utilisation(float(leading.utilisation))
        message += f" It is worked hardest at {worst.place}: {leading.check.title}, {ratio}."
    return {"value": size, "message": message, "chart": ""}
