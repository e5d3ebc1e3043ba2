"""The functions of a list, and the lists over which a formula's value runs."""

from collections.abc import Callable, Mapping
from typing import Literal, NamedTuple

from wallcalc._base.faults import ReadError, quoted, suggest
from wallcalc._formula.owners import NO_OWNERS, Ownership, Route
from wallcalc._formula.tree import (
    Comparison,
    Condition,
    Formula,
    IsGiven,
    ListCall,
    Symbol,
    tests_in,
)

Derivation = Literal["between", "copy_of"]


class ListFunction(NamedTuple):
    """`gives` says what becomes of the list: one value, the same list, or one derived from it.

    `may_have` and `must_have` are the parts of a call besides its body and `over`.
    """

    gives: Literal["one", "same"] | Derivation
    may_have: tuple[str, ...] = ()
    must_have: tuple[str, ...] = ()


LIST_FUNCTIONS = {
    "sum": ListFunction("one", may_have=("per", "where")),
    "count": ListFunction("one", may_have=("per", "where")),
    "min": ListFunction("one", may_have=("per", "where", "else")),
    "max": ListFunction("one", may_have=("per", "where", "else")),
    "mean": ListFunction("one", may_have=("per", "where", "else")),
    "stdev": ListFunction("one", may_have=("where", "else")),
    "item": ListFunction("one", may_have=("by",), must_have=("position",)),
    "running_sum": ListFunction("same", may_have=("per", "by")),
    "running_max": ListFunction("same", may_have=("by",)),
    "previous": ListFunction("same", may_have=("by",), must_have=("else",)),
    "next": ListFunction("same", may_have=("by",), must_have=("else",)),
    "before": ListFunction("between", may_have=("by",), must_have=("else",)),
    "after": ListFunction("between", may_have=("by",), must_have=("else",)),
    "other": ListFunction("copy_of"),
}

_FORMS = {
    "per": " per OWNER",
    "by": " by ORDER",
    "where": " where CONDITION",
    "else": " else VALUE",
    "position": ", N",
}


def require_fitting_parts(call: ListCall) -> None:
    function = LIST_FUNCTIONS[call.function]
    parts = {"by": call.by, "where": call.where, "else": call.fallback, "position": call.position}
    present = {name for name, part in {**parts, "per": call.role}.items() if part}
    allowed = {*function.may_have, *function.must_have}
    if not set(function.must_have) <= present <= allowed:
        form = "".join(text for name, text in _FORMS.items() if name in allowed)
        optional = " and ".join(f'"{name}"' for name in ("over", *function.may_have))
        remedy = f"Write {call.function}(VALUE over LIST{form}); {optional} may be left out."
        raise ReadError(f"{quoted(call.name)} is not how {call.function} is called.", remedy)
    if len(call.over) > 1 and (function.gives != "one" or call.position or call.role):
        raise ReadError(f"{call.function} runs over one list.", 'Name one after "over".')
    if call.role and call.by:
        raise ReadError('With "per", the items are taken as they stand.', 'Leave out "by".')


class Span(NamedTuple):
    """The lists of a call: all that its items come from, those it runs over, and its result's.

    `route` leads to the owner that is named after "per" or "of".
    """

    inside: frozenset[str]
    over: frozenset[str]
    result: frozenset[str]
    route: Route = ()


class ListScope(NamedTuple):
    """What is known of lists where a formula stands.

    `given_whole` are the symbols for which given() asks of the whole list, not of each item.
    `derived` gives the name of the list that is derived in some way from another.
    """

    lists_of_symbol: Callable[[str], frozenset[str]]
    given_whole: frozenset[str]
    names: frozenset[str]
    derived: Mapping[tuple[Derivation, str], str]
    ownership: Ownership = NO_OWNERS

    def of_formula(self, formula: Formula) -> frozenset[str]:
        return self.ownership.finest(frozenset().union(*map(self.of_operand, formula.operands)))

    def of_operand(self, operand: Symbol) -> frozenset[str]:
        if isinstance(operand, ListCall):
            return self.span(operand).result
        return self.lists_of_symbol(operand.name)

    def of_condition(self, condition: Condition) -> frozenset[str]:
        lists: frozenset[str] = frozenset()
        for test in tests_in(condition):
            if isinstance(test, Comparison):
                lists |= self.of_formula(test.left) | self.of_formula(test.right)
            elif not (isinstance(test, IsGiven) and test.symbol in self.given_whole):
                lists |= self.lists_of_symbol(test.symbol)
        return self.ownership.finest(lists)

    def span(self, call: ListCall) -> Span:
        inside = self.of_formula(call.body)
        if call.function == "of":
            link = self.ownership.link_in_role(call.role)
            owner = frozenset([self.ownership.end_of((link,))])
            inside = self._brought_down_to(owner, inside, call)
            return Span(inside, owner, inside - owner | {link[0]}, (link,))
        if call.by:
            inside |= self.of_formula(call.by)
        if call.where:
            inside |= self.of_condition(call.where)
        over = self._over(call, self.ownership.finest(inside))
        inside = self._brought_down_to(over, inside, call)
        route = self.ownership.route_to_role(min(over), call.role) if call.role else ()
        gives = LIST_FUNCTIONS[call.function].gives
        if gives == "same":
            result = inside
        elif route:
            result = inside - over | {self.ownership.end_of(route)}
        elif gives == "one":
            result = inside - over
        else:
            result = inside - over | {self._derived(call, gives, over, inside)}
        for part in filter(None, (call.fallback, call.position)):
            result |= self.of_formula(part)
        return Span(inside, over, self.ownership.finest(result), route)

    def _brought_down_to(
        self, over: frozenset[str], inside: frozenset[str], call: ListCall
    ) -> frozenset[str]:
        finest = self.ownership.finest(inside | over)
        if not over <= finest:
            cause = f"In {quoted(call.name)}, the value differs among the items of each owner."
            raise ReadError(cause, 'Reduce it first, as with "sum(... per OWNER)".')
        return finest

    def _over(self, call: ListCall, inside: frozenset[str]) -> frozenset[str]:
        for name in call.over:
            if name not in self.names:
                remedy = suggest(name, sorted(self.names))
                raise ReadError(f"In {quoted(call.name)}, there is no list {quoted(name)}.", remedy)
        if call.over:
            return frozenset(call.over)
        candidates = self.of_formula(call.by) if call.by else inside
        if not candidates:
            cause = f"In {quoted(call.name)}, nothing runs over a list."
            raise ReadError(cause, 'Use a field of a list, or mark the input with "list: yes".')
        if len(candidates) > 1:
            names = sorted(candidates)
            cause = f"{quoted(call.name)} could run over {' or '.join(names)}."
            example = f"{call.function}({call.body.text} over {names[0]})"
            raise ReadError(cause, f"Say which, as in {example}.")
        return candidates

    def _derived(
        self, call: ListCall, how: Derivation, over: frozenset[str], inside: frozenset[str]
    ) -> str:
        (source,) = over
        derived = self.derived.get((how, source))
        if derived is None:
            cause = f"{quoted(call.name)} needs a list that is derived from {source}."
            raise ReadError(cause, f'Declare one under "lists", with "{how}: {source}".')
        if derived in inside:
            cause = f"In {quoted(call.name)}, the value already runs over {derived}."
            raise ReadError(cause, f"Move that part outside {call.function}(...).")
        return derived
