"""Long reports are made in parts, and must lose nothing by it."""

import io
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import docx
import pypdf
import pytest

import wallcalc
from support import ROOT, cli, dong, write
from wallcalc._writers import docx as docx_writer
from wallcalc._writers import long_reports, pdf_in_parts

# The second name would cut the report, if a user's text could.
NAMES = ["North", "East\n// Cut: wall\n## x", "South"]
PROJECT = {"walls": [dong(name, thickness=f"{200 + 10 * n} mm") for n, name in enumerate(NAMES)]}
STORED_TEMPLATES = ROOT / "tests/stored/templates-1"


def set_a_wall_to_a_part(monkeypatch):
    monkeypatch.setattr(long_reports, "WALLS_OF_A_SHORT_REPORT", 1)
    for writer in (pdf_in_parts, docx_writer):
        monkeypatch.setattr(writer, "_CHARACTERS_IN_A_PART", 1)
    monkeypatch.setattr(pdf_in_parts, "_SHEETS_IN_A_PART", 4)


def report(name, **settings):
    wallcalc.write_report({**PROJECT, "report": settings}, name)
    return Path(name).read_bytes()


def read_pdf(**settings):
    return pypdf.PdfReader(io.BytesIO(report("walls.pdf", **settings)))


def is_in_parts(reader):
    return "/StructTreeRoot" not in reader.root_object


def outline_of(reader, items):
    return [
        outline_of(reader, item)
        if isinstance(item, list)
        else (item.title, reader.get_destination_page_number(item))
        for item in items
    ]


def links_of(reader):
    """The page of each link, and the page to which it leads."""
    numbers = {page.indirect_reference.idnum: n for n, page in enumerate(reader.pages)}
    named = reader.named_destinations
    links = []
    for number, page in enumerate(reader.pages):
        for link in page.get("/Annots", ()):
            place = link.get_object()["/Dest"]
            target = named[place].raw_get("/Page") if isinstance(place, str) else place[0]
            links.append((number, numbers[target.idnum]))
    return links


def test_a_pdf_in_parts_has_the_sheets_outline_and_links_of_a_whole_one(monkeypatch):
    whole = read_pdf()
    set_a_wall_to_a_part(monkeypatch)
    joined = read_pdf()
    assert is_in_parts(joined)
    assert not is_in_parts(whole)
    for number, page in enumerate(joined.pages, 1):
        assert f"{number} of {len(joined.pages)}" in page.extract_text()

    # Only the sources move: in parts, they begin a sheet.
    *walls, (_, sources), _ = outline_of(whole, whole.outline)
    *joined_walls, (title, joined_sources), _ = outline_of(joined, joined.outline)
    assert joined_walls == walls
    assert title == "Sources"
    south = next(item[1] for item in walls if item[0] == "South")
    assert re.search(rf"South[ .]*{south + 1}\b", joined.pages[0].extract_text())
    assert "Solid rammed earth" in joined.pages[south].extract_text()

    def before_sources(reader):
        return sorted((page, min(target, sources)) for page, target in links_of(reader))

    assert before_sources(joined) == before_sources(whole)
    assert any(page >= south and target >= joined_sources for page, target in links_of(joined))


def test_a_pdf_in_parts_verifies_until_a_wall_is_edited(monkeypatch):
    set_a_wall_to_a_part(monkeypatch)
    writer = pypdf.PdfWriter(clone_from=read_pdf())
    assert cli("verify", "walls.pdf")[0] == 0
    wall = writer.pages[2]["/Resources"]["/XObject"]["/Wall"]
    wall.set_data(wall.get_data() + b"\n0 0 500 500 re f")
    writer.write("edited.pdf")
    assert cli("verify", "edited.pdf")[0] == 1


@pytest.mark.parametrize("name", ["walls.pdf", "walls.docx"])
def test_the_bytes_do_not_depend_on_the_cores(monkeypatch, name):
    set_a_wall_to_a_part(monkeypatch)
    monkeypatch.setattr(os, "cpu_count", lambda: 1)
    with_one = report(name)
    monkeypatch.setattr(os, "cpu_count", lambda: 8)
    assert report(name) == with_one


