"""Building blocks for file formats. Each checks parsed YAML, and gives its JSON Schema.

Checking drops whatever is at fault and returns the rest, so that later stages can go on looking.
"""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple, Protocol

from wallcalc._base.faults import Faults, Place, quoted, suggest
from wallcalc._base.spelling import known_spelling
from wallcalc._yaml.nodes import Items, Pairs

YES_NO = {
    **dict.fromkeys(("yes", "true", "y", "on", "1"), True),
    **dict.fromkeys(("no", "false", "n", "off", "0"), False),
}
_COMMA_HINT = "Inside { }, a comma ends a value: put the whole value in quotes."
_SCALAR = ["string", "number", "boolean"]


class Schema(Protocol):
    def check(self, node: Any, place: Place, subject: str, faults: Faults) -> Any: ...
    def json_schema(self) -> dict[str, Any]: ...


def _wrong_form(node: Any, wanted: str, place: Place, subject: str, faults: Faults) -> None:
    if isinstance(node, Pairs):
        found = "a map"
    elif isinstance(node, Items):
        found = "a list"
    elif node is None:
        found = "empty"
    else:
        found = quoted(str(node))
    faults.add(place, subject, f"This is {found}.", f"Write {wanted}.")


class Text:
    """Text, limited to `options` if there are any."""

    def __init__(self, *options: str) -> None:
        self.options = options

    def check(self, node: Any, place: Place, subject: str, faults: Faults) -> str | None:
        if node is None or isinstance(node, Pairs | Items):
            _wrong_form(
                node, "text, in quotes if it has a colon or bracket", place, subject, faults
            )
            return None
        text = str(node).strip()
        if not self.options:
            return text
        if (option := known_spelling(text, self.options)) in self.options:
            return option
        faults.add(place, subject, f"{quoted(text)} is not known.", suggest(text, self.options))
        return None

    def json_schema(self) -> dict[str, Any]:
        numbers = [int(option) for option in self.options if option.isdigit()]
        return {"enum": [*self.options, *numbers]} if self.options else {"type": [*_SCALAR, "null"]}


class YesNo:
    def check(self, node: Any, place: Place, subject: str, faults: Faults) -> bool | None:
        answer = YES_NO.get(str(node).lower())
        if answer is None:
            _wrong_form(node, "yes or no", place, subject, faults)
        return answer

    def json_schema(self) -> dict[str, Any]:
        return {"enum": [True, False, "yes", "no"]}


class Value:
    """A quantity, a word or a list of them, which only its rule or input can judge."""

    def check(self, node: Any, place: Place, subject: str, faults: Faults) -> Any:
        if isinstance(node, Pairs):
            _wrong_form(node, "a value, such as 200 mm", place, subject, faults)
            return None
        return node

    def json_schema(self) -> dict[str, Any]:
        return {"type": [*_SCALAR, "array", "null"]}


class ListOf(NamedTuple):
    """A list. One item may stand without the brackets."""

    item: Schema

    def check(self, node: Any, place: Place, subject: str, faults: Faults) -> Items:
        items = Items(place)
        if isinstance(node, Items):
            placed = list(node.placed())
        elif isinstance(node, tuple):
            placed = [(value, place) for value in node]
        else:
            placed = [(node, place)]
        for value, where in placed:
            checked = self.item.check(value, where, subject, faults)
            if checked is not None:
                items.add(checked, where)
        return items

    def json_schema(self) -> dict[str, Any]:
        item = self.item.json_schema()
        return {"anyOf": [{"type": "array", "items": item}, item]}


class MapOf(NamedTuple):
    """A map whose keys are the author's own. With `bare_keys`, a list of the keys will do."""

    item: Schema
    bare_keys: bool = False

    def check(self, node: Any, place: Place, subject: str, faults: Faults) -> Pairs | None:
        pairs = Pairs(place)
        if self.bare_keys and isinstance(node, Items):
            for key, where in ListOf(Text()).check(node, place, subject, faults).placed():
                pairs.add(key, "", where)
        elif isinstance(node, Pairs):
            for key, value, where in node.placed():
                pairs.add(key, self.item.check(value, where, key, faults), where)
        else:
            _wrong_form(node, 'lines of the form "name: value" below it', place, subject, faults)
            return None
        return pairs

    def json_schema(self) -> dict[str, Any]:
        pairs = {"type": ["object", "null"], "additionalProperties": self.item.json_schema()}
        keys = {"type": "array", "items": {"type": _SCALAR}}
        return {"anyOf": [pairs, keys]} if self.bare_keys else pairs


class Key(NamedTuple):
    schema: Schema
    meaning: str
    required: bool = False


class Record(NamedTuple):
    """A map with known keys. With `short`, a lone value stands for the map with just that key."""

    keys: Mapping[str, Key]
    short: str = ""

    def check(self, node: Any, place: Place, subject: str, faults: Faults) -> Pairs | None:
        record = Pairs(place)
        if self.short and not isinstance(node, Pairs):
            value = node
            node = Pairs(place)
            node.add(self.short, value, place)
        if not isinstance(node, Pairs):
            wanted = f"a map with keys such as {', '.join(list(self.keys)[:3])}"
            _wrong_form(node, wanted, place, subject, faults)
            return None
        node = node.respelt(self.keys, faults)
        for key, value, where in node.placed():
            if key not in self.keys:
                may_be_cut_at_comma = value is None and where.line == node.place.line
                otherwise = _COMMA_HINT if may_be_cut_at_comma else ""
                remedy = split_hint(key, value) or suggest(key, self.keys, otherwise)
                faults.add(where, subject, f"{quoted(key)} is not a key here.", remedy)
            elif value is not None:
                checked = self.keys[key].schema.check(value, where, key, faults)
                if checked is not None:
                    record.add(key, checked, where)
        for key, spec in self.keys.items():
            if spec.required and node.get(key) is None:
                faults.add(node.at(key), subject, f'"{key}" is missing.', f"Add it. {spec.meaning}")
        return record

    def json_schema(self) -> dict[str, Any]:
        record = {
            "type": "object",
            "properties": {
                name: {"description": key.meaning, **key.schema.json_schema()}
                for name, key in self.keys.items()
            },
            "required": [name for name, key in self.keys.items() if key.required],
            "additionalProperties": False,
        }
        if not self.short:
            return record
        return {"anyOf": [record, self.keys[self.short].schema.json_schema()]}


def split_hint(key: str, value: Any) -> str:
    """Inside { }, YAML splits "0,2 m" or "max(a, b)" at the comma and leaves a bare key."""
    if value is None and not re.fullmatch(r"[^\W\d]\w*", key):
        return _COMMA_HINT
    return ""


FORMAT = Key(Text("1"), "The version of the file format.")


class Supplied:
    """What a wall may write for an input: a value, the items of a list, or a link."""

    def check(self, node: Any, place: Place, subject: str, faults: Faults) -> Any:
        return node

    def json_schema(self) -> dict[str, Any]:
        return {"type": [*_SCALAR, "array", "object", "null"]}
