"""The Plan: everything that some checks and values can need, ready to evaluate."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from wallcalc._formula.functions import FUNCTIONS, minus
from wallcalc._formula.lists import Span


class Code(NamedTuple):
    """A formula as the text of a function of its constants, then its operands.

    The text comes from the tree alone, and holds nothing that an author wrote.
    """

    source: str
    constants: tuple[float, ...]

    @property
    def function(self) -> Callable[..., Any]:
        return _compiled(self.source)


class Plan(NamedTuple):
    """`code` is keyed by the text of a formula. `always` is what each name needs on any branch.

    `dependents` gives, for each root, the values that must be worked out again as it is sought.
    `spans` gathers the lists of each list call, as evaluation comes to it.
    """

    code: dict[str, Code]
    always: dict[str, tuple[str, ...]]
    dependents: dict[str, frozenset[str]]
    spans: dict[tuple[str, ...], Span]


@lru_cache(maxsize=8192)
def _compiled(source: str) -> Callable[..., Any]:
    names = {name: function.numeric for name, function in FUNCTIONS.items()}
    function: Callable[..., Any] = eval(source, {"__builtins__": {}, "minus": minus, **names})
    return function
