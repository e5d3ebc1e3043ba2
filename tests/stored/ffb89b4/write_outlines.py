"""Prints _library/released_outlines.json. Run it with release ffb89b4 installed."""

import json

from wallcalc._formula.tree import Comparison, Is, IsGiven, Logic, Not
from wallcalc._library.library import load_library
from wallcalc._model.branches import body_symbols
from wallcalc._model.checks import Check


def text_of(condition):
    match condition:
        case None:
            return ""
        case Logic(operator, left, right):
            return f"({text_of(left)}) {operator} ({text_of(right)})"
        case Not(inner):
            return f"not ({text_of(inner)})"
        case Comparison(operator, left, right):
            return f"{left.text} {operator} {right.text}"
        case Is(symbol, choice):
            return f"{symbol} is {choice}"
        case IsGiven(symbol):
            return f"given({symbol})"
    return condition.symbol


def outline_of(item):
    if isinstance(item, Check):
        branches = [(item.when, (*item.demand.symbols, *item.capacity.symbols))]
        cautions = item.cautions
    else:
        branches = [(each.when, body_symbols(each.body)) for each in item.branches]
        cautions = [*item.cautions, *(c for each in item.branches for c in each.cautions)]
    parts = {
        "branches": [[text_of(when), " ".join(dict.fromkeys(used))] for when, used in branches],
        "guards": [text_of(each.when) for each in (*item.valid, *cautions) if each.when],
        "scope": item.scope,
    }
    return {"digest": item.digest, **{key: part for key, part in parts.items() if part}}


if __name__ == "__main__":
    library = load_library()
    outlines, systems = {}, {}
    for system in map(library.system, library.system_names):
        numbers = {}
        for item in (each for each in system.items if each.scope):
            key = f"check {item.name}" if isinstance(item, Check) else item.name
            numbers[key] = outlines.setdefault(json.dumps(outline_of(item)), len(outlines))
        systems[system.name] = numbers
    content = {"systems": systems, "outlines": list(map(json.loads, outlines))}
    print(json.dumps(content, separators=(",", ":")))
