"""A timber beam worked apart from the rules, in newtons and millimetres.

It reads the inputs of a wall file. Its statics are by sampling, and it knows only a few grades.
"""

from math import hypot, sqrt
from typing import NamedTuple

import numpy as np

PSI, INCH, POUND = 0.00689475729, 25.4, 4.44822162
UNITS = {"mm": 1, "m": 1000, "in": INCH, "ft": 12 * INCH, "kN": 1000, "lbf": POUND, "kN/m": 1}
UNITS |= {"plf": POUND / (12 * INCH), "MPa": 1, "psi": PSI, "ksi": 1000 * PSI, "%": 1, "kg/m^3": 1}
STRENGTHS = ("bending_strength", "tensile_strength", "shear_strength", "bearing_strength")
PROPERTIES = (*STRENGTHS, "elastic_modulus", "least_modulus")
GRADES = {
    "F17": (42, 22, 3.6, None, 14000, None),
    "F7": (18, 8.9, 1.9, None, 7900, None),
    "GL13": (33, 16, 4.2, None, 13300, None),
    "SG8": (14, 6, 3.8, 6.9, 8000, 5400),
    "SG8_wet": (11.7, None, 2.4, 5.3, 6500, None),
    "DF_select": [PSI * each for each in (1500, 1000, 180, 625, 1.9e6, 690e3)],
    "DF_no1_better": [PSI * each for each in (1200, 800, 180, 625, 1.8e6, 660e3)],
    "DF_no1": [PSI * each for each in (1000, 675, 180, 625, 1.7e6, 620e3)],
    "DF_no2": [PSI * each for each in (900, 575, 180, 625, 1.6e6, 580e3)],
    "HF_select": [PSI * each for each in (1400, 925, 150, 405, 1.6e6, 580e3)],
    "HF_no1": [PSI * each for each in (975, 625, 150, 405, 1.5e6, 550e3)],
    "HF_no2": [PSI * each for each in (850, 525, 150, 405, 1.3e6, 470e3)],
    "SPF_no2": [PSI * each for each in (875, 450, 135, 425, 1.4e6, 510e3)],
}
# By dressed width in inches: 2 or 3 in thick, and 4 in thick.
SIZE_FACTORS = {3.5: (1.5, 1.5), 4.5: (1.4, 1.4), 5.5: (1.3, 1.3), 7.25: (1.2, 1.3)}
SIZE_FACTORS |= {9.25: (1.1, 1.2), 11.25: (1, 1.1), 13.25: (0.9, 1), 15.25: (0.9, 1)}


class Combination(NamedTuple):
    dead: float
    floor: float = 0
    roof: float = 0
    wind: float = 0
    earthquake: float = 0
    is_lasting: bool = False


class Capacities(NamedTuple):
    """Stresses, and then the factors for buckling in each of three ways of bending."""

    bending: float
    tension: float
    shear: float
    bearing: float
    sagging: float
    hogging: float
    sideways: float


def numbers(inputs):
    def number(text):
        amount, _, unit = str(text).partition(" ")
        return float(amount) * UNITS[unit] if unit in UNITS else text

    return {name: number(text) for name, text in inputs.items()}


