"""Finds the tool."""

import os
import shutil
import sys

from ._errors import ToolError

VARIABLE = "BEACHMARK_TOOL"


def tool_command() -> list[str]:
    """The words that start the tool that BEACHMARK_TOOL names, or else the one inside the package."""
    chosen = os.environ.get(VARIABLE)
    if chosen:
        return _chosen_command(os.path.abspath(chosen))

    name = "beachmark.exe" if sys.platform == "win32" else "beachmark"
    bundled = os.path.join(os.path.dirname(os.path.abspath(__file__)), "tool", name)
    if not os.path.isfile(bundled):
        raise ToolError(f"this copy of the package has no tool inside; install the wheel, or set {VARIABLE}")
    return [bundled]


def _chosen_command(path: str) -> list[str]:
    if not os.path.isfile(path):
        raise ToolError(f"{VARIABLE} names no file: there is none at {path}")
    if not path.endswith(".dll"):
        return [path]

    dotnet = shutil.which("dotnet")
    if dotnet is None:
        raise ToolError(f"{VARIABLE} names {path}, which needs dotnet on the PATH")
    return [os.path.abspath(dotnet), path]
