"""Each command, against closed forms and against the command line."""

import json
import math
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import beachmark
from support import FINAL_SIZE, PARIS_C, Case, exact_cycles, write_case

allow_warnings = pytest.mark.filterwarnings("ignore::beachmark.ResultWarning")


def test_a_life_and_its_history_match_the_closed_form(case: Case) -> None:
    result = beachmark.run(case)

    assert result.cycles == approx(exact_cycles(100), rel=1e-6)
    assert (result.stop, result.units.length, result.folder) == ("size", "mm", None)
    assert result.final.k_max == approx(100 * math.sqrt(math.pi * FINAL_SIZE))
    assert result.history.cycles == approx([exact_cycles(100, size) for size in result.history.size], rel=1e-5)
    assert result.history.units["size"] == "mm"
    assert list(Path().iterdir()) == []


def test_a_file_with_overrides_gives_the_json_of_the_command_line(case: Case) -> None:
    path = write_case("-case.toml", case)
    words = ["run", f"./{path}", "--json", "--set", "load.max=0.2 GPa"]
    printed = subprocess.run([sys.executable, "-m", "beachmark", *words], check=True, capture_output=True).stdout

    result = beachmark.run(path, {"load.max": "0.2 GPa"}, threads=1)

    assert result.json | {"seconds": 0} == json.loads(printed) | {"seconds": 0}
    assert result.cycles == approx(exact_cycles(200), rel=1e-6)


def test_out_writes_the_folder_whose_history_is_the_results(case: Case, folder: Path) -> None:
    result = beachmark.run(case, out="results")

    assert result.folder == folder / "results"
    assert result.report() == (folder / "results/report.html").read_bytes().decode()
    written = np.loadtxt("results/history.csv", delimiter=",", skiprows=1)
    assert result.to_frame().to_numpy() == approx(written)


def test_an_arrested_crack_has_no_count_of_cycles(case: Case) -> None:
    result = beachmark.run(case, {"law.threshold": 500})
    assert (result.stop, result.cycles) == ("arrest", None)


def test_sif_of_a_penny_crack_is_sneddons_all_round(case: Case) -> None:
    case["crack"] = {"type": "planar", "outline": {"shape": "circle", "radius": 1}}
    exact = 2 * 100 / math.sqrt(math.pi)

    result = beachmark.sif(case)

    assert result.k_max == approx(exact, rel=1e-3)
    assert result.state.fronts[0].k == approx(exact, rel=1e-3)
    assert result.to_frame()["k"].to_numpy() == approx(exact, rel=1e-3)


def test_the_fronts_of_a_penny_crack_are_circles_of_its_size(case: Case) -> None:
    case["crack"] = {"type": "planar", "outline": {"shape": "circle", "radius": 1}}
    result = beachmark.run(case, {"stop.size": 1.5})
    fronts = result.fronts
    assert np.hypot(fronts.x, fronts.y) == approx(result.history.size[fronts.step], rel=1e-3)


def test_compare_has_the_reference_life(case: Case) -> None:
    result = beachmark.compare(case)
    reference = next(method for method in result.methods if method.reference)
    assert reference.cycles == approx(exact_cycles(100), rel=1e-6)
    assert list(result.table.method) == [method.method for method in result.methods]


@allow_warnings
def test_the_threshold_stress_is_the_threshold_over_root_pi_a(case: Case) -> None:
    result = beachmark.threshold(case, {"law.threshold": 90})
    assert result.threshold_stress == approx(90 / math.sqrt(math.pi))
    assert result.curve.threshold_stress == approx(90 / np.sqrt(np.pi * result.curve.size))


@allow_warnings
def test_allow_finds_the_load_of_a_known_life(case: Case) -> None:
    result = beachmark.allow(case, {"allow": {"key": "load.max", "cycles": exact_cycles(150)}})
    assert result.value == approx(150, rel=1e-3)
    assert result.bound == "largest"


@allow_warnings
def test_the_interval_is_the_time_from_detectable_to_the_end_over_the_factor(case: Case) -> None:
    result = beachmark.inspect(case, {"inspect.detectable": 4, "inspect.factor": 2})
    assert result.interval == approx((exact_cycles(100) - exact_cycles(100, 4)) / 2, rel=1e-3)
    assert result.history.size[-1] == approx(FINAL_SIZE)


