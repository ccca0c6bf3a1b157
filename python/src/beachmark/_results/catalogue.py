"""The results of the commands that read no case: verify, new and materials."""

from typing import Any

from .._records import Field, Record, integer, optional, rows, text
from .._result import Result
from .._table import Table


class VerifyResult(Result):
    passed = integer()
    failed = integer()
    checks = rows()

    def _main_table(self) -> Table:
        return self.checks


class Template(Record):
    """A commented case that runs as it is."""

    file = optional(str)
    """The path that it was written to, if any."""

    text = text()

    @property
    def case(self) -> dict[str, Any]:
        """Its keys, as a new dict to change and run."""
        import tomllib  # noqa: PLC0415 - few calls need it, and it would slow the start of all

        return tomllib.loads(self.json["text"])

    def __str__(self) -> str:
        return str(self.json["text"])


class Material(Record):
    """A preset that material.name can choose. These are the papers' examples, not design data."""

    name = text()
    source = text()
    ratio = optional(float)
    material = text()
    laws = Field(lambda laws: {str(law["type"]): str(law["keys"]) for law in laws})
    """The constants of each type of law, as TOML."""
