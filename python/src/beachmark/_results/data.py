"""The results of the commands that work on measurements: check, measure, count and fit."""

from typing import Any

from .._records import Field, Record, number, rows, several, text
from .._result import Result
from .._table import Table


class CheckResult(Result):
    """`read` says what was taken for what in each table and image."""

    def _main_table(self) -> Table:
        return Table._of_rows(self.json["read"], ("key", "file", "summary"))


class MeasureResult(Result):
    """The sizes of all the outlines together. `defects` has those of each."""

    size = number()
    area = number()
    sqrt_area = number()
    perimeter = number()
    length = number()
    width = number()
    circumdiameter = number()
    circularity = number()
    area_radius = number()
    perimeter_radius = number()
    length_radius = number()
    width_radius = number()
    circumradius = number()
    defects = rows()

    def _main_table(self) -> Table:
        return self.defects


class CountResult(Result):
    cycles = rows("min", "max", "count")
    """The cycles, in the history's own unit. A half cycle has a count of 0.5."""

    def _main_table(self) -> Table:
        return self.cycles


def _intervals(by_constant: dict[str, list[float | None]]) -> dict[str, tuple[float | None, float | None]]:
    return {constant: (low, high) for constant, (low, high) in by_constant.items()}


class FitResult(Result):
    law: Field[dict[str, Any]] = Field(dict)
    """The fitted law, ready to be the table "law" of a case in the same units."""

    intervals = Field(_intervals)
    """The 95% interval of each constant that was found."""

    held: Field[list[str]] = Field(list)
    """The constants that the data do not determine."""

    scatter = number()
    """The standard deviation of log10 of the rate about the law."""

    rate_method = text()
    points = rows("delta_k", "ratio", "rate")
    specimens = rows("name", "measured_cycles", "predicted_cycles")
    directions = several(Record)

    def _main_table(self) -> Table:
        return self.points
