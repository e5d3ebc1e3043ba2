"""Measures wallcalc beside its peers, and prints the table of site/speed.md.

Run: python benchmarks/run.py [WORK ...], with the "bench" and "dev" extras installed.
"""

import compileall
import itertools
import os
import resource
import shutil
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable, Iterator
from contextlib import chdir
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import yaml
from large_buildings import building_like
from long_reports import REPOSITORY, cost_of, exported_release

import wallcalc

FIRST_RELEASE, SECOND_RELEASE = "92992d3", "ffb89b4"
INPUTS = {
    "thickness": "200 mm",
    "height": "3 m",
    "length": "1 m",
    "unit_weight": "19 kN/m^3",
    "flexural_strength": "0.38 MPa",
    "hazard_factor": "0.15",
    "soil_class": "Ce",
}
HOUSE = REPOSITORY / "examples/house.yaml"
WALLS_OF_HOUSE = REPOSITORY / "tests/houses/house.yaml"
WALL = {"system": "rammed_earth", "checks": ["seismic_bending"], "inputs": INPUTS}
RANGES = {
    "thickness": (0.1, 0.4, "m"),
    "height": (2.0, 3.0, "m"),
    "length": (1.0, 6.0, "m"),
    "unit_weight": (17.0, 22.0, "kN/m^3"),
    "flexural_strength": (100.0, 380.0, "kPa"),
    "hazard_factor": (0.05, 0.22, ""),
}
COMMAND = str(shutil.which("wallcalc", path=Path(sys.executable).parent))
PEAK_MEMORY = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], capture_output=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"""


class Row(NamedTuple):
    work: str
    ours: str
    other: str
    ratio: float
    target: str
    holds: bool


def best(
    repeats: int, *jobs: Callable[[], object], clock: Callable[[], float] = time.perf_counter
) -> list[float]:
    """The shortest time of each job, in seconds. They take turns, so all meet the same noise."""
    times: list[list[float]] = [[] for _ in jobs]
    for _, (job, kept) in itertools.product(range(repeats + 1), zip(jobs, times, strict=True)):
        start = clock()
        job()
        kept.append(clock() - start)
    return [min(each[1:]) for each in times]


def time_of_children() -> float:
    """The processor time of finished commands. A busy machine disturbs it less than the clock."""
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def check(*arguments: str, cache: str = "", checkout: Path | None = None) -> None:
    environment = dict(os.environ)
    if cache:
        environment["WALLCALC_CACHE"] = cache
    if checkout:
        environment["PYTHONPATH"] = str(checkout / "engine")
    run = subprocess.run([COMMAND, "check", *arguments], capture_output=True, env=environment)
    if run.returncode not in (0, 1):
        raise SystemExit(run.stderr.decode())


def empty_cache() -> str:
    return tempfile.mkdtemp(dir=Path.cwd())


def memory_under(limit: int, *arguments: str) -> Row:
    # Through a small process, since a child's peak memory starts at that of its parent.
    command = [sys.executable, "-c", PEAK_MEMORY, COMMAND, "check", *arguments]
    megabytes = int(subprocess.run(command, capture_output=True, check=True).stdout) / 1000
    target = f"under {limit} MB"
    return Row("The same: memory", f"{megabytes:.0f} MB", "", 0, target, megabytes < limit)


def at_most(work: str, ours: float, other: float, versus: str, limit: float) -> Row:
    ratio = ours / other
    return Row(work, _ms(ours), f"{versus} {_ms(other)}", ratio, f"at most {limit}", ratio <= limit)


def at_least(work: str, ours: float, other: float, versus: str, limit: float) -> Row:
    ratio = other / ours
    return Row(
        work, _ms(ours), f"{versus} {_ms(other)}", ratio, f"at least {limit}", ratio >= limit
    )


def _ms(seconds: float) -> str:
    return f"{seconds * 1000:.{int(seconds < 0.02)}f} ms"


def saved(name: str, content: Any) -> str:
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(yaml.safe_dump(content), encoding="utf-8")
    return name


def one_wall() -> Iterator[Row]:
    arguments = (saved("wall.yaml", WALL), "--out", "wall.html")
    script = [sys.executable, str(Path(__file__).with_name("peer_efficalc.py")), "peer.html"]
    warm, cold, peer = best(
        15,
        lambda: check(*arguments),
        lambda: check(*arguments, cache=empty_cache()),
        lambda: subprocess.run(script, check=True),
    )
    yield at_most("One wall to HTML, whole process, cache warm", warm, peer, "efficalc", 2)
    yield at_most("The same, first run ever", cold, peer, "efficalc", 15)


def house() -> Iterator[Row]:
    files = saved("wall.yaml", WALL), str(WALLS_OF_HOUSE), str(HOUSE)
    jobs = (partial(check, file) for file in files)
    wall, walls, whole = best(7, *jobs, clock=time_of_children)
    yield at_most("The example house's walls, cache warm", walls, wall, "one wall", 3)
    other = f"its walls {_ms(walls)}"
    yield Row("The house with all its parts", _ms(whole), other, whole / walls, "", True)


def house_against_release() -> Iterator[Row]:
    """That release designed no parts, so today's house is checked without them."""
    checkouts = (REPOSITORY, exported_release(SECOND_RELEASE))
    for checkout in checkouts:
        compileall.compile_dir(checkout / "engine", quiet=1)

    def job(checkout: Path, *, is_cold: bool = False) -> Callable[[], None]:
        file = str(WALLS_OF_HOUSE if checkout == REPOSITORY else checkout / "examples/house.yaml")
        return lambda: check(file, cache=empty_cache() if is_cold else "", checkout=checkout)

    ours, released = best(25, *map(job, checkouts), clock=time_of_children)
    yield at_most("The example house's walls, cache warm", ours, released, SECOND_RELEASE, 1)
    first_runs = [job(each, is_cold=True) for each in checkouts]
    ours, released = best(3, *first_runs, clock=time_of_children)
    other = f"{SECOND_RELEASE} {_ms(released)}"
    yield Row("The same, first run ever", _ms(ours), other, ours / released, "", True)


