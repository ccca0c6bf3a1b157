"""Times a loop of handbook lives through the package, against starting the tool for each."""

import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable
from pathlib import Path

import beachmark

LIVES = 1000
SEPARATE_STARTS = 10


def seconds_for_loop(life_at: Callable[[float], object]) -> float:
    """The time includes the start of the tool."""
    beachmark.close()
    start = time.perf_counter()
    for index in range(LIVES):
        life_at(1 + index / LIVES / 10)
    return time.perf_counter() - start


def seconds_for_one_start(path: Path) -> float:
    start = time.perf_counter()
    for _ in range(SEPARATE_STARTS):
        subprocess.run([sys.executable, "-m", "beachmark", "run", path, "--json"], check=True, capture_output=True)
    return (time.perf_counter() - start) / SEPARATE_STARTS


def report(crack: str, folder: Path) -> None:
    path = folder / f"{crack}.toml"
    case = beachmark.new(crack, path).case
    peak = case["load"]["max"]
    as_dict = seconds_for_loop(lambda factor: beachmark.run(case, {"load.max": factor * peak}).cycles)
    as_file = seconds_for_loop(lambda factor: beachmark.run(path, {"load.max": factor * peak}).cycles)
    gain = LIVES * seconds_for_one_start(path) / as_file
    print(f"{crack:8} {as_dict:.2f} s from a dict, {as_file:.2f} s from a file; {gain:.0f} times as fast as commands")


if __name__ == "__main__":
    warnings.simplefilter("ignore", beachmark.ResultWarning)
    print(f"{LIVES} lives, each under another load:")
    with tempfile.TemporaryDirectory() as temporary:
        for name in sys.argv[1:] or ["centre", "surface"]:
            report(name, Path(temporary))
