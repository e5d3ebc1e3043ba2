"""Hands a building's values to the geometry, and takes its findings back as values and lists."""

from collections.abc import Mapping

import numpy as np

from wallcalc._evaluate.encoding import encoded, placeholder
from wallcalc._evaluate.found_lists import filled_out, present_in, table_of
from wallcalc._evaluate.items import along, by_item, trimmed
from wallcalc._evaluate.rows import Rows, rows_where
from wallcalc._evaluate.steps import ListState, Measurement, StepSource
from wallcalc._evaluate.undecided import (
    Reason,
    add_reasons,
    named_by_item,
    undecided_rows,
)
from wallcalc._geometry.measures import MEASURES, measured
from wallcalc._geometry.sheet import Findings, GeometryError, Sheet
from wallcalc._model.branches import Measured
from wallcalc._model.data import Values
from wallcalc._model.lists import NOBODY
from wallcalc._model.quantities import Quantity
from wallcalc._model.system import BUILT_IN
from wallcalc._units.display import counterpart, show
from wallcalc._units.spelling import si_unit
from wallcalc._units.unit import LENGTH


def take_measurement(source: StepSource, name: str) -> Measurement:
    """Also tells the wall the items of the lists that the measure finds, and their owners."""
    measure, system = MEASURES[name], source.wall.system
    earlier = Measurement([source], [], {})
    if measure.builds_on:
        earlier = source.measurement(measure.builds_on)
    undecided = dict(earlier.undecided)
    tables, lists = {}, {link[0] for link in measure.links}
    lists |= {each for each in measure.gives if each and each not in measure.finds}
    for read in measure.reads:
        step = source.step(system.built_in_name(read))
        add_reasons(undecided, named_by_item(step.undecided, step.quantity.lists))
        tables[read] = table_of(source, step)
        lists.update(each.removeprefix(BUILT_IN) for each in step.quantity.lists)
    owners = {link: _owners_read(source, *link) for link in measure.links}
    for each in lists:
        source.prepare([system.built_in_name(each)])
    names = {each: source.wall.item_names(system.built_in_name(each)) or () for each in lists}
    is_undecided = undecided_rows(undecided)
    arrays = [*tables.values(), *owners.values(), np.atleast_1d(is_undecided)]
    count = max(len(earlier.models), *(each.shape[-1] for each in arrays))
    models: list[object] = []
    findings = []
    for row in range(count):
        model, found = None, Findings()
        if not _of_row(np.atleast_1d(is_undecided), row):
            sheet = Sheet(
                {key: _of_row(table, row).tolist() for key, table in tables.items()},
                names,
                {link: _of_row(table, row).tolist() for link, table in owners.items()},
            )
            try:
                model, found = measured(name, sheet, earlier.models[row % len(earlier.models)])
            except GeometryError as error:
                this_row = rows_where(np.arange(count) == row)
                add_reasons(undecided, {_reason_for(source, error): this_row})
        models.append(model)
        findings.append(found)
    measurement = Measurement(models, findings, undecided)
    _record_lists(source, name, measurement)
    return measurement


def _of_row(table: Values, row: int) -> Values:
    return table[..., row % table.shape[-1]]


def _owners_read(source: StepSource, list_name: str, role: str) -> Values:
    system = source.wall.system
    list_name = system.built_in_name(list_name)
    return by_item(source.owners(((list_name, role),)), [system.axes[list_name]])


def _reason_for(source: StepSource, error: GeometryError) -> Reason:
    system = source.wall.system
    cause = error.cause
    if error.at:
        unit = counterpart(si_unit(LENGTH), system.units)
        x, y = (show(round(each, 3) + 0.0, unit) for each in error.at)
        cause = f"{cause.removesuffix('.')}, at [{x}, {y}]."
    list_name = system.built_in_name(error.item[0])
    return Reason("rule", list_name, cause, error.remedy, at=((list_name, error.item[1]),))


def _record_lists(source: StepSource, name: str, measurement: Measurement) -> None:
    wall, system = source.wall, source.wall.system
    for key in MEASURES[name].finds:
        list_name = system.built_in_name(key)
        if list_name not in system.lists:
            continue
        every = [found.names[key] for found in measurement.findings]
        counts = list(map(len, every))
        wall.found.names[list_name] = tuple(every[counts.index(max(counts))])
        if not max(counts) and measurement.undecided:
            # A list that could not be found has one item, to carry the reason.
            wall.found.names[list_name] = ("1",)
            counts = [int(model is None) for model in measurement.models]
        present = present_in(counts, system.axes[list_name])
        source.states[list_name] = ListState(present, measurement.undecided)
    for declared in system.lists.values():
        for role in declared.owners:
            link = declared.name.removeprefix(BUILT_IN), role
            if declared.measure == name or any(
                link in each.owners for each in measurement.findings
            ):
                items = range(len(wall.item_names(declared.name) or ()))
                columns = [
                    [found.owners[link].get(index, NOBODY) for index in items]
                    for found in measurement.findings
                ]
                wall.found.owners[declared.name, role] = filled_out(columns, 0)


def measured_value(
    source: StepSource, quantity: Quantity, body: Measured
) -> tuple[Values, Mapping[Reason, Rows]]:
    measurement = source.measurement(body.measure)
    key = (quantity.copy_of or quantity.name).removeprefix(BUILT_IN)
    found = [each.values[key] for each in measurement.findings]
    columns = found if body.of_list else [[] if each == [] else [each] for each in found]
    if not any(columns):
        return placeholder(quantity), measurement.undecided
    values: Values
    if quantity.choices:
        values = encoded(quantity, filled_out(columns, next(iter(quantity.choices))))
    else:
        values = filled_out(columns, False if quantity.kind == "yes_no" else 0.0)
    values = along(values, quantity.lists[body.of_list]) if body.of_list else trimmed(values)
    return values, measurement.undecided
