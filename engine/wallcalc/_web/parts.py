"""A job's types of part: which systems and slots suit them, and where each is in use."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from wallcalc._authoring.parts import fits, systems_in
from wallcalc._base.faults import NOWHERE, Faults
from wallcalc._document.parts import Placed, parts_of
from wallcalc._evaluate.trace import Trace
from wallcalc._library.library import Library
from wallcalc._model.parts import NO_PART
from wallcalc._model.quantities import Quantity
from wallcalc._model.system import System
from wallcalc._project.part_types import PartTypes, read_part_types
from wallcalc._project.wall_format import PARTS
from wallcalc._units.display import UnitSystem
from wallcalc._web.jobs import Job
from wallcalc._web.systems import checking_system
from wallcalc._yaml.nodes import from_python


class FromHosts(NamedTuple):
    """What a type is given, what is taken from it, and the choices on which its parts agree."""

    names: frozenset[str] = frozenset()
    taken: tuple[str, ...] = ()
    choices: Mapping[str, str | bool] = {}


def slots_in(job: Job, library: Library) -> list[Quantity]:
    """Those of its building and of each kind of wall that it has."""
    names = dict.fromkeys(wall.get("system", "") for wall in job["walls"])
    hosts = [checking_system(library, name, in_building="building" in job) for name in names]
    hosts.append(checking_system(library, job.get("building", {}).get("system", "")))
    return [slot for host in hosts if host for slot in host.slots]


def units_of_types(job: Job, library: Library) -> UnitSystem:
    """Those of the first wall, since a part's own system serves every country."""
    system = checking_system(library, job["walls"][0].get("system", ""))
    return system.units if system else ""


def part_titles(slots: Iterable[Quantity], library: Library) -> dict[str, str]:
    """Of the systems that can fill any of these slots, with those that fill the most first."""
    systems = systems_in(library)
    counts = Counter(name for slot in slots for name in systems if fits(systems[name], slot))
    return {name: systems[name].title for name, _ in counts.most_common()}


def types_of(job: Job, library: Library) -> PartTypes:
    """As far as each can be read."""
    ignored = Faults()
    records = PARTS.schema.check(from_python(job.get("parts", {}), NOWHERE), NOWHERE, "", ignored)
    unread = dict.fromkeys(job.get("parts", {}))
    return {**unread, **(read_part_types(records, library, ignored) if records else {})}


def with_types_offered(system: System, job: Job, library: Library) -> System:
    """The choices of each slot are the job's types that suit it."""
    records = job.get("parts", {}).items()
    systems = {name: checking_system(library, each.get("system", "")) for name, each in records}
    slots = {}
    for slot in system.slots:
        suited = {
            n: f"{n}: {each.title}" for n, each in systems.items() if each and fits(each, slot)
        }
        slots[slot.name] = slot._replace(choices={NO_PART: "", **suited})
    return system._replace(quantities=system.quantities | slots)


def parts_of_type(name: str, hosts: Iterable[Trace]) -> list[Placed]:
    return [each for each in parts_of(list(hosts)) if each.part.attachment.type == name]


def from_hosts(system: System, parts: list[Placed], slots: Iterable[Quantity]) -> FromHosts:
    """A type that is not yet in use is taken to be given all that any slot for it would give."""
    suited = [each.slot for each in slots if each.slot and fits(system, each)]
    if parts:
        names = {name for each in parts for name in each.part.attachment.received}
    else:
        names = {name for each in suited for name in each.gives}
    taken = dict.fromkeys(name for each in suited for name in each.takes.values())
    names.update(filter(None, [system.quantities[name].field_of for name in names]))
    choices = {}
    for name, quantity in system.inputs.items():
        if quantity.kind != "number" and not quantity.lists:
            steps = [each.trace.decided.get(name) for each in parts]
            values = {step.datum() if step else None for step in steps}
            if len(values) == 1 and isinstance(value := values.pop(), str | bool):
                choices[name] = value
    return FromHosts(frozenset(names), tuple(taken), choices)
