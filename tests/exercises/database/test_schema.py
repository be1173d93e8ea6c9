import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import NullPool, create_engine, inspect, text

from exercises.application import create_app
from exercises.database import Base, db, parse_url, sqlite_url
from exercises.database.backup import reflected, sqlite_engine
from exercises.database.migrate import exclusively, migrate_to
from exercises.database.restore import restore
from exercises.exams.models import Sitting
from exercises.practice.models import Attempt
from exercises.refusal import RefusalError
from tests.support.exams import Desk, open_exam
from tests.support.site import PASSWORD, Site, Work, words

RELEASES = sorted(Path(__file__).with_name("releases").glob("*.sqlite"))


def rows_of(engine):
    with engine.connect() as connection:
        tables = reflected(connection).tables
        return {
            name: connection.execute(table.select().order_by(*table.primary_key)).all()
            for name, table in tables.items()
        }


def engine_of(site):
    with site.inside():
        return db.engine


@pytest.fixture
def lived_in(site, monkeypatch):
    instructor, course = site.instructor_with_course()
    ann = site.person("ann", course=course)
    ann.practise().check(T_mean="١٢ kN·m")
    Desk(ann, open_exam(instructor, course)).save(2, {"T_mean": "5"})
    monkeypatch.setenv("DATABASE_URL", engine_of(site).url.render_as_string(False))
    return site


def test_the_models_are_what_the_migrations_make(site):
    with site.inside() as session:
        context = MigrationContext.configure(session.connection(), opts={"compare_type": True})
        assert compare_metadata(context, Base.metadata) == []


def test_a_newer_database_is_refused_and_left_alone(tmp_path, new_database):
    url = new_database(tmp_path)
    create_app(tmp_path, url=url)
    engine = create_engine(url, poolclass=NullPool)
    with engine.begin() as connection:
        connection.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    before = rows_of(engine)
    with pytest.raises(RefusalError, match="A newer Keyseat"):
        create_app(tmp_path, url=url)
    assert rows_of(engine) == before


def test_an_upgrade_backs_up_first(tmp_path, new_database):
    engine = create_engine(url := new_database(tmp_path), poolclass=NullPool)
    with exclusively(engine) as connection:
        migrate_to("0001", connection)
        connection.execute(text("INSERT INTO settings VALUES ('secret_key', 'kept')"))
    assert create_app(tmp_path, url=url).secret_key == "kept"
    [backup] = (tmp_path / "backups").iterdir()
    assert rows_of(sqlite_engine(backup))["settings"] == [("secret_key", "kept")]
    assert [each.has_table("exams") for each in (inspect(sqlite_engine(backup)), inspect(engine))] == [False, True]


@pytest.mark.parametrize("target", ["sqlite", "postgresql"])
def test_a_live_site_is_backed_up_and_restored_into_either_kind(
    lived_in, keyseat, tmp_path, monkeypatch, request, target
):
    assert keyseat("backup", tmp_path / "site.backup", "--data", tmp_path)[0] == 0
    url = (
        request.getfixturevalue("cluster").new_database() if target == "postgresql" else f"sqlite:///{tmp_path}/new.db"
    )
    monkeypatch.setenv("DATABASE_URL", url)
    assert keyseat("restore", tmp_path / "site.backup", "--data", tmp_path)[0] == 0
    moved = Site(create_app(tmp_path))
    assert rows_of(engine_of(moved)) == rows_of(engine_of(lived_in))
    ann = moved.guest()
    ann.sign_in("ann")
    assert "Read as 5 N·m" in words(ann.get(f"/sittings/{moved.all(Sitting)[0].id}/questions/2"))
    assert ann.practise("cams/members-of-a-cam-mechanism").id > lived_in.all(Attempt)[0].id

    assert "add --replace" in keyseat("restore", tmp_path / "site.backup", "--data", tmp_path)[2]
    assert keyseat("restore", tmp_path / "site.backup", "--data", tmp_path, "--replace")[0] == 0
    [kept] = (tmp_path / "backups").iterdir()
    assert (len(moved.all(Attempt)), len(rows_of(sqlite_engine(kept))["attempts"])) == (1, 2)


def test_a_damaged_backup_replaces_nothing(lived_in, keyseat, tmp_path):
    before = rows_of(engine_of(lived_in))
    keyseat("backup", tmp_path / "whole", "--data", tmp_path)
    (tmp_path / "cut").write_bytes((tmp_path / "whole").read_bytes()[:20000])
    with closing(sqlite3.connect(tmp_path / "other")) as other:
        other.execute("CREATE TABLE t (x)")
    for name in ("cut", "other"):
        assert (
            "is damaged, or is not a Keyseat backup"
            in keyseat("restore", tmp_path / name, "--replace", "--data", tmp_path)[2]
        )
    assert rows_of(engine_of(lived_in)) == before


def test_a_reset_link_from_the_command_line(lived_in, keyseat, tmp_path):
    link = keyseat("reset-link", "ANN", "--data", tmp_path)[1].partition("open ")[2].split()[0]
    assert lived_in.guest().post(link, password="a new password").request.path == "/"


def test_an_absent_database_is_named(tmp_path):
    with pytest.raises(RefusalError, match=r"database at postgresql\S*://me:\*\*\*@127.0.0.1:1/none cannot be used"):
        create_app(tmp_path, url=parse_url("postgresql://me:secret@127.0.0.1:1/none"))


@pytest.mark.parametrize("release", [each.stem for each in RELEASES] or ["none"])
def test_what_a_release_stored_opens_whole(tmp_path, new_database, release):
    """tools/release_sample.py wrote each of these. They are never written again."""
    path, url = RELEASES[0].with_stem(release), new_database(tmp_path)
    restore(path, engine := create_engine(url, poolclass=NullPool), tmp_path, replace=False)
    site = Site(create_app(tmp_path, url=url))
    with sqlite_engine(path).connect() as old, engine.connect() as new:
        now = reflected(new).tables
        for name, table in reflected(old).tables.items():
            then = old.execute(table.select().order_by(*table.primary_key)).all()
            assert then, name
            assert (
                new.execute(
                    now[name]
                    .select()
                    .with_only_columns(*now[name].c[tuple(table.c.keys())])
                    .order_by(*now[name].primary_key)
                ).all()
                == then
            )
    ann, teacher = site.guest(), site.guest()
    ann.sign_in("ann", PASSWORD)
    teacher.sign_in("teacher", PASSWORD)
    for attempt in site.all(Attempt):
        assert ann.get(f"/attempts/{attempt.id}").status_code == 200
        served = Work(ann, attempt.id).served
        assert served.mark(attempt.draft).score == attempt.score
    assert all("out of" in words(teacher.get(f"/sittings/{each.id}")) for each in site.all(Sitting))
    assert "Ann 2.4 4 2 8.4" in words(teacher.get("/courses/1/gradebook"))
    assert "found nothing wrong" in words(teacher.get("/own/1"))


def test_a_new_database_is_private_even_in_a_folder_that_is_not(tmp_path):
    tmp_path.chmod(0o755)
    create_app(tmp_path, url=sqlite_url(tmp_path))
    assert {path.stat().st_mode & 0o077 for path in tmp_path.glob("keyseat.sqlite*")} == {0}


def test_only_the_owner_of_a_site_may_restore_into_it(tmp_path, keyseat, monkeypatch):
    monkeypatch.setattr("os.geteuid", lambda: tmp_path.stat().st_uid + 1)
    status, _, error = keyseat("restore", RELEASES[0], "--data", tmp_path)
    assert (status, "the user who owns" in error, list(tmp_path.iterdir())) == (1, True, [])