class Beam:
    def __init__(self, inputs):
        self.given = given = numbers(inputs)
        self.loads = [numbers(load) for load in inputs.get("loads", [])]
        self.span, self.breadth, self.depth = given["span"], given["breadth"], given["depth"]
        self.piece = self.breadth / given.get("pieces", 1)
        self.position = given.get("position", "spanning")
        self.held = given.get("anchor_spacing", 0) if self.position == "on_wall" else self.span
        self.top_held = given.get("restraint_spacing", self.held)
        self.is_seasoned = given.get("seasoned", given["grade"] != "SG8_wet")
        self.moisture = given.get("moisture_content", 15)
        listed = GRADES.get(given["grade"], [None] * 6)
        self.timber = [given.get(name, at) for name, at in zip(PROPERTIES, listed, strict=True)]
        self.weight = given["density"] * 9.81e-9 * self.breadth * self.depth

    def even(self, *names):
        return sum(self.given.get(name, 0) for name in names)

    def listed(self, *keys):
        return sum(load.get(key, 0) for load in self.loads for key in keys)

    def acting(self, case):
        """Whether a brief load, a roof's and a floor's act."""
        wind = self.even("wind_downforce", "wind_uplift", "sideways_wind", "wind_tension")
        wind += self.listed("downforce", "uplift", "wind")
        shaking = self.even("earthquake_load", "sideways_earthquake", "earthquake_tension")
        shaking += self.listed("earthquake") + self.even("vertical_acceleration")
        return (
            case.wind * wind + case.earthquake * shaking > 0,
            case.roof * (self.even("roof_imposed_load") + self.listed("roof_imposed")) > 0,
            case.floor * (self.even("imposed_load") + self.listed("imposed")) > 0,
        )

    def statics(self, even, factors):
        """The moments and shears along the span, with each listed load cut into 200 points."""
        span = self.span
        x = np.union1d(np.linspace(0, span, 801), [load["from"] for load in self.loads])
        moment, shear = even * x * (span - x) / 2, even * (span / 2 - x)
        for load in self.loads:
            force = sum(factor * load.get(key, 0) for key, factor in factors.items())
            at = np.linspace(load["from"], load.get("to", load["from"]), 401)[1::2, None]
            arms = np.minimum(x * (span - at), at * (span - x)) / span
            moment = moment + force * arms.mean(axis=0)
            shear = shear + force * (1 - at / span - (x > at)).mean(axis=0)
        return moment, shear

    def upright_forces(self, case):
        """The sagging and hogging moments, the greatest shear, and the greatest reaction."""
        dead = self.even("dead_load") + (0 if self.position == "upright" else self.weight)
        shaking = case.earthquake * self.even("earthquake_load")
        least = case.dead * dead - case.wind * self.even("wind_uplift") - shaking
        if self.position == "on_wall":
            moment = max(-least, 0) * self.held**2 / 8
            return moment, moment, max(-least, 0) * self.held / 2, 0
        most = case.dead * (dead + self.even("walling_load")) + shaking
        most += case.floor * self.even("imposed_load") + case.roof * self.even("roof_imposed_load")
        most += case.wind * self.even("wind_downforce")
        pressing = {"dead": case.dead, "imposed": case.floor, "roof_imposed": case.roof}
        pressing |= {"downforce": case.wind, "wind": case.wind, "earthquake": case.earthquake}
        lifting = {"dead": case.dead, "uplift": -case.wind, "wind": -case.wind}
        sagging, down = self.statics(most, pressing)
        hogging, up = self.statics(least, lifting | {"earthquake": -case.earthquake})
        reaction = abs(down).max()
        return sagging.max(), max(-hogging.min(), 0), max(reaction, abs(up).max()), reaction

    def sag(self, even, key):
        """At the middle, times EI. A listed load takes 3 % more, for the rest of the span."""
        total = 5 * even * self.span**4 / 384
        for load in self.loads:
            at = np.linspace(load["from"], load.get("to", load["from"]), 401)[1::2]
            near = np.minimum(at, self.span - at)
            total += 1.03 * load.get(key, 0) * np.mean(near * (3 * self.span**2 - 4 * near**2)) / 48
        return total

    def utilisations(self):
        """Of each check that applies."""
        found = {}
        for case in self.combinations():
            for check, ratio in self.ratios(case).items():
                found[check] = max(found.get(check, 0), float(ratio))
        if self.position == "spanning":
            dead = self.sag(self.even("dead_load", "walling_load") + self.weight, "dead")
            floor = self.sag(self.even("imposed_load"), "imposed")
            roof = self.sag(self.even("roof_imposed_load"), "roof_imposed")
            lasting = dead + self.given.get("floor_long_term_factor", 0.4) * floor
            sag = self.deflection(dead, floor, roof, lasting) / (self.breadth * self.depth**3 / 12)
            found["deflection"] = float(sag * self.given["span_over_deflection"] / self.span)
        return found

    def ratios(self, case):
        sagging, hogging, shear, reaction = self.upright_forces(case)
        push = case.wind * self.even("sideways_wind")
        push += case.earthquake * self.even("sideways_earthquake")
        pull = case.wind * self.even("wind_tension")
        pull += case.earthquake * self.even("earthquake_tension")
        area, allowed = self.breadth * self.depth, self.capacities(case)
        top, bottom = 6 * sagging / (area * self.depth), 6 * hogging / (area * self.depth)
        side = 6 * (push * self.span**2 / 8) / (area * self.piece)
        ratios = {
            "bending": top / (allowed.sagging * allowed.bending),
            "uplift_bending": bottom / (allowed.hogging * allowed.bending),
            "sideways_bending": side / (allowed.sideways * allowed.bending),
            "shear": 1.5 * hypot(shear, push * self.span / 2) / area / allowed.shear,
        }
        if reaction and self.position == "spanning":
            ratios["bearing"] = reaction / self.breadth / self.given["bearing_length"]
            ratios["bearing"] /= allowed.bearing
        if side and (top or bottom):
            upright = max(ratios["bending"], ratios["uplift_bending"])
            one, other = self.magnifiers(top, bottom, side)
            ratios["bending_both_ways"] = one * upright + other * ratios["sideways_bending"]
        if pull:
            bending = (max(top, bottom) + side) / allowed.bending
            ratios["bending_with_tension"] = pull / area / allowed.tension + bending
        return {check: ratio for check, ratio in ratios.items() if ratio > 1e-9}


