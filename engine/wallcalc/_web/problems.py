"""Finds the box in which to mend each reason why a wall or a building is undecided."""

from collections.abc import Iterator
from typing import NamedTuple

from wallcalc._authoring.inputs import inputs_of_default_items
from wallcalc._document.titles import in_titles
from wallcalc._evaluate.faults import explained, fault_of
from wallcalc._evaluate.items import length_along, marked_items
from wallcalc._evaluate.trace import Trace
from wallcalc._evaluate.undecided import Reason, missing_in
from wallcalc._library.graph import worked_from
from wallcalc._library.library import Library
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Building, Part, Subject
from wallcalc._model.system import System
from wallcalc._web.addresses import Address, address_of, box_at, part_of
from wallcalc._web.buildings import is_placed_by_points, measured_inputs
from wallcalc._web.jobs import Job


class Problem(NamedTuple):
    """`box` is empty if the problem belongs to none; `message` is, if the box is merely empty."""

    part: Address
    box: str
    message: str = ""


def address_of_part(wall: Subject) -> Address:
    return part_of(address_of(wall.place))


class ProblemFinder(NamedTuple):
    trace: Trace
    job: Job
    library: Library

    def in_inputs(self) -> Iterator[Problem]:
        """The boxes that are empty or out of range."""
        trace = self.trace
        left_to_rules = self._left_to_rules() if trace.undecided else set()
        for reason in trace.undecided:
            is_measured = reason.name in left_to_rules and reason.name not in trace.wall.supplied
            if reason.kind == "range" and not is_measured:
                yield from self._boxes_of(reason, fault_of(trace, reason, 0).cause)
        waiting = missing_in(trace.undecided)
        for reason in waiting:
            if reason.name in left_to_rules and reason.shown:
                steps = (trace.steps[name] for name in reason.shown if name in trace.steps)
                causes = {each: None for step in steps for each in missing_in(step.undecided)}
                waiting += [each for each in causes if each not in waiting]
            elif not (reason.name in left_to_rules and self._points_lacking(trace.wall)):
                yield from self._boxes_of(reason)

    def in_its_type(self) -> Iterator[Problem]:
        """Of a part. What its wall gives it has no box, and is explained in the wall's result."""
        part = self.trace.wall
        assert isinstance(part, Part)
        problems = list(self.in_inputs())
        for reason in self.trace.undecided:
            if reason.kind == "rule" and reason.name in part.inputs:
                cause = explained(self.trace, reason, 0, by_title=True)
                message = in_titles(f"{cause} {reason.remedy}".strip(), part.system)
                problems.append(Problem(address_of_part(part), reason.name, message))
        for problem in problems:
            if part.choice and problem.box == part.choice.name:
                yield problem._replace(box="among")
            elif problem.box not in part.attachment.received:
                yield problem

    def in_the_drawing(self) -> Iterator[Problem]:
        """A building's refusal goes to the wall, roof or beam that it names, and to its box."""
        trace, wall = self.trace, self.trace.wall
        for reason in (each for each in trace.undecided if each.kind == "rule"):
            at = dict(reason.at)
            items = [*at.items(), *wall.with_owners(at).items()]
            list_name, row = next((each for each in items if each[0] in wall.lists), ("", 0))
            if not list_name:
                continue
            cause = explained(trace, reason, 0, by_title=True)
            message = in_titles(f"{cause} {reason.remedy}".strip(), wall.system)
            field = wall.system.quantities.get(reason.name)
            if field and field.field_of == list_name:
                yield self._box_of_cell(field, row, message)
            else:
                address = address_of(wall.lists[list_name].places[row])
                yield Problem(part_of(address), box_at(address), message)

    @property
    def _building(self) -> System | None:
        building = self.trace.building or self.trace
        return building.wall.system if isinstance(building.wall, Building) else None

    def _left_to_rules(self) -> set[str]:
        """What a building can work out is not asked for. The inputs that it waits on are."""
        if self._building is None:
            return set()
        fields = [each for each in self._building.quantities.values() if each.field_of]
        if not isinstance(self.trace.wall, Building):
            return {field.take for field in fields if field.branches}
        # A wall with no end is asked for its direction, which the end would have given.
        points = self._building.members.points.values() if self._building.members else ()
        coordinates = {name for point in points for name in point}
        fields = [field for field in fields if not worked_from(field) <= coordinates]
        return {*measured_inputs(self.library, self._building.name), *(f.name for f in fields)}

    def _written_by(self, wall: Subject) -> set[str]:
        own = self.job["walls"][int(address_of_part(wall)[1])].get("inputs", {})
        return {*self.job.get("inputs", {}), *own}

    def _points_lacking(self, wall: Subject) -> list[str]:
        """Of a wall that is placed by points. They are asked for in place of its length."""
        building = self._building
        if building is None or building.members is None or isinstance(wall, Building):
            return []
        written = self._written_by(wall)
        if not is_placed_by_points(written, building.members, building):
            return []
        return [point for point in building.members.points if point not in written]

    def _boxes_of(self, reason: Reason, message: str = "") -> Iterator[Problem]:
        wall = self.trace.wall
        quantity = wall.system.quantities.get(reason.name)
        items = wall.lists.get(quantity.field_of) if quantity else None
        if quantity is None or items is None or not items.names:
            name = inputs_of_default_items(wall.system).get(reason.name, reason.name)
            yield Problem(address_of_part(wall), name, message)
            return
        given = wall.inputs.get(reason.name)
        rows = [row for name, row in reason.at if name == quantity.field_of]
        if reason.kind == "missing":
            rows = [r for r in range(len(items.names)) if given is None or given.cells[r] is None]
            needing = self._items_needing(quantity)
            rows = [row for row in rows if row in needing] or rows
        is_of_members = wall.system.lists[quantity.field_of].members
        for row in rows or [0]:
            if (
                is_of_members
                and not message
                and (points := self._points_lacking(self._member(row)))
            ):
                yield from (Problem(address_of_part(self._member(row)), key) for key in points)
            else:
                yield self._box_of_cell(quantity, row, message)

    def _items_needing(self, field: Quantity) -> set[int]:
        """Where the rules that read a field need it for only some items, those items."""
        axis = field.lists[field.field_of]
        items: set[int] = set()
        for step in self.trace.steps.values():
            if field.name in step.quantity.scope.values() and field.field_of in step.quantity.lists:
                for reason, rows in step.undecided.items():
                    is_own = step.quantity is field
                    if reason.name == field.name and length_along(rows, axis) > 1 and not is_own:
                        items.update(marked_items(rows, axis))
        return items

    def _member(self, row: int) -> Subject:
        wall = self.trace.wall
        assert wall.system.members is not None
        return self.trace.evaluator.others[wall.lists[wall.system.members.name].names[row]].wall

    def _box_of_cell(self, field: Quantity, row: int, message: str) -> Problem:
        wall = self.trace.wall
        declared = wall.system.lists[field.field_of]
        item = address_of(wall.lists[declared.name].places[row])
        key = next((k for k, names in declared.points.items() if field.name in names), field.key)
        if declared.members:
            member = self._member(row)
            box = key if key in self._written_by(member) else field.key
            has_box = not field.take or field.key in member.system.inputs
            return Problem(part_of(item), box if has_box else "", message)
        part = part_of(item) if declared.written_in else address_of_part(wall)
        if isinstance(item[-1], int):
            return Problem(part, box_at((*item, key)), message)
        return Problem(part, box_at(item) if declared.written_in else field.name, message)
