"""Varies the inputs of a wall, for programs."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from wallcalc._api.arguments import AnyPath, DictOrPath, project_of, units_of
from wallcalc._api.results import Result, raise_if_undecided
from wallcalc._base.faults import NOWHERE, ReadError, input_error, reading
from wallcalc._model.subjects import Building, Subject
from wallcalc._project.given import given_cell
from wallcalc._study.spans import Span, input_to_vary, read_span
from wallcalc._study.sweep import check_spans, trace_over


def sweep(
    project: DictOrPath,
    vary: Mapping[str, Any],
    *,
    wall: str | None = None,
    packs: Iterable[AnyPath] = (),
    strict: bool = True,
) -> Result:
    """Check a wall at every combination of some inputs, as a batch. The last varies fastest.

    `vary` gives each input an array as for `check`, a list of values, or text: "FROM:TO:COUNT".
    """
    loaded = project_of(project, packs)
    chosen, *others = loaded.walls_named(wall)
    if others:
        remedy = f'Choose one, as in wall="{chosen.name}".'
        raise input_error(NOWHERE, "walls", "There are several.", remedy)
    if any(each.size is not None for each in loaded.subjects):
        raise input_error(NOWHERE, "inputs", "It is a batch already.", 'Give arrays under "vary".')
    if not isinstance(vary, Mapping) or not vary:
        remedy = 'Give a dict, such as {"thickness": "100 mm:300 mm:5"}.'
        raise input_error(NOWHERE, "vary", "It names no input.", remedy)
    spans = []
    for name, values in vary.items():
        with reading(name):
            spans.append(_span(chosen, loaded.building, name, values))
    with reading("vary"):
        check_spans(spans)
    trace = trace_over(chosen, spans, loaded.subjects)
    result = Result(trace, units_of(loaded))
    if strict:
        raise_if_undecided([result])
    return result


def _span(wall: Subject, building: Building | None, name: str, values: object) -> Span:
    if isinstance(values, str):
        return read_span(wall, building, f"{name}={values}")
    quantity = input_to_vary(wall, building, name)
    if quantity.is_list:
        raise ReadError("A list cannot be varied.", "Choose another input.")
    parts = values if isinstance(values, list | range) else [values]
    cells = [np.atleast_1d(np.asarray(given_cell(quantity, p, NOWHERE).value)) for p in parts]
    if not cells or any(cell.dtype == object or cell.ndim > 1 for cell in cells):
        raise ReadError("These are not values.", "Give an array, or a list of values.")
    return Span(quantity, np.concatenate(cells), quantity.unit, is_range=False)
