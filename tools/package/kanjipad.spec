"""What PyInstaller puts into the program. It runs in the work folder, on the target's Python."""

import os
import re
import sys
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path

from PIL import Image
from PyInstaller.building.api import COLLECT, EXE, PYZ
from PyInstaller.building.build_main import Analysis
from PyInstaller.building.osx import BUNDLE
from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata
from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader

from kanjipad._common.bundle import APP_ICON_FILE, bundled

OURS = ("kanjipad", "kanjipad_core")
# Imported by a library, but only for work that the pad never asks of it.
UNUSED = [
    *("PIL._avif", "PIL._imagingcms", "PIL._imagingft", "PIL._imagingtk", "PIL.ImageQt"),
    *("_hashlib", "_ssl", "ssl", "curses", "readline", "tkinter"),
    *("numpy.distutils", "numpy.f2py", "numpy.testing", "pydoc", "setuptools", "unittest"),
    *(() if sys.platform == "linux" else ("jeepney",)),
]
# Desktops often lack these. The rest of the system, such as its graphics drivers, must be its own.
SMALL_X11_LIBRARIES = re.compile(
    r"lib(xcb-(cursor|icccm|image|keysyms|render-util|shape|util|xkb)|xkbcommon(-x11)?)\.so.*"
)
RUNTIME = re.compile(r"api-ms-win-|ucrtbase|libgcc_s|libstdc\+\+")  # every system has its own


def shipped(binaries: list[tuple[str, str, str]]) -> Iterator[tuple[str, str, str]]:
    for name, source, kind in binaries:
        # Where the system has a library of the same name as Python's, either may have been found.
        if (pythons := Path(sys.prefix, "lib", name)).is_file():
            source = str(pythons)
        is_installed_here = Path(source).resolve().is_relative_to(Path.cwd())
        if SMALL_X11_LIBRARIES.fullmatch(name) or (is_installed_here and not RUNTIME.match(name)):
            yield name, source, kind


def painted_icon() -> str:
    reader = QImageReader(str(bundled(APP_ICON_FILE)))
    reader.setScaledSize(QSize(512, 512))
    reader.read().save("kanjipad.png")
    Image.open("kanjipad.png").save("kanjipad.ico")
    return str(Path("kanjipad.png" if sys.platform == "darwin" else "kanjipad.ico").resolve())


def windows_details() -> object:
    """Without them, the taskbar and the task manager show the file's name."""
    from PyInstaller.utils.win32 import versioninfo as info

    numbers = (*map(int, re.findall(r"\d+", version("kanjipad"))[:3]), 0)
    texts = {"FileDescription": "Kanjipad", "ProductName": "Kanjipad"}
    texts["ProductVersion"] = version("kanjipad")
    table = info.StringTable("040904B0", [info.StringStruct(*text) for text in texts.items()])
    english = info.VarStruct("Translation", [0x409, 0x4B0])
    parts = [info.StringFileInfo([table]), info.VarFileInfo([english])]
    return info.VSVersionInfo(info.FixedFileInfo(numbers, numbers), parts)


def program(name: str, **options: object) -> EXE:
    return EXE(modules, analysis.scripts, exclude_binaries=True, name=name, **options)


analysis = Analysis(
    ["launcher.py"],
    # Commands, engines and kernels are imported by name, or from compiled code.
    hiddenimports=[module for package in OURS for module in collect_submodules(package)],
    datas=[
        *(file for name in OURS for file in collect_data_files(name, excludes=["**/*.pyi"])),
        *copy_metadata("kanjipad"),
    ],
    excludes=UNUSED,
)
binaries = list(shipped(analysis.binaries))
modules = PYZ(analysis.pure)
if sys.platform == "win32":
    details = {"icon": painted_icon(), "version": windows_details()}
    programs = [program("kanjipad", **details), program("kanjipadw", console=False, **details)]
else:
    programs = [program("kanjipad", console=sys.platform == "linux")]
folder = COLLECT(*programs, binaries, analysis.datas, name="kanjipad")
if sys.platform == "darwin":
    BUNDLE(folder, name="Kanjipad.app", icon=painted_icon(), version=version("kanjipad"))

# For licences.py. A relative path means the same outside Wine.
sources = {
    Path(os.path.relpath(source)).as_posix()
    for _, source, kind in (*binaries, *analysis.datas, *analysis.pure, *analysis.scripts)
    if kind != "SYMLINK" and Path(source).is_file()
}
Path("sources.txt").write_text("\n".join(sorted(sources)), "utf-8")
