"""What monitors and crawlers ask for."""

from flask import Blueprint, Response
from flask.typing import ResponseReturnValue
from sqlalchemy import select

from exercises.database import db
from exercises.database.settings import Setting

pages = Blueprint("machines", __name__)


@pages.get("/healthz")
def health() -> ResponseReturnValue:
    db.session.scalar(select(Setting.name).limit(1))
    return Response("ok\n", mimetype="text/plain")


@pages.get("/robots.txt")
def robots() -> ResponseReturnValue:
    """Each practice link that a crawler followed would make a guest."""
    return Response("User-agent: *\nDisallow: /practise/\nDisallow: /search\n", mimetype="text/plain")
