"""The wheel's tag and form. A real wheel is built, installed and used by .ci/wheel."""

import base64
import hashlib
import struct
import zipfile
from pathlib import Path

import pytest

from builder import backend
from builder.publishing import EXECUTABLE_MODE, Member, version
from builder.tags import platform_tag


def test_a_linux_wheel_asks_for_the_newest_glibc_that_any_native_file_does() -> None:
    tool = [
        Member("a.so", b"\x7fELF GLIBC_2.9\0GLIBC_2.2.5\0GLIBCXX_3.4.30"),
        Member("b.so", b"\x7fELF GLIBC_2.27\0"),
        Member("notes.txt", b"GLIBC_2.99"),
    ]
    assert platform_tag("linux-arm64", tool) == "manylinux_2_27_aarch64"


def test_a_macos_wheel_asks_for_the_version_in_the_load_commands() -> None:
    header = struct.pack("<8I", 0xFEEDFACF, 0, 0, 0, 2, 0, 0, 0)
    other_command = struct.pack("<4I", 0x1B, 16, 0, 0)
    build_version = struct.pack("<6I", 0x32, 24, 1, 12 << 16, 15 << 16, 0)
    assert platform_tag("osx-arm64", [Member("beachmark", header + other_command + build_version)]) == (
        "macosx_12_0_arm64"
    )


def test_pips_hook_writes_a_wheel_whose_record_holds_and_whose_tool_can_be_run(
    folder: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    made_up_tool = [
        Member("beachmark", b"\x7fELF GLIBC_2.27", EXECUTABLE_MODE),
        Member("Beachmark.Cli.deps.json", b'{"libraries": {}}'),
    ]
    monkeypatch.setattr(backend, "this_platform", lambda: "linux-x64")
    monkeypatch.setattr(backend, "publish", lambda _target, _folder: made_up_tool)

    name = backend.build_wheel(str(folder))

    assert name == f"beachmark-{version()}-py3-none-manylinux_2_27_x86_64.whl"
    with zipfile.ZipFile(name) as wheel:
        assert wheel.getinfo("_beachmark_tool/tool/beachmark").external_attr >> 16 == 0o100755
        record = wheel.read(f"beachmark-{version()}.dist-info/RECORD").decode()
        rows = [row.split(",") for row in record.splitlines()]
        assert [file for file, _, _ in rows] == wheel.namelist()
        assert "beachmark/py.typed" in wheel.namelist()
        for file, digest, _ in rows[:-1]:
            expected = base64.urlsafe_b64decode(digest.removeprefix("sha256=") + "=")
            assert hashlib.sha256(wheel.read(file)).digest() == expected
