"""Copies of parsed YAML and of definitions, in which some names are changed."""

import re
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from wallcalc._formula.parse import parse_formula
from wallcalc._formula.tree import Comparison, Formula, Logic, Not
from wallcalc._model.branches import Measured
from wallcalc._yaml.nodes import Items, Pairs

_Part = TypeVar("_Part")

_OVER = re.compile(r"\bover\s+\w+(?:\s+and\s+\w+)*")


def rewritten(node: Any, change: Callable[[str, str], str], key: str = "") -> Any:
    """`change` is given each text, after the key under which it stands. Places are kept."""
    if isinstance(node, Pairs):
        pairs = Pairs(node.place)
        for name, value, place in node.placed():
            pairs.add(name, rewritten(value, change, name), place)
        return pairs
    if isinstance(node, Items):
        items = Items(node.place)
        for value, place in node.placed():
            items.add(rewritten(value, change, key), place)
        return items
    return change(key, node) if isinstance(node, str) else node


def with_lists_renamed(formula: str, names: Mapping[str, str]) -> str:
    """A formula names a list only after "over"."""
    return _OVER.sub(lambda over: " ".join(names.get(w, w) for w in over[0].split()), formula)


def over_renamed_lists(part: _Part, names: Mapping[str, str]) -> _Part:
    """A definition, or any part of one, with the lists renamed in each of its formulas."""
    changed: Any = part
    if isinstance(part, Formula):
        text = with_lists_renamed(part.text, names)
        changed = part if text == part.text else parse_formula(text)
    elif isinstance(part, Measured):
        changed = part._replace(of_list=names.get(part.of_list, part.of_list))
    elif isinstance(part, Comparison | Logic | Not):
        changed = type(part)(*(over_renamed_lists(each, names) for each in vars(part).values()))
    elif isinstance(part, tuple):
        inner = [over_renamed_lists(each, names) for each in part]
        if any(new is not old for new, old in zip(inner, part, strict=True)):
            changed = getattr(part, "_make", tuple)(inner)
    renamed: _Part = changed
    return renamed
