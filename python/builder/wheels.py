"""Writes the wheel for a platform: the Python package, with the tool inside."""

import base64
import hashlib
import tomllib
from dataclasses import replace
from pathlib import Path
from typing import Any

from .archives import write_zip
from .notices import licence_files
from .publishing import PYTHON_PROJECT, REPOSITORY, Member, version
from .tags import platform_tag

_SOURCES = PYTHON_PROJECT / "src"


def write_wheel(target: str, tool: list[Member], folder: Path) -> Path:
    # The package has no extension module, so one wheel serves every Python 3 on its platform.
    tag = f"py3-none-{platform_tag(target, tool)}"
    stem = f"beachmark-{version()}"
    members = [
        *_python_files(),
        *_inside("_beachmark_tool/tool", tool),
        *_inside(f"{stem}.dist-info", _description(tag, licence_files(tool))),
    ]
    return write_zip(folder / f"{stem}-{tag}.whl", [*members, _record(f"{stem}.dist-info/RECORD", members)])


def _python_files() -> list[Member]:
    paths = sorted([*_SOURCES.rglob("*.py"), *_SOURCES.rglob("py.typed")])
    contents = {path.relative_to(_SOURCES).as_posix(): path.read_bytes() for path in paths}
    contents["beachmark/_version.py"] = f'__version__ = "{version()}"\n'.encode()
    return [Member(name, content) for name, content in contents.items()]


def _inside(folder: str, members: list[Member]) -> list[Member]:
    return [replace(member, name=f"{folder}/{member.name}") for member in members]


def _description(tag: str, licences: list[Member]) -> list[Member]:
    project = tomllib.loads((PYTHON_PROJECT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    scripts = [f"{name} = {function}" for name, function in project["scripts"].items()]
    wheel = ["Wheel-Version: 1.0", "Generator: beachmark", "Root-Is-Purelib: false", f"Tag: {tag}"]
    return [
        _text("METADATA", _metadata(project, licences)),
        _text("WHEEL", wheel),
        _text("entry_points.txt", ["[console_scripts]", *scripts]),
        *_inside("licenses", licences),
    ]


def _metadata(project: dict[str, Any], licences: list[Member]) -> list[str]:
    lines = [
        "Metadata-Version: 2.4",
        f"Name: {project['name']}",
        f"Version: {version()}",
        f"Summary: {project['description']}",
        f"Keywords: {','.join(project['keywords'])}",
        f"Requires-Python: {project['requires-python']}",
        f"License-Expression: {project['license']}",
        *(f"License-File: {licence.name}" for licence in licences),
    ]
    for extra, requirements in project["optional-dependencies"].items():
        lines.append(f"Provides-Extra: {extra}")
        lines += [f'Requires-Dist: {requirement}; extra == "{extra}"' for requirement in requirements]
    readme = (REPOSITORY / "README.md").read_text(encoding="utf-8")
    return [*lines, "Description-Content-Type: text/markdown", "", readme]


def _record(name: str, members: list[Member]) -> Member:
    rows = [f"{member.name},sha256={_digest(member.content)},{len(member.content)}" for member in members]
    return _text(name, [*rows, f"{name},,"])


def _digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()


def _text(name: str, lines: list[str]) -> Member:
    return Member(name, "".join(f"{line}\n" for line in lines).encode())
