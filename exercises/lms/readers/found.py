"""The neutral form of a question found in a file. Its texts are already Keyseat's Markdown."""

from dataclasses import dataclass, field
from decimal import Decimal, InvalidOperation

from exercises.lms.finished import Option, decimal_text
from question_bank.ranges import Range


class SkipError(Exception):
    """The question is left out, and the rest of the file is read. The message says why."""


@dataclass(frozen=True)
class FoundGap:
    """A part of a problem: a choice among `options`, or a number in `accepted`."""

    prompt: str = ""
    options: list[Option] = field(default_factory=list)
    accepted: Range | None = None
    unit: str = ""
    why: str = ""
    mistakes: list[tuple[Decimal, str]] = field(default_factory=list)


@dataclass
class Found:
    """With a `fault`, it cannot be kept, and only its name matters."""

    name: str
    category: str = ""
    statement: str = ""
    options: list[Option] = field(default_factory=list)
    blanks: list[FoundGap] = field(default_factory=list)
    explanation: str = ""
    shuffle: bool = True
    fault: str = ""
    notes: list[str] = field(default_factory=list)

    def take_options(self, weighted: list[tuple[str, float, str]], single: bool) -> None:
        self.options = options_from(weighted, single, self.notes)


def options_from(weighted: list[tuple[str, float, str]], single: bool, notes: list[str]) -> list[Option]:
    """From each option's text, its weight and its feedback."""
    # Editors leave spare boxes behind as empty options.
    weighted = [each for each in weighted if each[0] or each[1] > 0]
    best = max((weight for _, weight, _ in weighted), default=0)
    if best <= 0:
        raise SkipError("No option is marked as right.")
    if single and sum(weight == best for _, weight, _ in weighted) > 1:
        raise SkipError("It accepts any one of several options, and Keyseat would ask for them all.")
    if single and any(0 < weight < best for _, weight, _ in weighted):
        notes.append("An option that earned part of the marks now earns none.")
    return [Option(text, weight == best if single else weight > 0, why) for text, weight, why in weighted]


def number_from(weighted: list[tuple[Range, float, str]], notes: list[str], unit: str = "") -> FoundGap:
    """From each range of numbers, its weight and its feedback. Right ranges that overlap are joined."""
    best = max((weight for _, weight, _ in weighted), default=0)
    right = sorted(
        ((each, why) for each, weight, why in weighted if weight == best > 0), key=lambda pair: pair[0].lowest
    )
    if not right:
        raise SkipError("No number is marked as right.")
    runs = [[right[0][0]]]
    for each, _ in right[1:]:
        if each.lowest > max(earlier.highest for earlier in runs[-1]):
            runs.append([])
        runs[-1].append(each)
    kept = max(runs, key=len)
    if sum(len(run) == len(kept) for run in runs) > 1:
        raise SkipError("It accepts several separate numbers, and a part in Keyseat has one key.")
    lowest, highest = kept[0].lowest, max(each.highest for each in kept)
    if strays := [decimal_text(run[0].key) for run in runs if run is not kept]:
        notes.append(
            f"Check its key. It also accepted {', '.join(strays)}, far from its other answers, and no longer does."
        )
    if any(0 < weight < best for _, weight, _ in weighted):
        notes.append("A number that earned part of the marks now earns none.")
    mistakes = [
        (each.key, why) for each, weight, why in weighted if weight < best and why and not lowest <= each.key <= highest
    ]
    return FoundGap(accepted=between(lowest, highest), unit=unit, why=right[0][1], mistakes=mistakes[:12])


def between(one: Decimal, other: Decimal) -> Range:
    return Range((one + other) / 2, abs(other - one) / 2)


def decimal(text: str | None, what: str = "key") -> Decimal:
    """Only a plain number. To guess at 1,500 or 120 MPa could change a key in silence."""
    try:
        number = Decimal((text or "").strip().replace("−", "-").replace("_", "?"))
    except InvalidOperation:
        number = Decimal("NaN")
    if not number.is_finite() or not -30 < number.adjusted() < 30:
        raise SkipError(f"Its {what}, “{(text or '').strip()[:40]}”, is not a plain number.")
    return number


def unsupported(kind: str) -> SkipError:
    return SkipError(f"Keyseat has no questions of the type “{kind[:60]}”.")
