"""Works out what each column of a schedule holds."""

import re
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from wallcalc._base.faults import Faults, Place, ReadError, closest, differ_in_numbers
from wallcalc._model.system import System
from wallcalc._project.workbooks.cells import Cell

_WALL_HEADINGS = {
    "name": "name",
    "wall": "name",
    "wall_name": "name",
    "system": "system",
    "wall_system": "system",
    "checks": "checks",
    "check": "checks",
}
"""The headings that are not inputs, each with what it means."""

_OVERRIDE = "override_"
_UNIT_IN_HEADING = re.compile(r"(?s)(.*?)[\s,]*(?:\((.*)\)|\[(.*)\])")
_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")
_MAX_HEADING_LENGTH = 200
_LOOKS_MISSPELT = 0.8


class Column(NamedTuple):
    """`name` is an input, an overridden rule, or one of "name", "system" and "checks".

    `unit` is as the heading has it.
    """

    position: int
    heading: str
    name: str
    unit: str
    overrides: bool = False

    @property
    def holds_values(self) -> bool:
        return self.name not in _WALL_HEADINGS

    @property
    def letters(self) -> str:
        letters = ""
        number = self.position + 1
        while number:
            number, digit = divmod(number - 1, 26)
            letters = chr(ord("A") + digit) + letters
        return letters

    @property
    def label(self) -> str:
        """For a message: "column C (thickness)"."""
        place = f"column {self.letters}"
        return f"{place} ({self.heading})" if self.heading else place


def read_heading(position: int, cell: Cell) -> Column:
    heading = " ".join(str(cell).split())
    with_unit = _UNIT_IN_HEADING.fullmatch(heading[:_MAX_HEADING_LENGTH].translate(_WIDE_BRACKETS))
    if with_unit:
        words = as_name(with_unit[1])
        unit = with_unit[2] or with_unit[3] or ""
    else:
        words = as_name(heading)
        unit = ""
    name = _WALL_HEADINGS.get(words, words.removeprefix(_OVERRIDE))
    return Column(position, heading, name, unit.strip(" -–"), overrides=words.startswith(_OVERRIDE))


def as_name(text: str) -> str:
    """A heading as a name: "Unit weight" and "UNIT-WEIGHT" both give unit_weight."""
    return re.sub(r"[\W_]+", "_", text.casefold()).strip("_")


def used_columns(
    columns: Sequence[Column], systems: Collection[System], place: Place, faults: Faults
) -> list[Column]:
    """Those that name a quantity, or the wall's name, system or checks. A near miss is a fault."""
    # A schedule has no types of part, so a column such as "Lintel" is only a remark.
    every = (quantity for system in systems for quantity in system.quantities.values())
    quantities = [each for each in every if not each.slot and not each.is_from_part]
    inputs = {as_name(q.title): q.name for q in quantities if q.entry}
    inputs |= {as_name(q.name): q.name for q in quantities if q.entry}
    rules = {as_name(q.name): q.name for q in quantities if q.branches}
    for system in systems:
        held = filter(system.holds_column_of, system.quantities.values())
        rules |= {as_name(field.name): field.name for field in held}

    used: dict[str, Column] = {}
    unused = []
    for column in columns:
        known = rules if column.overrides else inputs | _WALL_HEADINGS
        name = known.get(column.name)
        if name is None:
            unused.append(column)
        elif name in used:
            cause = f"It repeats {used[name].label}."
            faults.add(place, column.label, cause, "Keep one of the two.")
        else:
            used[name] = column._replace(name=name)

    optional = inputs | {"checks": "checks"}
    absent = {heading: name for heading, name in optional.items() if name not in used}
    for column in unused:
        with faults.at(place, column.label):
            _refuse_if_a_list(column, systems)
            _refuse_if_like_a_rule(column, rules)
            _refuse_if_like_an_input(column, absent)
    return list(used.values())


def _refuse_if_a_list(column: Column, systems: Collection[System]) -> None:
    for system in systems:
        declared = system.lists.get(column.name)
        # A list that stands for older inputs may share its name with a column of remarks.
        if any(field.is_list for field in system.fields_of(column.name)):
            continue
        if declared and declared.is_given_by_wall:
            fields = ", ".join(
                field.name
                for field in system.fields_of(declared.name)
                if not (field.slot or field.is_from_part)
            )
            remedy = (
                f"Give a column to each of its fields ({fields}), with semicolons between the "
                "items; or else rename it."
            )
            raise ReadError("This is a list, which one column cannot hold.", remedy)
        if declared:
            raise ReadError("The rules supply the items of this list.", "Remove or rename it.")


def _refuse_if_like_a_rule(column: Column, rules: Mapping[str, str]) -> None:
    words = column.name.split("_")
    other_words = [word for word in words if not closest(word, ["override"], _LOOKS_MISSPELT)]
    says_override = other_words != words
    if column.overrides or says_override:
        likely_rule = closest("_".join(other_words), rules)
        if column.overrides or likely_rule:
            remedy = f'Head it "override {likely_rule or "RULE"}", or else rename it.'
            raise ReadError("It looks like an override, but names no rule as one.", remedy)
    if column.name in rules:
        remedy = f'To use your own value, head it "override {column.name}"; or else rename it.'
        raise ReadError("This is worked out by a rule, not given.", remedy)


def _refuse_if_like_an_input(column: Column, absent: Mapping[str, str]) -> None:
    """`absent` gives the name of each input that has no column, by its name and by its title."""
    likely = closest(column.name, absent, _LOOKS_MISSPELT)
    if not likely:
        words = set(column.name.split("_"))
        within_heading = (name for name in absent.values() if words.issuperset(name.split("_")))
        likely = next(within_heading, None)
    if likely:
        meant = absent.get(likely, likely)
        hint = f'Did you mean "{meant}"?'
        if differ_in_numbers(column.name, meant):
            hint = "No input has this name and number."
        remedy = f"{hint} If it is no input, give it a heading less like one."
        raise ReadError("It looks like a misspelt input.", remedy)
