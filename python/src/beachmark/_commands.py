"""One function for each command of the tool."""

from __future__ import annotations

import os
import tempfile
import warnings
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from ._call import Answer, Call
from ._errors import BeachmarkError, IncompleteError, InputError, VerificationError
from ._result import Result
from ._results.assessment import AllowResult, InspectResult, ThresholdResult
from ._results.catalogue import Material, Template, VerifyResult
from ._results.data import CheckResult, CountResult, FitResult, MeasureResult
from ._results.growth import CompareResult, RunResult, SifResult
from ._results.study import StudyResult
from ._toml import TomlWriter

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

FilePath = str | os.PathLike[str]
Keys = Mapping[str, Any]
Case = FilePath | Keys
R = TypeVar("R", bound=Result)

# From the function that warns, past the command's own, to the user's line.
_FRAMES_TO_USER = 3


def run(case: Case, set: Keys | None = None, *, out: FilePath | None = None, threads: int | None = None) -> RunResult:
    """Grows the crack, and gives its life.

    Args:
        case: The path of a case file, or a dict of the same keys. An array may stand wherever a file can be named.
        set: Keys to override, as in `{"load.max": 450}`.
        out: A folder for the report, the figures and the tables. Without it, nothing is written.
        threads: The most threads to use. The default is all cores, and results do not depend on it.

    Raises:
        InputError: The case is not valid, or its method refuses it.
        IncompleteError: The solver could not go on, so there is no life.
    """
    return _result(RunResult, _case_call("run", case, set, out, threads))


def sif(case: Case, set: Keys | None = None, *, out: FilePath | None = None, threads: int | None = None) -> SifResult:
    """Finds the stress intensity factors of the initial crack. The arguments are those of `run`."""
    return _result(SifResult, _case_call("sif", case, set, out, threads))


def compare(
    case: Case, set: Keys | None = None, *, out: FilePath | None = None, threads: int | None = None
) -> CompareResult:
    """Grows the crack by every method that applies. The arguments are those of `run`."""
    return _result(CompareResult, _case_call("compare", case, set, out, threads))


def threshold(
    case: Case, set: Keys | None = None, *, out: FilePath | None = None, threads: int | None = None
) -> ThresholdResult:
    """Finds the range of load below which the crack does not grow. The arguments are those of `run`."""
    return _result(ThresholdResult, _case_call("threshold", case, set, out, threads))


def allow(
    case: Case, set: Keys | None = None, *, out: FilePath | None = None, threads: int | None = None
) -> AllowResult:
    """Finds the flaw or load that gives a life, and the residual strength. The arguments are those of `run`."""
    return _result(AllowResult, _case_call("allow", case, set, out, threads))


def inspect(
    case: Case, set: Keys | None = None, *, out: FilePath | None = None, threads: int | None = None
) -> InspectResult:
    """Finds when to inspect, and the probability of failure. The arguments are those of `run`."""
    return _result(InspectResult, _case_call("inspect", case, set, out, threads))


def fit(case: Case, set: Keys | None = None, *, out: FilePath | None = None, threads: int | None = None) -> FitResult:
    """Finds a law's constants from measured crack lengths or rates. The arguments are those of `run`."""
    return _result(FitResult, _case_call("fit", case, set, out, threads))


def check(
    case: Case, set: Keys | None = None, *, out: FilePath | None = None, threads: int | None = None
) -> CheckResult:
    """Reads a case without solving it, and says what was taken for what. The arguments are those of `run`."""
    return _result(CheckResult, _case_call("check", case, set, out, threads))


def measure(
    case: Case | ArrayLike, set: Keys | None = None, *, out: FilePath | None = None, threads: int | None = None
) -> MeasureResult:
    """Measures a planar outline. In place of a case it takes an outline alone: a file, an array or a list of arrays."""
    if isinstance(case, str | os.PathLike | Mapping):
        return _result(MeasureResult, _case_call("measure", case, set, out, threads))

    # The tool makes a case round one outline file. The assignment then gives it all of them.
    call = _case_call("measure", "outline", {"crack.outline": case, **_overrides(set)}, out, threads)
    if not call.arrays:
        raise InputError("measure needs a case, an outline file, an array or a list of arrays")
    return _result(MeasureResult, replace(call, operands=(call.arrays.first_path,)))


