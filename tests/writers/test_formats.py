import html
import io
import json
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import markdown
import pypdf
import pytest
from PIL import Image

from support import LOOSE_WALLS, ROOT, cli, dong, dong_ratio, kandamby, pack, write

SUFFIXES = [".html", ".pdf", ".docx", ".md", ".txt"]
AWKWARD = [
    "<script>alert(1)</script>",
    '#read("x")',
    "$x$",
    "![](file)",
    "{{ 7*7 }}",
    "*a* _b_ |c| `d` \\e @f ~g~ &amp;",
    "Whānau café Ωmega",
]


def text_of(path):
    """The words that a reader sees."""
    data = Path(path).read_bytes()
    if str(path).endswith(".pdf"):
        text = " ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(data)).pages)
    elif str(path).endswith(".txt"):
        text = data.decode()
    else:
        if str(path).endswith(".docx"):
            data = zipfile.ZipFile(io.BytesIO(data)).read("word/document.xml")
        elif str(path).endswith(".md"):
            data = markdown.markdown(data.decode(), extensions=["tables"]).encode()
        text = re.sub(
            r"(?s)<(style|script).*?</\1>|<[^>]*>", "", data.decode().replace("</w:p>", " ")
        )
        text = html.unescape(text)
    return " ".join(text.split())


def text_of_each_page(path):
    """Poppler, where it is installed, reads a long PDF many times as quickly as pypdf."""
    if not shutil.which("pdftotext"):
        return [page.extract_text() for page in pypdf.PdfReader(path).pages]
    text = subprocess.check_output(["pdftotext", "-raw", path, "-"], encoding="utf-8")
    return text.split("\f")[:-1]


def report(content, suffix, *options):
    run = cli("check", write("in.yaml", content), "--out", f"out{suffix}", *options)
    assert run.status in (0, 1), run.err
    return Path(f"out{suffix}")


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_each_format_holds_the_numbers_and_what_a_reviewer_must_see(suffix):
    barely = dong("Barely", thickness=f"{200 * dong_ratio() / 1.0004} mm")
    text = text_of(report({"walls": [dong(), kandamby(), barely]}, suffix))
    for number in ("1.046 kN·m", "1.71 kN·m", "0.612", "286.4 kN/m", "0.417", "1.0004", "0.2447"):
        assert number in text
    for words in ("FAIL", "Table 6.1", "Unconfirmed", "Reason: From the paper", "Erosion", "2018"):
        assert words in text


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_users_text_stays_text(suffix):
    """As the name of a wall, and as a pack's titles, notes and cautions."""
    rule = {"formula": "2 * a", "unit": "m", "cite": "mechanics"}
    rules = {
        f"r{n}": rule | {"title": f"T {t}", "cautions": [f"C {t}"]} for n, t in enumerate(AWKWARD)
    }
    write("pack/rules/toy.yaml", {"system": "toy", "inputs": {"a": {"unit": "m"}}, "rules": rules})
    wall = {"system": "toy", "find": list(rules), "inputs": {"a": "1 m"}}
    walls = [wall | {"name": f"N {text}"} for text in AWKWARD]
    path = report(
        {"project": {"name": AWKWARD[0], "by": AWKWARD[1]}, "walls": walls},
        suffix,
        "--pack",
        "pack",
    )
    # A line of a PDF may break anywhere.
    text, wanted = text_of(path).replace(" ", ""), [lead + t for lead in "NTC" for t in AWKWARD]
    assert [each for each in wanted if each.replace(" ", "") not in text] == []
    assert suffix not in (".html", ".md") or b"<script>" not in path.read_bytes()


@pytest.mark.parametrize("suffix", [*SUFFIXES, ".json"])
def test_the_same_input_gives_the_same_bytes(suffix, monkeypatch):
    first = report(kandamby(), suffix).read_bytes()
    Path("elsewhere").mkdir()
    monkeypatch.chdir("elsewhere")
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1000000000")
    assert report(kandamby(), suffix).read_bytes() == first


# These add no kind of page to their own solid walls and to the other walls with openings.
MUCH_ALIKE = {f"{name}_with_openings" for name in ("adobe", "cavity_rammed_earth", "earthbag")}
IN_FULL = [path for path in LOOSE_WALLS if path.stem not in MUCH_ALIKE]


@pytest.mark.parametrize(
    ("path", "detail"),
    [*((path, "full") for path in IN_FULL), (ROOT / "examples/house.yaml", "summary")],
    ids=lambda value: getattr(value, "stem", value),
)
def test_an_example_has_a_title_block_and_no_raw_markup_on_every_page(path, detail):
    assert cli("check", path, "--detail", detail, "--out", "a.pdf", "--out", "a.docx").status == 0
    pages = text_of_each_page("a.pdf")
    assert len(pages) == len(pypdf.PdfReader("a.pdf").pages)
    for number, page in enumerate(pages, 1):
        assert f"{number} of {len(pages)}" in page
    assert not re.search(r"\\[a-z]|\$|frac\(", text_of("a.docx"))


