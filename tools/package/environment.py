"""The Python and the packages that go into a program, and PyInstaller's run among them."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from tools.package.target import HERE, Target

# From conda-forge, which builds for old systems and records the licence of every library.
_PYTHON = "3.11"
_PYINSTALLER = "pyinstaller==6.22.3"
_QT = "PySide6-Essentials==6.12.1"
QT_ON_WINDOWS = "PySide6-Essentials==6.9.3"  # 6.12 needs an icuuc.dll, which Wine 10 lacks
# pip judges the markers of dependencies by the system that it runs on, and would leave these out.
_ON_WINDOWS = (QT_ON_WINDOWS, "colorama", "pefile", "pywin32-ctypes")
# PyInstaller takes every plugin of Qt's that it finds, with the libraries that each one needs.
_PLUGINS = (
    "iconengines/*",
    *(f"imageformats/*q{kind}.*" for kind in ("gif", "ico", "jpeg", "svg", "tiff", "webp")),
    *(f"platforminputcontexts/*{kind}*" for kind in ("compose", "ibus")),
    *(f"platforms/*q{kind}.*" for kind in ("cocoa", "offscreen", "wayland", "windows", "xcb")),
    "platformthemes/*",
    "styles/*",
    "wayland-decoration-client/*",
    "wayland-shell-integration/*xdg-shell*",
)


class Environment:
    def __init__(self, target: Target, work: Path) -> None:
        self.target, self.work = target, work
        self.python = work / f"python{_PYTHON}"
        self._is_windows = target.system == "windows"
        library = "Lib" if self._is_windows else f"lib/python{_PYTHON}"
        self.packages = self.python / library / "site-packages"
        self.icon = work / "kanjipad.ico"  # the spec paints it

    def install(self, wheel: Path) -> None:
        """Python is kept from one build to the next. The packages are not."""
        if not self._interpreter().exists():
            platform = ["--platform", "win-64"] if self._is_windows else []
            create = ["micromamba", "create", "-q", "-y", "-c", "conda-forge", *platform]
            subprocess.check_call([*create, "-p", str(self.python), f"python={_PYTHON}"])
        shutil.rmtree(self.packages, ignore_errors=True)
        pip = [sys.executable, "-m", "pip", "install", "-q", "--no-compile", "--no-warn-conflicts"]
        pip += ["--target", str(self.packages), "--python-version", _PYTHON, "--only-binary=:all:"]
        wanted = ["--platform", "win_amd64", *_ON_WINDOWS] if self._is_windows else [_QT]
        subprocess.check_call([*pip, *wanted, _PYINSTALLER, str(wheel)])
        self._prune_qt()

    def freeze(self) -> tuple[Path, list[Path]]:
        """The program's folder, and the files that it was made from."""
        # Beside the original launcher, PyInstaller would find the checkout instead of the wheel.
        for name in ("kanjipad.spec", "launcher.py"):
            shutil.copy(HERE / name, self.work)
        variables = {"PYTHONPATH": "", "PYTHONNOUSERSITE": "1"}
        command = [str(self._interpreter()), "-m", "PyInstaller", "--log-level=WARN"]
        command += ["--workpath=analysis", "--distpath=frozen", "kanjipad.spec"]
        if self._is_windows:
            command.insert(0, "wine")
            variables |= self._wine_variables()
        for folder in ("analysis", "frozen"):
            shutil.rmtree(self.work / folder, ignore_errors=True)
        subprocess.check_call(command, cwd=self.work, env=os.environ | variables)
        program = self.work / "frozen" / "kanjipad"
        if self.target.system == "macos":  # the application has all that this folder had
            shutil.rmtree(program)
            program.mkdir()
            program.with_name("Kanjipad.app").rename(program / "Kanjipad.app")
        sources = (self.work / "sources.txt").read_text("utf-8").splitlines()
        return program, [(self.work / source).resolve() for source in sources]

    def _interpreter(self) -> Path:
        return self.python / ("python.exe" if self._is_windows else "bin/python")

    def _wine_variables(self) -> dict[str, str]:
        return {
            "WINEPREFIX": str(self.work / "prefix"),
            "WINEPATH": f"Z:{self.python}/Library/bin",
            "WINEDEBUG": "-all",
            # NumPy needs functions that Wine's own C library lacks. Mono and Gecko are not needed.
            "WINEDLLOVERRIDES": "ucrtbase=n,b;mscoree,mshtml,winedbg.exe,winemenubuilder.exe=",
        }

    def _prune_qt(self) -> None:
        qt = self.packages / "PySide6" / ("" if self._is_windows else "Qt")
        used = {path for pattern in _PLUGINS for path in qt.glob(f"plugins/{pattern}")}
        used.add(qt / "translations" / "qtbase_ja.qm")
        found = {*qt.glob("plugins/*/*"), *qt.glob("translations/*.qm"), *qt.glob("opengl32sw.dll")}
        for path in found - used:
            path.unlink()
