"""The results of run, sif and compare."""

from functools import cached_property

from .._call import Answer
from .._records import Field, Record, amounts, flag, number, optional, several, text
from .._result import Result, warnings_of
from .._table import Table
from .state import State

_QUICK_SECONDS = 0.05


class Event(Record):
    """Something that happened on the way, such as a link-up or a breakthrough."""

    type = text()
    cycles = number()
    message = text()
    cracks = optional(lambda numbers: [int(number) for number in numbers])
    x = optional(float)
    y = optional(float)


class FormulaError(Record):
    """The band of relative error in the K of a handbook formula."""

    low = number()
    high = number()
    basis = text()


class _Solution(Record):
    method = text()
    error_estimate = optional(float)
    """The relative numerical error, in the life or in K."""

    formula_error = optional(FormulaError)
    rounding = optional(float)
    poissons_ratio = optional(float)
    seconds = number()


class Life(_Solution):
    """The growth of a crack to its end."""

    complete = flag()
    stop = text()
    """What ended the growth, such as "fracture", "size" or "arrest"."""

    cycles = optional(float)
    """The life. It is None if the crack arrests, or if the run is incomplete."""

    blocks = optional(float)
    life = optional(amounts)
    """The life in each measure of load.block."""

    cycles_reached = optional(float)
    """How far an incomplete run came. It is not a life."""

    k_drift = optional(float)
    initial = Field(State)
    final = Field(State)
    events = several(Event)


class RunResult(Result, Life):
    def __init__(self, answer: Answer) -> None:
        super().__init__(answer)

        # A quick life's history costs more than its solving, so it waits until it is read. By then the case may have
        # to be solved again, which must be neither slow nor at the mercy of a table that has changed.
        reads_other_files = any(file not in answer.call.operands for file in answer.reply["checksums"])
        if reads_other_files or self.json.get("seconds", 0) > _QUICK_SECONDS:
            _ = self.history

    def __getstate__(self) -> dict[str, object]:
        """A result that goes to another process takes its history along."""
        return {**self.__dict__, "history": self.history}

    @cached_property
    def history(self) -> Table:
        """`cycles`, `size`, `k_max` and the state's other numbers at each step."""
        return self._table("history.csv")

    @cached_property
    def fronts(self) -> Table:
        """Each point of each front at each step."""
        return self._table("fronts.csv")

    def _main_table(self) -> Table:
        return self.history


class SifResult(Result, _Solution, State):
    """The initial crack. Its main table is K along its front or at its tips, where it has more than one value."""

    _TABLES = ("front.csv",)

    @property
    def state(self) -> State:
        return State(self.json)

    def _main_table(self) -> Table:
        return self._table("front.csv") or self.tips or super()._main_table()


class ComparedLife(Life):
    """The life by one method, or under one model of load interaction."""

    refused = optional(str)
    """Why the method does not apply. It then has no other field but `method`."""

    reference = optional(bool)
    side = optional(str)
    life_difference = optional(float)
    size_difference = optional(float)
    model = optional(str)
    life_ratio = optional(float)
    warnings = Field(warnings_of, always=True)


class CompareResult(Result):
    _TABLES = ("compare.csv",)

    methods = several(ComparedLife)
    interactions = several(ComparedLife)

    @cached_property
    def table(self) -> Table:
        """A row for each method."""
        return self._table("compare.csv")

    def _main_table(self) -> Table:
        return self.table
