"""Lines of ink: reading, correcting and going on."""

import threading

import pytest

from kanjipad._model.chances import SLIGHT
from kanjipad._model.ink.drawing import Correction
from kanjipad._model.offers.answer import OfferKind
from kanjipad_core import Recognizer, model_ink
from tools.specimens import line_of


@pytest.mark.parametrize("char", "暗明好にけ川三学樂")
def test_one_character_gets_the_candidates_of_a_lone_character(writer, char):
    writer.write(char)
    ink = writer.model.drawing.ink()
    alone = Recognizer().recognize(ink, area=(0, 0, 1000, 1000))
    assert writer.matches == [each.char for each in alone if each.probability > SLIGHT]
    listed = writer.more()[OfferKind.MATCHES][:10]
    assert [offer.text for offer in listed] == [each.char for each in alone]
    assert writer.matches[0] == char


@pytest.mark.parametrize("down", [False, True])
def test_a_word_is_picked_whole_and_undone_whole(writer, qapp, down):
    writer.write(line_of("日本", start=(0.26, 0.02) if down else (0.02, 0.26), down=down))
    strokes = writer.model.drawing.strokes
    assert [c.strokes for c in writer.answer.characters] == [strokes[:4], strokes[4:]]
    assert writer.answer.is_down == down
    writer.model.picking.enter()
    assert writer.text == qapp.clipboard().text() == "日本"
    writer.model.history.undo()
    assert (writer.text, writer.matches[0]) == ("", "日本")


def test_a_correction_holds_as_more_is_written_or_erased_and_can_be_undone(writer):
    strokes = line_of("今日は天気", 0.19, (0.02, 0.4))
    writer.write(strokes[:8])
    writer.correct(1, "目")
    assert (writer.matches[0], writer.text) == ("今目", "")
    writer.write(strokes[8:])
    assert writer.matches[0] == "今目は天気"
    writer.model.drawing.remove(writer.model.drawing.strokes[:4])
    assert writer.matches[0] == "目は天気"
    for _ in range(len(strokes) - 8 + 2):
        writer.model.history.undo()
    assert writer.matches[0] == "今日"


def test_a_wrong_cut_is_joined_or_split(writer):
    writer.write(line_of("明日"))
    writer.model.candidates.select(0)
    assert writer.answer.extras_kind is OfferKind.STRETCHES
    split = writer.answer.extras[0]
    assert (split.tag, [len(part.strokes) for part in split.corrections]) == ("split", [4, 4])
    writer.model.picking.choose(split)
    assert writer.matches[0] == f"{split.text}日"
    writer.model.candidates.select(1)
    writer.model.picking.choose(next(cut for cut in writer.answer.extras if cut.text == "明"))
    assert writer.matches[0] == "明日"


def test_a_lone_character_can_be_split_and_two_joined_into_one(writer):
    writer.write("明")
    writer.model.candidates.select_previous()
    writer.model.picking.choose(writer.answer.extras[0])
    assert len(writer.answer.characters) == 2
    writer.correct(0, "明")
    assert (writer.matches[0], len(writer.answer.characters)) == ("明", 1)


def test_a_correction_for_ink_that_has_changed_is_not_applied(writer):
    writer.write(line_of("日本"))
    writer.model.candidates.select(1)
    offer = writer.answer.matches[1]
    writer.model.history.undo()
    writer.model.picking.choose(offer)
    assert writer.model.drawing.sheet.corrections == ()


def test_a_later_correction_replaces_those_that_it_clashes_with(writer):
    writer.write(line_of("日本"))
    strokes = writer.model.drawing.strokes
    for correction in (Correction(strokes[:4], "目"), Correction(strokes[3:5])):
        writer.model.drawing.correct([correction])
    assert writer.model.drawing.sheet.corrections == (Correction(strokes[3:5]),)


def test_one_character_is_erased_and_written_again(writer):
    writer.write(line_of("日山語", 0.32))
    writer.model.candidates.select(1)
    assert writer.answer.selected.text == "山"
    writer.model.editing.erase()
    writer.write(line_of("本", 0.32, (0.34, 0.26)))
    assert writer.matches[0] == "日本語"


def test_writing_goes_on_in_a_new_row_or_column(writer):
    writer.write(line_of("今日は天", 0.24, (0.02, 0.1)) + line_of("気がいい", 0.24, (0.02, 0.45)))
    assert writer.matches[0] == "今日は天気がいい"
    writer.model.drawing.clear()
    for text, left in (("今日は天", 0.7), ("気がいい", 0.35)):
        writer.write(line_of(text, 0.24, (left, 0.02), down=True))
    assert writer.matches[0] == "今日は天気がいい"


