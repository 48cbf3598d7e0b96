import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QCursor, QInputDevice, QPointingDevice, QTouchEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication

from kanjipad._ui.canvas.palm import LINGER_SECONDS
from kanjipad_core import model_ink
from tests.pad.user import LEFT, NO_BUTTON, NO_MODIFIER, RIGHT, Pen, Type

SHIFT = Qt.KeyboardModifier.ShiftModifier
LINE = [(50, 100), (100, 100), (150, 100), (200, 100)]


@pytest.fixture(scope="module")
def screen(application):
    return QTest.createTouchDevice(QInputDevice.DeviceType.TouchScreen)


def touch(widget, device, *steps):
    """Each step is "press", "move" or "release", and a place."""
    for step, place in steps:
        sequence = QTest.touchEvent(widget.window().windowHandle(), device, False)
        getattr(sequence, step)(0, widget.mapTo(widget.window(), QPoint(*place)))
        sequence.commit()


def swipe(widget, device):
    touch(widget, device, ("press", LINE[0]), ("move", LINE[1]), ("release", LINE[1]))


def test_the_pen_writes_a_character(user):
    for stroke in model_ink("漢"):
        user.pen.stroke(*user.on_page(stroke))
    assert user.matches[0] == "漢"
    assert user.model.drawing.ink().pressures is not None


def test_pressure_sets_the_width(user):
    darkness = []
    for pressure in (0.1, 0.5, 1.0):
        user.pen.stroke(*LINE, pressure=pressure)
        darkness.append(user.darkness())
        user.key("Esc")
    assert 0 < darkness[0] < darkness[1] / 1.5 < darkness[2] / 2


def test_ink_shows_before_the_pen_lifts_and_a_tap_leaves_a_dot(user):
    user.pen.press(LINE[0])
    dot = user.darkness()
    user.pen.move(LINE[1])
    assert 0 < dot < user.darkness()


def test_the_eraser_removes_what_it_crosses_in_one_undoable_step(user):
    for y in (100, 150, 250):
        user.pen.stroke((50, y), (300, y))
    written = user.strokes
    Pen(user.canvas, QPointingDevice.PointerType.Eraser).stroke((170, 60), (170, 190))
    assert user.strokes == written[2:]
    user.key("Ctrl+Z")
    assert user.strokes == written


@pytest.mark.parametrize(
    "presses",
    [[(RIGHT, RIGHT)], [(LEFT, LEFT | RIGHT)], [(LEFT, LEFT), (RIGHT, LEFT | RIGHT)]],
    ids=["in place of the tip", "with the tip", "just after the tip"],
)
def test_the_barrel_button_undoes_once_and_leaves_no_ink(user, presses):
    user.write("三")
    for button, held in presses:
        user.pen.send(Type.TabletPress, LINE[0], button=button, held=held)
    user.pen.send(Type.TabletMove, LINE[1], held=held)
    user.pen.send(Type.TabletRelease, LINE[1], button=button)
    assert len(user.strokes) == 2


def test_a_third_button_neither_draws_nor_splits_a_stroke(user):
    back = Qt.MouseButton.BackButton
    user.pen.send(Type.TabletPress, LINE[0], button=back, held=back)
    user.pen.send(Type.TabletMove, LINE[1], held=back)
    user.pen.send(Type.TabletRelease, LINE[1], button=back)
    assert user.strokes == ()
    user.pen.press(LINE[0])
    user.pen.send(Type.TabletPress, LINE[0], button=back, held=LEFT | back)
    user.pen.send(Type.TabletMove, LINE[1], held=LEFT | back)
    user.pen.send(Type.TabletRelease, LINE[1], button=back, held=LEFT)
    user.pen.move(LINE[2])
    user.pen.release(LINE[3])
    assert [len(stroke) for stroke in user.strokes] == [len(LINE)]


@pytest.mark.parametrize("says_so", [True, False])
def test_mouse_copies_after_a_touch_are_ignored(user, screen, says_so):
    swipe(user.canvas, screen)
    device = screen if says_so else None
    user.mouse(Type.MouseButtonPress, LINE[0], device=device)
    user.mouse(Type.MouseMove, LINE[1], button=NO_BUTTON, device=device)
    user.mouse(Type.MouseButtonRelease, LINE[1], held=NO_BUTTON, device=device)
    assert len(user.strokes) == 1


def glide(user, *places, keys=NO_MODIFIER):
    for place in places:
        user.mouse(Type.MouseMove, place, button=NO_BUTTON, held=NO_BUTTON, keys=keys)


@pytest.mark.parametrize("name", ["Shift", "Ctrl"])
def test_a_held_key_writes_without_a_button(user, name):
    key, keys = {
        "Shift": (Qt.Key.Key_Shift, SHIFT),
        "Ctrl": (Qt.Key.Key_Control, Qt.KeyboardModifier.ControlModifier),
    }[name]
    user.set("writing_key", name)
    for stroke in model_ink("漢"):
        first, *others = user.on_page(stroke)
        glide(user, first)
        QTest.keyPress(user.canvas, key)
        glide(user, *others, keys=keys)
        QTest.keyRelease(user.canvas, key)
    assert (len(user.strokes), user.matches[0]) == (13, "漢")


def test_a_held_key_writes_in_a_window_that_gets_no_keys(user, qtbot):
    glide(user, *LINE, keys=SHIFT)  # as brief as the paste key that the pad itself sends
    glide(user, LINE[0])
    assert user.strokes == ()
    glide(user, LINE[1], keys=SHIFT)
    qtbot.wait(200)
    glide(user, *LINE[2:], keys=SHIFT)
    glide(user, (9, 9))
    assert [len(stroke) for stroke in user.strokes] == [len(LINE)]


