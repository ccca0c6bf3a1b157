"""The Python blocks of each page of the manual run in order, and print what the text blocks after them say."""

import re
from pathlib import Path
from typing import Any

import pytest
from pytest import approx

from support import REPOSITORY

CODE_AND_OUTPUT = re.compile(r"^```python\n(.*?)^```\n(?:\s*^```text\n(.*?)^```)?", re.DOTALL | re.MULTILINE)
NUMBER = re.compile(r"\d[\d,]*(?:\.\d+)?(?:e[+-]?\d+)?")

# The same as for the lives that the manual quotes from commands.
TOLERANCE = 2e-3

PAGES = [
    page.relative_to(REPOSITORY).as_posix()
    for page in [REPOSITORY / "README.md", *sorted(REPOSITORY.glob("docs/**/*.md"))]
    if "```python\n" in page.read_text(encoding="utf-8")
]


def words_of(text: str) -> list[str]:
    return NUMBER.sub("0", text).split()


def numbers_of(text: str) -> list[float]:
    return [float(number.replace(",", "")) for number in NUMBER.findall(text)]


def test_the_tutorial_and_the_reference_are_found() -> None:
    assert {"docs/tutorial/python.md", "docs/reference/python.md"} <= set(PAGES)


@pytest.mark.filterwarnings("ignore::beachmark.ResultWarning")
@pytest.mark.parametrize("page", PAGES)
def test_every_block_runs(page: str, examples: Path, capsys: pytest.CaptureFixture[str]) -> None:
    names: dict[str, Any] = {}
    for code, quoted in CODE_AND_OUTPUT.findall((REPOSITORY / page).read_text(encoding="utf-8")):
        exec(compile(code, page, "exec"), names)
        printed = capsys.readouterr().out
        if quoted:
            assert words_of(printed) == words_of(quoted), printed
            assert numbers_of(printed) == approx(numbers_of(quoted), rel=TOLERANCE, abs=0), printed
