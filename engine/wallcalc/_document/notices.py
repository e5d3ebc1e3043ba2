"""What a reviewer must not miss: unconfirmed clauses, overrides, own readings and cautions."""

from collections.abc import Iterator, Sequence

from wallcalc._document.buildings import carried_loads
from wallcalc._document.parts import NOT_DESIGNED, not_designed_notices, parts_of
from wallcalc._document.views import Notice
from wallcalc._evaluate.faults import in_words
from wallcalc._evaluate.trace import Trace
from wallcalc._units.display import EXACT_DIGITS, UnitSystem

KINDS = (NOT_DESIGNED, "Carried", "Unconfirmed", "Override", "Own reading", "Caution")
"""Gravest first."""


def notices_of(trace: Trace, units: UnitSystem = "") -> list[Notice]:
    """Its own and those of its parts, and the parts that it lacks."""
    notices = [*not_designed_notices(trace), *_notices(trace, units)]
    for placed in parts_of([trace]):
        for notice in _notices(placed.trace, units):
            is_of_its_place = notice.kind == "Caution" and not notice.is_standing
            whose = placed.label if is_of_its_place else placed.type_name
            notices.append(notice._replace(text=f"{whose}: {notice.text}"))
    return sorted(dict.fromkeys(notices), key=gravity_of)


def gravity_of(notice: Notice) -> tuple[int, bool]:
    """A caution that the wall itself set off comes before the standing ones."""
    return KINDS.index(notice.kind), notice.is_standing


def notices_in_words(traces: Sequence[Trace]) -> list[str]:
    """For batches, which have no report of their own. Each holds for some of the walls."""
    lines = [f"{notice.kind}: {notice.text}" for trace in traces for notice in notices_of(trace)]
    for trace in traces:
        not_checked = trace.wall.system.not_checked
        if trace.outcomes and not_checked:
            lines.append(f"Not checked: {' '.join(not_checked)}")
    return list(dict.fromkeys(lines))


def _notices(trace: Trace, units: UnitSystem) -> Iterator[Notice]:
    named = {f"{clause.label} ({clause.title})": clause for clause in trace.clauses.values()}
    unconfirmed = [name for name, clause in named.items() if clause.is_unconfirmed]
    if unconfirmed:
        pronoun = "them" if len(unconfirmed) > 1 else "it"
        advice = f"No source has been read to support {pronoun}: confirm {pronoun} before signing."
        yield Notice("Unconfirmed", f"The result rests on {'; '.join(unconfirmed)}. {advice}")
    for name, clause in named.items():
        if clause.reading:
            done = "replaced by the reading of" if clause.reading.replaces else "confirmed by"
            yield Notice("Own reading", f"{name} is {done} {clause.reading.by.rstrip('.')}.")
    for name, given in trace.wall.overrides.items():
        if step := trace.steps.get(name):
            value = in_words(step.quantity, step.datum(), units, EXACT_DIGITS)
            how = f"is set to {value}" if given.text else "is given"
            text = f"{step.quantity.title} {how} in place of its rule."
            reason = f"Reason: {given.reason}" if given.reason else "No reason is given."
            yield Notice("Override", f"{text} {reason}")
    yield from carried_loads(trace, units)
    standing = _standing_cautions(trace)
    yield from (Notice("Caution", text, is_standing=text in standing) for text in trace.cautions)


def _standing_cautions(trace: Trace) -> set[str]:
    texts = set(trace.wall.system.cautions)
    texts.update(text for clause in trace.clauses.values() for text in clause.cautions)
    declared = [each for step in trace.decided.values() for each in step.quantity.cautions]
    declared += [each for outcome in trace.outcomes.values() for each in outcome.check.cautions]
    return texts | {caution.text for caution in declared if caution.when is None}
