"""The seismic bending check on arrays, in plain NumPy and in OpenFisca. Units are m and kN."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from openfisca_core.entities import build_entity
from openfisca_core.periods import DateUnit
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

Arrays = Mapping[str, Any]

# Each rule as a function of a getter, so that OpenFisca takes the steps that wallcalc does.
RULES: dict[str, Callable[[Callable[[str], Any]], Any]] = {
    "design_hazard": lambda v: np.maximum(1.0 * v("hazard_factor"), 0.08),
    "height_coefficient": lambda v: np.where(v("height") < 12, 0.17, 2 / v("height")),
    "amplification": lambda v: 1 + v("height_coefficient") * (v("height") / 2),
    "acceleration": lambda v: np.maximum(v("design_hazard") * 1.3 * v("amplification"), 0.05),
    "load": lambda v: v("acceleration") * v("unit_weight") * v("length") * v("thickness"),
    "demand": lambda v: v("load") * v("height") ** 2 / 8,
    "precompression": lambda v: np.minimum(v("unit_weight") * v("height") / 2, 360),
    "modulus": lambda v: v("length") * v("thickness") ** 2 / 6,
    "strength": lambda v: np.minimum(
        0.6 * v("flexural_strength") + v("precompression"), 3 * 0.6 * v("flexural_strength")
    ),
    "capacity": lambda v: (
        np.where(v("flexural_strength") > 0, v("strength"), v("precompression")) * v("modulus")
    ),
    "utilisation": lambda v: v("demand") / v("capacity"),
}


def with_numpy(inputs: Arrays) -> Any:
    """The formula alone, with none of the caps and branches that these walls do not reach."""
    t, h, length = inputs["thickness"], inputs["height"], inputs["length"]
    weight, strength = inputs["unit_weight"], inputs["flexural_strength"]
    hazard = inputs["hazard_factor"]

    demand = np.maximum(hazard, 0.08) * 1.3 * (1 + 0.085 * h) * weight * length * t * h**2 / 8
    capacity = (0.6 * strength + weight * h / 2) * length * t**2 / 6
    return demand / capacity


def openfisca_for(names: Arrays) -> Callable[[Arrays], Any]:
    """The system is built once, outside the timing."""
    wall = build_entity("wall", "walls", "Wall", is_person=True)
    system = TaxBenefitSystem([wall])
    common = {"value_type": float, "entity": wall, "definition_period": DateUnit.YEAR}

    def formula_of(rule: Callable[[Any], Any]) -> dict[str, Any]:
        return {"formula": lambda walls, period: rule(lambda name: walls(name, period))}

    for name in (*names, *RULES):
        members = common | (formula_of(RULES[name]) if name in RULES else {})
        system.add_variable(type(name, (Variable,), members))

    def run(inputs: Arrays) -> Any:
        count = len(inputs["height"])
        simulation = SimulationBuilder().build_default_simulation(system, count)
        for name, array in inputs.items():
            simulation.set_input(name, "2026", array)
        return simulation.calculate("utilisation", "2026")

    return run
