"""`export-words`, read back by Anki itself."""

import csv
import html
import re

import pytest
from anki.collection import Collection, ImportCsvRequest

from kanjipad._common.locations import data_folder
from kanjipad._common.stores.words import FILE_NAME, StarredWord, WordStore

ODD = '=1+1\t"a";=2,<b>&amp;[sound:x] {{c1::y}} \uf9a8\n+3'
EAT = StarredWord("eat", "食べ物", "たべもの", "1. food\n2. dish", "食べ物がある", "2025-01-02")
WORDS = [
    EAT,
    StarredWord("kanji", "山", "サン、やま", "mountain", "", "2025-01-01"),
    StarredWord("word", "山", "やま", "mountain", "", "2025-01-01"),
    StarredWord("odd", ODD, "", "-1", f"@{ODD}", "2025-01-01"),
]


@pytest.fixture
def store(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "data"))
    assert tmp_path in data_folder().parents
    return WordStore(data_folder() / FILE_NAME)


def plain(field):
    return html.unescape(field.replace("<br>", "\n"))


def test_a_second_import_updates_and_text_stays_text(kanjipad, store, tmp_path):
    def imported():
        assert kanjipad("export-words", "-o", "words.txt").status == 0
        path = str(tmp_path / "words.txt")
        metadata = collection.get_csv_metadata(path=path, delimiter=None)
        collection.import_csv(ImportCsvRequest(path=path, metadata=metadata))
        return {note.guid: note for note in map(collection.get_note, collection.find_notes(""))}

    collection = Collection(str(tmp_path / "collection.anki2"))
    try:
        store.change(WORDS)
        notes = imported()
        ruby = "<ruby>食<rt>た</rt></ruby>べ<ruby>物<rt>もの</rt></ruby>"
        assert notes["eat"].fields == ["食べ物", f"{ruby}<br>1. food<br>2. dish<br>食べ物がある"]
        assert [*map(plain, notes["odd"].fields)] == [ODD, f"-1\n@{ODD}"]
        assert "<b>" not in notes["odd"].cards()[0].answer()
        store.change([EAT._replace(meanings="victuals")])
        notes = imported()
    finally:
        collection.close()
    assert (len(notes), "victuals" in notes["eat"].fields[1]) == (4, True)


def test_a_spreadsheet_finds_the_columns_and_no_formula(kanjipad, store):
    store.change(WORDS)
    lines = [line for line in kanjipad("export-words").out.splitlines() if line[0] != "#"]
    rows = list(csv.reader(lines, delimiter="\t"))
    assert ({*map(len, rows)}, rows[0][3]) == ({7}, "食[た]べ 物[もの]")
    assert not [cell for row in rows for cell in row if re.search("^[-+@]|=", cell)]


def test_problems_are_told_and_the_list_is_never_overwritten(kanjipad, store):
    assert "no word has been starred" in kanjipad("export-words").err
    assert not store.path.exists()
    store.change(WORDS)
    for target in (store.path, "no/folder.txt"):
        status, _, err = kanjipad("export-words", "-o", target)
        assert (status, len(err.splitlines())) == (1, 1)
    assert len(store.words()) == len(WORDS)
    store.path.write_bytes(b"x" * 999)
    assert "is damaged" in kanjipad("export-words").err
