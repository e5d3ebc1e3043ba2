"""Reads the types of part that a project names, such as L1 or F1."""

from collections.abc import Mapping
from dataclasses import replace

from wallcalc._base.faults import Faults, Place, ReadError, quoted, suggest
from wallcalc._base.spelling import known_spelling, plain_spelling
from wallcalc._library.library import Library
from wallcalc._library.values import items_in, read_value
from wallcalc._model.data import Typed
from wallcalc._model.parts import NO_PART
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Attachment, Choice, Part
from wallcalc._model.system import System
from wallcalc._project.given import given
from wallcalc._project.lists import typed_inputs
from wallcalc._project.spelling import with_names_respelt
from wallcalc._project.walls import subject_of
from wallcalc._yaml.nodes import Pairs

PartTypes = Mapping[str, Part | None]
"""By name, each attached to nothing. One that cannot be read is None, and may still be named."""


def read_part_types(records: Pairs, library: Library, faults: Faults) -> PartTypes:
    types: dict[str, Part | None] = {}
    spellings = {plain_spelling(NO_PART): NO_PART}
    for name, record, place in records.placed():
        types[name] = None
        with faults.at(place, name):
            if (
                twin := spellings.setdefault(plain_spelling(name), name)
            ) != name or twin == NO_PART:
                raise ReadError(f"It could be mistaken for {quoted(twin)}.", "Rename it.")
            if record and "system" in record:
                record = with_names_respelt(record, library, None, faults)
                types[name] = _part_type(name, record, place, library, faults)
    return types


def _part_type(
    name: str, record: Pairs, place: Place, library: Library, faults: Faults
) -> Part | None:
    with faults.at(record.at("system"), "system"):
        system = library.system(record["system"])
        part = subject_of(Part, record, system, faults, default_name=name)
        with faults.at(record.at("choose") if "choose" in record else place, f"{name}, choose"):
            written = _written(record, part)
            return replace(
                part, attachment=Attachment(name, written, "", _choice_of(record, part, faults))
            )
    return None


def _written(record: Pairs, part: Part) -> dict[str, Typed]:
    written: dict[str, Typed] = {"system": part.system.name, "inputs": typed_inputs(part)}
    written["overrides"] = {
        name: {"value": each.text, "reason": each.reason} for name, each in part.overrides.items()
    }
    written |= {"find": list(record.listed("find")), "note": part.note}
    return {key: value for key, value in written.items() if value}


def _choice_of(record: Pairs, part: Part, faults: Faults) -> Choice | None:
    if "choose" not in record:
        if record.keys() & {"among", "each"}:
            raise ReadError('"among" and "each" go with "choose".', "Say what is to be chosen.")
        return None
    chosen = input_to_choose(record["choose"], part.system)
    if chosen.name in part.inputs:
        raise ReadError(f"It also gives {chosen.name} itself.", "Keep one of the two.")
    written = [text for each in record.listed("among") for text in _split(each, chosen)]
    texts = [text for each in written for text in _meant_by(each, chosen)]
    if not texts and not chosen.choices:
        raise ReadError(f"{chosen.name} has no catalogue.", 'List its values under "among".')
    place = record.at("among" if texts else "choose")
    with faults.at(place, f"{part.name}, among"):
        if chosen.unit.terms and any(text.isdigit() for text in texts):
            # [0,09 m] arrives as "0" and "09 m". Reading it as a plain list refuses that.
            read_value(chosen._replace(is_list=True), texts)
        among = tuple(given(chosen, text, place) for text in dict.fromkeys(texts or chosen.choices))
        return Choice(chosen.name, among, is_for_each=record.get("each", False))
    return None


def _split(text: str, chosen: Quantity) -> list[str]:
    """Several may be typed on one line, but the name of one may hold a comma."""
    return [text] if known_spelling(text, chosen.choices) in chosen.choices else items_in(text)


def input_to_choose(typed: str, system: System) -> Quantity:
    """A catalogue stands for the input by which one of its items is picked."""
    inputs = {name: each for name, each in system.inputs.items() if not each.is_list}
    for field in system.quantities.values():
        if field.catalogue:
            inputs.update((field.catalogue, inputs[n]) for n in field.scope.values() if n in inputs)
    name = known_spelling(typed, inputs)
    if name not in inputs:
        remedy = suggest(name, inputs, f'"wallcalc list {system.name}" shows them.')
        raise ReadError(f"{system.name} has no catalogue or input named {quoted(typed)}.", remedy)
    return inputs[name]


def _meant_by(text: str, chosen: Quantity) -> list[str]:
    """A word that is no item of a catalogue stands for those that have it, as PFC or HD does."""
    word = plain_spelling(text)
    if any(word == plain_spelling(item) for item in chosen.choices):
        return [text]
    words = {item: (*item.split(), item.rstrip("0123456789")) for item in chosen.choices}
    return [item for item in words if word in map(plain_spelling, words[item])] or [text]


def with_types_as_choices(system: System, types: PartTypes) -> System:
    choices = dict.fromkeys((NO_PART, *types), "")
    slots = {each.name: each._replace(choices=choices) for each in system.slots} if types else {}
    return system._replace(quantities=system.quantities | slots) if slots else system
