"""Dicts and arrays reach the tool unchanged, or are refused with their key."""

import math
import tempfile
import tomllib
from fractions import Fraction
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest
from pytest import approx

import beachmark
from beachmark._toml import TomlWriter
from support import Case, exact_cycles, write_case

pytestmark = pytest.mark.filterwarnings("ignore:units-assumed", "ignore:stack-projected")

SQUARE = np.array([[0, 0], [2, 0], [2, 2], [0, 2]])

# A block of 20 by 10 pixels, whose centre is 20 from the left and 25 from the bottom.
MASK = np.zeros((35, 51), dtype=bool)
MASK[5:15, 10:30] = True


class Quantity(float):
    """A stand-in for a number of a units library."""

    units = "um"


def test_a_dict_comes_back_from_pythons_own_toml_reader() -> None:
    keys = {
        "text": '"quotes" \\ \n \x7f \x00 疲労 😀',
        "numbers": [1e-12, 0.1 + 0.2, -3, 1e300, math.inf],
        "a.b c": {"flag": True, "rows": [[1, 2], [3, 4]], "tables": [{"x": 1}], "": {}},
    }
    assert tomllib.loads(TomlWriter().document(keys)) == keys


@pytest.mark.parametrize("load", [np.float32(50), np.float64(50), np.int8(50), np.array(50), Fraction(50), "50 MPa"])
def test_any_kind_of_number_is_taken(case: Case, load: object) -> None:
    case["load"]["max"] = load
    case["law"]["effective"] = np.False_
    assert beachmark.run(case).cycles == approx(exact_cycles(50), rel=1e-6)


@pytest.mark.parametrize(
    "history",
    [
        np.array([0, 100.0]),
        [0, 100],
        pd.Series([0, 100]),
        pd.Series([0, 0.1], name="stress [GPa]"),
        pd.Series([0, 100, 0], index=pd.Index([0.0, 0.5, 1.0], name="time [s]"), name="stress"),
        pd.DataFrame({"max": [100], "min": [0], "count": [7]}),
        {"range": np.array([100]), "mean": [50]},
        np.array([(100, 0)], dtype=[("peak", float), ("valley", int)]),
    ],
)
def test_a_history_in_any_form_gives_the_life_at_its_one_range(case: Case, history: object) -> None:
    assert beachmark.run(case | {"load": {"history": history}}).cycles == approx(exact_cycles(100), rel=1e-4)


def test_an_array_keeps_every_digit() -> None:
    low, high = np.sort(np.random.default_rng(1).normal(size=2))
    cycles = beachmark.count(np.array([low, high])).cycles
    assert (cycles.min[0], cycles.max[0]) == (low, high)


def test_a_table_of_geometry_factors_scales_the_life_by_the_cube(case: Case) -> None:
    case["crack"] = {"type": "custom", "a": 1, "factor": pd.DataFrame({"a": [0.5, 20], "Y": [2, 2]})}
    assert beachmark.run(case).cycles == approx(exact_cycles(200), rel=1e-6)


@pytest.mark.parametrize("outlines", [[SQUARE, SQUARE + 5], np.array([SQUARE, SQUARE + 5])])
def test_several_outlines_are_a_cluster(outlines: Any) -> None:
    defects = beachmark.measure(outlines).defects
    assert defects.area == approx([4, 4])
    assert defects.x == approx([1, 6])


def test_units_are_assumed_only_for_an_outline_alone(case: Case) -> None:
    assert beachmark.measure(case | {"crack": {"type": "planar", "outline": SQUARE}}).warnings == []
    assert beachmark.measure(SQUARE, {"units.length": "um"}).units.length == "um"
    with pytest.warns(beachmark.ResultWarning, match="units-assumed"):
        beachmark.measure(SQUARE)


def test_an_outline_takes_the_keys_of_a_file(case: Case) -> None:
    case["crack"] = {"type": "planar", "outline": {"file": SQUARE, "area": 9}}
    assert beachmark.measure(case).perimeter == approx(12)


@pytest.mark.parametrize(
    "image",
    [
        MASK,
        np.where(MASK, 40, 200),
        np.where(MASK, 4000, 100).astype(">u2"),
        np.where(MASK, -4000, 0),
        np.asfortranarray(np.where(MASK, 0.2, 0.9)),
        np.dstack([MASK * 200] * 3),
        np.dstack([MASK * 200] * 3 + [np.full(MASK.shape, 255)]),
        np.array([np.zeros_like(MASK), MASK, MASK, np.zeros_like(MASK), np.zeros_like(MASK)]),
    ],
)
def test_an_image_in_any_form_has_the_area_and_the_place_of_its_pixels(image: Any) -> None:
    defects = beachmark.measure(image, {"crack.outline.pixel_size": 0.1}).defects
    assert (defects.area[0], defects.x[0], defects.y[0]) == approx((2, 2, 2.5), rel=1e-3)


