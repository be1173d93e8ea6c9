"""One item of QTI 2.1 or 2.2."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from string import ascii_lowercase

from lxml import etree

from exercises.lms.readers.found import Found, FoundGap, SkipError, between, decimal, options_from, unsupported
from exercises.lms.readers.safe_xml import Element
from exercises.lms.readers.texts import Converter
from question_bank.building.problem import MOST_PARTS
from question_bank.ranges import Range

_CHOICES = ("choiceInteraction", "inlineChoiceInteraction")


def read(item: Element, files: Callable[[str], bytes | None]) -> Found:
    found = Found(item.get("title") or item.get("identifier") or "Untitled")
    try:
        _fill(found, item, Converter(files, found.notes))
    except SkipError as reason:
        found.fault = str(reason)
    return found


def _fill(found: Found, item: Element, converter: Converter) -> None:
    body = item.find("itemBody")
    interactions = [each for each in (body.iter() if body is not None else ()) if str(each.tag).endswith("Interaction")]
    if body is None or not interactions or len(interactions) > MOST_PARTS:
        raise SkipError("It has nothing to answer." if not interactions else f"It has more than {MOST_PARTS} parts.")
    if item.find("templateProcessing") is not None:
        raise unsupported("template with variables")
    feedback = {
        each.get("identifier", ""): converter.element(each)
        for each in item.iter("modalFeedback")
        if each.get("showHide") != "hide"
    }
    found.explanation = next((text for name, text in feedback.items() if name.lower() in ("solution", "general")), "")
    is_mcq = len(interactions) == 1 and interactions[0].tag in _CHOICES
    for letter, interaction in zip(ascii_lowercase, interactions, strict=False):
        blank = _blank(item, interaction, feedback, converter)
        prompts, tail = interaction.findall("prompt"), interaction.tail
        found.shuffle = interaction.get("shuffle") != "false"
        is_inline = interaction.tag != "choiceInteraction"
        interaction.clear()
        interaction.tag, interaction.tail = "span" if is_inline else "div", tail
        interaction.extend(prompts)
        if is_mcq:
            found.options, interaction.text = blank.options, "_____" * is_inline
        elif sum(option.is_right for option in blank.options) > 1:
            raise SkipError("One of its several parts has more than one right option.")
        else:
            etree.SubElement(interaction, "b").text = f"[gap {letter}]"
            found.blanks.append(replace(blank, prompt=f"what goes in gap {letter}"))
    found.statement = converter.element(body)


def _blank(item: Element, interaction: Element, feedback: dict[str, str], converter: Converter) -> FoundGap:
    response = interaction.get("responseIdentifier", "")
    declared = next((each for each in item.iter("responseDeclaration") if each.get("identifier") == response), None)
    if declared is None:
        raise SkipError("It declares no response.")
    right = [(each.text or "").strip() for each in declared.findall("correctResponse/value")]
    if interaction.tag == "textEntryInteraction" and declared.get("baseType") in ("float", "integer"):
        if not right:
            raise SkipError("It states no right number.")
        return FoundGap(accepted=_accepted(item, response, decimal(right[0])))
    if interaction.tag not in _CHOICES:
        raise unsupported(str(interaction.tag).removesuffix("Interaction"))
    mapped = {
        each.get("mapKey", ""): float(decimal(each.get("mappedValue"), "score")) for each in declared.iter("mapEntry")
    }
    weights, weighted = dict.fromkeys(right, 1.0) or mapped, []
    for choice in interaction.iter("simpleChoice", "inlineChoice"):
        name = choice.get("identifier", "")
        why = " ".join(converter.element(each) for each in choice.iter("feedbackInline")) or feedback.get(name, "")
        weighted.append((converter.element(choice), weights.get(name, 0), why))
    return FoundGap(options=options_from(weighted, declared.get("cardinality") == "single", converter.notes))


def _accepted(item: Element, response: str, key: Decimal) -> Range:
    for test in item.iter("equal", "equalRounded", "gte", "lte", "gt", "lt"):
        if not any(each.get("identifier") == response for each in test.iter("variable")):
            continue
        if test.tag == "equalRounded":
            figures = int(decimal(test.get("figures"), "number of figures").min(20).max(0))
            return Range(
                key,
                Decimal(5).scaleb(
                    -figures - 1 if test.get("roundingMode") == "decimalPlaces" else key.adjusted() - figures
                ),
            )
        if test.tag != "equal":
            raise SkipError("It marks by comparisons that Keyseat does not read.")
        if test.get("toleranceMode", "exact") != "exact":
            scale = abs(key) / 100 if test.get("toleranceMode") == "relative" else 1
            margins = [scale * abs(decimal(each, "tolerance")) for each in test.get("tolerance", "").split() or ["0"]]
            return between(key - margins[0], key + margins[-1])
        break
    return Range(key, Decimal(0))