def large_buildings() -> Iterator[Row]:
    yield from two_hundred_walls("rammed earth, on one storey", WALLS_OF_HOUSE, storeys=1)
    yield from two_hundred_walls("the same, with all its parts", HOUSE, storeys=1)
    yield from two_hundred_walls(
        "Rapidwall, on five storeys", REPOSITORY / "examples/flats.yaml", storeys=5
    )


def two_hundred_walls(kind: str, example: Path, storeys: int) -> Iterator[Row]:
    large, small = (saved(f"{n}.yaml", building_like(example, n, storeys)) for n in (200, 20))
    ours, other = best(3, lambda: check(large), lambda: check(small), clock=time_of_children)
    yield at_most(f"A building of 200 walls: {kind}", ours, other, "20 walls", 12)
    yield memory_under(300, large)


def arrays() -> Iterator[Row]:
    from peer_arrays import openfisca_for, with_numpy

    random = np.random.default_rng(1)
    plain = {name: random.uniform(low, high, 1_000_000) for name, (low, high, _) in RANGES.items()}
    wall = {**WALL, "inputs": INPUTS | {name: (plain[name], RANGES[name][2]) for name in plain}}
    with_openfisca = openfisca_for(plain)

    def with_wallcalc() -> Any:
        return wallcalc.check(wall).checks["seismic_bending"].utilisation

    np.testing.assert_allclose(with_wallcalc(), with_numpy(plain), rtol=1e-12)
    np.testing.assert_allclose(with_wallcalc(), with_openfisca(plain), rtol=1e-5)
    ours, fisca = best(15, with_wallcalc, lambda: with_openfisca(plain))
    yield at_least("1,000,000 walls as arrays: rate", ours, fisca, "OpenFisca", 2)
    jobs = (with_wallcalc, lambda: with_numpy(plain))
    ours, numpy = best(100, *jobs)
    yield at_most("The same: time", ours, numpy, "NumPy", 1.5)
    ours, numpy = best(100, *jobs, clock=time.process_time)
    work = "The same: processor time, of all cores together"
    yield Row(work, _ms(ours), f"NumPy {_ms(numpy)}", ours / numpy, "", True)
    ours, numpy = map(peak_megabytes, jobs)
    work = "The same: memory, beyond that of the inputs"
    yield Row(work, f"{ours:.0f} MB", f"NumPy {numpy:.0f} MB", ours / numpy, "", True)


