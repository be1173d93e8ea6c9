"""Addresses: where to go next, what an id may be, and how a file is handed over."""

import io
import re

from flask import Response, redirect, request, send_file, url_for
from werkzeug.routing import IntegerConverter
from werkzeug.wrappers import Response as Redirect

PAGE_SIZE = 30


class IdConverter(IntegerConverter):
    """No longer than a database's integer."""

    regex = "[0-9]{1,9}"


def go_to(endpoint: str, **values: object) -> Redirect:
    return redirect(url_for(endpoint, **values), 303)  # type: ignore[arg-type]


def local_path(path: str | None) -> str:
    """`path` if it is surely on this site, and otherwise the home page."""
    is_local = path and re.fullmatch(r"/(?![/\\])[!-\[\]-~]*", path)
    return str(path) if is_local else f"{request.script_root}/"


def page_number() -> int:
    return min(max(request.args.get("page", 1, int), 1), 100_000)


def download(content: bytes, name: str) -> Response:
    name = re.sub(r"[^\w.-]+", "-", name).strip("-.")[-120:]
    response = send_file(io.BytesIO(content), as_attachment=True, download_name=name, etag=False)
    response.headers["Cache-Control"] = "no-store"
    return response
