"""The licences of everything that is bundled with the tool."""

import json
from pathlib import Path
from xml.etree import ElementTree

from .publishing import REPOSITORY, TOOL_PROJECT, BuildError, Member

# NAME.txt has the terms of a standard licence, or the notice of a package that names none.
_TEXTS = Path(__file__).parent / "licences"

# What is bundled without being a package that the tool refers to.
_EMBEDDED = {"Inter": ("Copyright 2020 The Inter Project Authors", "OFL-1.1")}


def licence_files(tool: list[Member]) -> list[Member]:
    return [
        Member("LICENSE", (REPOSITORY / "LICENSE").read_bytes()),
        Member("THIRD-PARTY-NOTICES.txt", _notices(tool).encode()),
    ]


def _notices(tool: list[Member]) -> str:
    """Each text stands once, under the list of the packages that it is for."""
    holders: dict[str, list[str]] = {}
    for name, (notice, licence) in _EMBEDDED.items():
        holders.setdefault(_kept_text(licence, name), []).append(f"{name}: {notice}")
    for package in _bundled_packages(tool):
        folder = _folder_of(package)
        description = ElementTree.parse(next(folder.glob("*.nuspec")))
        holder = description.findtext(".//{*}copyright") or description.findtext(".//{*}authors")
        for text in _texts(package, folder, description.findtext(".//{*}license")):
            holders.setdefault(text, []).append(f"{package.replace('/', ' ')}: {holder}")

    sections = ["\n".join(["=" * 80, *packages, "-" * 80, text.strip()]) for text, packages in holders.items()]
    return "\n\n".join(["Beachmark is bundled with the following works of others.", *sections]) + "\n"


def _bundled_packages(tool: list[Member]) -> list[str]:
    """Each as NAME/VERSION. The runtime is one of them."""
    dependencies = json.loads(next(file.content for file in tool if file.name == "Beachmark.Cli.deps.json"))
    libraries = dependencies["libraries"]
    return [name.removeprefix("runtimepack.") for name, library in libraries.items() if library["type"] != "project"]


def _folder_of(package: str) -> Path:
    restored = json.loads((TOOL_PROJECT / "obj" / "project.assets.json").read_bytes())
    for cache in restored["packageFolders"]:
        folder = Path(cache, package.lower())
        if folder.is_dir():
            return folder
    raise BuildError(f"{package} is not in NuGet's cache, so its licence cannot be read.")


def _texts(package: str, folder: Path, licence: str | None) -> list[str]:
    files = [file for file in sorted(folder.iterdir()) if file.is_file()]
    own_licence = [file for file in files if file.name.lower().startswith("licen")]
    of_its_parts = [file for file in files if "notices" in file.name.lower()]
    texts = [file.read_text(encoding="utf-8-sig", errors="replace") for file in own_licence + of_its_parts]
    if own_licence:
        return texts

    # Where a package offers a choice of licences, the last is taken.
    name = package.split("/", maxsplit=1)[0]
    return [_kept_text(name if licence is None else licence.split(" OR ")[-1], package), *texts]


def _kept_text(name: str, package: str) -> str:
    file = _TEXTS / f"{name}.txt"
    if not file.is_file():
        raise BuildError(f"{package} brings no text of its licence. Put that text in {file}.")
    return file.read_text(encoding="utf-8")
