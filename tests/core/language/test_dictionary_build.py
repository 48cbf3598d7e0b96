"""From JMdict's XML to look-ups, on a small model-written dictionary."""

import pytest

from kanjipad_core import DataError, _data_file
from kanjipad_core._language.dictionary import Entry, look_up, words
from tools.language.dictionary.jmdict import read_words

JMDICT = """<JMdict>
<entry><k_ele><keb>橋</keb><ke_pri>ichi1</ke_pri></k_ele><r_ele><reb>はし</reb></r_ele>
<sense><pos>&n;</pos><gloss>bridge</gloss></sense>
<sense><gloss xml:lang="ger">Brücke</gloss></sense></entry>
<entry><k_ele><keb>端</keb></k_ele><k_ele><keb>端っこ</keb></k_ele>
<r_ele><reb>はし</reb><re_restr>端</re_restr></r_ele>
<r_ele><reb>はしっこ</reb><re_restr>端っこ</re_restr></r_ele>
<r_ele><reb>はじ</reb><re_inf>&ok;</re_inf></r_ele>
<sense><pos>&n;</pos><gloss>edge</gloss><gloss>tip</gloss></sense>
<sense><stagk>端っこ</stagk><misc>&col;</misc><gloss>corner</gloss></sense></entry>
<entry><k_ele><keb>走る</keb></k_ele><r_ele><reb>はしる</reb></r_ele>
<sense><pos>&v5r;</pos><gloss>to run</gloss></sense></entry>
</JMdict>"""


@pytest.fixture
def small_dictionary(tmp_path, monkeypatch):
    path = tmp_path / words.FILE_NAME
    path.write_bytes(words.encode(list(read_words(JMDICT.splitlines(), {"橋": 4, "端": 5}))))
    monkeypatch.setattr(_data_file, "shipped", tmp_path.joinpath)
    forget()
    yield path
    forget()


def forget():
    words._arrays.cache_clear()
    words._block.cache_clear()


def test_marked_words_are_first_and_only_english_is_kept(small_dictionary):
    assert look_up("はしった") == [
        Entry("走る", ("はしる",), ("to run",), "はしった"),
        Entry("橋", ("はし",), ("bridge",), "はし"),
        Entry("端", ("はし",), ("edge; tip",), "はし"),
    ]


def test_readings_and_senses_keep_to_their_spellings(small_dictionary):
    meanings = ("edge; tip", "(colloquial) corner")
    assert look_up("端っこ") == [Entry("端っこ", ("はしっこ",), meanings, "端っこ")]
    assert look_up("はじ") == [Entry("端", ("はじ",), ("edge; tip",), "はじ")]


def test_a_damaged_file_is_named(small_dictionary):
    small_dictionary.write_bytes(small_dictionary.read_bytes()[:-1])
    with pytest.raises(DataError, match=r"dictionary\.bin is damaged"):
        look_up("橋")
