"""Keys a printed line into Python, as a checker would into a calculator. It ignores all units."""

import math
import re
import statistics
from xml.etree import ElementTree

FUNCTIONS = {
    "min": lambda *x: min(x),
    "max": lambda *x: max(x),
    "sum": lambda *x: sum(x),
    "mean": lambda *x: statistics.mean(x),
    "stdev": lambda *x: statistics.stdev(x),
    "count": lambda *x: len(x),
    "atan": lambda x: math.degrees(math.atan(x)),
    "angle": lambda x, y: math.degrees(math.atan2(y, x)),
    "cot": lambda x: 1 / math.tan(x),
    "ln": math.log,
    "log10": math.log10,
    "abs": abs,
    "sign": lambda x: (x > 0) - (x < 0),
    **{name: getattr(math, name) for name in ("sqrt", "exp", "sin", "cos", "tan")},
    # A calculator works in decimals, where 28 × 7.874 / 27.559 is exactly 8.
    "floor": lambda x, step=1: math.floor(round(x / step, 12)) * step,
    "ceil": lambda x: math.ceil(round(x, 12)),
    "round": lambda x, step=1: math.copysign(math.floor(abs(x) / step + 0.5), x) * step,
    "pi": math.pi,
    "deg": math.pi / 180,
}
SIGNS = str.maketrans({"×": "*", "−": "-", "π": "pi", "√": "sqrt", "^": "**"})


def keyed_in(text):
    # A bar opens where an operand is due, and closes after one.
    while opening := re.search(r"(?:^|[-−+×*/^(,]\s*)\|", text):
        text = text[: opening.end() - 1] + "abs(" + text[opening.end() :]
    text = text.replace("|", ")")
    return eval(text.translate(SIGNS), FUNCTIONS)


def from_mathml(node):
    """One line of MathML as text, with a bracket wherever the layout implies one."""
    if isinstance(node, str):
        node = ElementTree.fromstring(node)
    parts = [from_mathml(child) for child in node]
    if node.get("class") == "unit":
        return "*deg" if node.text == "°" else ""
    if node.tag == "mi":
        return "SYMBOL"
    shapes = {"mfrac": "(({})/({}))", "msup": "{}^({})", "msqrt": "sqrt(" + "{}" * len(parts) + ")"}
    return shapes[node.tag].format(*parts) if node.tag in shapes else node.text or "".join(parts)


def half_of_last_digit(text):
    digits, exponent = re.fullmatch(r"[−-]?([\d.]+)(?:×10\^\(?([−-]?\d+)\)?)?", text).groups()
    places = len(digits.partition(".")[2])
    return 0.5001 * 10.0 ** (int((exponent or "0").translate(SIGNS)) - places)
