"""Seeded random buildings, all of them ordinary enough that none may be refused."""

import math
from copy import deepcopy
from itertools import combinations, pairwise
from random import Random

import shapely

from geometry.buildings import beam, box, post, surface, wall, walls_around
from wallcalc._authoring.redrawing import length_of

PLANS = ("rectangle", "L", "T", "U", "courtyard", "trapezoid", "cranked")


def random_building(seed):
    """Its first wing is the main one, whose south side lies along the x axis."""
    draw = Random(seed)
    plan = PLANS[seed % len(PLANS)]
    wings = wings_of(plan, draw)
    main = wings[0][0]
    storeys = draw.choice([1, 1, 2, 2, 3])
    drawing = {key: [] for key in ("walls", "roofs", "floors", "beams", "posts")}
    drawing["eaves_overhang"] = draw.choice([0.0, 0.45, 0.8])
    for number, ring in enumerate(rings_of(wings)):
        drawing["walls"] += walls_around(ring, "OY"[number])
    add_what_parts_the_wings(drawing, wings, draw)
    add_inner_walls(drawing, main, draw)
    for storey in range(2, storeys + 1):
        add_storey(drawing, main, storey, draw)
    add_roofs(drawing, plan, wings, storeys, draw)
    is_named = any("supports" in roof for roof in drawing["roofs"])
    if storeys == 1 and plan not in ("trapezoid", "cranked") and not is_named:
        draw.choice([stop_at_faces, set_flush, lambda *_: None])(drawing["walls"], draw)
    for each in drawing["walls"]:
        add_openings(each, draw)
        if draw.random() < 0.15:
            load = {"name": "Tank", "dead": "6 kN", "imposed": "2 kN", "uplift": "3 kN"}
            each["point_loads"] = [load | {"at": draw.uniform(0.1, 0.9) * length_of(each)}]
    return {key: value for key, value in drawing.items() if value != []}


def wings_of(plan, draw):
    """The corners of each, and the direction in which it spans."""
    a, b = round(draw.uniform(13, 18), 1), round(draw.uniform(5, 7.5), 1)
    c, d, e = (round(draw.uniform(3.2, 4.6), 1) for _ in range(3))
    main, west = (box(0, 0, a, b), 90), (box(0, b, c, b + d + 2), 0)
    if plan == "trapezoid":
        return [([(0, 0), (a, 0), (a - draw.uniform(0, 2), b + draw.uniform(0, 2)), (1, b)], 90)]
    if plan == "cranked":
        angle = math.radians(draw.uniform(15, 50))
        inner = a - b * math.tan(angle / 2), b
        x, y = 2 * d * math.cos(angle), 2 * d * math.sin(angle)
        far = [(a + x, y), (a + x - b * math.sin(angle), y + b * math.cos(angle))]
        wing = [(a, 0), *far, inner], 90 + math.degrees(angle)
        return [([(0, 0), (a, 0), inner, (0, b)], 90), wing]
    north = b + d + 2
    return {
        "rectangle": [main],
        "L": [main, west],
        "T": [main, (box(e, b, e + c, north), 0)],
        "U": [main, west, (box(a - e, b, a, north + draw.choice([0, 1.5])), 0)],
        "courtyard": [main, west, (box(a - e, b, a, north), 0), (box(0, north, a, north + e), 90)],
    }[plan]


def rings_of(wings):
    whole = shapely.union_all([shapely.Polygon(corners) for corners, _ in wings])
    rings = shapely.get_rings(whole.normalize().simplify(1e-6))
    return [list(ring.coords)[:-1] for ring in rings]


def add_what_parts_the_wings(drawing, wings, draw):
    for number, (one, other) in enumerate(combinations(wings, 2)):
        shared = shapely.Polygon(one[0]) & shapely.Polygon(other[0])
        if shared.length and draw.random() < 0.5:
            drawing["beams"].append(beam(f"Girder {number}", *shared.coords, weight="0.3 kN/m"))
        elif shared.length:
            drawing["walls"].append(wall(f"Party {number}", *shared.coords))


def across(main, south, north):
    """A line from the main wing's south side to its north, at these shares of their lengths."""
    sides = ((main[0], main[1], south), (main[3], main[2], north))
    return [tuple(p + share * (q - p) for p, q in zip(a, b, strict=True)) for a, b, share in sides]


