"""The platform tag of a wheel, from what its native files ask of the system."""

import re
import struct

from .publishing import Member

_ELF = b"\x7fELF"
_GLIBC_VERSION = re.compile(rb"GLIBC_2\.(\d+)")

# Of a 64-bit Mach-O file: its first bytes, and the command that gives the oldest macOS that it runs on.
_MACH_O = b"\xcf\xfa\xed\xfe"
_LC_BUILD_VERSION = 0x32
_COMMAND_COUNT_OFFSET = 16
_FIRST_COMMAND_OFFSET = 32
_MINIMUM_SYSTEM_OFFSET = 12
_MAJOR_VERSION_SHIFT = 16


def platform_tag(target: str, tool: list[Member]) -> str:
    match target:
        case "linux-x64":
            return f"manylinux_2_{_newest_glibc(tool)}_x86_64"
        case "linux-arm64":
            return f"manylinux_2_{_newest_glibc(tool)}_aarch64"
        case "osx-arm64":
            return f"macosx_{_newest_macos(tool)}_0_arm64"
        case "win-x64":
            return "win_amd64"
        case _:
            raise ValueError(f"{target} has no tag")


def _newest_glibc(tool: list[Member]) -> int:
    programs = [file.content for file in tool if file.content.startswith(_ELF)]
    return max(int(minor) for program in programs for minor in _GLIBC_VERSION.findall(program))


def _newest_macos(tool: list[Member]) -> int:
    return max(_minimum_macos(file.content) for file in tool if file.content.startswith(_MACH_O))


def _minimum_macos(program: bytes) -> int:
    """The major version, or 0 if the file names none."""
    (count,) = struct.unpack_from("<I", program, _COMMAND_COUNT_OFFSET)
    offset = _FIRST_COMMAND_OFFSET
    for _ in range(count):
        command, size = struct.unpack_from("<II", program, offset)
        if command == _LC_BUILD_VERSION:
            (minimum,) = struct.unpack_from("<I", program, offset + _MINIMUM_SYSTEM_OFFSET)
            return int(minimum >> _MAJOR_VERSION_SHIFT)
        offset += size
    return 0
