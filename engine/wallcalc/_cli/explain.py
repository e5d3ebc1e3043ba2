"""wallcalc explain"""

from argparse import Namespace

from wallcalc._authoring.explain import explanation_of, named, needed_by, needs, users_of_list
from wallcalc._authoring.lists import for_each
from wallcalc._authoring.parts import slots_of, systems_in
from wallcalc._authoring.sentences import Style
from wallcalc._base.faults import NOWHERE, reading
from wallcalc._base.templates import render
from wallcalc._evaluate.faults import in_words
from wallcalc._library.library import load_library
from wallcalc._model.checks import Check
from wallcalc._model.quantities import Quantity
from wallcalc._model.system import System
from wallcalc._project.given import given
from wallcalc._project.walls import input_named
from wallcalc._writers.text import TEXT_TYPESETTER


def run(arguments: Namespace) -> int:
    with reading("system"):
        library = load_library(arguments.pack)
        system = library.system(arguments.system)
    with reading(arguments.name):
        items, lists = named(system, arguments.name)
    has_slot = any(isinstance(item, Quantity) and item.slot for item in items)
    slots = slots_of(system, systems_in(library)) if has_slot else []
    texts = []
    for item in items:
        text = render(
            "terminal/explain.txt.j2",
            it=explanation_of(system, item, Style(TEXT_TYPESETTER)),
            is_chooser=any(item is each.chooser for each in lists),
            slot=next((each for each in slots if each.slot is item), None),
            needs=needs(system, item),
            needed_by=needed_by(system, item),
        )
        if arguments.closed_form:
            text += _closed_form(system, item, arguments.set)
        texts.append(text)
    for each in lists:
        # A list that only comes with one of its fields leaves its source and users to the field.
        in_full = each.declared.name == arguments.name
        users = users_of_list(system, each)
        texts.append(render("terminal/explain_list.txt.j2", it=each, users=users, in_full=in_full))
    print("\n".join(texts), end="")
    return 0


def _closed_form(system: System, item: Quantity | Check, settings: list[str]) -> str:
    from wallcalc._authoring.closed_form import as_text, closed_form

    chosen = {}
    for setting in settings:
        name, _, text = setting.partition("=")
        with reading(name):
            chosen[name] = given(input_named(system, name), text, NOWHERE)
    form = closed_form(system, item, chosen)
    return render(
        "terminal/closed_form.txt.j2",
        subject="utilisation" if isinstance(item, Check) else item.symbol,
        formula=as_text(form.expression),
        lists=item.lists,
        for_each=for_each,
        symbols=form.symbols,
        parts={system.quantities[name].symbol: as_text(part) for name, part in form.parts.items()},
        fixed={name: in_words(system.quantities[name], v, "") for name, v in form.fixed.items()},
    )
