"""The tests run the tool that BEACHMARK_TOOL names, or else the one that `dotnet build` last made."""

import os
import shutil
from pathlib import Path

import pytest

import beachmark
from support import REPOSITORY, Case, centre_crack


def pytest_configure() -> None:
    built = REPOSITORY / "src/Beachmark.Cli/bin/Debug/net10.0/Beachmark.Cli.dll"
    os.environ.setdefault("BEACHMARK_TOOL", str(built))

    # For the scripts that some tests start.
    os.environ["PYTHONPATH"] = str(Path(beachmark.__file__).parent.parent)


@pytest.fixture(autouse=True)
def folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Path:
    """Every test works in a folder of its own, whose name has a space and is not ASCII."""
    work = tmp_path / "Prüfung 疲労"
    work.mkdir()
    monkeypatch.chdir(work)
    return work


@pytest.fixture
def case() -> Case:
    return centre_crack()


@pytest.fixture
def examples(folder: Path) -> Path:
    shutil.copytree(REPOSITORY / "examples", folder / "examples")
    return Path("examples")
