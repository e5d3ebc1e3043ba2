"""Posts at an opening's jambs take its face load from the piers."""

import pytest
import yaml

import wallcalc
from support import ROOT

TIMBER = {"grade": "F17", "species": "hardwood", "seasoned": True}
POST = {"system": "timber_beam", "inputs": TIMBER | {"breadth": "190 mm", "depth": "90 mm"}}
STICK = {"system": "timber_beam", "inputs": TIMBER | {"breadth": "25 mm", "depth": "25 mm"}}
# Each pier is 1 m long, and gathers 2 m of wall.
WALL = {
    "length": "4 m",
    "height": "2.4 m",
    "country": "au",
    "face_wind_pressure": "1 kPa",
    "openings": [{"at": "1 m", "width": "2 m", "head": "2.1 m"}],
}


def checked(kind, post=None, checks=(), find=(), **inputs):
    wall = yaml.safe_load((ROOT / f"examples/{kind}.yaml").read_text(encoding="utf-8"))
    wall["inputs"] |= WALL | inputs | ({"jamb_posts": "J1"} if post else {})
    wall["parts"] = wall.get("parts", {}) | {"J1": post or POST}
    return wallcalc.check(wall | {"checks": list(checks), "find": list(find)})


@pytest.mark.parametrize(
    ("kind", "load"),
    [
        ("rammed_earth_with_openings", "pier_wind_moment"),
        ("cavity_rammed_earth_with_openings", "leaf_pier_wind_moment"),
        ("adobe_with_openings", "pier_wind_moment"),
        ("light_frame", "pier_wind_moment"),
        ("earthbag_with_openings", "pier_pressure"),
        ("straw_bale_with_openings", "pier_pressure"),
    ],
)
def test_a_pier_keeps_only_its_own_face_load(kind, load):
    bare, posted = (checked(kind, post, find=[load]).values[load].si for post in (None, POST))
    assert bare.max() > 0
    assert posted.max() == pytest.approx(bare.max() / 2)


def test_the_posts_take_what_the_piers_lose():
    result = checked("rammed_earth_with_openings", POST, ["jamb_posts_part"])
    assert result.parts[0].values["sideways_moment"].si.max() == pytest.approx(1000 * 2.4**2 / 8)


def test_a_weak_post_fails_and_relieves_no_pier():
    result = checked("rammed_earth_with_openings", STICK, ["wind_bending", "jamb_posts_part"])
    assert result.checks["jamb_posts_part"].status == "fail"
    assert result.values["pier_wind_moment"].si.max() == pytest.approx(2000 * 2.4**2 / 8)


def test_a_post_needs_a_held_head():
    with pytest.raises(wallcalc.UndecidedError, match="head that is held"):
        checked("rammed_earth_with_openings", POST, ["jamb_posts_part"], head="free")
