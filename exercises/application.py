"""The application factory."""

import importlib
import os
from pathlib import Path

from flask import Blueprint, Flask
from sqlalchemy import URL
from werkzeug.middleware.proxy_fix import ProxyFix

from exercises import clock, shelf
from exercises.accounts import browser
from exercises.accounts.credentials import in_groups
from exercises.database import data_folder, database_url, db, engine_options, opening
from exercises.database.migrate import upgrade
from exercises.database.settings import secret_key
from exercises.folders import shipped
from exercises.progress.mastery import band
from exercises.shelf import versions
from exercises.web import csrf, errors, responses, templating, uploads
from exercises.web.navigation import IdConverter
from question_bank.bank import Bank

VIEWS = (
    "accounts.views", "accounts.own_views", "accounts.admin_views", "catalogue.views", "practice.views",
    "progress.views", "courses.views", "roster.views", "homework.views", "classroom.views", "gradebook.views",
    "exams.building_views", "exams.running_views", "exams.sitting_views", "exams.result_views", "paper.views",
    "paper.script_views", "lms.export_views", "lms.import_views", "authoring.views", "jobs.views",
    "web.machine_views",
)  # fmt: skip


def blueprints() -> list[Blueprint]:
    return [importlib.import_module(f"exercises.{module}").pages for module in VIEWS]


def create_app(data: Path | None = None, bank: Bank | None = None, url: URL | None = None) -> Flask:
    """What is not given comes from KEYSEAT_DATA, KEYSEAT_BANK and DATABASE_URL. The database is brought up to date."""
    data, own = data_folder(data), os.environ.get("KEYSEAT_BANK")
    url = url or database_url(data)
    proxies = int(os.environ.get("KEYSEAT_PROXIES") or 0)
    app = Flask(__name__, template_folder=shipped("templates"), static_folder=None)
    app.jinja_environment = templating.Templates
    app.config |= {
        "DATA": data,
        "SQLALCHEMY_DATABASE_URI": url,
        "SQLALCHEMY_ENGINE_OPTIONS": engine_options(url),
        "SESSION_COOKIE_NAME": "keyseat",
        "SESSION_COOKIE_SAMESITE": "Lax",
        "SESSION_COOKIE_SECURE": bool(proxies),
        "SESSION_REFRESH_EACH_REQUEST": False,
        "PERMANENT_SESSION_LIFETIME": browser.SIGN_IN_LASTS,
    }
    if proxies:
        app.wsgi_app = ProxyFix(app.wsgi_app, x_for=proxies, x_proto=1, x_host=1)  # type: ignore[method-assign]
    app.extensions["bank"] = bank or Bank(Path(own) if own else None)
    app.url_map.converters["id"] = IdConverter
    # Limits on size come first, since the check of the CSRF token reads the form.
    for plumbing in (uploads, errors, responses, templating, csrf):
        plumbing.install(app)
    app.jinja_env.globals |= {
        "visitor": browser.visitor,
        "shelf": shelf,
        "band": band,
        "clock": clock,
        "question_at": versions.load,
    }
    app.add_template_filter(in_groups)
    for blueprint in blueprints():
        app.register_blueprint(blueprint)
    with opening(data, url):
        db.init_app(app)
        with app.app_context():
            upgrade(db.engine, data / "backups")
            app.secret_key = secret_key()
    return app
