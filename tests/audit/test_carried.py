"""The rules that a record carries: what is in them, what they answer, and what they may not do."""

import json
import re
import shutil
from pathlib import Path

import pytest
import yaml

import wallcalc
from support import EXAMPLES, REPORTED, ROOT, cli, dong, edit, write
from wallcalc._audit.seals import json_parts, sealed
from wallcalc._library.library import load_library

CLAUSES = """
    source: office
    title: Office notes
    clauses:
      "1":
        title: Posts
        evidence: unconfirmed
        lists:
          posts:
            choose: post
            default: Medium
            file: posts.csv
            fields: {resistance: {symbol: R, unit: kN}}
        rules:
          factor: {symbol: k, value: "0.5"}
          secret_in_clause: {symbol: z, formula: 3 * k, unit: ""}
      "2":
        title: Secret clause
        evidence: read
        rules: {secret_ratio: {symbol: y, value: "7"}}
      "3":
        title: Side of a square
        evidence: read
        inputs: {area: {symbol: A, unit: m^2}}
        rules: {side: {symbol: s, unit: m, root: {of: s^2 == A, between: ["0[m]", "9[m]"]}}}
"""
READING = """
    source: office
    readings: {"1": {by: The office, rules: {factor: {symbol: k, value: "0.8"}}}}
"""
POST = """
    system: post
    default_checks: [crushing]
    uses:
      - {clause: office 3, bind: {area: pad}, prefix: pad, subscript: p}
      - {clause: office 3, bind: {area: secret_area}, prefix: secret, subscript: q}
    inputs:
      force: {symbol: F, unit: kN, load: yes}
      pad: {symbol: A_1, unit: m^2, default: 4 m^2}
      secret_area: {symbol: A_2, unit: m^2}
    rules:
      secret_rule: {symbol: x, formula: y * z, unit: "", cite: [office 1, office 2]}
      bonus:
        symbol: b
        unit: kN
        cite: mechanics
        branches: [{when: post is Small, value: 1 kN}, {value: 0 kN}]
    checks: {crushing: {demand: F, capacity: k * R + b, cite: mechanics}}
    chapters: {Strength: [crushing, posts, secret_rule]}
    examples: [{title: Secret example, source: mechanics, inputs: {}, expect: {factor: "0.8"}}]
"""
SHED = """
    system: shed
    inputs: {push: {symbol: P, unit: kN}, snow: {symbol: s, unit: kN, load: yes}}
    lists:
      walls:
        members: yes
        fields: {wall_pad: {take: pad, symbol: A, unit: m^2}, x: {unit: m, default: 0 m}}
        gives: {force: share, snow: snow}
    rules: {share: {symbol: V, unit: kN, cite: mechanics, load: yes, formula: P * A / sum(A)}}
"""
LINKED = {
    "walls": [
        {"name": "Upper", "system": "post", "inputs": {"force": "8 kN"}, "find": ["pad_side"]},
        {
            "name": "Lower",
            "system": "post",
            "inputs": {"force": {"from": "Upper", "take": "force"}, "post": "Large"},
            "overrides": {"bonus": {"value": "8 kN", "reason": "A prop"}},
        },
    ]
}
CARRIED_BY = {"carried_by": {"snow": "Steel posts"}}
BUILDING = {
    "building": {"system": "shed", "inputs": {"push": "16 kN", "snow": "1 kN"}},
    "walls": [
        {"name": "A", "system": "post", "inputs": {"pad": "1 m^2", "x": "2 m"}, **CARRIED_BY},
        {"name": "B", "system": "plain", "inputs": {"pad": "3 m^2"}, **CARRIED_BY},
    ],
}


@pytest.fixture
def office():
    write("office/clauses/office.yaml", CLAUSES)
    write("office/clauses/reading.yaml", READING)
    rows = "Secret,5\nSmall,10\nMedium,20\nLarge,40"
    write("office/clauses/posts.csv", f"name,resistance (kN),secret price\n{rows}")
    write("office/rules/post.yaml", POST)
    write("office/rules/shed.yaml", SHED)
    write("office/rules/plain.yaml", "system: plain\nin_building: post\ninputs: {a: {unit: m}}")


def issue(project, report="r.json", packs=("office",)):
    return wallcalc.write_report(project, report, packs=packs)


