"""The result of study."""

from functools import cached_property

from .._records import Field, Record, flag, integer, number, optional, rows
from .._result import Result
from .._table import Table


class LifeStatistics(Record):
    """A figure is None if it would depend on a life that is unlimited or unknown."""

    mean = optional(float)
    median = optional(float)
    p01 = optional(float)
    p99 = optional(float)
    min = optional(float)
    max = optional(float)


class StudyResult(Result):
    complete = flag()
    runs = integer()
    failed = integer()
    resumed = integer()
    seconds = number()
    stops: Field[dict[str, int]] = Field(dict)
    """How many runs ended in each way."""

    cycles = Field(LifeStatistics)
    quantiles = rows("probability", "cycles", "low", "high")
    failure_probability = rows("cycles", "probability", "low", "high")
    sensitivities = rows("key", "spearman")
    worst = rows("run", "cycles")

    @cached_property
    def table(self) -> Table:
        """A row for each run, with its inputs, its `stop` and its `cycles`."""
        return self._table("runs.csv")

    def _main_table(self) -> Table:
        return self.table
