from itertools import groupby

from flask import Blueprint, render_template
from flask.typing import ResponseReturnValue

from exercises.accounts import browser
from exercises.authoring.published import bank_to_practise
from exercises.catalogue.searching import search_results
from exercises.display.sheet import table_html
from exercises.practice.attempts import best_scores
from exercises.progress.report import chapter_progress
from exercises.progress.standings import standings_of
from exercises.shelf import site_bank
from exercises.web.navigation import page_number

pages = Blueprint("catalogue", __name__)

_PAGE_SIZE = 50


@pages.get("/")
def home() -> ResponseReturnValue:
    user = browser.visitor()
    chapters = chapter_progress(site_bank().chapters, standings_of(user.id) if user else {})
    groups = [(group, list(members)) for group, members in groupby(chapters, lambda each: each.chapter.spec.group)]
    return render_template("catalogue/home.html", groups=groups, is_started=any(each.is_started for each in chapters))


@pages.get("/chapters/<name>")
def chapter(name: str) -> ResponseReturnValue:
    user = browser.visitor()
    found = bank_to_practise(user).chapter(name)
    [progress] = chapter_progress([found], standings_of(user.id) if user else {})
    scores = best_scores(user, list(found.questions)) if user else {}
    return render_template("catalogue/chapter.html", chapter=found, standings=progress.topics, scores=scores)


@pages.get("/chapters/<name>/formulas")
def formula_sheet(name: str) -> ResponseReturnValue:
    found = site_bank().chapter(name)
    return render_template("catalogue/formulas.html", chapter=found, tables=list(map(table_html, found.tables)))


@pages.get("/search")
def search() -> ResponseReturnValue:
    found = search_results(bank_to_practise(browser.visitor()))
    end = page_number() * _PAGE_SIZE
    shown = (found or [])[end - _PAGE_SIZE : end]
    return render_template("catalogue/search.html", found=found, shown=shown, has_more=len(found or ()) > end)


@pages.get("/about")
def about() -> ResponseReturnValue:
    return render_template("catalogue/about.html")
