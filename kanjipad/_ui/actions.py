"""The one table of everything that the user can ask for."""

import sys
from collections.abc import Iterable

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

from kanjipad._common.translation import tr
from kanjipad._ui.widgets.candidate_row import KEYS

_SEPARATOR = "-"
CHARACTER_ACTIONS = ("copy_character", "look_up", "stroke_order")
PRACTICE_ACTIONS = ("cancel", "new_line", "clear", "quit")  # Done, Next and Again
PICTURE_EXPORTS = ("save_picture", "copy_png", "copy_svg")


def _table(system: str) -> Iterable[tuple[str, ...]]:
    """Each action's name, label and shortcuts. On macOS, Ctrl is Command."""
    samples_key = "Ctrl+E" if system == "darwin" else "Ctrl+M"  # Command+M minimises
    yield from (
        ("undo", tr("Undo"), "Ctrl+Z"),
        ("redo", tr("Redo"), "Ctrl+Shift+Z", "Ctrl+Y"),
        ("clear", tr("Clear the canvas"), "Del"),
        ("cancel", tr("Cancel"), "Esc"),
        ("correct", tr("Correct, split or join a character"), "F2"),
        ("more", tr("More candidates"), "Down"),
        ("space", tr("Add a space"), "Space"),
        ("backspace", tr("Delete the last character"), "Backspace"),
        ("new_line", tr("Accept, or start a new line"), "Return", "Enter", "Ctrl+N"),
        ("copy_line", tr("Copy the line"), "Ctrl+C"),
        ("copy_character", tr("Copy only this"), "Ctrl+Shift+C"),
        ("code_point", tr("Copy the code point")),
        ("card", tr("Readings and meanings"), "Ctrl+I"),
        ("look_up", tr("Look up on the web"), "Ctrl+D"),
        ("stroke_order", tr("Check my stroke order"), "Ctrl+K"),
        ("practise", tr("Practise"), "Ctrl+P"),
        ("words", tr("My words…"), "Ctrl+L"),
        ("teach", tr("Teach this ink…"), "Ctrl+T"),
        ("samples", tr("My samples…"), samples_key),
        ("settings", tr("Settings…"), "Ctrl+,"),
        ("open", tr("Open…"), "Ctrl+O"),
        ("save", tr("Save as…"), "Ctrl+S"),
        ("previous_sample", tr("Previous sample in the file"), "PgUp"),
        ("next_sample", tr("Next sample in the file"), "PgDown"),
        ("brush", tr("Brush ink"), "Ctrl+B"),
        ("paste", tr("Paste a picture or text"), "Ctrl+V", "Shift+Ins"),
        ("save_picture", tr("Save the writing as a picture…"), "Ctrl+Shift+S"),
        ("copy_png", tr("Copy the writing as PNG"), "Ctrl+Shift+P"),
        ("copy_svg", tr("Copy the writing as SVG")),
        ("always_on_top", tr("Always on top"), "Ctrl+Shift+T"),
        ("typing", tr("Type into the focused window")),
        ("menu", tr("Menu"), "F10"),
        ("about", tr("About Kanjipad"), "F1"),
        ("quit", tr("Quit"), "Ctrl+Q"),
    )
    for place, key in enumerate(KEYS):
        yield f"match_{place}", tr("Pick match {number}").format(number=place + 1), key
        label = tr("Pick {number} of the dashed row").format(number=place + 1)
        yield f"extra_{place}", label, f"Alt+{key}"


def create_actions(window: QWidget, system: str = sys.platform) -> dict[str, QAction]:
    actions = {}
    for name, label, *shortcuts in _table(system):
        action = actions[name] = QAction(label, window)
        action.setObjectName(name)
        action.setShortcuts([QKeySequence(keys) for keys in shortcuts])
        action.setShortcutVisibleInContextMenu(True)
        window.addAction(action)
    actions["typing"].setCheckable(True)
    return actions


def create_menus(window: QWidget, actions: dict[str, QAction]) -> tuple[QMenu, QMenu]:
    """The main menu, and that of a candidate."""

    def menu(title: str, *entries: str | QMenu) -> QMenu:
        made = QMenu(title, window)
        for entry in entries:
            if isinstance(entry, QMenu):
                made.addMenu(entry)
            elif entry == _SEPARATOR:
                made.addSeparator()
            else:
                made.addAction(actions[entry])
        return made

    ink_edits = ("undo", "redo", "clear", "correct")
    text_edits = ("space", "backspace", "new_line", "copy_line")
    ink_files = ("open", "save", "previous_sample", "next_sample")
    main = menu(
        tr("Menu"),
        *(*CHARACTER_ACTIONS, _SEPARATOR, "teach", _SEPARATOR),
        menu(tr("Edit"), *ink_edits, _SEPARATOR, *text_edits),
        menu(tr("File"), *ink_files, _SEPARATOR, "paste", *PICTURE_EXPORTS),
        *(_SEPARATOR, "typing", "settings", "about", "quit"),
    )
    return main, menu("", *CHARACTER_ACTIONS, "practise", "code_point", "correct")
