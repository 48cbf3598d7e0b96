"""The fonts, the translations and the credits."""

import re

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtGui import QFontInfo, QRawFont
from PySide6.QtWidgets import QTextBrowser

from kanjipad._common.bundle import FONT_FILES, bundled
from kanjipad._common.translation import install_translations, preferred_language, tr
from kanjipad._model.reference import describe
from kanjipad._ui.dialogs.about import AboutDialog
from kanjipad._ui.fonts import japanese_font
from kanjipad_core import Recognizer
from tools.resources.translations import source_texts


@pytest.fixture
def japanese(application):
    translators = install_translations("ja")
    yield
    for translator in translators:
        application.removeTranslator(translator)


def without_glyph(chars):
    fonts = [QRawFont(str(bundled(name)), 32) for name in FONT_FILES.values()]

    def has_glyph(font, char):
        [index] = font.glyphIndexesForString(char)
        return index and not font.pathForGlyph(index).isEmpty()

    return {c for c in chars if not c.isspace() and not any(has_glyph(f, c) for f in fonts)}


def test_the_bundled_fonts_draw_every_candidate(application):
    assert QFontInfo(japanese_font(20)).family() == "Kanjipad Sans"
    assert without_glyph([*Recognizer().characters, "한"]) == {"한"}


def test_every_text_is_translated_with_its_placeholders(japanese):
    texts = source_texts()
    for text in texts:
        assert tr(text) != text, "run `python -m tools.resources translations`"
        assert sorted(re.findall(r"{\w*}", tr(text))) == sorted(re.findall(r"{\w*}", text))
    assert not without_glyph({char for text in texts for char in tr(text)})


def test_the_pad_speaks_japanese(japanese, user):
    user.enter("山")
    assert user.window.status.text() == "コピーしました: 山"


@pytest.mark.parametrize("content", [None, b"\x89PNG\r\n\x1a\n cut", b'{"strokes": [', b"text"])
def test_problems_with_files_are_told_in_japanese(japanese, user, tmp_path, content):
    path = tmp_path / "だめ"
    if content:
        path.write_bytes(content)
    user.model.files.open([path])
    user.wait(user.window.notice.text)
    cause = user.window.notice.text().removeprefix(f"{path}: ")
    assert cause.endswith("。")
    assert not re.search("[a-z]{4}", cause)


def test_characters_are_named_in_japanese(japanese):
    assert [describe.meanings(char) for char in "っ×☃"] == ["ひらがな", "かける", "記号"]


@pytest.mark.parametrize("language", ["en", "ja"])
def test_the_bottom_line_is_never_cut_off(language, request, open_pad):
    if language == "ja":
        request.getfixturevalue("japanese")
    user = open_pad()
    status = user.window.status
    user.model.output.pick("これは長い長い文で、まだまだ終わりません", has_taught=True)
    assert status.fitting_size() >= 10
    user.model.settings.scripts = "kanji hiragana katakana latin digit"
    assert status.fitting_size() >= 10
    user.model.settings.engine = "correspondence"
    assert status.fitting_size()


@pytest.mark.parametrize(("name", "language"), [("ja_JP", "ja"), ("de_DE", "en"), ("C", "en")])
def test_the_language_follows_the_locale(name, language):
    assert preferred_language(QLocale(name)) == language


def test_the_about_box_has_the_credits_and_licences(user):
    user.key("F1")
    pages = user.dialog(AboutDialog).findChildren(QTextBrowser)
    text = " ".join(page.toPlainText() for page in pages)
    for licence in bundled("licenses/OFL.txt").parent.iterdir():
        assert licence.read_text(encoding="utf-8").split() in (
            p.toPlainText().split() for p in pages
        )
    for words in (
        "MIT",
        "Ulrich Apel",
        "CC BY-SA 3.0",
        "KANJIDIC2",
        "JMdict",
        "SIL OPEN FONT LICENSE",
    ):
        assert words in text
