"""A program that typesets one file, so that all of Typst's memory goes back when it ends.

It is run by its path and imports nothing of wallcalc, and so it starts quickly. The PDF goes
to standard output, which needs no room on a disk.
"""

import json
import sys
from pathlib import Path

import typst


def main(file: Path, inputs: dict[str, str], fonts: str) -> None:
    try:
        pdf = typst.compile(
            str(file),
            root=str(file.parent),
            sys_inputs=inputs,
            ignore_system_fonts=fonts != "installed",
            pdf_tags=False,
        )
    except typst.TypstError as error:
        sys.exit(error.message)
    assert isinstance(pdf, bytes)
    sys.stdout.buffer.write(pdf)


if __name__ == "__main__":
    main(Path(sys.argv[1]), inputs=json.loads(sys.argv[2]), fonts=sys.argv[3])