class As1720(Beam):
    def combinations(self):
        lasting = self.given.get("floor_long_term_factor", 0.4)
        return [
            Combination(1.35),
            Combination(1.2, 1.5, 1.5),
            Combination(1.2, 1.5 * lasting, is_lasting=True),
            Combination(1.2, 0.4, wind=1),
            Combination(0.9, wind=1),
            Combination(1, 0.3, earthquake=1),
            Combination(0.9, earthquake=1),
        ]

    def capacities(self, case):
        grade, is_nz = self.given["grade"], self.given["standard"] == "nzs1720"
        brief, roof, floor = self.acting(case)
        months = (floor and not case.is_lasting) or (roof and self.given.get("snow", is_nz))
        factor = 1 if brief else 0.8 if months else 0.94 if roof else 0.57
        factor *= 0.8 if is_nz else {"F17": 0.85, "GL13": 0.85, "LVL": 0.9}.get(grade, 0.7)
        if self.is_seasoned:
            factor *= np.interp(self.moisture, [15, 25], [1, 0.7])
            factor *= 0.9 if self.given.get("hot_climate") else 1
        bending, tension, shear, bearing, modulus, _ = self.timber
        larger = max(self.piece, self.depth)
        bending *= 1 if grade == "GL13" else min(300 / larger, 1) ** 0.167
        tension *= min(150 / larger, 1) ** 0.167
        bearing = bearing or (6.8 if self.is_seasoned else 4.4)
        if grade == "SG8":
            constant = 0.76
        elif self.is_seasoned:
            constant = 14.71 * (modulus / bending) ** -0.48 * 0.25**-0.061
        else:
            constant = 11.63 * (modulus / bending) ** -0.435 * 0.25**-0.11
        stability = [
            1 if each <= 10 else 1.5 - each / 20 if each <= 20 else 200 / each**2
            for each in constant * np.array(self.slendernesses(constant))
        ]
        stresses = [factor * each for each in (bending, tension, shear, bearing)]
        return Capacities(*stresses, *stability)

    def slendernesses(self, constant):
        narrow = self.depth / self.piece
        if narrow < 1:
            return 0, 0, 1.25 * sqrt(self.held * self.piece) / self.depth
        hogging = 1.25 * sqrt(self.held * self.depth) / self.piece
        if self.top_held <= self.held / 2:
            by_tension_edge = narrow**1.35 * (self.top_held / self.depth) ** 0.25
            if self.top_held / self.depth <= 64 / (constant * narrow) ** 2:
                by_tension_edge = 0
            hogging = min(hogging, max(by_tension_edge, 2.25 * narrow))
        return 1.25 * sqrt(self.top_held * self.depth) / self.piece, hogging, 0

    def magnifiers(self, top, bottom, side):
        return 1, 1

    def deflection(self, dead, floor, roof, lasting):
        short_term = 0.7 if self.given.get("floor_long_term_factor", 0.4) == 0.4 else 1
        creep = (self.given.get("creep_factor", 2) - 1) * lasting
        modulus = self.timber[5 if self.given["standard"] == "nzs1720" else 4]
        return (dead + short_term * floor + 0.7 * roof + creep) / modulus