def test_a_script_with_no_main_guard_can_write_a_long_pdf_from_a_thread():
    write("walls.yaml", {"walls": [dong(f"W{n}") for n in range(11)]})
    script = """
import multiprocessing, threading, wallcalc
multiprocessing.set_start_method("spawn")
print("run")
thread = threading.Thread(target=wallcalc.write_report, args=("walls.yaml", "walls.pdf"))
thread.start()
thread.join()
"""
    write("script.py", script)
    run = subprocess.run([sys.executable, "script.py"], capture_output=True, text=True)
    assert (run.stdout, run.stderr) == ("run\n", "")
    assert is_in_parts(pypdf.PdfReader("walls.pdf"))


def test_an_office_title_block_numbers_the_sheets_of_parts(monkeypatch):
    set_a_wall_to_a_part(monkeypatch)
    block = "{% block title_block %}Ours, sheet #sheet {{ super() }}{% endblock %}"
    write("office/report.typ.j2", '{% extends "wallcalc/report.typ.j2" %}' + block)
    reader = read_pdf(templates="office")
    assert is_in_parts(reader)
    assert f"Ours, sheet 3 of {len(reader.pages)}" in reader.pages[2].extract_text()


def test_an_office_wall_block_may_count_across_walls(monkeypatch):
    set_a_wall_to_a_part(monkeypatch)
    counting = '#counter("w").step() Panel #context counter("w").display()'
    block = "{% block wall %}" + counting + "{% endblock %}"
    write("office/report.typ.j2", '{% extends "wallcalc/report.typ.j2" %}' + block)
    assert any("Panel 3" in page.extract_text() for page in read_pdf(templates="office").pages)


@pytest.mark.parametrize(
    "names", [["style.typ"], ["report.typ.j2"], ["style.typ", "report.typ.j2"]]
)
def test_stored_templates_are_typeset_in_one_piece(monkeypatch, names):
    set_a_wall_to_a_part(monkeypatch)
    Path("office").mkdir()
    for name in names:
        shutil.copy(STORED_TEMPLATES / name, "office")
    reader = read_pdf(templates="office")
    assert not is_in_parts(reader)
    assert f"2 of {len(reader.pages)}" in reader.pages[1].extract_text()


def test_word_in_parts_has_the_words_pictures_and_bullets_of_a_whole_one(monkeypatch):
    def contents(data):
        word = docx.Document(io.BytesIO(data))
        xpath = word.element.xpath
        numbering = word.part.numbering_part.element
        drawings = xpath("//wp:docPr/@id")
        assert len(set(drawings)) == len(drawings) > 0
        assert len(xpath("//w:sectPr")) == 1
        assert zipfile.ZipFile(io.BytesIO(data)).testzip() is None
        return (
            xpath("//w:t/text() | //m:t/text()"),
            xpath("//w:pStyle/@w:val | //m:jc/@m:val"),
            [word.part.related_parts[each].blob for each in xpath("//a:blip/@r:embed")],
            [numbering.num_having_numId(use.val).abstractNumId.val for use in xpath("//w:numId")],
        )

    whole = contents(report("walls.docx"))
    set_a_wall_to_a_part(monkeypatch)
    assert contents(report("walls.docx")) == whole


@pytest.mark.parametrize(
    ("kind", "name"), [("PDF", "a.pdf"), ("Word", "a.docx"), ("HTML", "a.html")]
)
def test_too_many_walls_are_refused_and_the_summary_is_offered(monkeypatch, kind, name):
    monkeypatch.setitem(long_reports.MOST_WALLS, kind, 2)
    with pytest.raises(wallcalc.InputError, match=r'at most 2 walls, not 3.*detail="summary"'):
        report(name)
    assert not Path(name).exists()
    assert report(name, detail="summary")


def test_templates_that_need_one_piece_have_a_lower_limit(monkeypatch):
    monkeypatch.setattr(long_reports, "MOST_WALLS_IN_ONE_PIECE", 2)
    set_a_wall_to_a_part(monkeypatch)
    with pytest.raises(wallcalc.InputError, match=r'one piece.*detail="summary"'):
        report("walls.pdf", templates=str(STORED_TEMPLATES))
