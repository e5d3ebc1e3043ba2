"""Where a value stands in a job. The reader takes that as its place, so faults find their boxes."""

import json
from collections.abc import Collection, Mapping
from typing import Any

from wallcalc._base.faults import Place
from wallcalc._yaml.nodes import Items, Pairs

Address = tuple[str | int, ...]
"""The keys that lead to a value, such as ("walls", 0, "inputs", "thickness")."""

WHOLE_JOB: Address = ()
BUILDING: Address = ("building",)
SHARED: Address = ("inputs",)
_IN_JOB = -1
"""The line of a place whose file is an address."""


def wall_at(index: int) -> Address:
    return ("walls", index)


def type_named(name: str) -> Address:
    return ("parts", name)


def is_type(address: Address) -> bool:
    return address[:1] == ("parts",)


def part_of(address: Address) -> Address:
    """The wall, the building or the type to which a value belongs; or else the whole job."""
    if address[:1] == BUILDING:
        return BUILDING
    is_one_of_several = len(address) > 1 and address[0] in ("walls", "parts")
    return address[:2] if is_one_of_several else WHOLE_JOB


def box_name(*keys: str | int) -> str:
    """As in "thickness", or "openings.0.width" for a cell of a table."""
    return ".".join(map(str, keys))


def box_at(address: Address) -> str:
    """The name of the box in which this value is typed; empty if it is no input."""
    within_part = address[len(part_of(address)) :]
    match within_part:
        case ("inputs", str(name), int(row)):
            return box_name(name, row, "name")
        case ("inputs", _, *_):
            # All that is written inside one cell of a table, such as an outline, has one box.
            return box_name(*within_part[1:4])
        case ("overrides", str(name), *_):
            return name
        case ("choose" | "among" | "each" as key, *_):
            return key
        case ("carried_by", _):
            return box_name(*within_part)
    return ""


def address_of(place: Place) -> Address:
    """A place in a pack, or none at all, concerns the whole job."""
    is_in_job = place.line == _IN_JOB
    return tuple(json.loads(place.file)) if is_in_job else WHOLE_JOB


def placed(value: Any, leaving_out: Collection[Address] = (), address: Address = ()) -> Any:
    """The job in the form of parsed YAML."""

    def place(*keys: str | int) -> Place:
        return Place(json.dumps([*address, *keys]), _IN_JOB)

    if isinstance(value, Mapping):
        pairs = Pairs(place())
        for key, item in value.items():
            if (*address, key) not in leaving_out:
                pairs.add(key, placed(item, leaving_out, (*address, key)), place(key))
        return pairs
    if isinstance(value, list):
        items = Items(place())
        for index, item in enumerate(value):
            if (*address, index) not in leaving_out:
                items.add(placed(item, leaving_out, (*address, index)), place(index))
        return items
    return value
