"""Lists with fields. Every expected number is worked by hand in the test."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import wallcalc
from support import cli, pack, toy, write

STACK = """
    inputs: {strength: {symbol: f, unit: kPa}}
    lists:
      storeys:
        title: Storey
        fields:
          dead: {symbol: G, unit: kN, min: 0 kN}
          live: {symbol: Q, unit: kN, default: 0 kN}
          area: {symbol: A, unit: m^2}
          level: {symbol: z, unit: m}
      cases:
        title: Case
        cite: mechanics
        fields: {on_dead: {symbol: g, unit: ""}, on_live: {symbol: q, unit: ""}}
        items: {Dead: {on_dead: 1.35, on_live: 0}, Live: {on_dead: 1.2, on_live: 1.5}}
      others: {copy_of: storeys}
    rules:
      force: {symbol: N, unit: kN, cite: mechanics, formula: g*G + q*Q}
      factor:
        symbol: k
        unit: ""
        cite: mechanics
        cautions: [{when: "k < 1", text: It is small.}]
        branches:
          - {when: "A > 9[m^2]", refuse: It is too large.}
          - {when: "A < 1[m^2]", value: 0.5}
          - {value: 1}
    checks:
      crushing: {demand: N / A, capacity: k * f, cite: mechanics}
"""
STOREYS = [
    {"name": "Top", "dead": "10 kN", "live": "20 kN", "area": "0.5 m^2", "level": "6 m"},
    {"name": "Ground", "dead": "100 kN", "area": "2 m^2", "level": "0 m"},
    {"name": "Middle", "dead": "40 kN", "live": "4 kN", "area": "1 m^2", "level": "3 m"},
]

OPENINGS = """
    inputs: {length: {symbol: L, unit: m}, load: {symbol: w, unit: kN/m}}
    lists:
      openings:
        title: Opening
        optional: yes
        fields: {start: {key: at, symbol: x, unit: m}, width: {symbol: b, unit: m}}
      piers: {title: Pier, between: openings}
    rules:
      pier:
        symbol: p
        unit: m
        cite: mechanics
        formula: after(x by x else L) - before(x + b by x else 0)
      carried: {unit: kN, cite: mechanics, formula: sum(w * b)}
    checks:
      piers: {demand: "1[m]", capacity: p, cite: mechanics}
      lintels: {demand: w * b, capacity: "9[kN]", cite: mechanics}
