"""Finds the tool, and runs it as the beachmark command.

This stands outside the package and imports little, since importing the package takes as long as a short run.
"""

import os
import sys

VARIABLE = "BEACHMARK_TOOL"


def tool_command() -> list[str]:
    """The words that start the tool that BEACHMARK_TOOL names, or else the one inside the package."""
    chosen = os.environ.get(VARIABLE)
    if chosen:
        return _chosen_command(os.path.abspath(chosen))

    name = "beachmark.exe" if sys.platform == "win32" else "beachmark"
    bundled = os.path.join(os.path.dirname(os.path.abspath(__file__)), "tool", name)
    if not os.path.isfile(bundled):
        raise FileNotFoundError(f"this copy of the package has no tool inside; install the wheel, or set {VARIABLE}")
    return [bundled]


def main() -> None:
    try:
        command = [*tool_command(), *sys.argv[1:]]
        if sys.platform != "win32":
            os.execv(command[0], command)
        sys.exit(_wait_for(command))
    except OSError as error:
        sys.exit(f"error: the tool cannot be started: {error}")


def _chosen_command(path: str) -> list[str]:
    import shutil

    if not os.path.isfile(path):
        raise FileNotFoundError(f"{VARIABLE} names no file: there is none at {path}")
    if not path.endswith(".dll"):
        return [path]

    dotnet = shutil.which("dotnet")
    if dotnet is None:
        raise FileNotFoundError(f"{VARIABLE} names {path}, which needs dotnet on the PATH")
    return [os.path.abspath(dotnet), path]


def _wait_for(command: list[str]) -> int:
    """Windows cannot replace a process. Ctrl-C reaches the tool too, and this one must wait for its partial results."""
    import signal
    import subprocess

    signal.signal(signal.SIGINT, lambda _number, _frame: None)
    return subprocess.call(command)
