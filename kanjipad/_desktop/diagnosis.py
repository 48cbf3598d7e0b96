"""Why Qt would not start, and what to do about it."""

import ctypes
import os
import re
import sys
from collections.abc import Sequence
from pathlib import Path

# Debian's packages for Qt's libraries. The first missing one is seldom the only one.
_PACKAGES = (
    "libdbus-1-3 libegl1 libfontconfig1 libgl1 libglib2.0-0 libwayland-cursor0 libxcb-cursor0 "
    "libxcb-icccm4 libxcb-image0 libxcb-keysyms1 libxcb-render-util0 libxcb-shape0 "
    "libxkbcommon-x11-0 libgssapi-krb5-2"
)
_DISPLAY_VARIABLES = {"wayland": "WAYLAND_DISPLAY", "xcb": "DISPLAY"}
_HEADLESS_HINT = "`kanjipad recognize` works without one"


def failed_import(error: ImportError) -> str:
    if (error.name or "").startswith(("kanjipad", "numpy", "PIL")):
        return f"a part of Kanjipad cannot be loaded ({error}); reinstall Kanjipad"
    return _missing_library(str(error)) or (
        f"Qt cannot be loaded ({error}); reinstall it with "
        "`pip install --force-reinstall PySide6-Essentials`"
    )


def failed_platform(plugins: Path, messages: Sequence[str]) -> str:
    """`messages` are what Qt logged before it gave up."""
    chosen = re.split("[:;]", os.environ.get("QT_QPA_PLATFORM", ""))[0]
    if sys.platform != "linux" or (chosen and chosen not in _DISPLAY_VARIABLES):
        return f"Qt cannot start ({messages[0].splitlines()[0]}); check QT_QPA_PLATFORM"
    wanted = {name: key for name, key in _DISPLAY_VARIABLES.items() if chosen in ("", name)}
    displays = {name: f"{key}={os.environ[key]}" for name, key in wanted.items() if os.getenv(key)}
    if not displays:
        return (
            f"there is no display ({' or '.join(wanted.values())} is not set); "
            f"run the pad in a desktop session, or through `ssh -X`. {_HEADLESS_HINT}"
        )
    for name in displays:
        for plugin in (plugins / "platforms").glob(f"libq{name}*.so"):
            try:
                ctypes.CDLL(str(plugin))
            except OSError as error:
                cause = str(error.__cause__ or error)  # PyInstaller wraps the loader's own message
                return _missing_library(cause) or f"{cause}; reinstall PySide6-Essentials"
    return (
        f"cannot connect to the display ({', '.join(displays.values())}); "
        f"check that it is running and that you may use it. {_HEADLESS_HINT}"
    )


def _missing_library(loader_message: str) -> str | None:
    match = re.search(r"(lib[\w.+-]+\.so[.\d]*): (?:cannot open|file too short)", loader_message)
    if match is None or match[1].startswith(("libQt", "libpyside", "libshiboken")):
        return None
    return (
        f"Qt needs the system library {match[1]}, which is missing; install the package that "
        f"has it. On Debian and Ubuntu: sudo apt install {_PACKAGES}"
    )
