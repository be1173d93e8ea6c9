"""QTI 1.2 in the shapes that Canvas knows.

Canvas has no question with several numbers, and each group draws on its own. So every part is a whole question,
with all its givens, and no part rests on a variant that another group drew.
"""

from decimal import ROUND_CEILING, Decimal

from exercises.archives import zipped
from exercises.lms.finished import Finished, Gap, Group, Option, decimal_text
from exercises.lms.fragments import Pages, as_tex, xml_document, xml_text
from exercises.lms.writers.common import Written, identifier, name_of, title_of
from question_bank.ranges import Range
from solver.units import SUPERSCRIPTS

# Canvas rounds what a student types to this, so a margin must be far larger.
_PLACE = Decimal("0.0001")
_LEAST_MARGIN = Decimal("0.01")
_THOUSANDTHS = {
    "m": "mm",
    "mm": "μm",
    "s": "ms",
    "kN": "N",
    "kW": "W",
    "MPa": "kPa",
    "kg": "g",
    "rad": "mrad",
    "m/s": "mm/s",
}
_SETTINGS_TYPE = "associatedcontent/imscc_xmlv1p1/learning-application-resource"


def write(group: Group) -> Written:
    pages, first = Pages(as_tex, "png", "%24IMS-CC-FILEBASE%24/images/"), group.variants[0]
    written = Written(group.question.id, files=pages.files, points=group.marks or len(first.gaps) or 1)
    if not first.gaps:
        written.text = _choice_item(
            group, first, "", pages.stem(first), first.options, pages.solution(first), written.points, pages
        )
        return written
    points = round(written.points / len(first.gaps), 2)
    for index, gap in enumerate(first.gaps):
        items = "\n".join(_part_item(group, variant, variant.gaps[index], points, pages) for variant in group.variants)
        written.text += (
            f'<section ident="{identifier(group.question.id, index)}" title="'
            f'{xml_text(title_of(group))} ({gap.part.letter})">'
            "<selection_ordering><selection><selection_number>1</selection_number><selection_extension>"
            f"<points_per_item>{points:g}</points_per_item></selection_extension></selection></selection_ordering>\n{items}</section>\n"
        )
    written.points = points * len(first.gaps)
    return written


def assemble(quizzes: dict[str, list[Written]]) -> bytes:
    files, resources = {}, ""
    for title, questions in quizzes.items():
        # Canvas takes a known ident for a new version of the same quiz, and overwrites it.
        ident = identifier(title, [each.text for each in questions])
        quiz, settings = f"{ident}/{ident}.xml", f"{ident}/assessment_meta.xml"
        files[quiz] = xml_document(
            '<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">'
            f'<assessment ident="{ident}" title="{xml_text(title)}">'
            '<section ident="root_section">\n'
            + "\n".join(each.text for each in questions)
            + "</section></assessment></questestinterop>"
        )
        files[settings] = xml_document(
            f'<quiz xmlns="http://canvas.instructure.com/xsd/cccv1p0" identifier="{ident}">'
            f"<title>{xml_text(title)}</title>"
            "<description>Each question has all the numbers that it needs. Do "
            "not carry an answer from one to the next.</description>"
            "<shuffle_answers>false</shuffle_answers><quiz_type>assignment</quiz_type>"
            f"<points_possible>{sum(each.points for each in questions):g}</points_possible>"
            "<allowed_attempts>1</allowed_attempts></quiz>"
        )
        resources += (
            f'<resource identifier="{ident}" type="imsqti_xmlv1p2"><file href="{quiz}"/>'
            f'<dependency identifierref="{ident}m"/></resource>\n'
            f'<resource identifier="{ident}m" type="{_SETTINGS_TYPE}" href="{settings}">'
            f'<file href="{settings}"/></resource>\n'
        )
    images = {f"images/{name}": data for quiz in quizzes.values() for each in quiz for name, data in each.files.items()}
    resources += "".join(
        f'<resource identifier="{identifier(path)}" type="webcontent" href="{path}"><file href="{path}"/></resource>\n'
        for path in images
    )
    manifest = xml_document(
        f'<manifest identifier="{identifier(*files)}" xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"><metadata>'
        "<schema>IMS Content</schema><schemaversion>1.1.3</schemaversion></metadata>"
        f"<organizations/><resources>\n{resources}</resources></manifest>"
    )
    return zipped({"imsmanifest.xml": manifest, **files, **images}.items())


def rescaled(accepted: Range, unit: str) -> tuple[Range, str]:
    """In a unit small enough that four decimals are plenty, and widened to whole ten-thousandths."""
    power = 0
    while power < 30 and _is_too_fine(accepted):
        accepted, power = Range(accepted.key * 1000, accepted.margin * 1000), power + 3
    if power:
        unit = (
            _THOUSANDTHS[unit]
            if power == 3 and unit in _THOUSANDTHS
            else f"units of 10{str(-power).translate(SUPERSCRIPTS)} {unit}".strip()
        )
    key = accepted.key.quantize(_PLACE)
    return Range(key, (accepted.margin + abs(key - accepted.key)).quantize(_PLACE, ROUND_CEILING)), unit


