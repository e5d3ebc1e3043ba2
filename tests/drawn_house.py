"""A small house that uses each way of drawing a building, for the tools that read or edit one."""

import yaml

_HOUSE = """
building:
  system: au_building
  inputs:
    hazard_factor: "0.08"
    soil_class: Ce
    importance_level: "2"
    wind_region: A2
    terrain_category: TC3
    hill_height: 0 m
    roof_pitch: 15 deg
    eaves_overhang: 0.3 m
    roof_dead_pressure: 0.4 kPa
    gable_weight: 0.3 kPa
    floor_dead_pressure: 0.5 kPa
    roofs:
      - name: Main
        shape: gable
        span_direction: y
        outline: [[0 m, 0 m], [6 m, 0 m], [6 m, 4 m], [0 m, 4 m]]
      - name: Veranda
        shape: flat
        span_direction: y
        outline: [[0 m, -2 m], [6 m, -2 m], [6 m, 0 m], [0 m, 0 m]]
        supports: [South, Veranda beam]
    floors:
      - {name: Loft, span_direction: y, outline: [[4 m, 0 m], [6 m, 0 m], [6 m, 4 m], [4 m, 4 m]]}
    beams: [{name: Veranda beam, start: [0 m, -2 m], end: [6 m, -2 m]}]
    posts: [{name: P1, at: [0 m, -2 m]}, {name: P2, at: [6 m, -2 m]}]
inputs:
  thickness: 300 mm
  height: 2.4 m
  unit_weight: 20 kN/m3
  compressive_strength: 2.5 MPa
  flexural_strength: 0.3 MPa
  shear_strength: 0.15 MPa
  hold_down_capacity: 25 kN/m
  foot_dowel_capacity: 25 kN/m
  dowels_full_height: "yes"
  lintel_bearing_length: 300 mm
  floor_offset: 25 mm
walls:
  - name: South
    system: rammed_earth
    inputs:
      start: [0 m, 0 m]
      end: [6 m, 0 m]
      openings: [{name: D1, at: 2 m, width: 1 m, head: 2.1 m}]
  - name: East
    system: rammed_earth
    inputs: {start: [6 m, 0 m], end: [6 m, 4 m], peak_height: 2.9 m}
  - name: North
    system: rammed_earth
    inputs:
      start: [6 m, 4 m]
      end: [0 m, 4 m]
      point_loads: [{name: Tank, at: 1.5 m, dead: 4 kN}]
  - {name: West, system: rammed_earth, inputs: {start: [0 m, 4 m], end: [0 m, 0 m]}}
  - {name: Hearth, system: rammed_earth, inputs: {start: [4 m, 4 m], end: [4 m, 2 m]}}
"""


def drawn_house():
    return yaml.safe_load(_HOUSE)


def inputs_of(house, name):
    """Those of a wall, or of the building."""
    parts = {"Building": house["building"]} | {wall["name"]: wall for wall in house["walls"]}
    return parts[name]["inputs"]
