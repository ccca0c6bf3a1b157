"""The life of the tool's process."""

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from pathlib import Path

import pytest
from pytest import approx

import beachmark
from beachmark import _process
from support import Case, centre_crack, exact_cycles

needs_posix = pytest.mark.skipif(sys.platform == "win32", reason="It sends signals, or forks.")

# It only turns a hang into a failure.
PATIENCE_SECONDS = 120

# Far more work than any test waits for.
ENDLESS_STUDY = {
    "case": centre_crack(),
    "samples": 5_000_000,
    "sampling": "random",
    "vary": {"load.max": {"distribution": "uniform", "min": 90, "max": 110}},
}


def life_at(load: float) -> beachmark.RunResult:
    return beachmark.run(centre_crack(), {"load.max": load})


def tool_pid() -> int:
    pid = _process.connection.pid
    assert pid is not None
    return pid


def wait_until(holds: Callable[[], bool]) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not holds():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def is_gone(pid: int) -> bool:
    """An orphan that has ended stays a zombie until something collects it, which in a container may be never."""
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], check=False, capture_output=True, text=True).stdout
    return state.strip()[:1] in ("", "Z")


def once_the_study_runs(action: Callable[[], None]) -> None:
    def watch() -> None:
        wait_until(Path("rows/runs.csv").exists)
        action()

    threading.Thread(target=watch, daemon=True).start()


def test_one_process_serves_every_call_even_after_bad_input(case: Case) -> None:
    life_at(100)
    first = tool_pid()
    with pytest.raises(beachmark.InputError):
        beachmark.run(case, threads=0)
    life_at(100)
    assert tool_pid() == first


def test_threads_each_get_their_own_answer() -> None:
    loads = range(100, 140)
    with ThreadPoolExecutor(8) as pool:
        lives = [result.cycles for result in pool.map(life_at, loads)]
    assert lives == approx([exact_cycles(load) for load in loads], rel=1e-6)


@needs_posix
def test_the_next_call_works_at_once_after_an_idle_tool_is_killed() -> None:
    life_at(100)
    os.kill(tool_pid(), signal.SIGKILL)
    assert life_at(120).cycles == approx(exact_cycles(120), rel=1e-6)


@needs_posix
def test_a_tool_that_dies_at_work_raises_and_the_next_call_works() -> None:
    beachmark.close()
    once_the_study_runs(lambda: os.kill(tool_pid(), signal.SIGKILL))
    with pytest.raises(beachmark.ToolError, match="ended without an answer, with exit code -9"):
        beachmark.study(ENDLESS_STUDY, out="rows", threads=1)
    assert life_at(120).cycles == approx(exact_cycles(120), rel=1e-6)


@needs_posix
@pytest.mark.parametrize("as_on_windows", [False, True])
def test_ctrl_c_stops_the_work_and_the_next_call_works(as_on_windows: bool, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr(_process, "_READS_BLOCK_INTERRUPTS", as_on_windows)
    life_at(100)
    interrupted = tool_pid()

    # A job in the background of a script starts with Ctrl-C ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    once_the_study_runs(lambda: os.kill(os.getpid(), signal.SIGINT))
    with pytest.raises(KeyboardInterrupt):
        beachmark.study(ENDLESS_STUDY, out="rows", threads=1)

    assert is_gone(interrupted)
    assert life_at(120).cycles == approx(exact_cycles(120), rel=1e-6)


@needs_posix
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
@pytest.mark.parametrize("start_method", ["fork", "spawn"])
def test_workers_have_their_own_tools_and_send_whole_results_back(start_method: str) -> None:
    life_at(100)
    parents_tool = tool_pid()

    with ProcessPoolExecutor(1, multiprocessing.get_context(start_method)) as pool:
        result = pool.submit(life_at, 150).result()
        workers_tool = pool.submit(tool_pid).result()

    assert workers_tool != parents_tool
    assert result.history.cycles[-1] == approx(exact_cycles(150), rel=1e-6)
    assert result.headline.split()[1] in result.report()
    assert tool_pid() == parents_tool
    wait_until(lambda: is_gone(workers_tool))


@needs_posix
def test_a_busy_tool_does_not_outlive_a_killed_script_even_if_a_forked_child_does() -> None:
    script = f"""
import os, sys, beachmark
beachmark.materials()
print(beachmark._process.connection.pid, flush=True)
if os.fork() == 0:
    sys.stdin.read()
    os._exit(0)
beachmark.study({ENDLESS_STUDY}, out="rows", threads=1)
"""
    with subprocess.Popen([sys.executable, "-c", script], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as python:
        assert python.stdout is not None
        tool = int(python.stdout.readline())
        wait_until(Path("rows/runs.csv").exists)
        python.kill()
        wait_until(lambda: is_gone(tool))


def test_a_missing_tool_is_explained(monkeypatch: pytest.MonkeyPatch) -> None:
    beachmark.close()
    monkeypatch.setenv("BEACHMARK_TOOL", "nowhere")
    with pytest.raises(beachmark.ToolError, match="BEACHMARK_TOOL names no file"):
        beachmark.materials()
