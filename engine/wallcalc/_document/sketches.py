"""Draws a sketch to scale. Arrows, dimensions and labels are sized for the paper, in points."""

import cmath
import math
from functools import lru_cache
from typing import NamedTuple

from wallcalc._base.templates import built_in_template
from wallcalc._document.buildings import SHADES, UNJUDGED, Shade, Shading
from wallcalc._document.strips import Point, Strip
from wallcalc._document.views import Picture
from wallcalc._evaluate.sketches import Drawing, Placed
from wallcalc._maths.notations import Glyphs, glyphs_of

_ROOM = 200 + 150j
_ROOM_OF_A_PLAN = 320 + 240j
_ROOM_OF_A_MEMBER = 340 + 75j
"""A building's wall is long and low, and heads its page."""
_KEY_PITCH = 62
_OUTWARD = {"left": -1, "right": 1, "above": -1j, "below": 1j}
"""A step of one point towards each side. Times (p + qj), it is p outward and q across."""
_CHARACTER_WIDTH = 4.3
_LINE_HEIGHT = 10
_ARROW_LENGTH = 20
_GAP = 13
_MARGIN = 4
_INSET = 5
_HALF_SPAN = 15


class _Label(NamedTuple):
    """`x` and `y` are the middle of the text."""

    x: float
    y: float
    words: str
    symbol: Glyphs | None
    value: str
    turn: float
    """In degrees, clockwise."""


class _Texture(NamedTuple):
    """The strokes that fill a box, and the SVG transform that lays them over a strip."""

    path: str
    transform: str = ""


class _Shaded(NamedTuple):
    """A wall on a plan, with its index among the building's walls; or a patch of the key."""

    member: int | None
    shade: Shade
    outline: str
    texture: _Texture


@lru_cache(maxsize=64)
def picture_of(
    drawing: Drawing, shadings: tuple[Shading, ...] = (), *, is_of_a_member: bool = False
) -> Picture:
    is_plan = any(map(_is_shaded, drawing.shapes))
    xs = [x for placed in drawing.shapes for x in placed.coordinates[::2]]
    ys = [y for placed in drawing.shapes for y in placed.coordinates[1::2]]
    room = _ROOM_OF_A_MEMBER if is_of_a_member else _ROOM
    if is_plan:
        room = _ROOM_OF_A_PLAN
    length_per_point = max((max(xs) - min(xs)) / room.real, (max(ys) - min(ys)) / room.imag)
    scale = 1 / (length_per_point or 1)
    paper = _Paper(shadings, scale)
    # Dimensions go last, so that they can stand clear of everything else.
    for placed in sorted(drawing.shapes, key=lambda placed: placed.shape.draw == "dimension"):
        pairs = zip(placed.coordinates[::2], placed.coordinates[1::2], strict=True)
        points = [complex(x, -y) * scale for x, y in pairs]
        if placed.shape.draw == "dimension":
            paper.write_names()
        draw = getattr(paper, placed.shape.draw)
        draw(placed, *points)
    paper.write_names()
    if is_plan:
        paper.key()
    left, top, right, bottom = paper.bounds()
    width = round(right - left + 2 * _MARGIN, 1)
    height = round(bottom - top + 2 * _MARGIN, 1)
    frame = [round(left - _MARGIN, 1), round(top - _MARGIN, 1), width, height]
    svg = built_in_template("sketch.svg.j2").render(title=drawing.title, frame=frame, paper=paper)
    return Picture(drawing.title, svg, width, height, is_plan=is_plan)


