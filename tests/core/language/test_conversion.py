"""From kana to kanji."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kanjipad_core import to_kanji
from tests.shared_ink import SHARED, needs_shared
from tools.benchmark import words as benchmark


def texts(*arguments, **options):
    return [each.text for each in to_kanji(*arguments, **options)]


@pytest.mark.parametrize(
    ("text", "spelling"),
    [
        ("ごぶさた", "ご無沙汰"),
        ("挨さつ", "挨拶"),
        ("会ぎ", "会議"),
        ("ら致", "拉致"),
        ("破たんした", "破綻した"),
        ("ごひゃくえん", "五百円"),
        ("さんぜんえんです", "三千円です"),
        ("ろっぴきのねこ", "六匹の猫"),
        ("皮フ科", "皮膚科"),
        ("一生○命", "一生懸命"),
        ("一生〇命", "一生懸命"),
        ("二〇二六ねん", "二〇二六年"),
        ("髙はしさん", "髙橋さん"),
        ("辻\U000e0100さんのいえ", "辻\U000e0100さんの家"),
        ("かいき\u3099", "会議"),
        ("きょうはかいぎです。 PCがこわれた", "今日は会議です。 PCが壊れた"),
    ],
)
def test_the_first_spelling(text, spelling):
    assert texts(text)[0] == spelling


@pytest.mark.parametrize(("preceding", "spelling"), [("服を", "着る"), ("前の行\n紙を", "切る")])
def test_the_preceding_text_decides(preceding, spelling):
    assert texts("きる", preceding=preceding)[0] == spelling


def test_a_name_has_all_its_usual_spellings():
    assert {"渡辺", "渡邊", "渡邉"} <= set(texts("わたなべ"))


def test_the_list_is_ordered_and_limited():
    found = to_kanji("こうしょう", 30)
    assert len({each.text for each in found}) == 30
    assert found == sorted(found, key=lambda each: -each.score)
    assert to_kanji("こうしょう", 3) == to_kanji("こうしょう")[:3]
    assert to_kanji("こうしょう", 0) == to_kanji("") == []


@given(*[st.text("会議髙かいぎんアゝ1a\u3099\U000e0100\ud800\0\1 。", min_size=1, max_size=8)] * 2)
def test_all_but_kana_stays(text, preceding):
    kept = re.sub("[ぁ-ヿ]|(?<=[ぁ-ヿ])\U000e0100+", "", text)
    for spelling in texts(text, preceding=preceding):
        assert re.search(".*".join(map(re.escape, kept)), spelling)


def test_bad_arguments_are_refused():
    with pytest.raises(TypeError, match="preceding must be a string"):
        to_kanji("あ", preceding=None)
    with pytest.raises(ValueError, match="limit must be"):
        to_kanji("あ", -1)


@needs_shared
def test_the_share_of_characters_and_mixed_words_that_come_out_right():
    sentences = benchmark.read_sentences(SHARED / "text" / "furigana.txt")
    assert benchmark.characters_converted(sentences) >= 94.5
    assert benchmark.mixed_found(sentences, 10) >= 97.5
