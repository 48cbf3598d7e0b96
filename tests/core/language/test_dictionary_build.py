"""From the EDRDG's files to look-ups, on a small model-written dictionary."""

import gzip
import threading
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler

import pytest

from kanjipad_core import DataError, Entry, _data_file, dictionary_date, look_up
from kanjipad_core._language.dictionary import articles, names, rows
from tools.language.dictionary import __main__ as builder

JMDICT = """<!DOCTYPE JMdict [
<!ENTITY n "noun">
<!ENTITY v5r "verb">
<!ENTITY math "mathematics">
]>
<!-- JMdict created: 2021-01-01 -->
<JMdict>
<entry><k_ele><keb>橋</keb><ke_pri>ichi1</ke_pri></k_ele><r_ele><reb>はし</reb></r_ele>
<sense><pos>&n;</pos><s_inf>over water</s_inf><gloss>bridge</gloss></sense>
<sense><gloss xml:lang="ger">Brücke</gloss></sense></entry>
<entry><k_ele><keb>端</keb></k_ele><k_ele><keb>端っこ</keb></k_ele>
<r_ele><reb>はし</reb><re_restr>端</re_restr></r_ele>
<r_ele><reb>はしっこ</reb><re_restr>端っこ</re_restr></r_ele>
<r_ele><reb>はじ</reb><re_inf>&ok;</re_inf></r_ele>
<sense><pos>&n;</pos><gloss>edge</gloss><gloss>tip</gloss></sense>
<sense><stagk>端っこ</stagk><misc>&chn;</misc><dial>&ksb;</dial><gloss>corner</gloss></sense>
<sense><stagk>端</stagk><stagr>はじ</stagr><gloss>scrap</gloss></sense></entry>
<entry><k_ele><keb>走る</keb></k_ele><r_ele><reb>はしる</reb></r_ele>
<sense><pos>&v5r;</pos><gloss>to run</gloss></sense></entry>
</JMdict>"""
EDICT = """　？？？ /EDICT/Created: 2024-01-01/
橋 [はし] /(n) (1) bridge/(n) (2) (math) (a) link (ger: Kante)/(P)/
槁 [はし] /(sK) (n) (1) bridge/(n) (2) (math) (a) link (ger: Kante)/
梯 [はしご] /(n) (col) ladder/
"""
ENAMDICT = """　？？？ /ENAMDICT/Created: 2024-01-01/
橋山 [はしやま] /(p,s) Hashiyama/
橋山太郎 [はしやまたろう] /(h) Hashiyama Tarou/
"""
KANJIDIC = "<kanjidic2><character><literal>橋</literal></character></kanjidic2>"


@pytest.fixture
def sources(tmp_path):
    folder = tmp_path / "sources"
    folder.mkdir()
    for name, content in (
        ("JMdict_e.gz", JMDICT.encode()),
        ("enamdict.gz", ENAMDICT.encode("euc_jp")),
        ("kanjidic2.xml.gz", KANJIDIC.encode()),
    ):
        (folder / name).write_bytes(gzip.compress(content))
    return folder


@pytest.fixture
def build(tmp_path, monkeypatch):
    """Builds into a checkout of its own, whose dictionary is then the one in use."""
    shipped, templates = _data_file.shipped, tmp_path / "templates"
    for folder in (templates, tmp_path / "resources"):
        folder.mkdir()
    own = {name: templates / name for name in (articles.FILE_NAME, names.FILE_NAME)}
    monkeypatch.setattr(_data_file, "shipped", lambda name: own.get(name) or shipped(name))
    monkeypatch.setattr(builder, "zipf_values", lambda: {"橋": 4, "端": 5})
    forget()
    yield lambda *words: builder.main([*map(str, words), "--checkout", str(tmp_path)])
    forget()


def forget():
    rows._arrays.cache_clear()
    rows._block.cache_clear()


def test_marked_words_are_first_and_only_english_is_kept(build, sources):
    build(sources)
    assert look_up("はしった") == [
        Entry("走る", ("はしる",), ("to run",), "はしった"),
        Entry("橋", ("はし",), ("bridge (over water)",), "はし"),
        Entry("端", ("はし",), ("edge; tip",), "はし"),
    ]


def test_a_sense_needs_both_its_spelling_and_its_reading(build, sources):
    build(sources)
    corner = "(children's speech, Kansai dialect) corner"
    assert look_up("端っこ")[0] == Entry("端っこ", ("はしっこ",), ("edge; tip", corner), "端っこ")
    assert look_up("端")[0].meanings == ("edge; tip",)
    meanings = ("edge; tip", f"{corner} (端っこ only)", "scrap (端 only)")
    assert look_up("はじ") == [Entry("端", ("はじ",), meanings, "はじ")]


def test_a_newer_edict_adds_words_spellings_and_senses(build, sources):
    (sources / "edict.utf8").write_text(EDICT, "utf-8")
    build(sources)
    assert dictionary_date() == "2024-01-01"
    assert look_up("橋")[0].meanings == ("bridge (over water)", "(a) link")
    assert look_up("槁")[0].spelling_note == "irregular spelling of 橋"
    assert look_up("梯")[0].meanings == ("(colloquial) ladder",)
    assert look_up("走る")[0].meanings == ("to run",)


def test_the_files_are_downloaded_and_a_failure_changes_nothing(build, sources, tmp_path):
    handler = partial(SimpleHTTPRequestHandler, directory=sources)
    with HTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        address = f"http://127.0.0.1:{server.server_port}"
        try:
            build(tmp_path / "fetched", "--download", address)
            (sources / "enamdict.gz").write_bytes(b"cut")
            with pytest.raises(SystemExit, match="Nothing was changed"):
                build(tmp_path / "fetched", "--download", address)
        finally:
            server.shutdown()
    assert look_up("橋山")[0] == Entry("橋山", ("はしやま",), ("surname, place name",), "橋山")
    assert look_up("橋山太郎")[0].matched != "橋山太郎"


def test_a_damaged_file_is_named(build, sources, tmp_path):
    build(sources)
    path = tmp_path / "templates" / articles.FILE_NAME
    path.write_bytes(path.read_bytes()[:-1])
    with pytest.raises(DataError, match=r"dictionary\.bin is damaged"):
        look_up("橋")