def peak_megabytes(job: Callable[[], object]) -> float:
    tracemalloc.start()
    job()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 1e6


def reports() -> Iterator[Row]:
    import peer_efficalc

    expected = wallcalc.check(WALL).checks["seismic_bending"].utilisation
    np.testing.assert_allclose(peer_efficalc.calculation().result(), expected)
    sizes, count, random = itertools.count(150_000, 37), 20, np.random.default_rng(1)

    def with_wallcalc(*varied: str) -> None:
        for size in itertools.islice(sizes, count):
            inputs = {n: f"{random.uniform(*RANGES[n][:2]):.4f} {RANGES[n][2]}" for n in varied}
            wallcalc.write_report({**WALL, "inputs": INPUTS | inputs}, f"{size}.html")

    def with_efficalc() -> None:
        for size in itertools.islice(sizes, count):
            Path(f"{size}.html").write_text(peer_efficalc.report(size / 1e6), encoding="utf-8")

    jobs = (lambda: with_wallcalc("thickness"), lambda: with_wallcalc(*RANGES), with_efficalc)
    like, unlike, peer = (seconds / count for seconds in best(15, *jobs))
    yield at_least(
        "HTML reports in one process, thickness changing: rate", like, peer, "efficalc", 10
    )
    yield at_least("The same, all six numbers changing: rate", unlike, peer, "efficalc", 10)


def schedule() -> Iterator[Row]:
    random = np.random.default_rng(1)
    head = ",".join(f"{name} ({unit})" for name, (_, _, unit) in RANGES.items())
    for count in (10_000, 100_000):
        table = np.column_stack([random.uniform(a, b, count) for a, b, _ in RANGES.values()])
        cells = (",".join(f"{number:.4f}" for number in row) for row in table)
        rows = (f"W{n},rammed_earth,seismic_bending,Ce,{row}\n" for n, row in enumerate(cells))
        Path(f"{count}.csv").write_text(f"name,system,checks,soil_class,{head}\n{''.join(rows)}")
    large, small = best(
        3,
        lambda: check("100000.csv", "--out", "o.csv"),
        lambda: check("10000.csv", "--out", "o.csv"),
    )
    yield at_most("A 100,000-row CSV to CSV", large, small, "10,000 rows", 12)
    yield memory_under(500, "100000.csv", "--out", "o.csv")


def large_pack() -> Iterator[Row]:
    def pack(name: str, count: int) -> tuple[str, ...]:
        rule = {"unit": "m", "cite": "mechanics"}
        rules = {f"r{n}": {**rule, "formula": f"1.01 * r{n - 1}"} for n in range(1, count + 1)}
        checks = {"fits": {"demand": "r10", "capacity": "5[m]", "cite": "mechanics"}}
        system = {"system": "chain", "inputs": {"r0": {"unit": "m"}}, "rules": rules}
        saved(f"{name}/rules/chain.yaml", {**system, "checks": checks})
        wall = {"system": "chain", "checks": ["fits"], "inputs": {"r0": "1 m"}}
        return saved("chain.yaml", wall), "--pack", name

    large, plain = pack("large", 5000), saved("wall.yaml", WALL)
    within, without = best(15, lambda: check(*large), lambda: check(plain))
    yield at_most("A pack of 5,000 rules, 10 needed", within, without, "no pack", 1.5)


