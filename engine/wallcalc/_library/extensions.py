"""Splits a built-in system in two, where a pack that adds to it has claimed some of its names.

Its definitions become a system of their own. What is left uses that one, with the renaming.
"""

import json
import re
from collections.abc import Mapping, Sequence
from typing import Any

from wallcalc._formula.tokens import SYMBOL
from wallcalc._library.definitions import DEFINITION_KEYS
from wallcalc._library.namespace import Namespace
from wallcalc._library.rewriting import rewritten, with_lists_renamed
from wallcalc._model.uses import Use
from wallcalc._yaml.nodes import Pairs, from_python

_DEFINING = (*DEFINITION_KEYS, "chapter")
_HOLDING_NAMES = ("default_checks", "default_find", "chapters", "gives")
_HOLDING_FORMULAS = ("from", "to", "width", "angle", "show", "when", "x", "y")
# A unit in brackets, a choice, a list and a function are no symbols, and are matched first.
_IN_A_FORMULA = re.compile(
    rf"\[[^\]]*\]|\b(?:is not|is|over)\s+\w+|\w+\(|\b\d[\w.]*|{SYMBOL.pattern}"
)


def definitions_alone(files: Sequence[Pairs], system: str) -> list[Pairs]:
    """The files less all but their definitions, as those of `system`."""
    parts = [file.without(*(file.keys() - set(_DEFINING))) for file in files]
    for part in parts:
        part.add("system", system, part.place)
    return parts


def around_definitions(files: Sequence[Pairs], alone: Namespace, renaming: Use) -> list[Pairs]:
    """The files less their definitions, which the first of them brings in with this use."""
    names = renaming.names
    symbols = {alone.quantities[name].symbol: new for name, new in renaming.symbols.items()}
    rests = [_renamed(file.without(*_DEFINING), names, symbols) for file in files]
    use = {"system": renaming.system, "names": names, "symbols": renaming.symbols}
    rests[0].add("uses", from_python([use], renaming.place), renaming.place)
    return rests


def _renamed(file: Pairs, names: Mapping[str, str], symbols: Mapping[str, str]) -> Pairs:
    def in_drawing(key: str, text: str) -> str:
        if key == "for_each":
            return names.get(text, text)
        if key not in _HOLDING_FORMULAS:
            return text
        text = _IN_A_FORMULA.sub(lambda found: symbols.get(found[0], found[0]), text)
        return with_lists_renamed(text, names)

    for key in file.keys() & _HOLDING_NAMES:
        file[key] = rewritten(file[key], lambda _, name: names.get(name, name))
    for key in file.keys() & {"sketches", "plots"}:
        file[key] = rewritten(file[key], in_drawing)
    if "examples" in file:
        kept = [each for each in file["examples"] if names.keys().isdisjoint(_words_in(each))]
        file["examples"] = from_python([], file.place)
        for example in kept:
            file["examples"].add(example, example.place)
    return file


def _words_in(example: Any) -> list[str]:
    return re.findall(r'"(\w+)"', json.dumps(example))
