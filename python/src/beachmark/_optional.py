"""NumPy and pandas, imported only when they are used, so that the command and the plain numbers need neither."""

import importlib
from typing import Any


def numpy() -> Any:
    return _imported("numpy", "arrays")


def pandas() -> Any:
    return _imported("pandas", "data frames")


def _imported(name: str, purpose: str) -> Any:
    try:
        return importlib.import_module(name)
    except ModuleNotFoundError as error:
        if error.name != name:
            raise
        raise ModuleNotFoundError(f"Beachmark needs {name} for {purpose}: pip install {name}", name=name) from None
