"""Moodle XML."""

import base64
import binascii
import html
import re
from collections.abc import Iterator
from dataclasses import replace
from string import ascii_lowercase

from exercises.lms.readers.found import Found, FoundGap, SkipError, decimal, number_from, options_from, unsupported
from exercises.lms.readers.safe_xml import Element
from exercises.lms.readers.texts import Converter
from question_bank.building.problem import MOST_PARTS
from question_bank.ranges import Range

_GAP = re.compile(r"\{\d*:([A-Z_]+):((?:\\.|[^\\}])*)\}", re.DOTALL)
_GAP_ANSWER = re.compile(r"\s*(=|%(-?[\d.]+)%)?((?:\\.|&#|[^\\#])*)(?:#(.*))?", re.DOTALL)


def read(quiz: Element) -> Iterator[Found]:
    category = ""
    for question in quiz.iterchildren("question"):
        if question.get("type") == "category":
            category = last_category(question.findtext("category/text") or "")
            continue
        found = Found(
            re.sub(r"</?[a-z]+>", "", question.findtext("name/text") or "").strip() or f"Line {question.sourceline}",
            category,
        )
        try:
            _fill(found, question)
        except SkipError as reason:
            found.fault = str(reason)
        yield found


def last_category(path: str) -> str:
    return path.strip().replace("//", "\0").rpartition("/")[2].replace("\0", "/")


def _fill(found: Found, question: Element) -> None:
    kind, answers = question.get("type", ""), question.findall("answer")

    def text(field: Element | None) -> str:
        return (
            _converter(found, field).text(field.findtext("text") or "", field.get("format", "html"))
            if field is not None
            else ""
        )

    if kind not in ("multichoice", "truefalse", "numerical", "cloze", "multianswer"):
        raise unsupported(kind)
    found.explanation = text(question.find("generalfeedback"))
    if kind in ("cloze", "multianswer"):
        _fill_cloze(found, question.find("questiontext"))
        return
    found.statement = text(question.find("questiontext"))
    if old_image := question.findtext("image_base64"):
        found.statement += "\n\n" + _converter(found, None).text(f'<img src="data:;base64,{html.escape(old_image)}">')
    weighted = [
        (each, float(decimal(each.get("fraction", "0"), "fraction")), text(each.find("feedback"))) for each in answers
    ]
    if kind == "numerical":
        numbers = [
            (_range(each.findtext("text"), each.findtext("tolerance")), weight, why)
            for each, weight, why in weighted
            if (each.findtext("text") or "").strip() != "*"
        ]
        found.blanks = [number_from(numbers, found.notes, (question.findtext("units/unit/unit_name") or "").strip())]
    elif kind == "truefalse":
        words = [(each.findtext("text") or "").strip().capitalize() for each in answers]
        words = words if sorted(words) == ["False", "True"] else ["True", "False"]
        found.take_options(
            [(word, weight, why) for word, (_, weight, why) in zip(words, weighted, strict=False)], single=True
        )
    else:
        found.shuffle = _is_on(question.findtext("shuffleanswers"))
        found.take_options(
            [(text(each), weight, why) for each, weight, why in weighted], _is_on(question.findtext("single"))
        )


def _is_on(text: str | None) -> bool:
    return (text or "").strip().lower() not in ("false", "0")


def _range(key: str | None, tolerance: str | None) -> Range:
    return Range(decimal(key), abs(decimal((tolerance or "").strip() or "0", "tolerance")))


def _converter(found: Found, field: Element | None) -> Converter:
    def find(address: str) -> bytes | None:
        named = [
            each
            for each in (field.iterchildren("file") if field is not None else ())
            if each.get("name") == address.rpartition("/")[2]
        ]
        try:
            return base64.b64decode(named[0].text or "") if named else None
        except (binascii.Error, ValueError):
            return None

    return Converter(find, found.notes)


def _fill_cloze(found: Found, field: Element | None) -> None:
    converter = _converter(found, field)
    source = (field.findtext("text") or "") if field is not None else ""
    if source.count(":") > 20_000:
        raise SkipError("Its text is too long.")

    def gap(match: re.Match[str]) -> str:
        if len(found.blanks) == MOST_PARTS:
            raise SkipError(f"It has more than {MOST_PARTS} gaps.")
        letter = ascii_lowercase[len(found.blanks)]
        found.blanks.append(replace(_blank(match[1], match[2], converter), prompt=f"what goes in gap {letter}"))
        return f"<b>[gap {letter}]</b>"

    found.statement = converter.text(_GAP.sub(gap, source))
    if not found.blanks:
        raise SkipError("It is a Cloze question with no gaps.")


def _blank(kind: str, body: str, converter: Converter) -> FoundGap:
    is_number, weighted = kind in ("NUMERICAL", "NM"), []
    if not is_number and not kind.startswith(("MULTICHOICE", "MC")):
        raise SkipError(f"It is a Cloze question with a gap of the type “{kind[:30]}”, which Keyseat has not.")
    for answer in filter(None, map(_GAP_ANSWER.fullmatch, re.split(r"(?<!\\)~", body.lstrip("~")))):
        text, why = (re.sub(r"\\([}#~])", r"\1", each or "") for each in answer.groups()[2:])
        weighted.append(
            (text, 100.0 if answer[1] == "=" else float(decimal(answer[2] or "0", "weight")), converter.text(why))
        )
    if is_number:
        return number_from(
            [(_range(*text.partition(":")[::2]), weight, why) for text, weight, why in weighted if text.strip() != "*"],
            converter.notes,
        )
    return FoundGap(
        options=options_from(
            [(converter.text(text), weight, why) for text, weight, why in weighted], True, converter.notes
        )
    )
