"""wallcalc sweep"""

from argparse import Namespace
from pathlib import Path
from typing import cast

from wallcalc._base.faults import Place, input_error
from wallcalc._base.files import write_files
from wallcalc._cli.arguments import naming_flags
from wallcalc._cli.output import check_outputs, print_notices
from wallcalc._project.files import load_project
from wallcalc._study.sweep import Sweep, read_spans, sweep, table_of
from wallcalc._units.display import UnitSystem
from wallcalc._writers.formats import TABLE_FORMATS, table_bytes
from wallcalc._writers.terminal_table import aligned

_CHARTS = (".svg", ".png")


def run(arguments: Namespace) -> int:
    check_outputs(arguments, (*_CHARTS, *TABLE_FORMATS))
    project = load_project(arguments.file, arguments.pack)
    with naming_flags("wall"):
        wall, *others = project.walls_named(arguments.wall)
    if others:
        remedy = f'Choose one, as in --wall "{wall.name}".'
        raise input_error(Place(str(arguments.file)), "", "It has several walls.", remedy)
    units = cast(UnitSystem, arguments.units or project.report.get("units", ""))
    spans = read_spans(wall, arguments.vary, units, project.building)
    swept = sweep(wall, spans, arguments.show, units, project.subjects)
    write_files({path: _content(path, swept) for path in arguments.out})
    for path in arguments.out:
        print(f"Wrote {path}")
    if not arguments.out:
        print(aligned(table_of(swept)))
    if swept.caution:
        print(f"Caution: {swept.caution}")
    print_notices([swept.trace])
    return 0


def _content(path: Path, swept: Sweep) -> bytes:
    if path.suffix.lower() in TABLE_FORMATS:
        return table_bytes(path, table_of(swept), notices=[swept.caution] if swept.caution else [])
    from wallcalc._study.chart import chart_of

    return chart_of(swept, path.suffix.lower().removeprefix("."), title=swept.caution)