def test_count_gives_the_example_of_astm_e1049() -> None:
    cycles = beachmark.count(np.array([-2, 1, -3, 5, -1, 3, -4, 4, -2])).cycles
    counts = {span: cycles.count[cycles.max - cycles.min == span].sum() for span in set(cycles.max - cycles.min)}
    assert counts == {3: 0.5, 4: 1.5, 6: 0.5, 8: 1, 9: 0.5}


def test_count_passes_its_options_on() -> None:
    Path("log.csv").write_text("left;right\n0;0\n1;2,5\n0;0\n")
    result = beachmark.count("log.csv", column="right", decimal=",", repeat=True)
    assert result.to_frame().to_dict("records") == [{"min": 0, "max": 2.5, "count": 1}]


@allow_warnings
def test_fit_recovers_the_law_of_an_exact_record_and_feeds_a_run(case: Case) -> None:
    sizes = np.linspace(1, FINAL_SIZE, 30)
    record = {"cycles": [exact_cycles(100, size) for size in sizes], "a [mm]": sizes}

    fitted = beachmark.fit(case | {"law": {"type": "paris"}, "crack": {"type": "centre"}, "data": {"file": record}})

    assert fitted.law["m"] == approx(3, rel=1e-3)
    assert fitted.points.rate == approx(PARIS_C * fitted.points.delta_k**3, rel=0.02)
    assert beachmark.run(case | {"law": fitted.law}).cycles == approx(exact_cycles(100), rel=1e-3)


def test_check_says_what_was_read(case: Case) -> None:
    result = beachmark.check(case | {"load": {"history": [0, 100, 0]}})
    assert [(reading.key, reading.count) for reading in result.read] == [("load.history", 3)]


@allow_warnings
def test_a_study_of_dicts_has_a_row_for_each_load(case: Case) -> None:
    loads = np.array([100, 150, 200])
    result = beachmark.study({"case": case, "vary": {"load.max": loads}})

    assert result.table["load.max"] == approx(loads)
    assert result.table.cycles == approx([exact_cycles(load) for load in loads], rel=1e-6)
    assert result.cycles.median == approx(exact_cycles(150), rel=1e-6)
    assert result.stops == {"size": 3}
    assert (result.folder, list(Path().iterdir())) == (None, [])
    assert all(tempfile.gettempdir() not in words for words in (str(result), str(result.json), result.report()))


@allow_warnings
def test_a_study_with_arrays_goes_on_in_its_folder(case: Case) -> None:
    write_case("case.toml", case | {"load": {}})
    histories = [np.array([0, peak]) for peak in (100, 200)]
    study = {"case": "case.toml", "vary": {"load.history": histories}}

    first = beachmark.study(study, out="rows")
    again = beachmark.study(study, out="rows")

    assert first.table.cycles == approx([exact_cycles(100), exact_cycles(200)], rel=1e-4)
    assert (first.resumed, again.resumed) == (0, 2)
    with pytest.raises(beachmark.InputError, match="other inputs"):
        beachmark.study(study, {"law.m": 3.1}, out="rows")
    assert beachmark.study(study, {"law.m": 3.1}, out="rows", restart=True).resumed == 0


def test_a_template_is_the_same_case_as_a_dict_and_as_a_file() -> None:
    template = beachmark.new("centre", "panel.toml")
    assert beachmark.run(template.case).cycles == beachmark.run("panel.toml").cycles
    with pytest.raises(beachmark.InputError, match="exists already"):
        beachmark.new("centre", "panel.toml")


def test_materials_lists_the_presets() -> None:
    presets = {material.name: material for material in beachmark.materials()}
    assert "paris" in presets["nickel-alloy"].laws


def test_every_command_of_the_tool_has_a_function() -> None:
    usage = subprocess.run([sys.executable, "-m", "beachmark"], check=True, capture_output=True, text=True).stdout
    lines = usage.split("Commands:")[1].splitlines()
    commands = {line.split()[0] for line in lines if line.startswith("  ") and line[2].isalpha()}
    assert commands - set(beachmark.__all__) == {"schema", "serve"}
