"""Typed attributes over the objects of the tool's JSON."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Generic, Self, TypeVar, overload

from ._optional import numpy
from ._process import Json
from ._table import Table

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

T = TypeVar("T")
R = TypeVar("R", bound="Record")


class Record:
    """An object of the tool's JSON. Each field is an attribute, and `json` has them all as they came."""

    def __init__(self, json: Json) -> None:
        self.json = json

    # A type checker is to know only the declared fields, so that it finds a misspelt one.
    if not TYPE_CHECKING:

        def __getattr__(self, name):
            if name.startswith("_") or name == "json":
                raise AttributeError(name)
            if name not in self.json:
                raise AttributeError(f"this {type(self).__name__} has no {name!r}; it has {', '.join(self.json)}")
            return self.json[name]

    def __repr__(self) -> str:
        plain = [f"{name}={value!r}" for name, value in self.json.items() if not isinstance(value, list | dict)]
        return f"{type(self).__name__}({', '.join(plain)})"


class Field(Generic[T]):
    """The field of the same name as the attribute. It is converted when it is first read."""

    def __init__(self, convert: Callable[[Any], T], *, always: bool = False) -> None:
        """With `always`, a field that the JSON leaves out is converted from None."""
        self._convert = convert
        self._always = always

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    @overload
    def __get__(self, record: None, owner: type) -> Self: ...

    @overload
    def __get__(self, record: Record, owner: type) -> T: ...

    def __get__(self, record: Record | None, owner: type) -> T | Self:
        if record is None:
            return self
        if self._name not in record.json and not self._always:
            raise AttributeError(self._name)
        value = self._convert(record.json.get(self._name))
        record.__dict__[self._name] = value
        return value


def number() -> Field[float]:
    """NaN stands for a value that is unknown or infinite."""
    return Field(lambda value: float("nan" if value is None else value))


def integer() -> Field[int]:
    return Field(int)


def text() -> Field[str]:
    return Field(str)


def flag() -> Field[bool]:
    return Field(bool)


def optional(convert: Callable[[Any], T]) -> Field[T | None]:
    """None stands for a value that is null or left out."""
    return Field(lambda value: None if value is None else convert(value), always=True)


def several(kind: type[R]) -> Field[list[R]]:
    return Field(lambda items: [kind(item) for item in items or []], always=True)


def rows(*columns: str) -> Field[Table]:
    """A list of objects as a table, which has those columns even if it is empty."""
    return Field(lambda items: Table._of_rows(items or [], columns), always=True)


def array() -> Field[NDArray[np.float64]]:
    return Field(lambda values: numpy().array(values or [], dtype=float), always=True)


def amounts(by_name: Json) -> dict[str, float]:
    return {name: float("nan" if amount is None else amount) for name, amount in by_name.items()}


def curve(json: Json) -> Table:
    """The arrays of an object, as a table."""
    return Table({name: values for name, values in json.items() if isinstance(values, list)})
