"""The exceptions, and the category of warnings."""

from __future__ import annotations

import warnings
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ._result import Result


class BeachmarkError(Exception):
    """The base of every exception that Beachmark raises."""

    partial: Result | None = None
    """What there was of a result, if anything."""


class InputError(BeachmarkError, ValueError):
    """Bad input. The message names the place and the cause."""


class IncompleteError(BeachmarkError, RuntimeError):
    """The solver could not go on, so there is no answer. `partial` has the growth as far as it came."""


class VerificationError(BeachmarkError, RuntimeError):
    """A case with a known answer gave another on this machine. `partial` has every check."""


class ToolError(BeachmarkError, RuntimeError):
    """The tool could not be started, died, or met a bug of its own."""


class ResultWarning(UserWarning):
    """Something that casts doubt on a result. Its text starts with its code, so that a filter can choose it."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)
        self.code = code
        self.message = message

    def __str__(self) -> str:
        return f"{self.code}: {self.message}"


# Python shows a warning once for each line of code, which would hide it for every later case in a loop.
# This filter comes last, so any of the user's own overrules it.
warnings.simplefilter("always", ResultWarning, append=True)
