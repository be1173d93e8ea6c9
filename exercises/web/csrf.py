"""Every POST needs its CSRF token."""

from functools import lru_cache

from flask import Flask, current_app, session
from flask_wtf.csrf import CSRFProtect, generate_csrf
from markupsafe import Markup


def install(app: Flask) -> None:
    # An exam's page may stay open for hours, and some browsers send no referrer.
    app.config |= {"WTF_CSRF_TIME_LIMIT": None, "WTF_CSRF_SSL_STRICT": False}
    CSRFProtect(app)
    app.add_template_global(signed_csrf_token)


def signed_csrf_token() -> str:
    own = session.get("csrf_token")
    return _signed(own, current_app.secret_key) if own else str(generate_csrf())


@lru_cache(maxsize=2048)
def _signed(_token: str, _secret: str) -> str:
    """Tokens do not expire, so each need be signed only once."""
    return Markup.escape(generate_csrf())
