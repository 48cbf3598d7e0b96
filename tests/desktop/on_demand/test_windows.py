"""Typing, the launchers and the build, on Windows or under Wine, with the wheel installed."""

import ast
import ctypes
import os
import struct
import subprocess
import sys
import sysconfig
import threading
from pathlib import Path

import pytest
from PIL import Image

import kanjipad_core
from kanjipad._desktop.delivery import TYPING_FLAGS, Delivery, Key
from tests.desktop.sender import PICKS
from tools.desktop.servers import PATIENCE_SECONDS, wait_for

pytestmark = pytest.mark.skipif(sys.platform != "win32", reason="these are for Windows")
SCRIPTS = Path(sysconfig.get_path("scripts"))
GUI, CONSOLE = 2, 3  # subsystems of a program
WM_CLOSE, MINIMISE = 0x10, 6
CONTROL, KEY_UP = 0x11, 2
EXTENDED_STYLE, NO_ACTIVATE, APP_WINDOW = -20, 0x8000000, 0x40000


@pytest.fixture
def delivery(qapp):
    delivery = Delivery()
    delivery.events = []
    for name in ("typed", "not_typed"):
        getattr(delivery, name).connect(lambda text, n=name: delivery.events.append((n, text)))
    delivery.start_typing()
    yield delivery
    delivery.close()


@pytest.fixture
def typed(request):
    """The text of an edit control in another process, which has the focus."""
    command = [sys.executable, Path(__file__).with_name("edit_control.py")]
    command += getattr(request, "param", [])
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as editor:
        lines = []
        threading.Thread(target=lines.extend, args=[editor.stdout], daemon=True).start()
        try:
            wait_for(lambda: lines, "the edit control")
            yield lambda: ast.literal_eval(lines[-1])
        finally:
            editor.kill()


def test_the_bare_desktop_is_not_said_to_be_typed_into(delivery):
    user32 = ctypes.windll.user32
    user32.SetForegroundWindow(user32.GetShellWindow() or user32.GetDesktopWindow())
    delivery.type_text("山")
    [(event, reason)] = delivery.events
    assert (event, reason.startswith("No other window")) == ("not_typed", True)


def test_picks_and_keys_arrive_in_an_edit_control(delivery, typed, qapp):
    qapp.clipboard().setText("mine")
    for text in PICKS:
        delivery.type_text(text)
    for key in (Key.BACKSPACE, Key.SPACE, Key.RETURN):
        delivery.press(key)
    wait_for(lambda: qapp.processEvents() or typed().endswith("\n"), "the keys")
    assert typed() == "".join(PICKS[:-1]) + " \r\n"
    assert delivery.events == [("typed", text) for text in PICKS]
    assert delivery.window_flags == TYPING_FLAGS
    assert qapp.clipboard().text() == "mine"


def test_a_pick_waits_for_a_held_modifier_and_closing_finishes_it(delivery, typed, qtbot):
    press = ctypes.windll.user32.keybd_event
    press(CONTROL, 0, 0, 0)
    delivery.type_text("山川")
    qtbot.wait(300)
    press(CONTROL, 0, KEY_UP, 0)
    assert (delivery.events, typed()) == ([], "")
    delivery.close()
    wait_for(lambda: typed() == "山川", "the text")


def test_a_window_that_refuses_the_focus_keeps_its_taskbar_button(delivery):
    user32 = ctypes.windll.user32
    window = user32.CreateWindowExW(NO_ACTIVATE, "STATIC", "", *[0] * 5, *[None] * 4)
    delivery.adapt(window)
    assert user32.GetWindowLongW(window, EXTENDED_STYLE) & APP_WINDOW
    user32.DestroyWindow(window)


@pytest.mark.parametrize("typed", [["--guarded"]], indirect=True)
def test_a_program_that_is_out_of_reach_is_not_said_to_be_typed_into(delivery, typed):
    delivery.type_text("山")
    assert delivery.events == [("not_typed", "The other window did not take the text.")]


def subsystem(program):
    content = program.read_bytes()
    [header] = struct.unpack_from("<I", content, 0x3C)
    return struct.unpack_from("<H", content, header + 92)[0]


