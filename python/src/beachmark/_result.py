"""What the results of all commands share: the summary, the warnings and the report."""

from __future__ import annotations

import html
import os
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, ClassVar

from ._call import Answer
from ._errors import BeachmarkError, InputError, ResultWarning
from ._process import Json
from ._records import Field, Record, integer, rows, several, text
from ._table import Table

if TYPE_CHECKING:
    from pandas import DataFrame

# A frame of its own keeps the report's styles out of the notebook, and the sandbox keeps its script out.
_FRAME = (
    '<iframe title="Beachmark report" sandbox="allow-scripts" srcdoc="{page}" '
    'style="width: 100%; height: 720px; border: 1px solid #ccc; background: white"></iframe>'
)


class Units(Record):
    """The units of every number in a result."""

    length = text()
    stress = text()


class Reading(Record):
    """What was taken for what in one table or image."""

    key = text()
    file = text()
    summary = text()
    count = integer()
    counted = text()
    """What `count` is of, such as "rows"."""

    parts = rows("role", "source", "unit", "column")
    unused: Field[list[str]] = Field(list)
    notes: Field[list[str]] = Field(list)


def warnings_of(items: list[Json] | None) -> list[ResultWarning]:
    return [ResultWarning(item["code"], item["message"]) for item in items or []]


class Result(Record):
    """The result of a command. `print` gives its summary, and a notebook shows its report."""

    _TABLES: ClassVar[tuple[str, ...]] = ()
    """The tables that are quick to make, and so come with the first reply."""

    units = Field(Units)
    warnings = Field(warnings_of)
    read = several(Reading)

    def __init__(self, answer: Answer) -> None:
        super().__init__(answer.reply["result"])
        self._answer = answer

    @property
    def headline(self) -> str:
        """The answer, in a sentence or two."""
        return str(self._answer.reply["headline"])

    @property
    def folder(self) -> Path | None:
        """Where the files were written, if anywhere."""
        call = self._answer.call
        return None if call.out is None or "error" in self._answer.reply else Path(call.directory, call.out)

    def report(self) -> str:
        """The report as one HTML page. It is made when it is first asked for, from the inputs as they were."""
        return self._page

    def save_report(self, path: str | os.PathLike[str]) -> Path:
        """Writes the report, whole or not at all. It does not overwrite an input."""
        target = Path(path)
        inputs = [Path(self._answer.call.directory, name) for name in self._answer.reply["checksums"]]
        if target.exists() and any(file.exists() and target.samefile(file) for file in inputs):
            raise InputError(f"{target} is an input of this case and would be overwritten; choose another name")

        page = self.report().encode()
        staged = target.parent / f".{target.name}.{os.urandom(8).hex()}.tmp"
        try:
            staged.write_bytes(page)
            staged.replace(target)
        except OSError as error:
            raise InputError(f"cannot write to {target}: {error.strerror}") from None
        finally:
            if staged.exists():
                staged.unlink()
        return target

    def to_frame(self) -> DataFrame:
        """The main table of the result, as a pandas DataFrame."""
        return self._main_table().to_frame()

    def __str__(self) -> str:
        return f"{self!r}\n{self._answer.reply['details']}".rstrip()

    def __repr__(self) -> str:
        warnings = [f"warning: {warning.message} [{warning.code}]" for warning in self.warnings]
        return "\n".join([self.headline, *warnings])

    def _repr_html_(self) -> str:
        # The headline and the warnings stand outside the frame too, since some viewers remove frames.
        summary = f'<pre style="white-space: pre-wrap">{html.escape(repr(self))}</pre>'
        try:
            return summary + _FRAME.format(page=html.escape(self.report()))
        except BeachmarkError as error:
            return f"{summary}<p>There is no report: {html.escape(str(error))}</p>"

    @cached_property
    def _page(self) -> str:
        reply = self._answer.reply
        return str(reply["page"] if "page" in reply else self._answer.fetch(page=True)["page"])

    def _table(self, name: str) -> Table:
        """One of the CSV files of the command. It has no columns if the result has no such file."""
        tables = self._answer.reply["tables"]
        if name not in tables:
            tables = self._answer.fetch((name,))["tables"]
        return Table({}) if tables[name] is None else Table._of_csv(tables[name])

    def _main_table(self) -> Table:
        return Table._of_rows([self.json])
