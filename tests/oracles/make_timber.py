"""Writes timber.csv: the capacities that timberas 0.3.0 finds for a seeded spread of beams.

Run it where `pip install timberas==0.3.0` has been run.

Under uplift, the top's restraints hold the tension edge. Of the capacities for discrete and for
continuous restraint the lesser is kept, unless the ends alone give more.
"""

import contextlib
import csv
import io
import random
from pathlib import Path

from timberas.geometry import TimberSection
from timberas.material import TimberMaterial
from timberas.member import BoardMember

F_GRADES = ["F34", "F27", "F22", "F17", "F14", "F11", "F8", "F7", "F5"]
OTHERS = ["GL18", "GL17", "GL13", "GL12", "GL10", "GL8", "MGP15", "MGP12", "MGP10"]
PINE_DEPTHS = [90, 190, 240, 290]


def beam(grade: str, turn: int, chance: random.Random) -> dict[str, object]:
    seasoned, hardwood = (turn < 2, turn % 2 == 1) if grade in F_GRADES else (True, False)
    name = grade
    if grade in F_GRADES:
        name += " Seasoned" if seasoned else " Unseasoned"
        name += " Hardwood" if hardwood else " Softwood"
    breadth = chance.choice([35, 45, 65, 90])
    depth = PINE_DEPTHS[turn] if grade.startswith("MGP") else chance.randrange(100, 460, 10)
    span = chance.randrange(1200, 6100, 300)
    spacing = span // chance.choice([1, 1, 2, 4])
    category, hot = chance.choice([1, 2, 3]), chance.random() < 0.3
    material = TimberMaterial.from_library(name)
    material.update_from_section_size(depth)
    section = TimberSection(shape_type="single_board", b=breadth, d=depth, sig_figs=0)

    def member(edge: str, restraints: float) -> BoardMember:
        keys = {"application_cat": category, "high_temp_latitude": hot, "k_1": 0.57, "sig_figs": 0}
        return BoardMember(section, material, L=span, L_a=restraints, restraint_edge=edge, **keys)

    sagging, by_ends = member("compression", spacing), member("compression", span)
    by_top = min(member("tension", spacing).M_d, member("tension", 1).M_d)
    return {
        "grade": grade,
        "seasoned": "yes" if seasoned else "no",
        "species": "hardwood" if hardwood else "pine",
        "category": category,
        "hot_climate": "yes" if hot else "no",
        "breadth": f"{breadth} mm",
        "depth": f"{depth} mm",
        "span": f"{span} mm",
        "restraint_spacing": f"{spacing} mm",
        "moment_capacity": f"{sagging.M_d:.5g}",
        "uplift_moment_capacity": f"{max(by_ends.M_d, by_top if spacing < span else 0):.5g}",
        "shear_capacity": f"{sagging.V_d:.5g}",
        "tension_capacity": f"{sagging.N_dt:.5g}",
    }


def main() -> None:
    chance = random.Random(1720)
    with contextlib.redirect_stdout(io.StringIO()):
        rows = [beam(grade, turn, chance) for grade in F_GRADES + OTHERS for turn in range(4)]
    with Path(__file__).with_name("timber.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


if __name__ == "__main__":
    main()
