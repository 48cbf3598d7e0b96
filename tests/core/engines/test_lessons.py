from concurrent.futures import ThreadPoolExecutor

import pytest

from kanjipad_core import InkError, Recognizer
from tests.core.inks import chars, written

STAR = [[(50, 0), (21, 90), (98, 35), (2, 35), (79, 90), (50, 0)]]
ANOTHER_STAR = [[(55, 4), (20, 98), (95, 42), (0, 33), (75, 95), (52, 0)]]


@pytest.fixture
def pupil():
    return Recognizer()


def test_a_new_character_is_learnt_and_forgotten(pupil, recognizer):
    key = pupil.teach("⛤", STAR)
    assert chars(pupil.recognize(ANOTHER_STAR, 1)) == "⛤"
    assert "⛤" not in chars(recognizer.recognize(ANOTHER_STAR))
    assert "⛤" not in chars(pupil.recognize(written("水")))
    pupil.forget(key)
    assert pupil.recognize(ANOTHER_STAR) == recognizer.recognize(ANOTHER_STAR)
    with pytest.raises(KeyError):
        pupil.forget(key)


def test_a_lesson_beats_the_templates_and_older_lessons(pupil):
    pupil.teach("氷", written("水"))
    assert chars(pupil.recognize(written("水"), 2)) == "氷水"
    pupil.teach("永", written("水"))
    assert chars(pupil.recognize(written("水"), 3)) == "永氷水"


@pytest.mark.parametrize(("taught", "neighbour"), ["末未", "士土", "鳥烏", "待侍"])
def test_a_lesson_leaves_near_neighbours_alone(pupil, taught, neighbour):
    pupil.teach(taught, written(taught))
    assert chars(pupil.recognize(written(neighbour), 1)) == neighbour


def test_a_taught_small_kana_comes_first_unless_the_ink_is_large(pupil):
    pupil.teach("っ", written("つ"))
    assert chars(pupil.recognize(written("つ"), 2, area=(0, 0, 160, 160))) == "っつ"
    assert chars(pupil.recognize(written("つ"), 2, area=(0, 0, 100, 100))) == "つっ"


def test_forgetting_one_lesson_leaves_the_others(pupil):
    taught = "山川草木花鳥風月春夏秋冬東西南北前後左右"
    marks = {chr(ord("Ⓐ") + i): char for i, char in enumerate(taught)}
    keys = {mark: pupil.teach(mark, written(char)) for mark, char in marks.items()}
    pupil.forget(keys["Ⓒ"])
    read = {chars(pupil.recognize(written(char), 1)) for char in marks.values()}
    assert read == set(marks) - {"Ⓒ"} | {"草"}


def test_lessons_obey_the_scripts(pupil):
    pupil.teach("⛤", STAR)
    assert "⛤" not in chars(pupil.recognize(STAR, scripts=["kanji"]))
    assert "⛤" in chars(pupil.recognize(STAR, scripts=["symbol"]))


def test_threads_teach_and_read_at_once(pupil):
    def teach_read_forget(char):
        key = pupil.teach("⛤", written(char))
        first = chars(pupil.recognize(written(char), 1))
        pupil.forget(key)
        return first

    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(teach_read_forget, "山川草木花鳥風月" * 10)) == {"⛤"}


def test_bad_lessons_are_refused(pupil, recognizers):
    for label in ("星空", "", "\n", "\ud800", None):
        with pytest.raises(ValueError, match="single character"):
            pupil.teach(label, STAR)
    with pytest.raises(InkError):
        pupil.teach("⛤", [])
    with pytest.raises(ValueError, match="cannot be taught"):
        recognizers["correspondence"].teach("⛤", STAR)
