"""The format of wall files and project files."""

from wallcalc._yaml.schema import FORMAT, Key, ListOf, MapOf, Record, Supplied, Text, YesNo

_OVERRIDE = Record(
    {
        "value": Key(Supplied(), "The value to use, with its unit.", required=True),
        "reason": Key(Text(), "Why the rule is set aside. The report prints it."),
    },
    short="value",
)

_UNUSED_LOAD = Record(
    {
        "column": Key(Text(), "The letter of the schedule's column.", required=True),
        "heading": Key(Text(), "The column's heading.", required=True),
        "value": Key(Text(), "What the wall's cell held."),
    }
)

WALL = Record(
    {
        "name": Key(Text(), "The wall's name in the report."),
        "system": Key(Text(), "The wall system, as `wallcalc list` names it.", required=True),
        "checks": Key(ListOf(Text()), "The checks to make. Left out: the system's default checks."),
        "find": Key(ListOf(Text()), "Further values to work out."),
        "inputs": Key(MapOf(Supplied()), "The value of each input, with its unit."),
        "overrides": Key(MapOf(_OVERRIDE), "The engineer's own value in place of a rule."),
        "note": Key(Text(), "A remark that the report prints under the wall's name."),
        "unused_loads": Key(
            ListOf(_UNUSED_LOAD), "Loads in the wall's row of a schedule that no input took."
        ),
        "carried_by": Key(
            MapOf(Text()), "A load from the building, and what carries it in this wall's place."
        ),
    }
)

BUILDING = Record(
    {
        **{
            name: key
            for name, key in WALL.keys.items()
            if name not in ("carried_by", "unused_loads")
        },
        "name": Key(Text(), "The building's name in the report."),
        "system": Key(Text(), "The building's system, as `wallcalc list` names it.", required=True),
    }
)

PART_TYPE = Record(
    {
        "system": Key(Text(), "The part's system, as `wallcalc list` names it.", required=True),
        **{name: WALL.keys[name] for name in ("inputs", "overrides", "find")},
        "note": Key(Text(), "A remark that the report prints under the part's name."),
        "choose": Key(
            Text(), "A catalogue or an input, whose lightest value that passes is taken."
        ),
        "among": Key(ListOf(Text()), "The values to choose from, or a word that their names hold."),
        "each": Key(YesNo(), "Choose for each part, and not once for all of this type."),
    }
)

PARTS = Key(MapOf(PART_TYPE), "The types of part, such as L1, that walls and openings may name.")

TITLE_BLOCK = Record(
    {
        "name": Key(Text(), "The project's name."),
        "job": Key(Text(), "The job number."),
        "by": Key(Text(), "Who made the calculation."),
        "checked": Key(Text(), "Who checked it."),
        "date": Key(Text(), "The date of issue, printed as written."),
        "revision": Key(Text(), "The revision."),
        "office": Key(Text(), "The name of the office that issues it."),
    },
    short="name",
)

REPORT_OPTIONS = Record(
    {
        "units": Key(Text("si", "us"), "The units of the report."),
        "paper": Key(Text("a4", "letter"), "The paper size."),
        "detail": Key(Text("summary", "full", "exhaustive"), "How much working the report holds."),
        "logo": Key(Text(), "A PNG, JPEG or SVG file for the title block, relative to this file."),
        "templates": Key(Text(), "A folder of the office's own templates, relative to this file."),
    }
)

_KEYS_OF_BOTH_FILES = {
    "format": FORMAT,
    "project": Key(TITLE_BLOCK, "The title block of the report."),
    "packs": Key(ListOf(Text()), "Folders of further rules, relative to this file."),
    "parts": PARTS,
    "report": Key(REPORT_OPTIONS, "How reports of this file are laid out."),
}

TEXT_KEYS = ("name", "note", "reason", "project", "carried_by", "from")
"""The keys that hold free text, or a map of free texts."""

WALL_FILE = Record({**WALL.keys, **_KEYS_OF_BOTH_FILES})
PROJECT_FILE = Record(
    {
        **_KEYS_OF_BOTH_FILES,
        "building": Key(
            BUILDING, "The building that the walls make up, which gives them their loads."
        ),
        "inputs": Key(MapOf(Supplied()), "Inputs that all the walls share."),
        "walls": Key(ListOf(WALL), "The walls.", required=True),
    }
)
