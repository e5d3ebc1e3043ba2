"""Reads YAML into lists and maps that remember their lines. Every scalar stays text."""

import re
from collections.abc import Collection, Iterator, Mapping
from typing import Any, NamedTuple

import yaml

from wallcalc._base.faults import Faults, InputError, Place, input_error, quoted
from wallcalc._base.spelling import known_spelling, without_typographic_quotes
from wallcalc._yaml.comments import warn_if_cut

MAX_NESTING = 30
MAX_VALUES = 400_000
"""Counted with every alias written out."""

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_EMPTY = ("", "~", "null")
_LINE_BREAK = re.compile("\r\n|[\r\n\x85\u2028\u2029]")


class Items(list[Any]):
    """A list. Its items are text, None, Items or Pairs."""

    def __init__(self, place: Place) -> None:
        self.place = place
        self.places: list[Place] = []

    def add(self, value: Any, place: Place) -> None:
        self.append(value)
        self.places.append(place)

    def placed(self) -> Iterator[tuple[Any, Place]]:
        return zip(self, self.places, strict=True)


class Pairs(dict[str, Any]):
    """A map, with the place of each key."""

    def __init__(self, place: Place) -> None:
        self.place = place
        self.places: dict[str, Place] = {}

    def add(self, key: str, value: Any, place: Place) -> None:
        self[key] = value
        self.places[key] = place

    def at(self, key: str) -> Place:
        return self.places.get(key, self.place)

    def placed(self) -> Iterator[tuple[str, Any, Place]]:
        return ((key, value, self.places[key]) for key, value in self.items())

    def without(self, *keys: str) -> "Pairs":
        """A copy, less these keys."""
        copy = Pairs(self.place)
        for key, value, place in self.placed():
            if key not in keys:
                copy.add(key, value, place)
        return copy

    def respelt(self, known: Collection[str], faults: Faults) -> "Pairs":
        """A copy, with each key spelt as it is known. Two spellings of one key are a fault."""
        copy = Pairs(self.place)
        for typed, value, place in self.placed():
            key = known_spelling(typed, known)
            if key in copy:
                first = next(each for each in self if known_spelling(each, known) == key)
                cause = f"This key is given twice, as {quoted(first)} and {quoted(typed)}."
                faults.add(place, key, cause, "Keep one of the two.")
            else:
                copy.add(key, value, place)
        return copy

    def pairs(self, key: str) -> "Pairs":
        """The map under a key; an empty one if the key is absent."""
        value = self.get(key)
        return value if isinstance(value, Pairs) else Pairs(self.at(key))

    def listed(self, key: str) -> Items:
        """The list under a key; an empty one if the key is absent."""
        value = self.get(key)
        return value if isinstance(value, Items) else Items(self.at(key))

    def text(self, key: str, default: str = "") -> str:
        value = self.get(key)
        return value if isinstance(value, str) else default


def parse_yaml(text: str, file: str, faults: Faults, text_keys: Collection[str] = ()) -> Any:
    """The file's one document. A repeated key is a fault; unreadable YAML is an error.

    `text_keys` are those that hold free text, or a map of free texts.
    """
    try:
        return _Builder(_with_plain_spaces(text), file, faults, text_keys).document()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, file) from None
    except (yaml.YAMLError, UnicodeError):
        line = _line_of_control_character(text)
        remedy = "Delete it, or retype the line."
        raise input_error(Place(file, line), "", "There is a control character.", remedy) from None


def _line_of_control_character(text: str) -> int:
    for number, line in enumerate(text.split("\n"), 1):
        without_spaces = "".join(line.split())
        if not without_spaces.isprintable():
            return number
    return 0


def _with_plain_spaces(text: str) -> str:
    """Text pasted from a web page or a PDF is indented and spaced with no-break spaces."""
    return text.replace("\u00a0", " ")


def from_python(value: Any, place: Place, depth: int = 0) -> Any:
    """A caller's dicts and lists in the form of parsed YAML. Other values are kept as they are."""
    if depth > MAX_NESTING:
        raise _too_deep(place)
    if isinstance(value, Mapping):
        pairs = Pairs(place)
        for key, item in value.items():
            pairs.add(str(key), from_python(item, place, depth + 1), place)
        return pairs
    if isinstance(value, list):
        items = Items(place)
        for item in value:
            items.add(from_python(item, place, depth + 1), place)
        return items
    return value


class _Anchored(NamedTuple):
    """What an alias stands for, with the values that it holds and the levels that it nests."""

    node: Any
    size: int
    height: int


