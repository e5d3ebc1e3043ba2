"""Writes concrete_beam.json: what two other programs find for a seeded spread of concrete sections.

Run it in an environment of its own, with concreteproperties 0.7.0 and mento 0.5.2.
"""

import json
import math
import random
from pathlib import Path
from typing import Any

import mento
from concreteproperties import ConcreteSection, add_bar
from concreteproperties.design_codes import AS3600, NZS3101
from sectionproperties.pre.library import rectangular_section

Row = dict[str, Any]
Bar = tuple[float, float, float]  # area, and distances from the left side and the bottom

draw = random.Random(3600)


def analysed(row: Row, bars: list[Bar]) -> Any:
    """The design code of concreteproperties, holding the row's section. Units are N and mm."""
    if row["standard"] == "as3600":
        code = AS3600()
        steel = code.create_steel_material(row["yield_strength"])
    else:
        code = NZS3101()
        steel = code.create_steel_material(f"{row['yield_strength']}E")
    concrete = code.create_concrete_material(row["concrete_strength"])
    shape = rectangular_section(d=row["depth"], b=row["breadth"], material=concrete)
    for area, x, y in bars:
        shape = add_bar(shape, area, steel, x, y)
    code.assign_concrete_section(ConcreteSection(shape))
    return code


def metric_section(concrete_strengths: list[int]) -> Row:
    standard = draw.choice(["as3600", "nzs3101"])
    return {
        "standard": standard,
        "breadth": draw.randrange(200, 501, 50),
        "depth": draw.randrange(200, 601, 50),
        "concrete_strength": draw.choice(concrete_strengths),
        "yield_strength": 500 if standard == "as3600" else draw.choice([300, 500]),
    }


def bending() -> Row:
    """From lightly reinforced to so heavily that the bars do not yield."""
    row = metric_section([20, 25, 32, 40, 50, 65, 80])
    breadth = row["breadth"]
    row["effective_depth"] = row["depth"] - draw.randrange(50, 71, 5)
    ratio = draw.choice([0.003, 0.006, 0.012, 0.02, 0.03, 0.045])
    row["steel_area"] = round(ratio * breadth * row["effective_depth"])
    level = row["depth"] - row["effective_depth"]
    code = analysed(row, [(row["steel_area"] / 3, breadth * x, level) for x in (0.2, 0.5, 0.8)])
    design, nominal, _ = code.ultimate_bending_capacity()
    cracked = code.calculate_cracked_properties()
    return row | {
        "moment_capacity": design.m_x / 1e6,
        "neutral_axis": nominal.d_n,
        "cracked_neutral_axis": cracked.d_nc,
    }


def interaction() -> Row:
    """A point on the design surface of strength: both moments and the tension, at failure."""
    row = metric_section([25, 32, 40]) | {"cover": 40}
    breadth, depth = row["breadth"], row["depth"]
    prefix = {"as3600": {500: "N"}, "nzs3101": {300: "D", 500: "HD"}}[row["standard"]]
    bars: list[Bar] = []
    yield_forces = []
    for layer, counts in (("bottom", [2, 3]), ("top", [0, 2, 2, 3])):
        count, size = draw.choice(counts), draw.choice([12, 16])
        row |= {
            f"{layer}_bar": f"{prefix[row['yield_strength']]}{size}",
            f"{layer}_bar_count": count,
        }
        area, edge = math.pi * size**2 / 4, row["cover"] + size / 2
        level = edge if layer == "bottom" else depth - edge
        bars += [(area, edge + (breadth - 2 * edge) * i / (count - 1), level) for i in range(count)]
        yield_forces.append(count * area * row["yield_strength"])
    tension = draw.choice([0, 0.4, 1.2]) * min(yield_forces)
    angle = draw.uniform(0, math.pi if row["top_bar_count"] else math.pi / 2)
    design, _, _ = analysed(row, bars).ultimate_bending_capacity(theta=angle, n_design=-tension)
    return row | {
        "tension": tension / 1e3,
        "moment": design.m_x / 1e6,
        "sideways_moment": abs(design.m_y) / 1e6,
    }


def aci() -> Row:
    """In inches, psi and kips. The bars are few enough for tension to control, as mento assumes."""
    inch = mento.inch
    size, count, stirrup = draw.choice([4, 5, 6]), draw.choice([2, 3]), draw.choice([3, 4])
    row: Row = {
        "breadth": draw.randrange(10, 15),
        "depth": draw.randrange(16, 29, 2),
        "concrete_strength": draw.choice([3000, 4000, 5000, 6000]),
        "bottom_bar": f"#{size}",
        "bottom_bar_count": count,
        "fitment": f"#{stirrup}",
        "fitment_spacing": draw.choice([4, 5, 6]),
        "tension": draw.choice([0, 0, 20, 60]),
    }
    beam = mento.RectangularBeam(
        label="B",
        concrete=mento.Concrete_ACI_318_19(name="C", f_c=row["concrete_strength"] * mento.psi),
        steel_bar=mento.SteelBar(name="S", f_y=60 * mento.ksi),
        width=row["breadth"] * inch,
        height=row["depth"] * inch,
        c_c=1.5 * inch,
    )
    beam.set_transverse_rebar(1, stirrup / 8 * inch, row["fitment_spacing"] * inch)
    beam.set_longitudinal_rebar_bot(count, size / 8 * inch)
    beam.set_longitudinal_rebar_top(0, None)
    moment = 20 * mento.kip * mento.ft
    flexure = beam.check_flexure([mento.Forces(M_y=moment)]).iloc[-1]
    forces = mento.Forces(M_y=moment, V_z=40 * mento.kip, N_x=-row["tension"] * mento.kip)
    shear = beam.check_shear([forces]).iloc[-1]
    return row | {
        "moment_capacity": flexure["ØMn"],
        "least_steel_area": flexure["As,min"] * 100,
        "concrete_shear_capacity": shear["ØVc"],
        "web_crushing_capacity": shear["ØVmax"],
        "fitment_shear_capacity": shear["ØVs"],
    }


def columns(rows: list[Row]) -> dict[str, list[Any]]:
    def rounded(cell: Any) -> Any:
        return float(f"{cell:.6g}") if isinstance(cell, float) else cell

    return {name: [rounded(row[name]) for row in rows] for name in rows[0]}


if __name__ == "__main__":
    found = {
        kind.__name__: columns([kind() for _ in range(40)]) for kind in (bending, interaction, aci)
    }
    Path(__file__).with_name("concrete_beam.json").write_text(json.dumps(found) + "\n", "utf-8")
