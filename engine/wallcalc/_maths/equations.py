"""Sets out an equation in rows: as written, then with its numbers, then its result."""

import itertools
from collections.abc import Sequence
from functools import lru_cache

from markupsafe import Markup

from wallcalc._formula.tree import Formula, Number, Symbol
from wallcalc._maths.substitution import Operand, Substitution, substitute, substitute_empirical
from wallcalc._maths.typesetter import Piece, Row, Typesetter, width_of
from wallcalc._units.display import UnitSystem
from wallcalc._units.unit import Unit

_SHORT_LINE = 0.7
"""Stages share a line if together they fill less than this share of it."""

Stage = Sequence[Piece]
"""What stands between two equals signs."""


def numbers_and_answers(typesetter: Typesetter, line: Substitution) -> tuple[Stage, ...]:
    answers = [(typesetter.number(answer),) for answer in line.answers]
    return tuple(typesetter.pieces(line.tree, {})), *answers


@lru_cache(maxsize=1024)
def rows_of(
    typesetter: Typesetter, subject: Markup | None, stages: tuple[Stage, ...]
) -> tuple[Row, ...]:
    """One stage to a line, but short ones share a line, and one that only repeats is left out.

    With no subject, the first stage stands at the head of the line.
    """
    runs: list[list[Piece]] = []
    for stage, _ in itertools.groupby(stages):
        pieces = typesetter.after("=", stage) if runs or subject is not None else list(stage)
        if runs and width_of(runs[-1] + pieces) < _SHORT_LINE * typesetter.width:
            runs[-1] += pieces
        else:
            runs.append(pieces)
    rows: list[Row] = []
    for run in runs:
        for number, line in enumerate(typesetter.lines(run)):
            rows.append(
                Row(
                    subject or Markup(),
                    line,
                    opens=bool(subject) and not rows,
                    continues=number > 0,
                )
            )
    return tuple(rows)


# Like walls share most of their steps, and so does one wall between two keystrokes.
@lru_cache(maxsize=1024)
def stages_in_numbers(
    typesetter: Typesetter,
    units: UnitSystem,
    formula: Formula,
    operands: tuple[Operand, ...],
    result: Operand,
    empirical_unit: Unit | None = None,
) -> tuple[Stage, ...]:
    """`empirical_unit` is the unit that an empirical formula gives."""
    if empirical_unit is None:
        line = substitute(formula, operands, result, units)
    else:
        line = substitute_empirical(formula, operands, result, empirical_unit)
    stages = numbers_and_answers(typesetter, line)
    if isinstance(formula.tree, Symbol | Number):  # Nothing to work out: give the answer alone.
        return (stages[-1],)
    return stages
