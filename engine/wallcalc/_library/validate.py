"""Checks a linked system: its symbols and loops here, and each mechanism in its own file."""

from collections.abc import Mapping

from wallcalc._base.faults import Faults
from wallcalc._library.buildings import validate_members
from wallcalc._library.checks import validated_check
from wallcalc._library.graph import graph_of, loops
from wallcalc._library.list_spans import with_lists
from wallcalc._library.measures import validate_measures
from wallcalc._library.parts import validate_slots
from wallcalc._library.plots import validate_plot
from wallcalc._library.quantities import validated_quantity
from wallcalc._library.roots import needs_but_for_sides, validate_root_loops
from wallcalc._library.scope import Scope
from wallcalc._library.sketches import validate_sketch
from wallcalc._library.temperatures import with_temperatures
from wallcalc._library.variants import with_variants
from wallcalc._model.system import System


def validated(system: System, faults: Faults, *, allow_unknown_symbols: bool = False) -> System:
    """The system with the headings of its tables read, and the unit of each check settled."""
    system = with_variants(system, faults, allow_unknown_names=allow_unknown_symbols)
    system = with_temperatures(system, faults)
    system = with_lists(system, faults)
    validate_members(system, faults, allow_unknown_names=allow_unknown_symbols)
    if not allow_unknown_symbols:
        validate_measures(system, faults)
    validate_slots(system, faults)
    _report_clashing_symbols(system, faults)
    _report_loops(system, faults)
    if not allow_unknown_symbols:
        validate_root_loops(system, faults)

    def scope_of(subject: str, names: Mapping[str, str]) -> Scope:
        return Scope(system, names, subject, faults, allow_unknown_symbols)

    for sketch in system.sketches:
        validate_sketch(sketch, scope_of("sketch", system.names_by_symbol))
    for plot in system.plots:
        validate_plot(plot, scope_of("plot", system.names_by_symbol))
    quantities = {
        name: validated_quantity(quantity, scope_of(name, quantity.scope))
        for name, quantity in system.quantities.items()
    }
    checks = {
        name: validated_check(check, scope_of(name, check.scope))
        for name, check in system.checks.items()
    }
    return system._replace(quantities=quantities, checks=checks)


def _report_clashing_symbols(system: System, faults: Faults) -> None:
    for quantity in system.quantities.values():
        first = system.quantities[system.names_by_symbol[quantity.symbol]]
        if first is not quantity:
            cause = f'Its symbol "{quantity.symbol}" clashes with {first.name} at {first.place}.'
            remedy = 'Change one; under "uses", "symbols" changes one that is brought in.'
            faults.add(quantity.place, quantity.name, cause, remedy)


def _report_loops(system: System, faults: Faults) -> None:
    for loop in loops(graph_of(system.quantities, system.checks, needs_but_for_sides)):
        first = loop[0]
        if first in system.quantities:
            chain = " -> ".join([*loop, first])
            cause = f"These need each other in a loop: {chain}."
            remedy = 'Rearrange one of them, or make one a "root" of the equation.'
            faults.add(system.quantities[first].place, first, cause, remedy)
