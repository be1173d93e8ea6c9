"""A throw-away site with a signed-in class, and its server on loopback.

Run as a module, this is that server: `keyseat serve` with one more route, the floor that pages are measured against.
"""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import psutil
from flask import Flask, session
from flask.sessions import SecureCookieSessionInterface
from flask_wtf.csrf import generate_csrf
from sqlalchemy import URL, create_engine

from benchmarks.client import Student
from exercises import clock, server
from exercises.accounts import browser
from exercises.accounts.credentials import hash_password
from exercises.accounts.models import Role, Tally, User
from exercises.application import create_app
from exercises.courses.membership import create_course
from exercises.courses.models import Member
from exercises.database import db, parse_url, sqlite_url
from exercises.shelf import site_bank

PASSWORD = "a benchmark's password"


@dataclass(frozen=True)
class Site:
    app: Flask
    course_id: int
    instructor: Student
    students: list[Student]


@dataclass(frozen=True)
class Running:
    port: int
    process: psutil.Process

    def megabytes(self) -> float:
        """Pages that the processes share are counted once."""
        return sum(each.memory_full_info().pss for each in (self.process, *self.process.children(recursive=True))) / 1e6


def own_environment() -> dict[str, str]:
    """A benchmark must never reach someone's real site."""
    return {name: value for name, value in os.environ.items() if name != "DATABASE_URL" and "KEYSEAT" not in name}


@contextmanager
def _new_database(folder: Path) -> Iterator[URL]:
    """SQLite; or a database made and dropped on the PostgreSQL server that BENCH_POSTGRESQL names."""
    if not (address := os.environ.get("BENCH_POSTGRESQL")):
        yield sqlite_url(folder)
        return
    url, name = parse_url(address), f"keyseat_benchmark_{os.urandom(6).hex()}"
    with create_engine(url, isolation_level="AUTOCOMMIT").connect() as connection:
        connection.exec_driver_sql(f"CREATE DATABASE {name}")
        try:
            yield url.set(database=name)
        finally:
            connection.exec_driver_sql(f"DROP DATABASE {name} WITH (FORCE)")


@contextmanager
def site_of(count: int) -> Iterator[Site]:
    with tempfile.TemporaryDirectory() as folder, _new_database(Path(folder)) as url:
        app, password_hash = create_app(Path(folder), url=url), hash_password(PASSWORD)
        with app.app_context():
            roles = [Role.INSTRUCTOR, *[Role.STUDENT] * count]
            alike = {"password_hash": password_hash, "created_at": clock.now()}
            users = [User(role=role, login=f"user{n}", name=f"Simulated {n}", **alike) for n, role in enumerate(roles)]
            course = create_course(users[0], "Benchmark", "UTC", site_bank().chapter_names)
            db.session.add_all(
                Member(course=course, user=user, name=user.name, joined_at=clock.now()) for user in users[1:]
            )
            db.session.commit()
        instructor, *students = (_signed_in(app, user) for user in users)
        yield Site(app, course.id, instructor, students)


@contextmanager
def serving(site: Site, processes: int) -> Iterator[Running]:
    command = [sys.executable, "-m", "benchmarks.site", str(site.app.config["DATA"]), str(processes)]
    database = {"DATABASE_URL": site.app.config["SQLALCHEMY_DATABASE_URI"].render_as_string(False)}
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=own_environment() | database) as child:
        try:
            assert child.stdout
            yield Running(int(child.stdout.readline()), psutil.Process(child.pid))
        finally:
            child.terminate()


def _signed_in(app: Flask, user: User) -> Student:
    with app.test_request_context():
        browser.sign_in(user)
        token, signer = generate_csrf(), SecureCookieSessionInterface().get_signing_serializer(app)
        assert signer
        return Student(user.id, str(user.login), signer.dumps(dict(session)), token)


def _floor() -> str:
    db.session.add(Tally(key=os.urandom(16).hex(), tries=browser.account().id, expires_at=clock.now()))
    db.session.commit()
    return "ok"


if __name__ == "__main__":
    application = create_app(Path(sys.argv[1]))
    application.add_url_rule("/floor", view_func=_floor, methods=["POST"])
    listener = server.listen("127.0.0.1", 0)
    print(listener.getsockname()[1], flush=True)
    server.run(application, listener, int(sys.argv[2]))
