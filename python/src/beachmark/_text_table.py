"""Writes an array, a DataFrame or a dict of columns as a text table, with no loss of digits."""

import math
import numbers
from collections.abc import Iterable, Mapping
from typing import Any

from ._errors import InputError
from ._optional import numpy

# The kinds of NumPy's dtypes: bool, int, unsigned and float; then text and objects.
_NUMBER_KINDS = "biuf"
_TEXT_KINDS = "OUT"

_MISSING = "NaN"

# The tool passes over a line that starts with one of these, even in quotes.
_COMMENT_STARTS = ('"#', '"%', '"//')


def as_array(values: Any, place: str) -> Any:
    """A plain array of numbers or text, in which anything that was masked is NaN."""
    np = numpy()
    if isinstance(values, np.ma.MaskedArray) and np.ma.is_masked(values):
        values = values.astype(float).filled(np.nan)
    try:
        array = np.asarray(values)
    except ValueError:
        raise InputError(f"{place} has rows of different lengths") from None
    if array.dtype.kind not in _NUMBER_KINDS + _TEXT_KINDS:
        raise InputError(f"{place} holds values of the type {array.dtype}; it must hold real numbers")
    if array.size == 0:
        raise InputError(f"{place} is empty")
    return array


def columns_of(table: Any, place: str) -> tuple[list[str] | None, list[Any]]:
    """The heads, or None if it has none, and the columns."""
    named = _named_columns(table)
    if named is None:
        array = as_array(table, place)
        if array.ndim not in (1, 2):
            raise InputError(f"{place} has the shape {array.shape}; a table must have one or two dimensions")
        return None, list(array.reshape(len(array), -1).T)

    labels = [label for label, _ in named]
    columns = [as_array(column, f"the column {label!r} of {place}") for label, column in named]
    if not columns:
        raise InputError(f"{place} is empty")
    if any(column.shape != (len(columns[0]),) for column in columns):
        raise InputError(f"{place} has columns of different lengths")

    # These are the labels that pandas gives to columns that have none.
    if labels == list(range(len(labels))):
        return None, columns
    return [_head(label, place) for label in labels], columns


def encode(heads: list[str] | None, columns: list[Any], place: str) -> bytes:
    """Tabs part the cells, since a comma could be taken for a decimal mark."""
    cells = [_cells(column) for column in columns]

    # The tool would take such a row for the heads.
    if heads is None and any(column[0] in (_MISSING, "inf", "-inf") for column in cells):
        raise InputError(f"{place} (array), index 0: the first row has a value that is not a finite number")

    lines = [] if heads is None else ["\t".join(map(_quoted, heads))]
    lines += map("\t".join, zip(*cells, strict=True))
    if comment := next((line for line in lines if line.startswith(_COMMENT_STARTS)), None):
        first_cell = comment.split("\t")[0]
        raise InputError(f"{place} has {first_cell} in its first column, which would be read as a comment; rename it")
    return ("\n".join(lines) + "\n").encode()


def _named_columns(table: Any) -> list[tuple[Any, Any]] | None:
    if isinstance(table, Mapping):
        return list(table.items())
    if hasattr(table, "reset_index"):
        return _pandas_columns(table)
    if hasattr(table, "columns"):
        return [(label, table[label]) for label in table.columns]
    fields = getattr(getattr(table, "dtype", None), "names", None)
    return None if fields is None else [(field, table[field]) for field in fields]


def _pandas_columns(table: Any) -> list[tuple[Any, Any]]:
    frame = table.to_frame() if table.ndim == 1 else table

    # An index with a name, such as cycles, is data. One without only numbers the rows.
    if any(name is not None for name in frame.index.names):
        frame = frame.reset_index()
    return [
        (label, column.to_numpy(na_value=math.nan) if column.hasnans else column) for label, column in frame.items()
    ]


def _head(label: object, place: str) -> str:
    try:
        float(str(label))
    except ValueError:
        return str(label)
    raise InputError(f"{place} has a column named {label!r}, which would be read as data; name it in words")


def _cells(column: Any) -> list[str]:
    values: Iterable[Any] = column.tolist()
    if column.dtype.kind == "f" and column.itemsize <= 8 and not numpy().isnan(column).any():
        return list(map(repr, values))
    return list(map(_cell, values))


def _cell(value: object) -> str:
    if isinstance(value, numbers.Integral):
        return str(int(value))
    if isinstance(value, numbers.Real):
        return _MISSING if math.isnan(value) else repr(float(value))
    return _MISSING if value is None else _quoted(str(value))


def _quoted(text: str) -> str:
    return '"' + " ".join(text.split()).replace('"', '""') + '"'
