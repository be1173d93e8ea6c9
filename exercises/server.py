"""The production server: waitress, with slow requests in lanes of their own, in one process or several."""

import ctypes
import gc
import logging
import multiprocessing
import os
import platform
import signal
import socket
import sys
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager, suppress
from typing import Any, NoReturn

from flask import Flask
from waitress.server import create_server
from waitress.task import ThreadedTaskDispatcher

from exercises import background
from exercises.database import db
from exercises.limits import MOST_UPLOAD_BYTES
from question_bank.questions import ProblemQuestion
from solver.problem import tidy_keys_in
from solver.units import unit

_CONNECTIONS = 5000
_BACKLOG = 4096
_MOST_KEPT_OPEN = 32
_M_ARENA_MAX = -8
# A thread gives up the interpreter at every database call, and by default may wait 5 ms each time to get it back.
_SECONDS_A_TURN = 0.0005
_PASSWORD_PATHS = ("/sign-in", "/sign-up", "/code", "/account")
_INSTRUCTOR_PATHS = ("/own", "/import", "/export", "/files")
_INSTRUCTOR_WORDS = ("/roster", "/slips", "/gradebook", "/results", "/regrade", "/preview", "/paper", "/scripts")


class _Lanes:
    """Passwords and instructors' long requests queue apart, so that a wave of them cannot hold up an exam's saves."""

    def __init__(self, quick_threads: int) -> None:
        self._lanes = {name: ThreadedTaskDispatcher() for name in ("quick", "passwords", "slow")}
        for lane, threads in zip(self._lanes.values(), (quick_threads, 1, 3), strict=True):
            lane.set_thread_count(threads)

    def add_task(self, channel: Any) -> None:
        request = channel.requests[0]
        # Waitress looks at every open connection on each turn of its loop, so a crowd is not kept waiting on the line.
        if len(channel.server.active_channels) > _MOST_KEPT_OPEN:
            request.headers["CONNECTION"] = "close"
        self._lanes[lane_of(getattr(request, "command", ""), getattr(request, "path", ""))].add_task(channel)

    def shutdown(self, cancel_pending: bool = True, timeout: int = 5) -> bool:
        return all([lane.shutdown(cancel_pending, timeout) for lane in self._lanes.values()])  # noqa: C419


def lane_of(method: str, path: str) -> str:
    if method == "POST" and path.startswith(_PASSWORD_PATHS):
        return "passwords"
    return "slow" if path.startswith(_INSTRUCTOR_PATHS) or any(word in path for word in _INSTRUCTOR_WORDS) else "quick"


def listen(host: str, port: int) -> socket.socket:
    return socket.create_server(
        (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET, backlog=_BACKLOG
    )


def run(app: Flask, listener: socket.socket, processes: int) -> None:
    """Until it is interrupted or terminated."""
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    _allow_many_files()
    _share_one_heap()
    if processes > 1:
        _load_everything(app)
        with app.app_context():
            db.engine.dispose()
    set_aside_what_lasts()
    with _forked(lambda: _serve(app, _beside(listener)), processes - 1):
        _serve(app, listener)


def _beside(listener: socket.socket) -> socket.socket:
    """Linux shares connections evenly among listeners on one port. With a single one, a single process takes most."""
    if sys.platform != "linux":
        return listener
    # Allowed only now, so that a second Keyseat started by mistake still finds the port in use.
    listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT, 1)
    with listener:
        return socket.create_server(listener.getsockname(), family=listener.family, backlog=_BACKLOG, reuse_port=True)


def _serve(app: Flask, listener: socket.socket) -> None:
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    # Windows has only select(), which takes about 500 sockets.
    limit = 480 if sys.platform == "win32" else _CONNECTIONS
    # SQLite has one writer. A second thread would take the interpreter from the first while that holds the lock.
    quick_threads = 1 if app.config["SQLALCHEMY_DATABASE_URI"].get_backend_name() == "sqlite" else 3
    sys.setswitchinterval(_SECONDS_A_TURN)
    server = create_server(
        app,
        _dispatcher=_Lanes(quick_threads),  # type: ignore[arg-type]
        sockets=[listener],
        ident="Keyseat",
        connection_limit=limit,
        backlog=_BACKLOG,
        asyncore_use_poll=True,
        channel_timeout=30,
        cleanup_interval=5,
        max_request_body_size=3 * MOST_UPLOAD_BYTES,
        # The application reads a proxy's headers itself, and only when KEYSEAT_PROXIES says that there is one.
        clear_untrusted_proxy_headers=False,
    )
    background.start(app)
    # Pint takes half a second to start, which the first problem would otherwise wait for.
    threading.Thread(target=unit, args=("mm",), daemon=True).start()
    server.run()


def set_aside_what_lasts() -> None:
    """Otherwise the collector pauses to walk it all, and by marking it gives each forked process a copy."""
    gc.collect()
    gc.freeze()
    gc.set_threshold(20_000)


def _load_everything(app: Flask) -> None:
    """Before forking, so that the processes share one copy, and no student waits for it."""
    problems = [each for each in app.extensions["bank"].questions if isinstance(each, ProblemQuestion)]
    for question in problems:
        _ = question.version, question.wording, question.figures
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
        tidy_keys_in(pool, (part for question in problems for part in question.problem.formula_parts))
    for name in app.jinja_env.list_templates():
        app.jinja_env.get_template(name)


@contextmanager
def _forked(work: Callable[[], None], count: int) -> Iterator[None]:
    """If one process dies, they all do. An idle one to replace it would hold a copy of much of their memory."""
    children = [os.fork() or _be_child(work) for _ in range(count)]

    def watch(child: int) -> None:
        if os.waitpid(child, 0)[1]:
            logging.error("A server process has died, so the others stop too. Start the server again.")
            os._exit(1)

    watchers = [threading.Thread(target=watch, args=(child,), daemon=True) for child in children]
    for watcher in watchers:
        watcher.start()
    try:
        yield
    finally:
        for child, watcher in zip(children, watchers, strict=True):
            if watcher.is_alive():
                with suppress(ProcessLookupError):
                    os.kill(child, signal.SIGTERM)
            watcher.join()


def _be_child(work: Callable[[], None]) -> NoReturn:
    def end_with_parent(parent: int) -> None:
        while os.getppid() == parent:
            time.sleep(0.2)
        os._exit(1)

    threading.Thread(target=end_with_parent, args=(os.getppid(),), daemon=True).start()
    try:
        work()
    except Exception:
        logging.exception("A server process failed.")
        os._exit(1)
    finally:
        os._exit(0)


def _share_one_heap() -> None:
    """glibc gives each thread a heap of its own, and seldom hands any of them back."""
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)


def _allow_many_files() -> None:
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = 2 * _CONNECTIONS if hard == resource.RLIM_INFINITY else min(2 * _CONNECTIONS, hard)
        resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, wanted), hard))
