"""The beachmark command: hands the command line to the tool."""

import os
import signal
import subprocess
import sys

from ._errors import ToolError
from ._tool import tool_command


def main() -> None:
    try:
        command = [*tool_command(), *sys.argv[1:]]
    except ToolError as error:
        sys.exit(f"error: {error}")

    if sys.platform != "win32":
        os.execv(command[0], command)

    # Windows cannot replace a process. Ctrl-C reaches the tool too, and this one must wait for its partial results.
    signal.signal(signal.SIGINT, lambda _number, _frame: None)
    sys.exit(subprocess.call(command))


if __name__ == "__main__":
    main()
