import gc
import os
import shutil

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "quick", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("quick")

# The linked systems stay in memory, and the collector would otherwise spend its time walking them.
gc.set_threshold(100_000, 20, 100)
# The checks of a system share most of their closed forms, and sympy keeps only 1,000 results.
os.environ.setdefault("SYMPY_CACHE_SIZE", "100000")


@pytest.fixture(scope="session", autouse=True)
def _own_cache(tmp_path_factory):
    """It is empty at the start of each run, and the workers of one run share it."""
    folder = tmp_path_factory.getbasetemp()
    of_this_run = folder.parent if "PYTEST_XDIST_WORKER" in os.environ else folder
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("WALLCALC_CACHE", str(of_this_run / "cache"))
        patch.setenv("WALLCALC_DEBUG", "1")
        yield


@pytest.fixture(scope="module", autouse=True)
def _survivors_set_aside():
    """The PDF writer collects garbage, which would walk all that earlier modules have kept."""
    gc.collect()
    gc.freeze()


@pytest.fixture(autouse=True)
def _in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if path is None:
        stop = pytest.fail if os.environ.get("WALLCALC_REQUIRE_BROWSER") else pytest.skip
        stop("Chromium is not on PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser):
    """A page that fails its test on a script error, or on a request that leaves this machine."""
    context, faults = browser.new_context(), []

    def guard(route):
        if route.request.url.startswith(("http://127.0.0.1:", "file:")):
            route.continue_()
        else:
            faults.append(route.request.url)
            route.abort()

    context.route("**/*", guard)
    page = context.new_page()
    page.on("pageerror", lambda error: faults.append(str(error)))
    yield page
    context.close()
    assert faults == []


@pytest.fixture
def client():
    """Of a workbench that was started with no file."""
    from starlette.testclient import TestClient

    from wallcalc._web.app import app_of
    from wallcalc._web.workbench import workbench_for

    return TestClient(app_of(workbench_for(None, [])), base_url="http://127.0.0.1:8765")