@pytest.mark.parametrize("down", [False, True], ids=["rows", "columns"])
@pytest.mark.parametrize("text", ["図書館", "会議室", "実家に帰る", "カメラ"])
def test_two_large_characters_are_a_row(writer, text, down):
    size = 0.32
    for row, start in enumerate(range(0, len(text), 2)):
        corner = (0.66 - row * size, 0.02) if down else (0.02, 0.02 + row * size)
        writer.write(line_of(text[start : start + 2], size, corner, down))
    assert writer.matches[0] == text


def test_a_mark_can_be_added_to_an_earlier_row(writer):
    *first, mark, other_mark = line_of("私が", 0.4, (0.1, 0.05))
    writer.write([*first, *line_of("書く", 0.4, (0.1, 0.5)), mark, other_mark])
    assert writer.matches[0] == "私が書く"


def test_the_last_character_of_a_word_can_be_picked_half_written(writer):
    writer.write(line_of("会議")[:-8])
    writer.pick("会議")
    assert writer.text == "会議"


def test_a_word_on_the_canvas_can_be_taken_further(writer):
    writer.write(line_of("日本"))
    writer.pick("日本語")
    assert writer.text == "日本語"


def test_a_finished_sentence_is_not_taken_further(writer):
    writer.write(line_of("本です。", 0.24))
    assert writer.matches[0] == "本です。"
    assert not any("。" in text for text in writer.extras)


def test_after_a_pick_what_may_follow_is_offered(writer):
    assert writer.extras == []
    writer.enter("憂")
    assert (writer.matches, writer.answer.extras_kind) == ([], OfferKind.SUGGESTIONS)
    writer.pick("鬱")
    assert (writer.text, writer.stored()) == ("憂鬱", [])
    writer.model.picking.enter()
    assert (writer.text, writer.extras) == ("", [])


def test_a_pause_accepts_a_word_but_waits_for_a_correction(writer, qtbot):
    writer.model.settings.accept_after_ms = 50
    writer.write(line_of("日本"))
    writer.model.candidates.select(0)
    qtbot.wait(200)
    assert writer.text == ""
    writer.model.editing.cancel()
    writer.wait(lambda: writer.text == "日本")


def test_other_engines_read_one_character(writer):
    writer.model.settings.engine = "correspondence"
    writer.write(line_of("日本"))
    assert [len(match) for match in writer.matches] == [1] * 10


@pytest.mark.parametrize("char", "暗語湖働親")
def test_a_large_kanji_stays_whole_while_it_is_written(writer, char):
    for stroke in model_ink(char):
        writer.write([stroke])
        assert len(writer.model.candidates.catch_up().characters) == 1


@pytest.mark.parametrize("char", "鬱簡覚響")
def test_the_top_of_a_kanji_is_not_taken_for_a_row(writer, char):
    for stroke in list(model_ink(char))[:17]:
        writer.write([stroke])
        assert len(writer.model.candidates.catch_up().characters) == 1


def test_a_word_that_is_also_the_beginning_of_a_kanji_is_still_offered(writer):
    writer.write(model_ink("答")[:2])
    assert "ノー" in (writer.matches[0], *writer.extras[:4])


def test_a_whole_character_is_not_said_to_begin_others_that_only_resemble_it(writer):
    writer.write("鬱")
    assert len(writer.extras) < 3


def test_each_join_says_what_it_joins(writer):
    writer.write(line_of("日本語", 0.32))
    writer.model.candidates.select(1)
    assert {"日+本", "本+語", "日本語"} < {offer.tag for offer in writer.answer.extras}


def test_a_word_with_the_outline_of_one_kanji_is_still_offered(writer):
    writer.write([stroke * (0.5, 1) + (0.25, 0) for stroke in line_of("牛乳")])
    assert "牛乳" in (writer.matches[0], writer.extras[0])


def test_the_second_row_follows_what_the_ink_is_likelier_to_be(writer):
    writer.write("寺")
    assert {"時", "詩", "等"} <= set(writer.extras)
    writer.model.drawing.clear()
    writer.write(model_ink("験")[:12])
    assert "験" in writer.extras


def test_a_pick_does_not_wait_for_the_second_row(writer, monkeypatch):
    picked, waits = threading.Event(), []
    monkeypatch.setattr(Recognizer, "containing", lambda *_, **__: wait())

    def wait():
        waits.append(picked.wait(60))
        return []

    writer.write("し")
    writer.model.picking.enter()
    picked.set()
    assert writer.text == "し"
    assert all(waits)


def test_a_half_written_kanji_is_offered_at_any_cut(writer):
    for char, count in (("鬱", 15), ("議", 12), ("織", 12)):
        writer.write(model_ink(char)[:count])
        assert char in writer.extras + writer.matches
        writer.model.drawing.clear()
