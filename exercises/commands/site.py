"""`keyseat backup`, `restore` and `reset-link`."""

import os
import sys
from argparse import Namespace
from pathlib import Path

from sqlalchemy import URL, Engine, NullPool, create_engine

from exercises.database import data_folder, database_url, db, opening
from exercises.database.backup import write_backup
from exercises.database.migrate import revision_of
from exercises.database.restore import restore
from exercises.refusal import RefusalError


def backup(arguments: Namespace) -> int:
    folder = data_folder(arguments.data)
    url = _existing_site(folder)
    if arguments.file.exists():
        raise RefusalError(f"{arguments.file} is already there. Choose another name.")
    with opening(folder, url):
        write_backup(_engine(url), arguments.file)
    print(f"Backed up {url.render_as_string()} to {arguments.file}.")
    print("It holds every password hash and exam, so keep it private.")
    return 0


def restore_backup(arguments: Namespace) -> int:
    folder = data_folder(arguments.data)
    url = database_url(folder)
    if sys.platform != "win32" and folder.exists() and folder.stat().st_uid != os.geteuid():
        raise RefusalError(f"Run this as the user who owns {folder}, or the server could not write to what it makes.")
    with opening(folder, url):
        kept = restore(arguments.file, _engine(url), folder / "backups", arguments.replace)
    print(f"Restored to {url.render_as_string()}." + (f" What was there is kept in {kept}." if kept else ""))
    return 0


def reset_link(arguments: Namespace) -> int:
    from exercises.accounts.rules import find_account, issue_code
    from exercises.application import create_app

    _existing_site(data_folder(arguments.data))
    with create_app(arguments.data).app_context():
        user = find_account(arguments.user)
        if user is None:
            raise RefusalError(f"No account has the user name '{arguments.user}'.")
        code = issue_code(user)
        db.session.commit()
    print(f"To set a new password for {user.login}, open /code/{code} on the site.")
    return 0


def _existing_site(folder: Path) -> URL:
    url = database_url(folder)
    if url.get_backend_name() != "sqlite" or Path(str(url.database)).exists():
        with opening(folder, url), _engine(url).connect() as connection:
            if revision_of(connection):
                return url
    raise RefusalError(f"There is no Keyseat site at {url.render_as_string()}. Give --data, or set DATABASE_URL.")


def _engine(url: URL) -> Engine:
    return create_engine(url, poolclass=NullPool)
