"""Wraps a program's folder into the one file that people download."""

import shutil
import subprocess
from pathlib import Path

from tools.package.environment import Environment
from tools.package.target import HERE


def make(environment: Environment, program: Path, output: Path) -> Path:
    wrap, ending = {
        "linux": (_archive, ".tar.xz"),
        "windows": (_installer, "-setup.exe"),
        "macos": (_disk_image, ".dmg"),
    }[environment.target.system]
    download = output / f"{environment.target.name}{ending}"
    wrap(environment, program, download)
    return download


def _archive(environment: Environment, program: Path, download: Path) -> None:
    for name in ("kanjipad.desktop", "icons/kanjipad.svg"):
        shutil.copy(environment.packages / "kanjipad" / "resources" / name, program)
    # Python alone: strip damages libraries that a wheel's maker has patched.
    python = [*program.glob("_internal/libpython*"), *program.rglob("lib-dynload/*.so")]
    subprocess.check_call(["strip", "--strip-debug", *python])
    tar = ["tar", "--owner=0", "--group=0", "--use-compress-program=xz -3 --threads=0"]
    subprocess.check_call([*tar, "-cf", str(download), "-C", str(program.parent), program.name])


def _installer(environment: Environment, program: Path, download: Path) -> None:
    values = {
        "VERSION": environment.target.version,
        "PROGRAM": program,
        "ICON": environment.icon,
        "OUTPUT": download,
    }
    defines = [f"-D{name}={value}" for name, value in values.items()]
    subprocess.check_call(["makensis", "-V2", "-WX", *defines, str(HERE / "installer.nsi")])


def _disk_image(environment: Environment, program: Path, download: Path) -> None:
    (program / "Applications").symlink_to("/Applications")
    create = ["hdiutil", "create", "-ov", "-format", "ULMO", "-volname", "Kanjipad"]
    subprocess.check_call([*create, "-srcfolder", str(program), str(download)])
