"""The Plan: everything that some checks and values can need, ready to evaluate."""

import marshal
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from wallcalc._formula.functions import FUNCTIONS, minus
from wallcalc._plan.calls import CallKey, PlannedCall


class Code(NamedTuple):
    """A formula as a function of its constants, then its operands.

    Its text comes from the tree alone, and holds nothing that an author wrote. It is kept as
    `bytecode` too, since compiling takes longer than many calls.
    """

    source: str
    bytecode: bytes
    constants: tuple[float, ...]

    @property
    def function(self) -> Callable[..., Any]:
        return _function_of(self.bytecode)


class Plan(NamedTuple):
    """`code` is keyed by the text of a formula. `always` is what each name needs on any branch.

    `dependents` gives, for each root, the values that must be worked out again as it is sought.
    `calls` holds the list calls of rules and checks. Those of sketches are added as they are drawn.
    """

    code: dict[str, Code]
    always: dict[str, tuple[str, ...]]
    dependents: dict[str, frozenset[str]]
    calls: dict[CallKey, PlannedCall]


_NAMES = {"__builtins__": {}, "minus": minus, **{n: each.numeric for n, each in FUNCTIONS.items()}}


@lru_cache(maxsize=8192)
def _function_of(bytecode: bytes) -> Callable[..., Any]:
    function: Callable[..., Any] = eval(marshal.loads(bytecode), _NAMES)
    return function
