"""Beachmark from Python: how many cycles until a crack fails, and how it gets there.

    import beachmark

    life = beachmark.run("plate.toml", set={"load.max": 150})
    print(life.cycles, life.stop, life.history.size)

Each function is the command of the same name. The package holds no mechanics: it passes each call to one process of
the tool, which it keeps alive.
"""

from ._commands import (
    allow,
    check,
    compare,
    count,
    examples,
    fit,
    inspect,
    materials,
    measure,
    new,
    run,
    sif,
    study,
    threshold,
    verify,
)
from ._errors import BeachmarkError, IncompleteError, InputError, ResultWarning, ToolError, VerificationError
from ._process import close
from ._records import Record
from ._result import Reading, Result, Units
from ._results.assessment import AllowResult, InspectResult, Risk, ThresholdResult
from ._results.catalogue import Material, Template, VerifyResult
from ._results.data import CheckResult, CountResult, FitResult, MeasureResult
from ._results.growth import ComparedLife, CompareResult, Event, FormulaError, Life, RunResult, SifResult
from ._results.state import State
from ._results.study import LifeStatistics, StudyResult
from ._table import Table
from ._version import __version__

__all__ = [
    "AllowResult",
    "BeachmarkError",
    "CheckResult",
    "CompareResult",
    "ComparedLife",
    "CountResult",
    "Event",
    "FitResult",
    "FormulaError",
    "IncompleteError",
    "InputError",
    "InspectResult",
    "Life",
    "LifeStatistics",
    "Material",
    "MeasureResult",
    "Reading",
    "Record",
    "Result",
    "ResultWarning",
    "Risk",
    "RunResult",
    "SifResult",
    "State",
    "StudyResult",
    "Table",
    "Template",
    "ThresholdResult",
    "ToolError",
    "Units",
    "VerificationError",
    "VerifyResult",
    "__version__",
    "allow",
    "check",
    "close",
    "compare",
    "count",
    "examples",
    "fit",
    "inspect",
    "materials",
    "measure",
    "new",
    "run",
    "sif",
    "study",
    "threshold",
    "verify",
]
