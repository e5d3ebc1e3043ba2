"""Items that belong to items: values come down, and sums go up."""

import numpy as np
import pytest

import wallcalc
from support import cli, pack, toy, write

FRAME = """
inputs:
  limit: {title: Limit, symbol: N_c, unit: kN, default: 100 kN}
lists:
  levels: {title: Level, groups: column_level}
  columns:
    title: Column
    belongs_to: {level: levels}
    points: {at: [column_x, column_y]}
    fields:
      column_level: {key: level, title: Level, symbol: s, unit: ""}
      column_x: {key: x, title: Place along x, symbol: x, unit: m, default: 0 m}
      column_y: {key: y, title: Place along y, symbol: y, unit: m, default: 0 m}
      stiffness: {title: Stiffness, symbol: K, unit: kN/m, above: 0 kN/m}
  loads:
    title: Load
    optional: yes
    key: loads
    belongs_to: {column: columns}
    only: acts
    fields:
      force: {title: Force, symbol: P, unit: kN}
rules:
  acts:
    title: Acts
    yes_no: yes
    cite: mechanics
    branches: [{when: P > 0, value: yes}, {value: no}]
  level_stiffness:
    {title: Sum, symbol: K_l, unit: kN/m, formula: sum(K over columns per level), cite: mechanics}
  share: {title: Share, symbol: r, unit: "", formula: K / K_l, cite: mechanics}
  share_again: {title: Share, symbol: r_2, unit: "", formula: K / sum(K per level), cite: mechanics}
  column_load: {title: Load, symbol: N, unit: kN, formula: sum(P per column), cite: mechanics}
  level_load: {title: Load, symbol: N_l, unit: kN, formula: sum(P per level), cite: mechanics}
  heaviest: {title: Most, symbol: P_m, unit: kN, formula: max(P per column else 0), cite: mechanics}
  so_far: {title: Sum, symbol: P_s, unit: kN, formula: running_sum(P per column), cite: mechanics}
  arm: {title: Arm, symbol: M, unit: kN*m, formula: P * (x + y) of column, cite: mechanics}
checks:
  crushing: {title: Crushing, demand: r * N_l, capacity: N_c, cite: mechanics}
"""

COLUMNS = [
    {"name": "A", "level": 2, "stiffness": "1 kN/m", "loads": [{"force": "10 kN"}]},
    {
        "name": "B",
        "level": 1,
        "at": ["2 m", "1 m"],
        "stiffness": "2 kN/m",
        "loads": [{"force": "30 kN"}, {"force": "-5 kN"}, {"force": "50 kN"}],
    },
    {"name": "C", "level": 1, "stiffness": "6 kN/m"},
]


@pytest.fixture(autouse=True)
def _frame():
    pack(FRAME)


def found(name, columns=COLUMNS):
    return toy([name], columns=columns).values[name]


def test_sums_go_up_and_values_come_down():
    assert found("level_stiffness").lists == {"levels": ("1", "2")}
    assert found("level_stiffness").value == pytest.approx([8, 1])
    assert found("share").value == pytest.approx([1, 0.25, 0.75])
    assert found("share_again").value == pytest.approx([1, 0.25, 0.75])


def test_items_written_inside_their_owner_count_only_if_the_list_says_so():
    assert found("column_load").value == pytest.approx([10, 80, 0])
    assert found("level_load").value == pytest.approx([80, 10])
    assert found("heaviest").value == pytest.approx([10, 50, 0])
    assert found("so_far").value == pytest.approx([10, 30, 25, 75])
    assert found("arm").value == pytest.approx([0, 90, -15, 150])
    assert found("arm").lists["loads"] == ("1 of A", "1 of B", "2 of B", "3 of B")


def test_a_batch_may_group_its_items_differently_in_each_wall():
    columns = [{**COLUMNS[0], "level": np.array([2, 1])}, *COLUMNS[1:]]
    result = toy(checks=["crushing"], columns=columns)
    assert result.utilisation == pytest.approx([0.75 * 0.8, 6 / 9 * 0.9])


def test_a_fault_in_one_item_is_named_through_its_owner():
    columns = [*COLUMNS[:2], {**COLUMNS[2], "stiffness": "-1 kN/m"}]
    with pytest.raises(wallcalc.UndecidedError, match=r"out of range") as raised:
        toy(checks=["crushing"], columns=columns)
    assert "Column C" in str(raised.value)


def test_a_report_sums_only_the_items_of_the_owner_that_it_works_and_verifies():
    wall = {"system": "toy", "packs": ["pack"], "checks": ["crushing"]}
    write("wall.yaml", wall | {"inputs": {"columns": COLUMNS}})
    run = cli("check", "wall.yaml", "--steps", "--out", "wall.html")
    assert run.status == 0, run.err
    assert "= 2 kN/m + 6 kN/m =" in run.out
    assert "= 30 kN + 50 kN =" in run.out
    assert cli("verify", "wall.html").status == 0


@pytest.mark.parametrize(
    ("formula", "said"),
    [
        ("sum(P per roof)", 'belong to no "roof"'),
        ("sum(P over levels)", "differs among the items of each owner"),
    ],
)
def test_an_owner_that_does_not_fit_is_refused(formula, said):
    pack(
        FRAME.replace(
            "sum(P per column), cite: mechanics}\n  level", f"{formula}, cite: mechanics}}\n  level"
        )
    )
    with pytest.raises(wallcalc.InputError, match=said):
        found("column_load")
