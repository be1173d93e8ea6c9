"""The site as its users meet it, in Chromium."""

import math
import re

import pytest
from playwright.sync_api import expect

from exercises.accounts.models import Role
from exercises.exams.models import Paper, SavedAnswer, Sitting
from solver.notation import number_text
from tests.support.exams import Desk, draft_exam, open_exam, typed_time
from tests.support.served import until
from tests.support.site import PASSWORD

PHONE = {"viewport": {"width": 360, "height": 740}}


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.get_by_role("link", name=name).first.click()


def says(page, text):
    expect(page.locator("main")).to_contain_text(text)


def given(page, unit):
    return float(re.search(rf"([\d.]+)\s{unit}", page.locator(".statement").inner_text())[1])


def mean_torque(page):
    return given(page, "kW") * 60_000 / (2 * math.pi * given(page, "rpm"))


def saved(site):
    return {each.part: each.text for each in site.all(SavedAnswer)}


def test_a_named_mistake_follow_through_the_solution_and_the_history(visit):
    page = visit(**PHONE)
    page.goto("/sign-up")
    for label, text in (("Your name", "Amal"), ("User name", "amal"), ("Password", PASSWORD)):
        page.get_by_label(label).fill(text)
    press(page, "Make my account")
    follow(page, "Try a problem")
    statement, doubled = page.locator(".statement").inner_text(), round(2 * mean_torque(page))
    page.get_by_label("(a)").fill(f"{doubled / 1000} kNm")
    says(page, f"Read as {number_text(doubled)} N·m")
    page.get_by_label("(b)").fill(f"{doubled * given(page, 'times'):.0f}")
    page.keyboard.press("Enter")
    expect(page.locator("[data-part=T_mean]")).to_contain_text("Half a turn for a revolution")
    expect(page.locator("[data-part=T_mean] .mark")).to_be_in_viewport()
    expect(page.locator("[data-part=T_max]")).to_contain_text("This follows from your answer to (a)")
    page.reload()
    says(page, "2 tries left")
    press(page, "Show the solution")
    expect(page.locator("#solution math").first).to_be_visible()
    follow(page, "Progress")
    follow(page, "Your whole history")
    says(page, "20\u202f%")
    follow(page, "A solid shaft from power and speed")
    assert page.locator(".statement").inner_text() == statement
    expect(page.get_by_label("(a)")).to_have_value(f"{doubled / 1000} kNm")


def test_practice_works_without_javascript(visit):
    page = visit(java_script_enabled=False)
    page.goto("/practise/shafts/solid-shaft-torque")
    page.get_by_label("(a)").fill(f"{mean_torque(page):.4g}")
    press(page, "Show how it is read")
    says(page, "Read as")
    press(page, "Check")
    says(page, "Correct.")


def test_from_a_new_course_and_a_roster_through_homework_to_the_gradebook(site, visit):
    site.person("teacher", Role.INSTRUCTOR)
    page = visit("teacher", timezone_id="Africa/Cairo")
    follow(page, "Courses")
    follow(page, "New course")
    page.get_by_label("Title").fill("Design 2")
    page.get_by_label("Shafts and axles").check()
    expect(page.get_by_label("Time zone")).to_have_value("Africa/Cairo")
    press(page, "Create the course")
    follow(page, "Upload a roster")
    roster = "Class of 2027\r\nName;ID;Email\r\nمحمد علي;00123;m@example.edu\r\nBroken;;\r\n".encode("utf-16")
    page.get_by_label("Roster file").set_input_files({"name": "class.csv", "mimeType": "text/csv", "buffer": roster})
    press(page, "Preview")
    says(page, "Row 4, Broken")
    press(page, "Enrol these students")
    press(page, "Print sign-in slips")
    code = page.locator(".slips code").inner_text()
    follow(page, "Work")
    follow(page, "New homework")
    page.get_by_label("Title").fill("Week 1")
    page.get_by_label("Due").fill(typed_time(days=3))
    press(page, "Next: choose the questions")
    page.get_by_label("Words").fill("rock crusher stock")
    press(page, "Search")
    page.get_by_label("A solid shaft from power and speed").check()
    press(page, "Add the ticked questions")
    press(page, "Set it for the class")

    student = visit(**PHONE)
    student.goto("/code")
    student.get_by_label("Code").fill(code)
    press(student, "Continue")
    student.get_by_label("User name").fill("mohamed")
    student.get_by_label("Password").fill(PASSWORD)
    press(student, "Open my account")
    for link in ("Courses", "Design 2", "Week 1", "A solid shaft"):
        follow(student, link)
    student.get_by_label("(a)").fill(f"{mean_torque(student):.3g}")
    press(student, "Check")
    says(student, "Correct.")

    follow(page, "Gradebook")
    with page.expect_download() as download:
        follow(page, "CSV for Moodle")
    assert download.value.path().read_text("utf-8-sig").splitlines()[1] == "محمد علي,00123,m@example.edu,0.8"


