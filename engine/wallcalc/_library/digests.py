"""The digest by which a change to a definition is noticed."""

import hashlib
import json

_WORDS_OF_A_REFUSAL = ("below_means", "above_means")
_SPELLINGS = "spellings"


def digest_of(content: object) -> str:
    """A hash of parsed YAML, which comments, layout and the order of keys do not change."""
    text = json.dumps(content, sort_keys=True)
    if any(key in text for key in (*_WORDS_OF_A_REFUSAL, _SPELLINGS)):
        text = json.dumps(json.loads(text, object_hook=_without_words), sort_keys=True)
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def _without_words(record: dict[str, object]) -> dict[str, object]:
    """No issued report holds these words, so they are no change to an input or a table's axis."""
    words = _WORDS_OF_A_REFUSAL if "by" in record else (_SPELLINGS,)
    return {key: value for key, value in record.items() if key not in words}
