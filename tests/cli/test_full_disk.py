"""A full disk is named as such, and is never called a fault of wallcalc's own."""

import errno
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from support import ROOT, cli, dong, write


def no_space(*_, **__):
    raise OSError(errno.ENOSPC, "No space left on device")


def no_temporary_folder():
    raise FileNotFoundError(errno.ENOENT, "No usable temporary directory found in ['/tmp']")


@pytest.mark.parametrize("out", ["r.pdf", "r.docx", "r.xlsx"])
@pytest.mark.parametrize("failure", [no_space, no_temporary_folder])
def test_no_room_for_temporary_files(monkeypatch, failure, out):
    monkeypatch.setattr(tempfile, "gettempdir", failure)
    source = ROOT / "examples" / ("schedule.csv" if out == "r.xlsx" else "rammed_earth.yaml")
    run = cli("check", source, "--out", out)
    assert (run.status, Path(out).exists()) == (2, False)
    assert run.err.startswith("A temporary file cannot be written: its disk is full")


def test_no_room_in_the_workbench(monkeypatch, client):
    monkeypatch.setattr(tempfile, "gettempdir", no_space)
    response = client.post("/api/download.xlsx", json={"walls": [dong()]})
    assert (response.status_code, "disk is full" in response.text) == (422, True)


def test_no_room_for_a_report_keeps_the_old_one_and_none_for_the_cache_stops_nothing(monkeypatch):
    wall, old = write("wall.yaml", dong()), write("r.html", "old")
    monkeypatch.setenv("WALLCALC_CACHE", str(Path("cache").resolve()))
    monkeypatch.setattr("wallcalc._base.files._copy_permissions", no_space)
    assert cli("check", wall).status == 0
    run = cli("check", wall, "--out", old)
    assert (run.status, "r.html: It cannot be written" in run.err) == (2, True)
    assert "The disk is full" in run.err
    assert (old.read_text(), list(Path().rglob("*.tmp"))) == ("old", [])


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
@pytest.mark.parametrize("arguments", [["list"], ["--help"]])
def test_no_room_for_what_is_printed(arguments):
    command = [sys.executable, "-c", "from wallcalc._cli.main import run; run()", *arguments]
    with Path("/dev/full").open("w") as full:
        run = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True)
        assert subprocess.run(command, stdout=full, stderr=full).returncode == 2
    (message,) = run.stderr.splitlines()
    assert (run.returncode, "the disk that it goes to is full" in message) == (2, True)
