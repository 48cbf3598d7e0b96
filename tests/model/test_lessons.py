"""What a pick teaches, and what takes it back."""

import pytest

from kanjipad._common.worker import Worker
from kanjipad._model.lessons.learning import Learning, Lesson
from kanjipad._model.lessons.naming import Namer
from kanjipad._model.lessons.slips import is_alike, sure_rival
from kanjipad._model.offers.answer import Offer, OfferKind
from kanjipad._model.picking import lessons_of
from kanjipad._model.reference.by_reading import to_hiragana
from kanjipad_core import (
    Recognizer,
    Sample,
    lookalikes,
    model_ink,
    read_samples,
    standard_form,
    write_samples,
)
from tests.model.writer import SCRAWL
from tests.shared_ink import SHARED, needs_shared
from tools.specimens import line_of


def overrule(writer):
    """Pick a lower match for doubtful ink."""
    writer.write(SCRAWL)
    char = next(c for c in writer.matches[1:] if c not in lookalikes(writer.matches[0]))
    writer.pick(char)
    return char


def test_a_lower_match_for_doubtful_ink_teaches_and_says_so(writer):
    char = overrule(writer)
    assert writer.model.messages.status == f"Copied {char} · learnt"
    assert writer.stored() == [char]
    writer.model.output.new_line()
    writer.write(SCRAWL)
    assert (writer.matches[0], writer.stored()) == (char, [char])


@pytest.mark.parametrize("char", "天未土人漢あ")
def test_no_slip_overturns_well_formed_ink(writer, char):
    writer.write(char)
    for slip in writer.more()[OfferKind.MATCHES][1:10]:
        for lesson in lessons_of(slip, writer.answer, writer.model.learning.recognizer):
            assert lesson.overturns == char
    writer.model.picking.choose(slip)
    assert writer.stored() == []


def test_no_slip_teaches_a_word_as_one_character(writer):
    writer.write(line_of("日本"))
    writer.model.picking.choose(writer.more()[OfferKind.MATCHES][3])
    assert (len(writer.text), writer.stored()) == (1, [])


def test_the_same_pick_teaches_the_second_time_unless_the_first_was_deleted(writer):
    for keeps, taught in ((False, 0), (True, 0), (True, 1)):
        writer.write("天")
        writer.model.picking.choose(writer.more()[OfferKind.MATCHES][1])
        assert ("learnt" in writer.model.messages.status) == bool(taught)
        assert len(writer.stored()) == taught
        (writer.model.output.new_line if keeps else writer.model.output.backspace)()


def test_first_matches_twins_forms_and_unfinished_ink_teach_nothing(writer):
    writer.write(SCRAWL)
    writer.pick(writer.matches[0])
    writer.write("つ")
    writer.pick("っ")
    writer.write("高")
    writer.pick("髙")
    writer.write(model_ink("鬱")[:15])
    writer.pick("鬱")
    assert writer.stored() == []


def test_redo_brings_a_lesson_back_though_the_line_was_typed_in(writer):
    char = overrule(writer)
    writer.model.text.edit(f"{char}a", 2, 2)
    writer.model.history.undo()
    assert (writer.text, writer.stored()) == (f"{char}a", [])
    writer.model.history.redo()
    assert (writer.text, writer.stored()) == (f"{char}a", [char])


def _backspace_twice(model):
    model.output.backspace()
    model.output.backspace()


def _type_over(model):
    model.text.edit("☃山", 1, 1)


def _pick_over(model):
    model.text.edit(str(model.text), 0, 1)
    model.picking.choose(Offer("川"))


def _undo_both(model):
    for _ in range(len(model_ink("山")) + 2):
        model.history.undo()


@pytest.mark.parametrize("delete", [_backspace_twice, _type_over, _pick_over, _undo_both])
def test_deleting_a_picked_character_takes_its_lesson_back(writer, delete):
    char = overrule(writer)
    writer.enter("山")
    assert writer.stored() == [char]
    delete(writer.model)
    assert writer.stored() == []
    writer.model.drawing.clear()
    writer.model.output.new_line()
    writer.write(SCRAWL)
    assert writer.matches[0] != char


def test_a_lesson_follows_its_character_through_other_edits(writer):
    char = overrule(writer)
    writer.model.text.edit(f"{char}{char}", 1, 1)  # the same character, typed in front
    writer.model.output.backspace()
    assert writer.stored() == [char]
    writer.model.text.edit(char, 1, 1)
    writer.model.output.backspace()
    assert writer.stored() == []
    writer.model.history.undo()
    assert (writer.text, writer.stored()) == (char, [char])


def test_teach_overturns_any_reading_and_a_pick_can_put_it_right(writer):
    writer.write("天")
    writer.model.picking.teach("末")
    writer.model.output.backspace()
    assert writer.stored() == ["末"]
    writer.write("天")
    assert writer.matches[0] == "末"
    writer.pick("天")
    assert writer.stored() == ["末", "天"]
    writer.model.output.new_line()
    writer.write("天")
    assert writer.matches[0] == "天"


def test_undo_takes_back_what_was_taught_with_its_pick(writer):
    writer.write(SCRAWL)
    writer.model.picking.teach("辻\U000e0100")
    assert (writer.text, writer.stored()) == ("辻\U000e0100", ["辻\U000e0100"])
    writer.model.history.undo()
    assert (writer.text, writer.stored(), len(writer.model.drawing.strokes)) == ("", [], 1)


