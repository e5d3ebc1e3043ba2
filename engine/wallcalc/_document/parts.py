"""Makes the schedule of parts, and names the parts that are not designed."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from wallcalc._document.verdicts import VERDICTS, bar_of, verdict_in_words
from wallcalc._document.views import Notice, PartType, PartView
from wallcalc._evaluate.faults import in_words
from wallcalc._evaluate.parts import rows_passing_with
from wallcalc._evaluate.trace import Trace
from wallcalc._maths.notations import glyphs_of
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Part, typed_in_words
from wallcalc._units.display import DIGITS, EXACT_DIGITS, UnitSystem, show_utilisation
from wallcalc._units.unit import LENGTH

NOT_DESIGNED = "Not designed"

_MOST_IN_A_SIZE = 3
_MOST_HOSTS_NAMED = 3


class Placed(NamedTuple):
    """A part, and the wall or building that it is in. A material may be in several."""

    trace: Trace
    hosts: Sequence[Trace]

    @property
    def part(self) -> Part:
        assert isinstance(self.trace.wall, Part)
        return self.trace.wall

    @property
    def type_name(self) -> str:
        """As in "Lintel L1"."""
        at = self.part.attachment
        return f"{self.hosts[0].wall.system.quantities[at.slot].title} {at.type}"

    @property
    def item(self) -> str:
        at = self.part.attachment
        return "" if at.item is None else self.hosts[0].wall.item_name(at.of_list, at.item)

    @property
    def label(self) -> str:
        """For a reader who knows the wall, as in "Lintel L1 at D1"."""
        return f"{self.type_name} at {self.item}" if self.item else self.type_name

    @property
    def place(self) -> str:
        if len(self.hosts) > _MOST_HOSTS_NAMED:
            return f"{len(self.hosts)} walls"
        return ", ".join(filter(None, [*(host.wall.name for host in self.hosts), self.item]))

    @property
    def severity(self) -> tuple[int, float]:
        ratio = float(self.trace.utilisation)
        return -list(VERDICTS).index(self.trace.status), -1 if math.isnan(ratio) else ratio


def parts_of(hosts: Sequence[Trace]) -> list[Placed]:
    """Each once, though several walls share it."""
    placed: dict[str, Placed] = {}
    for host in hosts:
        for part in host.parts:
            earlier = placed.get(part.wall.name, Placed(part, ()))
            placed[part.wall.name] = earlier._replace(hosts=(*earlier.hosts, host))
    return list(placed.values())


def by_type(hosts: Sequence[Trace]) -> list[list[Placed]]:
    """A type that serves both as a lintel and as a bond beam counts as two."""
    slots: dict[str, dict[str, list[Placed]]] = {}
    for each in parts_of(hosts):
        slots.setdefault(each.part.attachment.slot, {}).setdefault(each.type_name, []).append(each)
    return [alike for types in slots.values() for alike in types.values()]


def worst_of(parts: Sequence[Placed]) -> Placed:
    return max(parts, key=lambda each: each.severity)


def part_anchors(hosts: Sequence[Trace], detail: str) -> dict[str, str]:
    """By part: the section with its checks. Those of a type share one, unless all are worked."""
    if detail == "summary":
        return {}
    sections = by_type(hosts)
    if detail == "exhaustive":
        sections = [[each] for alike in sections for each in alike]
    return {each.part.name: f"p{n}" for n, alike in enumerate(sections, 1) for each in alike}


def schedule_of(hosts: Sequence[Trace], units: UnitSystem, detail: str) -> list[PartType]:
    anchors = part_anchors(hosts, detail)
    schedule = []
    for alike in by_type(hosts):
        first = alike[0]
        system = first.part.system
        views = [
            _part_view(each, units or each.hosts[0].wall.system.units, anchors) for each in alike
        ]
        worst_first = sorted(range(len(alike)), key=lambda n: alike[n].severity, reverse=True)
        schedule.append(
            PartType(
                name=first.type_name,
                system=system.title,
                described=_as_typed(first.part),
                not_checked=system.not_checked,
                parts=views,
                in_brief=_in_brief([views[n] for n in worst_first]),
            )
        )
    return schedule


def _in_brief(worst_first: Sequence[PartView]) -> list[PartView]:
    worst_of_each_size = {each.size: each for each in reversed(worst_first)}.values()
    return [each for each in worst_first if each.status == "fail" or each in worst_of_each_size]


def _part_view(placed: Placed, units: UnitSystem, anchors: dict[str, str]) -> PartView:
    trace, leading = placed.trace, placed.trace.leading
    ratio = float(leading.utilisation) if leading else math.nan
    has_verdict = bool(trace.outcomes or trace.undecided)
    return PartView(
        anchor=anchors.get(placed.part.name, ""),
        name=placed.part.name,
        place=placed.place,
        size=_size_of(placed, units),
        status=trace.status,
        verdict=verdict_in_words(trace.status, fails=bool(trace.fails)) if has_verdict else "",
        check=leading.check.name if leading else "",
        check_title=leading.check.title if leading else "",
        utilisation=show_utilisation(ratio),
        bar=bar_of(ratio),
        is_limit=bool(leading and leading.check.is_limit),
    )


def result_in_words(placed: Placed) -> str:
    """For a cell of a spreadsheet, as in "Lintel L1 at D1, 200 PFC: PASS at 0.812."."""
    view = _part_view(placed, placed.hosts[0].wall.system.units, {})
    named = ", ".join(filter(None, [placed.label, view.size]))
    result = f"{view.verdict} at {view.utilisation}" if view.check else view.verdict
    return f"{named}: {result}." if result else f"{named}."


def _as_typed(part: Part) -> str:
    """What the type's own inputs are, by their titles."""
    typed = part.attachment.written.get("inputs")
    phrases = []
    for name, text in typed.items() if isinstance(typed, dict) else ():
        named = part.system.quantities.get(name) or part.system.lists[name]
        phrases.append(f"{named.title}: {typed_in_words(text)}")
    return "; ".join(phrases)