def add_inner_walls(drawing, main, draw):
    if draw.random() < 0.7:
        share = draw.uniform(0.5, 0.58)
        start, end = across(main, share, share + draw.choice([0, draw.uniform(-0.1, 0.1)]))
        drawing["walls"].append(wall("Cross", start, end))
    if draw.random() < 0.5:
        x = main[1][0] * 0.72
        drawing["walls"].append(wall("Nib", (x, 0), (x + draw.choice([0, 0.8]), 2.2)))
    if draw.random() < 0.4:
        drawing["walls"].append(wall("Hearth", (2, 2.5), (5, draw.choice([2.5, 3.6]))))


def add_storey(drawing, main, storey, draw):
    """Over the main wing. Its walls may be thinner, and flush with a face of those below."""
    drawing |= {"floor_depth": 0.25, "floor_dead_pressure": "0.8 kPa"}
    drawing["floors"].append(surface(f"Floor {storey}", main, 90, storey=storey - 1))
    is_flush = storey == 2 and draw.random() < 0.5
    if storey == 2:
        drawing["upper"] = shapely.Polygon(main).buffer(0.025 * is_flush, join_style="mitre")
    corners = list(drawing["upper"].exterior.coords)[:-1]
    drawing["walls"] += walls_around(corners, f"S{storey}W", storey=storey, thickness=0.25)
    if draw.random() < 0.6:
        # A trimmer spans between two beams, and one of those carries a wall.
        one, other = across(main, 0.36, 0.36), across(main, 0.44, 0.44)
        middles = [
            tuple(sum(pair) / 2 for pair in zip(*line, strict=True)) for line in (one, other)
        ]
        for name, ends in (("A", one), ("B", other), ("Trimmer", middles)):
            drawing["beams"].append(beam(f"{name} {storey}", *ends, storey=storey - 1))
        drawing["walls"].append(wall(f"On beam {storey}", *one, storey=storey, thickness=0.25))


def add_roofs(drawing, plan, wings, storeys, draw):
    drawing.pop("upper", None)
    way = draw.choice(["default", "hip", "wings", "wings", "wings"])
    if way == "default" and plan != "courtyard" and (storeys == 1 or len(wings) == 1):
        drawing["roof_shape"] = draw.choice(["hip", "gable"]) if plan == "rectangle" else "hip"
        drawing |= {"gable_weight": "0.3 kPa"} if drawing["roof_shape"] == "gable" else {}
        return
    if way == "hip" and plan != "courtyard" and storeys == 1:
        drawing["roofs"].append(surface("Roof", rings_of(wings)[0], shape="hip"))
    else:
        drawing["gable_weight"] = "0.3 kPa"
        for number, (corners, span) in enumerate(wings):
            shape = draw.choice(["gable", "gable", "hip", "skillion", "flat"])
            roof = surface(f"Roof {number}", corners, span, shape=shape)
            roof |= {"storey": 1 if number else storeys}
            roof |= {"skillion": {"pitch": "6 deg"}, "flat": {"pitch": "2 deg"}}.get(shape, {})
            drawing["roofs"].append(roof)
        if plan == "rectangle" and storeys == 1:
            shape_walls_to_roof(drawing, *wings[0][0][2])
    if draw.random() < 0.5:
        add_veranda(drawing, wings[0][0][1][0], draw)


def shape_walls_to_roof(drawing, length, width):
    roof, outer = drawing["roofs"][0], drawing["walls"][:4]
    ends = [each for each in outer if each["start"][0] == each["end"][0]]
    if roof["shape"] == "gable":
        roof["supports"] = [each["name"] for each in outer if each not in ends]
        for each in ends:
            each["peak_height"] = 2.7 + width / 2 * math.tan(math.radians(20))
    if roof["shape"] == "skillion":
        for each in outer:
            rises = (each[key][1] * math.tan(math.radians(6)) for key in ("start", "end"))
            each["height"], each["height_at_end"] = (2.7 + rise for rise in rises)


def add_veranda(drawing, length, draw):
    first, last, depth = draw.choice([0, 2.3]), length - draw.choice([0, 3.1]), draw.uniform(2, 3)
    corners = box(first, -depth, last, 0)
    drawing["roofs"].append(surface("Veranda", corners, 90, shape="skillion", pitch="5 deg"))
    places = [(first + (last - first) * number / 3, -depth) for number in range(4)]
    drawing["posts"] += [post(f"Post {number}", at) for number, at in enumerate(places)]
    spans = list(pairwise(places)) if draw.random() < 0.5 else [(places[0], places[-1])]
    drawing["beams"] += [beam(f"Veranda beam {n}", *ends) for n, ends in enumerate(spans)]


