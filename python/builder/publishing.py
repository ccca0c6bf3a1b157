"""Publishes the tool with its own runtime."""

import platform
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

PYTHON_PROJECT = Path(__file__).resolve().parent.parent
REPOSITORY = PYTHON_PROJECT.parent
TOOL_PROJECT = REPOSITORY / "src" / "Beachmark.Cli"

# By .NET's names for them.
PLATFORMS = ("linux-x64", "linux-arm64", "win-x64", "osx-arm64")

_SYSTEMS = {"linux": "linux", "win32": "win", "darwin": "osx"}
_PROCESSORS = {"x86_64": "x64", "amd64": "x64", "aarch64": "arm64", "arm64": "arm64"}

EXECUTABLE_MODE = 0o755
PLAIN_MODE = 0o644


class BuildError(Exception):
    """The packages cannot be built, for a reason that the message gives."""


@dataclass(frozen=True)
class Member:
    """A file of a wheel or an archive."""

    name: str
    content: bytes
    mode: int = PLAIN_MODE


def this_platform() -> str:
    processor = platform.machine().lower()
    name = f"{_SYSTEMS.get(sys.platform, sys.platform)}-{_PROCESSORS.get(processor, processor)}"
    if sys.platform == "linux" and platform.libc_ver()[0] != "glibc":
        name = name.replace("linux", "linux-musl")
    if name not in PLATFORMS:
        raise BuildError(f"Beachmark is packaged for {', '.join(PLATFORMS)}, and this machine is {name}.")
    return name


def version() -> str:
    properties = REPOSITORY / "Directory.Build.props"
    if not properties.is_file():
        raise BuildError("The package is built from the whole repository, and this is only its folder python.")
    found = ElementTree.parse(properties).findtext("PropertyGroup/Version")
    if found is None:
        raise BuildError(f"{properties} has no Version.")
    return found


def publish(target: str, folder: Path) -> list[Member]:
    """The files of the tool for that platform. The folder is for the SDK's output."""
    dotnet = shutil.which("dotnet")
    if dotnet is None:
        raise BuildError("Building needs the .NET 10 SDK, and dotnet is not on the PATH. A ready wheel needs neither.")

    # Build servers would outlive this command, and pip would wait for them.
    options = ["-c", "Release", "-r", target, "--self-contained", "--disable-build-servers", "-v", "quiet"]
    command = [dotnet, "publish", str(TOOL_PROJECT), *options, "-o", str(folder)]
    if subprocess.run(command, cwd=REPOSITORY, check=False).returncode != 0:
        raise BuildError(f"dotnet publish failed for {target}.")
    return [_member(file, folder) for file in sorted(folder.rglob("*")) if file.is_file()]


def _member(file: Path, folder: Path) -> Member:
    name = file.relative_to(folder).as_posix()

    # The launcher holds the name of its assembly, so its own name is free.
    if name in ("Beachmark.Cli", "Beachmark.Cli.exe"):
        return Member(name.replace("Beachmark.Cli", "beachmark"), file.read_bytes(), EXECUTABLE_MODE)
    return Member(name, file.read_bytes())
