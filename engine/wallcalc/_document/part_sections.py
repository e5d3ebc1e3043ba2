"""What the section of a type of part has that a wall's has not."""

from collections.abc import Sequence

from wallcalc._document.parts import Placed, chosen_size
from wallcalc._document.summary import check_summaries
from wallcalc._document.views import Block, Cell, Heading, ItemTable
from wallcalc._document.wall_layout import WallLayout

_HEADINGS = (
    Heading("Place", width=14),
    Heading("Check", width=36),
    *(Heading(words, is_number=True, width=12) for words in ("Demand", "Capacity", "Utilisation")),
    Heading("Result", width=10),
)


def checks_of_others(others: Sequence[Placed], layout: WallLayout) -> ItemTable | None:
    """The parts of a type that are not worked. `layout` is that of the one that is."""
    rows = []
    for placed in others:
        own = layout._replace(trace=placed.trace)
        checks = check_summaries(own, placed.trace.outcomes.values())
        for number, check in enumerate(each for each in checks if each.status != "no_verdict"):
            step = check.step
            title = f"{step.subject} ({step.item})" if step.item else step.subject
            texts = (title, check.demand, check.capacity, check.utilisation)
            rows.append(
                (
                    Cell("" if number else _place_and_size(placed)),
                    *(Cell(text, is_strong=check.governs) for text in texts),
                    Cell(check.outcome, fails=check.status == "fail"),
                )
            )
    if not rows:
        return None
    title = f"{others[0].type_name} in its other places"
    notes = ("An exhaustive report works each of these in full.",)
    return ItemTable(title, (Block(_HEADINGS, tuple(rows)),), notes=notes)


def _place_and_size(placed: Placed) -> str:
    part = placed.part
    if part.choice and part.choice.is_for_each:
        return f"{placed.place} ({chosen_size(part)})"
    return placed.place