@pytest.fixture
def exam(site):
    instructor, course = site.instructor_with_course()
    site.person("ann", course=course)
    return open_exam(instructor, course)


def at_question_two(page, exam):
    page.goto(f"/exams/{exam}")
    press(page, "Start the exam")
    press(page, "Next")
    says(page, "Question 2 of 2")
    return page.locator("#saving")


@pytest.mark.parametrize("reopened", [1, 2])
def test_an_exam_through_a_dropped_connection(site, visit, exam, reopened):
    page = visit("ann", **PHONE)
    status = at_question_two(page, exam)
    page.get_by_label("(a)").fill("12 MPa")
    says(page, "asks for a torque")
    page.context.set_offline(True)
    page.get_by_label("(a)").fill("1 kNm")
    expect(status).to_contain_text("Not saved")
    press(page, "Previous")
    assert saved(site) == {"T_mean": "12 MPa"}
    page.context.set_offline(False)
    expect(status).to_have_text("Saved")
    assert saved(site) == {"T_mean": "1 kNm"}

    # The tab is closed while its saves cannot get through. The answer comes back from the device.
    address = page.url
    page.context.route("**/questions/2", lambda route: route.abort())
    page.get_by_label("(b)").fill("2 kNm")
    expect(status).to_contain_text("Not saved")
    page.close()
    page.context.unroute("**/questions/2")
    page = page.context.new_page()
    page.goto(address[:-1] + str(reopened))
    says(page, "Read as 2000 N·m" if reopened == 2 else "question 2 was left on this device, and is now saved")
    assert saved(site) == {"T_mean": "1 kNm", "T_max": "2 kNm"}


def test_a_stale_tab_is_told_and_overwrites_nothing(site, visit, exam):
    laptop, phone = visit("ann"), visit("ann", **PHONE)
    at_question_two(laptop, exam)
    phone.goto(laptop.url)
    phone.get_by_label("(a)").fill("111")
    says(phone, "Read as 111")
    laptop.get_by_label("(a)").fill("222")
    says(laptop, "Here you had: 222")
    expect(laptop.get_by_label("(a)")).to_have_value("111")
    assert saved(site) == {"T_mean": "111"}
    press(laptop, "Review and hand in")
    says(laptop, "1 of 5 parts answered")


def test_an_exam_that_expires_is_marked_with_no_action(site, visit, exam, later):
    page = visit("ann")
    at_question_two(page, exam)
    later(minutes=29, seconds=55)
    page.get_by_label("(a)").fill(f"{mean_torque(page):.4g}")
    says(page, "Your time ran out")
    later(seconds=20)
    assert until(lambda: site.all(Sitting)[0].total) == 2


