"""The Windows installer $KANJIPAD_PROGRAM, under Wine. Pictures go to $KANJIPAD_SCREENSHOTS."""

import os
import time
from importlib.metadata import version
from pathlib import Path

import pytest
from PIL import ImageGrab

from kanjipad._common.stores.samples import SampleStore
from kanjipad_core import Ink, model_ink
from tests.desktop.on_demand.programs import check_commands, check_licences
from tests.desktop.on_demand.wine import Wine
from tools.desktop.servers import opened, wait_for
from tools.specimens import line_of

INSTALLER = os.environ["KANJIPAD_PROGRAM"]
LISTING = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\Kanjipad"
USERS_PATH = r"%USERPROFILE%\mine;C:\other"
SENTENCE = "山に行きます"
STILL_OPEN = 2  # the installer's exit status


class Computer(Wine):
    def open(self):
        super().open()
        self.folder = self.profile / "AppData/Local/Programs/Kanjipad"
        self.shortcut = self.profile / (
            "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Kanjipad.lnk"
        )
        self.settings = self.profile / "AppData/Local/kanjipad/settings.ini"
        self.samples = self.profile / "AppData/Roaming/kanjipad/samples.sqlite"
        self.change_setting("Environment", "Path", "REG_EXPAND_SZ", USERS_PATH)

    def install(self):
        assert self.finish(INSTALLER, "/S") == 0

    def uninstall(self):
        assert self.finish(self.folder / "uninstall.exe", "/S") == 0
        wait_for(lambda: not self.folder.exists(), "its folder to go")  # a copy does the work

    def open_pad(self):
        """From the Start menu."""
        self.start("wine", "start", "/unix", self.shortcut)
        window = self.window()
        self.focus(window)
        return window

    def close_pad(self):
        self.press("ctrl+q")
        self.run("wineserver", "--wait")

    def open_notepad(self):
        """Its window, and a way to read its text."""
        path = self.home / "note.txt"
        path.write_text("", "utf-8-sig")
        self.start("wine", "notepad", path.name)
        window = self.window(".*Notepad")
        self.run("xdotool", "windowmove", window, 1000, 50, "windowsize", window, 500, 300)
        self.focus(window)

        def text():
            self.press("ctrl+s")
            time.sleep(0.2)
            return path.read_text("utf-8-sig")

        return window, text

    def press(self, *keys):
        self.run("xdotool", "key", *keys)

    def first_candidate(self):
        self.press("ctrl+shift+c")
        return wait_for(self.pasted, "the reading")


@pytest.fixture(scope="module")
def computer():
    with opened(Computer) as computer:
        assert not list(computer.drive.rglob("python*"))
        yield computer


@pytest.fixture
def windows(computer):
    """With the program installed, and the default settings."""
    if not computer.folder.exists():
        computer.install()
    yield computer
    computer.shut_down()
    computer.settings.unlink(missing_ok=True)


def test_it_installs_for_the_user_alone(windows):
    with Path(INSTALLER).open("rb") as file:
        assert b'requestedExecutionLevel level="asInvoker"' in file.read(1 << 20)
    assert windows.setting(LISTING, "DisplayVersion") == version("kanjipad")
    windows.shut_down()  # which saves the registry
    assert "kanjipad" not in (windows.drive.parent / "system.reg").read_text().lower()
    assert version("kanjipad") in windows.output("cmd", "/c", "kanjipad --version")
    check_licences(windows.folder, "vc14_runtime", "nsis", "mingw-w64")
    assert (windows.folder / "_internal/PySide6/Qt6Core.dll").is_file()


def test_the_commands(windows):
    windows.open_notepad()  # or Wine would start anew for each command
    check_commands(windows, "wine", windows.folder / "kanjipad.exe")


def test_a_sentence_is_written_and_pasted_into_notepad(windows):
    notepad, text = windows.open_notepad()
    pad = windows.open_pad()
    windows.write(pad, Ink(line_of(SENTENCE, 0.16, (0.02, 0.4))))
    windows.press("1")
    assert wait_for(windows.pasted, "the clipboard") == SENTENCE
    windows.focus(notepad)
    windows.press("ctrl+v")
    assert wait_for(text, "the paste") == SENTENCE


