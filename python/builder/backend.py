"""The hooks by which pip builds the wheel from a checkout (PEP 517)."""

import sys
import tempfile
from pathlib import Path

from .publishing import BuildError, publish, this_platform
from .wheels import write_wheel


class UnsupportedOperation(Exception):  # noqa: N818 - PEP 517 gives it this name
    """Tells the installer to build the wheel without a source distribution."""


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None) -> str:
    try:
        target = this_platform()
        with tempfile.TemporaryDirectory() as temporary:
            tool = publish(target, Path(temporary))
        return write_wheel(target, tool, Path(wheel_directory)).name
    except BuildError as error:
        sys.exit(str(error))


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("The package is built from the whole repository, so it has no source distribution.")
