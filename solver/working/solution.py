"""The worked solution of a variant, step by step."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solver.chain import Step, is_found
from solver.formula.evaluate import Formula, Values
from solver.formula.latex import quantity_piece
from solver.formula.tree import Name
from solver.notation import number_text, symbol_latex
from solver.problem import FormulaPart
from solver.rules import Calculation, Interpolation, Iteration, LookUp, Selection
from solver.tables import BLANK, Table
from solver.variable import Variable
from solver.variant import Variant
from solver.working.equations import Equation, Equations, in_symbols

_MOST_TRIALS_SHOWN = 8


@dataclass(frozen=True)
class Grid:
    """A table to print. Its headings may hold LaTeX between `$`, and its cells are plain text."""

    caption: str
    headings: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


class WorkedStep(NamedTuple):
    """The reason for a step, and then its working. `letter` and `ask` are empty unless the step is a part."""

    name: str
    letter: str
    ask: str
    why: str
    working: tuple[Equation | Grid, ...]


def worked_solution(variant: Variant) -> list[WorkedStep]:
    problem, equations = variant.problem, Equations(variant)
    with np.errstate(all="ignore"):
        workings = [_working(variant, equations, step) for step in problem.shown_steps]
    steps = []
    just_shown: list[Equation | Grid] = []
    for step, working in zip(problem.shown_steps, workings, strict=True):
        # Steps that read the same row, or follow the same test, show it once.
        fresh = tuple(item for item in working if item not in just_shown)
        steps.append(WorkedStep(step.name, problem.letters.get(step.name, ""), step.ask, step.why, fresh))
        just_shown = working
    return steps + [
        WorkedStep(part.name, problem.letters[part.name], part.ask, part.why, (_formula_key(variant, part),))
        for part in problem.formula_parts
    ]


def heading(variable: Variable, words: str = "") -> str:
    """A column's heading: words, symbol and unit, as far as it has them."""
    symbol = f"${symbol_latex(variable.symbol)}$" if variable.symbol else ""
    unit = f"({variable.unit.printed})" if variable.unit.printed else ""
    return " ".join(filter(None, (words, symbol, unit)))


def cell_text(variable: Variable, cell: str) -> str:
    return variable.options.get(cell) or cell.replace("-", "−")


def _table_rows(table: Table, records: Iterable[int], caption: str) -> Grid:
    headings = tuple(heading(column.variable, column.heading) for column in table.columns)
    rows = tuple(
        tuple(
            cell_text(column.variable, cell) for column, cell in zip(table.columns, table.records[record], strict=True)
        )
        for record in records
    )
    return Grid(caption, headings, rows)


def _formula_key(variant: Variant, part: FormulaPart) -> Equation:
    return symbol_latex(part.subject.symbol), "= " + in_symbols(part.key, variant.problem.variables)


def _working(variant: Variant, equations: Equations, step: Step) -> list[Equation | Grid]:
    match rule := step.rule:
        case Calculation():
            return [*equations.calculation(step.name, rule)]
        case LookUp():
            row = _table_rows(rule.table, [int(rule.record(variant.values))], f"{rule.table.title}: the row used")
            return [*_entry(equations, rule.nearest), row, equations.result(step.name)]
        case Interpolation():
            return _interpolation(equations, step, rule)
        case Selection():
            return [*_trials(variant, step, rule), equations.result(step.name)]
        case Iteration():
            return [_rounds(variant, step, rule), equations.result(step.name)]


def _entry(equations: Equations, target: Formula | None) -> list[Equation]:
    """The value with which a table is entered, unless an earlier line has shown it."""
    if target is None or isinstance(target.tree, Name):
        return []
    return [equations.measured(target.tree, Calculation(target), target.tree)]


def _interpolation(equations: Equations, step: Step, rule: Interpolation) -> list[Equation | Grid]:
    table = rule.table
    records = list(dict.fromkeys(map(int, rule.records(equations.values))))
    rows = _table_rows(table, records, f"{table.title}: the {'rows' if len(records) > 1 else 'row'} used")
    symbol, result = equations.result(step.name)
    if len(records) == 1:
        return [*_entry(equations, rule.at), rows, (symbol, result)]
    along, taken = table.variables[rule.along], table.variables[rule.take]
    x_0, x_1 = (_bracketed(along.unit.from_si(table.values[rule.along][record])) for record in records)
    y_0, y_1 = (_bracketed(taken.unit.from_si(table.values[rule.take][record])) for record in records)
    x = _bracketed(along.unit.from_si(rule.at.evaluate(equations.values)), equations.figures)
    line = rf"= {y_0} + \frac{{{x} - {x_0}}}{{{x_1} - {x_0}}} \times \left({y_1} - {y_0}\right)"
    return [*_entry(equations, rule.at), rows, (symbol, line, result)]


def _bracketed(number: float, figures: int = 8) -> str:
    piece = quantity_piece(float(number), None, figures)
    return rf"\left({piece.latex}\right)" if number < 0 else piece.latex


def _trials(variant: Variant, step: Step, rule: Selection) -> list[Grid]:
    chain = variant.problem.chain
    tried, kept = rule.trials(step.name, variant.values, chain.rework(step))
    records = np.flatnonzero(rule.allowed(variant.values)[: int(kept) + 1])
    shown = [step, *(each for each in chain.loops[step.name] if not each.aside)]
    size = len(rule.table.records)
    columns = {each.name: np.broadcast_to(tried[each.name], size) for each in shown}
    rows = [
        (
            *_cells(variant, shown, {name: column[record] for name, column in columns.items()}),
            "passes" if record == kept else "fails",
        )
        for record in records[-_MOST_TRIALS_SHOWN:]
    ]
    test = in_symbols(rule.until.tree, {**variant.problem.variables, **rule.table.variables})
    earlier = len(records) - len(rows)
    caption = "The trials, in order" + (f", after {earlier} that also fail" if earlier else "")
    return [Grid(caption, (*(heading(each.variable) for each in shown), f"${test}$"), tuple(rows))]


def _rounds(variant: Variant, step: Step, rule: Iteration) -> Grid:
    chain = variant.problem.chain
    shown = [step, *(each for each in chain.loops[step.name] if not each.aside)]
    rows = tuple(
        (str(index), *_cells(variant, shown, tried), *_cells(variant, [step], {step.name: improved}))
        for index, (tried, improved, _) in enumerate(rule.rounds(step.name, variant.values, chain.rework(step)), 1)
    )
    headings = ("Round", *(heading(each.variable) for each in shown), heading(step.variable, "Next"))
    return Grid("The rounds, until the value settles", headings, rows)


def _cells(variant: Variant, steps: list[Step], values: Values) -> list[str]:
    def cell(variable: Variable) -> str:
        if not is_found(values[variable.name]):
            return BLANK
        stated = variable.to_stated(values[variable.name])
        if isinstance(stated, str):
            return variable.text(stated)
        return number_text(stated) if variable.exact else number_text(stated, variant.problem.printed_figures)

    return [cell(step.variable) for step in steps]
