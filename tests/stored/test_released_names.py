"""Each released value keeps its symbol and its lists, since packs and programs rely on both."""

import json
from pathlib import Path

import pytest

from wallcalc._library.library import load_library

# By system and name: the symbol, then the lists that the value runs over.
RELEASED = json.loads((Path(__file__).parent / "ffb89b4/names.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("system", RELEASED)
def test_each_value_keeps_its_symbol_and_its_lists(system):
    today = {
        name: " ".join([quantity.symbol, *sorted(quantity.lists)])
        for name, quantity in load_library().system(system).quantities.items()
    }
    changed = {
        name: (then, today.get(name))
        for name, then in RELEASED[system].items()
        if today.get(name) != then
    }
    assert changed == {}
