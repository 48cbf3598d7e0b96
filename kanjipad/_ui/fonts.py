"""The bundled fonts, which give Japanese forms on any machine."""

from functools import cache

from PySide6.QtGui import QFont, QFontDatabase, QFontInfo, QGuiApplication

from kanjipad._common.bundle import FONT_FILES, bundled, damaged
from kanjipad._model.reference.forms import load_forms


@cache
def load_fonts() -> None:
    """Register the fonts with Qt. Raises DataError."""
    for name in FONT_FILES.values():
        if QFontDatabase.addApplicationFont(str(bundled(name))) < 0:
            raise damaged(name)
    load_forms()  # Painting needs them too, and cannot report a problem.


def japanese_font(pixel_size: int) -> QFont:
    font = QFont(list(FONT_FILES))
    font.setPixelSize(pixel_size)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    return font


def interface_font(language: str) -> QFont:
    """The system's font, with ours in front of any that might draw Chinese forms."""
    font = QGuiApplication.font()
    system = QFontInfo(font).family()  # an alias such as "Sans Serif" would lose to ours
    font.setFamilies([*FONT_FILES, system] if language == "ja" else [system, *FONT_FILES])
    return font


def small_font(pixel_size: int) -> QFont:
    font = QGuiApplication.font()
    font.setPixelSize(pixel_size)
    return font
