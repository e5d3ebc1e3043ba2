"""Finds the conditions, formulas, symbols and citations in a quantity or a check."""

from collections.abc import Iterator

from wallcalc._base.faults import Place
from wallcalc._formula.tree import Condition, Formula, compared_in, formulas_within, symbols_in
from wallcalc._model.branches import Branch, body_formulas, body_symbols
from wallcalc._model.checks import Check
from wallcalc._model.conditions import Caution, Validity
from wallcalc._model.quantities import Quantity


def conditions_of(item: Quantity | Check) -> Iterator[tuple[Condition, Place]]:
    """Each `when`. The conditions inside list calls are part of their formulas."""
    holders: list[Validity | Caution | Branch | Check] = [*item.valid, *item.cautions]
    if isinstance(item, Check):
        holders.append(item)
    else:
        holders += item.branches
        holders += [caution for branch in item.branches for caution in branch.cautions]
    return ((holder.when, holder.place) for holder in holders if holder.when)


def formulas_of(item: Quantity | Check) -> Iterator[Formula]:
    """Every one, however deep in a condition or a list call."""
    if isinstance(item, Check):
        formulas = [item.demand, item.capacity]
    else:
        formulas = [formula for branch in item.branches for formula in body_formulas(branch.body)]
    for condition, _ in conditions_of(item):
        formulas += compared_in(condition)
    for formula in formulas:
        yield from formulas_within(formula)


def symbols_of(item: Quantity | Check) -> Iterator[tuple[str, Place]]:
    """Every symbol that a rule, an input or a check mentions, and where."""
    if isinstance(item, Check):
        sides = (*item.demand.symbols, *item.capacity.symbols)
        yield from ((symbol, item.place) for symbol in (*sides, *item.answers, *item.relieved_by))
        yield from ((each, item.place) for each in (item.with_input, *item.slot_symbols) if each)
    else:
        for branch in item.branches:
            yield from ((symbol, branch.place) for symbol in body_symbols(branch.body))
        if item.beside:
            yield item.beside, item.place
        if item.slot:
            yield from ((symbol, item.place) for symbol in item.slot.symbols)
    yield from ((symbol, item.place) for symbol in item.still_takes)
    for condition, place in conditions_of(item):
        yield from ((symbol, place) for symbol in symbols_in(condition))


def role_of(item: Quantity | Check) -> str:
    if isinstance(item, Check):
        return "check"
    if item.field_of or item.catalogue:
        return "field"
    return "input" if item.entry else "rule"


def cites_of(item: Quantity | Check) -> tuple[str, ...]:
    """Every citation, those of single branches included."""
    cites = list(item.cites)
    if isinstance(item, Quantity):
        cites += [cite for branch in item.branches for cite in branch.cites]
    return tuple(dict.fromkeys(cites))