def results_in(report):
    content = json.loads(Path(report).read_text(encoding="utf-8"))
    return [
        (wall["wall"]["name"], wall["status"], wall["checks"], wall["values"], wall["unanswered"])
        for wall in content["record"]["walls"]
    ]


def forge(change):
    """Changes the record and seals it again, as anyone can."""
    report = json.loads(Path("r.json").read_text(encoding="utf-8"))
    change(report["record"])
    report["record"] = sealed(report["record"], **json_parts(report["walls"]))
    write("r.json", json.dumps(report))


def replace_in_rules(record, old, new):
    assert any(old in file["text"] for file in record["carried"])
    for file in record["carried"]:
        file["text"] = file["text"].replace(old, new)


def assert_reproduced():
    assert cli("verify", "r.json", "--extract", "out").status == 0
    assert cli("check", "out/project.yaml", "--out", "again.json").status in (0, 1)
    assert results_in("again.json") == results_in("r.json")


@pytest.mark.parametrize(
    ("project", "ratios"),
    [(LINKED, [8 / 16, 8 / (32 + 8)]), (BUILDING, [4 / 16, 12 / 16])],
    ids=["links", "building"],
)
def test_a_report_outlives_its_pack(office, project, ratios):
    issue(project)
    shutil.rmtree("office")
    run = cli("verify", "r.json")
    assert run.status == 0
    assert "as issued? Yes." in run.out
    assert "today's rules? This could not be asked." in run.out
    assert_reproduced()
    results = wallcalc.check_project("out/project.yaml")
    assert [result.utilisation for result in results] == pytest.approx(ratios)


@pytest.mark.parametrize("project", [LINKED, BUILDING], ids=["links", "building"])
def test_what_was_not_used_stays_in_the_office(office, project):
    issue(project)
    assert "secret" not in Path("r.json").read_text(encoding="utf-8").casefold()


def test_a_changed_pack_gives_two_answers(office):
    issue(LINKED)
    edit("office/clauses/posts.csv", "Medium,20", "Medium,2")
    run = cli("verify", "r.json")
    assert run.status == 1
    assert "as issued? Yes." in run.out
    assert "today's rules? No." in run.out


# Extracting a house is slow. These three hold little that the other examples do not.
EXTRACTED = [path for path in REPORTED if path.stem not in ("house", "l_house", "two_storey_house")]


@pytest.mark.parametrize("path", EXTRACTED, ids=lambda path: path.stem)
def test_a_built_in_system_is_extracted_under_another_name(path):
    issue(path, packs=())
    assert_reproduced()
    assert wallcalc.check_project("out/project.yaml")[0].system.endswith("_as_issued")


def test_systems_that_share_rules_are_carried_together():
    files = [yaml.safe_load(path.read_text(encoding="utf-8")) for path in EXAMPLES]
    keys = ("system", "checks", "find", "inputs", "overrides")
    walls = [{key: file[key] for key in keys if key in file} for file in files if "system" in file]
    issue({"walls": [dong(), *walls]}, packs=())
    assert_reproduced()


def test_the_sketches_come_back():
    issue(dong(), "r.html", packs=())
    cli("verify", "r.html", "--extract", "out")
    issue("out/project.yaml", "again.html", packs=())
    pages = [Path(name).read_text(encoding="utf-8") for name in ("r.html", "again.html")]
    first, again = (re.findall(r"(?s)<svg.*?</svg>", page) for page in pages)
    assert first
    assert again == first


def test_what_a_pack_adds_to_a_built_in_system_outlives_it():
    check = '{stocky: {demand: "100[mm]", capacity: t, cite: mechanics}}'
    write("office/rules/more.yaml", f"system: rammed_earth\nchecks: {check}")
    issue(dong() | {"checks": ["seismic_bending", "stocky"]})
    shutil.rmtree("office")
    assert_reproduced()


def test_a_schedule_that_repeats_a_name_is_extracted():
    wall = dong()["inputs"]
    row = f"A,rammed_earth,seismic_bending,{','.join(wall.values())}"
    write("walls.csv", f"name,system,checks,{','.join(wall)}\n{row}\n{row}")
    cli("check", "walls.csv", "--out", "r.json")
    assert cli("verify", "r.json", "--extract", "out").status == 0
    assert [each.name for each in wallcalc.check_project("out/project.yaml")] == ["A", "A (2)"]


