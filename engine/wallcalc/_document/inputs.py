"""Makes the views of what a wall was given, chapter by chapter."""

import re
from collections.abc import Mapping

from markupsafe import Markup

from wallcalc._document.catalogues import catalogue_table, chooser_of
from wallcalc._document.links import giver_of, link_note
from wallcalc._document.lists import empty_lists, given_tables, named_values
from wallcalc._document.views import Chapter, InputView, ItemTable
from wallcalc._document.wall_layout import WallLayout
from wallcalc._evaluate.steps import Step
from wallcalc._model.chapters import by_chapter
from wallcalc._model.lists import ItemList
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Building, Part
from wallcalc._units.display import EXACT_DIGITS

OTHER = "Other"
"""The heading of what is in no chapter, where the rest is."""


def inputs_of(layout: WallLayout) -> tuple[list[InputView], list[Chapter]]:
    """Every input on a line of its own; and the same by chapter, with the lists as tables."""
    trace = layout.trace
    system = trace.wall.system
    given = [step for step in layout.steps.values() if step.origin != "rule"]
    parts: list[Quantity | ItemList] = [system.lists[name] for name in empty_lists(trace)]
    parts += [_beside_its_list(layout, step.quantity) for step in given]
    chosen = _catalogue_fields(layout)
    # A choice that a rule made has no line among the inputs, but its item still needs a table.
    parts += [layout.quantity(name) for name in chosen if trace.steps[name].origin == "rule"]
    grouped = by_chapter(system, parts)
    every: list[InputView] = []
    chapters = []
    for heading, under in grouped.items():
        lines = []
        columns = []
        tables: list[ItemTable] = []
        for part in under:
            if isinstance(part, ItemList):
                every.append(_empty_list_view(layout, part))
                lines += [] if every[-1].is_lacking else every[-1:]
                continue
            step = trace.steps[part.name]
            if part.name in chosen:
                tables.append(catalogue_table(layout, step, chosen[part.name]))
            if step.origin == "rule":
                continue
            every.append(_input_view(layout, step))
            if every[-1].is_lacking:
                continue
            if part.lists:
                columns.append(step)
            else:
                lines.append(every[-1])
        if columns:
            tables += given_tables(layout, columns)
        if lines or tables:
            chapters.append(Chapter(heading_among(heading, grouped), inputs=lines, tables=tables))
    return every, chapters


def heading_among(heading: str, chapters: Mapping[str, object]) -> str:
    return OTHER if not heading and len(chapters) > 1 else heading


def _beside_its_list(layout: WallLayout, quantity: Quantity) -> Quantity:
    """All the fields of a list stand in the list's chapter, so that they make one table."""
    if not quantity.field_of:
        return quantity
    return quantity._replace(chapter=layout.trace.wall.system.lists[quantity.field_of].chapter)


def _catalogue_fields(layout: WallLayout) -> dict[str, list[Step]]:
    """Those that were used, in the catalogue's order, by the input that chose them."""
    decided = layout.trace.decided
    fields: dict[str, list[Step]] = {}
    for name in layout.trace.wall.system.quantities:
        if name in decided and chooser_of(decided[name]):
            fields.setdefault(chooser_of(decided[name]), []).append(decided[name])
    return fields


def _empty_list_view(layout: WallLayout, declared: ItemList) -> InputView:
    return InputView(
        anchor=layout.anchor_of(f"list-{declared.name}"),
        name=declared.name,
        title=declared.title,
        symbol=Markup(),
        value="There is none.",
        typed="",
        origin="given" if declared.name in layout.trace.wall.lists else "default",
        cites=(),
        note=declared.note,
        is_lacking=isinstance(layout.trace.wall, Building | Part)
        or layout.trace.wall.membership is not None,
    )


def _input_view(layout: WallLayout, step: Step) -> InputView:
    quantity = step.quantity
    wall = layout.trace.wall
    given = wall.overrides.get(quantity.name) or wall.inputs.get(quantity.name)
    if quantity.lists:
        value = named_values(layout, step, EXACT_DIGITS)
    else:
        value = layout.value(step, EXACT_DIGITS)
    typed = ""
    if given and isinstance(given.text, str) and quantity.unit.terms:
        printed_number = value.partition(" ")[0].lstrip("-").rstrip("°")
        if printed_number not in re.findall(r"[\d.]+", given.text):
            typed = given.text
    note = given.reason if given and step.origin == "override" else quantity.note
    if given and (given.link or quantity.lists):
        note = f"{link_note(layout.trace, quantity)} {note}".strip()
    origin: str = step.origin
    is_lacking = False
    if origin == "default" and wall.system.holds_column_of(quantity):
        origin = "rules"
    if isinstance(wall, Part) and wall.choice and wall.choice.name == quantity.name:
        origin = "chosen"
    if origin != "override" and (giver := giver_of(layout.trace, quantity.name)):
        origin = giver
        if isinstance(wall, Part) or giver == "part":
            note = link_note(layout.trace, quantity)
        else:
            load = wall.membership.loads.get(quantity.name) if wall.membership else None
            note = f"Carried by: {load.carried_by}" if load and load.carried_by else ""
        if not quantity.lists:
            is_lacking = giver != "part" and quantity.kind == "number" and not step.value.any()
            value = "none" if is_lacking else layout.value(step)
    return InputView(
        anchor=layout.anchor_of(quantity.name),
        name=quantity.name,
        title=quantity.title,
        symbol=layout.symbol(quantity),
        value=value,
        typed=typed,
        origin=origin,
        cites=layout.cites(step.cites),
        note=note,
        is_lacking=is_lacking,
    )
