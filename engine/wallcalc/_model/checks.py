"""A check: a demand held against a capacity."""

from typing import NamedTuple

from wallcalc._base.faults import Place
from wallcalc._formula.tree import Condition, Formula
from wallcalc._model.conditions import Caution, Validity
from wallcalc._model.lists import Axes
from wallcalc._model.pictures import Image
from wallcalc._units.unit import Unit


class Check(NamedTuple):
    """`answers` and `relieved_by` hold symbols, each standing also for what it is worked from."""

    name: str
    title: str
    demand: Formula
    capacity: Formula
    unit: Unit | None
    strict: bool
    when: Condition | None
    otherwise: str
    answers: tuple[str, ...]
    relieved_by: dict[str, str]
    valid: tuple[Validity, ...]
    cautions: tuple[Caution, ...]
    cites: tuple[str, ...]
    note: str
    place: Place
    digest: str
    scope: dict[str, str]
    lists: Axes = {}  # noqa: RUF012 (replaced, never changed)
    chapter: str = ""
    picture: Image | None = None
    is_limit: bool = False
    still_takes: tuple[str, ...] = ()
    within: Axes = {}  # noqa: RUF012 (replaced, never changed)
    with_part: str = ""
    without_part: str = ""
    helped_by: str = ""
    """Each is the symbol of a slot."""
    left_to_design: str = ""
    """The title of a part that has no slot, and is not designed where the check has no verdict."""
    with_input: str = ""
    """The symbol of an input, without which the check is not among those made by default."""

    @property
    def slot_needed(self) -> str:
        """The check rests on the part in this slot, and so decides its size."""
        return self.scope.get(self.with_part or self.helped_by, "")

    @property
    def slot_lacking(self) -> str:
        """Where the check has no verdict, a part in this slot is left to design."""
        return self.scope.get(self.without_part, "")

    @property
    def slot_replacing(self) -> str:
        """A part in this slot replaces the check, unless it is what gives the check its verdict."""
        return "" if self.helped_by == self.without_part else self.slot_lacking

    @property
    def slot_symbols(self) -> list[str]:
        return [each for each in (self.with_part, self.without_part, self.helped_by) if each]