@pytest.mark.parametrize("packs", [[], ["lost"]])
@pytest.mark.parametrize("claims_built_in", [True, False])
def test_carried_rules_never_stand_in_for_a_built_in_system(packs, claims_built_in):
    issue(dong(thickness="100 mm"), packs=())
    cli("verify", "r.json", "--extract", "out")
    [rules] = [
        path
        for path in Path("out/pack/rules").iterdir()
        if "  seismic_bending:" in path.read_text("utf-8")
    ]
    rules.write_text(
        re.sub(r"(?m)^    capacity: ", r"\g<0>9 * ", rules.read_text("utf-8")), "utf-8"
    )
    assert issue("out/project.yaml", packs=())[0].status == "pass"

    def pass_off(record):
        replace_in_rules(record, "_as_issued", "")
        replace_in_rules(record, "-as-issued", "")
        record["walls"][0]["wall"]["system"] = "rammed_earth"
        record["packs"] = packs
        for file in record["carried"]:
            file["built_in"] = claims_built_in

    forge(pass_off)
    verification = wallcalc.verify("r.json")
    assert verification.follows_as_issued
    assert verification.finding in ("does not stand", "cannot tell")
    assert cli("verify", "r.json").status in (1, 2)


def test_a_lost_pack_may_not_have_replaced_a_part_of_a_built_in_system():
    symbol = load_library().system("rammed_earth").quantities["hazard_factor"].symbol
    rule = {"symbol": symbol, "value": "0.01", "cite": "mechanics"}
    write("office/rules/calm.yaml", {"system": "rammed_earth", "rules": {"hazard_factor": rule}})
    assert issue(dong(thickness="100 mm", hazard_factor=None))[0].status == "pass"
    shutil.rmtree("office")
    run = cli("verify", "r.json")
    assert (run.status, "cannot stand in" in run.err) == (2, True)


def test_results_that_do_not_follow_from_the_carried_rules(office):
    issue(LINKED)
    forge(lambda record: replace_in_rules(record, "k * R + b", "k * R / 9"))
    run = cli("verify", "r.json")
    assert run.status == 1
    assert "as issued? No." in run.out


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("k * R + b", "open(1)", "open"),
        ('"items":', '"file":"../../posts.csv","note":', "outside the pack"),
        ('"title":"Posts"', '"picture":"../../posts.png"', "outside the pack"),
        ('"k * R + b"', "[" * 99 + "]" * 99, "nest deeper"),
        ('"k * R + b"', "[" * 99_999, "damaged"),
        ('"title":"Posts"', f'"title":"{"x" * 4_000_000}"', "larger than the limit"),
    ],
    ids=["code", "csv", "picture", "deep", "broken", "large"],
)
def test_carried_rules_keep_to_the_limits_of_a_pack(office, old, new, words):
    issue(LINKED)
    shutil.move("office/clauses/posts.csv", ".")
    shutil.rmtree("office")
    forge(lambda record: replace_in_rules(record, old, new))
    for run in (cli("verify", "r.json"), cli("verify", "r.json", "--extract", "out")):
        assert run.status == 2
        assert words in run.err
    assert not Path("out").exists()


def test_a_name_in_a_record_is_no_path(office):
    issue(LINKED)

    def rename(record):
        replace_in_rules(record, '"system":"post"', '"system":"../../../post"')
        record["packs"] = ["elsewhere/office"]
        for wall in record["walls"]:
            wall["wall"]["system"] = "../../../post"

    forge(rename)
    Path("elsewhere").mkdir()
    shutil.move("office", "elsewhere")
    before = set(Path().rglob("*"))
    assert wallcalc.verify("r.json", extract="out").holds_today is None
    assert {path.parts[0] for path in set(Path().rglob("*")) - before} == {"out"}


@pytest.mark.parametrize("mine", ["out/project.yaml", "out/pack/notes.txt"])
def test_extraction_writes_over_nothing(office, mine):
    issue(LINKED)
    write(mine, "mine")
    run = cli("verify", "r.json", "--extract", "out")
    assert (run.status, "there already" in run.err) == (2, True)
    assert [path.read_text() for path in Path("out").rglob("*.*")] == ["mine"]


def test_a_record_of_format_1_has_nothing_to_extract():
    run = cli("verify", ROOT / "tests/stored/format-1/report.json", "--extract", "out")
    assert (run.status, "carries no rules" in run.err) == (2, True)


def test_the_json_report_keeps_its_own_format():
    report = cli("check", write("wall.yaml", dong()), "--json").json
    assert (report["format"], report["record"]["format"]) == (1, 2)
