"""A fault that is repeated down a schedule's column is said once."""

from pathlib import Path

from support import cli, write


def schedule(*thicknesses):
    rows = [f"rammed_earth,handbook_height,{thickness},2.4 m\n" for thickness in thicknesses]
    return write("walls.csv", "system,checks,thickness,height\n" + "".join(rows))


def test_a_unit_that_is_missing_all_down_a_column():
    path = schedule(200, 250, 300.5, "300 mm", 350, "thick", 200)
    run = cli("check", path, "--out", "results.csv")
    no_unit, not_a_number = run.err.splitlines()
    assert no_unit.startswith('walls.csv:2: column C (thickness): "200" has no unit.')
    assert no_unit.endswith("Likewise in 4 more rows: 3 to 4, 6, 8.")
    assert not_a_number.startswith("walls.csv:7:")
    assert Path("results.csv").read_text(encoding="utf-8").count("has no unit") == 5


def test_an_input_that_every_row_lacks():
    rows = "rammed_earth,handbook_height,200 mm\n" * 300
    run = cli("check", write("walls.csv", f"system,checks,thickness\n{rows}"))
    assert (run.status, len(run.err.splitlines())) == (2, 1)
    assert "299 more rows: 3 to 301." in run.err


def test_scattered_rows_are_not_all_listed():
    run = cli("check", schedule(*[200, "200 mm"] * 20))
    assert run.err.endswith("19 more rows: 4, 6, 8, 10, 12, 14, 16, 18 and others.\n")


def test_the_workbench_says_it_once_too(client):
    path = schedule(200, 250, 300)
    answer = client.post("/api/open?name=walls.csv", content=path.read_bytes()).json()
    assert answer["faults"] == cli("check", path).err.splitlines()
    assert len(answer["faults"]) == 1
