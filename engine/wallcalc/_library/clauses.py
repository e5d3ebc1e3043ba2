"""Sources, their clauses, and an engineer's readings of them: their keys and reading."""

from collections.abc import Iterable
from typing import NamedTuple

from wallcalc._base.faults import Faults, suggest
from wallcalc._library.citations import single_spaced
from wallcalc._library.definitions import DEFINITION_KEYS, read_definitions
from wallcalc._library.examples import PRINTED, REASON, RIGHT
from wallcalc._library.naming import TITLE
from wallcalc._library.pictures import PICTURE, read_picture
from wallcalc._library.quantities import RULE
from wallcalc._library.released import released
from wallcalc._library.sketches import SKETCH
from wallcalc._model.clauses import Clause, Erratum, Reading, Source
from wallcalc._model.uses import Definitions
from wallcalc._yaml.nodes import Pairs
from wallcalc._yaml.schema import Key, ListOf, MapOf, Record, Text

CLAUSE = Record(
    {
        "title": TITLE._replace(required=True),
        "summary": Key(Text(), "What the clause lays down, in your own words."),
        "evidence": Key(
            Text("read", "secondary", "unconfirmed"),
            "How it is known: read, secondary or unconfirmed.",
            required=True,
        ),
        "through": Key(Text(), "How a clause that was not read is known."),
        "cautions": Key(ListOf(Text()), "Warnings that print whenever the clause is used."),
        "errata": Key(
            ListOf(
                Record(
                    {
                        "printed": PRINTED._replace(schema=Text()),
                        "right": RIGHT._replace(schema=Text()),
                        "reason": REASON,
                    }
                )
            ),
            "Misprints in the clause, which print whenever it is used.",
        ),
        "picture": PICTURE,
        **DEFINITION_KEYS,
        "sketches": Key(ListOf(SKETCH), "Drawings, for each system that names the clause in uses."),
    }
)
READING = Record(
    {
        "by": Key(Text(), "Who read the clause, and in what copy.", required=True),
        "summary": Key(Text(), "A summary to replace the library's."),
        "rules": Key(MapOf(RULE), "Rules to replace those of the same name. Left out: confirm."),
    }
)


class RecordedClause(NamedTuple):
    clause: Clause
    definitions: Definitions


def read_source(
    name: str, files: list[Pairs], known_sources: Iterable[str], faults: Faults
) -> dict[str, RecordedClause]:
    """The clauses of a source by citation, with any readings applied."""
    head = next((file for file in files if "title" in file), files[0])
    if "title" not in head or " " in name:
        otherwise = 'Name a source in one word, and add its "title".'
        remedy = suggest(name, set(known_sources) - {name}, otherwise)
        faults.add(head.at("source"), name, "This source has no proper record.", remedy)
    source = Source(
        name=name,
        title=head.text("title", name),
        short=head.text("short", name),
        authors=head.text("authors"),
        edition=head.text("edition"),
        later_editions=head.text("later_editions"),
        note=head.text("note"),
        place=head.place,
    )
    clauses = _read_clauses(source, files, faults)
    for file in files:
        _apply_readings(name, file.pairs("readings"), clauses, faults)
    return clauses


def _read_clauses(source: Source, files: list[Pairs], faults: Faults) -> dict[str, RecordedClause]:
    clauses: dict[str, RecordedClause] = {}
    for file in files:
        for number, item, place in file.pairs("clauses").placed():
            record = item or Pairs(place)
            clause = _read_clause(source, single_spaced(number), record)
            if clause.cite in clauses:
                cause = f"This clause is already recorded at {clauses[clause.cite].clause.place}."
                faults.add(place, clause.cite, cause, 'Put your own under "readings".')
                continue
            clause = clause._replace(picture=read_picture(clause.cite, record, faults))
            definitions = read_definitions(record, faults, clause.cite)
            clauses[clause.cite] = RecordedClause(clause, definitions)
    return clauses


def _read_clause(source: Source, number: str, record: Pairs) -> Clause:
    errata = [
        Erratum(item.text("printed"), item.text("right"), item.text("reason"))
        for item in record.listed("errata")
    ]
    return Clause(
        source=source,
        number=number,
        title=record.text("title"),
        summary=record.text("summary"),
        evidence=record.text("evidence", "unconfirmed"),
        through=record.text("through"),
        cautions=tuple(record.listed("cautions")),
        errata=tuple(errata),
        place=record.place,
    )


def _apply_readings(
    source: str, readings: Pairs, clauses: dict[str, RecordedClause], faults: Faults
) -> None:
    for number, record, place in readings.placed():
        cite = f"{source} {number}"
        if cite not in clauses:
            remedy = suggest(cite, clauses, 'Record a new clause under "clauses".')
            faults.add(place, cite, "There is no such clause to confirm.", remedy)
        elif clauses[cite].clause.reading:
            faults.add(place, cite, "It already has a reading.", "Keep one of the two.")
        elif record is not None:
            clauses[cite] = _with_reading(clauses[cite], record, faults)


def _rename_helpers(rules: Pairs, recorded: RecordedClause) -> None:
    """A reading's rule does not replace a later one that has its name, but another symbol.

    It is renamed where it is written, so that a record carries it under the new name.
    """
    known = released(recorded.clause.cite)
    later = [each for each in recorded.definitions.quantities if known and not known.has(each.name)]
    for each in later:
        rule = rules.get(each.name)
        if rule and (symbol := rule.text("symbol", each.name)) != each.symbol:
            rule.add("symbol", symbol, rule.place)
            rules.add(f"own_{each.name}", rule, rules.at(each.name))
            del rules[each.name]


def _with_reading(recorded: RecordedClause, record: Pairs, faults: Faults) -> RecordedClause:
    clause, definitions = recorded
    _rename_helpers(record.pairs("rules"), recorded)
    reading = read_definitions(record, faults, clause.cite)
    own = {rule.name: rule for rule in reading.quantities}
    rules = [quantity.name for quantity in definitions.quantities if not quantity.entry]
    if own and own.keys().isdisjoint(rules):
        # Otherwise the report would say "replaced" of rules that are still the library's.
        remedy = f"Name one of them: {', '.join(rules)}." if rules else 'Leave "rules" out.'
        cause = "None of these rules replaces one of the clause's."
        faults.add(record.at("rules"), clause.cite, cause, remedy)
    kept = tuple(quantity for quantity in definitions.quantities if quantity.name not in own)
    clause = clause._replace(
        summary=record.text("summary", clause.summary),
        evidence="read",
        through="",
        reading=Reading(record.text("by"), replaces=bool(own)),
    )
    return RecordedClause(clause, definitions._replace(quantities=(*kept, *own.values())))
