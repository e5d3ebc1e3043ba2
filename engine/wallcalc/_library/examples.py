"""The keys of worked examples. `_authoring/examples.py` runs them."""

from wallcalc._library.naming import NOTE, TITLE
from wallcalc._yaml.schema import Key, ListOf, MapOf, Record, Supplied, Text, Value, YesNo

_OF = Key(Text(), "The name of the value or check.", required=True)
PRINTED = Key(Value(), "What the source prints.", required=True)
REASON = Key(Text(), "Why they differ.", required=True)
RIGHT = Key(Value(), "What is right.", required=True)
EXAMPLE = Record(
    {
        "title": TITLE._replace(required=True),
        "source": Key(Text(), "The source that prints these numbers."),
        "at": Key(Text(), "Their place in the source."),
        "inputs": Key(MapOf(Supplied()), "The inputs, as in a wall file."),
        "parts": Key(MapOf(Supplied()), "The types of part, as in a wall file."),
        "overrides": Key(MapOf(Value()), "The overrides, as in a wall file."),
        "expect": Key(MapOf(Value()), "Values, utilisations or verdicts, to the digits written."),
        "within": Key(MapOf(Text()), "For a name under expect, how far its numbers may be out."),
        "governs": Key(MapOf(MapOf(Text())), "For a check, the item of each list that governs."),
        "errata": Key(
            ListOf(Record({"of": _OF, "printed": PRINTED, "right": RIGHT, "reason": REASON})),
            "Numbers that the source misprints or rounds.",
        ),
        "not_reproduced": Key(
            ListOf(
                Record(
                    {
                        "what": Key(Text(), "What the number is.", required=True),
                        "of": _OF._replace(required=False, meaning="The nearest value, if any."),
                        "printed": PRINTED,
                        "reason": REASON,
                    }
                )
            ),
            "Numbers that cannot be derived.",
        ),
        "measured": Key(
            ListOf(
                Record(
                    {
                        "of": _OF,
                        "value": Key(Text(), "The test result.", required=True),
                        "demand": Key(YesNo(), "It is unsafe to predict too little of this."),
                        "note": NOTE,
                    }
                )
            ),
            "Test results to stand beside the predictions.",
        ),
        "cautions": Key(ListOf(Text()), "Words that the wall's cautions must hold."),
        "refused": Key(MapOf(Text()), "Names that cannot be decided, and words of the message."),
    }
)
