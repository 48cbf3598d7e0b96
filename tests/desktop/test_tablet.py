"""The whole program, with a pen and a finger that come through the X server's input driver."""

import time

import pytest

from kanjipad_core import model_ink
from tests.desktop.tablet import Tablet
from tests.needs import require
from tests.scribbles import zigzag
from tools.desktop.servers import FIRST_MATCH, READING_SECONDS, on_canvas, opened, wait_for
from tools.specimens import line_of


@pytest.fixture
def tablet():
    require(*Tablet.PROGRAMS)
    with opened(Tablet) as desktop:
        desktop.start_pad()
        desktop.focus(desktop.window())
        desktop.aim_at(desktop.window())
        yield desktop


def write(tablet, device, strokes):
    for stroke in on_canvas(strokes, *tablet.size(tablet.window())):
        device.stroke(*stroke)
    tablet.run("xdotool", "key", "ctrl+shift+c")  # which copies the reading, once there is one
    reading = wait_for(tablet.pasted, "the reading")
    tablet.start("xclip", "-quiet", "-selection", "clipboard", "/dev/null")
    wait_for(lambda: not tablet.pasted(), "an empty clipboard")
    return reading


@pytest.mark.parametrize("name", ["pen", "finger"])
def test_write_scratch_out_and_pick(tablet, name):
    device = getattr(tablet, name)
    assert write(tablet, device, line_of("大雨です", 0.23, (0.02, 0.4))) == "大雨です"
    assert write(tablet, device, [zigzag(0.04, 0.42, 0.22, 0.61)]) == "雨です"
    device.stroke(FIRST_MATCH)
    assert wait_for(tablet.pasted, "the pick") == "雨です"


def test_a_palm_that_lands_just_before_the_pen_picks_nothing_and_writes_nothing(tablet):
    *beginning, last = model_ink("王")
    write(tablet, tablet.pen, beginning)
    time.sleep(READING_SECONDS)  # until a touch is no longer taken for the hand that holds the pen
    tablet.finger.stroke(FIRST_MATCH)
    tablet.pen.hover((200, 300))
    tablet.finger.stroke((300, 300), (320, 400))
    assert write(tablet, tablet.pen, [last]) == "王"
