"""The results of threshold, allow and inspect."""

from functools import cached_property

from .._records import Record, amounts, array, number, optional, rows, text
from .._result import Result
from .._table import Table


class ThresholdResult(Result):
    size = number()
    threshold_k = number()
    threshold_stress = number()
    """The range of load below which the crack does not grow."""

    load_factor = number()
    el_haddad_k = optional(float)
    el_haddad_stress = optional(float)
    delta = optional(float)
    curve = rows("size", "threshold_k", "threshold_stress")
    """The same for other sizes: the Kitagawa-Takahashi curve."""

    def _main_table(self) -> Table:
        return self.curve


class _CaseLife(Result):
    stop = optional(str)
    cycles = optional(float)
    blocks = optional(float)
    life = optional(amounts)
    seconds = number()


class AllowResult(_CaseLife):
    """`stop`, `cycles`, `blocks` and `life` are those at the allowable value."""

    key = optional(str)
    value = optional(float)
    """The value of `key` that gives the required life, or None if there is none."""

    bound = optional(str)
    """Whether the value is the "largest" or the "smallest" allowed."""

    critical_size = optional(float)
    strength = optional(float)
    residual_strength = rows("size", "load")

    def _main_table(self) -> Table:
        return self.residual_strength


class Risk(Record):
    """The probability of failure in service, without inspections and with them."""

    uninspected = number()
    independent = number()
    dependent = number()


class InspectResult(_CaseLife):
    """Times are in `time_measure`."""

    _TABLES = ("history.csv",)

    first = optional(float)
    interval = optional(float)
    times = array()
    time_measure = text()
    size_measure = text()
    risk = optional(Risk)
    risk_curve = rows("time", "uninspected", "independent", "dependent")

    @cached_property
    def history(self) -> Table:
        """The growth of the case's own crack."""
        return self._table("history.csv")

    def _main_table(self) -> Table:
        return self.risk_curve or self.history
