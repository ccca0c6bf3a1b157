"""A made-up case whose life has a closed form."""

import math
from pathlib import Path
from typing import Any

from beachmark._toml import TomlWriter

REPOSITORY = Path(__file__).resolve().parents[2]

Case = dict[str, Any]

PARIS_C = 1e-12
INITIAL_SIZE = 1.0
FINAL_SIZE = 9.0


def centre_crack() -> Case:
    """A centre crack in an infinite sheet, under Paris's law with m = 3."""
    return {
        "units": {"length": "mm", "stress": "MPa"},
        "law": {"type": "paris", "C": PARIS_C, "m": 3},
        "crack": {"type": "centre", "a": INITIAL_SIZE},
        "load": {"max": 100},
        "stop": {"size": FINAL_SIZE},
    }


def exact_cycles(stress: float, size: float = FINAL_SIZE) -> float:
    """The integral of da / (C (S sqrt(pi a))^3)."""
    return float(2 * (INITIAL_SIZE**-0.5 - size**-0.5) / (PARIS_C * (stress * math.sqrt(math.pi)) ** 3))


def write_case(path: str | Path, case: Case) -> Path:
    Path(path).write_text(TomlWriter().document(case), encoding="utf-8")
    return Path(path)
