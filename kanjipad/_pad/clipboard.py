"""The clipboard and the primary selection."""

import contextlib
import shutil
import subprocess

from PySide6.QtGui import QClipboard, QGuiApplication

_Mode = QClipboard.Mode
# For each platform, programs that can hold a text: the command, then its flags for each mode.
_HOLDERS: dict[str, list[tuple[str, dict[QClipboard.Mode, list[str]]]]] = {
    "wayland": [
        (
            "wl-copy",
            {_Mode.Clipboard: ["-t", "text/plain"], _Mode.Selection: ["-p", "-t", "text/plain"]},
        )
    ],
    "xcb": [
        ("xclip", {_Mode.Clipboard: ["-selection", "clipboard"], _Mode.Selection: []}),
        ("xsel", {_Mode.Clipboard: ["-i", "-b"], _Mode.Selection: ["-i", "-p"]}),
    ],
}
_HANDOVER_SECONDS = 2


def platform() -> str:
    """Qt's name for the window system, without a variant such as wayland-egl's."""
    return QGuiApplication.platformName().partition("-")[0]


def copy(text: str) -> None:
    clipboard = QGuiApplication.clipboard()
    clipboard.setText(text)
    if clipboard.supportsSelection():
        clipboard.setText(text, _Mode.Selection)


def outlive_process() -> None:
    """On X11 and Wayland, copied text dies with its owner. Hand ours to a helper that stays."""
    holders = (holder for holder in _HOLDERS.get(platform(), ()) if shutil.which(holder[0]))
    program, flags = next(holders, ("", {}))
    clipboard = QGuiApplication.clipboard()
    owned = {_Mode.Clipboard: clipboard.ownsClipboard(), _Mode.Selection: clipboard.ownsSelection()}
    for mode, text in [(mode, clipboard.text(mode)) for mode in flags if owned[mode]]:
        with contextlib.suppress(OSError, subprocess.TimeoutExpired):
            # The helper must not inherit our stdout, or a script would wait for it to end.
            subprocess.run(
                [program, *flags[mode]],
                input=text.encode(errors="replace"),
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                start_new_session=True,
                timeout=_HANDOVER_SECONDS,
                check=False,
            )
