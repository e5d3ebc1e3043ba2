"""The routes of the workbench."""

import hashlib
import json
import threading
from collections.abc import Awaitable, Callable

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from wallcalc._base.faults import Fault, WallcalcError
from wallcalc._base.full_disk import noticing_a_full_disk
from wallcalc._base.resources import shipped
from wallcalc._base.templates import render
from wallcalc._web.guard import LocalOnly, body_of
from wallcalc._web.jobs import Sent
from wallcalc._web.starting import examples
from wallcalc._web.workbench import Workbench

Endpoint = Callable[[Request], Awaitable[Response]]

_FILE_KINDS = {".css": "text/css", ".js": "text/javascript"}
_DOWNLOADS = {
    ".yaml": "application/yaml",
    ".pdf": "application/pdf",
    ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".html": "text/html",
}
# The engine's caches and matplotlib's settings are shared, so requests take turns.
_ONE_AT_A_TIME = threading.Lock()


def app_of(bench: Workbench) -> Starlette:
    def page(_: Request) -> Response:
        # The browser keeps the job under this key, so starting with another file shows that file.
        key = hashlib.sha256(json.dumps(bench.start).encode()).hexdigest()[:16]
        start = {"job": bench.start, "key": key, "notice": bench.start_notice}
        return HTMLResponse(render("workbench/page.html.j2", start=start, examples=examples()))

    def answering(work: Callable[[Sent], object]) -> Endpoint:
        return _endpoint(lambda body, _: JSONResponse(work(json.loads(body))))

    def downloading(suffix: str) -> Endpoint:
        kind = _DOWNLOADS[suffix]
        return _endpoint(
            lambda body, _: Response(bench.download(json.loads(body), suffix), media_type=kind)
        )

    def opening(body: bytes, request: Request) -> Response:
        return JSONResponse(bench.opened(body, request.query_params.get("name", "The file")))

    posts = {
        "rules": answering(bench.rules),
        "systems": answering(bench.systems),
        "new": answering(bench.new),
        "view": answering(bench.view),
        "size": answering(bench.size),
        "example": answering(bench.example),
        "open": _endpoint(opening),
        **{f"download{suffix}": downloading(suffix) for suffix in _DOWNLOADS},
    }
    routes = [Route("/", page), *(Route(f"/{name}", _file(name)) for name in _file_names())]
    routes += [
        Route(f"/api/{name}", endpoint, methods=["POST"]) for name, endpoint in posts.items()
    ]
    return Starlette(routes=routes, middleware=[Middleware(LocalOnly)])


def _file_names() -> list[str]:
    paths = shipped("report_templates", "workbench").iterdir()
    return [
        "report.css",
        *(f"workbench/{path.name}" for path in paths if path.suffix in _FILE_KINDS),
    ]


def _file(name: str) -> Callable[[Request], Response]:
    path = shipped("report_templates", name)
    return lambda _: Response(path.read_bytes(), media_type=_FILE_KINDS[path.suffix])


def _for_the_page(fault: Fault) -> str:
    """The engine's advice may name a flag of the command line."""
    remedy = fault.remedy.replace("--detail summary", "Summary, under Report options")
    if "--sheet" in remedy:
        remedy = "Save a copy in which the schedule is the only one, on a sheet that is not hidden."
    return str(fault._replace(remedy=remedy))


def _endpoint(work: Callable[[bytes, Request], Response]) -> Endpoint:
    def in_turn(body: bytes, request: Request) -> Response:
        try:
            with _ONE_AT_A_TIME, noticing_a_full_disk():
                return work(body, request)
        except WallcalcError as error:
            return JSONResponse({"faults": list(map(_for_the_page, error.faults))}, 422)
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
            return JSONResponse({"faults": [f"The request could not be read ({error!r})."]}, 400)

    async def endpoint(request: Request) -> Response:
        return await run_in_threadpool(in_turn, await body_of(request), request)

    return endpoint
