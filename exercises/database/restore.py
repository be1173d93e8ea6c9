"""Puts a backup into a database of either kind. This is also how a site moves from SQLite to PostgreSQL."""

import os
from pathlib import Path

from sqlalchemy import Connection, Engine, MetaData, func, select
from sqlalchemy.exc import DatabaseError

from exercises import clock
from exercises.database.backup import copy_rows, reflected, sqlite_engine, write_backup
from exercises.database.migrate import exclusively, migrate_to, revision_of
from exercises.refusal import RefusalError


def restore(backup: Path, engine: Engine, backups: Path, replace: bool) -> Path | None:
    """All or nothing. A site that is replaced is itself backed up first, and that file is returned."""
    revision = _checked_revision(backup)
    kept = None
    with sqlite_engine(backup).connect() as source, exclusively(engine) as target:
        if revision_of(target):
            if not replace:
                raise RefusalError("The database already holds a site. Stop its server, and add --replace.")
            backups.mkdir(exist_ok=True)
            kept = backups / f"before-restore-{clock.now():%Y%m%d-%H%M%S}.sqlite"
            write_backup(engine, kept)
            _drop_site(target)
        migrate_to(revision, target)
        copy_rows(source, target)
        if engine.dialect.name == "postgresql":
            _continue_ids(target)
        migrate_to("head", target)
    return kept


def _checked_revision(backup: Path) -> str:
    if not backup.is_file():
        raise RefusalError(f"There is no file {backup}.")
    if not os.access(backup, os.R_OK):
        raise RefusalError(f"This user may not read {backup}.")
    try:
        with sqlite_engine(backup).connect() as source:
            is_whole = source.exec_driver_sql("PRAGMA quick_check").scalar() == "ok"
            revision = revision_of(source)
    except DatabaseError:
        is_whole, revision = False, None
    if not is_whole or not revision:
        raise RefusalError(f"{backup} is damaged, or is not a Keyseat backup.")
    return revision


def _drop_site(connection: Connection) -> None:
    everything = MetaData()
    everything.reflect(connection)
    everything.drop_all(connection)


def _continue_ids(connection: Connection) -> None:
    for table in reflected(connection).tables.values():
        if (column := table.autoincrement_column) is not None:
            sequence = func.pg_get_serial_sequence(table.name, column.name)
            connection.execute(select(func.setval(sequence, func.coalesce(func.max(column), 0) + 1, False)))
