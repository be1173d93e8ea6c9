"""Question pages and checked answers over HTTP, beside the floor. Every verdict is verified."""

import asyncio
import random
import re
import time
from collections import defaultdict
from dataclasses import dataclass
from statistics import mean

from benchmarks.client import Reply, Student
from benchmarks.figures import summary
from benchmarks.site import Running, Site, serving, site_of
from exercises.database import db
from exercises.demo import answers_of
from exercises.display.sheet import sheet_of
from exercises.practice.models import Attempt
from question_bank.bank import Bank

AT_ONCE = 16
WARMING, ROUNDS = 3, 4
SHARE_RIGHT = 0.6


@dataclass(frozen=True)
class Answer:
    path: str
    form: dict[str, object]
    verdicts: list[str]

    def verify(self, reply: Reply) -> None:
        assert re.findall(r'<div class="part ([\w-]*)"', reply.text) == self.verdicts, self


def _answer_to(site: Site, path: str, dice: random.Random) -> Answer:
    with site.app.app_context():
        attempt = db.session.get_one(Attempt, int(path.rpartition("/")[2]))
        served = sheet_of(attempt.version, attempt.setup).served
    # A mistake can leave a student with no answer at all, and an empty form is not marked.
    while not any((typed := answers_of(served, SHARE_RIGHT, dice)).values()):
        pass
    verdicts = [str(mark.verdict) for mark in served.mark(typed).parts.values()]
    return Answer(path, {f"answer.{part}": text for part, text in typed.items()}, verdicts)


async def _one_at_a_time(site: Site, running: Running, problems: list[str]) -> None:
    """The first rounds only warm the server. The floor is measured between the pages, in the same noise."""
    dice, seconds = random.Random(1), defaultdict[str, list[float]](list)
    for round, student in enumerate(site.students[: WARMING + ROUNDS]):
        for problem in problems:
            drawn = await student.ask(running.port, f"/practise/{problem}")
            first, again = [await student.ask(running.port, drawn.location) for _ in range(2)]
            floor, answer = await student.ask(running.port, "/floor", {}), _answer_to(site, drawn.location, dice)
            answer.verify(checked := await student.ask(running.port, answer.path, answer.form))
            assert (drawn.status, first.status, again.status, floor.status) == (303, 200, 200, 200)
            is_right = set(answer.verdicts) == {"correct"}
            replies = {
                "the floor": floor,
                "drawing a new problem": drawn,
                "its page, the first time": first,
                "its page again": again,
            }
            replies |= {"a checked answer": checked, f"  {'right' if is_right else 'with a mistake'}": checked}
            for name, reply in replies.items() if round >= WARMING else ():
                seconds[name].append(reply.seconds)
        student.hang_up()
    for name, each in seconds.items():
        print(
            f"{name}: mean {1000 * mean(each):.2f} ms, "
            f"{mean(each) / mean(seconds['the floor']):.2f} × the floor; {summary(each)}"
        )


async def _many_at_once(site: Site, running: Running, problems: list[str]) -> None:
    dice, students = random.Random(2), site.students[-AT_ONCE:]

    async def look_at(student: Student, chosen: list[str]) -> list[str]:
        paths = [(await student.ask(running.port, f"/practise/{problem}")).location for problem in chosen]
        assert {(await student.ask(running.port, path)).status for path in paths} == {200}
        return paths

    async def send(student: Student, requests: list[tuple[str, dict[str, object]]]) -> list[Reply]:
        return [await student.ask(running.port, path, form) for path, form in requests]

    # A server in use has long since marked and solved every problem, so this one does that first.
    for student in site.students[WARMING + ROUNDS : -AT_ONCE]:
        for path in await look_at(student, problems):
            await send(student, [(path, _answer_to(site, path, dice).form), (path, {"give_up": ""})])
            student.hang_up()
    looked = await asyncio.gather(*(look_at(student, dice.sample(problems, 50)) for student in students))
    answers = [[_answer_to(site, path, dice) for path in paths] for paths in looked]
    for name in ("the floor", "checked answers"):
        requests = [
            [("/floor", {}) if name == "the floor" else (each.path, each.form) for each in own] for own in answers
        ]
        started = time.perf_counter()
        replies = await asyncio.gather(*map(send, students, requests))
        print(f"{name}: {sum(map(len, replies)) / (time.perf_counter() - started):.0f} a second, {AT_ONCE} at once")
        assert {reply.status for own in replies for reply in own} == {200}
    for own, marked in zip(answers, replies, strict=True):
        for answer, reply in zip(own, marked, strict=True):
            answer.verify(reply)
    for student in students:
        student.hang_up()
    print(f"The server, having served, marked and solved every problem, holds {running.megabytes():.0f} MB")


def run() -> None:
    problems = [question.id for question in Bank().questions if question.kind == "problem"]
    with site_of(WARMING + ROUNDS + 4 + AT_ONCE) as site:
        with serving(site, 1) as running:
            print("One request at a time, one process:")
            asyncio.run(_one_at_a_time(site, running, problems))
        with serving(site, 2) as running:
            print("Two processes:")
            asyncio.run(_many_at_once(site, running, problems))
