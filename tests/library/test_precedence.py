"""A built-in name that came after a pack never breaks it.

Each test makes a name "later" by striking it from the record of what was released.
"""

import shutil

import pytest
import yaml

import wallcalc
from support import ROOT, cli, dong, dong_ratio, kandamby, without_parts, write
from wallcalc._library import released

BY_STATICS = {"cite": "mechanics"}


@pytest.fixture
def unreleased(monkeypatch):
    releases = [dict(release) for release in released.releases()]
    for module in ("released", "namesakes"):
        monkeypatch.setattr(f"wallcalc._library.{module}.releases", lambda: releases)

    def strike(*names):
        for release in releases:
            for owner, known in list(release.items()):
                release[owner] = " ".join(n for n in known.split() if n not in names)
                if owner in names or owner.partition(" ")[0] in names:
                    del release[owner]

    return strike


@pytest.fixture
def office(tmp_path):
    """It differs for each test, so that no test finds another's library in the cache."""
    write("office/rules/remark.yaml", f"# {tmp_path.name}")
    return tmp_path / "office"


def issued(content, office):
    """The results, from a report that verifies both as issued and today."""
    project = write("project.yaml", content | {"packs": [str(office)]})
    run = cli("check", project, "--json", "--out=r.json", "--out=r.html")
    assert run.status in (0, 1), run.err
    verification = wallcalc.verify("r.json")
    assert (verification.finding, verification.follows_as_issued) == ("stands", True)
    return run.json


def test_the_pack_keeps_its_names_and_symbols_and_the_built_in_rules_keep_theirs(
    office, unreleased
):
    unreleased("section_modulus", "cracked", "seismic_bending")
    added = {
        "inputs": {"cracked": {"symbol": "Z", "unit": "m", "default": "2 m"}},
        "rules": {
            "section_modulus": {"symbol": "M_cv", "unit": "m", "formula": "Z + H"} | BY_STATICS
        },
        "checks": {"seismic_bending": {"demand": "M_cv", "capacity": "10[m]"} | BY_STATICS},
    }
    write(office / "rules/a.yaml", {"system": "rammed_earth", **added})
    wall = dong(cracked="4 m") | {"checks": ["seismic_bending", "built_in_seismic_bending"]}
    result = issued(wall, office)["walls"][0]
    assert result["values"]["section_modulus"]["si"] == 7
    assert result["checks"]["seismic_bending"]["utilisation"] == pytest.approx(0.7)
    built_in = result["checks"]["built_in_seismic_bending"]["utilisation"]
    assert built_in == pytest.approx(dong_ratio(), rel=0.01)

    assert "as built_in_section_modulus" in cli("lint", office).err

    cavity = ROOT / "examples/cavity_rammed_earth.yaml"
    assert wallcalc.check(cavity, packs=[office]).utilisation == wallcalc.check(cavity).utilisation


def test_a_name_of_the_first_release_cannot_be_defined_again(office):
    rule = {"symbol": "M_x", "value": "1 m"} | BY_STATICS
    write(office / "rules/a.yaml", {"system": "rammed_earth", "rules": {"moment_capacity": rule}})
    with pytest.raises(wallcalc.InputError, match="defined twice"):
        wallcalc.check(dong(), packs=[office])


@pytest.mark.parametrize("is_later", [False, True])
def test_a_rule_replaces_a_clauses_input_only_if_that_was_released(office, unreleased, is_later):
    rule = {"symbol": "Z", "value": "0.3"} | BY_STATICS
    write(office / "rules/a.yaml", {"system": "rammed_earth", "rules": {"hazard_factor": rule}})
    wall = dong(hazard_factor=None)
    if is_later:
        unreleased("hazard_factor")
        wall["inputs"]["built_in_hazard_factor"] = "0.15"
    ratio = issued(wall, office)["walls"][0]["checks"]["seismic_bending"]["utilisation"]
    assert ratio == pytest.approx(dong_ratio(z=0.15 if is_later else 0.3), rel=0.01)


@pytest.mark.parametrize("by", ["uses", "cite", "its own clause"])
def test_a_packs_system_is_not_broken_by_what_it_brings_in(office, unreleased, by):
    unreleased("reduction_factor")
    cite = "nzs4297-1998 Table 6.1"
    rules = {"reduction_factor": {"symbol": "k", "value": "7 m", "cite": "mechanics"}}
    system = {"system": "ours", "default_find": ["reduction_factor"], "rules": rules}
    system["inputs"] = {"slenderness": {"symbol": "S_r", "unit": ""}}
    system["inputs"]["eccentricity_ratio"] = {"symbol": "r_e", "unit": ""}
    if by == "uses":
        system["uses"] = [{"system": "rammed_earth", "take": ["axial_capacity"]}]
        del system["inputs"]
    elif by == "cite":
        rules["reduction_factor"]["cite"] = cite
    else:
        clause = {"title": "Ours", "evidence": "read", "uses": [cite], "rules": system.pop("rules")}
        write(
            office / "clauses/a.yaml", {"source": "guide", "title": "G", "clauses": {"1": clause}}
        )
        system["uses"] = ["guide 1"]
    write(office / "rules/a.yaml", system)
    values = issued({"system": "ours"}, office)["walls"][0]["values"]
    assert values["reduction_factor"]["si"] == 7


