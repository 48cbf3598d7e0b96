"""The clipboard and the primary selection."""

import contextlib
import shutil
import subprocess

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QClipboard, QGuiApplication, QImage

_Mode = QClipboard.Mode
# For each platform, programs that can hold a text: the command, then its flags for each mode.
_HOLDERS: dict[str, list[tuple[str, dict[QClipboard.Mode, list[str]]]]] = {
    "wayland": [("wl-copy", {_Mode.Clipboard: [], _Mode.Selection: ["-p"]})],
    "xcb": [
        ("xclip", {_Mode.Clipboard: ["-selection", "clipboard"], _Mode.Selection: []}),
        ("xsel", {_Mode.Clipboard: ["-i", "-b"], _Mode.Selection: ["-i", "-p"]}),
    ],
}
_PNG, _SVG, _TEXT = "image/png", "image/svg+xml", "text/plain"
# What each can be told that it holds. Left to itself, xclip holds text, and xsel nothing else.
_TYPES = {"wl-copy": (_PNG, _SVG, _TEXT), "xclip": (_PNG, _SVG)}
_HANDOVER_SECONDS = 2


def platform() -> str:
    """Qt's name for the window system, without a variant such as wayland-egl's."""
    return QGuiApplication.platformName().partition("-")[0]


def copy(text: str) -> None:
    clipboard = QGuiApplication.clipboard()
    clipboard.setText(text)
    if clipboard.supportsSelection():
        clipboard.setText(text, _Mode.Selection)


def copy_png(content: bytes) -> None:
    data = QMimeData()
    data.setData(_PNG, content)
    data.setImageData(QImage.fromData(content))  # for the platform's own kind of picture
    QGuiApplication.clipboard().setMimeData(data)


def copy_svg(content: bytes) -> None:
    data = QMimeData()
    data.setData(_SVG, content)
    data.setText(content.decode())  # for editors and drawing programs that take it as markup
    QGuiApplication.clipboard().setMimeData(data)


def has_picture(data: QMimeData | None) -> bool:
    kinds = data.formats() if data else []
    return any(
        kind.startswith(("image/", "application/x-qt-image")) for kind in kinds if kind != _SVG
    )


def outlive_process() -> None:
    """On X11 and Wayland, what was copied dies with its owner. Hand ours to a helper that stays."""
    holders = (holder for holder in _HOLDERS.get(platform(), ()) if shutil.which(holder[0]))
    program, flags = next(holders, ("", {}))
    clipboard = QGuiApplication.clipboard()
    owned = {_Mode.Clipboard: clipboard.ownsClipboard(), _Mode.Selection: clipboard.ownsSelection()}
    held = {mode: _held(clipboard.mimeData(mode), program) for mode in flags if owned[mode]}
    for mode, (type_flags, content) in held.items():
        with contextlib.suppress(OSError, subprocess.TimeoutExpired):
            # The helper must not inherit our stdout, or a script would wait for it to end.
            subprocess.run(
                [program, *flags[mode], *type_flags],
                input=content,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                start_new_session=True,
                timeout=_HANDOVER_SECONDS,
                check=False,
            )


def _held(data: QMimeData, program: str) -> tuple[list[str], bytes]:
    """The flags that tell `program` what it is to hold, and the content."""
    for kind in _TYPES.get(program, ()):
        if data.hasFormat(kind):
            return ["-t", kind], bytes(data.data(kind).data())
    return [], data.text().encode(errors="replace")
