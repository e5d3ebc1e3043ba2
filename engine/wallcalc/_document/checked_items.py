"""Lists every item of a check that runs over lists, each at its worst case."""

import math
from itertools import product
from typing import NamedTuple

import numpy as np

from wallcalc._document.counted_items import counted_indexes
from wallcalc._document.item_tables import Column, blocks_of, column_of_words
from wallcalc._document.lists import GOVERNS, list_title, main_list, name_columns
from wallcalc._document.views import Block, Cell, Heading, ItemTable
from wallcalc._document.wall_layout import WallLayout, unit_of_check
from wallcalc._document.worked_items import governing_item
from wallcalc._evaluate.items import by_item
from wallcalc._evaluate.lists import length_of
from wallcalc._evaluate.rows import NONE
from wallcalc._evaluate.steps import Outcome
from wallcalc._evaluate.trace import statuses
from wallcalc._evaluate.undecided import undecided_rows
from wallcalc._formula.tree import Symbol
from wallcalc._model.checks import Check
from wallcalc._model.lists import PLAIN, At
from wallcalc._model.subjects import Subject
from wallcalc._units.display import figure, show, show_utilisation
from wallcalc._units.unit import Unit

_RESULTS = {"no_verdict": "none", "pass": "PASS", "undecided": "UNDECIDED", "fail": "FAIL"}
"""Gravest last: a case that is known to fail is never hidden behind one that is undecided."""
_MOST_PAIRS_IN_FULL = 12
_NUMBERS = ("Demand", "Capacity", "Utilisation")


class _Case(NamedTuple):
    at: At
    status: str
    demand: float
    capacity: float
    utilisation: float

    @property
    def gravity(self) -> tuple[int, float]:
        size = self.demand if math.isnan(self.utilisation) else self.utilisation
        return list(_RESULTS).index(self.status), -1 if math.isnan(size) else size


def checked_items(layout: WallLayout, outcome: Outcome, unit: Unit) -> ItemTable | None:
    wall = layout.trace.wall
    lists = outcome.check.lists
    cases, lengths = _cases_of(layout, outcome)
    if not cases or _carries_nothing(cases):
        return None
    title = " and ".join(list_title(wall, name).lower() for name in lists)
    if len(lists) > 1 and len(cases) > _MOST_PAIRS_IN_FULL:
        main = main_list(wall, lengths)
        cases = _worst_of_each(cases, main)
        title = f"{list_title(wall, main).lower()}, at its worst case"
    has_verdict = not outcome.undecided and outcome.applies is not NONE
    marked = [has_verdict and case.at == governing_item(outcome) for case in cases]
    names = name_columns(wall, [case.at for case in cases], marked)
    notes = (f"{GOVERNS} The item that governs.",) if any(marked) else ()
    blocks = blocks_of(names, _columns(cases, marked, unit))
    return ItemTable(f"{outcome.check.title}: each {title}", blocks, notes=notes)


def item_results(layout: WallLayout, *, with_passes: bool) -> ItemTable | None:
    """One table for all the checks, of the items that the list of checks does not speak for."""
    wall = layout.trace.wall
    rows = []
    for outcome in layout.trace.outcomes.values():
        cases, lengths = _cases_of(layout, outcome)
        if len(lengths) > 1:
            cases = _worst_of_each(cases, main_list(wall, lengths))
        if len(cases) < 2 or _is_alike_and_sound(cases) or _carries_nothing(cases):
            continue
        if not with_passes:
            cases = [case for case in cases if case.status in ("fail", "undecided")]
        if demanded_value(outcome.check) in wall.find:
            cases = [case for case in cases if case.status != "no_verdict"]
        for number, case in enumerate(cases):
            title = "" if number else outcome.check.title
            rows.append((Cell(title), *_cells_of(layout, outcome, case)))
    if not rows:
        return None
    headings = [Heading("Check", width=30), Heading("Item", width=22)]
    headings += [Heading(words, is_number=True, width=12) for words in _NUMBERS]
    headings.append(Heading("Result", width=10))
    title = "Each item" if with_passes else "Each item that fails or is undecided"
    return ItemTable(f"{title}, at its worst case", (Block(tuple(headings), tuple(rows)),))


