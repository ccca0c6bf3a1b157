"""The arrays of one call, as the files that the tool reads, and the removal of those files' paths from its words."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from . import _text_table, _tiff
from ._errors import InputError
from ._optional import numpy

FOLDER = "<folder of arrays>"
"""Stands in a path until the call is sent, and the folder is known."""

_AXES = ("x", "y", "z")
_PLAIN = re.compile(r"[A-Za-z0-9/-]")


def is_array(value: object) -> bool:
    """Whether it is a NumPy array or scalar, a pandas object or the like. NumPy is not imported to tell."""
    return hasattr(value, "__array__") and hasattr(value, "ndim")


def is_labelled(array: Any) -> bool:
    """Whether its columns have names, as in a DataFrame or a structured array."""
    return hasattr(array, "columns") or getattr(getattr(array, "dtype", None), "names", None) is not None


def refuse_quantity(value: object, place: str) -> None:
    """NumPy would drop the unit of a quantity from Pint, Astropy or unyt, and leave a plausible wrong number."""
    is_pandas = hasattr(value, "to_csv")
    if not is_pandas and (hasattr(value, "units") or hasattr(value, "unit")):
        raise InputError(f"{place} carries a unit of its own; give plain numbers, or text such as '50 um'")


@dataclass(frozen=True)
class _File:
    name: str
    content: bytes
    place: str
    first_line: int
    """The line that holds the row of index 0."""


class Arrays:
    """Each array is copied when it is added, so later changes to it do not reach the report."""

    def __init__(self) -> None:
        self._files: dict[str, _File] = {}

    def __bool__(self) -> bool:
        return bool(self._files)

    @property
    def first_path(self) -> str:
        return f"{FOLDER}/{next(iter(self._files))}"

    def add_table(self, table: Any, place: str, *, is_history: bool = False) -> str:
        """Returns the path for the case to name."""
        refuse_quantity(table, place)
        for column in table.values() if isinstance(table, Mapping) else ():
            refuse_quantity(column, place)
        heads, columns = _text_table.columns_of(table, place)
        if heads is None and is_history and len(columns) == 1:
            heads = ["load"]
        return self._add_text(heads, columns, place)

    def add_outline(self, outline: Any, place: str) -> str:
        """An array of two or three columns is points. Any other is an image, or a stack of them."""
        refuse_quantity(outline, place)
        if not is_labelled(outline):
            array = _text_table.as_array(outline, place)
            if array.ndim < 2:
                raise InputError(f"{place} has the shape {array.shape}; it must be rows of x and y, or an image")
            if array.ndim > 2 or array.shape[1] > len(_AXES) or array.dtype == numpy().bool_:
                _refuse_transposed_points(array, place)
                return self._add(_tiff.encode(array, place), place, ".tif", first_line=0)

        heads, columns = _text_table.columns_of(outline, place)
        return self._add_text(heads or list(_AXES[: len(columns)]), columns, place)

    def fingerprint(self) -> str:
        """A short name for exactly these files."""
        digest = hashlib.sha256()
        for file in self._files.values():
            digest.update(file.name.encode())
            digest.update(hashlib.sha256(file.content).digest())
        return digest.hexdigest()[:12]

    def write(self, folder: Path) -> None:
        for file in self._files.values():
            (folder / file.name).write_bytes(file.content)

    def renamed(self, text: str, folder: str) -> str:
        """The tool's words, with each file called by its array's key, and each line by its row's index."""
        if not any(name in text for name in self._files):
            return text

        # In a page, any but the plainest characters may be written as entities.
        path = "".join(c if _PLAIN.match(c) else rf"(?:{re.escape(c)}|&#?\w+;)" for c in folder)
        names = "|".join(re.escape(name) for name in self._files)
        return re.sub(rf"(?:{path}[/\\])?({names})(?:, line (\d+))?", self._describe, text)

    def _describe(self, found: re.Match[str]) -> str:
        file = self._files[found[1]]
        if found[2] is None:
            return f"{file.place} (array)"
        index = int(found[2]) - file.first_line
        return f"{file.place} (array), " + (f"index {index}" if index >= 0 else "heads")

    def _add_text(self, heads: list[str] | None, columns: list[Any], place: str) -> str:
        content = _text_table.encode(heads, columns, place)
        return self._add(content, place, ".csv", first_line=1 if heads is None else 2)

    def _add(self, content: bytes, place: str, extension: str, first_line: int) -> str:
        place = place.removesuffix(".file")
        stem = re.sub(r"[^A-Za-z0-9.]+", "-", place).strip("-")
        while stem + extension in self._files:
            stem += "-set"
        name = stem + extension
        self._files[name] = _File(name, content, place, first_line)
        return f"{FOLDER}/{name}"


def _refuse_transposed_points(array: Any, place: str) -> None:
    if array.ndim == 2 and array.shape[0] <= len(_AXES):
        raise InputError(f"{place} has the shape {array.shape}; points must be its rows, so give its transpose")