def test_word_equations_are_native():
    document = zipfile.ZipFile(report(dong(), ".docx")).read("word/document.xml")
    assert b"<m:oMathPara>" in document
    assert b"<m:f>" in document
    assert document.count(b"<w:cantSplit/>") == document.count(b"<w:tr>") > 0


def test_no_line_of_an_equation_begins_with_its_sign():
    """LibreOffice would print an error mark in place of the sign."""
    cli("check", ROOT / "examples/rammed_earth_with_openings.yaml", "--out", "sums.md")
    lines = Path("sums.md").read_text(encoding="utf-8").splitlines()
    assert any(re.match(r"\$\$\\text{ +} +=", line) for line in lines)
    assert not any(re.match(r"\$\$ *[=+]", line) for line in lines)


def test_word_without_its_extra_says_what_to_install(monkeypatch):
    monkeypatch.delitem(sys.modules, "wallcalc._writers.docx", raising=False)
    monkeypatch.setitem(sys.modules, "pypandoc", None)
    run = cli("check", write("in.yaml", dong()), "--out", "out.docx")
    assert run.status == 2
    assert "pip install pypandoc_binary" in run.err


def test_paper_and_detail():
    path = report(dong() | {"report": {"paper": "letter"}}, ".pdf", "--detail", "summary")
    assert list(pypdf.PdfReader(path).pages[0].mediabox[2:]) == [612, 792]
    assert "0.612" in text_of(path)
    assert "Section modulus" not in text_of(path)


def test_a_long_equation_breaks_and_stays_on_the_page():
    terms = " + ".join(f"{n}.125 * a" for n in range(1, 41))
    rule = f"{{formula: sqrt(({terms})^2) / 2, unit: kN, cite: mechanics}}"
    pack(f"inputs: {{a: {{unit: kN}}}}\nrules: {{y: {rule}}}")
    path = report(
        {"system": "toy", "find": ["y"], "inputs": {"a": "2 kN"}}, ".pdf", "--pack", "pack"
    )
    lines = [
        line for page in pypdf.PdfReader(path).pages for line in page.extract_text().split("\n")
    ]
    assert "825 kN" in text_of(path)
    assert max(line.count(".125") for line in lines) in range(2, 9)


@pytest.mark.parametrize("suffix", [".html", ".pdf", ".docx"])
def test_a_logo(suffix):
    Image.new("RGB", (40, 20), "navy").save("logo.png")
    plain = report(dong(), suffix).stat().st_size
    assert report(dong() | {"report": {"logo": "logo.png"}}, suffix).stat().st_size > plain + 100


def test_an_office_template_extends_the_built_in_one_and_keeps_the_record():
    write(
        "office/report.html.j2",
        '{% extends "wallcalc/report.html.j2" %}'
        "{% block title_block %}Ours: {{ doc.title }}{% endblock %}",
    )
    text = text_of(report(dong(), ".html", "--templates", "office"))
    assert "Ours: North wall" in text
    assert "1.71 kN·m" in text
    assert cli("verify", "out.html").status == 0


@pytest.mark.parametrize(
    ("name", "source", "words"),
    [
        (
            "report.html.j2",
            "\n{{ doc.__class__.__init__.__globals__ }}",
            "report.html.j2:2: .*unsafe",
        ),
        ("report.html.j2", '{% include "../in.yaml" %}', "cannot be used"),
        ("report.html.j2", "{% if %}", "report.html.j2:1: "),
        ("report.typ.j2", '#read("../in.yaml")', "could not be typeset"),
    ],
)
def test_a_bad_template_leaves_the_earlier_report_whole(name, source, words):
    suffix = ".pdf" if "typ" in name else ".html"
    earlier = report(dong(), suffix).read_bytes()
    Path("office").mkdir()
    Path("office", name).write_text(source)
    run = cli("check", "in.yaml", "--out", f"out{suffix}", "--templates", "office")
    assert run.status == 2
    assert re.search(words, run.err)
    assert Path(f"out{suffix}").read_bytes() == earlier


def test_the_html_is_self_contained_and_every_link_lands(page):
    page.goto(report({"walls": [dong(), kandamby()]}, ".html").resolve().as_uri())
    lost = "links => links.filter(a => !document.getElementById(a.hash.slice(1))).map(a => a.href)"
    assert page.eval_on_selector_all("a", lost) == []
    page.locator("#w1-moment_demand math a").first.click()
    assert "Seismic load" in page.locator(":target").inner_text()
    top, bottom = (part.bounding_box() for part in page.locator("mfrac").first.locator("> *").all())
    assert top["y"] < bottom["y"]


def test_json_holds_the_same_numbers():
    (wall,) = json.loads(report(dong(), ".json").read_text())["walls"]
    assert wall["checks"]["seismic_bending"]["utilisation"] == pytest.approx(dong_ratio())


def test_the_copied_templates_give_the_same_report():
    assert cli("new", "--templates", "office").status == 0
    for suffix in (".html", ".pdf", ".md"):
        plain = report(kandamby(), suffix).read_bytes()
        assert report(kandamby(), suffix, "--templates", "office").read_bytes() == plain
