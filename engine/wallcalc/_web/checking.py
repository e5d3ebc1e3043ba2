"""Checks a job as far as it can be read, and says which boxes stand in the way."""

import json
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from wallcalc._base.faults import Fault, InputError
from wallcalc._evaluate.trace import Trace
from wallcalc._evaluate.walls import evaluate_all
from wallcalc._library.library import Library
from wallcalc._model.subjects import Building, Subject
from wallcalc._project.files import subjects_from_node
from wallcalc._web.addresses import (
    BUILDING,
    WHOLE_JOB,
    Address,
    address_of,
    box_at,
    is_type,
    part_of,
    placed,
)
from wallcalc._web.jobs import Job
from wallcalc._web.problems import Problem, ProblemFinder, address_of_part

_MOST_READINGS = 6


class CheckedJob(NamedTuple):
    """`traces` are of whatever could be read. Only those in `trusted` may give a verdict."""

    traces: Mapping[Address, Trace]
    trusted: Mapping[Address, Trace]
    problems: Sequence[Problem]

    def problems_of(self, part: Address) -> list[Problem]:
        """A type of part takes none of the inputs that the walls share."""
        of_job = [p for p in self.problems if p.part == WHOLE_JOB and not (p.box and is_type(part))]
        return [each for each in self.problems if each.part == part or each in of_job]


class Reading(NamedTuple):
    parts: Sequence[Subject]
    faults: list[Fault]
    left_out: set[Address]


def check_job(job: Job, library: Library) -> CheckedJob:
    """The last answer is kept, since the page asks again for the result, or for another wall."""
    return _check(json.dumps(job), library)


@lru_cache(maxsize=1)
def _check(job: str, library: Library) -> CheckedJob:
    """What could be read is evaluated too, so that every missing input is marked at once."""
    read = json.loads(job)
    parts, faults, left_out = _read_what_can_be(read, library)
    problems = [_problem_of(fault) for fault in faults]
    try:
        traces = {address_of_part(trace.wall): trace for trace in evaluate_all(parts)}
    except InputError as error:
        traces = {}
        problems += [Problem(WHOLE_JOB, "", fault.message) for fault in error.faults]
    spoilt = _with_takers(set(map(part_of, left_out)), parts)
    trusted = {part: trace for part, trace in traces.items() if part not in spoilt}
    for part, trace in traces.items():
        finder = ProblemFinder(trace, read, library)
        problems += finder.in_inputs()
        if isinstance(trace.wall, Building) and part in trusted:
            problems += finder.in_the_drawing()
        for attached in trace.parts:
            problems += ProblemFinder(attached, read, library).in_its_type()
    return CheckedJob(traces, trusted, list(dict.fromkeys(problems)))


def _read_what_can_be(job: Job, library: Library) -> Reading:
    """Each value that is at fault is left out, or else its whole wall, until the rest reads."""
    left_out: set[Address] = set()
    faults: list[Fault] = []
    for _ in range(_MOST_READINGS):
        try:
            return Reading(subjects_from_node(placed(job, left_out), library), faults, left_out)
        except InputError as error:
            # Later faults may only follow from what has been left out.
            faults = faults or list(error.faults)
            addresses = [address_of(fault.place) for fault in error.faults]
            left_out.update(each if box_at(each) else part_of(each) for each in addresses)
            # Without their building, walls would be checked with no load.
            if WHOLE_JOB in left_out or BUILDING in left_out:
                break
    return Reading((), faults, left_out)


def _problem_of(fault: Fault) -> Problem:
    address = address_of(fault.place)
    if box := box_at(address):
        return Problem(part_of(address), box, f"{fault.cause} {fault.remedy}".strip())
    is_in_pack = fault.place.line > 0
    return Problem(part_of(address), "", str(fault) if is_in_pack else fault.message)


def _with_takers(spoilt: set[Address], parts: Sequence[Subject]) -> set[Address]:
    """These parts, any that have a spoilt type, and all that take from them at any remove."""
    spoilt = spoilt.union(
        address_of_part(host)
        for host in parts
        if not spoilt.isdisjoint(map(address_of_part, host.parts))
    )
    if WHOLE_JOB in spoilt or (spoilt and any(isinstance(part, Building) for part in parts)):
        return set(map(address_of_part, parts))
    while True:
        names = {part.name for part in parts if address_of_part(part) in spoilt}
        takers = [part for part in parts if any(link.wall in names for link in part.links)]
        if spoilt.issuperset(map(address_of_part, takers)):
            return spoilt
        spoilt = spoilt.union(map(address_of_part, takers))
