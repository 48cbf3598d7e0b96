"""The text, and where it goes."""

import pytest

from kanjipad._desktop.delivery import Delivery, Key
from kanjipad._model.offers.answer import Offer
from tools.specimens import line_of


class SlowDesktop(Delivery):
    """Takes requests, and leaves it to the test to say how they end."""

    def __init__(self, *, types=False):
        super().__init__()
        self.requests, self._types = [], types
        self.copy = self.type_text = self.press = self.requests.append

    @property
    def is_typing(self):
        return self._types

    @property
    def busy(self):
        return bool(self.requests)


@pytest.mark.parametrize(
    ("types", "signal", "news"), [(False, "copied", "Copied 山"), (True, "typed", "Typed 山")]
)
def test_success_is_told_only_once_it_is_reported(start, types, signal, news):
    desktop = SlowDesktop(types=types)
    writer = start(desktop)
    writer.enter("山")
    assert (desktop.requests, writer.model.messages.status) == (["山"], "")
    getattr(desktop, signal).emit("山")
    assert writer.model.messages.status == news


def test_a_word_is_typed_whole_and_falls_back_to_the_clipboard(start):
    desktop = SlowDesktop(types=True)
    writer = start(desktop)
    writer.write(line_of("日本"))
    writer.model.picking.enter()
    writer.model.output.backspace()
    desktop.not_typed.emit("No window.")
    assert desktop.requests == ["日本", Key.BACKSPACE, "日"]
    assert writer.model.messages.problem == "No window. The text goes to the clipboard instead."


def test_once_waits_for_the_copy_and_fails_if_it_went_nowhere(start, qtbot, capsys):
    desktop = SlowDesktop()
    writer = start(desktop, once=True)
    with qtbot.assertNotEmitted(writer.model.output.finished):
        writer.enter("山")
    desktop.requests.clear()
    desktop.not_copied.emit("No focus.")
    with qtbot.waitSignal(writer.model.output.finished):
        desktop.idle.emit()
    assert writer.model.output.exit_status() == 1
    assert capsys.readouterr().err == "kanjipad: No focus.\n"


def test_once_prints_one_word(start, capfdbinary):
    writer = start(stdout=True, once=True)
    assert writer.model.output.exit_status() == 1
    writer.write(line_of("日本"))
    writer.model.picking.enter()
    writer.enter("山")
    assert capfdbinary.readouterr().out.decode() == "日本\n"
    assert writer.model.output.exit_status() == 0


def test_spaces_alone_never_replace_the_clipboard(writer, qapp):
    qapp.clipboard().setText("kept")
    writer.model.output.space()
    writer.model.output.space()
    writer.model.output.backspace()
    writer.model.history.undo()
    writer.model.output.copy_line()
    assert qapp.clipboard().text() == "kept"


def test_enter_starts_a_new_line_only_on_a_blank_canvas(writer):
    writer.enter("山")
    writer.write("川")
    writer.model.picking.enter()
    assert writer.text == "山川"
    writer.model.picking.enter()
    assert writer.text == ""


def test_a_pick_replaces_the_selection_and_undo_brings_it_back(writer):
    writer.model.text.edit("𠮟る山", 1, 2)
    writer.model.picking.choose(Offer("って"))
    assert (writer.text, writer.model.text.preceding) == ("𠮟って山", "𠮟って")
    writer.model.history.undo()
    assert (writer.text, writer.model.text.selection) == ("𠮟る山", "る")


def test_a_problem_ends_the_news_of_an_old_success(writer, tmp_path):
    writer.enter("山")
    assert writer.model.messages.status == "Copied 山"
    writer.model.files.open([tmp_path / "none.json"])
    writer.wait(lambda: writer.model.messages.problem)
    assert writer.model.messages.status == ""
