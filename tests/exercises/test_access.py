"""Every route, as everyone. A route that is not in RULES fails."""

import pytest

from exercises.accounts.models import Role
from exercises.accounts.rules import issue_code
from exercises.classroom.flags import Flag
from exercises.courses.models import Member
from exercises.database import Base
from exercises.homework.models import HomeworkItem
from exercises.jobs import queue
from tests.support.exams import Desk, open_exam, typed_time
from tests.support.site import SHAFT, as_file, hidden, id_in

PEOPLE = ("stranger", "guest", "student", "classmate", "outsider", "instructor", "other instructor", "administrator")
ANYONE = set(PEOPLE)
LEARNERS = ANYONE - {"stranger"}
ACCOUNTS = LEARNERS - {"guest"}
INSTRUCTORS = {"instructor", "other instructor", "administrator"}
MEMBERS = {"student", "classmate", "instructor"}
OWNER, TEACHER, ADMINISTRATOR = {"student"}, {"instructor"}, {"administrator"}


def all_of(blueprint, names, allowed):
    return {f"{blueprint}.{name}": allowed for name in names.split()}


# The attempt and the sitting are the student's. The course, the own question and the file are the instructor's.
RULES = {
    "static": ANYONE,
    **all_of("catalogue", "home chapter formula_sheet search about", ANYONE),
    **all_of("machines", "health robots", ANYONE),
    **all_of("accounts", "sign_up sign_in sign_out enter_code use_code", ANYONE),
    "accounts.add_slip_to_account": ACCOUNTS,
    "account.show": ACCOUNTS,
    **all_of("account", "data delete", LEARNERS),
    **all_of("admin", "show set_switches invite_instructor set_role", ADMINISTRATOR),
    "admin.issue_link": TEACHER | ADMINISTRATOR,
    **all_of("practice", "question any_question", ANYONE),
    "practice.attempt": OWNER | TEACHER,
    **all_of("practice", "act draft another", OWNER),
    **all_of("progress", "show practise_next", ANYONE),
    "progress.history": LEARNERS,
    "courses.index": ACCOUNTS,
    "courses.create": INSTRUCTORS,
    "courses.show": MEMBERS,
    **all_of("courses", "settings change_join_code add_instructor students remove_member delete_course", TEACHER),
    **all_of("roster", "upload slips", TEACHER),
    **all_of("homework", "create edit change_items change_state", TEACHER),
    **all_of("homework", "show open_item", MEMBERS),
    **all_of("classroom", "heat_map mistakes student course_flags settle_flag", TEACHER),
    "classroom.raise_flag": OWNER,
    "classroom.site_flags": ADMINISTRATOR,
    **all_of("gradebook", "show as_file", TEACHER),
    **all_of("blueprints", "create edit change_slots as_yaml preview back_to_draft delete_exam", TEACHER),
    **all_of("running", "show change_time", TEACHER),
    "exams.show": MEMBERS,
    **all_of("exams", "question save time_left hand_in", OWNER),
    **all_of("results", "show release script remove_script override correct", TEACHER),
    "paper.order": TEACHER,
    **all_of("scripts", "enter blank_sheet upload", TEACHER),
    "exporting.choose": INSTRUCTORS,
    **all_of("importing", "upload template", INSTRUCTORS),
    **all_of("authoring", "index create", INSTRUCTORS),
    **all_of("authoring", "edit preview delete", TEACHER),
    "jobs.index": INSTRUCTORS,
    **all_of("jobs", "show as_file", TEACHER),
}


