import functools
import http.server
import re
import threading
from pathlib import Path
from types import SimpleNamespace
from urllib.parse import unquote

import pytest
from playwright.sync_api import expect

from installing import installed_command, wheel
from support import cli, write

AWKWARD = "<script>alert(1)</script> ![](x) {: onclick=a } *b* {{ 7*7 }}"
DOT = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><circle r="20"/></svg>'
STACK = """
    system: stack
    title: Stack of blocks
    chapters: {Blocks: [blocks, grades], Forces: [force, side], Capacity: [crushing]}
    lists:
      blocks:
        title: Block
        fields:
          level: {title: Level, symbol: z, unit: m}
          weight: {title: Weight, key: heft, symbol: W, unit: kN, min: 0 kN}
      grades:
        title: Grade
        cite: mechanics
        choose: grade
        fields:
          limit: {title: Limit, symbol: R, unit: kN}
          brittle: {title: Brittle, yes_no: yes}
        items: {Low: {limit: 5000 N, brittle: yes}, High: {limit: 9 kN, brittle: no}}
    rules:
      force: {title: Force, symbol: N, unit: kN, formula: running_sum(W by -z), cite: mechanics}
      side:
        title: Side
        symbol: s
        unit: m
        root: {of: "s^2 * 1[kPa] == sum(W)", between: ["0[m]", "9[m]"]}
        picture: dot.svg
        cite: mechanics
    checks:
      crushing: {title: Crushing, demand: N, capacity: R, cite: mechanics}
    plots: [{title: Force down the stack, x: z, y: [N]}]
    examples:
      - title: Two blocks
        inputs: {grade: Low, level: [0 m, 1 m], weight: [3 kN, 1 kN]}
        expect: {crushing: 0.8, side: 2 m}
        measured:
          - {of: side, value: 2.5 m, note: Strength below.}
          - {of: side, value: 1.6 m, note: Strength above.}
          - {of: side, value: 2.5 m, demand: yes, note: Demand below.}
          - {of: side, value: 1.6 m, demand: yes, note: Demand above.}
"""


def words(site, name):
    return " ".join(re.sub("<[^>]*>", " ", (site / name).read_text(encoding="utf-8")).split())


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """The built-in library, and a pack: one system has only awkward text, and one has lists.

    A build is slow, so this one also shows that an installed wheel can build the starter pack.
    """
    folder = tmp_path_factory.mktemp("site")
    clause = {"title": AWKWARD, "summary": AWKWARD, "evidence": "read", "picture": "dot.svg"}
    source = {"source": "odd", "title": AWKWARD, "short": AWKWARD, "clauses": {"1 <b>": clause}}
    rule = {"title": AWKWARD, "note": AWKWARD, "formula": "a / 2", "unit": "m", "cite": "odd 1 <b>"}
    rule["valid"] = [{"when": "given(y0) or a > 0[m]", "message": AWKWARD}]
    held = {"title": AWKWARD, "cite": "odd 1 <b>", "fields": {"f": {"title": AWKWARD, "unit": "m"}}}
    example = {"title": AWKWARD, "inputs": {"a": "2 m"}, "expect": {"y": "1 m"}}
    example["measured"] = [{"of": "y", "value": "0.8 m", "note": AWKWARD}]
    system = {"system": "odd", "title": AWKWARD, "scope": AWKWARD, "examples": [example]}
    system |= {
        "chapters": {AWKWARD: ["y"]},
        "inputs": {"a": {"unit": "m"}, "y0": {"title": AWKWARD, "unit": "m"}},
        "lists": {"held": held | {"items": {AWKWARD: {"f": "1 m"}}}},
        "rules": {"y": rule},
    }
    write(folder / "pack/clauses/odd.yaml", source)
    write(folder / "pack/rules/odd.yaml", system)
    write(folder / "pack/rules/stack.yaml", STACK)
    for name in ("clauses", "rules"):
        write(folder / f"pack/{name}/dot.svg", DOT)
    installed = installed_command(wheel, folder)
    installed("new", "--pack", "office")
    installed("docs", "--pack", folder / "pack", "--pack", "office", "--out", "out")
    return folder / "out"


