"""A PDF's seal does not depend on the version of pypdf that made it or that reads it."""

import shutil
from pathlib import Path

import pypdf
import pytest
from pypdf.generic import DecodedStreamObject

import wallcalc
from support import ROOT, cli, dong
from wallcalc._audit.issued import read_issued

# One report of eleven walls, as an earlier release issued it under each version of pypdf.
ISSUED = sorted((ROOT / "tests/stored/in-parts").glob("*.pdf"))
each_sample = pytest.mark.parametrize("path", ISSUED, ids=lambda path: path.stem)


def test_the_samples_were_sealed_in_different_ways():
    assert len({read_issued(path).record["seals"]["shown"] for path in ISSUED}) == 2


@each_sample
def test_an_untouched_report_is_not_called_edited(path):
    assert "edited" not in cli("verify", shutil.copy(path, "r.pdf")).out
    assert read_issued(path).broken_seals() == set()


def cover_the_page(writer):
    white_box = DecodedStreamObject()
    white_box.set_data(b"1 g 0 0 600 400 re f\n")
    writer.pages[0]["/Contents"].append(writer._add_object(white_box))


def redraw_the_walls(writer):
    drawing = writer.pages[0]["/Resources"]["/XObject"]["/Wall"]
    drawing.set_data(drawing.get_data().replace(b"BT", b"BT 3 Tr", 1))


@each_sample
@pytest.mark.parametrize(
    ("change", "broken"),
    [
        (lambda writer: None, set()),
        (cover_the_page, {"shown"}),
        (redraw_the_walls, {"shown"}),
        (lambda writer: writer.pages[0]["/Contents"].pop(), {"shown"}),
    ],
)
def test_an_edit_is_still_caught(path, change, broken):
    writer = pypdf.PdfWriter(clone_from=path)
    change(writer)
    writer.write("r.pdf")
    assert read_issued(Path("r.pdf")).broken_seals() == broken


def test_a_new_seal_does_not_use_pypdfs_joining_of_streams(monkeypatch):
    monkeypatch.delattr(pypdf.PageObject, "get_contents")
    walls = [dong(f"Wall {number}") for number in range(11)]
    wallcalc.write_report({"walls": walls, "report": {"detail": "summary"}}, "r.pdf")
    assert isinstance(pypdf.PdfReader("r.pdf").pages[0]["/Contents"], list)
    assert cli("verify", "r.pdf").status == 0
