"""wallcalc list"""

from argparse import Namespace

from wallcalc._authoring.in_building import in_building
from wallcalc._authoring.inputs import fields_in_order, inputs_needed, list_inputs
from wallcalc._authoring.parts import roles_of, slots_in_words, slots_of, systems_in
from wallcalc._base.faults import reading
from wallcalc._base.spelling import known_spelling
from wallcalc._base.templates import render
from wallcalc._library.library import Library, load_library
from wallcalc._model.system import System


def run(arguments: Namespace) -> int:
    library = load_library(arguments.pack)
    if arguments.system:
        with reading("system"):
            system = library.system(known_spelling(arguments.system, library.system_names))
        print(_listing(system, library, full=True))
        return 0
    for name in library.system_names:
        with reading("system"):
            system = library.system(name)
        print(_listing(system, library, full=False))
    print('Checks marked * are made by default. "wallcalc list SYSTEM" shows every input in full.')
    return 0


def _listing(system: System, library: Library, *, full: bool) -> str:
    systems = systems_in(library)
    housed = in_building(system, library) if full else None
    by_check = {check: inputs_needed(system, [check]) for check in system.checks}
    return render(
        "terminal/list.txt.j2",
        system=system,
        asked=by_check,
        fields=fields_in_order(system),
        lists=list_inputs(system),
        in_building=housed,
        slots=slots_of(system, systems),
        slots_in_building=slots_of(housed.system, systems) if housed else [],
        roles=roles_of(system, systems),
        slots_in_words=slots_in_words,
        full=full,
    )
