"""The parts of the geometry, with the names that each reads and gives.

This module is read whenever rules are, so it imports shapely only when something is measured.
"""

import importlib
from collections.abc import Mapping
from typing import Any, NamedTuple

from wallcalc._geometry.sheet import Findings, Sheet


class Measure(NamedTuple):
    """`gives` names the values by their list, or by "" if there is one for the whole building.

    `finds` are the lists whose items it finds, and `links` the owners that it reads.
    """

    builds_on: str
    reads: tuple[str, ...]
    gives: Mapping[str, tuple[str, ...]]
    finds: tuple[str, ...] = ()
    links: tuple[tuple[str, str], ...] = ()


def _names(text: str) -> tuple[str, ...]:
    return tuple(text.split())


MEASURES = {
    "layout": Measure(
        builds_on="",
        reads=_names(
            "wall_x wall_y wall_end_x wall_end_y wall_storey wall_thickness "
            "post_x post_y post_storey roof_corner_x roof_corner_y"
        ),
        links=(("roof_corners", "roof"),),
        gives={
            "": _names("plan_angle extent_x extent_y plan_centre_x plan_centre_y"),
            "walls": _names(
                "wall_cosine wall_sine wall_place_x wall_place_y corner_at_start corner_at_end"
            ),
            "roofs": _names("drawn_roof_area roof_short_way"),
        },
    ),
    "cover": Measure(
        builds_on="layout",
        reads=_names(
            "wall_height wall_height_at_end wall_peak_height wall_peak_at wall_head framed_gaps "
            "roof_storey span_angle_of_roof shape_of_roof pitch_of_roof "
            "roof_is_stated stated_roof_length stated_roof_width "
            "floor_corner_x floor_corner_y floor_storey floor_span_direction"
        ),
        links=(("floor_corners", "floor"),),
        gives={
            "storeys": _names(
                "enclosed_area enclosed_centre_x enclosed_centre_y courtyard_area floored_area"
            ),
            "walls": _names(
                "wall_is_exposed wall_has_loose_end wall_faces_a_gap uncovered_length "
                "head_shortfall head_excess gable_height infill_height"
            ),
            "roofs": _names("roof_area roof_centre_x roof_centre_y eaves_height ridge_rise"),
        },
    ),
    "walling": Measure(
        builds_on="cover",
        reads=_names(
            "wall_opening_start wall_opening_width wall_opening_sill wall_opening_head "
            "wall_bracing load_spread least_corner_angle framed_gaps"
        ),
        links=(("wall_openings", "wall"), ("walls", "material")),
        finds=_names("runs wall_piers joinings joining_piers joints"),
        gives={
            "walls": _names("corner_distance pier_beyond_start pier_beyond_end"),
            "wall_piers": _names(
                "pier_middle pier_width pier_top pier_joined_width pier_joined_top "
                "pier_clear_height"
            ),
            "joinings": _names("joining_is_whole"),
            "joining_piers": _names("joining_pier_width joining_pier_top"),
            "joints": _names("joint_height joint_return joint_in_opening"),
        },
    ),
    "spans": Measure(
        builds_on="walling",
        reads=_names("joint_holds wall_bracing"),
        gives={"walls": _names("plan_support_spacing plan_unbraced_span plan_overhang")},
    ),
    "load_paths": Measure(
        builds_on="walling",
        reads=_names(
            "eaves_of_roof roof_width floor_width added_dead_load added_uplift point_load_at "
            "beam_x beam_y beam_end_x beam_end_y beam_storey wall_external wall_bond_beam_weight"
        ),
        links=(("point_loads", "wall"), ("roof_supports", "roof"), ("floor_supports", "floor")),
        finds=_names("loads stretches shares beam_spans beam_stretches seats"),
        gives={
            "roofs": _names("roof_overhang_ratio eaves_ratio"),
            "floors": _names("floor_overhang_ratio"),
            "loads": _names("load_kind load_area load_length"),
            "stretches": _names("stretch_start stretch_end"),
            "shares": _names("load_share share_route"),
            "beam_spans": _names("beam_span_length"),
            "beam_stretches": _names("beam_stretch_start beam_stretch_end"),
            "walls": _names("far_side_of_floor far_side_of_roof"),
            "seats": _names("seat_share seat_offset seat_is_direct"),
        },
    ),
    "bracing": Measure(
        builds_on="load_paths",
        reads=_names("wall_bracing storey_foot upstand_height added_rise eaves_of_roof"),
        finds=_names("masses wind_faces lines line_walls line_shares"),
        gives={
            "masses": _names("mass_share mass_x mass_y"),
            "wind_faces": _names("face_axis face_slopes face_area face_centre"),
            "lines": _names(
                "line_axis line_overhang diaphragm_breadth diaphragm_depth "
                "cantilever_length cantilever_depth line_length short_side_length short_side_share"
            ),
            "line_shares": _names("line_share balancing_share couple_share share_is_of_wind"),
        },
    ),
}
"""Each is the module of its name."""


def measured(name: str, sheet: Sheet, earlier: object) -> tuple[Any, Findings]:
    """What later measures build on, and what the rules are given."""
    findings = Findings()
    module = importlib.import_module(f"wallcalc._geometry.{name}")
    return module.measure(sheet, earlier, findings), findings