class _Builder:
    """Builds nodes from the parser's events, keeping to the limits on their count and depth."""

    def __init__(self, text: str, file: str, faults: Faults, text_keys: Collection[str]) -> None:
        self.events = iter(yaml.parse(text, _Loader))
        self.lines = _LINE_BREAK.split(text)
        self.text_keys = text_keys
        self.file = file
        self.faults = faults
        self.anchors: dict[str, _Anchored] = {}
        self.deepest = 0
        self.count = 0

    def place(self, event: Any) -> Place:
        return Place(self.file, event.start_mark.line + 1)

    def document(self) -> Any:
        found = None
        for event in self.events:
            if not isinstance(event, yaml.NodeEvent):
                continue
            node = self.node(event, 0)
            if node is None:
                continue
            if found is not None:
                cause = "A second document begins."
                raise input_error(self.place(event), "", cause, 'Remove the "---" above it.')
            found = node
        return found

    def node(self, event: Any, depth: int, under_key: str = "") -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, depth)
        if event.tag and event.tag != "tag:yaml.org,2002:str":
            cause = f"The tag {quoted(event.tag)} is not allowed."
            raise input_error(self.place(event), "", cause, 'Remove it, or quote text with "!".')
        count_before = self.count
        outer_deepest = self.deepest
        self.deepest = depth
        self.tally(1, event)
        node: Any
        if isinstance(event, yaml.ScalarEvent):
            node = event.value if event.style else _unquoted_value(event.value)
        elif depth >= MAX_NESTING:
            raise _too_deep(self.place(event))
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Items(self.place(event))
            for child in self.until_end():
                node.add(self.node(child, depth + 1), self.place(child))
                self.look_for_cut(child, under_key, "")
        else:
            node = self.pairs(event, depth, under_key)
        if event.anchor:
            size = self.count - count_before
            self.anchors[event.anchor] = _Anchored(node, size, height=self.deepest - depth)
        self.deepest = max(self.deepest, outer_deepest)
        return node

    def until_end(self) -> Iterator[Any]:
        for event in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                return
            yield event

    def pairs(self, start: Any, depth: int, under_key: str) -> Pairs:
        pairs = Pairs(self.place(start))
        merged = []
        for event in self.until_end():
            key = self.node(event, depth + 1)
            place = self.place(event)
            value_event = next(self.events)
            value = self.node(value_event, depth + 1, key if isinstance(key, str) else "")
            if not isinstance(key, str):
                remedy = "Write a name before the colon. Put text that has { } in quotes."
                self.faults.add(place, "", "A key is empty, or is a list or a map.", remedy)
                continue
            if key == "<<":
                merged += value if isinstance(value, Items) else [value]
                continue
            key = key.strip()
            self.look_for_cut(value_event, key, under_key)
            if key in pairs:
                cause = f"This key is repeated; it first stands on line {pairs.at(key).line}."
                self.faults.add(place, key, cause, "Keep one of the two.")
            else:
                pairs.add(key, value, place)
        for other in merged:
            if not isinstance(other, Pairs):
                raise input_error(pairs.place, "<<", "Only maps can be merged.", "Remove it.")
            for key, value, place in other.placed():
                if key not in pairs:
                    pairs.add(key, value, place)
        return pairs

    def look_for_cut(self, event: Any, key: str, under_key: str) -> None:
        end = event.end_mark
        if not isinstance(event, yaml.ScalarEvent) or event.style:
            return
        rest = "".join(self.lines[end.line : end.line + 1])[end.column :]
        if "#" in rest:
            keys = {known_spelling(each, self.text_keys) for each in (key, under_key)}
            is_text = not keys.isdisjoint(self.text_keys)
            warn_if_cut(key, event.value, rest, Place(self.file, end.line + 1), is_text=is_text)

    def alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            cause = f"The alias *{event.anchor} has no anchor before it."
            raise input_error(self.place(event), "", cause, 'Put text that begins "*" in quotes.')
        node, size, height = self.anchors[event.anchor]
        self.deepest = max(self.deepest, depth + height)
        if self.deepest > MAX_NESTING:
            raise _too_deep(self.place(event))
        self.tally(size, event)
        return node

    def tally(self, size: int, event: Any) -> None:
        self.count += size
        if self.count > MAX_VALUES:
            cause = f"With its aliases, the file holds more than the limit of {MAX_VALUES} values."
            raise input_error(self.place(event), "", cause, "Split it, or use fewer aliases.")


def _unquoted_value(text: str) -> str | None:
    if text in _EMPTY:
        return None
    return text if text.isascii() else without_typographic_quotes(text)


def _too_deep(place: Place) -> InputError:
    cause = f"Lists and maps nest deeper than the limit of {MAX_NESTING} levels."
    return input_error(place, "", cause, "Check the brackets and the indentation.")


def _syntax_error(error: yaml.MarkedYAMLError, text: str, file: str) -> InputError:
    problem = error.problem or ""
    # These are noticed only further on, at the next key or the end of the file.
    opened_earlier = any(word in (error.context or "") for word in ("simple key", "quoted", "flow"))
    mark = (error.context_mark if opened_earlier else None) or error.problem_mark
    number = mark.line if mark else 0
    if "nesting depth" in problem:  # The parser looks ahead, and meets its own limit first.
        return _too_deep(Place(file, number + 1))
    line = "".join(text.split("\n")[number : number + 1])
    indentation = line.removesuffix(line.lstrip())
    if "\t" in indentation:
        remedy = "Indent with spaces, not tabs."
    elif line.lstrip().startswith("```"):
        remedy = "Delete the lines of ``` that were copied with it."
    elif re.search(r"(?:^|[:,\[{-]) *[“‘„]", line):
        remedy = 'Retype the curly quotes as straight ones, like "these".'
    elif "flow" in (error.context or "") and re.search(r" #.*[\]}]", line):
        remedy = 'Put text that has " #" in quotes, or YAML takes the rest for a comment.'
    elif "flow" in (error.context or ""):
        remedy = "Close each bracket. Inside [ ] or { }, quote text that has brackets of its own."
    elif "mapping values" in problem or "simple key" in (error.context or ""):
        remedy = 'Write "name: value", in line with its neighbours, and quote text that has ": ".'
    else:
        remedy = "Check the indentation, brackets and quotes here."
    return input_error(Place(file, number + 1), "", f"This is not valid YAML ({problem}).", remedy)