def point_on(wall, along, left=0.0):
    (x0, y0), (x1, y1), length = wall["start"], wall["end"], length_of(wall)
    cos, sin = (x1 - x0) / length, (y1 - y0) / length
    return x0 + along * cos - left * sin, y0 + along * sin + left * cos


def stop_at_faces(walls, draw):
    """Each outer wall runs through one corner, and stops at the face of the wall at the other."""
    for each in walls:
        gap, length = draw.choice([0, 0, 0.004]), length_of(each)
        if each["name"][0] in "OY":
            each["start"], each["end"] = point_on(each, -0.15), point_on(each, length - 0.15 - gap)
        elif each["name"].startswith(("Cross", "Party")):
            each["start"], each["end"] = point_on(each, 0.155), point_on(each, length - 0.155)


def set_flush(walls, draw):
    """The longest wall is thinner for part of its length, and flush on one face."""
    long = max(walls, key=length_of)
    at, side = length_of(long) * 0.63, draw.choice([-0.03, 0.03])
    thin = point_on(long, at, side), point_on(long, length_of(long), side)
    if "height_at_end" not in long:
        walls.append(wall("Thin", *thin, thickness=0.24))
        long["end"] = point_on(long, at)


def add_openings(wall, draw):
    """At most one bay in each 3 m. Some are a window over a window; one may run into a corner."""
    length = length_of(wall)
    bays, openings = int(length // 3), []
    for bay in range(bays):
        at, width = bay * length / bays + draw.uniform(0.6, 1), draw.uniform(0.6, 1.4)
        opening = {"name": f"D{bay}", "at": at, "width": width}
        kind = draw.choice(["none", "none", "door", "window", "stacked"])
        if kind == "stacked":
            openings.append(opening | {"sill": 0.3, "head": 1.1})
            opening = opening | {"name": f"H{bay}", "at": at + 0.1}
        if kind != "none":
            sill = {"door": 0.0, "window": 0.9, "stacked": 1.6}[kind]
            openings.append(opening | {"sill": sill, "head": 2.1})
    is_clear = all(each["at"] > 2 for each in openings) and length > 4
    if wall["name"] in ("O2", "S2W3") and is_clear:
        openings.insert(0, {"name": "Corner", "at": 0.0, "width": 1.3, "sill": 0.9, "head": 2.1})
    if openings:
        wall["openings"] = openings


def spoiled(drawing, draw):
    """With a few slips of the kind that typing makes. It may now be impossible to build."""
    drawing = deepcopy(drawing)
    points = [each[end] for each in drawing["walls"] for end in ("start", "end")]

    def astray(point):
        near = tuple(each + draw.choice([0, 0, 0.02, -0.1, 0.3, 2]) for each in point)
        return draw.choice([near, near, draw.choice(points), point[::-1]])

    for _ in range(draw.randint(1, 3)):
        lists = [key for key, value in drawing.items() if value and isinstance(value, list)]
        items = drawing[draw.choice(lists)]
        item, slip = draw.choice(items), draw.random()
        if slip < 0.15:
            del items[draw.randrange(len(items)) :: draw.choice([2, 99])]
        elif slip < 0.25:
            items.append(deepcopy(item) | {"name": f"Copy {slip}"})
        elif slip < 0.35:
            item["storey"] = draw.randint(1, 3)
        elif "outline" in item and slip < 0.5:
            item["span_direction"] = draw.choice([0.0, 90.0, 45.0, 89.5, 3.0])
        elif "outline" in item and slip < 0.6:
            item["outline"] = draw.sample(item["outline"], draw.randint(1, len(item["outline"])))
        elif "outline" in item:
            corner = draw.randrange(len(item["outline"]))
            item["outline"][corner] = astray(item["outline"][corner])
        elif "height" in item and slip < 0.6:
            door = {"name": "Door", "at": 0.0, "width": length_of(item), "head": 2.7}
            slips = [{"head": "free"}, {"bracing": False}, {"height": 0.9}, {"height": 5.0}]
            item |= draw.choice([*slips, {"openings": [door]}, {"peak_at": 0.0}])
        else:
            key = draw.choice([key for key in ("start", "end", "at") if key in item])
            item[key] = astray(item[key])
    return drawing | {"framed_gaps": draw.random() < 0.3}
