"""The whole program on an X server, with real pointer and key events."""

import numpy as np
import pytest

from kanjipad_core import Ink, model_ink, read_samples
from tests.needs import require
from tests.shared_ink import SHARED, needs_shared
from tools.desktop.servers import X11, X11WithoutGrabs, opened, wait_for
from tools.specimens import line_of


@pytest.fixture
def x11():
    require(*X11.PROGRAMS)
    with opened(X11WithoutGrabs) as desktop:
        yield desktop


def open_window(x11):
    x11.start_pad()
    window = x11.window()
    x11.focus(window)
    return window


def settle(x11):
    """Copying the first candidate waits for the answer, and tells that it has come."""
    x11.run("xdotool", "key", "ctrl+shift+c")
    return wait_for(x11.pasted, "the reading")


def test_a_sentence_is_written_corrected_and_pasted_elsewhere(x11):
    window = open_window(x11)
    width, height = x11.size(window)
    x11.write(window, Ink(line_of("力を入れる", 0.19, (0.02, 0.4))))
    assert settle(x11) == "力を入れる"
    canvas_top = height - width * 1.06
    x11.click(window, width * (0.03 + 0.94 * 0.115), canvas_top + width * 0.94 * 0.41 - 22)
    wait_for(lambda: settle(x11) == "力", "its label to be pressed")
    x11.click(window, 60, 70)  # its twin
    x11.run("xdotool", "key", "1")
    wait_for(lambda: x11.pasted() != "力", "the pick")
    assert x11.pasted() == "カを入れる"


@needs_shared
def test_a_line_from_real_notes_reaches_the_clipboard(x11):
    text = "平行四辺形の面積"
    samples = read_samples(SHARED / "ink" / "notes.jsonl")
    ink = next(sample.ink for sample in samples if sample.char == text)
    points = np.concatenate(list(ink))
    scale = 0.96 / np.ptp(points[:, 0])
    window = open_window(x11)
    x11.write(window, Ink([(each - points.min(axis=0)) * scale + (0.02, 0.4) for each in ink]))
    x11.run("xdotool", "key", "1")
    assert wait_for(x11.pasted, "the clipboard") == text


@pytest.mark.parametrize("layout", ["fr", "cz"])
def test_the_number_row_picks_on_any_layout(x11, layout):
    require("setxkbmap")
    x11.run("xdotool", "key", "shift")  # the test keyboard takes its layout when it is first used
    x11.run("setxkbmap", layout)
    assert layout in x11.run("setxkbmap", "-query")
    window = open_window(x11)
    x11.write(window, model_ink("山"))
    x11.run("xdotool", "key", "10")  # the key code of the first key in the row
    assert wait_for(x11.pasted, "the clipboard") == "山"


def test_shift_writes_without_a_button(x11):
    window = open_window(x11)
    for y, (left, right) in ((300, (120, 260)), (420, (60, 320))):
        x11.point_at(window, left, y)
        x11.run("xdotool", "keydown", "shift", "sleep", 0.1)
        for x in range(left, right, 35):
            x11.point_at(window, x, y)
        x11.run("xdotool", "sleep", 0.1, "keyup", "shift")
    x11.run("xdotool", "key", "1")
    assert wait_for(x11.pasted, "the clipboard") in "二ニ"