def _is_too_fine(accepted: Range) -> bool:
    if accepted.margin:
        return accepted.margin < _LEAST_MARGIN and (accepted.margin * 10 < _LEAST_MARGIN or bool(accepted.key % _PLACE))
    return bool(accepted.key % _PLACE) or 0 < abs(accepted.key) < 10 * _PLACE


def _part_item(group: Group, variant: Finished, gap: Gap, points: float, pages: Pages) -> str:
    accepted, unit = rescaled(gap.accepted, gap.part.unit)
    tolerance = gap.part.tolerance
    if unit != gap.part.unit and not tolerance.endswith("%") and accepted.margin:
        tolerance = f"±{decimal_text(accepted.margin)}"
    html, solution = pages.stem(variant) + pages.lone_part(variant, gap, unit, tolerance), pages.solution(variant, gap)
    if gap.options:
        return _choice_item(group, variant, gap.part.letter, html, gap.options, solution, points, pages)
    # Canvas gives full marks to every number that is listed, so no mistake is.
    key, lowest, highest = map(decimal_text, (accepted.key, accepted.lowest, accepted.highest))
    box = (
        '<response_str ident="response1" rcardinality="Single"><render_fib fibtype="Decimal">'
        '<response_label ident="answer1"/></render_fib></response_str>'
    )
    test = (
        f'<or>{_is(key)}<and><vargte respident="response1">{lowest}</vargte>'
        f'<varlte respident="response1">{highest}</varlte></and></or>'
    )
    return _item(
        group,
        variant,
        gap.part.letter,
        "numerical_question",
        points,
        _material(html) + box,
        test,
        {"general": solution},
    )


def _choice_item(
    group: Group,
    variant: Finished,
    letter: str,
    html: str,
    options: list[Option],
    solution: str,
    points: float,
    pages: Pages,
) -> str:
    is_true_or_false = variant.is_true_or_false
    labelled = dict(
        enumerate(sorted(options, key=lambda each: each.text != "True") if is_true_or_false else options, 1001)
    )
    texts = {
        label: _material(each.text, "plain") if is_true_or_false else _material(pages.inline(each.text))
        for label, each in labelled.items()
    }
    labels = "".join(f'<response_label ident="{label}">{text}</response_label>' for label, text in texts.items())
    if variant.is_multiple:
        kind = "multiple_answers_question"
        test = (
            "<and>"
            + "".join(_is(label) if each.is_right else f"<not>{_is(label)}</not>" for label, each in labelled.items())
            + "</and>"
        )
    else:
        kind = "true_false_question" if is_true_or_false else "multiple_choice_question"
        [test] = (_is(label) for label, each in labelled.items() if each.is_right)
    box = (
        f'<response_lid ident="response1" rcardinality="{"Multiple" if variant.is_multiple else "Single"}">'
        f"<render_choice>{labels}</render_choice></response_lid>"
    )
    feedback = {"general": solution} | {str(label): pages.inline(each.why) for label, each in labelled.items()}
    return _item(group, variant, letter, kind, points, _material(html) + box, test, feedback)


def _item(
    group: Group,
    variant: Finished,
    letter: str,
    kind: str,
    points: float,
    shown: str,
    test: str,
    feedback: dict[str, str],
) -> str:
    fields = "".join(
        f"<qtimetadatafield><fieldlabel>{label}</fieldlabel><fieldentry>{entry}</fieldentry></qtimetadatafield>"
        for label, entry in (("question_type", kind), ("points_possible", f"{points:g}"))
    )
    feedback = {name: html for name, html in feedback.items() if html}
    showing = "".join(
        f'<respcondition continue="Yes"><conditionvar>{"<other/>" if name == "general" else _is(name)}</conditionvar>'
        f'<displayfeedback feedbacktype="Response" linkrefid="{name}_fb"/></respcondition>'
        for name in feedback
    )
    return (
        f'<item ident="{identifier(group.question.id, letter, variant.number, shown)}" '
        f'title="{xml_text(name_of(group, variant, letter))}">'
        f"<itemmetadata><qtimetadata>{fields}</qtimetadata></itemmetadata><presentation>{shown}</presentation>"
        '<resprocessing><outcomes><decvar varname="SCORE" vartype="Decimal" '
        f'minvalue="0" maxvalue="100"/></outcomes>{showing}'
        f'<respcondition continue="No"><conditionvar>{test}</conditionvar>'
        '<setvar varname="SCORE" action="Set">100</setvar></respcondition></resprocessing>'
        + "".join(
            f'<itemfeedback ident="{name}_fb"><flow_mat>{_material(html)}</flow_mat></itemfeedback>'
            for name, html in feedback.items()
        )
        + "</item>"
    )


def _material(text: str, kind: str = "html") -> str:
    return f'<material><mattext texttype="text/{kind}">{xml_text(text)}</mattext></material>'


def _is(value: object) -> str:
    return f'<varequal respident="response1">{value}</varequal>'
