"""QTI 2.1: an item for each variant, with all its parts, and a test that draws one variant of each problem."""

import re
from html import escape

from exercises.archives import zipped
from exercises.lms.finished import Finished, Gap, Group, Option, decimal_text
from exercises.lms.fragments import Pages, as_mathml, xml_document, xml_text
from exercises.lms.writers.common import Written, identifier, name_of, title_of
from question_bank.ranges import Range

_NAMESPACE = 'xmlns="http://www.imsglobal.org/xsd/imsqti_v2p1"'


class _Item:
    """The four parts of an item, which grow together as its interactions are added."""

    def __init__(self, pages: Pages) -> None:
        self.pages = pages
        self.declarations = self.body = self.processing = self.feedback = ""

    def add_choice(self, response: str, options: list[Option], prompt: str, points: float, shuffle: bool) -> None:
        labelled = {f"{response}_{index}": option for index, option in enumerate(options, 1)}
        right = [label for label, option in labelled.items() if option.is_right]
        is_multiple, mapping = len(right) > 1, ""
        if is_multiple:
            shares = {
                label: points / (len(right) if label in right else len(right) - len(options)) for label in labelled
            }
            entries = "".join(
                f'<mapEntry mapKey="{label}" mappedValue="{share:.12f}"/>' for label, share in shares.items()
            )
            mapping = f'<mapping lowerBound="0" upperBound="{points:g}" defaultValue="0">{entries}</mapping>'
            self.processing += _add_to_score(f'<mapResponse identifier="{response}"/>')
        else:
            self._when(
                f'<match>{_variable(response)}<correct identifier="{response}"/></match>', _add_to_score(_float(points))
            )
        self._declare(response, "multiple" if is_multiple else "single", "identifier", right, mapping)
        choices = "".join(
            f'<simpleChoice identifier="{label}">{self.pages.inline(each.text)}</simpleChoice>'
            for label, each in labelled.items()
        )
        self.body += (
            f'<choiceInteraction responseIdentifier="{response}" shuffle="'
            f'{str(shuffle).lower()}" maxChoices="{int(not is_multiple)}">'
            f"{f'<prompt>{prompt}</prompt>' * bool(prompt)}{choices}</choiceInteraction>"
        )
        for label, option in labelled.items():
            test = "member" if is_multiple else "match"
            if option.why:
                self._when(
                    f"<{test}>{_identifier(label)}{_variable(response)}</{test}>",
                    self.show(label, self.pages.block(option.why)),
                )

    def add_number(self, response: str, gap: Gap, points: float) -> None:
        self._declare(response, "single", "float", [decimal_text(gap.accepted.key)])
        box = f'<textEntryInteraction responseIdentifier="{response}" expectedLength="10"/>'
        terms = escape(f"{gap.part.unit} ({gap.part.tolerance})")
        self.body += f"<p>{self.pages.prompt(gap)}<br/>{as_mathml(gap.part.symbol + ' =', False)} {box} {terms}</p>"
        is_right = _near(response, gap.accepted, f'<correct identifier="{response}"/>')
        branches = f"<responseIf>{is_right}{_add_to_score(_float(points))}</responseIf>"
        for index, (wrong, says) in enumerate(gap.mistakes, 1):
            shown = self.show(f"{response}_MISTAKE_{index}", f"<p>({gap.part.letter}) {self.pages.inline(says)}</p>")
            branches += (
                f"<responseElseIf>{_near(response, wrong, _float(decimal_text(wrong.key)))}{shown}</responseElseIf>"
            )
        self.processing += f"<responseCondition>{branches}</responseCondition>"

    def show(self, name: str, html: str) -> str:
        """Adds the feedback, and returns the rule that shows it."""
        self.feedback += (
            f'<modalFeedback outcomeIdentifier="FEEDBACK" identifier="{name}" showHide="show">{html}</modalFeedback>'
        )
        return (
            '<setOutcomeValue identifier="FEEDBACK">'
            f"<multiple>{_variable('FEEDBACK')}{_identifier(name)}</multiple></setOutcomeValue>"
        )

    def _when(self, test: str, action: str) -> None:
        self.processing += f"<responseCondition><responseIf>{test}{action}</responseIf></responseCondition>"

    def _declare(self, response: str, cardinality: str, kind: str, right: list[str], mapping: str = "") -> None:
        values = "".join(f"<value>{value}</value>" for value in right)
        self.declarations += (
            f'<responseDeclaration identifier="{response}" cardinality="{cardinality}" baseType="{kind}">'
            f"<correctResponse>{values}</correctResponse>{mapping}</responseDeclaration>"
        )


def write(group: Group) -> Written:
    pages, written = Pages(as_mathml, "png", "images/"), Written(group.question.id)
    for variant in group.variants:
        name = identifier(group.question.id, variant.number, variant.served.setup)
        written.files[f"{name}.xml"] = _item(name, group, variant, pages)
        written.text += f'<assessmentItemRef identifier="{name}" href="{name}.xml"/>'
    if len(group.variants) > 1:
        head = f'identifier="{identifier(group.question.id)}" title="{xml_text(title_of(group))}" visible="false"'
        written.text = f'<assessmentSection {head}><selection select="1"/>{written.text}</assessmentSection>'
    written.files |= {f"images/{name}": content for name, content in pages.files.items()}
    return written


