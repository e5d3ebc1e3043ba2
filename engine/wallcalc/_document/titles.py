"""Puts titles in place of the names that an engineer types, for a reader who never types them."""

import re

from wallcalc._document.parts import parts_of
from wallcalc._document.views import CheckView, Notice, WallView
from wallcalc._evaluate.trace import Trace
from wallcalc._model.system import System

_NAME = re.compile(r"\b[a-z][a-z0-9]*(?:_[a-z0-9]+)+\b")
"""Only with an underscore: a name of one word reads as plain English."""
_SETTING = re.compile(r'"([a-z][a-z0-9_]*): ([^"]+)"')


def with_titles(wall: WallView, trace: Trace) -> WallView:
    """What the engineer wrote, such as the reason for an override, is left as written."""
    system = trace.wall.system
    of_parts = {each.type_name: each.part.system for each in parts_of([trace])}

    def worded(notice: Notice) -> Notice:
        if notice.kind != "Caution":
            return notice
        whose = re.split(": | at ", notice.text)[0]
        return notice._replace(text=in_titles(notice.text, of_parts.get(whose, system)))

    def explained(check: CheckView) -> CheckView:
        if not check.step.because:
            return check
        return check._replace(
            step=check.step._replace(because=in_titles(check.step.because, system))
        )

    return wall._replace(
        checks=[explained(check) for check in wall.checks],
        notices=[worded(notice) for notice in wall.notices],
        not_checked=tuple(in_titles(mode, system) for mode in wall.not_checked),
        faults=[in_titles(fault, system) for fault in wall.faults],
        unused=[_title_of(name, system) or name for name in wall.unused],
    )


def in_titles(text: str, system: System) -> str:
    for name in re.findall(r" \((\w+)\)", text):
        if title := _title_of(name, system):
            text = text.replace(f"{title} ({name})", title)

    def setting(given: re.Match[str]) -> str:
        title = _title_of(given[1], system)
        return f"“{title}: {given[2]}”" if title else given[0]

    def quoted(name: re.Match[str]) -> str:
        title = _title_of(name[0], system)
        return f"“{title}”" if title else name[0]

    return _NAME.sub(quoted, _SETTING.sub(setting, text))


def _title_of(name: str, system: System) -> str:
    named = system.quantities.get(name) or system.checks.get(name)
    if named is None and system.members:
        # What a wall tells its building is typed by its key.
        fields = system.fields_of(system.members.name)
        named = next((field for field in fields if field.key == name), None)
    return named.title if named else ""
