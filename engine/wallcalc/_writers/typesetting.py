"""Runs Typst in an empty folder, so that a template can read nothing but the files given."""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Literal, NamedTuple

import typst

from wallcalc._base.faults import Place, WallcalcError, input_error
from wallcalc._base.full_disk import noticing_a_full_disk
from wallcalc._document.options import Options


class Typst(NamedTuple):
    files: Mapping[str, bytes]
    options: Options
    uses_installed_fonts: bool

    def whole(self, source: str, kind: Literal["pdf", "png"]) -> bytes:
        with self._file_of(source) as file:
            try:
                compiled = typst.compile(
                    str(file),
                    root=str(file.parent),
                    format=kind,
                    ppi=240.0,
                    ignore_system_fonts=not self.uses_installed_fonts,
                )
            except typst.TypstError as error:
                raise self._failure(error.message) from None
        return compiled[0] if isinstance(compiled, list) else bytes(compiled or b"")

    def apart(self, source: str, **inputs: str) -> bytes:
        """An untagged PDF, made by a process of its own. style.typ reads the inputs.

        Unlike multiprocessing, this neither forks a server's threads nor runs the caller's
        script a second time.
        """
        program = Path(__file__).with_name("typst_process.py")
        fonts = "installed" if self.uses_installed_fonts else "own"
        environment = {
            **os.environ,
            "PYTHONPATH": os.pathsep.join(map(str, sys.path)),
            "PYTHONIOENCODING": "utf-8",
            # The parts already keep the cores busy.
            "RAYON_NUM_THREADS": "1",
        }
        with self._file_of(source) as file:
            run = subprocess.run(
                [sys.executable, "-P", str(program), str(file), json.dumps(inputs), fonts],
                env=environment,
                stdin=subprocess.DEVNULL,
                capture_output=True,
            )
            if run.returncode != 0:
                complaint = run.stderr.decode(errors="replace").strip()
                raise self._failure(complaint or "Typst was stopped, perhaps for want of memory")
            return run.stdout

    @contextmanager
    def _file_of(self, source: str) -> Iterator[Path]:
        with noticing_a_full_disk(), tempfile.TemporaryDirectory() as folder:
            for name, data in self.files.items():
                Path(folder, name).write_bytes(data)
            file = Path(folder, "report.typ")
            file.write_bytes(source.encode("utf-8", "replace"))
            yield file

    def _failure(self, complaint: str) -> WallcalcError:
        cause = f"The report could not be typeset: {complaint}."
        suspects = []
        if self.options.templates:
            suspects.append("your Typst templates")
        if self.options.logo:
            suspects.append("the logo")
        remedy = f"Check {' and '.join(suspects)}." if suspects else "Please report this."
        return input_error(Place(str(self.options.templates or "")), "", cause, remedy)
