"""Kana that is turned into kanji, and kanji that take another form."""

import pytest

from kanjipad._model.offers.answer import OfferKind
from kanjipad_core import _data_file
from kanjipad_core._language.lexicon.table import FILE_NAME, load_lexicon
from tools.specimens import line_of

ONE_DOT = "辻\U000e0100"


def test_what_was_written_stays_first_and_its_kanji_are_one_tap_away(writer):
    writer.write(line_of("会ぎ"))
    assert (writer.matches[0], writer.extras[0]) == ("会ぎ", "会議")
    writer.pick("会議")
    assert (writer.text, writer.stored()) == ("会議", [])


def test_a_circle_stands_for_a_kanji(writer):
    writer.write(line_of("一生○命"))
    assert writer.extras[0] == "一生懸命"


def test_a_circle_in_a_sentence_is_converted_with_its_word(writer):
    writer.write(line_of("一生○命です"))
    writer.correct(2, "一生懸命")
    assert writer.matches[0] == "一生懸命です"


def test_a_choice_does_not_take_the_place_of_a_particle(writer):
    writer.write(line_of("から"))
    writer.pick("空")
    writer.model.output.new_line()
    writer.write(line_of("えきからあるく"))
    assert writer.extras[0] == "駅から歩く"


def test_a_sentence_that_is_well_spelt_is_offered_no_other_spelling(writer):
    writer.write(line_of("本を読む"))
    assert writer.answer.extras_kind is not OfferKind.CONVERSIONS


def test_a_lone_kana_has_its_kanji_under_more(writer):
    writer.write("め")
    assert "目" in [offer.text for offer in writer.more()[OfferKind.CONVERSIONS]]


def test_one_word_of_a_sentence_is_converted_and_stays_so(writer):
    strokes = line_of("あすは会ぎです")
    writer.write(strokes[:-2])
    writer.correct(4, "会議")
    writer.write(strokes[-2:])
    assert writer.matches[0] == "あすは会議です"
    writer.correct(0, "明日")
    writer.correct(3, "会ぎ")
    assert writer.matches[0] == "明日は会ぎです"
    writer.model.editing.undo()
    writer.model.picking.enter()
    assert writer.text == "明日は会議です"


def test_a_conversion_lapses_when_its_ink_is_erased(writer):
    writer.write(line_of("本と会ぎ"))
    writer.correct(3, "会議")
    writer.model.editing.backspace()
    assert writer.matches[0] == "本と会"


def test_a_choice_comes_first_next_time_unless_it_is_undone_or_learning_is_off(start):
    def first(writer, text="さいとう"):
        writer.model.drawing.clear()
        writer.write(line_of(text))
        return writer.extras[0]

    writer = start()
    usual = first(writer)
    writer.pick("齋藤")
    writer.model.editing.undo()
    assert first(writer) == usual != "齋藤"
    writer.pick("齋藤")
    later = start()
    assert (first(later), first(later, "さいとうさん")) == ("齋藤", "齋藤さん")
    later.model.settings.learning = False
    assert first(later) == usual
    later.pick("斉藤")
    later.model.settings.learning = True
    later.model.output.new_line()
    assert first(later) == "齋藤"


def test_a_kanji_that_is_corrected_offers_its_forms(writer, qapp):
    writer.write(line_of("辻さん"))
    writer.correct(0, ONE_DOT)
    writer.model.picking.enter()
    assert qapp.clipboard().text() == f"{ONE_DOT}さん"


@pytest.mark.parametrize(
    ("char", "forms"), [("葛", {"葛\U000e0100", "葛\U000e0101"}), ("国", {"國"}), ("國", {"国"})]
)
def test_more_has_the_other_forms(writer, char, forms):
    writer.write(char)
    assert {offer.text for offer in writer.more()[OfferKind.FORMS]} == forms


def test_suggestions_are_whole_words_and_none_follow_a_full_stop(writer):
    writer.model.text.add("映画を")
    assert "みました" in writer.extras
    assert not {"み", "見", "作"} & set(writer.extras)
    writer.model.text.add("見た。")
    assert writer.extras == []


def test_writing_goes_on_with_a_damaged_lexicon(writer, tmp_path, monkeypatch):
    shipped, damaged = _data_file.shipped, tmp_path / FILE_NAME
    damaged.write_bytes(b"KANJIPAD")
    monkeypatch.setattr(_data_file, "shipped", lambda n: damaged if n == FILE_NAME else shipped(n))
    load_lexicon.cache_clear()
    writer.write(line_of("日本"))
    assert writer.matches[0] == "日本"
    assert "lexicon.bin is damaged" in writer.model.messages.problem
    writer.pick("日本")
    assert writer.text == "日本"