def assemble(quizzes: dict[str, list[Written]]) -> bytes:
    files = {name: content for quiz in quizzes.values() for each in quiz for name, content in each.files.items()}
    resources = dependencies = ""
    for name in (name for name in files if name.endswith(".xml")):
        used = dict.fromkeys(image.decode() for image in re.findall(rb'<img src="(images/[^"]+)"', files[name]))
        listed = "".join(f'<file href="{path}"/>' for path in (name, *used))
        resources += (
            f'<resource identifier="{name[:-4]}" type="imsqti_item_xmlv2p1" href="{name}">{listed}</resource>\n'
        )
        dependencies += f'<dependency identifierref="{name[:-4]}"/>'
    sections = "".join(
        f'<assessmentSection identifier="section{index}" title="{xml_text(title)}" visible="false">\n'
        + "\n".join(each.text for each in questions)
        + "</assessmentSection>"
        for index, (title, questions) in enumerate(quizzes.items(), 1)
    )
    name, title = identifier(*files), next(iter(quizzes)) if len(quizzes) == 1 else "Machine design"
    test = xml_document(
        f'<assessmentTest {_NAMESPACE} identifier="{name}" title="{xml_text(title)}">'
        '<outcomeDeclaration identifier="SCORE" cardinality="single" baseType="float"/>'
        '<testPart identifier="part" navigationMode="nonlinear" '
        f'submissionMode="individual">{sections}</testPart><outcomeProcessing>'
        '<setOutcomeValue identifier="SCORE"><sum><testVariables variableIdentifier="SCORE"/>'
        "</sum></setOutcomeValue></outcomeProcessing></assessmentTest>"
    )
    manifest = xml_document(
        f'<manifest xmlns="http://www.imsglobal.org/xsd/imscp_v1p1" identifier="{name}m">'
        "<metadata><schema>QTIv2.1 Package</schema>"
        "<schemaversion>1.0.0</schemaversion></metadata><organizations/><resources>\n"
        f'<resource identifier="{name}" type="imsqti_test_xmlv2p1" href="test.xml">'
        f'<file href="test.xml"/>{dependencies}</resource>\n{resources}</resources></manifest>'
    )
    return zipped({"imsmanifest.xml": manifest, "test.xml": test, **files}.items())


def _item(name: str, group: Group, variant: Finished, pages: Pages) -> bytes:
    item, marks = _Item(pages), group.marks or len(variant.gaps) or 1
    item.body = pages.stem(variant)
    if variant.options:
        item.add_choice("RESPONSE", variant.options, "", marks, variant.may_shuffle)
    for gap in variant.gaps:
        response, points = f"PART_{gap.part.letter.upper()}", marks / len(variant.gaps)
        if gap.options:
            item.add_choice(response, gap.options, pages.prompt(gap), points, shuffle=False)
        else:
            item.add_number(response, gap, points)
    if solution := pages.solution(variant):
        item.processing += item.show("SOLUTION", solution)
    outcomes = "".join(
        (
            f'<outcomeDeclaration identifier="{outcome}" cardinality="single" baseType="float">'
            f"<defaultValue><value>{value:g}</value></defaultValue></outcomeDeclaration>"
        )
        for outcome, value in (("SCORE", 0), ("MAXSCORE", marks))
    )
    return xml_document(
        f'<assessmentItem {_NAMESPACE} identifier="{name}" title="'
        f'{xml_text(name_of(group, variant))}" adaptive="false" timeDependent="false">'
        f'{item.declarations}{outcomes}<outcomeDeclaration identifier="FEEDBACK" '
        'cardinality="multiple" baseType="identifier"/>'
        f"<itemBody>{item.body}</itemBody><responseProcessing>{item.processing}</responseProcessing>{item.feedback}</assessmentItem>"
    )


def _near(response: str, accepted: Range, centre: str) -> str:
    """Absolute, since a relative tolerance turns inside out for a negative key in some players."""
    margin = decimal_text(accepted.margin)
    mode = f'toleranceMode="absolute" tolerance="{margin} {margin}"' if accepted.margin else 'toleranceMode="exact"'
    return f"<equal {mode}>{centre}{_variable(response)}</equal>"


def _add_to_score(amount: str) -> str:
    return f'<setOutcomeValue identifier="SCORE"><sum>{_variable("SCORE")}{amount}</sum></setOutcomeValue>'


def _variable(name: str) -> str:
    return f'<variable identifier="{name}"/>'


def _identifier(name: str) -> str:
    return f'<baseValue baseType="identifier">{name}</baseValue>'


def _float(number: float | str) -> str:
    return f'<baseValue baseType="float">{number}</baseValue>'
