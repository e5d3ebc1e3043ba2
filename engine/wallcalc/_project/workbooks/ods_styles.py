"""Puts the styles of an .ods file into Excel's terms, so that one rule reads both."""

import math
import re
from collections.abc import Iterable
from functools import cache
from xml.etree.ElementTree import Element

from wallcalc._project.workbooks.cells import Font
from wallcalc._project.workbooks.number_formats import Style


@cache
def local(tag: str) -> str:
    return tag.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    return {local(key): value for key, value in element.items()}


class Styles:
    def __init__(self) -> None:
        self._settings: dict[tuple[str, str], dict[str, str]] = {}
        self._formats: dict[str, Element] = {}
        self._conditional: dict[str, list[str]] = {}
        self._names_by_title: dict[str, str] = {}
        self.of_cell = cache(self._of_cell)

    def add(self, group: Element) -> None:
        for element in group:
            settings = attributes(element)
            name = settings.get("name", "")
            if not name:
                continue
            if local(element.tag) != "style":
                self._formats[name] = element
                continue
            for child in element:
                if local(child.tag) in ("text-properties", "table-properties"):
                    settings |= attributes(child)
                elif local(child.tag) == "map":
                    applied = attributes(child)["apply-style-name"]
                    self._conditional.setdefault(name, []).append(applied)
            self._settings[settings.get("family", ""), name] = settings
            if settings.get("family") == "table-cell" and "display-name" in settings:
                self._names_by_title[settings["display-name"]] = name

    def setting(self, family: str, name: str, key: str) -> str:
        """A style's own setting, or else the one that it inherits."""
        settings = self._settings.get((family, name), {})
        if key in settings or "parent-style-name" not in settings:
            return settings.get(key, "")
        return self.setting(family, settings["parent-style-name"], key)

    def font(self, family: str, name: str, outer: Font) -> Font:
        font = outer
        if position := self.setting(family, name, "text-position"):
            word = position.split()[0].rstrip("%")
            height = float({"super": "1", "sub": "-1"}.get(word, word))
            font = font._replace(raised=height > 0, lowered=height < 0)
        lines = [
            self.setting(family, name, f"text-line-through-{key}") for key in ("style", "type")
        ]
        if any(lines):
            font = font._replace(struck=any(line not in ("", "none") for line in lines))
        return font

    def conditional_on(self, name: str) -> list[Style]:
        """The number formats that conditions may put in the place of this cell style's own."""
        return self.with_number_formats(self._conditional.get(name, ()))

    def with_number_formats(self, names: Iterable[str]) -> list[Style]:
        """Those of these cell styles that set a format. A rule may name a style by its title."""
        styles = (self.of_cell(self._names_by_title.get(name, name)) for name in names)
        return [style for style in styles if style.code != "General"]

    def _of_cell(self, name: str) -> Style:
        font = self.font("table-cell", name, Font())
        element = self._formats.get(self.setting("table-cell", name, "data-style-name"))
        if element is None:
            return Style(font=font)
        sections = []
        for branch in map(attributes, element.iterfind("{*}map")):
            condition = branch["condition"].replace("value()", "").replace("!=", "<>")
            sections.append(
                f"[{condition.strip()}]{_code(self._formats[branch['apply-style-name']])}"
            )
        if local(element.tag) == "text-style" and sections:
            # The last branch takes all the other numbers, and text has the fourth section.
            sections[-1] = re.sub(r"^\[[^]]*\]", "", sections[-1])
            if len(sections) < 3 and "@" not in _code(element):
                sections += sections[-1:] * (3 - len(sections))
        return Style(";".join([*sections, _code(element)]), font)


def _code(element: Element) -> str:
    kind = local(element.tag)
    if kind in ("date-style", "time-style"):
        return "yyyy-mm-dd"
    if kind == "boolean-style":
        return "BOOLEAN"
    code = ""
    for child in element:
        tag = local(child.tag)
        if tag in ("text", "currency-symbol"):
            for character in child.text or "":
                is_percent = character == "%" and kind == "percentage-style"
                code += "%" if is_percent else f"\\{character}"
        elif tag in ("number", "scientific-number"):
            settings = attributes(child)
            factor = float(settings.get("display-factor", "1"))
            is_padding = settings.get("max-blank-integer-digits") and code.strip("\\ ") == "-"
            code += "?" if is_padding else "0"
            for words in child:
                if (words.text or "").strip():
                    code += f'"{words.text}"0'
            code += "," * math.ceil(round(math.log(factor, 1000), 6))
        elif tag == "fraction":
            code += "?/?"
        elif tag == "text-content":
            code += "@"
    return code