def _size_of(placed: Placed, units: UnitSystem) -> str:
    """What was chosen; or else what a material gives; or else how a drawing would call it up."""
    part, decided = placed.part, placed.trace.decided
    if part.choice:
        count = len(part.choice.among)
        with np.errstate(all="ignore"):
            passes = rows_passing_with(placed.hosts[0].evaluator.trial(), part)
        if placed.trace.undecided or placed.hosts[0].undecided:
            return f"one of {count}"
        how = f"chosen from {count}" if passes else f"none of {count} passes"
        return f"{chosen_size(part)} ({how})"
    names = list(_names_of_its_size(part)) if part.checks else taken_from(placed)
    texts = []
    for step in [decided[name] for name in names if name in decided][:_MOST_IN_A_SIZE]:
        quantity = step.quantity
        value = in_words(quantity, step.datum(), units, EXACT_DIGITS if part.checks else DIGITS)
        texts.append(_after_its_symbol(quantity, value))
    return ", ".join(texts)


def chosen_size(part: Part) -> str:
    """As in "200 PFC", or "d = 190 mm"."""
    assert part.choice is not None
    name = part.choice.name
    return _after_its_symbol(part.system.quantities[name], typed_in_words(part.inputs[name].text))


def _after_its_symbol(quantity: Quantity, value: str) -> str:
    return f"{glyphs_of(quantity.symbol)} = {value}" if quantity.kind == "number" else value


def _names_of_its_size(part: Part) -> Iterator[str]:
    """The inputs of its type that are picked from a catalogue, or are lengths."""
    quantities = part.system.quantities
    picked = {
        name for each in quantities.values() if each.catalogue for name in each.scope.values()
    }
    for name in part.inputs:
        quantity = quantities[name]
        is_own = name not in part.attachment.received and not quantity.lists
        if is_own and (name in picked or quantity.unit.dimension == LENGTH):
            yield name


def taken_from(placed: Placed) -> list[str]:
    """The names of the part's values that its walls take."""
    slots = [host.wall.system.quantities[placed.part.attachment.slot].slot for host in placed.hosts]
    names = [name for slot in slots if slot for name in slot.takes.values()]
    return [name for name in dict.fromkeys(names) if name in placed.trace.decided]


def not_designed_notices(trace: Trace) -> list[Notice]:
    """One for all the parts that the wall lacks, if it lacks any."""
    items: dict[str, list[str]] = {}
    for each in trace.undesigned:
        items.setdefault(each.title, []).append(each.item)
    parts = tuple((title, ", ".join(filter(None, names))) for title, names in items.items())
    text = "; ".join(f"{title} at {at}" if at else title for title, at in parts)
    return [Notice(NOT_DESIGNED, f"{text}.", parts=parts)] if parts else []
