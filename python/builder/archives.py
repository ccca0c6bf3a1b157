"""Writes the archive for a platform: the tool, its licences, the manual and the examples, in one folder."""

import io
import stat
import tarfile
import time
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from .notices import licence_files
from .publishing import REPOSITORY, Member, version

# The manual, and the files that it links to.
_MANUAL = ("README.md", "CHANGELOG.md", "CONTRIBUTING.md", "CITATION.cff", "docs/**/*", "examples/*", "schemas/*")

_UNIX = 3
_MODE_SHIFT = 16

# The default of zlib. The default of tarfile, 9, is far slower and hardly smaller.
_COMPRESSION_LEVEL = 6


def write_archive(target: str, tool: list[Member], folder: Path) -> Path:
    stem = f"beachmark-{version()}-{target}"
    files = [*tool, *licence_files(tool), *_manual()]
    members = [replace(file, name=f"{stem}/{file.name}") for file in files]
    if target.startswith("win"):
        return write_zip(folder / f"{stem}.zip", members)
    return _write_tar(folder / f"{stem}.tar.gz", members)


def write_zip(path: Path, members: Iterable[Member]) -> Path:
    with _whole_or_not_at_all(path) as staged, zipfile.ZipFile(staged, "w") as archive:
        for member in members:
            entry = zipfile.ZipInfo(member.name, time.localtime()[:6])

            # An installer keeps the executable bit only for an entry that is marked as a regular Unix file.
            entry.create_system = _UNIX
            entry.external_attr = (stat.S_IFREG | member.mode) << _MODE_SHIFT
            archive.writestr(entry, member.content, zipfile.ZIP_DEFLATED, _COMPRESSION_LEVEL)
    return path


def _write_tar(path: Path, members: Iterable[Member]) -> Path:
    with (
        _whole_or_not_at_all(path) as staged,
        tarfile.open(staged, "w:gz", compresslevel=_COMPRESSION_LEVEL) as archive,
    ):
        for member in members:
            entry = tarfile.TarInfo(member.name)
            entry.size = len(member.content)
            entry.mode = member.mode
            entry.mtime = int(time.time())
            archive.addfile(entry, io.BytesIO(member.content))
    return path


def _manual() -> Iterator[Member]:
    for pattern in _MANUAL:
        for file in sorted(REPOSITORY.glob(pattern)):
            if file.is_file():
                yield Member(file.relative_to(REPOSITORY).as_posix(), file.read_bytes())


@contextmanager
def _whole_or_not_at_all(path: Path) -> Iterator[Path]:
    path.parent.mkdir(parents=True, exist_ok=True)
    staged = path.with_name(f".{path.name}.tmp")
    try:
        yield staged
        staged.replace(path)
    finally:
        staged.unlink(missing_ok=True)
