"""Times long reports, and finds the peak memory of their whole process tree. It needs Linux."""

import io
import os
import random
import signal
import subprocess
import sys
import tarfile
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import yaml

REPOSITORY = Path(__file__).resolve().parents[1]
SHARED_INPUTS = {
    "unit_weight": "19 kN/m3",
    "flexural_strength": "0.38 MPa",
    "hazard_factor": 0.1,
    "soil_class": "Ce",
    "compressive_strength": "3 MPa",
    "floor_load_2": "0 kN/m",
    "lintel_load": "0 kN/m",
    "beam_reaction": "0 kN",
}
MOST_MEGABYTES = 6000
"""A run is stopped here, before it can exhaust the machine."""


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def project_of(count: int) -> str:
    """The name of a file of so many different rammed earth walls."""
    chance = random.Random(1)
    walls = []
    for number in range(count):
        inputs = {
            "thickness": f"{chance.choice([250, 300, 350])} mm",
            "height": f"{chance.uniform(2.4, 3):.2f} m",
            "length": f"{chance.uniform(1, 5):.2f} m",
            "load_above": f"{chance.uniform(5, 20):.1f} kN/m",
            "floor_load_1": f"{chance.uniform(1, 4):.1f} kN/m",
        }
        walls.append({"name": f"W{number}", "system": "rammed_earth", "inputs": inputs})
    project = {"project": {"name": "Many walls"}, "inputs": SHARED_INPUTS, "walls": walls}
    file = Path(f"{count}-walls.yaml")
    file.write_text(yaml.safe_dump(project), encoding="utf-8")
    return file.name


def exported_release(commit: str) -> Path:
    command = ["git", "-C", str(REPOSITORY), "archive", commit]
    archive = subprocess.run(command, capture_output=True, check=True).stdout
    folder = Path(commit).resolve()
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    return folder


def cost_of(count: int, suffix: str, checkout: Path = REPOSITORY) -> Cost:
    report = Path(f"walls.{suffix}")
    report.unlink(missing_ok=True)
    command = [sys.executable, "-m", "wallcalc", "check", project_of(count), "--out", report.name]
    environment = {**os.environ, "PYTHONPATH": str(checkout / "engine")}
    peak = 0.0
    start = time.perf_counter()
    with subprocess.Popen(command, env=environment, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            tree = _process_tree(process.pid)
            peak = max(peak, sum(map(_megabytes, tree)))
            if peak > MOST_MEGABYTES:
                _stop(tree)
                raise SystemExit(f"{count} walls to {suffix} passed {MOST_MEGABYTES} MB.")
            time.sleep(0.02)
    if not report.exists():
        raise SystemExit(f"{count} walls gave no {suffix}.")
    return Cost(time.perf_counter() - start, peak)


def _process_tree(process: int) -> list[int]:
    tree = [process]
    with suppress(OSError):  # It may end at any moment.
        for thread in Path(f"/proc/{process}/task").iterdir():
            for child in (thread / "children").read_text().split():
                tree += _process_tree(int(child))
    return tree


def _megabytes(process: int) -> float:
    try:
        resident_pages = int(Path(f"/proc/{process}/statm").read_text().split()[1])
    except OSError:
        return 0
    return resident_pages * os.sysconf("SC_PAGE_SIZE") / 1e6


def _stop(processes: list[int]) -> None:
    for process in processes:
        with suppress(ProcessLookupError):
            os.kill(process, signal.SIGKILL)