class _Paper:
    """Each kind of shape is drawn by the method of its name."""

    def __init__(self, shadings: tuple[Shading, ...], points_per_metre: float) -> None:
        self._points_per_metre = points_per_metre
        self._shadings = {shading.wall: shading for shading in shadings}
        self.shaded: list[_Shaded] = []
        self.gaps: list[str] = []
        self.boxes: list[tuple[str, str, _Texture]] = []
        self.paths: dict[str, str] = dict.fromkeys(("line", "thin", "dashed", "load", "head"), "")
        self.labels: list[_Label] = []
        self._points: list[Point] = []
        self._strips: list[tuple[str, Strip]] = []
        self._areas: list[tuple[Placed, list[Point]]] = []
        """These two wait for their names."""
        self._label_areas: list[tuple[Point, Point]] = []

    def bounds(self) -> tuple[float, float, float, float]:
        xs = [point.real for point in self._points]
        ys = [point.imag for point in self._points]
        return min(xs), min(ys), max(xs), max(ys)

    def box(self, placed: Placed, start: Point, end: Point) -> None:
        if _is_shaded(placed):
            self._wall_on_plan(placed, start, end)
            return
        fill = placed.shape.fill
        self.boxes.append((fill, self._outline(start, end), _Texture(_texture(fill, start, end))))
        if placed.shape.names_item:
            self._label_inside(_words_of(placed), start, end)

    def strip(self, placed: Placed, start: Point, end: Point) -> None:
        self._draw_strip(placed, Strip(start, end, placed.width * self._points_per_metre))

    def gap(self, placed: Placed, start: Point, end: Point) -> None:
        self._draw_gap(Strip(start, end, placed.width * self._points_per_metre))

    def outline(self, placed: Placed, *corners: Point) -> None:
        """Drawn a little inside its corners, so that it shows beside the walls along its edges."""
        from wallcalc._document.free_space import inset

        for ring in inset(corners, _INSET):
            self.paths["dashed"] += self._path(*ring)
        self._areas.append((placed, list(corners)))

    def span(self, placed: Placed, at: Point) -> None:
        self._areas.append((placed, [at]))

    def line(self, placed: Placed, start: Point, end: Point) -> None:
        self.paths["line"] += self._path(start, end)
        self._label(placed, (start + end) / 2)

    def label(self, placed: Placed, at: Point) -> None:
        tail = at + _OUTWARD[placed.shape.side] * _ARROW_LENGTH
        self.paths["thin"] += self._path(at, tail)
        self._label(placed, tail)

    def ground(self, _: Placed, start: Point, end: Point) -> None:
        left = complex(min(start.real, end.real) - 12, start.imag)
        right = complex(max(start.real, end.real) + 12, start.imag)
        self.paths["line"] += self._path(left, right)
        hatching = "m9 -4l-4 4" * int((right.real - left.real - 4) / 5)
        self.paths["thin"] += self._path(left + 4, left + 4j) + hatching

    def support(self, placed: Placed, at: Point) -> None:
        outward = _OUTWARD[placed.shape.side]
        self.paths["line"] += self._path(at, at + outward * (7 + 4j), at + outward * (7 - 4j)) + "Z"

    def force(self, placed: Placed, at: Point) -> None:
        self._label(placed, self._arrow(at, _OUTWARD[placed.shape.side], 1.3 * _ARROW_LENGTH))

    def moment(self, placed: Placed, at: Point) -> None:
        outward = _OUTWARD[placed.shape.side]
        arc = [at + outward * _GAP * cmath.exp(0.2j * turn) for turn in range(-7, 8)]
        self.paths["load"] += self._path(*arc[:-1])
        self._arrow(arc[-1], (arc[-3] - arc[-1]) / abs(arc[-3] - arc[-1]), 4)
        self._label(placed, arc[7])

    def pressure(self, placed: Placed, start: Point, end: Point) -> None:
        outward = _OUTWARD[placed.shape.side]
        tails = [self._arrow(tip, outward, _ARROW_LENGTH) for tip in _spaced(start, end, 16)]
        self.paths["load"] += self._path(tails[0], tails[-1])
        self._label(placed, (tails[0] + tails[-1]) / 2, upright=bool(outward.real))

    def dimension(self, placed: Placed, start: Point, end: Point) -> None:
        """It stands clear of all that is drawn so far."""
        side = _OUTWARD[placed.shape.side]
        turn = cmath.exp(-1j * (placed.angle or 0))
        outward = side * turn
        edge = max((point / outward).real for point in self._points)
        first, last = (
            complex(edge + _GAP - 5, (at / outward).imag) * outward for at in (start, end)
        )
        self.paths["thin"] += self._path(first, last)
        for tick in (first, last):
            self.paths["thin"] += self._path(tick - outward * 6, tick + outward * 2)
            self.paths["line"] += self._path(tick - (2 - 2j) * turn, tick + (2 - 2j) * turn)
        if abs(turn - 1) < 1e-6:
            self._label(placed, (first + last) / 2, upright=bool(side.real))
            return
        middle = (first + last) / 2 + outward * (2 + _LINE_HEIGHT / 2)
        words, symbol = _words_of(placed), glyphs_of(placed.symbol) if placed.symbol else None
        size = _size_of_text(f"{words} {placed.symbol} = {placed.value}")
        self._write_on(Strip.about(middle, outward * 1j, size), words, symbol, placed.value)

    def key(self) -> None:
        left, _, _, bottom = self.bounds()
        at = complex(left, bottom + _GAP)
        self._label_inside("Utilisation:", at, at + 50 + 8j)
        for number, shade in enumerate(SHADES, 1):
            corner = at + number * _KEY_PITCH
            self._shade(None, shade, Strip(corner + 4j, corner + 12 + 4j, 8))
            after = corner + 15
            self._label_inside(
                shade.meaning, after, after + _CHARACTER_WIDTH * len(shade.meaning) + 8j
            )

    def write_names(self) -> None:
        """Once all strips and outlines are drawn, so that each name can stand clear of them."""
        if not self._strips and not self._areas:
            return
        # Only a plan waits for shapely to be imported.
        from wallcalc._document.free_space import FreeSpace

        written = [Strip.about(middle, 1, 2 * half) for middle, half in self._label_areas]
        space = FreeSpace(
            [*(strip for _, strip in self._strips), *written],
            [corners for _, corners in self._areas],
            _INSET,
        )
        for words, strip in self._strips:
            if words:
                self._write_on(space.beside(strip, _size_of_text(words)), words)
        for placed, corners in self._areas:
            words = _words_of(placed)
            span = 0j if placed.angle is None else _HALF_SPAN * cmath.exp(-1j * placed.angle)
            text, arrow = space.within(corners, _size_of_text(words), span)
            self._write_on(text, words)
            if span:
                for tip, tail in ((arrow.start, arrow.end), (arrow.end, arrow.start)):
                    self._arrow(tip, (tail - tip) / arrow.length, arrow.length / 2)
        self._strips, self._areas = [], []

    def _wall_on_plan(self, placed: Placed, start: Point, end: Point) -> None:
        """A box is a strip that runs the way of its gaps, or else the long way."""
        size, gaps = end - start, placed.shape.gaps
        is_along_x = gaps.along == "x" if gaps else abs(size.real) >= abs(size.imag)
        across = complex(0, size.imag) if is_along_x else complex(size.real, 0)
        wall = Strip(start + across / 2, end - across / 2, abs(across))
        self._draw_strip(placed, wall)
        metre = wall.along * self._points_per_metre
        for near, far in placed.gaps:
            self._draw_gap(Strip(wall.start + near * metre, wall.start + far * metre, wall.width))

    def _draw_strip(self, placed: Placed, strip: Strip) -> None:
        words, fill = _words_of(placed), placed.shape.fill
        if _is_shaded(placed):
            shading = self._shadings.get(placed.item, Shading(placed.item, UNJUDGED, ""))
            self._shade(placed.member, shading.shade, strip)
            words = f"{placed.item}: {shading.result}" if shading.result else placed.item
        else:
            self.boxes.append((fill, self._path(*strip.corners) + "Z", _laid_over(strip, fill)))
        self._strips.append((words, strip))

    def _draw_gap(self, gap: Strip) -> None:
        """Blanks a length of a wall, closes its two cut ends, and joins them by a thin line."""
        corners = gap.corners
        self.gaps.append(self._path(*corners) + "Z")
        self.paths["line"] += self._path(corners[0], corners[3]) + self._path(*corners[1:3])
        self.paths["thin"] += self._path(gap.start, gap.end)

    def _shade(self, member: int | None, shade: Shade, strip: Strip) -> None:
        texture = _laid_over(strip, "hatch" if shade.is_hatched else "plain")
        self.shaded.append(_Shaded(member, shade, self._path(*strip.corners) + "Z", texture))

    def _outline(self, start: Point, end: Point) -> str:
        corners = start, complex(end.real, start.imag), end, complex(start.real, end.imag)
        return self._path(*corners) + "Z"

    def _arrow(self, tip: Point, outward: Point, length: float) -> Point:
        self.paths["load"] += self._path(tip + outward * 3, tip + outward * length)
        self.paths["head"] += (
            self._path(tip, tip + outward * (5 + 1.8j), tip + outward * (5 - 1.8j)) + "Z"
        )
        return tip + outward * length

    def _path(self, *points: Point) -> str:
        self._points += points
        return "M" + "L".join([f"{point.real:.1f} {point.imag:.1f}" for point in points])

    def _label(self, placed: Placed, at: Point, *, upright: bool = False) -> None:
        words = _words_of(placed)
        value = placed.value
        symbol = glyphs_of(placed.symbol) if placed.symbol else None
        if not words and not symbol:
            return
        half = _half_of_label(f"{words} {symbol} = {value}" if symbol else words, upright=upright)
        outward = _OUTWARD[placed.shape.side]
        middle = at + outward * (2 + (half.real if outward.real else half.imag))
        while any(_overlap(middle - other, half + size) for other, size in self._label_areas):
            middle += outward * 3 if upright or not outward.real else -3j
        self._label_areas.append((middle, half))
        self._path(middle - half, middle + half)
        x, y = round(middle.real, 1), round(middle.imag, 1)
        self.labels.append(_Label(x, y, words, symbol, value, -90 if upright else 0))

    def _label_inside(self, words: str, start: Point, end: Point) -> None:
        """In the middle of a box, and upright if that fits it better."""
        size = _size_of(start, end)
        upright = size.real < _CHARACTER_WIDTH * len(words) and size.real < size.imag
        self._write(words, (start + end) / 2, upright=upright)

    def _write(self, words: str, middle: Point, *, upright: bool) -> None:
        half = _half_of_label(words, upright=upright)
        self._label_areas.append((middle, half))
        self._path(middle - half, middle + half)
        x, y = round(middle.real, 1), round(middle.imag, 1)
        self.labels.append(_Label(x, y, words, None, "", -90 if upright else 0))

    def _write_on(
        self, place: Strip, words: str, symbol: Glyphs | None = None, value: str = ""
    ) -> None:
        if words or symbol:
            self._path(*place.corners)
            x, y = round(place.middle.real, 1), round(place.middle.imag, 1)
            self.labels.append(_Label(x, y, words, symbol, value, place.turn_of_text))


