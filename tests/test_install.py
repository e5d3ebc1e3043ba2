"""Installed outside the checkout, the command finds its rules and templates.

That it finds its manual is shown by site/test_site.py, whose site an installed wheel builds.
"""

from pathlib import Path

import pytest

from installing import git_url, installed_command, wheel
from support import dong, write


@pytest.mark.parametrize("route", [wheel, git_url])
def test_an_installed_command_checks_a_wall(route, tmp_path):
    installed = installed_command(route, tmp_path)
    assert "installed" in installed("explain", "rammed_earth", "thickness")
    installed("check", write("wall.yaml", dong()), "--out", "wall.html")
    assert "0.612" in Path("wall.html").read_text(encoding="utf-8")
