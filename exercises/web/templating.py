"""Filters that templates use for authors' text, numbers and times."""

from collections.abc import MutableMapping
from datetime import datetime, timedelta
from typing import Any
from zoneinfo import ZoneInfo

from flask import Flask
from flask.templating import Environment
from markupsafe import Markup

from question_bank.markup import block_html, inline_html, working_mathml
from question_bank.parts import sentence


class Templates(Environment):
    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """A plain copy. Jinja's own chain of mappings is walked at every render and import."""
        return {**self.globals, **(d or {})}


def install(app: Flask) -> None:
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    app.jinja_env.filters |= {
        "prose": lambda text: Markup(block_html(text)),
        "inline": lambda text: Markup(inline_html(text)),
        "working": lambda latex: Markup(working_mathml(latex)),
        "percent": percent,
        "marks": marks,
        "counted": counted,
        "when": when,
        "day": day,
        "minutes": minutes,
        "sentence": sentence,
    }


def percent(share: float) -> str:
    return f"{round(100 * share)}\u202f%"


def marks(number: float) -> str:
    return f"{number:.2f}".rstrip("0").removesuffix(".")


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count} {noun if count == 1 else plural or noun + 's'}"


def when(moment: datetime, zone: str = "") -> Markup:
    """In a course's time zone; or, with none, in UTC until the page's script puts it in the reader's own."""
    local = moment.astimezone(ZoneInfo(zone or "UTC"))
    text = f"{local:%a} {local.day} {local:%b %Y, %H:%M %Z}"
    return Markup('<time datetime="{}"{}>{}</time>').format(
        moment.isoformat("T", "seconds"), " data-local" * (not zone), text
    )


def minutes(length: timedelta) -> str:
    """Rounded down, so that no one is promised time that they do not have."""
    whole = int(length.total_seconds() // 60)
    return f"{whole} min" if whole else "under 1 min"


def day(moment: datetime) -> str:
    return f"{moment.day} {moment:%b}"
