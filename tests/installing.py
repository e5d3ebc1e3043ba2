"""Installs wallcalc outside the checkout, as a user does."""

import os
import shutil
import subprocess
import sys
from functools import partial

from support import ROOT

SHIPPED = ["engine", "rules", "clauses", "report_templates", "examples", "site"]
PIP = [sys.executable, "-m", "pip", "--quiet"]
OFFLINE = ["--no-deps", "--no-index", "--no-build-isolation"]


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def wheel(source):
    run(*PIP, "wheel", *OFFLINE, source, cwd=source.parent)
    return next(source.parent.glob("*.whl"))


def git_url(source):
    git = ["git", "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for step in (["init"], ["add", "."], ["commit", "--message", "All"]):
        run(*git, *step)
    return f"git+{source.as_uri()}"


def installed_command(route, folder):
    """A function that runs the installed command in this folder, and returns what it prints."""
    source, target = folder / "source", folder / "installed"
    for name in SHIPPED:
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "mkdocs.yml", ".gitignore"):
        shutil.copy(ROOT / name, source)
    run(*PIP, "install", *OFFLINE, "--target", target, route(source))
    source.rename(folder / "gone")
    command = next(target.glob("*/wallcalc*.exe"), target / "bin/wallcalc")
    return partial(run, command, cwd=folder, env=os.environ | {"PYTHONPATH": str(target)})
