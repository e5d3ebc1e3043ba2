"""Advises on a unit that is missing or unreadable, without proposing one of the wrong size."""

import re
from collections.abc import Iterable

from wallcalc._base.faults import closest
from wallcalc._units.unit import Dimension, Unit, named_units, unit_of

_LOOKS_MISSPELT = 0.8
_PREFIX_LETTERS = 4
_NEIGHBOURS = (("mm", "m"), ("in", "ft"))
_USUAL = "mm cm m in ft Pa kPa MPa GPa psf psi ksi N kN lbf kip N/m kN/m lbf/ft pcf km/h mph"


def respelt(word: str) -> str | None:
    """The unit of which this is plainly a slip. One letter tells dm from cm, so few are."""
    without_doubled_end = re.sub(r"(.)\1$", r"\1", word)
    if without_doubled_end != word and without_doubled_end in named_units():
        return without_doubled_end
    if len(word) <= _PREFIX_LETTERS:
        return None
    prefix = word[:_PREFIX_LETTERS].casefold()
    long_names = [name for name in named_units() if len(name) > _PREFIX_LETTERS]
    alike = [name for name in long_names if name.startswith(prefix)]
    # What follows a whole name may be a second unit, as in "poundal" or "kilogramforce".
    alike = [name for name in alike if not word.casefold().startswith(name)]
    return closest(word, alike, _LOOKS_MISSPELT)


def likely_units(number: float, declared: Unit, span: tuple[float, float]) -> list[str]:
    """For a number typed with no unit: the usual units in which it lies within the `span`, in SI.

    If the declared unit will do, only a length is offered another, as 0.05 may be in m or mm.
    """

    def fitting(texts: Iterable[str]) -> list[str]:
        units = [declared, *map(_usual_unit, texts)]
        least, greatest = span
        alike = [unit for unit in units if unit.dimension == declared.dimension]
        return list(
            dict.fromkeys(each.text for each in alike if least <= each.to_si(number) <= greatest)
        )

    neighbours = fitting(next((pair for pair in _NEIGHBOURS if declared.text in pair), ()))
    return neighbours if declared.text in neighbours else fitting(_USUAL.split())


def _usual_unit(text: str) -> Unit:
    above, _, below = text.partition("/")
    return unit_of([(above, 1), (below, -1)]) if below else named_units()[above]


def units_of(dimension: Dimension | None, compounds: list[Unit]) -> str:
    """A remedy that lists the units of this dimension: those of `compounds`, then the named."""
    units = [*compounds, *named_units().values()]
    texts = dict.fromkeys(unit.text for unit in units if unit.dimension == dimension)
    if not texts:
        return "Convert it to units from the manual's list."
    return f"Convert it to one of: {', '.join(texts)}."
