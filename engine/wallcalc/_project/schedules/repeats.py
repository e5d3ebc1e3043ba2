"""Says once a fault that is repeated down a column, such as a unit missing from every cell."""

import re
from collections.abc import Iterable, Sequence

from wallcalc._base.faults import Fault

_FEWEST_TO_JOIN = 3
_MOST_RANGES = 8
_NUMBER = re.compile(r"\d+(?:[.,]\d+)*")


def said_once(faults: Iterable[Fault]) -> list[Fault]:
    """Faults of one column that differ only in their numbers become the first, with their rows."""
    alike: dict[tuple[str, str], list[Fault]] = {}
    for fault in dict.fromkeys(faults):
        words = _NUMBER.sub("0", f"{fault.cause} {fault.remedy}")
        alike.setdefault((fault.subject, words), []).append(fault)
    said = []
    for first, *others in alike.values():
        rows = sorted({fault.place.line for fault in others} - {first.place.line})
        if 1 + len(rows) < _FEWEST_TO_JOIN:
            said += [first, *others]
        else:
            likewise = f"Likewise in {len(rows)} more rows: {_in_ranges(rows)}."
            said.append(first._replace(remedy=f"{first.remedy} {likewise}".strip()))
    return sorted(said, key=lambda fault: fault.place)


def _in_ranges(rows: Sequence[int]) -> str:
    """As in "3 to 9, 12"."""
    present = set(rows)
    firsts = [row for row in rows if row - 1 not in present]
    lasts = [row for row in rows if row + 1 not in present]
    ranges = [
        str(first) if first == last else f"{first} to {last}"
        for first, last in zip(firsts, lasts, strict=True)
    ]
    rest = " and others" if len(ranges) > _MOST_RANGES else ""
    return ", ".join(ranges[:_MOST_RANGES]) + rest
