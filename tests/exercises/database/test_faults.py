"""Real servers, killed and starved. Whatever was acknowledged must be there afterwards."""

import json
import re
import resource
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from http.client import HTTPException

import psutil
import pytest

from exercises.accounts import throttle
from exercises.application import create_app
from exercises.database import db, parse_url, sqlite_url
from exercises.exams.models import SavedAnswer, Sitting
from tests.support import postgresql
from tests.support.exams import Desk, open_exam
from tests.support.served import Client, Server, until
from tests.support.site import PASSWORD, Site

STUDENTS = 6
MOST_SAVES = 20_000


class Room:
    """An exam that has been started, and students who keep saving an ever larger number."""

    def __init__(self, folder, url):
        self.folder, self.url = folder, url.render_as_string(False)
        self.site = Site(create_app(folder, url=url))
        instructor, course = self.site.instructor_with_course()
        self.exam = open_exam(instructor, course)
        self.desks = [Desk(self.site.person(f"s{index}", course=course), self.exam) for index in range(STUDENTS)]
        self.acknowledged = {desk.id: 0 for desk in self.desks}
        self.refusals = set()

    def save(self, desk, port, number, padding=""):
        form = {"answer.T_mean": f"{number}{padding}", "revision.T_mean": 0, "writer": "tab", "sequence": number}
        status, text = Client.of(desk.person, port).request("POST", f"{desk.path}/questions/2", form, json=True)
        if status == 200:
            self.acknowledged[desk.id] = number
        else:
            self.refusals.add((status, json.loads(text)["error"]))
        return status

    @contextmanager
    def writing(self, *ports):
        stop = threading.Event()

        def write(desk):
            for number in range(1, MOST_SAVES):
                try:
                    if self.save(desk, ports[number % len(ports)], number) != 200:
                        time.sleep(0.05)
                except (OSError, HTTPException):
                    time.sleep(0.05)
                if stop.is_set():
                    return

        with ThreadPoolExecutor(STUDENTS) as pool:
            writers = [pool.submit(write, desk) for desk in self.desks]
            try:
                yield
            finally:
                stop.set()
            for writer in writers:
                writer.result()

    def wait_for_progress(self):
        before = dict(self.acknowledged)
        until(lambda: all(self.acknowledged[id] > number + 2 for id, number in before.items()))

    def assert_nothing_is_lost(self):
        acknowledged = dict(self.acknowledged)
        stored = {each.sitting_id: int(each.text.rstrip("x")) for each in self.site.all(SavedAnswer)}
        assert {id: number for id, number in acknowledged.items() if stored.get(id, 0) < number} == {}


def test_killing_the_server_again_and_again_loses_nothing(tmp_path, new_database):
    room, port = Room(tmp_path, new_database(tmp_path)), postgresql.free_port()
    deadlines = [desk.stored.ends_at for desk in room.desks]
    with room.writing(port):
        for _ in range(5):
            server = Server(tmp_path, room.url, port)
            try:
                server.ready()
                room.wait_for_progress()
            finally:
                server.kill()
            room.assert_nothing_is_lost()
    assert (room.refusals, [desk.stored.ends_at for desk in room.desks]) == (set(), deadlines)


def test_crashing_postgresql_under_the_server_loses_nothing(tmp_path, cluster):
    with postgresql.Cluster() as own:
        room = Room(tmp_path, parse_url(own.new_database()))
        with Server(tmp_path, room.url) as server, room.writing(server.port):
            for _ in range(2):
                room.wait_for_progress()
                room.refusals.clear()
                own.crash()
                until(lambda: room.refusals)
                assert Client(server.port).request("GET", "/healthz")[0] == 503
                own.start()
                room.assert_nothing_is_lost()
            room.wait_for_progress()
        assert {(status, "nothing was saved" in error) for status, error in room.refusals} == {(503, True)}


def test_a_disk_that_takes_no_more_never_gives_a_false_saved(tmp_path):
    room = Room(tmp_path, sqlite_url(tmp_path))
    with room.site.inside():
        db.engine.dispose()
    with Server(tmp_path) as server:
        assert room.save(room.desks[0], server.port, 1) == 200
        resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (100_000, resource.RLIM_INFINITY))
        statuses = [room.save(room.desks[0], server.port, number, "x" * 300) for number in range(2, 40)]
        assert (statuses[0], statuses[-1]) == (200, 503)
        assert all("nothing was saved" in error for _, error in room.refusals)
        resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY, resource.RLIM_INFINITY))
        room.assert_nothing_is_lost()
        assert room.save(room.desks[0], server.port, 40) == 200


def test_two_servers_start_together_and_serve_one_exam(tmp_path, new_database):
    url = new_database(tmp_path)
    starting = [
        Server(tmp_path, url.render_as_string(False), options=options) for options in ((), ("--processes", "2"))
    ]
    with starting[0] as one, starting[1] as other:
        room = Room(tmp_path, url)
        with room.writing(one.port, other.port):
            room.wait_for_progress()
        room.assert_nothing_is_lost()
        with ThreadPoolExecutor(4) as pool:
            hand_ins = [
                (Client.of(desk.person, server.port), f"{desk.path}/hand-in")
                for desk in room.desks
                for server in (one, other)
            ]
            assert {status for status, _ in pool.map(lambda each: each[0].request("POST", each[1]), hand_ins)} == {303}
        until(lambda: all(each.total is not None for each in room.site.all(Sitting)))
        assert (room.refusals, len(room.site.all(Sitting))) == (set(), STUDENTS)

        guesser = Client(one.port)
        guesser.request("GET", "/sign-in")
        for index in range(throttle.PER_PERSON + 1):
            guesser.port = (one, other)[index % 2].port
            _, page = guesser.request("POST", "/sign-in", {"login": "s0", "password": "a guess"})
        assert "too many tries" in page


@pytest.mark.parametrize("processes", ["1", "2"])
def test_the_first_start_prints_a_link_and_later_starts_keep_the_key(tmp_path, processes):
    with Server(tmp_path, options=("--processes", processes)) as server:
        admin = Client(server.port)
        link = re.search(r"/code/\S+", server.process.stdout.readline())[0]
        admin.request("GET", link)
        admin.request("POST", link, {"name": "Root", "login": "root", "password": PASSWORD})
    with Server(tmp_path, port=server.port) as again:
        assert admin.request("GET", "/admin")[0] == 200
    assert "/code/" not in again.process.stdout.read()


def test_two_processes_keep_their_port_to_themselves_and_end_together(tmp_path, keyseat):
    with Server(tmp_path, options=("--processes", "2")) as server:
        assert {Client(server.port).request("GET", "/healthz")[0] for _ in range(20)} == {200}
        status, _, error = keyseat("serve", "--port", server.port, "--data", tmp_path)
        assert (status, "Cannot listen" in error) == (1, True)
        [child] = psutil.Process(server.process.pid).children()
        child.kill()
        assert server.process.wait(30) == 1
