"""What the templates are given. An office's own templates rely on these names.

Fields typed Markup are already in the notation of the format; all others are plain text.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from markupsafe import Markup

from wallcalc._maths.typesetter import Row
from wallcalc._model.clauses import Clause, Source

Phrase = Sequence[Markup | str]
"""Words and mathematics, to be printed with spaces between them."""

_HALF_A_PAGE = 46
"""In characters of a table's type."""
_FEW_ROWS = 12


class Cite(NamedTuple):
    """`anchor` is empty for plain statics, and for a clause that the report does not list."""

    label: str
    anchor: str = ""
    unconfirmed: bool = False


class Excerpt(NamedTuple):
    """The cells of a table that were used, under their headings."""

    rows_by: Markup | str
    columns_by: Markup | str
    columns: Sequence[str]
    rows: Sequence[tuple[str, Sequence[str]]]
    remarks: Sequence[Phrase]


class Heading(NamedTuple):
    """Of a column. In a grid, `case` names its item of the list that runs across the page."""

    label: Markup | str
    unit: str = ""
    case: str = ""
    is_number: bool = False
    opens_fold: bool = False
    width: int = 0
    """About how many characters the column needs."""


class Cell(NamedTuple):
    text: str
    is_strong: bool = False
    fails: bool = False


class Block(NamedTuple):
    """As many columns of a table as fit across the page."""

    headings: Sequence[Heading]
    rows: Sequence[Sequence[Cell]]

    @property
    def widths(self) -> list[int]:
        """Of each column, in characters, for plain text."""
        widths = []
        for number, heading in enumerate(self.headings):
            texts = [heading.label, heading.case, heading.unit]
            texts += [row[number].text for row in self.rows]
            widths.append(max(map(len, texts)))
        return widths


class Legend(NamedTuple):
    """What one symbol in the headings of a table means."""

    anchor: str
    name: str
    symbol: Markup
    title: str
    note: str = ""
    cites: Sequence[Cite] = ()


class ItemTable(NamedTuple):
    """A list, with a row to each item. If it `defines` its values, their anchors belong in it."""

    title: str
    blocks: Sequence[Block]
    legend: Sequence[Legend] = ()
    notes: Sequence[str] = ()
    defines: bool = False
    is_standing: bool = False
    """Its items come with the rules, whatever the wall."""
    is_balance: bool = False
    """Its two columns have been found to agree."""

    @property
    def is_narrow(self) -> bool:
        """Two such tables can stand side by side."""
        widths = [heading.width for block in self.blocks for heading in block.headings]
        return sum(widths) <= _HALF_A_PAGE and len(self.blocks[0].rows) <= _FEW_ROWS


class Picture(NamedTuple):
    """An SVG drawing, and its size in points. `unframed` is a pack's own SVG, for Typst alone."""

    title: str
    svg: str
    width: float
    height: float
    unframed: str = ""
    is_plan: bool = False


class StepView(NamedTuple):
    """`title` is the `subject`, and in brackets any `item` for which it is worked."""

    anchor: str
    name: str
    title: str
    cites: Sequence[Cite]
    symbol: Markup
    result: str
    because: str = ""
    why: Sequence[Phrase] = ()
    valid: Sequence[Phrase] = ()
    table: Excerpt | None = None
    rows: Sequence[Row] = ()
    notes: Sequence[Phrase] = ()
    is_list: bool = False
    pictures: Sequence[Picture] = ()
    subject: str = ""
    item: str = ""
    branch: int | None = None
    is_scheduled: bool = False
    """Of a value that was asked for: it is printed as the demand of a check with no verdict."""


class CheckView(NamedTuple):
    """`bar` is the utilisation as a share of a bar that ends at 1.25.

    Of a check over lists, `at` names the item that governs, and `table` has every item.
    """

    name: str
    status: str
    verdict: str
    demand: str
    capacity: str
    utilisation: str
    bar: float
    governs: bool
    step: StepView
    at: str = ""
    table: ItemTable | None = None
    is_limit: bool = False
    is_to_design: bool = False
    """It gives a demand but no verdict, and so belongs in a building's schedule."""
    is_lacking: bool = False
    """It runs over a list that has no items, or does not apply to its part, and says so."""
    is_worked: bool = True
    """Its step is set out under the checks."""
    is_left_open: bool = False
    """It has no verdict, though it may apply, and no part that is not designed stands for it."""

    @property
    def outcome(self) -> str:
        """The verdict, except that a limit is said to be met or not."""
        if self.is_limit and self.status in ("pass", "fail"):
            return "MET" if self.status == "pass" else "NOT MET"
        return self.verdict


class InputView(NamedTuple):
    """`typed` is the engineer's text, where the value is printed otherwise."""

    anchor: str
    name: str
    title: str
    symbol: Markup
    value: str
    typed: str
    origin: str
    cites: Sequence[Cite]
    note: str
    is_lacking: bool = False
    """Its building gives it as zero."""


class Notice(NamedTuple):
    """What a reviewer must see: an unconfirmed clause, a reading, an override or a caution."""

    kind: str
    text: str
    walls: Sequence[str] = ()
    is_standing: bool = False
    """A caution that comes with the rules, whatever the wall."""
    concerns: str = ""
    """Its `walls`, in few words."""
    parts: tuple[tuple[str, str], ...] = ()
    """Of the parts that a wall lacks: each kind, with any items at which it is lacking."""


