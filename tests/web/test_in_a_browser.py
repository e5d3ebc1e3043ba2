import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from support import ROOT, cli, dong, edit, wall_with_lintels, write

expect.set_options(timeout=30_000)


@pytest.fixture
def serve(page):
    servers = []

    def start(*arguments):
        command = [
            sys.executable,
            "-m",
            "wallcalc",
            "serve",
            *arguments,
            "--port=0",
            "--no-browser",
        ]
        servers.append(server := subprocess.Popen(command, stdout=subprocess.PIPE, text=True))
        page.goto(server.stdout.readline().split()[4])

    yield start
    for server in servers:
        server.terminate()
        server.communicate()


def verdict(page):
    """That of the whole job."""
    return page.locator("#overview .verdict .mark").locator("visible=true")


def settled(page):
    expect(page.locator("#job")).to_have_attribute("aria-busy", "false")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()
    settled(page)


def fill(page, **inputs):
    for name, text in inputs.items():
        box = page.locator(f'[data-box="{name}"]')
        box.evaluate("box => { box.closest('details').open = true }")
        if box.evaluate("box => box.tagName") == "SELECT":
            box.select_option(text)
        else:
            box.fill(text)
    settled(page)


def download(page, button, path):
    with page.expect_download() as started:
        page.get_by_role("button", name=button, exact=True).click()
    started.value.save_as(path)
    return path


def accessibility_faults(page):
    """The result's steps are all of one form, so only the first few are left in the page."""
    page.evaluate(
        "[...document.querySelectorAll('#result .step')].slice(8).forEach(e => e.remove())"
    )
    violations = Axe().run(page).response["violations"]
    return [each["id"] for each in violations]


def test_build_a_house_see_it_fail_size_it_and_verify_its_pdf(page, serve):
    serve()
    page.get_by_label("Kind of building").select_option("au_building")
    page.get_by_label("Its walls").select_option("rammed_earth")
    assert accessibility_faults(page) == []
    press(page, "New building")
    expect(verdict(page)).to_have_text("CANNOT BE DECIDED")
    fill(page, city="Perth", soil_class="Ce", importance_level="2", wind_region="A1")
    fill(page, terrain_category="TC2", hill_height="0")
    fill(page, roof_pitch="20", roof_shape="hip", eaves_overhang="0.3+0.15")
    fill(page, roof_dead_pressure="0.4")

    press(page, "Wall 1")
    assert page.locator("#entry").evaluate("pane => pane.scrollTop") == 0
    fill(page, start="0, 0", end="6, 0", height="2.4")
    fill(page, thickness="150", unit_weight="19", compressive_strength="3")
    fill(page, flexural_strength="0.38", shear_strength="0.15", hold_down_capacity="8")
    fill(page, foot_dowel_capacity="20", dowels_full_height="yes")
    for start, end in (("6, 0", "6, 4"), ("6, 4", "0, 4"), ("0, 4", "0, 0")):
        press(page, "Add a wall like this")
        fill(page, start=start, end=end)

    press(page, "Building")
    press(page, "Add: Roof")
    fill(page, **{"roofs.0.outline": "0, 0; 6, 4; 6, 0; 0, 4"})
    expect(page.locator('[data-message="roofs.0.name"]')).to_contain_text("cross")
    assert accessibility_faults(page) == []
    fill(page, **{"roofs.0.outline": "0, 0; 6, 0; 6, 4; 0, 4"})

    page.locator('#overview .target[data-wall="0"]').click()
    settled(page)
    press(page, "Add: Opening")
    door = {"name": "D1", "at": "2.1", "width": "1.8", "head": "2.1"}
    fill(page, **{f"openings.0.{key}": text for key, text in door.items()})
    expect(page.locator("#sketches")).to_contain_text("D1")
    expect(verdict(page)).to_contain_text("FAIL")
    assert accessibility_faults(page) == []

    page.get_by_text("Size it").click()
    page.get_by_label("Solve for").select_option("thickness")
    page.get_by_label("In steps of").fill("25")
    press(page, "Find the value")
    expect(verdict(page)).to_contain_text("PASS")
    expect(page.locator("#sizing img")).to_be_visible()
    press(page, "Report options")
    page.get_by_label("Detail").select_option("summary")
    press(page, "Close")
    assert cli("verify", download(page, "PDF", "house.pdf")).status == 0

    house = yaml.safe_load(Path(download(page, "Project file", "house.yaml")).read_text())
    assert house["building"]["inputs"]["eaves_overhang"] == "0.45 m"
    assert house["walls"][0]["inputs"]["end"] == "6 m, 0 m"
    assert not any("thickness" in wall["inputs"] for wall in house["walls"])
    thickness = int(house["inputs"]["thickness"].removesuffix(" mm"))
    house["inputs"]["thickness"] = f"{thickness - 25} mm"
    assert cli("check", write("thinner.yaml", house)).status == 1