def _size_of(start: Point, end: Point) -> Point:
    return complex(abs((end - start).real), abs((end - start).imag))


def _half_of_label(text: str, *, upright: bool) -> Point:
    length = _CHARACTER_WIDTH * len(text)
    return complex(_LINE_HEIGHT, length) / 2 if upright else complex(length, _LINE_HEIGHT) / 2


def _size_of_text(text: str) -> Point:
    """With room to spare, since a browser may set it in a wider font."""
    return 2 * _half_of_label(text, upright=False) + 2 * _CHARACTER_WIDTH


def _laid_over(strip: Strip, fill: str) -> _Texture:
    origin, degrees = strip.corners[0], math.degrees(cmath.phase(strip.along))
    transform = f"translate({origin.real:.1f} {origin.imag:.1f}) rotate({degrees:.2f})"
    return _Texture(_texture(fill, 0, complex(strip.length, strip.width)), transform)


def _is_shaded(placed: Placed) -> bool:
    shape = placed.shape
    return (
        shape.draw in ("box", "strip") and shape.fill == "utilisation" and placed.member is not None
    )


def _words_of(placed: Placed) -> str:
    item = placed.item if placed.shape.names_item else ""
    return f"{placed.shape.text} {item}".strip()


def _texture(fill: str, start: Point, end: Point) -> str:
    """The path that fills a box. An SVG pattern would show its seams in a PDF."""
    corner = complex(min(start.real, end.real), min(start.imag, end.imag))
    width = abs((end - start).real)
    height = abs((end - start).imag)
    if fill == "hatch":
        return _hatching(corner, width, height)
    if fill == "courses":
        return _level_lines(corner, width, height, inset=0)
    if fill == "dots":
        return _level_lines(corner, width, height, inset=1.5)
    return ""


def _hatching(corner: Point, width: float, height: float) -> str:
    """Strokes at 45°. Each starts on the left side of the box, or on its bottom."""
    strokes = []
    for distance in range(3, int(width + height), 5):
        along_bottom = max(distance - height, 0)
        x = corner.real + along_bottom
        y = corner.imag + distance - along_bottom
        run = min(distance, width) - along_bottom
        strokes.append(f"M{x:.1f} {y:.1f}l{run:.1f} {-run:.1f}")
    return "".join(strokes)


def _level_lines(corner: Point, width: float, height: float, inset: float) -> str:
    layers = math.ceil(height / 6)
    if width < 3 or layers < 2:
        return ""
    stroke = f"m{inset - width:.1f} {height / layers:.3f}h{width - inset:.1f}"
    return f"M{corner.real + width:.1f} {corner.imag:.1f}{stroke * (layers - 1)}"


def _overlap(apart: Point, reach: Point) -> bool:
    return abs(apart.real) < reach.real and abs(apart.imag) < reach.imag


def _spaced(start: Point, end: Point, pitch: float) -> list[Point]:
    count = max(math.ceil(abs(end - start) / pitch), 1)
    return [start + (end - start) * index / count for index in range(count + 1)]
