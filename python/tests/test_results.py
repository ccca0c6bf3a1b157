"""Warnings, incomplete runs, and the report."""

import hashlib
import html
import pickle
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import beachmark
from support import Case, exact_cycles, write_case

# The crack grows past the range of the secant formula.
NARROW = {"body.width": 20}

# The life overflows, so the solver cannot take a step.
UNSOLVABLE = {"law.C": 1e-320}


def test_a_warning_points_at_the_users_line_and_stays_in_the_result(case: Case) -> None:
    with pytest.warns(beachmark.ResultWarning, match="^outside-range: ") as caught:
        result = beachmark.run(case, NARROW)

    assert caught[0].filename == __file__
    assert [warning.code for warning in result.warnings] == ["outside-range"]
    assert all("[outside-range]" in shown for shown in (repr(result), str(result), result._repr_html_()))


def test_a_warning_is_shown_for_every_run_of_a_loop_and_numpy_is_not_needed(case: Case) -> None:
    script = f"""
import sys
sys.modules["numpy"] = None
import beachmark
for _ in range(3):
    result = beachmark.run({case}, {NARROW})
result.history.cycles
"""
    printed = subprocess.run([sys.executable, "-c", script], check=False, capture_output=True, text=True).stderr
    assert printed.count("ResultWarning: outside-range") == 3
    assert printed.rstrip().endswith("Beachmark needs numpy for arrays: pip install numpy")


def test_an_incomplete_run_raises_and_has_no_life(case: Case) -> None:
    with pytest.raises(beachmark.IncompleteError) as caught:
        beachmark.run(case, UNSOLVABLE)

    partial = pickle.loads(pickle.dumps(caught.value)).partial
    assert (partial.complete, partial.stop, partial.cycles) == (False, "incomplete", None)


@pytest.mark.filterwarnings("ignore::beachmark.ResultWarning")
def test_a_study_whose_runs_all_fail_raises(case: Case) -> None:
    with pytest.raises(beachmark.IncompleteError):
        beachmark.study({"case": case, "vary": {"load.ratio": [0, 0.1]}}, UNSOLVABLE)


def test_a_missing_field_or_column_lists_those_there_are(case: Case) -> None:
    result = beachmark.run(case)
    with pytest.raises(AttributeError, match="has no 'c'; it has size, k_max"):
        _ = result.final.c
    with pytest.raises(KeyError, match="has no column 'c'; it has step, cycles"):
        _ = result.history["c"]


def test_a_notebook_gets_the_report_only_inside_a_sandboxed_frame(case: Case) -> None:
    result = beachmark.run(case | {"title": '"></iframe><script>alert(1)</script>'})
    shown = result._repr_html_()

    assert re.findall(r"<(/?\w+)", shown) == ["pre", "/pre", "iframe", "/iframe"]
    assert 'sandbox="allow-scripts"' in shown
    assert html.unescape(shown.split('srcdoc="')[1].split('"')[0]) == result.report()


def test_the_report_is_of_the_inputs_as_they_were(case: Case) -> None:
    loads = Path("loads.csv")
    loads.write_text("0\n100\n")
    path = write_case("case.toml", case | {"title": "Before", "load": {"history": "loads.csv"}})
    checksums = [hashlib.sha256(file.read_bytes()).hexdigest() for file in (path, loads)]
    before = beachmark.run(path)

    loads.write_text("0\n200\n")
    write_case(path, case | {"title": "After", "load": {"history": "loads.csv"}})
    after = beachmark.run(path)
    loads.unlink()

    assert after.cycles == approx(exact_cycles(200), rel=1e-4)
    assert all(words in before.report() for words in ("Before", before.headline.split()[1], *checksums))


def test_after_a_restart_a_report_is_made_again_only_from_unchanged_inputs(
    case: Case, monkeypatch: pytest.MonkeyPatch
) -> None:
    history = np.array([0, 100])
    of_array = beachmark.run(case, {"load": {"history": history}})
    of_same_file = beachmark.run(write_case("same.toml", case))
    of_changed_file = beachmark.run(write_case("changed.toml", case))
    history[1] = 200
    write_case("changed.toml", case | {"load": {"max": 200}})
    monkeypatch.chdir("..")
    beachmark.close()

    assert of_array.headline.split()[1] in of_array.report()
    assert of_same_file.headline.split()[1] in of_same_file.report()
    with pytest.raises(beachmark.InputError, match=r"changed\.toml has changed since"):
        of_changed_file.report()
    assert "There is no report" in of_changed_file._repr_html_()


def test_a_history_outlasts_the_tool_and_the_table_that_it_came_from(case: Case) -> None:
    Path("loads.csv").write_text("0\n100\n")
    of_table = beachmark.run(case | {"load": {"history": "loads.csv"}})
    of_keys = beachmark.run(case)
    case["load"]["max"] = 200
    Path("loads.csv").unlink()
    beachmark.close()

    assert [of_table.history.cycles[-1], of_keys.history.cycles[-1]] == approx([exact_cycles(100)] * 2, rel=1e-4)


def test_a_saved_report_does_not_overwrite_an_input(case: Case) -> None:
    result = beachmark.run(write_case("case.toml", case))

    assert result.save_report("life.html").read_bytes().decode() == result.report()
    with pytest.raises(beachmark.InputError, match="is an input"):
        result.save_report("./case.toml")
    with pytest.raises(beachmark.InputError, match="cannot write"):
        result.save_report("nowhere/life.html")


def test_a_folder_of_results_keeps_the_arrays_that_its_report_cites(case: Case) -> None:
    result = beachmark.run(case | {"load": {"history": np.array([0, 100])}}, out="results")
    (kept,) = Path("results").glob("arrays-*/load.history.csv")
    assert hashlib.sha256(kept.read_bytes()).hexdigest() in result.report()