def test_a_pack_keeps_its_lists_in_a_building_and_its_walls(office, unreleased):
    unreleased("others", "piers", "wall_storey", "dead_load_above", "wall_weight_total")
    series = {"fields": {"office_n": {"unit": ""}}, "items": {"a": {"office_n": 1}}} | BY_STATICS
    total = {"unit": "", "formula": "sum(office_n over LIST)"} | BY_STATICS
    for system, name, rule in (
        ("au_building", "others", "wall_storey"),
        ("rammed_earth_with_openings", "piers", "wall_weight_total"),
    ):
        added = {
            "lists": {name: series},
            "rules": {rule: total | {"formula": total["formula"].replace("LIST", name)}},
            "default_find": [rule],
        }
        if name == "piers":
            added["inputs"] = {"dead_load_above": {"unit": "m", "default": "1 m"}}
        write(office / f"rules/{system}.yaml", {"system": system, **added})
    house = without_parts("house.yaml")
    results = issued(yaml.safe_load(house.read_text(encoding="utf-8")), office)
    assert results["building"]["values"]["wall_storey"]["si"] == 1
    assert results["walls"][0]["values"]["wall_weight_total"]["si"] == 1
    for wall, plain in zip(
        results["walls"], cli("check", house, "--json").json["walls"], strict=True
    ):
        ratios = [{n: c["utilisation"] for n, c in w["checks"].items()} for w in (wall, plain)]
        assert ratios[0] == ratios[1]


def test_a_list_that_both_derive_alike_is_shared(office, unreleased):
    unreleased("others")
    rule = {"unit": "", "formula": "count(other(L) over pairs)"} | BY_STATICS
    added = {"lists": {"pairs": {"copy_of": "walls"}}, "rules": {"wall_count": rule}}
    write(
        office / "rules/a.yaml", {"system": "au_building", "default_find": ["wall_count"], **added}
    )
    house = yaml.safe_load(without_parts("house.yaml").read_text(encoding="utf-8"))
    assert issued(house, office)["building"]["values"]["wall_count"]["si"] == 6


@pytest.mark.parametrize("title", [{"title": "Our wall"}, {}])
def test_a_pack_keeps_a_whole_system_and_the_built_in_one_still_serves(office, unreleased, title):
    unreleased("rammed_earth")
    own = {
        "inputs": {"height": {"symbol": "h", "unit": "m"}},
        "checks": {"low": {"demand": "h", "capacity": "4[m]"} | BY_STATICS},
        "default_checks": ["low"],
    }
    write(office / "rules/a.yaml", {"system": "rammed_earth", **title, **own})
    walls = [
        {"name": "Ours", "system": "rammed_earth", "inputs": {"height": "3 m"}},
        dong() | {"system": "built_in_rammed_earth"},
    ]
    ours, built_in = issued({"walls": walls}, office)["walls"]
    assert {name: each["utilisation"] for name, each in ours["checks"].items()} == {"low": 0.75}
    ratio = built_in["checks"]["seismic_bending"]["utilisation"]
    assert ratio == pytest.approx(dong_ratio(), rel=0.01)
    cavity = ROOT / "examples/cavity_rammed_earth.yaml"
    assert wallcalc.check(cavity, packs=[office]).utilisation == wallcalc.check(cavity).utilisation


@pytest.mark.parametrize("later", ["nzs4297-1998", "nzs4297-1998 Table 6.1"])
def test_a_pack_keeps_a_source_or_a_clause(office, unreleased, later):
    plain = wallcalc.check(kandamby()).utilisation
    unreleased(later)
    rules = {"office_factor": {"value": "0.5"}}
    clauses = {"Table 6.1": {"title": "Ours", "evidence": "read", "rules": rules}}
    write(office / "clauses/a.yaml", {"source": "nzs4297-1998", "title": "T", "clauses": clauses})
    write(office / "rules/a.yaml", {"system": "rammed_earth", "uses": ["nzs4297-1998 Table 6.1"]})
    result = issued(kandamby() | {"find": ["office_factor"]}, office)["walls"][0]
    assert result["values"]["office_factor"]["cite"] == ["nzs4297-1998 Table 6.1"]
    assert result["checks"]["compression"]["utilisation"] == plain
    assert "built" in result["unconfirmed"][0]
    shutil.rmtree(office)
    assert wallcalc.verify("r.json").follows_as_issued


def test_a_rule_that_a_reading_adds_is_not_broken_by_a_built_in_symbol(office):
    rules = {
        "office_share": {"symbol": "gamma", "value": "0.25"},
        "reduction_factor": {"symbol": "k", "unit": "", "formula": "2 * gamma"},
    }
    readings = {"Table 6.1": {"by": "Us", "rules": rules}}
    write(office / "clauses/a.yaml", {"source": "nzs4297-1998", "readings": readings})
    values = issued(kandamby(), office)["walls"][0]["values"]
    assert values["axial_capacity"]["si"] == pytest.approx(0.5 * 0.6 * 3.06e6 * 0.25)