def lacks_items(wall: Subject, check: Check) -> bool:
    return any(name != PLAIN and not wall.item_names(name) for name in check.lists)


def demanded_value(check: Check) -> str:
    """The name of its demand, if that is simply one value."""
    demand = check.demand.tree
    return check.scope[demand.name] if type(demand) is Symbol else ""


def _carries_nothing(cases: list[_Case]) -> bool:
    return all(case.status == "pass" and case.demand == 0 for case in cases)


def _is_alike_and_sound(cases: list[_Case]) -> bool:
    """Each item that fails is named, even if all fail alike."""
    printed = {f"{case.status} {case.demand:.6g} {case.capacity:.6g}" for case in cases}
    return len(printed) == 1 and cases[0].status == "pass"


def _cells_of(layout: WallLayout, outcome: Outcome, case: _Case) -> list[Cell]:
    check = outcome.check
    unit = unit_of_check(check, layout.trace.wall.system.quantities, layout.units)
    texts = [layout._replace(at=case.at).item_in_brief(case.at)]
    texts += ["-" if math.isnan(si) else show(si, unit) for si in (case.demand, case.capacity)]
    texts.append(show_utilisation(case.utilisation))
    governs = case.status in ("pass", "fail") and case.at == governing_item(outcome)
    cells = [Cell(text, is_strong=governs) for text in texts]
    return [*cells, Cell(_RESULTS[case.status], fails=case.status == "fail")]


def _cases_of(layout: WallLayout, outcome: Outcome) -> tuple[list[_Case], dict[str, int]]:
    """Every item or pair of items, and the length of each list. None, if no item has a demand."""
    items = outcome.by_item
    if items is None or lacks_items(layout.trace.wall, outcome.check):
        return [], {}
    lists = items.check.lists
    status = statuses(undecided_rows(items.undecided), items.applies, ~items.passes)
    parts = (status, items.demand, items.capacity, items.utilisation)
    arrays = np.broadcast_arrays(*(by_item(part, lists.values())[..., 0] for part in parts))
    lengths = {
        name: length_of(layout.trace.wall, name, length)
        for name, length in zip(lists, arrays[0].shape, strict=True)
    }
    shape = tuple(lengths.values())
    states, demands, capacities, ratios = (np.broadcast_to(each, shape) for each in arrays)
    cases = []
    for item in product(*(counted_indexes(layout.trace, *each) for each in lengths.items())):
        at = dict(zip(lists, item, strict=True))
        case = _Case(at, str(states[item]), math.nan, math.nan, math.nan)
        if case.status in ("pass", "fail"):
            numbers = (float(each[item]) for each in (demands, capacities, ratios))
            case = _Case(at, case.status, *numbers)
        elif case.status == "no_verdict" and items.applies is NONE:
            # Where other items have a verdict, the demand was worked out for those alone.
            case = case._replace(demand=float(demands[item]))
        cases.append(case)
    if all(math.isnan(case.demand) for case in cases):
        return [], {}
    return cases, lengths


def _worst_of_each(cases: list[_Case], main: str) -> list[_Case]:
    of_item: dict[int, list[_Case]] = {}
    for case in cases:
        main_first = {main: case.at[main]} | case.at
        of_item.setdefault(case.at[main], []).append(case._replace(at=main_first))
    return [max(each, key=lambda case: case.gravity) for each in of_item.values()]


def _columns(cases: list[_Case], marked: list[bool], unit: Unit) -> list[Column]:
    def numbers(words: str, unit_text: str, texts: list[str]) -> Column:
        cells = [Cell(text, is_strong=mark) for text, mark in zip(texts, marked, strict=True)]
        return Column(Heading(words, unit_text, is_number=True), words, cells)

    def shown(si: float) -> str:
        return "-" if math.isnan(si) else str(figure(unit.from_si(float(si))))

    demand = numbers("Demand", unit.text, [shown(case.demand) for case in cases])
    if all(case.status == "no_verdict" for case in cases):
        return [demand]
    results = [Cell(_RESULTS[case.status], fails=case.status == "fail") for case in cases]
    return [
        demand,
        numbers("Capacity", unit.text, [shown(case.capacity) for case in cases]),
        numbers("Utilisation", "", [show_utilisation(float(case.utilisation)) for case in cases]),
        column_of_words("Result", results),
    ]
