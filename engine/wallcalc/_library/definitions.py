"""The uses, inputs, lists, rules and checks that a clause or a rule file defines."""

from wallcalc._base.faults import Faults
from wallcalc._library.checks import CHECK, read_check
from wallcalc._library.lists import LIST, read_list
from wallcalc._library.quantities import INPUT_OR_FIELD, RULE, read_input, read_rule
from wallcalc._library.uses import USE, read_use
from wallcalc._model.uses import Definitions
from wallcalc._yaml.nodes import Pairs
from wallcalc._yaml.schema import Key, ListOf, MapOf

DEFINITION_KEYS = {
    "uses": Key(ListOf(USE), "Clauses and systems to bring in, besides those that are cited."),
    "inputs": Key(MapOf(INPUT_OR_FIELD), "What the engineer gives, by name."),
    "lists": Key(MapOf(LIST), "Lists whose items have fields, and catalogues, by name."),
    "rules": Key(MapOf(RULE), "What is worked out, by name."),
    "checks": Key(MapOf(CHECK), "Comparisons of a demand with a capacity, by name."),
}


def read_definitions(record: Pairs, faults: Faults, enclosing_clause: str = "") -> Definitions:
    """Whatever stands in a clause cites it. An item that is None was reported by the format."""
    quantities = []
    for name, item in record.pairs("inputs").items():
        if item is not None:
            quantities.append(read_input(name, item, enclosing_clause, faults))
    lists = []
    for name, item in record.pairs("lists").items():
        if item is not None:
            declared, fields = read_list(name, item, enclosing_clause, faults)
            lists += [declared] if declared else []
            quantities += fields
    for name, item in record.pairs("rules").items():
        if item is not None:
            quantities.append(read_rule(name, item, enclosing_clause, faults))
    checks = []
    for name, item in record.pairs("checks").items():
        if not item:
            continue
        check = read_check(name, item, enclosing_clause, faults)
        if check is not None:
            checks.append(check)
    uses = [read_use(item, faults) for item in record.listed("uses")]
    return Definitions(tuple(uses), tuple(quantities), tuple(checks), tuple(lists))