def count(
    history: FilePath | ArrayLike | Keys,
    *,
    repeat: bool = False,
    column: str | int | None = None,
    gaps: str | None = None,
    blank_rows: str | None = None,
    decimal: str | None = None,
    sheet: str | int | None = None,
    encoding: str | int | None = None,
    out: FilePath | None = None,
) -> CountResult:
    """Counts the cycles of a file or an array of loads by rainflow (ASTM E1049).

    With `repeat` the residue is closed, as for a block that is repeated. The other arguments act as the keys of the
    same names in [load].
    """
    writer = TomlWriter()
    if isinstance(history, str | os.PathLike):
        file = os.fspath(history)
    else:
        file = writer.arrays.add_table(history, "history", is_history=True)

    options = _options(column=column, gaps=gaps, blank_rows=blank_rows, decimal=decimal, sheet=sheet, encoding=encoding)
    if repeat:
        options += ("--repeat",)
    return _result(CountResult, Call("count", (file,), options=options, out=_path(out), arrays=writer.arrays))


def study(
    study: Case,
    set: Keys | None = None,
    *,
    out: FilePath | None = None,
    threads: int | None = None,
    restart: bool = False,
) -> StudyResult:
    """Runs many variations of a case, on all cores.

    The study is a path or a dict, and in a dict the key "case" is a path or a dict too. With `out`, the same call goes
    on after an interruption, unless `restart` discards the rows. The other arguments are those of `run`.
    """
    call = _case_call("study", study, set, out, threads)
    if restart:
        call = replace(call, options=(*call.options, "--restart"))
    return _result(StudyResult, call, _study_answer(call))


def verify(*, out: FilePath | None = None) -> VerifyResult:
    """Runs cases with known answers on this machine. It raises VerificationError if any gives another."""
    return _result(VerifyResult, Call("verify", out=_path(out)))


def new(type: str, file: FilePath | None = None) -> Template:
    """A commented case of that type of crack, or a "study". It is written only if `file` is given, never over one."""
    operands = (type,) if file is None else (type, os.fspath(file))
    return Template(Call("new", operands).send().reply["result"])


def materials() -> list[Material]:
    """The presets that material.name can choose."""
    return [Material(preset) for preset in Call("materials").send().reply["result"]["materials"]]


def examples(folder: FilePath = "examples") -> Path:
    """Writes the manual's examples in that folder, and keeps any file that is there already."""
    Call("examples", (os.fspath(folder),)).send()
    return Path(folder)


def _case_call(command: str, case: object, overrides: object, out: FilePath | None, threads: int | None) -> Call:
    writer = TomlWriter()
    kind = "study" if command == "study" else "case"
    keys = None
    if isinstance(case, Mapping):
        name = kind
        keys = writer.document(case)
    elif isinstance(case, str | os.PathLike):
        name = os.fspath(case)
    else:
        raise InputError(f"the {kind} must be a path or a dict, not a {type(case).__name__}")

    assignments = tuple(writer.assignment(key, value) for key, value in _overrides(overrides).items())
    return Call(command, (name,), keys, assignments, _options(threads=threads), _path(out), writer.arrays)


def _overrides(overrides: object) -> Keys:
    if overrides is None:
        return {}
    if not isinstance(overrides, Mapping):
        raise InputError("set must be a dict, as in set={'law.m': 3.2}")
    return overrides


def _options(**values: object) -> tuple[str, ...]:
    words = []
    for name, value in values.items():
        if value is not None:
            words += ["--" + name.replace("_", "-"), str(value)]
    return tuple(words)


def _path(path: FilePath | None) -> str | None:
    return None if path is None else os.fspath(path)


def _study_answer(call: Call) -> Answer:
    """The tool keeps a study's rows only in a folder, so a study that has none gets a temporary one."""
    with tempfile.TemporaryDirectory(prefix="beachmark-") as temporary:
        folder = temporary if call.out is None else call.out
        answer = replace(call, out=folder).send(page=True)
        rows = Path(call.directory, folder, "runs.csv")
        text = rows.read_text(encoding="utf-8") if rows.exists() else None

    answer.reply["tables"]["runs.csv"] = text and call.arrays.renamed(text, answer.folder_of_arrays)
    return replace(answer, call=call)


def _result(kind: type[R], call: Call, answer: Answer | None = None) -> R:
    """Sends the call unless it has its answer, and lets only a whole result through."""
    if answer is None:
        answer = call.send(kind._TABLES)
    result = kind(answer)
    if answer.reply["exit"] != 0:
        error = _failure(result, answer)
        error.partial = result
        raise error

    for warning in result.warnings:
        warnings.warn(warning, stacklevel=_FRAMES_TO_USER)
    return result


def _failure(result: Result, answer: Answer) -> BeachmarkError:
    if "error" in answer.reply:
        return answer.error()
    if isinstance(result, VerifyResult):
        return VerificationError(str(result))
    return IncompleteError(repr(result))