def test_only_the_command_has_a_console():
    assert subsystem(SCRIPTS / "kanjipad.exe") == CONSOLE
    assert subsystem(SCRIPTS / "kanjipadw.exe") == GUI
    assert b"0." in subprocess.check_output([SCRIPTS / "kanjipad.exe", "--version"])


def test_with_no_console_an_error_is_shown_in_a_box():
    user32 = ctypes.windll.user32
    command = [SCRIPTS / "kanjipadw.exe", "--no-such-option"]
    no_streams = subprocess.STARTUPINFO(dwFlags=subprocess.STARTF_USESTDHANDLES)
    launcher = subprocess.Popen(command, startupinfo=no_streams)
    box = wait_for(lambda: user32.FindWindowW("#32770", "Kanjipad"), "the box")
    text = ctypes.create_unicode_buffer(1000)
    wait_for(lambda: user32.GetDlgItemTextW(box, 0xFFFF, text, len(text)), "its text")
    user32.PostMessageW(box, WM_CLOSE, 0, 0)
    assert "--no-such-option" in text.value
    assert launcher.wait(PATIENCE_SECONDS) == 2


def test_launches_with_no_console_share_one_pad(tmp_path):
    user32, launches = ctypes.windll.user32, []
    ink = tmp_path / "山.json"
    kanjipad_core.write_samples(ink, [kanjipad_core.Sample(kanjipad_core.model_ink("山"))])

    def launch(*arguments):
        program = Path(sys.executable).with_name("pythonw.exe")
        launches.append(
            subprocess.Popen(
                [program, "-P", "-m", "kanjipad._windowless", *arguments],
                cwd=tmp_path,
                env=os.environ | {"QT_QPA_PLATFORM": "windows"},
                startupinfo=subprocess.STARTUPINFO(dwFlags=subprocess.STARTF_USESTDHANDLES),
            )
        )
        return launches[-1]

    def find_pad():
        return user32.FindWindowW(None, "Kanjipad")

    try:
        pair = launch(), launch()
        wait_for(lambda: {each.poll() for each in pair} == {None, 0}, "one to hand over")
        window = find_pad()
        user32.ShowWindow(window, MINIMISE)
        wait_for(lambda: user32.IsIconic(window), "it to be minimised")
        assert launch(ink.name).wait(PATIENCE_SECONDS) == 0
        wait_for(lambda: not user32.IsIconic(window), "it to come back")
        wait_for(lambda: user32.GetForegroundWindow() == window, "it to be in front")
        for each in pair:
            each.kill()
        wait_for(lambda: not find_pad(), "it to go")
        after_a_crash = launch()
        user32.PostMessageW(wait_for(find_pad, "a new pad"), WM_CLOSE, 0, 0)
        assert after_a_crash.wait(PATIENCE_SECONDS) == 0
    finally:
        for each in launches:
            each.kill()


def test_the_start_menu_shortcut():
    from PySide6.QtCore import QFileInfo

    printed = subprocess.check_output([SCRIPTS / "kanjipad.exe", "install-desktop-entry"])
    shortcut = Path(printed.decode().strip())
    content, target = shortcut.read_bytes(), Path(QFileInfo(shortcut).symLinkTarget())
    shortcut.unlink()
    assert shortcut.parts[-3:] == ("Start Menu", "Programs", "Kanjipad.lnk")
    assert subsystem(target) == GUI
    arguments = "-P -m kanjipad._windowless"
    assert arguments.encode("utf-16-le") in content
    assert b"0." in subprocess.check_output([target, *arguments.split(), "--version"])
    icon = Path(os.environ["LOCALAPPDATA"], "kanjipad", "icon.ico")
    assert str(icon).encode("utf-16-le") in content
    with Image.open(icon) as picture:
        assert len(picture.getcolors(256 * 256)) > 2


def test_the_kernels_have_the_vector_loops_and_serve_every_python():
    kernels = {p.stem: p.read_bytes() for p in Path(kanjipad_core.__path__[0]).rglob("*.pyd")}
    # The switch is compiled only together with the AVX2 loops.
    assert b"KANJIPAD_NO_AVX2" in kernels["layers"]
    for name, content in kernels.items():
        assert b"python3.dll" in content, name
        assert b"python311.dll" not in content, name
