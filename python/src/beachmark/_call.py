"""One call of a command: what is sent to the tool, and what comes back."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from ._arrays import FOLDER, Arrays
from ._errors import InputError, ToolError
from ._process import Json, connection
from ._toml import quoted

BAD_INPUT = 2
"""The tool's exit code for it."""


@dataclass(frozen=True)
class Call:
    """All that is needed to make the call again, even from another folder or another process."""

    command: str
    operands: tuple[str, ...] = ()
    """The words that are not options, such as the case's path."""

    keys: str | None = None
    """TOML, in place of the file that the operand names."""

    assignments: tuple[str, ...] = ()
    options: tuple[str, ...] = ()
    out: str | None = None
    arrays: Arrays = field(default_factory=Arrays)
    directory: str = field(default_factory=os.getcwd)

    def send(self, tables: tuple[str, ...] = (), *, page: bool = False) -> Answer:
        """Raises an exception unless the tool gives at least a part of a result."""
        with self._folder_of_arrays() as folder:
            reply, process = connection.ask({**self._request(folder), "tables": tables, "page": page})
            answer = Answer(self, _renamed(reply, self.arrays, folder), process, folder)
            if "result" not in reply:
                raise answer.error()
            return answer

    def _request(self, folder: str) -> Json:
        folder_in_toml = quoted(folder)[1:-1]
        arguments = [self.command, "--json", *self.options]
        if self.out is not None:
            arguments += ["--out", self.out]
        for assignment in self.assignments:
            arguments += ["--set", assignment.replace(FOLDER, folder_in_toml)]

        # After two hyphens, a name that starts with one is only a name.
        if self.operands:
            arguments += ["--", *(operand.replace(FOLDER, folder) for operand in self.operands)]
        request: Json = {"arguments": arguments, "directory": self.directory}
        if self.keys is not None:
            request["keys"] = self.keys.replace(FOLDER, folder_in_toml)
        return request

    @contextmanager
    def _folder_of_arrays(self) -> Iterator[str]:
        if not self.arrays:
            yield ""
        elif self.out is None:
            with tempfile.TemporaryDirectory(prefix="beachmark-") as temporary:
                self.arrays.write(Path(temporary))
                yield Path(temporary).as_posix()
        else:
            with self._folder_among_results(Path(self.directory, self.out)) as folder:
                yield folder

    @contextmanager
    def _folder_among_results(self, results: Path) -> Iterator[str]:
        """The files stay, since the report cites their checksums, and a study goes on only from the same paths."""
        folder = results / f"arrays-{self.arrays.fingerprint()}"
        new_folders = [path for path in (folder, results) if not path.exists()]
        try:
            folder.mkdir(parents=True, exist_ok=True)
            self.arrays.write(folder)
        except OSError as error:
            raise InputError(f"cannot write to {self.out}: {error.strerror}") from None
        try:
            yield folder.as_posix()
        except InputError:
            if folder in new_folders:
                shutil.rmtree(folder, ignore_errors=True)
            if results in new_folders:
                with suppress(OSError):
                    results.rmdir()
            raise


@dataclass(frozen=True)
class Answer:
    """The tool's reply to a call, from which the slower parts of a result can be fetched later."""

    call: Call
    reply: Json
    process: bytes
    folder_of_arrays: str

    def error(self) -> InputError | ToolError:
        message = self.reply.get("error", "the tool gave no result")
        return InputError(message) if self.reply["exit"] == BAD_INPUT else ToolError(message)

    def fetch(self, tables: tuple[str, ...] = (), *, page: bool = False) -> Json:
        """A reply with those parts, for the inputs as they were."""
        recall = {"recall": self.reply["report"], "tables": tables, "page": page}
        reply = connection.ask_same(self.process, recall)
        if reply is not None and "result" in reply:
            return _renamed(reply, self.call.arrays, self.folder_of_arrays)
        return self._solve_again(tables, page=page)

    def _solve_again(self, tables: tuple[str, ...], *, page: bool) -> Json:
        """The tool keeps only its latest results, and loses them all if it is restarted."""
        problem = "the tool no longer holds this result, and cannot make it again"
        try:
            again = replace(self.call, out=None).send(tables, page=page).reply
        except InputError as error:
            raise InputError(f"{problem}: {error}") from None

        before = self.reply["checksums"]
        after = again["checksums"]
        changed = [name for name in before | after if before.get(name) != after.get(name)]
        if changed:
            raise InputError(f"{problem}: {changed[0]} has changed since; run the case again")
        return again


def _renamed(reply: Json, arrays: Arrays, folder: str) -> Json:
    if not arrays:
        return reply

    def rename(value: Any) -> Any:
        if isinstance(value, str):
            return arrays.renamed(value, folder)
        if isinstance(value, list):
            return [rename(item) for item in value]
        if isinstance(value, dict):
            return {rename(key): rename(item) for key, item in value.items()}
        return value

    return {key: rename(value) for key, value in reply.items()}