def test_paths_lead_from_the_case_file_or_for_a_dict_from_the_current_folder(case: Case) -> None:
    Path("inner").mkdir()
    Path("inner/loads.csv").write_text("0\n200\n")
    Path("loads.csv").write_text("0\n100\n")
    case["load"] = {"history": Path("loads.csv")}

    assert beachmark.run(case).cycles == approx(exact_cycles(100), rel=1e-4)
    assert beachmark.run(write_case("inner/case.toml", case)).cycles == approx(exact_cycles(200), rel=1e-4)
    assert beachmark.run("inner/case.toml", {"load": case["load"]}).cycles == approx(exact_cycles(200), rel=1e-4)

    study = beachmark.study({"case": "inner/case.toml", "vary": {"load.history": ["loads.csv"]}})
    assert study.table.cycles == approx([exact_cycles(100)], rel=1e-4)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"lod": {}}, "case: lod is not a key of a case file. Did you mean load?"),
        ({"load": {"max": -1}}, "case: load.max is -1"),
        ({"load": {"max": math.nan}}, "load.max = nan must be a finite number"),
        ({"load": {"max": None}}, "load.max is None"),
        ({"load": {"max": 1j}}, "load.max is a complex"),
        ({"load": {"max": np.ma.masked}}, "load.max is masked"),
        ({"load": {"max": Quantity(5)}}, "load.max carries a unit of its own"),
        ({"load": {1: 2}}, "load has the key 1"),
        ({"load": {"history": np.array([0, 9, np.nan, 5])}}, "load.history (array), index 2: "),
        ({"load": {"history": np.array([np.nan, 9, 0, 5])}}, "load.history (array), index 0: "),
        ({"load": {"history": np.ma.masked_equal([0, 9, 7, 5], 7)}}, "load.history (array), index 2: "),
        ({"load": {"history": pd.Series([0, 9, None], dtype="Int64")}}, "load.history (array), index 2: "),
        ({"load": {"history": np.array([[np.inf, 0], [9, 0]])}}, "load.history (array), index 0: "),
        ({"load": {"history": np.array([])}}, "load.history is empty"),
        ({"load": {"history": np.zeros((2, 2, 2))}}, "has the shape (2, 2, 2)"),
        ({"load": {"history": np.array([1j, 2])}}, "must hold real numbers"),
        ({"load": {"history": [[1, 2], [3]]}}, "rows of different lengths"),
        ({"load": {"history": {"max": [1, 2], "min": [0]}}}, "columns of different lengths"),
        ({"load": {"history": pd.Series([0, 9], name="300")}}, "would be read as data"),
        ({"load": {"history": {"name": ["a", "#2"], "load": [0, 9]}}}, "would be read as a comment"),
        ({"load": {"max": 1, "residual": np.ones((3, 3))}}, "stresses at points or the rows of a polynomial"),
        ({"crack": {"type": "planar", "outline": SQUARE[[0, 2, 1, 3]]}}, "crack.outline (array): the outline crosses"),
        ({"crack": {"type": "planar", "outline": SQUARE.T}}, "give its transpose"),
        ({"crack": {"type": "planar", "outline": MASK}}, "pixel_size is missing"),
    ],
)
def test_bad_input_names_its_key_and_no_temporary_file(case: Case, keys: Case, message: str) -> None:
    with pytest.raises(beachmark.InputError) as caught:
        beachmark.run(case | keys, out="results")

    assert message in str(caught.value)
    assert "arrays-" not in str(caught.value)
    assert list(Path().iterdir()) == []


def test_a_dict_that_holds_itself_is_refused(case: Case) -> None:
    case["load"]["max"] = case
    with pytest.raises(beachmark.InputError, match="nested more than 16 deep"):
        beachmark.run(case)


def test_a_missing_file_is_named_as_it_was_given() -> None:
    with pytest.raises(beachmark.InputError, match=r"^nowhere\.toml: no such file$"):
        beachmark.run("nowhere.toml")


def test_temporary_files_are_neither_left_nor_shown(case: Case, folder: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    temporary = folder / "tëmp & orary"
    temporary.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(temporary))

    result = beachmark.run(case | {"load": {"history": np.array([0, 100])}})

    for words in (str(result), str(result.json), result.report()):
        assert "load.history (array)" in words
        assert " orary" not in words
    assert list(temporary.iterdir()) == []