def test_a_whole_exam_by_keyboard(site, visit, exam):
    page = visit("ann")
    page.goto(f"/exams/{exam}")

    def tab_to(selector, key=None):
        page.locator(selector).first.wait_for()
        page.wait_for_load_state()
        for _ in range(30):
            page.keyboard.press("Tab")
            if page.evaluate("selector => document.activeElement.matches(selector)", selector):
                return key and page.keyboard.press(key)
        pytest.fail(f"The keyboard cannot reach {selector}.")

    tab_to("button.primary", "Enter")
    tab_to("input[type=radio]", "Space")
    while "0.1°" not in page.locator(".option:has(:checked)").inner_text():
        page.keyboard.press("ArrowDown")
    tab_to("button.primary", "Enter")
    tab_to("#part-a")
    page.keyboard.type(f"{mean_torque(page):.4g}\n")
    tab_to("button.primary", "Enter")
    says(page, "1 of 5 parts answered")
    tab_to("button.primary", "Enter")
    says(page, "Your exam is handed in")
    assert until(lambda: site.all(Sitting)[0].total) == 4


def test_live_totals_papers_and_the_entry_grid_by_keyboard(site, visit):
    instructor, course = site.instructor_with_course()
    site.person("ann", course=course)
    page = visit("teacher")
    page.goto(f"/exams/{draft_exam(instructor, course)}")
    page.get_by_label("Marks for each question in slot 2").fill("20")
    says(page, "2 questions, 22 marks")
    page.get_by_role("link", name="Print", exact=True).click()
    press(page, "Make the papers")
    expect(page.get_by_role("link", name="Download Midterm.zip")).to_be_visible()
    paper = site.all(Paper, number=1)[0]
    page.goto(f"/exams/{paper.exam_id}/scripts")
    expect(page.get_by_label("Student’s id or name")).to_be_focused()
    page.keyboard.type("ann")
    page.keyboard.press("Tab")
    page.keyboard.type(f"{paper.code}\n")
    expect(page.locator("[name='answer.1']")).to_be_focused()
    page.keyboard.type("ABCD"[paper.items[0]["setup"]["order"].index(0)] + "\n" * 6)
    says(page, "Ann: 2 out of 12")


def test_writing_a_problem_practising_it_and_exporting_it(site, visit):
    site.instructor_with_course()
    page = visit("teacher")
    follow(page, "Questions")
    press(page, "New problem")
    editor = page.get_by_label("The question")
    text = editor.input_value().replace("canopy", "footbridge")
    editor.fill(text.replace("F/A", "F*A"))
    expect(page.locator("#preview")).to_contain_text("In the step sigma")
    editor.fill(text)
    expect(page.locator("#preview")).to_contain_text("holds up a footbridge")
    press(page, "Publish")
    says(page, "Published.")
    address = page.url
    follow(page, "Practise it")
    page.get_by_label("(b)").fill(f"{given(page, 'kN') * 4000 / (math.pi * given(page, 'mm') ** 2):.3g} N/mm2")
    press(page, "Check")
    says(page, "Correct.")
    page.goto(address)
    follow(page, "Export it")
    press(page, "Make the file")
    with page.expect_download() as download:
        follow(page, "Download")
    assert download.value.path().read_text("utf-8").count("footbridge") == 10


def test_an_answer_overtaken_on_another_device_is_reported_once(site, visit):
    instructor, course = site.instructor_with_course()
    desk = Desk(site.person("ann", course=course), open_exam(instructor, course))
    page = visit("ann")
    page.goto(f"{desk.path}/questions/2")
    page.context.set_offline(True)
    page.get_by_label("(a)").fill("11")
    says(page, "Not saved")
    context = page.context
    page.close()
    desk.save(2, {"T_mean": "22"}, writer="phone")
    context.set_offline(False)
    page = context.new_page()
    page.goto(f"{desk.path}/questions/2")
    says(page, "Here you had: 11")
    page.goto(f"{desk.path}/hand-in")
    expect(page.get_by_text("is on this device")).to_have_count(0)
