"""Whole commands, from their start to their end."""

import subprocess
import sys
import tempfile
import time
import urllib.request
from contextlib import suppress
from pathlib import Path
from statistics import median

import psutil

from benchmarks.figures import timed
from benchmarks.site import own_environment

KEYSEAT = str(Path(sys.executable).with_name("keyseat"))


def _run(*arguments: object) -> str:
    """Its time, and the most memory that it and its children held together."""
    started, most = time.perf_counter(), 0
    with psutil.Popen([KEYSEAT, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        while process.poll() is None:
            with suppress(psutil.Error):
                most = max(most, sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))
            time.sleep(0.25)
    assert process.returncode == 0
    return f"{time.perf_counter() - started:.1f} s, {most / 1e6:.0f} MB"


def starting() -> None:
    print(f"keyseat --help: {median(timed(subprocess.check_output, [KEYSEAT, '--help']) for _ in range(9)):.3f} s")
    with tempfile.TemporaryDirectory() as folder:
        started = time.perf_counter()
        command = [KEYSEAT, "serve", "--port", "0", "--data", folder]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=own_environment()) as server:
            try:
                assert server.stdout
                address = server.stdout.readline().partition(" at ")[2].partition(",")[0]
                browser = urllib.request.build_opener(
                    urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor()
                )
                for label, path in (("The home page", ""), ("The first problem", "practise/shafts/solid-shaft-torque")):
                    browser.open(address + path, timeout=60).read()
                    print(f"{label}, from starting on a new database: {time.perf_counter() - started:.2f} s")
            finally:
                server.terminate()


def checking() -> None:
    print(f"keyseat check: {_run('check')}")


def printing() -> None:
    chapters = ("shafts", "springs", "bolted-joints", "spur-gears")
    for mcqs, problems in ((15, 5), (10, 10)):
        with tempfile.TemporaryDirectory() as folder:
            counts = ("--mcqs", mcqs, "--problems", problems, "--versions", 100)
            result = _run("exam", "--chapter", *chapters, *counts, "--seed", 1, "-o", folder)
        print(f"100 versions of {mcqs} MCQs and {problems} problems, with keys and solutions: {result}")


def exporting() -> None:
    with tempfile.TemporaryDirectory() as folder:
        result = _run("export", "--format", "moodle", "--variants", 10, "-o", (path := Path(folder, "bank.xml")))
        print(f"The whole bank at 10 variants, as Moodle XML: {result}; the file is {path.stat().st_size / 1e6:.0f} MB")
