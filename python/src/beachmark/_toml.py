"""Writes Python values as TOML. An array under a key that names a file becomes such a file."""

import json
import numbers
import os
import re
from collections.abc import Mapping, Sequence
from typing import Any

from ._arrays import Arrays, is_array, is_labelled, refuse_quantity
from ._errors import InputError

# Keys whose value is a file, or may be. Under the last two, a list would also be valid as rows of a polynomial.
_FILE_KEYS = frozenset({"file", "history", "table"})
_FILE_OR_NUMBER_KEYS = frozenset({"factor", "reference_factor"})
_OUTLINE_KEYS = frozenset({"outline", "islands"})
_FIELD_KEYS = frozenset({"profile", "residual"})

# The tool's own limit. It also stops a dict that holds itself.
_MOST_NESTING = 16

# TOML's whole numbers have 64 bits.
_LARGEST_INTEGER = 2**63 - 1

_BARE_KEY = re.compile(r"[A-Za-z0-9_-]+")
_INDEX = re.compile(r"\[\d+\]")


def quoted(text: str) -> str:
    """A TOML string. JSON's escapes are TOML's too, but JSON leaves the character DEL bare."""
    return json.dumps(text, ensure_ascii=False).replace("\x7f", "\\u007f")


class TomlWriter:
    """Writes the keys of one call, and gathers its arrays."""

    def __init__(self) -> None:
        self.arrays = Arrays()

    def document(self, keys: Mapping[str, Any]) -> str:
        return "\n".join(self._pairs(keys, "", depth=0))

    def assignment(self, key: object, value: object) -> str:
        """The same as --set takes."""
        if not isinstance(key, str) or "=" in key:
            raise InputError(f"set has the key {key!r}; write keys and values, as in set={{'law.m': 3.2}}")
        return f"{key}={self._value(value, key, depth=0)}"

    def _pairs(self, table: Mapping[Any, Any], place: str, depth: int) -> list[str]:
        pairs = []
        for key, value in table.items():
            if not isinstance(key, str):
                raise InputError(f"{place or 'the case'} has the key {key!r}, which is not text")
            written_key = key if _BARE_KEY.fullmatch(key) else quoted(key)
            inner_place = f"{place}.{key}" if place else key
            pairs.append(f"{written_key} = {self._value(value, inner_place, depth + 1)}")
        return pairs

    def _value(self, value: Any, place: str, depth: int) -> str:
        if depth > _MOST_NESTING:
            raise InputError(f"{place} is nested more than {_MOST_NESTING} deep, the limit")
        refuse_quantity(value, place)
        if (scalar := _scalar(value)) is not None:
            return scalar

        if is_array(value) and value.ndim == 0:
            return self._value(_only_item(value, place), place, depth + 1)
        if (file := self._as_file(value, place)) is not None:
            return quoted(file)
        if isinstance(value, Mapping):
            return "{" + ", ".join(self._pairs(value, place, depth)) + "}"
        if is_array(value) and is_labelled(value) and value.ndim > 1:
            raise InputError(f"{place} is a table of named columns, which can stand only where a file can")
        if is_array(value) or _is_list(value):
            items = [self._value(item, f"{place}[{number}]", depth + 1) for number, item in enumerate(value, 1)]
            return "[" + ", ".join(items) + "]"
        if value is None:
            raise InputError(f"{place} is None; give it a value, or leave the key out")
        raise InputError(f"{place} is a {type(value).__name__}; it must be a number, text, a list, a dict or an array")

    def _as_file(self, value: Any, place: str) -> str | None:
        """The path of the file that the value becomes, or None if it is to be written in place."""
        keys = _INDEX.sub("", place).lower().split(".")
        key = keys[-1]

        # Under [vary], the value of a key of the case is a list of choices, each of which may be a file.
        is_choices = keys[0] == "vary" and key != "table" and "[" not in place
        if is_choices:
            return None
        if "crack" in keys and _OUTLINE_KEYS.intersection(keys) and (key in _OUTLINE_KEYS or key == "file"):
            return self._as_outline(value, place, key)
        if key in _FILE_KEYS and (is_array(value) or _is_columns(value) or _is_numbers(value)):
            return self.arrays.add_table(value, place, is_history=key == "history")
        if key in _FILE_OR_NUMBER_KEYS and is_array(value):
            return self.arrays.add_table(value, place)
        if key in _FIELD_KEYS and is_array(value):
            return self._as_field(value, place)
        return None

    def _as_outline(self, value: Any, place: str, key: str) -> str | None:
        if _is_columns(value) and key == "file":
            return self.arrays.add_table(value, place)
        if not is_array(value) and not _is_numbers(value):
            return None

        # An array of several lists of points is a cluster, like a list of them.
        is_cluster = is_array(value) and value.ndim == 3 and value.shape[-1] == 2
        return None if is_cluster else self.arrays.add_outline(value, place)

    def _as_field(self, value: Any, place: str) -> str:
        if is_labelled(value):
            return self.arrays.add_table(value, place)
        raise InputError(
            f"{place} is an array, which could be stresses at points or the rows of a polynomial; "
            "write {'file': array} for the first, or array.tolist() for the second"
        )


def _scalar(value: object) -> str | None:
    if isinstance(value, str):
        return quoted(value)
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, float):
        return repr(float(value))
    if isinstance(value, numbers.Integral) and abs(int(value)) <= _LARGEST_INTEGER:
        return str(int(value))
    if isinstance(value, numbers.Real):
        return repr(float(value))
    if isinstance(value, os.PathLike):
        return quoted(os.fsdecode(value))
    return None


def _only_item(array: Any, place: str) -> object:
    # A masked value would otherwise pass for the number under its mask.
    if getattr(array, "mask", False):
        raise InputError(f"{place} is masked; give it a value")
    return array.item()


def _is_list(value: object) -> bool:
    return isinstance(value, Sequence) and not isinstance(value, str | bytes | bytearray)


def _is_columns(value: object) -> bool:
    """Whether it is a dict of columns by their heads."""
    if not isinstance(value, Mapping) or not value:
        return False
    return all(_is_list(column) or (is_array(column) and column.ndim == 1) for column in value.values())


def _is_numbers(value: Any) -> bool:
    """Whether it is a list of numbers or of rows of them, judged by its first item."""
    if not _is_list(value) or len(value) == 0:
        return False
    first = value[0]
    if is_array(first):
        return bool(first.ndim <= 1)
    if _is_list(first) and len(first) > 0:
        return isinstance(first[0], numbers.Real)
    return isinstance(first, numbers.Real)
