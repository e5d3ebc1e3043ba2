"""Finds what is wrong with a pack, and what is merely idle or untested."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wallcalc._authoring.examples import Run
from wallcalc._authoring.slips import slips_in
from wallcalc._authoring.survey import Survey, survey_of_users
from wallcalc._base.faults import Fault, Place
from wallcalc._library.graph import needs_of
from wallcalc._library.measures import names_needed_by
from wallcalc._model.quantities import Quantity
from wallcalc._model.sketches import sketch_symbols
from wallcalc._model.system import System


class Lint(NamedTuple):
    errors: list[Fault]
    warnings: list[Fault]


def lint(survey: Survey, *, whole: bool = True) -> Lint:
    """`whole` is false when only some systems were surveyed, so others may use the clauses."""
    warnings = _idle_or_untested(survey, whole)
    if not whole:
        warnings = _left_by_other_systems(survey, warnings)
    doubts = [*_unsourced(survey), *_namesakes(survey)]
    if not survey.faults:
        doubts += [slip for system in survey.systems.values() for slip in slips_in(system)]
    warnings.update(doubt for doubt in doubts if survey.covers(doubt.place))
    return Lint(sorted(set(survey.faults)), sorted(warnings))


def _namesakes(survey: Survey) -> Iterator[Fault]:
    """An author who means to replace a built-in rule must learn that it still stands."""
    for system in survey.systems:
        for own, built_in in survey.linker.linkings[system].renamed_for_packs():
            cause = (
                f"{system} has a built-in definition of this name. Yours does not replace it: "
                f"the built-in rules still use theirs, as {built_in.name}."
            )
            yield Fault(own.place, own.name, cause, "Rename yours, to keep the two apart.")


def _idle_or_untested(survey: Survey, whole: bool) -> set[Fault]:
    runs = [] if survey.faults else list(survey.runs())
    # What a broken rule uses is unknown, and examples run only on faultless rules.
    if survey.faults:
        return set()
    warnings = [*_unused(survey, whole), *_unreached(survey, runs)]
    # No rule uses a kept name, and the tests hold its numbers against those of its release.
    kept = {rule.place.file for rule in _rules_of_clauses(survey) if rule.is_kept}
    return {each for each in warnings if survey.covers(each.place) and each.place.file not in kept}


def _left_by_other_systems(survey: Survey, warnings: set[Fault]) -> set[Fault]:
    """A rule that systems share need be used, and reached by an example, in only one of them."""
    if not warnings:
        return warnings
    in_doubt = {(warning.place.file, warning.subject) for warning in warnings}
    wider = survey_of_users(survey, {file for file, _ in in_doubt})
    remaining = _idle_or_untested(wider, whole=False)
    if wider.faults:
        return warnings
    return {warning for warning in remaining if (warning.place.file, warning.subject) in in_doubt}


def _unused(survey: Survey, whole: bool) -> Iterator[Fault]:
    # A clause's rule appears in many systems, so rules are told apart by where they are written.
    defined: dict[Place, Quantity] = {}
    used: set[Place] = set()
    clause_files: set[str] = set()
    for system in survey.systems.values():
        defined |= {quantity.place: quantity for quantity in system.quantities.values()}
        used |= {quantity.place for quantity in _used(survey, system)}
        clause_files |= {clause.place.file for clause in system.clauses.values()}
    if whole:
        defined |= {rule.place: rule for rule in _rules_of_clauses(survey)}
    remedy = "Use it in a rule, a check or an example, or remove it."
    for place, quantity in defined.items():
        is_input_of_clause = quantity.entry and place.file in clause_files
        if place not in used and not is_input_of_clause and not quantity.slot:
            yield Fault(place, quantity.name, "Nothing uses it.", remedy)


def _rules_of_clauses(survey: Survey) -> Iterator[Quantity]:
    contents = survey.linker.contents
    for source in contents.source_names(built_in=survey.folder is None):
        for recorded in contents.clauses(source).values():
            yield from (rule for rule in recorded.definitions.quantities if not rule.entry)


def _used(survey: Survey, system: System) -> list[Quantity]:
    names = set(system.default_find)
    for declared in system.lists.values():
        names.update(names_needed_by(declared), declared.gives.values())
    for item in system.items:
        names.update(needs_of(item))
    for plot in system.plots:
        names.update(system.names_by_symbol.get(symbol, "") for symbol in plot.symbols)
    for sketch in system.sketches:
        names.update(system.names_by_symbol.get(symbol, "") for symbol in sketch_symbols(sketch))
    for example in survey.examples:
        if example.wall.system is system:
            names.update(example.wall.find)
    return [quantity for quantity in system.quantities.values() if quantity.name in names]


def _unreached(survey: Survey, runs: Sequence[Run]) -> Iterator[Fault]:
    checks_made: set[Place] = set()
    branches_taken: set[tuple[Place, int]] = set()
    for run in runs:
        for step in run.trace.steps.values():
            branches_taken.update((step.quantity.place, index) for index in step.taken)
        for outcome in run.trace.outcomes.values():
            if outcome.applies:
                checks_made.add(outcome.check.place)
    remedy = "Add an example whose values come from the source or from a separate calculation."
    for system in survey.systems.values():
        for check in system.checks.values():
            if check.place not in checks_made:
                yield Fault(check.place, check.name, "No example reaches this check.", remedy)
        for rule in system.quantities.values():
            missed = [
                branch
                for index, branch in enumerate(rule.branches)
                if (rule.place, index) not in branches_taken
            ]
            if missed and len(missed) == len(rule.branches):
                yield Fault(rule.place, rule.name, "No example reaches this rule.", remedy)
            elif not rule.catalogue:  # The branches of a catalogue's field are only its items.
                for branch in missed:
                    yield Fault(branch.place, rule.name, "No example reaches this branch.", remedy)


def _unsourced(survey: Survey) -> Iterator[Fault]:
    cause = "It is secondary, but names no document through which it is known."
    for system in survey.systems.values():
        for clause in system.clauses.values():
            if clause.evidence == "secondary" and not clause.through:
                yield Fault(clause.place, clause.cite, cause, 'Add "through".')