def test_a_character_of_several_code_points_is_offered_picked_and_deleted_whole(writer):
    writer.write(SCRAWL)
    writer.model.picking.teach("辻\U000e0100")
    assert writer.stored()
    writer.enter("山")
    writer.write(SCRAWL)
    writer.pick("辻\U000e0100")
    writer.model.output.backspace()
    assert writer.text == "辻\U000e0100山"


def test_a_correction_in_a_word_teaches_that_character_once_it_is_picked(writer):
    writer.write([*line_of("山"), *(stroke * 0.44 + (0.54, 0.28) for stroke in SCRAWL)])
    writer.model.candidates.select(1)
    # What the ink is read as anyway needs no lesson.
    read = writer.matches[0], Recognizer().recognize(SCRAWL, 1)[0].char
    char = next(c for c in writer.matches if not any(is_alike(c, other) for other in read))
    writer.pick(char)
    assert writer.stored() == []
    writer.model.picking.enter()
    assert (writer.text, writer.stored()) == (f"山{char}", [char])
    writer.model.output.backspace()
    assert writer.stored() == []


def test_teach_takes_the_selected_character_or_the_whole_word(writer):
    writer.write(line_of("日本"))
    writer.model.candidates.select(1)
    writer.model.picking.teach("☃")
    assert (writer.matches[0], writer.stored()) == ("日☃", ["☃"])
    writer.model.picking.teach("☂☃")
    assert (writer.text, writer.stored()) == ("☂☃", ["☃", "☂"])


def test_an_imported_sample_under_a_duplicate_is_kept_and_counts(writer, tmp_path):
    write_samples(tmp_path / "old.jsonl", [Sample(SCRAWL, "\uf9a8")])
    writer.model.learning.import_file(tmp_path / "old.jsonl")
    assert writer.stored() == ["\uf9a8"]
    writer.write(SCRAWL)
    assert writer.matches[0] == "令"
    assert "\uf9a8" not in writer.matches


@pytest.mark.parametrize(
    ("answer", "first"),
    [
        ("𠮷", "𠮷"),
        ("u+2606", "☆"),
        ("\uf9a8", "令"),
        ("か\u3099", "が"),
        ("か\u309a", "か\u309a"),
        ("U+8FBB U+E0100", "辻\U000e0100"),
        ("a", "a"),
        *((reading, "山") for reading in ("yama", "やま", "ヤマ", "SAN", " せん ")),
    ],
)
def test_an_answer_names_a_character(qapp, answer, first):
    assert Namer(model_ink("山"), 1, Recognizer()).named(answer).choices[0] == first


@pytest.mark.parametrize(("reading", "char"), [("taka", "髙"), ("yoshi", "𠮷"), ("saki", "﨑")])
def test_a_form_for_names_is_found_by_the_reading_of_the_usual_one(qapp, reading, char):
    assert char in Namer(model_ink(char), 1, Recognizer()).named(reading).choices[:2]


@pytest.mark.parametrize(
    "answer", ["山川", "xyzzy", "U+D800", "U+FFFFFF", "U+0007", "U+3000", "\ufe00", "\u3099"]
)
def test_a_refused_answer_gets_a_reason(qapp, answer):
    choices, refusal = Namer(model_ink("山"), 1, Recognizer()).named(answer)
    assert not choices
    assert refusal


def test_romaji_in_either_spelling():
    spellings = {
        "shō": "しょう",
        "syou": "しょう",
        "tsuchi": "つち",
        "jū": "じゅう",
        "fuji": "ふじ",
        "matcha": "まっちゃ",
        "mittsu": "みっつ",
        "onna": "おんな",
        "kann": "かん",
        "kan'i": "かんい",
        "shimbun": "しんぶん",
        "ryuu": "りゅう",
        "nya": "にゃ",
    }
    assert {romaji: to_hiragana(romaji) for romaji in spellings} == spellings


@needs_shared
def test_a_neat_real_hand_is_guarded_against_slips():
    samples = list(read_samples(SHARED / "ink" / "tomoe.jsonl"))[::30]
    guarded = []
    for sample in samples:
        first, *others = (found.char for found in Recognizer().recognize(sample.ink))
        alike = (*lookalikes(first), standard_form(first))
        slip = next(char for char in others if standard_form(char) not in alike)
        guarded.append(sure_rival(slip, sample.ink) == first)
    assert sum(guarded) >= 0.9 * len(guarded)


@needs_shared
def test_picks_still_teach_a_sloppy_hand(qapp, tmp_path):
    """Each sample is read, and a miss is put right by a pick, which may teach."""
    samples = list(read_samples(SHARED / "ink" / "sloppy.jsonl"))

    def errors(name, rival):
        learning, count = Learning(Recognizer(), tmp_path / name, qapp), 0
        learning.enabled = name != "untaught"
        for sample in samples:
            char, found = sample.char, [c.char for c in learning.recognizer.recognize(sample.ink)]
            if char not in (found[0], *lookalikes(found[0])):
                count += 1
                if char in found:
                    learning.learn(Lesson(char, sample.ink, overturns=rival(char, sample.ink)))
                    learning.findChild(Worker).finish()
        learning.close()
        return count

    untaught, unguarded = (errors(name, lambda *_: "") for name in ("untaught", "unguarded"))
    guarded = errors("guarded", sure_rival)
    assert unguarded < untaught
    assert guarded <= unguarded + 1