def test_two_tabs_lose_nothing_on_one_job_or_on_two(page, serve):
    walls = [dong("North", thickness=None), dong("South", thickness=None)]
    before = write("job.yaml", {"inputs": {"thickness": "200 mm"}, "walls": walls}).read_bytes()
    serve("job.yaml")
    other = page.context.new_page()
    other.goto(page.url)
    press(other, "South")
    fill(page, height="2.5")
    other.get_by_label("Shared: Wall thickness").uncheck()
    settled(other)
    fill(other, thickness="4 in")
    expect(other.locator(".sharing.overrides_shared")).to_contain_text("own value")
    expect(verdict(page)).to_have_text("FAIL")
    expect(page.locator("#result .verdict .mark")).to_have_text("PASS")

    other.get_by_role("link", name="Jobs").click()
    press(other, "Adobe")
    fill(page, thickness="250")
    page.reload()
    settled(page)
    job = yaml.safe_load(Path(download(page, "Project file", "saved.yaml")).read_text())
    north, south = (wall["inputs"] for wall in job["walls"])
    assert (job["inputs"], north["height"]) == ({"thickness": "250 mm"}, "2.5 m")
    assert (north.get("thickness"), south["thickness"]) == (None, "4 in")
    page.get_by_role("link", name="Jobs").click()
    expect(page.locator("#recent li")).to_have_count(2)
    assert Path("job.yaml").read_bytes() == before


def test_quick_hands_lose_no_key_no_wall_and_no_link(page, serve):
    link = {"from": "North", "take": "height"}
    walls = [dong("North", thickness=None), dong("South", height=link), dong("East"), dong("West")]
    serve(write("job.yaml", {"inputs": {"thickness": "200 mm"}, "walls": walls}))
    page.get_by_label("Shared: Wall thickness").uncheck()
    page.locator("#input-thickness").fill("100")
    page.locator("#name").fill("Gable")
    press(page, "East")
    page.get_by_role("button", name="Remove this wall").dblclick()
    settled(page)
    expect(page.locator("#schedule tbody button")).to_have_text(["Gable", "South", "West"])
    page.reload()
    settled(page)
    page.keyboard.press("Control+z")
    expect(page.locator("#schedule .mark")).to_have_text(["FAIL", "PASS", "PASS", "PASS"])


def test_a_schedule_is_opened_changed_and_downloaded(page, serve):
    cli("check", ROOT / "examples/schedule.csv", "--out", "walls.xlsx")
    serve()
    page.locator("#file").set_input_files("walls.xlsx")
    expect(verdict(page)).to_have_text("PASS")
    count = page.locator("#schedule tbody tr").count()
    press(page, "Remove this wall")
    press(page, "Undo")
    fill(page, thickness="100", flexural_strength="0.05")
    expect(verdict(page)).to_have_text("FAIL")
    walls = cli("check", download(page, "Excel", "changed.xlsx"), "--json").json["walls"]
    assert [wall["status"] for wall in walls] == ["fail"] + ["pass"] * (count - 1)


