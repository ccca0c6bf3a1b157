"""The one process of the tool that is kept alive, and the exchange of JSON lines with it."""

import atexit
import contextlib
import json
import os
import subprocess
import sys
import tempfile
import threading
import time
from typing import Any

from _beachmark_tool import tool_command

from ._errors import ToolError

Json = dict[str, Any]

# The tool gives itself two seconds to end, once its input is closed.
_SECONDS_TO_END = 3.0

# A process that is killed takes a moment to go. One that dies this soon after a request may never have seen it.
_SECONDS_TO_DIE = 1.0

# On Windows, Ctrl-C does not break into the reading of a pipe.
_READS_BLOCK_INTERRUPTS = sys.platform == "win32"
_SECONDS_BETWEEN_INTERRUPT_CHECKS = 0.1

_READ_BYTES = 1 << 16
_MOST_ERROR_BYTES_SHOWN = 2000


class _ProcessEndedError(Exception):
    """The process ended without a reply."""


class _Process:
    """A running `beachmark serve`. Its pipes are unbuffered, so that a forked child can close them safely."""

    def __init__(self) -> None:
        self.identity = os.urandom(16)
        self._errors = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115 - it lives as long as the process
        try:
            self._popen = _start([*tool_command(), "serve", "--attached"], self._errors.fileno())
        except OSError as error:
            self._errors.close()
            raise ToolError(f"the tool cannot be started: {error}") from None
        assert self._popen.stdin is not None
        assert self._popen.stdout is not None
        self._requests = self._popen.stdin
        self._replies = self._popen.stdout

    @property
    def pid(self) -> int:
        return self._popen.pid

    def exchange(self, request: bytes) -> bytes:
        """Sends one line, and returns the line that answers it."""
        if not _READS_BLOCK_INTERRUPTS:
            reply = self._send_and_receive(request)
        else:
            reply = self._send_and_receive_on_a_thread(request)
        if not reply.endswith(b"\n"):
            raise _ProcessEndedError
        return reply

    def stop(self) -> str:
        """Ends the process, and returns its exit code and its last words."""
        self._requests.close()
        try:
            self._popen.wait(_SECONDS_TO_END)
        except subprocess.TimeoutExpired:
            pass
        finally:
            self._popen.kill()
            self._popen.wait()

        self._errors.seek(0)
        last_words = self._errors.read(_MOST_ERROR_BYTES_SHOWN).decode(errors="replace").strip()
        self.let_go()
        return f"exit code {self._popen.returncode}. {last_words}".strip()

    def let_go(self) -> None:
        """Closes this side's files, without touching the process."""
        self._requests.close()
        self._replies.close()
        self._errors.close()

        # In a forked child this marks the process as not ours, so that Python does not warn that it still runs.
        self._popen.poll()

    def _send_and_receive(self, request: bytes) -> bytes:
        """What comes back lacks its line feed if the process has ended."""
        unsent = memoryview(request)
        try:
            while unsent:
                unsent = unsent[self._requests.write(unsent) :]
        except OSError:
            return b""

        pieces = []
        while True:
            piece = self._replies.read(_READ_BYTES)
            pieces.append(piece)
            if not piece or piece.endswith(b"\n"):
                return b"".join(pieces)

    def _send_and_receive_on_a_thread(self, request: bytes) -> bytes:
        reply = bytearray()

        def work() -> None:
            # After an interruption the pipes are closed under this thread, and nobody waits for it.
            with contextlib.suppress(OSError, ValueError):
                reply.extend(self._send_and_receive(request))

        thread = threading.Thread(target=work, daemon=True)
        thread.start()
        while thread.is_alive():
            thread.join(_SECONDS_BETWEEN_INTERRUPT_CHECKS)
        return bytes(reply)


def _start(command: list[str], errors: int) -> "subprocess.Popen[bytes]":
    # The process is kept away from the terminal: a Ctrl-C at an idle prompt is not meant for it.
    windows_flags = 0
    if sys.platform == "win32":
        windows_flags = subprocess.CREATE_NO_WINDOW
    return subprocess.Popen(
        command,
        bufsize=0,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=errors,
        cwd=os.path.dirname(command[0]),
        start_new_session=True,
        creationflags=windows_flags,
    )


class Connection:
    """Passes requests to the process one at a time, and starts a new process whenever there is none."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._process: _Process | None = None

    @property
    def pid(self) -> int | None:
        process = self._process
        return None if process is None else process.pid

    def ask(self, request: Json) -> tuple[Json, bytes]:
        """The reply, and the identity of the process that gave it."""
        with self._lock:
            was_idle = self._process is not None
            start = time.monotonic()
            try:
                return self._exchange(request)
            except ToolError:
                died_before_request = was_idle and time.monotonic() - start < _SECONDS_TO_DIE
                if not died_before_request:
                    raise
            return self._exchange(request)

    def ask_same(self, identity: bytes, request: Json) -> Json | None:
        """The reply of the process with that identity, or None if it is gone."""
        with self._lock:
            if self._process is None or self._process.identity != identity:
                return None
            try:
                reply, _ = self._exchange(request)
            except ToolError:
                return None
            return reply

    def close(self) -> None:
        with self._lock:
            self._stop()

    def close_at_exit(self) -> None:
        # If a daemon thread is in the middle of a call, the tool ends by itself when this process closes its pipes.
        if not self._lock.locked():
            self.close()

    def forget_after_fork(self) -> None:
        """A child must neither share its parent's pipes, nor keep them open when the parent has gone."""
        self._lock = threading.Lock()
        if self._process is not None:
            self._process.let_go()
        self._process = None

    def _exchange(self, request: Json) -> tuple[Json, bytes]:
        line = json.dumps(request).encode() + b"\n"
        if self._process is None:
            self._process = _Process()
        try:
            return json.loads(self._process.exchange(line)), self._process.identity
        except _ProcessEndedError:
            raise ToolError(f"the tool ended without an answer, with {self._stop()}") from None
        except json.JSONDecodeError as error:
            self._stop()
            raise ToolError(f"the tool's answer is not JSON: {error.doc[:_MOST_ERROR_BYTES_SHOWN]}") from None
        except BaseException:
            # After an interruption, the reply that is still to come would be taken for the next call's.
            self._stop()
            raise

    def _stop(self) -> str:
        process = self._process
        self._process = None
        return "" if process is None else process.stop()


connection = Connection()
atexit.register(connection.close_at_exit)
if sys.platform != "win32":
    os.register_at_fork(after_in_child=connection.forget_after_fork)


def close() -> None:
    """Ends the tool's process now, to free its memory. The next call starts another."""
    connection.close()
