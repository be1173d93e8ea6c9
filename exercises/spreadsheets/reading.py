"""A CSV or xlsx file as rows of text under named columns."""

import csv
import io
import re
import unicodedata
import warnings
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, time
from functools import partial
from itertools import islice
from typing import Any, TypeAlias

from exercises.archives import is_zip, unzip
from exercises.refusal import RefusalError
from question_bank.decoding import decode

MOST_ROWS = 20_000
MOST_COLUMNS = 1000
_MOST_CELLS = 2_000_000
_TITLE_ROWS = 30
_INVISIBLE = re.compile("[\x00-\x08\x0b-\x1f\x7f\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\ud800-\udfff]")

Grid: TypeAlias = Iterator[tuple[int, list[str]]]
# Gives the column that a folded heading names, or None.
Namer: TypeAlias = Callable[[str], str | None]


class NoHeadingsError(RefusalError):
    pass


@dataclass(frozen=True)
class Row:
    """`number` is the row's own in the file. `overflows` is set if it has text beyond the last heading."""

    number: int
    cells: dict[str, str]
    overflows: bool

    def __getitem__(self, column: str) -> str:
        return self.cells.get(column, "")


@dataclass(frozen=True)
class Skipped:
    row: int
    name: str
    reason: str


def read_rows(raw: bytes, name_of: Namer, is_enough: Callable[[set[str]], bool], needs: str) -> list[Row]:
    """The rows under the line of headings. Title rows above it, and blank rows, are passed over."""
    best: tuple[int, list[str | None], Grid] | None = None
    for grid in _xlsx_grids(raw) if is_zip(raw) else _csv_grids(raw):
        top: list[tuple[int, list[str]]] = []
        # A line that cannot be read with this separator matters only if this separator is the one.
        with suppress(RefusalError):
            for numbered in islice(grid(), _TITLE_ROWS):
                top.append(numbered)
        # A title may have a word such as 'Name' in it, so the line with the most known headings wins.
        for index, (_, cells) in enumerate(top):
            columns = [name_of(folded(cell)) for cell in cells]
            if is_enough(found := set(filter(None, columns))) and (best is None or len(found) > best[0]):
                best = (len(found), columns, islice(grid(), index + 1, None))
    if best is None:
        raise NoHeadingsError(f"No row of headings was found. {needs}")
    return list(_rows(*best[1:], name_of))


def folded(heading: str) -> str:
    """Without case, accents, spaces or punctuation."""
    return "".join(each for each in unicodedata.normalize("NFKD", heading[:100].casefold()) if each.isalnum())


def _rows(columns: list[str | None], grid: Grid, name_of: Namer) -> Iterator[Row]:
    for count, (number, cells) in enumerate(grid):
        if count >= MOST_ROWS:
            raise RefusalError(f"The file has more than {MOST_ROWS} rows.")
        if columns == [name_of(folded(cell)) for cell in cells]:
            continue  # The headings again, where two files were joined.
        named = dict.fromkeys(filter(None, columns), "")
        for column, cell in zip(columns, cells, strict=False):
            if column and not named[column]:
                named[column] = cell
        yield Row(number, named, any(cells[len(columns) :]))


def _csv_grids(raw: bytes) -> list[Callable[[], Grid]]:
    if raw.startswith(b"\xd0\xcf\x11\xe0"):
        raise RefusalError("This is an old .xls file, or one with a password. Save it as .xlsx or CSV.")
    text = decode(raw)
    if "\0" in text.rstrip("\0") or text.startswith("%PDF"):
        raise RefusalError("This is not a CSV or xlsx file.")
    return [partial(_csv_grid, text.rstrip("\0"), separator) for separator in ",;\t|"]


def _csv_grid(text: str, separator: str) -> Grid:
    # A quotation mark that is never closed would swallow the rows after it. This last line shows whether one did.
    end = "\0end"
    reader = csv.reader(io.StringIO(f"{text}\n{end}"), delimiter=separator, skipinitialspace=separator != "\t")
    number = 1
    try:
        for cells in reader:
            if cells == [end]:
                return
            if cells and cells[-1].endswith(end):
                raise csv.Error("a quotation mark is not closed")
            if any(tidied := [_tidy(_unwrapped(cell)) for cell in cells[:MOST_COLUMNS]]):
                yield number, tidied
            number = reader.line_num + 1
    except csv.Error as fault:
        raise RefusalError(f"Line {number} cannot be read: {fault}.") from None


def _unwrapped(cell: str) -> str:
    """Spreadsheets are made to keep 00123 as text by writing ="00123" or '00123."""
    match = re.fullmatch(r'="([^"]*)"|\'(\d+|[-=+@].*)', cell.strip(), re.DOTALL)
    return (match[1] or match[2] or "") if match else cell


def _xlsx_grids(raw: bytes) -> list[Callable[[], Grid]]:
    import openpyxl  # Slow to import, and most requests need no spreadsheet.

    files = unzip(raw)
    if not any(name.startswith("xl/") for name in files):
        raise RefusalError("This is not an xlsx file. Save it as .xlsx or CSV.")
    if any(b"<!ENTITY" in data or b"<!DOCTYPE" in data for name, data in files.items() if name.endswith(".xml")):
        raise RefusalError("The workbook declares XML entities, which are not allowed.")
    try:
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(raw), read_only=True, data_only=True)
            sheets = sorted(book.worksheets, key=lambda sheet: sheet.sheet_state != "visible")
            return [list(_sheet_grid(sheet)).__iter__ for sheet in sheets[:20]]
    except RefusalError:
        raise
    except Exception as fault:  # openpyxl raises whatever a damaged file happens to cause.
        raise RefusalError(f"The workbook is damaged ({type(fault).__name__}). Save it again.") from None


def _sheet_grid(sheet: Any) -> Grid:
    sheet.reset_dimensions()
    seen = 0
    for number, row in enumerate(sheet.iter_rows(), 1):
        if (seen := seen + len(row) + 1) > _MOST_CELLS:
            raise RefusalError(f"A sheet has more than {_MOST_CELLS} cells.")
        if any(cells := [_tidy(_as_shown(cell)) for cell in row[:MOST_COLUMNS]]):
            yield number, cells


def _as_shown(cell: Any) -> str:
    value = cell.value
    if value is None or isinstance(value, bool | str):
        return "" if value is None else str(value)
    if isinstance(value, date | time):
        return value.isoformat().removesuffix("T00:00:00")
    if not isinstance(value, int | float):
        return str(value)
    if cell.number_format.endswith("%"):
        return f"{value * 100:.12g}%"
    if value == int(value):
        return str(int(value)).zfill(len(cell.number_format) if set(cell.number_format) == {"0"} else 0)
    return f"{value:.15g}"


def _tidy(cell: str) -> str:
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", cell)).strip()
