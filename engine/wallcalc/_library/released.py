"""The names that each release gave to the built-in systems and clauses.

A pack that repeats a name which it could have known means to. One that repeats a name which came
later does not. `released.json` holds, release by release, what each system and clause gained.
"""

import json
from functools import cache
from pathlib import Path
from typing import NamedTuple

from wallcalc._model.quantities import Quantity

EXCHANGED = frozenset(
    """
    direction x y storey length height overall_thickness wall_weight_total shear_rigidity
    material_number solidity open_width open_centre open_spread first_opening_centre
    first_opening_width last_opening_centre last_opening_width bearing_leaf_offset
    other_leaf_offset other_leaf_weight modulus bracing external roof_width floor_width
    added_dead_load added_uplift overhang_carried load_centred face_wind_pressure
    face_acceleration anchorage_acceleration vertical_acceleration wind_shear earthquake_shear
    wind_moment_above earthquake_moment_above dead_load_above roof_imposed_load imposed_load_above
    floor_dead_load floor_imposed_load wind_uplift wind_downforce roof_lift roof_is_offset
    plan_support_spacing on_footing wall_topmost open_width_above pier_on_lintel solidity_above
    leaves_stacked other_leaf_weight_above floor_combination_factor floor_long_term_factor
    floor_earthquake_factor base_height as_high_as_storey bracing_assumed height_over_head
    weight_over_head site_gust_speed design_wind_speed storey_count building_height braces_building
    exterior short_period_acceleration seismic_design_category
    """.split()  # noqa: SIM905 (a list would take seventy lines)
)
"""The names of a wall that the first released buildings took, read or gave."""

LATER_CHOICES = {"roof_shape": ("skillion", "flat")}
"""Those that an input has gained since its release. A pack's rules need not know of them."""


class Released(NamedTuple):
    """The names that a system or a clause had in its first release, and those of later ones."""

    first: frozenset[str] = frozenset()
    later: frozenset[str] = frozenset()

    def has(self, name: str) -> bool:
        return name in self.first or name in self.later


@cache
def releases() -> list[dict[str, str]]:
    """Oldest first. Each gives the names that were new in it, by system or citation."""
    text = Path(__file__).with_name("released.json").read_text(encoding="utf-8")
    return list(json.loads(text).values())


def released(owner: str) -> Released | None:
    """None for a system or a clause that is new since the last release."""
    gains = [release[owner].split() for release in releases() if owner in release]
    if not gains:
        return None
    return Released(frozenset(gains[0]), frozenset(name for later in gains[1:] for name in later))


def choices_to_cover(quantity: Quantity) -> list[str]:
    """The words for which a table, or a rule's branches, must provide."""
    later = LATER_CHOICES.get(quantity.name, ())
    return [word for word in quantity.choices if word not in later] or ["yes", "no"]


def first_clauses_of(source: str) -> set[str]:
    """The citations that the source had in its first release; none if it is new."""
    for release in releases():
        if cites := {owner for owner in release if owner.startswith(f"{source} ")}:
            return cites
    return set()
