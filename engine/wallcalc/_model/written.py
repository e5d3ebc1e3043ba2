"""A system's rules as they were written, with what is needed to pick out a part of them."""

from typing import Any, TypedDict

Yaml = dict[str, Any]


class WrittenDrawing(TypedDict):
    """A sketch or a plot. `shows` has, for each shape of a sketch, the name that labels it."""

    key: str
    content: Yaml
    needs: list[str]
    shows: list[str]


class WrittenFile(TypedDict):
    """A rule file; or of a clause file, the source's record, one clause or one reading."""

    content: Yaml
    drawings: list[WrittenDrawing]
    is_built_in: bool


class WrittenUse(TypedDict):
    """What one use, or one citation, brings in from the system or clause named `owner`.

    `position` is that of the file, and of the use in it; a citation has none. `names` gives, for
    each name there, what it is called here. `supplies` is the reverse, less what gave way; its
    keys give the kind too, as in "Check sliding".
    """

    owner: str
    position: list[int]
    written: Yaml
    names: dict[str, list[str]]
    bound: list[str]
    supplies: dict[str, str]


class Owner(TypedDict):
    """A system, or a clause with its `source`.

    `needs` covers every name that is linked into it, and `cites` those that it defines itself.
    `takeable` are the names of inputs, rules and checks, as against those of lists.
    """

    source: str
    files: list[WrittenFile]
    uses: list[WrittenUse]
    needs: dict[str, list[str]]
    cites: dict[str, list[str]]
    takeable: list[str]
