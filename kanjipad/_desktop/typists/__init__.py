"""Typing into the window that has the focus: one way for each window system."""

import sys

from kanjipad._common.log import log
from kanjipad._common.translation import tr
from kanjipad._desktop import session
from kanjipad._desktop.clipboards.qt import Clipboard
from kanjipad._desktop.steps import UnavailableError
from kanjipad._desktop.typists.typist import Typist


def make_typist(clipboard: Clipboard, token: str) -> Typist:
    """Raises UnavailableError. Only the way that is used here is loaded."""
    if sys.platform == "win32":
        from kanjipad._desktop.typists.windows import WindowsTypist

        log.info("Typing: with SendInput, because this is Windows")
        return WindowsTypist()
    if session.platform() == "wayland" and session.is_gnome():
        raise UnavailableError(
            tr("On GNOME, typing needs XWayland and libxcb-cursor0, with QT_QPA_PLATFORM unset.")
        )
    if session.platform() == "wayland":
        from kanjipad._desktop.typists.wlroots import WlrootsTypist

        log.info("Typing: by pasting with wtype, because this is Wayland and not GNOME")
        return WlrootsTypist(clipboard)
    if session.platform() != "xcb":
        raise UnavailableError(tr("Typing into other windows does not work on this desktop."))
    if session.is_xwayland():  # where xdotool succeeds, and reaches no Wayland window
        from kanjipad._desktop.typists.portal import PortalTypist

        log.info(
            "Typing: through the remote desktop portal, because the X server is XWayland; %s",
            "consent is stored" if token else "it will ask for consent",
        )
        return PortalTypist(clipboard, token)
    from kanjipad._desktop.typists.x11 import X11Typist

    log.info("Typing: by pasting with xdotool, because the X server is not XWayland")
    return X11Typist(clipboard)