def test_a_shortcut_or_a_key_that_is_switched_off_writes_nothing(user):
    QTest.keyPress(user.canvas, Qt.Key.Key_Shift)
    glide(user, *LINE, keys=SHIFT)
    QTest.keyPress(user.canvas, Qt.Key.Key_A, SHIFT)
    glide(user, *LINE, keys=SHIFT)
    QTest.keyRelease(user.canvas, Qt.Key.Key_Shift)
    user.set("writing_key", "Off")
    QTest.keyPress(user.canvas, Qt.Key.Key_Shift)
    glide(user, *LINE, keys=SHIFT)
    QTest.keyRelease(user.canvas, Qt.Key.Key_Shift)
    assert user.strokes == ()


def test_only_the_canvas_keeps_pen_events_from_becoming_clicks(user):
    user.write("山")
    assert user.matches
    for button in user.window.findChildren(QAbstractButton):
        if button.isVisible() and button.isEnabled():
            assert not Pen(button).press((5, 5)).isAccepted()
    assert user.pen.press(LINE[0]).isAccepted()


def test_mouse_copies_during_a_pen_stroke_are_ignored(user):
    user.pen.press(LINE[0])
    user.mouse(Type.MouseButtonPress, LINE[0])
    for place in LINE[1:]:
        user.pen.move(place)
        user.mouse(Type.MouseMove, place, button=NO_BUTTON)
    user.mouse(Type.MouseButtonRelease, LINE[-1], held=NO_BUTTON)
    user.pen.release(LINE[-1])
    assert [len(stroke) for stroke in user.strokes] == [len(LINE)]


def test_mouse_copies_before_and_after_a_pen_stroke_are_ignored(user):
    user.mouse(Type.MouseButtonPress, LINE[0])
    user.pen.stroke(*LINE)
    user.drag(*LINE)
    user.drag(LINE[-1])
    assert len(user.strokes) == 1
    user.drag((50, 200), (200, 200))
    assert len(user.strokes) == 2


def test_quick_taps_count(user):
    user.drag((100, 100))
    user.mouse(Type.MouseButtonDblClick, (103, 100))
    user.mouse(Type.MouseButtonRelease, (103, 100), held=NO_BUTTON)
    user.pen.stroke((200, 100))
    user.pen.stroke((203, 100))
    assert len(user.strokes) == 4
    assert user.matches


def test_a_right_click_does_nothing(user):
    user.write("二")
    QTest.mouseClick(user.canvas, RIGHT)
    assert len(user.strokes) == 2


def test_a_stroke_stops_at_the_edge(user):
    user.drag((100, 100), (-50, 100), (-900, 4000))
    [stroke] = user.strokes
    end = user.canvas.page().map(QPointF(stroke[-1].x, stroke[-1].y))
    assert end.toTuple() == pytest.approx((0, 100), abs=0.1)


@pytest.mark.parametrize("sign", ["hover", "leave", "press"])
def test_a_pen_stroke_that_loses_its_release_ends(user, sign):
    user.pen.press(LINE[0])
    user.pen.move(LINE[1])
    kind = {"hover": Type.TabletMove, "leave": Type.TabletLeaveProximity, "press": Type.TabletPress}
    user.pen.send(kind[sign], (300, 300))
    assert [len(stroke) for stroke in user.strokes] == [2]


def test_a_mouse_stroke_that_loses_its_release_ends(user):
    user.drag(*LINE, release=False)
    user.mouse(Type.MouseMove, (300, 300), button=NO_BUTTON, held=NO_BUTTON)
    assert [len(stroke) for stroke in user.strokes] == [len(LINE)]


def test_a_finger_writes_and_presses_buttons(user, screen):
    swipe(user.canvas, screen)
    assert [len(stroke) for stroke in user.strokes] == [2]
    first = user.matches[0]
    touch(user.window.offers.matches.buttons[0], screen, ("press", (9, 9)), ("release", (9, 9)))
    assert user.text == first


def test_a_pointer_left_on_a_candidate_does_not_cover_the_next_ink(user, screen):
    user.write("山")
    assert user.matches
    button = user.window.offers.matches.buttons[0]
    QCursor.setPos(button.mapToGlobal(QPoint(9, 9)))
    user.wait(user.window.card.isVisible)
    swipe(user.canvas, screen)
    assert user.matches
    assert not user.window.card.isVisible()
    QCursor.setPos(0, 0)


def test_a_palm_does_nothing_while_the_pen_is_near(user, screen, qtbot):
    user.write("山")
    assert user.matches
    user.pen.send(Type.TabletEnterProximity)
    qtbot.wait(int(LINGER_SECONDS * 1200))
    swipe(user.canvas, screen)
    touch(user.window.offers.matches.buttons[0], screen, ("press", (9, 9)), ("release", (9, 9)))
    user.pen.send(Type.TabletLeaveProximity)
    assert (len(user.strokes), user.text) == (3, "")
    qtbot.wait(int(LINGER_SECONDS * 1200))
    swipe(user.canvas, screen)
    assert len(user.strokes) == 4


@pytest.mark.parametrize("cause", ["pen", "system"])
def test_a_touch_is_dropped_when_it_turns_out_to_be_a_palm(user, screen, cause):
    touch(user.canvas, screen, ("press", LINE[0]), ("move", LINE[1]))
    assert user.canvas.in_use
    if cause == "pen":
        user.pen.send(Type.TabletEnterProximity)
    else:
        QApplication.sendEvent(user.canvas, QTouchEvent(Type.TouchCancel, screen))
    touch(user.canvas, screen, ("release", LINE[1]))
    assert user.strokes == ()


def test_a_trackpad_does_not_write(user):
    swipe(user.canvas, QTest.createTouchDevice(QInputDevice.DeviceType.TouchPad))
    assert user.strokes == ()