@pytest.fixture(params=["from disk", "served"])
def address(request, site):
    if request.param == "from disk":
        yield site.as_uri()
        return
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=site)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


def test_maths_is_typeset_and_search_works_with_no_outside_request(page, address):
    page.goto(f"{address}/sources/as3700-2011.html#c-as3700-2011--7.4.2")
    expect(page.locator(":target")).to_contain_text("Vertical bending capacity")
    page.goto(f"{address}/systems/rammed_earth.html")
    top, bottom = (p.bounding_box() for p in page.locator("mfrac").first.locator("> *").all())
    assert top["y"] < bottom["y"]

    def search(query):
        page.locator(".md-search__input").fill(query)
        page.locator(".md-search__input").press("End")
        return page.locator(".md-search-result__list")

    # 4.3 begins the numbers of other clauses, and a Table 6.1 stands in two sources.
    for query, clause in {
        "7.4.2": "c-as3700-2011--7.4.2",
        "NZS 4297 table 6.1": "c-nzs4297-1998--Table--6.1",
        "4.3": r"--4\.3",
        "Table 6.1": "--Table--6.1",
    }.items():
        first = search(query).locator("a[href*='#']").first
        expect(first).to_have_attribute("href", re.compile(f"{clause}$"), timeout=30_000)
    expect(search("utilization")).to_contain_text("utilisation")
    expect(search("stories").locator("mark").first).to_have_text(re.compile("storeys", re.I))
    expect(page.locator(".md-search-result__terms")).to_have_count(0)
    expect(search("usable_precompression")).to_contain_text("AS 3700")
    expect(search("onclick")).to_contain_text(AWKWARD)
    assert page.locator("[onclick], img[src$=x]").count() == 0


@pytest.mark.parametrize(
    "name",
    ["systems/odd.html", "sources/odd.html", "validation.html", "validation/system-odd.html"],
)
def test_a_packs_text_stays_text(page, site, name):
    page.goto((site / name).as_uri())
    expect(page.locator("article")).to_contain_text(AWKWARD)
    assert page.locator("[onclick], img[src$=x], script:text('alert(1)')").count() == 0


def test_every_link_lands(site):
    texts = {path: path.read_text(encoding="utf-8") for path in site.rglob("*.html")}
    ids = {path: {"", *re.findall(r' id="([^"]*)"', text)} for path, text in texts.items()}
    del texts[site / "404.html"]
    for path, text in texts.items():
        for file, anchor in set(re.findall(r' (?:href|src)="([^"#:]*)(?:#([^"]*))?"', text)):
            target = (path.parent / unquote(file)).resolve() if file else path
            assert target.exists(), (path, file)
            assert anchor in ids.get(target, {""}), (path, file, anchor)


def test_the_generated_pages_hold_what_they_should(site):
    rapidwall = words(site, "validation/source-rapidwall-guidelines.html")
    assert re.search(r"11\.9 kN.m 11\.657 kN·m erratum", rapidwall)
    assert "208 of 208 numbers are reproduced within 0.1 psf" in words(site, "validation.html")
    assert "18 0.63 0.45 0.31 0.16 0.11" in words(site, "sources/nzs4297-1998.html")
    assert "at least 50 mm" in words(site, "systems/rammed_earth.html")
    assert len(list(site.glob("figures/*.svg"))) == 4


def test_a_symbol_of_a_clause_leads_to_its_meaning_and_on_to_its_rule(page, site):
    page.goto((site / "sources/as3700-2011.html").as_uri())
    page.locator("[id$='7.4.2--rule-moment_capacity'] math a", has_text="φ").first.click()
    expect(page.locator(":target")).to_contain_text("Capacity reduction factor")
    page.locator(":target a").click()
    expect(page.locator(":target")).to_contain_text("0.6")


