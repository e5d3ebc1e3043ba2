"""A reader that stops early, as `head` does, is no fault of wallcalc. Nor is a full disk."""

import errno
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from typing import TextIO, cast

from wallcalc._base.faults import NOWHERE, input_error
from wallcalc._base.full_disk import is_full_disk


@contextmanager
def watching_pipes() -> Iterator[None]:
    """In the block, printing to a closed pipe raises BrokenPipeError on every system.

    Printing to a file on a full disk raises InputError.
    """
    stdout = cast(TextIO, _Watched(sys.stdout))
    stderr = cast(TextIO, _Watched(sys.stderr))
    with redirect_stdout(stdout), redirect_stderr(stderr):
        yield


class _Watched:
    """Windows reports a closed pipe as EINVAL, which from anywhere else would be a true fault."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def __getattr__(self, name: str) -> object:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        with self._noticing_a_close():
            return self._stream.write(text)

    def flush(self) -> None:
        with self._noticing_a_close():
            self._stream.flush()

    @contextmanager
    def _noticing_a_close(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            if error.errno not in (errno.EPIPE, errno.EINVAL) and not is_full_disk(error):
                raise
            # Python would otherwise fail again as it exits, on the text that is still unsent.
            nowhere = os.open(os.devnull, os.O_WRONLY)
            os.dup2(nowhere, self._stream.fileno())
            os.close(nowhere)
            if is_full_disk(error):
                cause = "What was printed is cut short, because the disk that it goes to is full."
                raise input_error(NOWHERE, "", cause, "Free some space, and try again.") from None
            raise BrokenPipeError from None
