"""A value that one wall of a project takes from another."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Link:
    """`take` names an input or a rule of `wall`; with `item`, just that item of its list.

    That list is `of_list`, or else a building's list of members.
    """

    wall: str
    take: str
    item: int | None = None
    of_list: str = ""
