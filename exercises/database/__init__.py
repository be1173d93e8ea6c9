"""The database: SQLite in WAL mode by default, PostgreSQL by DATABASE_URL.

On both, a read sees what others have committed. So races are settled by unique keys and conditional updates.
"""

import errno
import os
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from functools import cache
from pathlib import Path
from typing import Any, ClassVar

from flask_sqlalchemy import SQLAlchemy
from sqlalchemy import (
    JSON,
    URL,
    CursorResult,
    DateTime,
    Dialect,
    Engine,
    Executable,
    MetaData,
    Table,
    Text,
    TypeDecorator,
    event,
    make_url,
)
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import ArgumentError, DatabaseError
from sqlalchemy.orm import DeclarativeBase

from exercises.refusal import RefusalError

SQLITE_FILE = "keyseat.sqlite"
_LOCK_WAIT_MS = 20_000


class Instant(TypeDecorator[datetime]):
    """A moment, kept as UTC."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value.astimezone(UTC).replace(tzinfo=None) if value else None

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value.replace(tzinfo=UTC) if value else None


class Base(DeclarativeBase):
    metadata = MetaData(
        naming_convention={
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "pk": "pk_%(table_name)s",
        }
    )
    type_annotation_map: ClassVar = {
        str: Text,
        datetime: Instant,
        dict[str, Any]: JSON,
        dict[str, str]: JSON,
        list[str]: JSON,
        list[Any]: JSON,
    }


# SQLite would otherwise give a deleted row's id to the next row, and an old link would open something else.
NEVER_REUSE_IDS = {"sqlite_autoincrement": True}

db = SQLAlchemy(metadata=Base.metadata, session_options={"expire_on_commit": False})


def data_folder(given: Path | None = None) -> Path:
    return (given or Path(os.environ.get("KEYSEAT_DATA") or "keyseat-data")).resolve()


def database_url(folder: Path) -> URL:
    text = os.environ.get("DATABASE_URL")
    return parse_url(text) if text else sqlite_url(folder)


def sqlite_url(folder: Path) -> URL:
    return URL.create("sqlite", database=str(folder / SQLITE_FILE))


def parse_url(text: str) -> URL:
    try:
        url = make_url(text)
    except (ArgumentError, ValueError):
        raise RefusalError("That is not a database address. It looks like postgresql://user@host/name.") from None
    if url.drivername in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() not in ("sqlite", "postgresql"):
        raise RefusalError(f"Keyseat works with SQLite and PostgreSQL, not {url.get_backend_name()}.")
    return url


def engine_options(url: URL) -> dict[str, Any]:
    # The last connection used is the first used again, so a quiet server keeps few of them warm.
    options: dict[str, Any] = {"pool_size": 12, "max_overflow": 8, "pool_use_lifo": True}
    if url.get_backend_name() == "postgresql":
        # The ping finds a connection that a restart of the database has cut, before a student's request does.
        options |= {"pool_pre_ping": True, "connect_args": {"connect_timeout": 5, "client_encoding": "utf8"}}
    return options


@contextmanager
def opening(folder: Path, url: URL) -> Iterator[None]:
    """Makes the data folder, and says in a sentence why a database cannot be opened."""
    try:
        folder.mkdir(0o700, parents=True, exist_ok=True)
        if url.get_backend_name() == "sqlite" and url.database:
            _make_private_or_check(Path(url.database))
        yield
    except OSError as fault:
        raise RefusalError(f"{fault.filename or folder} cannot be used: {fault.strerror}.") from None
    except ModuleNotFoundError as missing:
        if missing.name != "psycopg":
            raise
        raise RefusalError("PostgreSQL needs its driver: pip install 'psycopg[binary]'") from None
    except (DatabaseError, sqlite3.DatabaseError) as fault:
        cause = str(getattr(fault, "orig", fault)).strip().splitlines()[0]
        raise RefusalError(f"The database at {url.render_as_string()} cannot be used: {cause}") from None


def _make_private_or_check(path: Path) -> None:
    """SQLite would let every user of the machine read a new file, and would quietly open one that it cannot write."""
    if not path.exists():
        path.touch(0o600)
    elif not os.access(path, os.R_OK | os.W_OK):
        raise PermissionError(errno.EACCES, "this user may not write to it", str(path))


def table_of(model: type[Base]) -> Table:
    """Statements on a bare table skip the ORM's bookkeeping, which costs more than the statement."""
    return Base.metadata.tables[model.__tablename__]


def upsert(model: type[Base]) -> postgresql.Insert | sqlite.Insert:
    """An INSERT that can say what to do on a conflict."""
    table = table_of(model)
    return postgresql.insert(table) if db.engine.dialect.name == "postgresql" else sqlite.insert(table)


def hold(model: type[Base], id: int) -> None:
    """Keep others who ask for this row waiting until the commit. All that was read before is read afresh."""
    table = table_of(model)
    # An update that changes nothing locks on both databases. It must not touch the key, which other rows point to.
    db.session.execute(table.update().where(table.c.id == id).values(title=table.c.title))
    db.session.expire_all()


def adding_once(model: type[Base]) -> Executable:
    """An INSERT that passes over a row that is already there."""
    return _adding_once(model, db.engine.dialect.name)


@cache
def _adding_once(model: type[Base], _dialect: str) -> Executable:
    return upsert(model).on_conflict_do_nothing()


def run(statement: Executable, values: Any = None) -> CursorResult[*tuple[Any, ...]]:
    """For the statements of every request: in the session's transaction, but without the ORM."""
    return db.session.connection().execute(statement, values)


def changed(statement: Any) -> int:
    """Run an INSERT, UPDATE or DELETE, and count the rows that it touched."""
    options = {"synchronize_session": False, "preserve_rowcount": True}
    return int(db.session.execute(statement, execution_options=options).rowcount)  # type: ignore[attr-defined]


@event.listens_for(Engine, "connect")
def _make_sqlite_durable(connection: Any, _: Any) -> None:
    if isinstance(connection, sqlite3.Connection):
        for pragma in (f"busy_timeout={_LOCK_WAIT_MS}", "synchronous=FULL", "foreign_keys=ON"):
            connection.execute(f"PRAGMA {pragma}")
