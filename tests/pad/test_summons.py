"""A file from a later launch does not disturb what the user is in the middle of."""

from PySide6.QtCore import QEvent

from kanjipad._desktop.instance.protocol import Request
from kanjipad._pad.summons import Summons
from kanjipad._ui.dialogs.teach import TeachDialog
from kanjipad_core import Sample, model_ink, write_samples
from tests.pad.user import NO_BUTTON


def hand_over(user, folder, char):
    """As a script would that deletes its file as soon as the launch has ended."""
    path = folder / "ink.json"
    write_samples(path, [Sample(model_ink(char))])
    Summons(user.window, user.model.files).answer(Request((path,)), path.unlink)
    user.wait(lambda: not path.exists())


def test_it_waits_for_the_stroke_to_end(user, tmp_path):
    user.drag((50, 100), (200, 100), release=False)
    hand_over(user, tmp_path, "川")
    assert not user.strokes
    user.mouse(QEvent.Type.MouseButtonRelease, (200, 100), held=NO_BUTTON)
    user.wait(lambda: len(user.strokes) == 3)
    user.key("Ctrl+Z")
    assert len(user.strokes) == 1


def test_it_waits_for_a_dialog_about_the_ink(user, tmp_path):
    user.write("二")
    user.key("Ctrl+T")
    dialog = user.dialog(TeachDialog)
    hand_over(user, tmp_path, "川")
    assert len(user.strokes) == 2
    dialog.reject()
    user.wait(lambda: len(user.strokes) == 3)
