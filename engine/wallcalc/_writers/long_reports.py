"""What long reports share: their limits, and making them in parts while showing progress."""

import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeVar

from wallcalc._base.faults import NOWHERE, input_error
from wallcalc._document.options import Options
from wallcalc._document.parts import part_anchors
from wallcalc._evaluate.trace import Trace
from wallcalc._model.subjects import Building

MOST_WALLS = {"PDF": 500, "Word": 500, "HTML": 2000}
MOST_WALLS_IN_ONE_PIECE = 100
WALLS_OF_A_SHORT_REPORT = 10

_Item = TypeVar("_Item")
_Made = TypeVar("_Made")


def count_of_walls(traces: Sequence[Trace]) -> int:
    return sum(not isinstance(trace.wall, Building) for trace in traces)


def is_long(traces: Sequence[Trace], options: Options) -> bool:
    """A part that is worked counts as a wall. A lone wall, with its contents, is never cut."""
    worked_parts = set(part_anchors(traces, options.detail).values()) if len(traces) > 1 else ()
    return count_of_walls(traces) + len(worked_parts) > WALLS_OF_A_SHORT_REPORT


def refuse_too_many(traces: Sequence[Trace], options: Options, kind: str) -> None:
    count = count_of_walls(traces)
    if options.detail != "summary" and count > MOST_WALLS[kind]:
        cause = f"A full {kind} report holds at most {MOST_WALLS[kind]:,} walls, not {count:,}."
        raise input_error(NOWHERE, "", cause, "Use --detail summary, or divide the project.")


def refuse_too_many_for_one_piece(traces: Sequence[Trace], options: Options) -> None:
    count = count_of_walls(traces)
    if options.detail != "summary" and count > MOST_WALLS_IN_ONE_PIECE:
        cause = (
            "Your templates need the report to be made in one piece, which holds at most "
            f"{MOST_WALLS_IN_ONE_PIECE} walls, not {count:,}."
        )
        remedy = "Use --detail summary, divide the project, or change only the title block."
        raise input_error(NOWHERE, "", cause, remedy)


def grouped(texts: Iterable[str], characters: int) -> list[str]:
    """Joins neighbours until each part is this long. The machine has no say in where parts end."""
    parts = [""]
    for text in texts:
        if len(parts[-1]) >= characters:
            parts.append("")
        parts[-1] += text
    return parts


def made_side_by_side(
    doing: str, make: Callable[[_Item], _Made], parts: Sequence[_Item], most_at_once: int
) -> Iterator[_Made]:
    """In order. `make` should wait for a process, since threads share one core."""
    from concurrent.futures import ThreadPoolExecutor

    pool = ThreadPoolExecutor(min(os.cpu_count() or 1, most_at_once))
    try:
        yield from _with_progress(pool.map(make, parts), doing, len(parts))
    finally:
        pool.shutdown(cancel_futures=True)


def _with_progress(items: Iterable[_Item], doing: str, total: int) -> Iterable[_Item]:
    if total == 1 or sys.stderr is None or not sys.stderr.isatty():
        return items
    from tqdm import tqdm

    return tqdm(items, desc=doing, total=total, unit="part", delay=0.3, leave=False)
