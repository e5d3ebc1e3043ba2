"""Says once what several walls have in common: notices, scope, inputs and working."""

from collections.abc import Sequence

from wallcalc._document.notices import gravity_of
from wallcalc._document.parts import NOT_DESIGNED
from wallcalc._document.views import (
    Chapter,
    Folded,
    InputView,
    ItemTable,
    Notice,
    Shared,
    StepView,
    WallView,
)

_ALWAYS_BESIDE_THE_VERDICT = (NOT_DESIGNED, "Override", "Carried")


def gathered_notices(walls: Sequence[WallView]) -> list[Notice]:
    """Each notice once, gravest first, with the names of the walls that it concerns."""
    concerned: dict[Notice, list[tuple[str, str]]] = {}
    for wall in walls:
        for notice in wall.notices:
            by_kind = [(Notice(notice.kind, f"{title}."), items) for title, items in notice.parts]
            for general, items in by_kind or [(notice, "")]:
                concerned.setdefault(general, []).append((wall.name, items))
    groups = {"All walls": [wall.name for wall in walls if not wall.is_building]}
    if walls[0].is_building:
        groups["The building and all walls"] = [wall.name for wall in walls]
    for system, group in _by_system(walls).items():
        groups[f"All walls of: {system}"] = [wall.name for wall in group]
    notices = []
    for notice, places in concerned.items():
        names = [name for name, _ in places]
        concerns = next((words for words in groups if groups[words] == names), ", ".join(names))
        if any(items for _, items in places):
            concerns = "; ".join(f"{name}: {items}" if items else name for name, items in places)
        notices.append(notice._replace(walls=names, concerns=concerns))
    return sorted(notices, key=gravity_of)


def said_once(walls: Sequence[WallView]) -> tuple[list[Shared], list[WallView]]:
    """What the walls of each system share, and each wall without it."""
    shared = []
    sections = {wall.anchor: wall for wall in walls}
    for system, group in _by_system(walls).items():
        first = group[0]
        inputs = _common(
            [[each for part in wall.input_chapters for each in part.inputs] for wall in group]
        )
        notices = [
            notice
            for notice in first.notices
            if notice.kind not in _ALWAYS_BESIDE_THE_VERDICT
            and all(notice in wall.notices for wall in group)
        ]
        not_run = [each for each in first.not_run if all(each in wall.not_run for wall in group)]
        tables = _common_tables(group)
        lacking = _common([wall.lacking for wall in group])
        shared.append(
            Shared(
                system, first.scope, first.not_checked, not_run, notices, inputs, tables, lacking
            )
        )
        worked_for: dict[str, str] = {}
        for wall in group:
            section = _without_inputs(wall, {each.name for each in (*inputs, *lacking)}, tables)
            sections[wall.anchor] = section._replace(
                shares=True,
                scope="",
                not_checked=(),
                not_run=tuple(each for each in wall.not_run if each not in not_run),
                notices=[notice for notice in wall.notices if notice not in notices],
                chapters=[_without_repeats(each, wall, worked_for) for each in wall.chapters],
            )
    return shared, list(sections.values())


def _by_system(walls: Sequence[WallView]) -> dict[str, list[WallView]]:
    """Only the systems that have several walls. Two systems may bear one title."""
    groups: dict[str, list[WallView]] = {}
    for wall in walls:
        group = groups.setdefault(wall.system, [])
        first = group[0] if group else wall
        if (wall.scope, wall.not_checked) == (first.scope, first.not_checked):
            group.append(wall)
    return {system: group for system, group in groups.items() if len(group) > 1}


def _common(of_each_wall: Sequence[Sequence[InputView]]) -> list[InputView]:
    first, *others = ([each._replace(anchor="") for each in lines] for lines in of_each_wall)
    return [
        line for line in first if line.origin != "override" and all(line in each for each in others)
    ]


def _common_tables(walls: Sequence[WallView]) -> list[ItemTable]:
    """Those that come with the rules, such as the combinations, and are alike wherever used."""
    by_title: dict[str, list[ItemTable]] = {}
    for table in (each for wall in walls for part in wall.input_chapters for each in part.tables):
        if table.is_standing:
            by_title.setdefault(table.title, []).append(_without_anchors(table))
    return [first for first, *rest in by_title.values() if rest and rest.count(first) == len(rest)]


def _without_anchors(table: ItemTable) -> ItemTable:
    return table._replace(legend=tuple(entry._replace(anchor="") for entry in table.legend))


def _without_inputs(wall: WallView, names: set[str], tables: Sequence[ItemTable]) -> WallView:
    chapters = []
    shared_tables = []
    for chapter in wall.input_chapters:
        own = [each for each in chapter.inputs if each.name not in names]
        own_tables = [each for each in chapter.tables if _without_anchors(each) not in tables]
        shared_tables += [each for each in chapter.tables if each not in own_tables]
        if own or own_tables:
            chapters.append(chapter._replace(inputs=own, tables=own_tables))
    return wall._replace(
        input_chapters=chapters,
        shared_inputs=[each for each in wall.inputs if each.name in names],
        shared_tables=shared_tables,
        lacking=[each for each in wall.lacking if each.name not in names],
    )


def _without_repeats(chapter: Chapter, wall: WallView, worked_for: dict[str, str]) -> Chapter:
    """A step is folded only if an earlier wall printed it alike, in every word and number."""
    own = []
    repeats: dict[str, list[StepView]] = {}
    for step in chapter.steps:
        printed = repr(step._replace(pictures=())).replace(f"{wall.anchor}-", "")
        if printed in worked_for and not step.pictures:
            repeats.setdefault(worked_for[printed], []).append(step)
        else:
            worked_for[printed] = wall.name
            own.append(step)
    folded = [Folded(f"As worked for {name}", steps) for name, steps in repeats.items()]
    return chapter._replace(steps=own, folded=[*chapter.folded, *folded])