class Nds(Beam):
    def combinations(self):
        vertical = self.even("vertical_acceleration")
        return [
            Combination(1),
            Combination(1, floor=1),
            Combination(1, roof=1),
            Combination(1, 0.75, 0.75),
            Combination(1, wind=0.6),
            Combination(1, 0.75, 0.75, wind=0.45),
            Combination(0.6, wind=0.6),
            Combination(1 + 0.7 * vertical, earthquake=0.7),
            Combination(1 + 0.525 * vertical, 0.75, 0.75, earthquake=0.525),
            Combination(0.6 - 0.7 * vertical, earthquake=0.7),
        ]

    def capacities(self, case):
        brief, roof, floor = self.acting(case)
        of_roof = 1.15 if self.given.get("snow", True) else 1.25
        duration = 1.6 if brief else of_roof if roof else 1 if floor else 0.9
        service = self.given.get("service_factor", 1)
        bending, tension, shear, bearing = (service * each for each in self.timber[:4])
        thickness, width = sorted(round(each / INCH, 3) for each in (self.piece, self.depth))
        if self.given["grade"] == "other":
            bending *= min(12 / width, 1) ** (1 / 9)
        else:
            bending *= SIZE_FACTORS[width][thickness >= 3.5]
            tension *= SIZE_FACTORS[width][0]
        stability = []
        for softness in self.softnesses():
            # The lesser root of 0.95 C² − (1 + r) C + r = 0.
            ratio = softness and 1 / (softness * duration * bending)
            stability.append(min(np.roots([0.95, -1 - ratio, ratio])) if softness else 1)
        stresses = [duration * each for each in (bending, tension, shear)]
        return Capacities(*stresses, bearing, *stability)

    def softnesses(self):
        """The inverse of the buckling stress, in each of the three ways of bending."""

        def softness(length, depth, breadth, factors):
            if depth <= breadth:
                return 0
            short, long, longest = factors
            effective = short * length if length < 7 * depth else long * length + 3 * depth
            effective = longest * length if longest and length > 14.3 * depth else effective
            modulus = self.timber[5] * self.given.get("service_factor", 1)
            return effective * depth / breadth**2 / (1.2 * modulus)

        top = general = (2.06, 1.63, 1.84)
        if self.position == "spanning" and self.top_held == self.span and not self.loads:
            top = (2.06, 1.63, None)
        return (
            softness(self.top_held, self.depth, self.piece, top),
            softness(self.held, self.depth, self.piece, general),
            softness(self.held, self.piece, self.depth, general),
        )

    def magnifiers(self, top, bottom, side):
        of_top, of_bottom, of_side = self.softnesses()
        shares = side * of_side, max(top * of_top, bottom * of_bottom)
        return [1 / (1 - min(share, 0.99) ** 2) for share in shares]

    def deflection(self, dead, floor, roof, lasting):
        creep = 0.5 if self.is_seasoned and self.moisture <= 15 else 1
        modulus = self.timber[4] * self.given.get("service_factor", 1)
        return (dead + floor + roof + creep * lasting) / modulus


def utilisations(inputs):
    return (Nds if inputs["standard"] == "nds" else As1720)(inputs).utilisations()
