"""Colours derived from the system's palette, so that light and dark both work."""

from PySide6.QtGui import QColor, QPalette

_LEAST_ACCENT_ON_DARK = 0.6


def blend(under: QColor, over: QColor, share: float) -> QColor:
    return QColor.fromRgbF(
        under.redF() + (over.redF() - under.redF()) * share,
        under.greenF() + (over.greenF() - under.greenF()) * share,
        under.blueF() + (over.blueF() - under.blueF()) * share,
    )


def _is_dark(colour: QColor) -> bool:
    return colour.lightnessF() < 0.5


def paper(palette: QPalette) -> QColor:
    base = palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.Base)
    # Some dark themes give fields the window's own colour, and the paper would not stand out.
    window = palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.Window)
    is_flat = abs(base.lightnessF() - window.lightnessF()) < 0.02
    return base.darker(140) if is_flat and _is_dark(base) else base


def ink(palette: QPalette, strength: float = 1.0) -> QColor:
    """The text colour, faded toward the paper."""
    text = palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.Text)
    return blend(paper(palette), text, strength)


def muted(palette: QPalette) -> QColor:
    return ink(palette, 0.62)


def outline(palette: QPalette) -> QColor:
    return ink(palette, 0.2)


def accent(palette: QPalette) -> QColor:
    """A dark theme's highlight is made to lie under text, and is too dim to draw with."""
    colour = palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.Highlight)
    if _is_dark(paper(palette)) and colour.lightnessF() < _LEAST_ACCENT_ON_DARK:
        return QColor.fromHslF(colour.hslHueF(), colour.hslSaturationF(), _LEAST_ACCENT_ON_DARK)
    return colour


def warning(palette: QPalette) -> QColor:
    return QColor("#ff8a70" if _is_dark(paper(palette)) else "#cf3a24")


def doubt(palette: QPalette) -> QColor:
    return QColor("#e8b04a" if _is_dark(paper(palette)) else "#d98a00")
