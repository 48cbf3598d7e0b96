"""The one table of everything that the user can ask for."""

from collections.abc import Iterable

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

from kanjipad._common.translation import tr
from kanjipad._ui.widgets.candidate_row import KEYS

SEPARATOR = "-"
CHARACTER_ACTIONS = ("copy_character", "look_up", "stroke_order")


def _table() -> Iterable[tuple[str, ...]]:
    """Each action's name, label and shortcuts."""
    yield from (
        ("undo", tr("Undo"), "Ctrl+Z"),
        ("redo", tr("Redo"), "Ctrl+Shift+Z", "Ctrl+Y"),
        ("clear", tr("Clear the canvas"), "Esc", "Del"),
        ("space", tr("Add a space"), "Space"),
        ("backspace", tr("Delete the last character"), "Backspace"),
        ("new_line", tr("New line"), "Return", "Enter", "Ctrl+N"),
        ("copy_line", tr("Copy the line"), "Ctrl+C"),
        ("copy_character", tr("Copy this character"), "Ctrl+Shift+C"),
        ("look_up", tr("Look up in the dictionary"), "Ctrl+D"),
        ("stroke_order", tr("Check my stroke order"), "Ctrl+K"),
        ("teach", tr("Teach this ink…"), "Ctrl+T"),
        ("samples", tr("My samples…"), "Ctrl+M"),
        ("learning", tr("Learn my handwriting")),
        ("open", tr("Open…"), "Ctrl+O"),
        ("save", tr("Save as…"), "Ctrl+S"),
        ("previous_sample", tr("Previous sample in the file"), "PgUp"),
        ("next_sample", tr("Next sample in the file"), "PgDown"),
        ("brush", tr("Brush ink"), "Ctrl+B"),
        ("paste_picture", tr("Read the picture on the clipboard"), "Ctrl+V", "Shift+Ins"),
        ("save_picture", tr("Save the writing as a picture…"), "Ctrl+Shift+S"),
        ("copy_png", tr("Copy the writing as PNG"), "Ctrl+Shift+P"),
        ("copy_svg", tr("Copy the writing as SVG")),
        ("always_on_top", tr("Always on top"), "Ctrl+Shift+T"),
        ("send_to_focus", tr("Type into the focused window")),
        ("menu", tr("Menu"), "F10"),
        ("about", tr("About Kanjipad"), "F1"),
        ("quit", tr("Quit"), "Ctrl+Q"),
    )
    for place, key in enumerate(KEYS):
        yield f"match_{place}", tr("Pick match {number}").format(number=place + 1), key
        label = tr("Pick completion {number}").format(number=place + 1)
        yield f"completion_{place}", label, f"Alt+{key}"


def create_actions(window: QWidget) -> dict[str, QAction]:
    actions = {}
    for name, label, *shortcuts in _table():
        action = actions[name] = QAction(label, window)
        action.setObjectName(name)
        action.setShortcuts([QKeySequence(keys) for keys in shortcuts])
        action.setShortcutVisibleInContextMenu(True)
        window.addAction(action)
    return actions


def fill_menu(menu: QMenu, actions: dict[str, QAction], *entries: str | QMenu) -> QMenu:
    """Each entry is an action's name, SEPARATOR or a submenu."""
    for entry in entries:
        if isinstance(entry, QMenu):
            menu.addMenu(entry)
        elif entry == SEPARATOR:
            menu.addSeparator()
        else:
            menu.addAction(actions[entry])
    return menu
