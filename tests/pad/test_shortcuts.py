"""The keys on each system. On macOS, Qt's Ctrl is Command and its Meta is Control."""

import pytest
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QWidget

from kanjipad._ui.actions import create_actions

# What the system, its Services or the standard application and window menus take.
OF_MACOS = [
    *("Ctrl+H", "Ctrl+Alt+H", "Ctrl+M", "Ctrl+Alt+M", "Ctrl+W", "Ctrl+Alt+W", "Ctrl+Meta+F"),
    *("Ctrl+Tab", "Ctrl+Shift+Tab", "Ctrl+`", "Ctrl+Shift+`", "Ctrl+Alt+`", "Ctrl+Alt+Esc"),
    *("Ctrl+Space", "Ctrl+Alt+Space", "Ctrl+Meta+Space", "Meta+Space", "Meta+Alt+Space"),
    *("Ctrl+Shift+Q", "Ctrl+Alt+Shift+Q", "Ctrl+Meta+Q", "Ctrl+Alt+D", "Ctrl+Meta+D"),
    *("Ctrl+Shift+3", "Ctrl+Shift+4", "Ctrl+Shift+5", "Ctrl+Shift+6", "Ctrl+Shift+/", "Ctrl+?"),
    *("Ctrl+Shift+A", "Ctrl+Shift+L", "Ctrl+Shift+M", "Ctrl+Shift+Y"),
    *("Meta+Up", "Meta+Down", "Meta+Left", "Meta+Right", "F11", "Ctrl+F5", "Ctrl+Alt+F5"),
    *("Ctrl+Alt+8", "Ctrl+Alt+=", "Ctrl+Alt+-", "Ctrl+Alt+Meta+8"),
    *(f"Meta+F{number}" for number in range(1, 9)),
]


@pytest.fixture
def shortcuts(application):
    def on(system):
        window = QWidget()
        actions = create_actions(window, system)
        return {name: [k.toString() for k in each.shortcuts()] for name, each in actions.items()}

    return on


def test_no_shortcut_takes_one_of_macos(shortcuts):
    reserved = {QKeySequence(keys).toString() for keys in OF_MACOS}
    assert len(reserved - {""}) == len(OF_MACOS)
    on_macos = shortcuts("darwin")
    assert [name for name, keys in on_macos.items() if reserved.intersection(keys)] == []
    assert (on_macos["quit"], on_macos["settings"]) == (["Ctrl+Q"], ["Ctrl+,"])


@pytest.mark.parametrize("system", ["linux", "win32"])
def test_only_what_macos_takes_differs(shortcuts, system):
    here, on_macos = shortcuts(system), shortcuts("darwin")
    different = {
        name: (keys, on_macos[name]) for name, keys in here.items() if keys != on_macos[name]
    }
    assert different == {"samples": (["Ctrl+M"], ["Ctrl+E"])}


@pytest.mark.parametrize("system", ["linux", "darwin"])
def test_no_shortcut_serves_two_actions(shortcuts, system):
    used = [keys for of_action in shortcuts(system).values() for keys in of_action]
    assert len(set(used)) == len(used)
