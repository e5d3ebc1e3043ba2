"""Tells a full disk from a fault of wallcalc's own, whichever library was writing."""

import errno
from collections.abc import Iterator
from contextlib import contextmanager

from wallcalc._base.faults import NOWHERE, input_error

# A user's quota, or a limit on the size of a file, is as good as a full disk.
_NO_ROOM = {errno.ENOSPC, errno.EDQUOT, errno.EFBIG}
_NO_TEMPORARY_FOLDER = "No usable temporary directory"
"""How `tempfile` says that it could not write a few bytes in any folder that it tried."""


def is_full_disk(error: BaseException) -> bool:
    return isinstance(error, OSError) and error.errno in _NO_ROOM


@contextmanager
def noticing_a_full_disk() -> Iterator[None]:
    """For working files. `write_files` names the user's own outputs in its faults."""
    try:
        yield
    except Exception as error:
        for each in _with_causes(error):
            if is_full_disk(each) or _finds_no_temporary_folder(each):
                cause = "A temporary file cannot be written: its disk is full, or read-only."
                remedy = "Free some space, or set TMPDIR to a folder on another disk."
                raise input_error(NOWHERE, "", cause, remedy) from None
        raise


def _finds_no_temporary_folder(error: BaseException) -> bool:
    return isinstance(error, FileNotFoundError) and _NO_TEMPORARY_FOLDER in str(error)


def _with_causes(error: BaseException | None) -> Iterator[BaseException]:
    """XlsxWriter and matplotlib raise errors of their own in place of the system's."""
    while error is not None:
        yield error
        error = error.__cause__ if error.__suppress_context__ else error.__context__
