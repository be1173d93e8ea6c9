"""Headers and compression for every response, and static files that browsers may keep for good."""

import gzip
import hashlib
import mimetypes
from functools import cache, lru_cache
from pathlib import Path

from flask import Flask, Response, abort, request
from markupsafe import Markup, escape

STATIC = Path(__file__).parents[1] / "static"
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self' data:; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
}
# Windows takes these from its registry, where they are often wrong.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".woff2": "font/woff2"}
_WORTH_COMPRESSING = 1000


def install(app: Flask) -> None:
    app.add_url_rule("/static/<name>", "static", _static_file)
    app.add_template_global(static_url)
    app.after_request(_finish)


def static_url(name: str) -> Markup:
    return _static_url(request.script_root, name)


@lru_cache(maxsize=64)
def _static_url(root: str, name: str) -> Markup:
    return escape(f"{root}/static/{name}?v={_static_files()[name][0]}")


@cache
def _static_files() -> dict[str, tuple[str, bytes, bytes]]:
    contents = {path.name: path.read_bytes() for path in STATIC.iterdir()}
    return {name: (hashlib.sha256(raw).hexdigest()[:10], raw, gzip.compress(raw)) for name, raw in contents.items()}


def _static_file(name: str) -> Response:
    if name not in _static_files():
        abort(404)
    _, raw, packed = _static_files()[name]
    kind = _TYPES.get(Path(name).suffix) or mimetypes.guess_type(name)[0]
    response = Response(raw, mimetype=kind)
    response.headers["Cache-Control"] = f"public, max-age={31536000 if 'v' in request.args else 86400}"
    if len(packed) < len(raw):
        _compress(response, packed)
    return response


def _finish(response: Response) -> Response:
    response.headers.extend(_HEADERS)
    if "Cache-Control" not in response.headers:
        # Computers in laboratories are shared, and Back must not show the last student's pages.
        response.headers["Cache-Control"] = "no-store"
    if request.is_secure:
        response.headers["Strict-Transport-Security"] = "max-age=31536000"
    if response.mimetype == "text/html" and (response.content_length or 0) > _WORTH_COMPRESSING:
        _compress(response)
    return response


def _compress(response: Response, packed: bytes | None = None) -> None:
    response.headers["Vary"] = "Accept-Encoding"
    if "gzip" in request.headers.get("Accept-Encoding", ""):
        response.set_data(packed or gzip.compress(response.get_data(), 1, mtime=0))
        response.headers["Content-Encoding"] = "gzip"