"""


def crushing(storeys=STOREYS, **inputs):
    pack(STACK)
    return toy(checks=["crushing"], strict=False, storeys=storeys, strength="200 kPa", **inputs)


def value_of(formula, unit="kN"):
    rule = f"rules:\n      y: {{unit: '{unit}', cite: mechanics, formula: '{formula}'}}"
    pack(STACK.replace("rules:", rule))
    return np.asarray(toy(["y"], storeys=STOREYS).values["y"].value)


def test_a_check_is_made_for_every_pair_and_names_the_worst():
    result = crushing()
    assert result.utilisation == pytest.approx((1.2 * 10 + 1.5 * 20) / 0.5 / (0.5 * 200))
    assert result.checks["crushing"].at == {"storeys": "Top", "cases": "Live"}
    force = result.values["force"]
    assert force.lists == {"storeys": ("Top", "Ground", "Middle"), "cases": ("Dead", "Live")}
    assert force.value == pytest.approx(np.array([[13.5, 42], [135, 120], [54, 54]]))
    assert result.cautions == ("It is small. (Storey Top.)",)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("sum(G)", 150),
        ("sum(G where z > 0)", 50),
        ("sum(G where z > 9[m])", 0),
        ("sum(G * 1[m] / z where z > 0)", 10 / 6 + 40 / 3),
        ("max(G where z > 9[m] else Q)", [20, 0, 4]),
        ("max(N over storeys)", [135, 120]),
        ("max(N over cases)", [42, 135, 54]),
        ("min(N over storeys and cases)", 13.5),
        ("mean(G where given(Q))", 25),
        ("count(G where A >= 1[m^2]) * 1[kN]", 2),
        ("item(G by z, 1)", 100),
        ("running_sum(G by -z)", [10, 150, 50]),
        ("previous(G by z else 0)", [40, 0, 100]),
        ("next(G else 1[kN])", [100, 40, 1]),
        ("G / sum(G) * 3[kN]", [0.2, 2, 0.8]),
        ("sum(other(G) over others where other(z) > z)", [0, 50, 10]),
        ("max(G where z == max(z))", 10),
    ],
)
def test_the_functions_of_a_list(formula, expected):
    assert value_of(formula) == pytest.approx(np.array(expected))


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("sum(N)", "could run over cases or storeys"),
        ("sum(G over floors)", 'no list "floors"'),
        ("previous(G)", "else VALUE"),
        ("before(G else 0)", "between: storeys"),
        ("max(G where z > 9[m])", "too few items"),
        ("sum(G where z > G)", "dimensions differ"),
    ],
)
def test_a_call_that_will_not_do(formula, words):
    with pytest.raises(wallcalc.WallcalcError, match=words):
        value_of(formula)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"area": "10 m^2"}, "at Storey Middle. It is too large. (Here area = 10 m².)"),
        ({"area": None}, "area: Wall lacks this field (Area) in Storey Middle."),
        ({"dead": "-1 kN"}, "-1 kN (Storey Middle) is out of range"),
    ],
)
def test_an_error_names_its_item(change, words):
    result = crushing([*STOREYS[:2], STOREYS[2] | change])
    assert result.status == "undecided"
    assert [words in str(fault) for fault in result.faults] == [True]


def test_an_error_in_a_file_gives_the_line_of_its_item():
    pack(STACK)
    wall = """
        system: toy
        checks: [crushing]
        inputs:
          strength: 1 MPa
          storeys:
            - {name: One, dead: 1 kN, area: 1 m^2}
            - {name: Two, dead: 1 m, aera: 1 m^2}
    """
    run = cli("check", write("wall.yaml", wall), "--pack=pack")
    assert (
        'wall.yaml:7: storeys, Two, aera: The list has no such field. Did you mean "area"'
        in run.err
    )
    assert "wall.yaml:7: storeys, Two, dead:" in run.err


@pytest.mark.parametrize("storeys", [[], None])
def test_an_empty_list_passes_nothing(storeys):
    result = crushing(storeys)
    assert (result.status, result.faults[0].subject) == ("undecided", "storeys")
    rule = "rules:\n      y: {unit: kN, cite: mechanics, formula: sum(G)}"
    pack(STACK.replace("rules:", rule))
    with pytest.raises(wallcalc.UndecidedError, match="storeys"):
        toy(["y"], storeys=storeys)


def test_piers_lie_between_the_openings_in_whatever_order_they_are_written():
    pack(OPENINGS)
    openings = [{"at": "5 m", "width": "2 m"}, {"at": "0.8 m", "width": "1 m"}]
    result = toy(checks=["piers"], length="9 m", openings=openings)
    assert result.values["pier"].si == pytest.approx([0.8, 3.2, 2])
    assert (result.status, result.checks["piers"].at) == ("fail", {"piers": "1"})


def test_an_optional_list_may_be_left_out_and_then_needs_nothing():
    pack(OPENINGS)
    result = toy(["carried"], ["piers", "lintels"], length="9 m")
    assert (result.values["pier"].si.tolist(), result.values["carried"].si) == ([9], 0)
    assert (result.status, result.checks["lintels"].status) == ("pass", "no_verdict")
    assert toy(checks=["lintels"], strict=False).status == "undecided"


def test_lone_values_that_describe_a_whole_item_of_an_optional_list_are_not_dropped():
    pack(OPENINGS)
    opening = {"start": "1 m", "width": "2 m"}
    assert toy(["pier"], length="9 m", **opening).values["pier"].si.tolist() == [1, 6]
    assert toy(["pier"], length="9 m", openings=[], **opening).values["pier"].si.tolist() == [9]


def test_an_opening_that_lacks_a_field_is_not_taken_for_a_solid_wall():
    pack(OPENINGS)
    result = toy(checks=["piers"], strict=False, length="9 m", width="8.9 m")
    assert (result.status, result.faults[0].subject) == ("undecided", "at")
    write("walls.csv", "system,checks,length,start,width\ntoy,piers,9 m,,8.9 m\ntoy,piers,9 m,,\n")
    rows = wallcalc.check_schedule("walls.csv", packs=["pack"], strict=False)
    assert [row.status for row in rows.values()] == ["undecided", "pass"]


def test_a_field_that_the_project_shares_makes_no_item_even_in_the_record():
    wall = {"name": "Solid", "system": "toy", "checks": ["piers"], "inputs": {"length": "9 m"}}
    write("job.yaml", {"packs": [pack(OPENINGS)], "inputs": {"width": "2 m"}, "walls": [wall]})
    assert cli("check", "job.yaml", "--out", "job.json").status == 0
    assert wallcalc.verify("job.json").finding == "stands"


def test_items_tie_in_whatever_units_they_are_typed():
    rule = "rules:\n      y: {unit: kN, cite: mechanics, formula: running_sum(G by z)}"
    pack(STACK.replace("rules:", rule))
    result = toy(["y"], dead="1 kN; 2 kN; 4 kN", level="152.4 mm; 6 in; 0.1524 m")
    assert result.values["y"].value == pytest.approx([1, 3, 7])


def test_a_running_sum_that_cancels_is_nothing():
    rule = "rules:\n      y: {unit: '', cite: mechanics, formula: sign(running_sum(z))}"
    pack(STACK.replace("rules:", rule))
    assert toy(["y"], level="0.1 m; 0.2 m; -0.3 m").values["y"].si.tolist() == [1, 1, 0]


def test_one_item_written_without_its_list_is_told_how_to_be_one():
    with pytest.raises(wallcalc.InputError, match=r"storeys: This is one item.*Put it in \[ \]"):
        crushing(STOREYS[0])


def test_a_field_may_be_given_for_all_items_or_as_a_column():
    result = crushing(None, dead=["10 kN", "90 kN"], area="1 m^2")
    assert result.utilisation == pytest.approx(1.35 * 90 / 200)
    assert result.checks["crushing"].at["storeys"] == "2"
    with pytest.raises(wallcalc.InputError, match="differ in length"):
        crushing(None, dead=["10 kN", "90 kN"], area=["1 m^2"])


def test_an_override_serves_every_item_or_each_in_turn():
    pack(STACK)
    inputs = {"storeys": STOREYS, "strength": "200 kPa"}
    for factor, worst in ((0.25, 84 / 50), ([1, 0.25, 1], 67.5 / 50)):
        result = toy(checks=["crushing"], overrides={"factor": {"value": factor}}, **inputs)
        assert result.utilisation == pytest.approx(worst)


def test_each_wall_of_a_batch_has_its_own_governing_item():
    areas = (np.array([0.5, 5, 20]), "m^2")
    result = crushing([STOREYS[0] | {"area": areas}, *STOREYS[1:]])
    assert result.status.tolist() == ["pass", "pass", "undecided"]
    assert result.checks["crushing"].at["storeys"][:2].tolist() == ["Top", "Ground"]
    assert result.utilisation[:2] == pytest.approx([0.84, 67.5 / 200])


def test_too_many_items_or_pairs_are_refused():
    many = [{"dead": "1 kN", "area": "1 m^2"}] * 201
    with pytest.raises(wallcalc.InputError, match="201 items, beyond the limit of 200"):
        crushing(many)
    rule = "rules:\n      y: {unit: kN, cite: mechanics, formula: G + other(G) + before(G else 0)}"
    gaps = "lists:\n      gaps: {between: storeys}"
    pack(STACK.replace("rules:", rule).replace("lists:", gaps))
    with pytest.raises(wallcalc.InputError, match="8040000 pairs"):
        toy(["y"], storeys=many[:200])


_STOREY = st.fixed_dictionaries(
    {
        "dead": st.floats(0, 500).map("{:f} kN".format),
        "area": st.floats(0.1, 12).map("{:f} m^2".format),
    },
    optional={"live": st.floats(0, 500).map("{:f} kN".format)},
)


@settings(max_examples=40)
@given(st.lists(_STOREY, min_size=1, max_size=5))
def test_each_item_has_the_result_that_it_has_alone(storeys):
    together, alone = crushing(storeys), [crushing([storey]) for storey in storeys]
    for index, result in enumerate(alone):
        for name, value in result.values.items():
            if "storeys" in value.lists:
                assert np.array_equal(together.values[name].si[index], value.si[0])
    if any(result.status == "undecided" for result in alone):
        assert together.status == "undecided"
    else:
        assert together.utilisation == max(result.utilisation for result in alone)


def test_fields_that_were_plain_lists_are_compared_only_when_they_are_needed():
    pack(STACK.replace("G, unit", "G, list: yes, unit").replace("A, unit", "A, list: yes, unit"))
    inputs = {"dead": ["1 kN", "2 kN"], "area": "1 m^2", "strength": "1 MPa"}
    assert toy(["force"], **inputs).status == "no_verdict"
    with pytest.raises(wallcalc.UndecidedError, match=r"area: .* differ in length"):
        toy(checks=["crushing"], **inputs)


def test_a_chain_of_rules_over_a_list_may_be_long():
    rules = "".join(
        f"\n      r{n}: {{formula: r{n - 1} + G, unit: kN, cite: mechanics}}" for n in range(1, 400)
    )
    first = "\n      r0: {formula: G, unit: kN, cite: mechanics}"
    pack(STACK.replace("rules:", f"rules:{first}{rules}"))
    assert toy(["r399"], storeys=STOREYS).values["r399"].value == pytest.approx([4e3, 4e4, 16e3])


def test_a_shared_count_passes_a_list_of_the_same_name_by():
    walls = [{"system": name, "checks": []} for name in ("adobe", "rapidwall")]
    walls[0]["find"] = ["storeys"]
    adobe, _ = wallcalc.check_project({"inputs": {"storeys": 1}, "walls": walls})
    assert adobe.values["storeys"].si == 1


def test_a_value_that_every_item_hides_is_refused():
    with pytest.raises(wallcalc.InputError, match="dead: Every item gives its own"):
        crushing(dead="900 kN")


def test_the_position_of_an_item_may_stand_before_its_order():
    for call in ("item(G, 2 by z)", "item(G by z, 2)"):
        rule = f"rules:\n      y: {{unit: kN, cite: mechanics, formula: '{call}'}}"
        pack(STACK.replace("rules:", rule))
        assert toy(["y"], storeys=STOREYS).values["y"].value == pytest.approx(40)
