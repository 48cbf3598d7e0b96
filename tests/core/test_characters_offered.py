"""Everyday hands, the kanji that names use, and signs."""

import string
import unicodedata
from pathlib import Path

import pytest

from kanjipad_core import check_stroke_order, model_ink, ordinary_form, read_samples
from tests.core.inks import chars, written
from tools.templates.repertoire import required_kanji

CASES = Path(__file__).parents[1] / "cases"
SIGNS = (
    string.punctuation + "・×÷±※○◎□△☆♪〃¥←↑→↓『』【】" + "".join(map(chr, range(0x2460, 0x2474)))
)


def cases(name):
    samples = list(read_samples(CASES / f"{name}.jsonl"))
    assert samples
    return samples


@pytest.mark.parametrize(
    ("name", "places"),
    [
        ("everyday-hands", 1),
        ("radical-duplicates", 1),
        ("printed-rei", 1),
        ("name-kanji", 2),
        ("jinmeiyo-old-forms", 2),
        ("symbols", 5),
    ],
)
def test_the_label_is_among_the_first(recognizer, name, places):
    read = [(each.char, chars(recognizer.recognize(each.ink, places))) for each in cases(name)]
    assert [(label, offered) for label, offered in read if label not in offered] == []


@pytest.mark.parametrize("engine", ["combined", "correspondence", "image"])
def test_the_engine_has_every_kanji_and_sign(recognizers, engine):
    wanted = required_kanji()
    assert len(wanted) > 10_000
    assert set("髙﨑𠮷德𠮟") < set(wanted)
    assert {*wanted, *SIGNS} <= set(recognizers[engine].characters)


@pytest.mark.parametrize("engine", ["combined", "correspondence", "image"])
@pytest.mark.parametrize("char", "髙﨑𠮷德彅驊※♪⑳")
def test_the_engine_reads_them(recognizers, engine, char):
    assert char in chars(recognizers[engine].recognize(written(char), 3))


def test_no_duplicate_code_point_is_a_candidate(any_engine):
    assert [char for char in any_engine.characters if ordinary_form(char) != char] == []
    assert len(set(any_engine.characters)) == len(any_engine.characters)


def test_a_sign_has_one_code_point(recognizer):
    # Japanese text has the wide forms of these, and other text the narrow.
    narrowed = {char: unicodedata.normalize("NFKC", char) for char in recognizer.characters}
    doubles = {c for c, narrow in narrowed.items() if c != narrow and narrow in string.punctuation}
    assert doubles == set("！（）？")


@pytest.mark.parametrize(("duplicate", "ordinary"), ["\uf9a8令", "\u2ea1氵"])
def test_a_duplicates_shape_reads_as_the_ordinary_character(recognizer, duplicate, ordinary):
    assert model_ink(duplicate) is not None
    assert chars(recognizer.recognize(model_ink(duplicate), 1)) == ordinary


@pytest.mark.parametrize("pair", ["高髙", "徳德", "崎﨑", "吉𠮷", "歩步"])
def test_old_and_new_forms_stand_side_by_side(recognizer, pair):
    assert chars(recognizer.recognize(written(pair[0]), 2)) == pair
    assert set(chars(recognizer.recognize(written(pair[1]), 2))) == set(pair)


def test_an_assembled_order_blames_nobody():
    backwards = [stroke[::-1] for stroke in written("髙")[::-1]]
    report = check_stroke_order(backwards, "髙")
    assert report.assembled
    assert report.faults == ()
    assert not check_stroke_order(written("高"), "高").assembled
