"""Tells when two spellings are one word: `Unit weight` and `unit_weight`, or `TC 2` and `TC2`."""

import re
import unicodedata
from collections.abc import Collection

_GAP = r"[\s_\-‐–]+"
_GAP_BETWEEN_DIGITS = re.compile(rf"(?<=\d){_GAP}(?=\d)")
_GAP_WITHIN = re.compile(rf"(?<=[^\W_]){_GAP}(?=[^\W_])")
_IN_TYPOGRAPHIC_QUOTES = re.compile(r"(?s)[“”„]([^“„]*)[”“\"]|[‘’‚]([^‘‚]*)[’‘']|«([^«]*)»")


def plain_spelling(word: str) -> str:
    """In lower case and run together. Two numbers stay apart, since 1-2 is not 12."""
    plain = unicodedata.normalize("NFKC", word).strip().casefold()
    return _GAP_WITHIN.sub("", _GAP_BETWEEN_DIGITS.sub("|", plain))


def known_spelling(word: str, known: Collection[str]) -> str:
    """The one known name that the word spells. If there is none, or several, the word itself."""
    if word in known:
        return word
    plain = plain_spelling(word)
    matches = {name for name in known if plain_spelling(name) == plain}
    return matches.pop() if len(matches) == 1 else word


def without_typographic_quotes(text: str) -> str:
    """Word and e-mail programs turn "Perth" into “Perth”, whose quotes YAML takes for letters."""
    match = _IN_TYPOGRAPHIC_QUOTES.fullmatch(text)
    return "".join(match.groups("")).strip() if match else text