def test_every_symbol_in_a_formula_of_a_clause_is_a_link(page, site):
    page.goto((site / "sources/as-nzs1170.2-2021.html").as_uri())
    symbols = page.locator(".definition .rows > :nth-child(even) mi")
    assert symbols.count() > 50
    assert symbols.evaluate_all("all => all.every(symbol => symbol.closest('a'))")


def test_a_systems_page_follows_its_chapters_and_shows_its_lists(page, site):
    page.goto((site / "systems/stack.html").as_uri())
    headings = [text.removesuffix("¶") for text in page.locator("article h2").all_text_contents()]
    assert headings[-3:] == ["Blocks", "Forces", "Capacity"]
    expect(page.locator("#field-weight")).to_contain_text("heft")
    expect(page.locator(".held tr")).to_have_text(["GradeR kNbrittle", "Low5yes", "High9no"])
    expect(page.locator("#rule-force")).to_contain_text("a value for each item of blocks")
    expect(page.locator("#rule-side")).to_contain_text(re.compile("between 0.m and 9.m at which"))
    expect(page.locator("#rule-side img")).to_have_js_property("naturalWidth", 40)
    expect(page.locator("svg[aria-label='Force down the stack'] circle")).to_have_count(2)


def test_a_building_says_what_it_takes_and_gives_and_has_a_report_of_its_walls(site):
    text = words(site, "systems/au_building.html")
    assert re.search(
        "takes from each wall.* wall_weight_total .*gives to each wall.* wind_shear", text
    )
    assert re.search(r"North .* 0\.\d+ PASS .*Open the summary report", text)
    assert "Living room" in words(site, "systems/au_building.report.html")


def test_a_strength_is_unsafe_above_its_test_and_a_demand_below(page, site):
    page.goto((site / "validation.html").as_uri())
    for note, ratio in {
        "Strength below.": "0.80",
        "Strength above.": "1.25unsafe",
        "Demand below.": "0.80unsafe",
        "Demand above.": "1.25",
    }.items():
        row = page.locator(".tests tr", has_text=note)
        expect(row.locator("td").nth(1)).to_have_text(ratio)
        point = page.locator(f".scatter a[href='#{row.get_attribute('id')}'] > :last-child")
        lies_on_unsafe_side = point.evaluate("""point => {
            const {x, y, width, height} = point.getBBox();
            const side = point.closest("svg").querySelector(".unsafe-side");
            return side.isPointInFill(new DOMPoint(x + width / 2, y + height / 2));
        }""")
        assert lies_on_unsafe_side == ("unsafe" in ratio)


@pytest.mark.parametrize("name", ["systems/stack", "sources/as3700-2011", "validation"])
def test_a_page_fits_a_telephone(page, site, name):
    page.set_viewport_size({"width": 380, "height": 700})
    page.goto((site / f"{name}.html").as_uri())
    assert page.evaluate("document.documentElement.scrollWidth") <= 380


def test_an_installed_command_reports_the_example_of_the_starter_pack(site):
    assert (site / "systems/strip_footing.report.html").is_file()


def test_a_folder_of_other_files_is_not_replaced():
    write("out/mine.txt", "keep")
    assert cli("docs", "--out", "out").status == 2
    assert Path("out/mine.txt").exists()


def test_the_site_is_not_built_inside_a_private_folder(monkeypatch):
    """On Windows it would keep that folder's rights once it was moved out."""
    modes = []

    def build(_source, built, _pages):
        built.mkdir()
        modes.append(built.parent.stat().st_mode)

    monkeypatch.setattr("wallcalc._site.build._run_mkdocs", build)
    monkeypatch.setattr("wallcalc._site.build.generate_pages", lambda _: SimpleNamespace(files={}))
    Path("ordinary").mkdir()
    assert cli("docs", "--out", "out").status == 0
    assert [*modes, Path("out").stat().st_mode] == [Path("ordinary").stat().st_mode] * 2
    assert sorted(path.name for path in Path().iterdir()) == ["ordinary", "out"]