def test_an_error_shows_beside_its_box_no_pass_lingers_and_the_place_is_kept(page, serve):
    serve(write("wall.yaml", dong()))
    expect(verdict(page)).to_have_text("PASS")
    page.locator("#outcome").evaluate("pane => { pane.scrollTop = 900 }")
    held = []
    page.route("**/api/view", lambda route: held.append(route), times=1)
    with page.expect_request("**/api/view"):
        page.locator("#input-thickness").fill("200 kN")
    assert "PASS" not in page.inner_text("body")
    while not held:
        page.wait_for_timeout(10)
    held[0].continue_()
    expect(page.locator("#message-thickness")).to_contain_text("is a force")
    expect(page.locator("#input-thickness")).to_be_focused()
    assert "PASS" not in page.inner_text("body")
    fill(page, thickness="210")
    assert page.locator("#outcome").evaluate("pane => pane.scrollTop") == 900


def test_a_citation_opens_its_clause_and_nothing_is_clipped_in_a_narrow_window(page, serve):
    page.set_viewport_size({"width": 720, "height": 900})
    serve(ROOT / "examples/house.yaml")
    press(page, "North")
    too_wide = "all => all.filter(each => each.scrollWidth > each.clientWidth).map(each => each.id)"
    panes = "html, #overview > *, #open-part, #entry, #outcome, .scrolls"
    assert page.eval_on_selector_all(panes, too_wide) == []
    page.get_by_role("link", name="Skip to the inputs").press("Enter")
    expect(page.locator("#entry")).to_be_focused()
    page.get_by_role("link", name="AS 3700 7.4.2").first.click()
    expect(page.get_by_role("dialog")).to_contain_text("Vertical bending capacity")


def test_a_saved_rule_refreshes_the_page_and_its_faults_are_shown(page, serve):
    shutil.copytree(ROOT / "examples/pack", "pack")
    serve("pack/wall.yaml")
    expect(verdict(page)).to_have_text("PASS")
    edit("pack/rules/strip_footing.yaml", "P / B", "P / b")
    expect(page.locator("#lint")).to_contain_text('bearing_pressure: The symbol "b" is unknown')
    expect(verdict(page)).to_have_count(0)
    edit("pack/rules/strip_footing.yaml", "P / b", "2 * P / B")
    expect(verdict(page)).to_have_text("FAIL")
    expect(page.locator("#lint")).to_be_hidden()


def test_a_type_of_part_is_added_picked_sized_renamed_and_removed(page, serve):
    serve(write("wall.yaml", wall_with_lintels()))
    press(page, "Add a type of part")
    page.get_by_label("Type", exact=True).fill("L2")
    page.keyboard.press("Tab")
    page.get_by_label("System").select_option("timber_beam")
    settled(page)
    fill(page, standard="as1720", grade="F17", breadth="290", depth="90")
    press(page, "North")
    fill(page, **{"openings.0.lintel": "L2"})
    press(page, "L2")
    expect(page.locator("#message-span_over_deflection")).to_have_text("Needed.")
    assert accessibility_faults(page) == []
    fill(page, span_over_deflection="600")
    expect(verdict(page)).to_contain_text("FAIL")

    fill(page, choose="depth", among="90; 190; 290")
    expect(page.locator("#result")).to_contain_text("190 mm (chosen from 3)")
    page.get_by_text("Size it").click()
    press(page, "Find the lightest")
    press(page, "Use 190 mm")
    expect(page.locator("#input-depth")).to_have_value("190")
    expect(verdict(page)).to_contain_text("PASS")

    page.get_by_label("Type", exact=True).fill("Door head")
    page.keyboard.press("Enter")
    press(page, "L1")
    press(page, "Remove this type")
    saved = yaml.safe_load(Path(download(page, "Project file", "saved.yaml")).read_text())
    inputs = saved["walls"][0]["inputs"]
    assert (inputs["lintel"], inputs["openings"][0]["lintel"]) == ("none", "Door head")
    assert {name: each.keys() for name, each in saved["parts"].items()} == {
        "Door head": {"system", "inputs"}
    }