def test_picks_are_typed_into_notepad_which_keeps_the_focus(windows):
    windows.settings.parent.mkdir(exist_ok=True)
    windows.settings.write_text("[General]\nsend_to_focus=true\n")
    notepad, text = windows.open_notepad()
    windows.start("wine", windows.folder / "kanjipadw.exe")
    pad = windows.window()
    windows.focus(notepad)
    for count, char in enumerate("山𠮟川", 1):
        windows.write(pad, model_ink(char))
        time.sleep(2)
        windows.point_at_first_match(pad)
        windows.run("xdotool", "click", 1)
        time.sleep(1)  # nothing is typed while the Ctrl of Ctrl+S is held
        wait_for(lambda count=count: len(text()) == count, char)
        assert windows.focused() == notepad
    assert text() == "山𠮟川"


def test_a_second_launch_hands_its_file_to_the_open_pad(windows):
    pad = windows.open_pad()
    assert windows.finish(windows.folder / "kanjipadw.exe", windows.ink_file("海").name) == 0
    windows.focus(pad)
    assert wait_for(lambda: windows.press("1") or windows.pasted(), "a pick") == "海"


def test_the_window_grows_with_the_displays_scale(windows):
    pictures, sizes = Path(os.environ["KANJIPAD_SCREENSHOTS"]), {}
    pictures.mkdir(exist_ok=True)
    for percent in (150, 100):
        windows.change_setting(
            r"Control Panel\Desktop", "LogPixels", "REG_DWORD", 96 * percent // 100
        )
        windows.shut_down()
        windows.settings.unlink(missing_ok=True)
        pad = windows.open_pad()
        windows.write(pad, Ink(line_of("漢字")))
        assert windows.first_candidate() == "漢字"
        (left, top), (width, height) = windows.corner(pad), windows.size(pad)
        box, display = (left, top, left + width, top + height), windows.environment["DISPLAY"]
        ImageGrab.grab(box, xdisplay=display).save(pictures / f"windows-{percent}.png")
        sizes[percent] = width, height
    assert sizes[150] == pytest.approx([1.5 * side for side in sizes[100]], abs=2)


def test_the_command_puts_a_deleted_shortcut_back(windows):
    windows.shortcut.unlink()
    assert windows.finish(windows.folder / "kanjipad.exe", "install-desktop-entry") == 0
    windows.open_pad()


def test_samples_outlast_an_upgrade_and_the_uninstaller(windows):
    pad = windows.open_pad()
    windows.write(pad, model_ink("山"))
    windows.press("ctrl+t")
    windows.focus(windows.window("Teach this ink.*"))
    windows.run("xdotool", "type", "U+9B31")
    windows.press("Return")
    wait_for(lambda: windows.samples.exists() and SampleStore(windows.samples).samples(), "it")
    assert windows.finish(INSTALLER, "/S") == STILL_OPEN
    windows.focus(pad)
    windows.close_pad()

    # As an earlier release would have left it.
    [details] = windows.folder.glob("_internal/kanjipad-*.dist-info")
    earlier = details.rename(details.with_name("kanjipad-0.1.0.dist-info"))
    windows.change_setting(LISTING, "DisplayVersion", "REG_SZ", "0.1.0")
    windows.install()
    assert (earlier.exists(), details.exists()) == (False, True)
    assert windows.setting(LISTING, "DisplayVersion") == version("kanjipad")
    assert windows.setting("Environment", "Path").count("Kanjipad") == 1
    windows.write(windows.open_pad(), model_ink("山"))
    assert windows.first_candidate() == "鬱"
    windows.close_pad()

    windows.uninstall()
    assert not windows.shortcut.exists()
    assert windows.setting(LISTING, "DisplayVersion") is None
    assert windows.setting("Environment", "Path") == USERS_PATH
    assert [sample.char for sample in SampleStore(windows.samples).samples()] == ["鬱"]
    assert windows.settings.exists()


def test_a_path_too_long_for_the_installer_is_left_whole(computer):
    path = ";".join(rf"C:\folder{number}" for number in range(200))
    computer.change_setting("Environment", "Path", "REG_EXPAND_SZ", path)
    computer.install()
    assert computer.setting("Environment", "Path") == path