def pdf() -> Iterator[Row]:
    checkouts = (REPOSITORY, exported_release(FIRST_RELEASE))
    for checkout in checkouts:
        cost_of(1, "pdf", checkout)  # This warms its cache.
    turns = [[cost_of(50, "pdf", checkout) for checkout in checkouts] for _ in range(3)]
    ours, released = (min(costs) for costs in zip(*turns, strict=True))
    yield at_least("50 walls to PDF: rate", ours.seconds, released.seconds, FIRST_RELEASE, 4)
    yield under_a_gigabyte(ours.megabytes, f"{FIRST_RELEASE} {released.megabytes:.0f} MB")
    yield from five_hundred_walls("pdf", "PDF")


def html() -> Iterator[Row]:
    yield from five_hundred_walls("html", "HTML")


def word() -> Iterator[Row]:
    yield from five_hundred_walls("docx", "Word")


def five_hundred_walls(suffix: str, kind: str) -> Iterator[Row]:
    small = min(cost_of(50, suffix) for _ in range(3))
    large = cost_of(500, suffix)
    yield at_most(f"500 walls to {kind}", large.seconds, small.seconds, "50 walls", 12)
    yield under_a_gigabyte(large.megabytes, f"50 walls {small.megabytes:.0f} MB")


def under_a_gigabyte(megabytes: float, other: str) -> Row:
    work = "The same: memory of all its processes"
    return Row(work, f"{megabytes:.0f} MB", other, 0, "under 1,000 MB", megabytes < 1000)


def workbench() -> Iterator[Row]:
    import httpx

    command = [COMMAND, "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            address = server.stdout.readline().split()[4]
            # The first request links the rules of the walls and of every part.
            client = httpx.Client(base_url=address, trust_env=False, timeout=60)
            job = client.post("api/example", json={"name": "house"}).json()["job"]
            thicknesses = itertools.count(301)

            def update(opened: int | str, *, result_later: bool) -> Callable[[], Any]:
                def with_new_thickness() -> Any:
                    job["inputs"]["thickness"] = f"{next(thicknesses)} mm"
                    request = job | {"open": opened, "result_later": result_later}
                    assert client.post("api/view", json=request).json()["has_result"]

                return with_new_thickness

            first, whole = (
                max(best(20, update(0, result_later=later), update("building", result_later=later)))
                for later in (True, False)
            )
        finally:
            server.terminate()
    work = "A workbench update of the house: verdicts, plan, form and elevation"
    yield Row(work, _ms(first), "", 0, "under 200 ms", first < 0.2)
    yield Row("The same, with the derivation", _ms(whole), "", 0, "under 200 ms", whole < 0.2)


def main() -> int:
    checks = (one_wall, house, house_against_release, large_buildings, arrays)
    others = (reports, schedule, large_pack, pdf, html, word, workbench)
    works = {job.__name__: job for job in (*checks, *others)}
    print("| Work | wallcalc | Against | Ratio | Target | Holds |\n|---|--:|--:|--:|---|---|")
    # An installed wheel is compiled, as the peers are; a checkout may not be.
    compileall.compile_dir(Path(wallcalc.__file__).parent, quiet=1)
    missed = False
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        os.environ["WALLCALC_CACHE"] = str(Path(folder, "cache"))
        for row in (row for name in sys.argv[1:] or works for row in works[name]()):
            ratio = f"{row.ratio:.2f}" if row.ratio else ""
            cells = (
                row.work,
                row.ours,
                row.other,
                ratio,
                row.target,
                row.target and ("yes" if row.holds else "**no**"),
            )
            print(f"| {' | '.join(cells)} |", flush=True)
            missed |= not row.holds
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