class World:
    def __init__(self, site):
        self.site = site
        instructor, course = site.instructor_with_course()
        student, guest = site.person("student", course=course), site.guest()
        guest.practise()
        self.people = dict(
            zip(
                PEOPLE,
                (
                    site.guest(),
                    guest,
                    student,
                    site.person("classmate", course=course),
                    site.person("outsider"),
                    instructor,
                    site.instructor_with_course("other")[0],
                    site.person("root", Role.ADMINISTRATOR),
                ),
                strict=True,
            )
        )
        self.cookies = {name: person.client.get_cookie("keyseat").value for name, person in self.people.items()}
        work = student.practise("shafts/tightest-twist-limit")
        student.post(f"{work.path}/flag", message="Odd.")
        preview = instructor.post(f"/courses/{course}/roster", file=as_file("Name,ID\nAnn,1"))
        instructor.post(f"/courses/{course}/roster", carried=hidden(preview, "carried"), confirm="")
        terms = {"title": "H", "due_at": typed_time(days=1), "tries": 3, "late_rule": "accept", "late_percent": 0}
        homework = id_in(instructor.post(f"/courses/{course}/homework/new", terms))
        instructor.post(f"/homework/{homework}/items", id="shafts/tightest-twist-limit")
        instructor.post(f"/homework/{homework}/state", set="")
        exam, rostered = open_exam(instructor, course), site.all(Member, student_id="1")[0].user_id
        job = id_in(instructor.post("/export", id=SHAFT, format="gift", variants=1, seed="1"))
        with site.inside() as session:
            queue.finish(queue.take_next(), "file.txt", b"text", [])
            code = issue_code(session.get(Member, (course, rostered)).user)
            session.commit()
        self.values = {
            "course_id": course, "user_id": rostered, "attempt_id": work.id, "homework_id": homework, "exam_id": exam,
            "item_id": site.all(HomeworkItem)[0].id, "flag_id": site.all(Flag)[0].id, "job_id": job, "code": code,
            "sitting_id": Desk(student, exam).id, "number": 1, "chapter": "shafts",
            "own_id": id_in(instructor.post("/own", topic="shafts/rigidity")),
        }  # fmt: skip
        self.rows = self.snapshot()

    def path_of(self, rule):
        names = {
            "static": "site.css",
            "gradebook": "moodle.csv",
            "practice": "tightest-twist-limit",
            "results": "solid-shaft-torque",
        }
        values = self.values | {"name": names.get(rule.endpoint.partition(".")[0], "shafts")}
        return self.site.app.url_map.bind("").build(rule.endpoint, {name: values[name] for name in rule.arguments})

    def snapshot(self):
        with self.site.inside() as session:
            return {
                table: [dict(row) for row in session.execute(table.select().order_by(*table.primary_key)).mappings()]
                for table in Base.metadata.sorted_tables
            }

    def put_back(self):
        with self.site.inside() as session:
            for table in reversed(self.rows):
                session.execute(table.delete())
            for table, rows in self.rows.items():
                if rows:
                    session.execute(table.insert(), rows)
            session.commit()
        for name, person in self.people.items():
            person.client.set_cookie("keyseat", self.cookies[name])


def requests_of(app):
    return [
        (rule, method) for rule in app.url_map.iter_rules() for method in sorted(rule.methods - {"HEAD", "OPTIONS"})
    ]


def test_every_route_has_a_stated_rule(app):
    assert {rule.endpoint for rule in app.url_map.iter_rules()} == RULES.keys()


@pytest.mark.parametrize("name", PEOPLE)
def test_every_route_keeps_its_rule(site, name):
    world, broken = World(site), []
    person = world.people[name]
    for rule, method in requests_of(site.app):
        path = world.path_of(rule)
        reply = person.get(path, follow_redirects=False) if method == "GET" else person.post(path, follow=False)
        is_refused = reply.status_code in (401, 403, 404) or (reply.location or "").startswith("/sign-in")
        has_changed = world.snapshot() != world.rows
        if is_refused == (name in RULES[rule.endpoint]) or (is_refused and has_changed) or reply.status_code >= 500:
            broken.append((method, path, reply.status_code, has_changed))
        assert "default-src 'none'" in reply.headers["Content-Security-Policy"]
        assert "unsafe" not in reply.headers["Content-Security-Policy"]
        if has_changed:
            world.put_back()
    assert broken == []


def test_every_post_needs_its_token(site):
    world = World(site)
    client = world.people["instructor"].client
    assert {
        client.post(world.path_of(rule)).status_code for rule, method in requests_of(site.app) if method == "POST"
    } == {400}
    assert world.snapshot() == world.rows


@pytest.mark.parametrize("odd", ["", "-1", "9" * 30, "nan", "\0", "<b>\u202e", "٣", "x" * 6000])
def test_odd_values_in_every_field_never_break_a_page(site, odd):
    fields = """title name login password code student minutes marks draw kind level from id topic count role
        message reason
        number go hint checks revision seed text page version chapter q exam copy carried sequence writer
        due_at opens_at tries answer.choice revision.choice marks.0 draw.0 edition next_seed course"""
    world, values = World(site), dict.fromkeys(fields.split(), odd)
    for rule, method in requests_of(site.app):
        name = next(each for each in ("instructor", "student", "administrator") if each in RULES[rule.endpoint])
        person, path = world.people[name], world.path_of(rule)
        reply = person.get(path, query_string=values) if method == "GET" else person.post(path, values)
        assert (reply.status_code < 500, b"<b>\xe2\x80\xae" in reply.data) == (True, False), (method, path)
        if world.snapshot() != world.rows:
            world.put_back()


def test_a_request_that_is_too_large_names_the_limit(site):
    instructor, course = site.instructor_with_course()
    assert "The limit is 1 MB" in instructor.post("/courses", code="x" * 1_100_000).text
    assert "The limit is 20 MB" in instructor.post(f"/courses/{course}/roster", file=as_file(bytes(20_000_001))).text


def test_an_instructor_whose_role_is_taken_away_loses_the_course(site):
    instructor, course = site.instructor_with_course()
    site.person("root", Role.ADMINISTRATOR).post(f"/admin/users/{instructor.user.id}/role", role="student")
    assert instructor.get(f"/courses/{course}/gradebook").status_code == 403
