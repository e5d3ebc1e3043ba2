"""Finds the steps of plain statics that a building's report gives by their result alone.

A step that rests on a standard, or on an estimate, always keeps its working and its citation.
"""

import numpy as np

from wallcalc._document.counted_items import counted_values, is_bookkeeping
from wallcalc._document.wall_layout import WallLayout
from wallcalc._evaluate.steps import Step
from wallcalc._formula.tree import ListCall, Symbol
from wallcalc._library.pack import is_built_in
from wallcalc._model.branches import Body, Constant, Equation

_STATICS = "first principles"


def is_plain_statics(layout: WallLayout, step: Step) -> bool:
    clauses = layout.trace.wall.system.clauses
    cited = [clauses[cite] for cite in step.cites if cite in clauses]
    is_statics = all(each.through == _STATICS and not each.reading for each in cited)
    return is_statics and is_built_in(step.quantity.place) and not step.quantity.beside


def is_all_zero(layout: WallLayout, step: Step) -> bool:
    return step.quantity.kind == "number" and not counted_values(layout.trace, step).any()


def has_no_arithmetic(step: Step) -> bool:
    """It states a value, copies another, or picks the greatest or least of equal terms."""

    def is_plain(body: Body) -> bool:
        if not isinstance(body, Equation):
            return isinstance(body, Constant)
        tree = body.formula.tree
        if isinstance(tree, ListCall) and tree.function in ("min", "max"):
            tally = step.tallies[tree.name]
            terms, counted = np.broadcast_arrays(tally.terms, tally.counted)
            return type(tree.body.tree) is Symbol and len(set(terms[counted].tolist())) <= 1
        return type(tree) is Symbol

    return all(is_plain(branch.body) for branch in step.branches)


def shares_out_a_received_list(layout: WallLayout, step: Step) -> bool:
    """As the share of each of a building's loads that reaches each pier of a wall."""
    wall = layout.trace.wall
    return bool(wall.membership) and any(is_bookkeeping(wall, each) for each in step.quantity.lists)
