"""Sketches: their keys, reading and checking."""

from wallcalc._base.faults import Faults, Place, ReadError, suggest
from wallcalc._formula.parse import parse_formula
from wallcalc._formula.tree import Condition, symbols_in
from wallcalc._library.conditions import WHEN, read_when, validate_condition
from wallcalc._library.formulas import require_dimension, shared_dimension
from wallcalc._library.naming import TITLE
from wallcalc._library.scope import Scope
from wallcalc._model.sketches import Gaps, Shape, Sketch, lists_of_shape
from wallcalc._units.spelling import si_unit
from wallcalc._units.unit import ANGLE, LENGTH
from wallcalc._yaml.nodes import Pairs
from wallcalc._yaml.schema import Key, ListOf, Record, Text, YesNo

_AT_ONE_POINT = ("force", "moment", "support", "label", "outline", "span")
_WITH_A_WIDTH = ("strip", "gap")
_WITH_AN_ANGLE = ("span", "outline", "dimension")

_POINT = ListOf(Text())
_GAPS = Record(
    {
        "along": Key(Text("x", "y"), "The way that the box runs.", required=True),
        "start": Key(Text(), "The wall's name for the distance to each gap.", required=True),
        "end": Key(Text(), "The wall's name for the distance to its far side.", required=True),
    }
)
_SHAPE = Record(
    {
        "draw": Key(
            Text(
                "box",
                "line",
                "dimension",
                "pressure",
                "force",
                "moment",
                "support",
                "ground",
                "label",
                "strip",
                "gap",
                "outline",
                "span",
            ),
            "The kind of shape.",
            required=True,
        ),
        "from": Key(_POINT, "A point [x, y], each a formula of a length; y is up.", required=True),
        "to": Key(_POINT, "The second point, or a box's opposite corner."),
        "width": Key(Text(), "The width of a strip or a gap, as a formula of a length."),
        "angle": Key(Text(), "From x: the direction of a span, or the turn of a dimension."),
        "side": Key(Text("left", "right", "above", "below"), "The side on which it is drawn."),
        "fill": Key(
            Text("plain", "dots", "hatch", "courses", "solid", "utilisation"),
            "Of a box or strip. In a building, `utilisation` names each wall and shades it.",
        ),
        "show": Key(Text(), "The symbol whose value labels it."),
        "text": Key(Text(), "Words that label it."),
        "name_item": Key(YesNo(), "Label it with the name of the item that it is drawn for."),
        "gaps": Key(_GAPS, "Breaks in a wall's box, measured from its `from` point."),
        "when": WHEN,
    }
)
SKETCH = Record(
    {
        "title": TITLE._replace(required=True),
        "when": WHEN,
        "for_each": Key(Text(), "A list. Each item has a sketch, of the shapes that belong to it."),
        "shapes": Key(ListOf(_SHAPE), "What is drawn, back to front.", required=True),
    }
)


def read_sketch(record: Pairs, faults: Faults) -> Sketch:
    shapes = []
    for item in record.listed("shapes"):
        with faults.at(item.place, "sketch"):
            shapes.append(_read_shape(item, faults))
    when = read_when("sketch", record, faults)
    return Sketch(record.text("title"), when, tuple(shapes), record.place, record.text("for_each"))


def _read_shape(record: Pairs, faults: Faults) -> Shape:
    draw = record.text("draw")
    keys = ("from",) if draw in _AT_ONE_POINT else ("from", "to")
    if any(len(record.listed(key)) != 2 for key in keys):
        wanted = " and ".join(f'"{key}"' for key in keys)
        raise ReadError(f"A {draw or 'shape'} needs {wanted}.", "Write each point as [x, y].")
    if ("width" in record) != (draw in _WITH_A_WIDTH):
        raise ReadError('A strip or a gap needs a "width", and no other shape has one.')
    if "angle" in record and draw not in _WITH_AN_ANGLE:
        raise ReadError(f'A {draw} has no "angle".', "Leave it out.")
    if draw == "span" and "angle" not in record:
        raise ReadError('A span needs an "angle".', "Give its direction from x, as in 90[deg].")
    return Shape(
        draw=draw,
        coordinates=tuple(parse_formula(text) for key in keys for text in record[key]),
        side=record.text("side", "left"),
        fill=record.text("fill", "plain"),
        show=record.text("show"),
        text=record.text("text"),
        when=read_when("sketch", record, faults),
        place=record.place,
        names_item=record.get("name_item", False),
        gaps=_read_gaps(record),
        width=parse_formula(record["width"]) if "width" in record else None,
        angle=parse_formula(record["angle"]) if "angle" in record else None,
    )


def _read_gaps(shape: Pairs) -> Gaps | None:
    if "gaps" not in shape:
        return None
    if shape.text("draw") != "box" or shape.text("fill") != "utilisation":
        raise ReadError("Only the box of a building's wall has gaps.", 'Add "fill: utilisation".')
    gaps = shape.pairs("gaps")
    return Gaps(gaps.text("along"), gaps.text("start"), gaps.text("end"))


def validate_sketch(sketch: Sketch, scope: Scope) -> None:
    lists = scope.system.lists
    if sketch.for_each and sketch.for_each not in lists and not scope.allow_unknown_symbols:
        cause = f'There is no list "{sketch.for_each}".'
        remedy = suggest(sketch.for_each, lists, "Name a list.")
        scope.faults.add(sketch.place, scope.subject, cause, remedy)
    _validate_when(sketch.when, sketch.place, scope)
    for shape in sketch.shapes:
        _validate_when(shape.when, shape.place, scope)
    for shape in sketch.shapes:
        _validate_shape(shape, scope)


def _validate_when(when: Condition | None, place: Place, scope: Scope) -> None:
    if when is None:
        return
    if scope.check_symbols((symbol, place) for symbol in symbols_in(when)):
        validate_condition(when, place, scope)


def _validate_shape(shape: Shape, scope: Scope) -> None:
    symbols = [symbol for formula in shape.formulas for symbol in formula.symbols]
    if shape.show:
        symbols.append(shape.show)
    if not scope.check_symbols((symbol, shape.place) for symbol in symbols):
        return
    with scope.faults.at(shape.place, scope.subject):
        for formula in shape.formulas:
            unit = si_unit(ANGLE if formula is shape.angle else LENGTH)
            require_dimension(formula, shared_dimension([formula], scope), unit)
        # This refuses a shape that runs over two related lists, neither of which owns the other.
        lists_of_shape(shape, scope.lists)