class PartView(NamedTuple):
    """A row of the schedule of parts. A material has no check and no verdict."""

    anchor: str
    name: str
    place: str
    size: str
    status: str
    verdict: str
    check: str
    check_title: str
    utilisation: str
    bar: float
    is_limit: bool


class PartType(NamedTuple):
    """`in_brief` are those of its `parts` that fail, and the worst of each size."""

    name: str
    system: str
    described: str
    not_checked: Sequence[str]
    parts: Sequence[PartView]
    in_brief: Sequence[PartView]


class Folded(NamedTuple):
    """Steps whose working is left out, for the reason that `lead` gives."""

    lead: str
    steps: Sequence[StepView]


class Chapter(NamedTuple):
    """Of the inputs or of the derivation. A system without chapters has one, with no heading."""

    heading: str
    inputs: Sequence[InputView] = ()
    steps: Sequence[StepView] = ()
    tables: Sequence[ItemTable] = ()
    folded: Sequence[Folded] = ()


class WallView(NamedTuple):
    """`inputs` and `steps` hold in one run all that `input_chapters` and `chapters` set out."""

    anchor: str
    name: str
    system: str
    status: str
    verdict: str
    note: str = ""
    scope: str = ""
    governing: CheckView | None = None
    checks: Sequence[CheckView] = ()
    found: Sequence[StepView] = ()
    notices: Sequence[Notice] = ()
    not_checked: Sequence[str] = ()
    not_run: Sequence[str] = ()
    faults: Sequence[str] = ()
    sketches: Sequence[Picture] = ()
    inputs: Sequence[InputView] = ()
    unused: Sequence[str] = ()
    steps: Sequence[StepView] = ()
    input_chapters: Sequence[Chapter] = ()
    chapters: Sequence[Chapter] = ()
    found_tables: Sequence[ItemTable] = ()
    is_building: bool = False
    leading: CheckView | None = None
    """The governing check, unless that is a limit which is met: then the greatest of strength."""
    shares: bool = False
    """What it has in common with other walls is left to the document's `shared`."""
    shared_inputs: Sequence[InputView] = ()
    shared_tables: Sequence[ItemTable] = ()
    lacking: Sequence[InputView] = ()
    """What its building gives as zero, which `input_chapters` leaves out."""
    is_member: bool = False
    named_to_find: Sequence[str] = ()
    """Those of `found` that the engineer asked for, beyond the system's usual ones."""
    follows: str = ""
    """Says which other wall's working stands for this one's."""
    as_there: Sequence[StepView] = ()
    """Values that are not printed for it, but to which its links may lead."""
    item_results: ItemTable | None = None
    """The items of all its checks, where they have no table each; or the other parts of a type."""
    not_designed: Sequence[str] = ()
    is_part: bool = False
    parts: Sequence[PartType] = ()
    """Its schedule, if it is the document's only wall."""

    @property
    def bare_verdict(self) -> str:
        """For a narrow column: the verdict without its count of parts not designed."""
        return self.verdict.partition(", with ")[0]

    @property
    def has_verdict(self) -> bool:
        """A building or a material need not have any check."""
        return bool(self.checks or self.faults or not (self.is_building or self.is_part))


class Shared(NamedTuple):
    """What all the walls of one system have in common."""

    system: str
    scope: str
    not_checked: Sequence[str]
    not_run: Sequence[str]
    notices: Sequence[Notice]
    inputs: Sequence[InputView]
    tables: Sequence[ItemTable]
    lacking: Sequence[InputView]


class SourceView(NamedTuple):
    source: Source
    clauses: Sequence[tuple[str, Clause]]
    """Each with its anchor."""


class Document(NamedTuple):
    """`logo` is a data URI. `notices` gathers those of all the walls.

    Each of `walls` is complete, and a building comes first. `sections` are the same walls, less
    what `notices`, `not_checked`, `plans`, `shared` or another section says.
    """

    title: str
    title_block: Mapping[str, str]
    draft: bool
    logo: str
    paper: str
    full: bool
    version: str
    status: str
    verdict: str
    tally: str
    notices: Sequence[Notice]
    walls: Sequence[WallView]
    sources: Sequence[SourceView]
    plans: Sequence[Picture]
    shared: Sequence[Shared]
    sections: Sequence[WallView]
    not_checked: Sequence[tuple[str, Sequence[str]]]
    """Under the title of each system, if there are several walls."""
    is_abridged: bool = False
    """It is the usual report of a building, whose working is set in smaller type."""
    parts: Sequence[PartType] = ()
    part_sections: Sequence[WallView] = ()
    """The working of the parts, each in the form of a wall."""

    @property
    def not_designed(self) -> list[str]:
        return [f"{part} of {wall.name}" for wall in self.walls for part in wall.not_designed]

    @property
    def without_verdict(self) -> list[tuple[str, list[str]]]:
        """What a passing verdict does not speak for: a lead, and the titles of some checks."""
        checks = [check for wall in self.walls for check in wall.checks if check.is_left_open]
        to_design = dict.fromkeys(each.step.subject for each in checks if each.is_to_design)
        unjudged = dict.fromkeys(each.step.subject for each in checks)
        others = [title for title in unjudged if title not in to_design]
        leads = {"Left for the engineer to design": list(to_design), "Not judged": others}
        return [(lead, titles) for lead, titles in leads.items() if titles]
