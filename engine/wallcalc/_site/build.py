"""Builds the site in a scratch folder, and only then puts it in place."""

import html
import logging
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from wallcalc._base.faults import Place, input_error
from wallcalc._base.files import write_files
from wallcalc._base.resources import shipped
from wallcalc._library.library import Library
from wallcalc._site.generate import generate_pages
from wallcalc._site.pages import Pages
from wallcalc._site.search import add_to_index

_MARKER = ".wallcalc-site"


def build_site(library: Library, out: Path) -> None:
    holds_other_files = any(out.glob("*")) and not (out / _MARKER).exists()
    if out.is_file() or holds_other_files:
        cause = "It holds files that are not a wallcalc site, and building would replace them."
        raise input_error(Place(str(out)), "", cause, "Name a new or empty folder.")
    pages = generate_pages(library)
    target = out.resolve()
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with _scratch_beside(target) as scratch:
            source = scratch / "source"
            built = scratch / "built"
            shutil.copytree(shipped("site"), source, copy_function=shutil.copyfile)
            write_files({source / name: content for name, content in pages.files.items()})
            _run_mkdocs(source, built, pages)
            (built / _MARKER).touch()
            _swap(built, target, scratch / "old")
    except OSError as error:
        # Copying a folder gathers its errors into one, with the words of each.
        why = error.args[0][0][-1] if isinstance(error, shutil.Error) else error.strerror
        cause = f"The site cannot be written ({why})."
        remedy = "Close any file of it, free some space on its disk, or name another folder."
        raise input_error(Place(str(out)), "", cause, remedy) from None


@contextmanager
def _scratch_beside(target: Path) -> Iterator[Path]:
    """An ordinary folder. On Windows, what is made in one of `tempfile`'s stays its owner's."""
    scratch = target.parent / f".wallcalc-{os.urandom(4).hex()}"
    scratch.mkdir()
    try:
        yield scratch
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _swap(built: Path, target: Path, old: Path) -> None:
    if target.exists():
        target.rename(old)
    try:
        built.rename(target)
    except OSError:
        if old.exists():
            old.rename(target)
        raise


def _run_mkdocs(source: Path, built: Path, pages: Pages) -> None:
    os.environ.setdefault("NO_MKDOCS_2_WARNING", "1")
    from mkdocs.commands.build import build
    from mkdocs.config import load_config
    from mkdocs.exceptions import Abort

    logging.getLogger("mkdocs").setLevel(logging.WARNING)
    logging.getLogger("mkdocs").handlers[:] = [logging.StreamHandler()]
    folders = {"docs_dir": str(source), "site_dir": str(built)}
    config: Any = load_config(str(shipped("mkdocs.yml")), strict=True, **folders)
    config.nav += _navigation(pages)
    config.extra_css.append("assets/report.css")
    config.plugins.on_startup(command="build", dirty=False)
    try:
        build(config)
    except Abort:
        cause = "MkDocs found the faults above."
        raise input_error(Place(), "docs", cause, "Correct them, and build again.") from None
    finally:
        config.plugins.on_shutdown()
    pages.put_blocks_in(built)
    add_to_index(built, pages.searchable)


def _navigation(pages: Pages) -> list[dict[str, Any]]:
    """A section named "Evidence/By source" is folded away within "Evidence"."""
    sections: dict[str, list[dict[str, Any]]] = {}
    for section, entries in pages.navigation.items():
        outer, _, inner = section.partition("/")
        # The theme prints these titles as they are, and some are a pack's own text.
        links = [{html.escape(title): name} for title, name in entries]
        sections.setdefault(outer, []).extend([{inner: links}] if inner else links)
    return [{section: entries} for section, entries in sections.items()]
