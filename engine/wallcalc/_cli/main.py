"""The `wallcalc` command: parses the arguments, runs a command, and turns errors into messages."""

import atexit
import gc
import importlib
import io
import os
import sys
import warnings
from collections.abc import Callable, Sequence
from contextlib import suppress

from wallcalc._base.faults import WallcalcError
from wallcalc._base.full_disk import noticing_a_full_disk
from wallcalc._cli.arguments import parse_arguments
from wallcalc._cli.pipes import watching_pipes

BAD_INPUT = 2
_INTERRUPTED = 130
_WORDS_OF_A_LARGE_FRAME = 2**15


def main(arguments: Sequence[str] | None = None) -> int:
    try:
        with watching_pipes():
            status = _run_command(arguments)
            sys.stdout.flush()
    except BrokenPipeError:
        return BAD_INPUT
    except WallcalcError as error:
        # The help, or the message of another error, could not be printed.
        with suppress(OSError):
            print(error, file=sys.stderr)
        return BAD_INPUT
    return status


def _run_command(arguments: Sequence[str] | None) -> int:
    try:
        options = parse_arguments(sys.argv[1:] if arguments is None else arguments)
    except SystemExit as stop:
        return BAD_INPUT if stop.code else 0
    try:
        # Each command imports only what it needs, which is most of the start-up time saved.
        with noticing_a_full_disk():
            command = importlib.import_module(f"wallcalc._cli.{options.command}")
            status: int = command.run(options)
        sys.stdout.flush()
    except WallcalcError as error:
        print(error, file=sys.stderr)
        return BAD_INPUT
    except BrokenPipeError:
        return BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    except Exception as error:
        if os.environ.get("WALLCALC_DEBUG"):
            raise
        print(
            f"wallcalc met a fault of its own ({type(error).__name__}: {error}), and decided "
            "nothing. Please report it; setting WALLCALC_DEBUG=1 shows where it arose.",
            file=sys.stderr,
        )
        return BAD_INPUT
    return status


def run() -> None:
    """The entry point of the process."""
    # No matrix is ever multiplied, and starting BLAS threads slows the import of NumPy.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Imports make many objects and little garbage.
    gc.set_threshold(200_000)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    warnings.formatwarning = lambda message, *_, **__: f"{message}\n"
    statuses: list[int] = []
    # Registered first, it runs last: after the libraries have cleared up.
    atexit.register(_leave_at_once, statuses)
    statuses.append(_with_room_for_calls(main))
    sys.exit(statuses[0])


def _with_room_for_calls(work: Callable[[], int]) -> int:
    """Python keeps its calls in blocks of 16 kB, and returns each block as soon as it is empty.

    Recursion through the rules would ask the system for a thousand of them. A large frame is
    given a block of twice its size, whose other half then serves all the calls that it makes.
    """

    def call() -> int:
        return work()

    call.__code__ = call.__code__.replace(co_stacksize=_WORDS_OF_A_LARGE_FRAME)
    return call()


def _leave_at_once(statuses: Sequence[int]) -> None:
    """Once a command has given its status, Python need not free its objects one by one."""
    if statuses:
        sys.stdout.flush()
        sys.stderr.flush()
        os._exit(statuses[0])
