"""Keeps in memory what the plans of one system have in common."""

from collections.abc import Callable
from functools import lru_cache
from typing import TypeVar

from wallcalc._model.system import System

T = TypeVar("T")

_SYSTEMS_IN_MEMORY = 8


class _ByIdentity:
    """A system holds dicts, and so cannot be a key itself."""

    def __init__(self, system: System) -> None:
        self.system = system

    def __hash__(self) -> int:
        return id(self.system)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _ByIdentity) and other.system is self.system


def once_per_system(make: Callable[[System], T]) -> Callable[[System], T]:
    """A system is never changed: edited rules make a new one, which gets a result of its own."""

    @lru_cache(maxsize=_SYSTEMS_IN_MEMORY)
    def made(key: _ByIdentity) -> T:
        return make(key.system)

    return lambda system: made(_ByIdentity(system))
