"""Typst, for PDFs and for pictures. It brings fonts of its own, so text shows on a machine that has none."""

import json
import threading
from functools import cache
from pathlib import Path
from typing import Any

import typst

from exercises.refusal import RefusalError

_HERE = Path(__file__).parent
_turn = threading.Lock()


def to_pdf(document: Path, data: dict[str, Any]) -> bytes:
    """The document reads `data.json`. Passed as an input, new data would throw away all that Typst has cached."""
    files: Any = _sources(document) | {
        "data.json": json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode()
    }
    try:
        return _only(_compiler(document).compile(files, pdf_tags=False))
    except typst.TypstError as fault:
        raise RefusalError(f"The {data['kind']} cannot be typeset: {fault.message}.") from None


def to_png(svg: str) -> bytes:
    try:
        with _turn:
            return _only(_compiler(_HERE / "picture.typ").compile(format="png", ppi=144, sys_inputs={"svg": svg}))
    except typst.TypstError as fault:
        raise RefusalError(f"A picture cannot be drawn: {fault.message}.") from None


def can_print(words: str) -> bool:
    """Typst prints an empty box for a letter that no font has. Only when asked for an archival PDF does it object."""
    try:
        with _turn:
            _compiler(_HERE / "words.typ").compile(sys_inputs={"words": words}, pdf_standards=["a-2u"], timestamp=0)
    except typst.TypstError as fault:
        return "could not be displayed" not in fault.message
    return True


@cache
def _sources(document: Path) -> dict[str, bytes]:
    return {"main.typ" if path == document else path.name: path.read_bytes() for path in document.parent.glob("*.typ")}


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts()


@cache
def _compiler(document: Path) -> typst.Compiler:
    return typst.Compiler(document, root=document.parent, font_paths=_fonts())


def _only(output: bytes | list[bytes] | None) -> bytes:
    assert output
    return output if isinstance(output, bytes) else output[0]
