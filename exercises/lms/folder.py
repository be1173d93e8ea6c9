"""Imported questions as a chapter in an instructor's folder."""

import shutil
import tempfile
from itertools import count
from pathlib import Path
from typing import Any

from exercises.lms.importing import Imported
from exercises.refusal import RefusalError
from question_bank.bank import slug
from question_bank.standalone import to_yaml


def write_chapter(folder: Path, title: str, questions: list[Imported]) -> Path:
    """All at once or not at all. It overwrites nothing, and the same file twice makes one chapter."""
    files = _files(title, questions)
    try:
        for number in count(1):
            target = folder / "chapters" / f"imported-{slug(title, 50)}{f'-{number}' * (number > 1)}"
            if not target.exists():
                _write_whole(target, files)
            if all(
                (target / name).is_file() and (target / name).read_bytes() == content for name, content in files.items()
            ):
                break
    except OSError as fault:
        raise RefusalError(f"{folder} cannot be written: {fault.strerror}.") from None
    return target


def _files(title: str, questions: list[Imported]) -> dict[str, bytes]:
    data: dict[str, Any] = {}
    topics: dict[str, Any] = {}
    for number, each in enumerate(questions, 1):
        topic = slug(each.category or "Questions", 60)
        topics.setdefault(topic, {"title": each.category.strip()[:200] or "Questions"})
        # Ids show in addresses, and an LMS's own name for a question may hint at its answer.
        if "options" in each.fields:
            data.setdefault(f"questions/{topic}.yaml", {})[f"question-{number}"] = each.fields
        else:
            data[f"problems/question-{number}.yaml"] = {"topic": topic} | each.fields
    data["chapter.yaml"] = {
        "title": title,
        "summary": "Imported questions.",
        "topics": topics,
    }
    return {name: to_yaml(content).encode() for name, content in data.items()}


def _write_whole(target: Path, files: dict[str, bytes]) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    scratch = Path(tempfile.mkdtemp(prefix=".partial-", dir=target.parent))
    try:
        for name, content in files.items():
            (scratch / "chapter" / name).parent.mkdir(parents=True, exist_ok=True)
            (scratch / "chapter" / name).write_bytes(content)
        (scratch / "chapter").rename(target)
    finally:
        shutil.rmtree(scratch)
