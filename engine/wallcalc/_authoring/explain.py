"""Describes a rule, an input or a check apart from any wall: for the terminal and the site."""

from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from wallcalc._authoring.inputs import Field, field_of
from wallcalc._authoring.lists import (
    ListExplanation,
    chooser_of,
    lists_called_over,
    lists_in_words,
    lists_of,
)
from wallcalc._authoring.parts import slots_in_words
from wallcalc._authoring.sentences import Sentence, Style, Writer
from wallcalc._base.faults import ReadError, suggest
from wallcalc._document.wall_layout import symbol_alone
from wallcalc._evaluate.faults import in_words
from wallcalc._library.graph import needs_of
from wallcalc._maths.equations import rows_of
from wallcalc._maths.typesetter import Piece, Row
from wallcalc._model.branches import Branch, Constant, Equation, Measured, Refusal
from wallcalc._model.checks import Check
from wallcalc._model.clauses import Clause
from wallcalc._model.mentions import cites_of, role_of
from wallcalc._model.quantities import Quantity
from wallcalc._model.roots import Root
from wallcalc._model.system import System
from wallcalc._model.tables import Axis, Table
from wallcalc._units.display import EXACT_DIGITS, figure
from wallcalc._units.unit import Unit


class Case(NamedTuple):
    """One branch. `lead` says when it is taken. `table` is rows of cells, headings first."""

    lead: Sentence
    rows: Sequence[Row] = ()
    table: Sequence[Sequence[Markup | str]] = ()
    remarks: Sequence[Sentence] = ()


class Explanation(NamedTuple):
    """`lists` says what lists it has to do with, and `conditions` what guards or cautions it."""

    item: Quantity | Check
    kind: str
    symbol: Markup | str
    unit: str
    field: Field | None
    lists: Sequence[str]
    cases: Sequence[Case]
    conditions: Sequence[Sentence]
    clauses: Sequence[Clause]


class Named(NamedTuple):
    """What a name stands for. A list comes with any of its fields, if the rules hold its items."""

    items: list[Quantity | Check]
    lists: list[ListExplanation]


def named(system: System, name: str) -> Named:
    """A rule, a check and a list may share a name. A symbol will do, and so will a clause."""
    lists = lists_of(system)
    items: list[Quantity | Check] = [item for item in system.items if item.name == name]
    asked = [each for each in lists if each.declared.name == name]
    if not items and not asked:
        items = _by_symbol_or_clause(system, name)
    if not items and not asked:
        known = [*system.quantities, *system.checks, *(each.declared.name for each in lists)]
        remedy = suggest(name, known, f'"wallcalc list {system.name}" shows its names.')
        raise ReadError(f"{system.name} has nothing of this name.", remedy)
    holding = [each for each in lists if each.rows and any(map(each.holds, items))]
    return Named(items, [*asked, *(each for each in holding if each not in asked)])


def _by_symbol_or_clause(system: System, name: str) -> list[Quantity | Check]:
    if name in system.names_by_symbol:
        return [system.quantities[system.names_by_symbol[name]]]
    cites = {cite for cite, c in system.clauses.items() if name in (cite, c.number, c.label)}
    return [rule for rule in system.quantities.values() if cites.intersection(rule.cites)]


def needs(system: System, item: Quantity | Check) -> list[Quantity]:
    names = needs_of(item)
    return [quantity for name, quantity in system.quantities.items() if name in names]


def needed_by(system: System, item: Quantity | Check) -> list[Quantity | Check]:
    if isinstance(item, Check):
        return []
    others = [other for other in system.items if other is not item]
    return [other for other in others if item.name in other.scope.values()]


def users_of_list(system: System, explained: ListExplanation) -> list[Quantity | Check]:
    """What uses a field of it, or runs over it."""
    name = explained.declared.name
    fields = {field.quantity.name for field in explained.fields}
    users = []
    for item in system.items:
        runs_over_it = name in item.lists or name in lists_called_over(system, item)
        if not explained.holds(item) and (runs_over_it or fields & {*item.scope.values()}):
            users.append(item)
    return users


def explanation_of(system: System, item: Quantity | Check, style: Style) -> Explanation:
    writer = Writer(system, item.scope, style)
    symbol: Markup | str = ""
    field = None
    if isinstance(item, Check):
        cases = [_check_case(writer, item)]
    else:
        # The values of a catalogue's field are a column of the catalogue's one table.
        branches = () if chooser_of(item) else item.branches
        cases = [_case(writer, item, branch) for branch in branches]
        if item.kind == "number":
            symbol = symbol_alone(style.typesetter, item.symbol)
        if item.entry and not system.holds_column_of(item):
            field = field_of(item, system.units)
    return Explanation(
        item=item,
        kind=role_of(item),
        symbol=symbol,
        unit=item.unit.text if item.unit else "",
        field=field,
        lists=lists_in_words(system, item),
        cases=cases,
        conditions=[*map(writer.validity, item.valid), *map(writer.caution, item.cautions)],
        clauses=[system.clauses[cite] for cite in cites_of(item) if cite in system.clauses],
    )


