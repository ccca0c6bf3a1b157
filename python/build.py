"""Builds the wheel and the self-contained archive for each platform. It needs the .NET SDK."""

import argparse
import sys
import tempfile
from pathlib import Path

from builder.archives import write_archive
from builder.publishing import PLATFORMS, REPOSITORY, BuildError, publish, this_platform
from builder.wheels import write_wheel


def build(target: str, folder: Path) -> None:
    with tempfile.TemporaryDirectory() as temporary:
        tool = publish(target, Path(temporary))
    for write in (write_wheel, write_archive):
        path = write(target, tool, folder)
        print(f"{path} ({path.stat().st_size / 1e6:.0f} MB)", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("platforms", nargs="*", help=f"any of {', '.join(PLATFORMS)}. Default: this machine's")
    parser.add_argument("--out", type=Path, default=REPOSITORY / "artifacts", help="the folder. Default: artifacts")
    arguments = parser.parse_args()
    for target in arguments.platforms:
        if target not in PLATFORMS:
            parser.error(f"{target} is not one of {', '.join(PLATFORMS)}")

    try:
        for target in arguments.platforms or [this_platform()]:
            build(target, arguments.out)
    except BuildError as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
