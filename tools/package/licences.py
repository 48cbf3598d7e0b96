"""Traces every file of a program to the package that it came from, and copies that one's licence.

A file from nowhere, or a package with no licence, stops the build.
"""

import json
import re
import shutil
import subprocess
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from importlib.metadata import distributions
from pathlib import Path

from tools.package.environment import Environment
from tools.package.target import HERE

_TEXTS = HERE / "licenses"  # those that no package brings
_QT_PACKAGES = ("pyside6_essentials", "shiboken6")
_PUBLIC_DOMAIN = ("libsqlite",)
_LICENCE_FILE = re.compile(r"\.dist-info/.*(licen[cs]e|copying|notice)", re.IGNORECASE)


@dataclass(frozen=True)
class Package:
    name: str
    version: str
    texts: tuple[Path, ...]


def gather(environment: Environment, sources: Iterable[Path], folder: Path) -> None:
    """Write a text file for each package into `folder`."""
    installed = [*_from_conda(environment.python), *_from_wheels(environment.packages)]
    owners = {str(file).lower(): package for file, package in installed}  # Windows changes the case
    made_here = (environment.work / "launcher.py", environment.work / "analysis")
    packages = {
        owners.get(str(source).lower()) or _from_debian(source)
        for source in sources
        if not any(map(source.is_relative_to, made_here))
    }
    if environment.target.system == "windows":
        packages.add(_from_debian(Path(shutil.which("makensis") or "makensis")))
        packages.add(Package("mingw-w64", "runtime", (_TEXTS / "MinGW-w64.txt",)))
    folder.mkdir()
    for package in packages:
        (folder / f"{package.name}.txt").write_bytes(_licence_of(package))


def _licence_of(package: Package) -> bytes:
    texts = [path.read_bytes() for path in package.texts]
    if package.name in _PUBLIC_DOMAIN:
        texts.append(b"It is in the public domain.\n")
    if not texts:
        raise SystemExit(f"{package.name} has no licence file")
    return f"\n\n{'=' * 79}\n\n".encode().join(
        [f"{package.name} {package.version}".encode(), *texts]
    )


def _from_wheels(folder: Path) -> Iterator[tuple[Path, Package]]:
    for wheel in distributions(path=[str(folder)]):
        name = wheel.name.lower().replace("-", "_")
        files = [(folder / file).resolve() for file in wheel.files or ()]
        texts = [file for file in files if _LICENCE_FILE.search(file.as_posix())]
        if name in _QT_PACKAGES:
            texts = [_TEXTS / "LGPL-3.0.txt", _TEXTS / "GPL-3.0.txt"]
        if name == "pyside6_essentials":
            texts.append(_TEXTS / "Qt-third-parties.txt")
        package = Package(name, wheel.version, tuple(texts))
        yield from ((file, package) for file in files)


def _from_conda(prefix: Path) -> Iterator[tuple[Path, Package]]:
    for path in prefix.glob("conda-meta/*.json"):
        record = json.loads(path.read_bytes())
        found = sorted(Path(record["extracted_package_dir"]).glob("info/licenses/**/*"))
        # Microsoft's come in formats for word processors too.
        texts = [text for text in found if text.is_file() and text.suffix not in (".DOCX", ".RTF")]
        package = Package(record["name"], record["version"], tuple(texts))
        yield from (((prefix / file).resolve(), package) for file in record["files"])


def _from_debian(file: Path) -> Package:
    try:
        owner = subprocess.check_output(["dpkg-query", "-S", file], text=True).partition(": ")[0]
    except (OSError, subprocess.CalledProcessError):
        raise SystemExit(f"no package has {file}, so its licence is unknown") from None
    version = subprocess.check_output(["dpkg-query", "-W", "-f", "${Version}", owner], text=True)
    name = owner.partition(":")[0]
    return Package(name, version, (Path("/usr/share/doc", name, "copyright"),))