def _check_case(writer: Writer, check: Check) -> Case:
    typesetter = writer.style.typesetter
    rows: list[Row] = []
    for word, formula in (("Demand", check.demand), ("Capacity", check.capacity)):
        subject = typesetter.inline([typesetter.word(word)])
        rows += _equation(writer, subject, writer.formula(formula))
    remarks: list[Sentence] = [[sentence] for sentence in slots_in_words(check)]
    if check.strict:
        remarks.append(["The demand must be less than the capacity."])
    if check.when:
        otherwise = f". Otherwise there is no verdict. {check.otherwise}".strip()
        remarks.append(["It applies only if ", *writer.condition(check.when), otherwise])
    return Case([], rows, remarks=remarks)


def _equation(writer: Writer, subject: Markup | None, side: Sequence[Piece]) -> Sequence[Row]:
    return rows_of(writer.style.typesetter, subject, (tuple(side),))


def _case(writer: Writer, quantity: Quantity, branch: Branch) -> Case:
    typesetter = writer.style.typesetter
    subject = symbol_alone(typesetter, quantity.symbol)
    opening = _opening(writer, quantity, branch)
    lead: Sentence = [*opening, " then:" if branch.when else " it is:"] if opening else []
    remarks: list[Sentence] = [[branch.because]] if branch.because else []
    remarks += map(writer.caution, branch.cautions)
    match branch.body:
        case Equation(formula, empirical):
            if empirical:
                remarks.append(_empirical(writer, empirical))
            return Case(lead, _equation(writer, subject, writer.formula(formula)), (), remarks)
        case Constant(value):
            words = typesetter.word(in_words(quantity, value, "", EXACT_DIGITS))
            return Case(lead, _equation(writer, subject, [words]), (), remarks)
        case Table() as table:
            remarks += filter(None, (_how_entered(writer, axis) for axis in table.axes))
            return Case(lead, (), _table(writer, quantity, table), remarks)
        case Root() as root:
            left, right = map(writer.formula, root.sides)
            low, high = map(writer.inline, root.bounds)
            lead = [*opening, " it"] if opening else ["It"]
            lead += [" is the value of ", subject, " between ", low, " and ", high, " at which:"]
            rows = _equation(writer, None, [*left, *typesetter.after("=", right)])
            return Case(lead, rows, (), remarks)
        case Measured():
            return Case([*opening, " it" if opening else "It", " is measured from the drawing."])
        case Refusal(message):
            lead = [*opening, " it"] if opening else ["It"]
            return Case([*lead, f" cannot be decided: “{message}”"], remarks=remarks)


def _opening(writer: Writer, quantity: Quantity, branch: Branch) -> Sentence:
    """The first branch whose condition holds is taken, so each later one is an "otherwise"."""
    is_first = branch is quantity.branches[0]
    if branch.when is None:
        return [] if is_first else ["Otherwise"]
    return ["If " if is_first else "Otherwise, if ", *writer.condition(branch.when), ","]


def _empirical(writer: Writer, units: dict[str, Unit]) -> Sentence:
    words: Sentence = []
    for symbol, unit in units.items():
        how = f" in {unit.text}" if unit.terms else " as a pure number"
        words += [", " if words else "", writer.symbol(symbol), how]
    return ["The formula is empirical, and takes ", *words, "."]


def _table(writer: Writer, quantity: Quantity, table: Table) -> list[list[Markup | str]]:
    corner = _axis_label(writer, table.axes[0])
    if len(table.axes) > 1:
        corner = corner + " \\ " + _axis_label(writer, table.axes[1])
        column_headings = list(table.axes[1].headings)
    elif quantity.unit.terms:
        column_headings = [f"{quantity.name} ({quantity.unit.text})"]
    else:
        column_headings = [quantity.name]
    rows: list[list[Markup | str]] = [[corner, *column_headings]]
    for heading, cells in zip(table.axes[0].headings, table.cells, strict=True):
        texts = [str(figure(cell / quantity.unit.factor, EXACT_DIGITS)) for cell in cells]
        rows.append([heading, *("-" if text == "nan" else text for text in texts)])
    return rows


def _axis_label(writer: Writer, axis: Axis) -> Markup | str:
    quantity = writer.quantity(axis.symbol)
    is_number = quantity is None or quantity.kind == "number"
    return writer.symbol(axis.symbol) if is_number else writer.mention(axis.symbol)


def _how_entered(writer: Writer, axis: Axis) -> Sentence:
    """What becomes of a value that is on no heading. Empty if every such value is refused."""
    if axis.between == axis.below == axis.above == "refuse":
        return []
    between = {"refuse": "it cannot be decided", "interpolate": "the cells are interpolated"}.get(
        axis.between, f"the next {axis.between} one is taken"
    )
    below, above = (
        "it cannot be decided" if edge == "refuse" else "that heading is taken"
        for edge in (axis.below, axis.above)
    )
    edges = f" Below the first, {below}. Beyond the last, {above}."
    return ["If ", writer.mention(axis.symbol), f" lies between two headings, {between}.", edges]
