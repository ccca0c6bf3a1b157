"""A table of results, with an array for each column."""

from __future__ import annotations

import csv
import io
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ._optional import numpy, pandas

if TYPE_CHECKING:
    from numpy.typing import NDArray
    from pandas import DataFrame

# Any other column is of floats if it can be, with NaN for a value that is unknown or infinite.
_COUNTING_COLUMNS = frozenset({"step", "run", "number", "end"})
_TEXT_COLUMNS = frozenset({"stop", "side", "warnings", "failure", "refused", "name", "verdict", "reason"})

_HEAD = re.compile(r"(?P<name>.*?)(?: \[(?P<unit>[^\]]*)\])?", re.DOTALL)

# The apostrophe that keeps a spreadsheet from taking text for a formula.
_FORMULA_GUARD = re.compile(r"^'(?=\s*[=+@-])")


class Table:
    """Columns of equal length. `table.size` and `table["size"]` are the same NumPy array."""

    def __init__(self, columns: Mapping[str, Sequence[Any]], units: Mapping[str, str] | None = None) -> None:
        self._columns = dict(columns)
        self._arrays: dict[str, NDArray[Any]] = {}
        self.units = dict(units or {})
        """The unit of each column whose head has one in the CSV file. All are in the case's units."""

    @classmethod
    def _of_rows(cls, rows: Sequence[Mapping[str, Any]], names: Sequence[str] = ()) -> Table:
        """The names are those of the columns that it has even without rows."""
        found = [name for row in rows for name, value in row.items() if not isinstance(value, list | dict)]
        return cls({name: [row.get(name) for row in rows] for name in dict.fromkeys([*names, *found])})

    @classmethod
    def _of_csv(cls, text: str) -> Table:
        heads, *rows = csv.reader(io.StringIO(text, newline=""))
        columns = {}
        units = {}
        for index, head in enumerate(heads):
            parts = _HEAD.fullmatch(head)
            assert parts is not None
            name = parts["name"]
            columns[name] = _parsed(name, [row[index] for row in rows])
            if parts["unit"]:
                units[name] = parts["unit"]
        return cls(columns, units)

    @property
    def columns(self) -> list[str]:
        return list(self._columns)

    def to_frame(self) -> DataFrame:
        """A pandas DataFrame, with the units in its `attrs`."""
        frame: DataFrame = pandas().DataFrame({name: self[name] for name in self._columns})
        frame.attrs["units"] = dict(self.units)
        return frame

    def __getitem__(self, name: str) -> NDArray[Any]:
        if name not in self._columns:
            raise KeyError(self._no_column(name))
        if name not in self._arrays:
            self._arrays[name] = _array(name, self._columns[name])
        return self._arrays[name]

    def __getattr__(self, name: str) -> NDArray[Any]:
        # Pickle and IPython look for their own names, perhaps before there are any columns.
        if name.startswith("_"):
            raise AttributeError(name)
        if name not in self._columns:
            raise AttributeError(self._no_column(name))
        return self[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        """The count of rows."""
        return max(map(len, self._columns.values()), default=0)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._columns]

    def __repr__(self) -> str:
        heads = [f"{name} [{self.units[name]}]" if name in self.units else name for name in self._columns]
        return f"<Table of {len(self)} rows: {', '.join(heads)}>"

    def _no_column(self, name: str) -> str:
        return f"the table has no column {name!r}; it has {', '.join(self._columns) or 'none'}"


def _parsed(name: str, cells: list[str]) -> Sequence[Any]:
    if name not in _TEXT_COLUMNS:
        try:
            return [float(cell) if cell else math.nan for cell in cells]
        except ValueError:
            pass
    return [_FORMULA_GUARD.sub("", cell) for cell in cells]


def _array(name: str, values: Sequence[Any]) -> NDArray[Any]:
    array: NDArray[Any] = numpy().array(values, dtype=_dtype(name, values))
    return array


def _dtype(name: str, values: Sequence[Any]) -> type:
    types = set(map(type, values))
    if types == {bool}:
        return bool
    if name in _TEXT_COLUMNS or str in types or bool in types:
        return object
    if name in _COUNTING_COLUMNS and all(value is not None and math.isfinite(value) for value in values):
        return int
    return float
