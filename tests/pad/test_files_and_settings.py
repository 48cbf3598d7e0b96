import sys

import pytest
from PySide6.QtCore import Qt, QUrl

from kanjipad._common.settings import Settings
from kanjipad._model.ink.strokes import PAGE, from_ink
from kanjipad_core import Ink, Sample, model_ink, read_samples, write_samples
from tests.pad.user import urls


def test_saved_ink_opens_as_it_was(user, tmp_path):
    for stroke in model_ink("山"):
        user.pen.stroke(*user.on_page(stroke), pressure=0.75)
    written = user.model.drawing.ink()
    user.key("Ctrl+S")
    user.name_file(tmp_path / "手書き")
    user.wait(lambda: user.window.status.text() == "Saved 手書き.json")
    user.return_to_pad()
    user.key("Esc")
    user.key("Ctrl+O")
    user.name_file(tmp_path / "手書き.json")
    user.wait(lambda: user.strokes)
    assert user.model.drawing.ink() == written
    assert user.matches[0] == "山"


def test_a_dropped_collection_can_be_leafed_through_and_undone(user, tmp_path):
    path = tmp_path / "two.tdic"
    write_samples(path, [Sample(Ink([s * 300 for s in model_ink(c)]), c) for c in "山漢"])
    user.write("川")
    assert user.drop(urls(QUrl.fromLocalFile(path)))
    user.wait(lambda: user.window.status.text() == "Sample 1 of 2: 山")
    assert user.matches[0] == "山"
    user.key("PgDown")
    user.key("PgDown")
    assert user.matches[0] == "漢"
    user.model.files.save(tmp_path / "one.json")
    user.wait((tmp_path / "one.json").exists)
    assert [sample.char for sample in read_samples(tmp_path / "one.json")] == ["漢"]
    user.key("Ctrl+Z")
    user.key("Ctrl+Z")
    assert user.matches[0] == "川"


def test_a_web_address_is_not_taken_as_a_file(user):
    assert not user.drop(urls(QUrl("https://example.org/ink.json")))


@pytest.mark.parametrize("content", [None, b"\x00\x01 not ink", b'{"strokes": [[[1, 2], [3'])
def test_a_bad_file_is_named_and_the_ink_stays(user, tmp_path, content):
    path = tmp_path / "<b>bad.json"
    if content:
        path.write_bytes(content)
    user.write("山")
    user.drop(urls(QUrl.fromLocalFile(path)))
    user.wait(lambda: path.name in user.window.notice.text())
    assert user.window.notice.label.textFormat() == Qt.TextFormat.PlainText
    assert len(user.strokes) == 3


def test_a_failed_save_says_so(user, tmp_path):
    user.write("山")
    user.model.files.save(tmp_path / "nowhere" / "ink.json")
    user.wait(lambda: "nowhere" in user.window.notice.text())


@pytest.mark.parametrize("stroke", [[(7, 7)], [(-1e308, 0), (1e308, 1)], [(0, 0), (1e-300, 0)]])
def test_ink_of_any_scale_lands_on_the_page(stroke):
    [placed] = from_ink(Ink([stroke]))
    assert all(0 < point.x < PAGE and 0 < point.y < PAGE for point in placed)


def test_choices_and_geometry_persist(open_pad):
    user = open_pad()
    user.window.resize(450, 500)
    user.set("katakana")
    user.set("accept_after_ms", "2.5 s")
    user.set("always_on_top")
    user.set("learning")
    assert user.window.isVisible()
    user.window.close()
    user = open_pad()
    assert user.window.size().toTuple() == (450, 500)
    assert user.window.windowFlags() & Qt.WindowType.WindowStaysOnTopHint
    assert (user.model.picking.pause_ms, user.model.learning.enabled) == (2500, False)
    user.write("口")
    assert user.matches[0] == "ロ"


def test_nonsense_settings_read_as_defaults(open_pad, tmp_path):
    (tmp_path / "settings.ini").write_bytes(
        b"[General]\nlearning=maybe\naccept_after_ms=-3\nscripts=runes\ngeometry=\xff\xfezz\n"
        b"dictionary=a,b\n[[[\n"
    )
    user = open_pad()
    user.enter("山")
    assert (user.model.picking.pause_ms, user.model.learning.enabled) == (0, True)


def test_settings_from_a_later_release_are_left_alone(open_pad, tmp_path):
    path = tmp_path / "settings.ini"
    path.write_text("[General]\nversion=2\nlearning=false\n")
    user = open_pad()
    user.set("accept_after_ms", "1 s")
    assert "cannot be saved" in user.window.notice.text()
    user.window.close()
    assert Settings(path).learning
    assert path.read_text() == "[General]\nversion=2\nlearning=false\n"


@pytest.mark.skipif(sys.platform == "win32", reason="Windows can always type")
def test_typing_where_it_cannot_work_says_so_and_copies(user, application):
    user.set("send_to_focus")
    assert "goes to the clipboard instead" in user.window.notice.text()
    assert not user.model.delivery.is_typing
    user.enter("山")
    assert application.clipboard().text() == "山"


def test_a_broken_file_does_not_hide_the_good_ones(user, tmp_path):
    (tmp_path / "broken.json").write_text('{"strokes": [')
    write_samples(tmp_path / "good.json", [Sample(model_ink("山"))])
    user.model.files.open([tmp_path / "broken.json", tmp_path / "good.json"])
    user.wait(lambda: user.strokes)
    assert user.matches[0] == "山"
    assert "broken.json" in user.window.notice.text()


def test_the_engine_is_a_lasting_choice_and_its_rejections_show(open_pad):
    user = open_pad()
    user.set("engine", "By the kinds of stroke")
    user.window.close()
    user = open_pad()
    user.write("山")
    assert user.matches[0] == "山"
    assert user.window.status.text() == "By the kinds of stroke"
    user.write([[(0.1, 0.1), (0.9, 0.2), (0.1, 0.3), (0.9, 0.9), (0.5, 0.1)]] * 6)
    assert user.matches
    assert user.window.status.text() == "By the kinds of stroke · Rejected: no match is close"
    user.key("Esc")
    assert user.window.status.text() == "By the kinds of stroke"
