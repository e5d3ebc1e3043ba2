"""Warns where YAML takes the end of a value for a comment, as in `name: Wall #3`."""

import re
import warnings

from wallcalc._base.faults import Fault, InputWarning, Place, quoted

_NUMBER_SIGN = re.compile(r" +(#\d.*)")
_NUMBER_SIGN_IN_TEXT = re.compile(r" +(#[^\s#].*)| (# \d.*)")


def warn_if_cut(key: str, value: str, rest_of_line: str, place: Place, *, is_text: bool) -> None:
    """A comment is usually written "# like this". In free text, "#A" and "# 3" are doubtful too."""
    match = (_NUMBER_SIGN_IN_TEXT if is_text else _NUMBER_SIGN).match(rest_of_line)
    if match is None:
        return
    lost = "".join(match.groups("")).strip()
    read_as = quoted(value) if value else "empty"
    cause = f"This is read as {read_as}, since YAML takes {quoted(lost)} for a comment."
    remedy = "Put the whole text in straight quotes; or move the comment to a line of its own."
    warnings.warn(Fault(place, key, cause, remedy).as_warning(), InputWarning, stacklevel=2)
