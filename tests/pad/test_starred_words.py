"""Keeping words, and My words."""

from datetime import date

from PySide6.QtTest import QTest

from kanjipad._common.stores.words import StarredWord, WordStore, word_id
from kanjipad._ui.dialogs.words import WordsDialog
from kanjipad_core import model_ink
from tools.specimens import line_of


def store(tmp_path):
    return WordStore(tmp_path / "words.sqlite")


def star(user, text, place):
    card = user.window.card
    user.pad.card.open(text, place)
    assert user.pad.card.subject
    was_starred = card.star.isChecked()
    count = len(user.model.vocabulary.words)
    user.click(card.star)
    user.wait(lambda: len(user.model.vocabulary.words) != count)
    assert card.star.isChecked() != was_starred


def my_words(user):
    user.key("Ctrl+L")
    dialog = user.dialog(WordsDialog)
    user.wait(dialog.shown)
    return dialog


def test_a_word_is_starred_found_after_a_restart_exported_and_practised(open_pad, tmp_path):
    user = open_pad()
    user.write(line_of("字を書いた", 0.19))
    user.click("card")
    user.wait(user.window.card.isVisible)
    user.window.card.text.tapped.emit(2, "書")
    user.click(user.window.card.star)
    user.window.close()

    user = open_pad()
    dialog = my_words(user)
    [word] = dialog.shown()
    assert word[1:3] + word[4:] == ("書く", "かく", "字を書いた", date.today().isoformat())
    user.click(dialog.export_button)
    user.name_file(tmp_path / "cards.txt")
    user.wait(lambda: dialog.message.text() == "Saved cards.txt")
    assert "\t書[か]く\t1. to write" in (tmp_path / "cards.txt").read_text("utf-8")
    user.click(dialog.practise_button)
    first, second, *rest = model_ink("書")
    user.write([first, second[::-1]])
    assert user.window.practice_bar.verdict.text() == "Your stroke 2 was written backwards."
    user.write([second, *rest])
    assert "Every stroke is there" in user.window.practice_bar.verdict.text()


def test_nothing_is_kept_or_offered_until_a_star(user, tmp_path):
    def is_offered():
        user.window.menu.aboutToShow.emit()
        return user.window.commands["words"] in user.window.menu.actions()

    user.enter("山")
    user.pad.card.open("雨だ。山に登る。", 3)
    assert user.pad.card.subject == "山"
    assert (store(tmp_path).path.exists(), is_offered()) == (False, False)
    star(user, "雨だ。山に登る。", 3)
    assert ([word.sentence for word in store(tmp_path).words()], is_offered()) == (
        ["山に登る。"],
        True,
    )
    star(user, "山だ", 0)
    assert store(tmp_path).words() == []


def test_a_kanji_is_kept_with_its_readings(user, tmp_path):
    star(user, "山", None)
    assert store(tmp_path).words()[0][1:4] == ("山", "サン、セン、やま", "mountain")
    dialog = my_words(user)
    dialog.search.setText("san")
    assert len(dialog.shown()) == 1


def test_the_list_goes_by_day_searches_removes_with_undo_and_opens_a_card(user, tmp_path):
    many = [StarredWord(f"id{n}", f"語{n}", "ご", "word", "", "2025-01-01") for n in range(10_000)]
    cat = StarredWord(
        word_id("猫", "ねこ"), "猫", "ねこ", "cat", "子猫と黒い猫がいる", "2025-02-01"
    )
    store(tmp_path).change([cat, *many])
    dialog = my_words(user)
    rows = dialog.view.model()
    assert [rows.index(row).data() for row in range(3)] == [
        "Saturday, 1 February 2025",
        "猫【ねこ】cat",
        "Wednesday, 1 January 2025",
    ]
    for wanted in ("neko", "CAT", "黒い"):
        dialog.search.setText(wanted)
        assert dialog.shown() == [cat]
    dialog.view.setCurrentIndex(rows.index(1))
    user.click(dialog.remove_button)
    user.wait(lambda: not dialog.shown())
    user.click(dialog.undo_button)
    user.wait(lambda: dialog.shown() == [cat])
    dialog.view.setCurrentIndex(rows.index(1))
    user.click(dialog.open_button)
    assert user.pad.card.subject == "猫"


def test_a_damaged_list_is_left_alone_and_the_star_says_so(user, tmp_path):
    store(tmp_path).path.write_bytes(b"no database" * 100)
    user.pad.card.open("山")
    user.wait(user.window.notice.text)
    user.model.messages.dismiss()
    user.click(user.window.card.star)
    user.wait(lambda: "is damaged" in user.window.notice.text())
    QTest.qWait(10)
    assert not user.window.card.star.isChecked()
    assert store(tmp_path).path.read_bytes() == b"no database" * 100
