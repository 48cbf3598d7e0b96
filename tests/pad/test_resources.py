"""The fonts, the translations, the credits and the desktop entry."""

import re
import subprocess
import sys

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtGui import QFontInfo, QRawFont
from PySide6.QtWidgets import QTextBrowser

from kanjipad._common.bundle import FONT_FILES, bundled
from kanjipad._common.translation import install_translations, preferred_language, tr
from kanjipad._desktop.desktop_entry import install_desktop_entry
from kanjipad._ui.dialogs.about import AboutDialog
from kanjipad._ui.fonts import japanese_font
from kanjipad_core import Recognizer
from tests.needs import require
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
    assert without_glyph([*Recognizer().characters, "☃"]) == {"☃"}


def test_every_text_is_translated_with_its_placeholders(japanese):
    texts = source_texts()
    for text in texts:
        assert tr(text) != text, "run `python -m tools.resources translations`"
        assert sorted(re.findall(r"{\w*}", tr(text))) == sorted(re.findall(r"{\w*}", text))
    assert not without_glyph({char for text in texts for char in tr(text)})


def test_the_pad_speaks_japanese(japanese, user):
    user.enter("山")
    assert user.window.status.text() == "コピーしました: 山"


@pytest.mark.parametrize(("name", "language"), [("ja_JP", "ja"), ("de_DE", "en"), ("C", "en")])
def test_the_language_follows_the_locale(name, language):
    assert preferred_language(QLocale(name)) == language


def test_the_about_box_has_the_credits_and_licences(user):
    user.key("F1")
    pages = user.dialog(AboutDialog).findChildren(QTextBrowser)
    text = " ".join(page.toPlainText() for page in pages)
    for words in ("MIT", "Ulrich Apel", "CC BY-SA 3.0", "KANJIDIC2", "SIL OPEN FONT LICENSE"):
        assert words in text


@pytest.mark.skipif(sys.platform != "linux", reason="desktop entries are for Linux")
def test_the_desktop_entry_is_valid_wherever_python_lives(tmp_path, monkeypatch):
    require("desktop-file-validate")
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    monkeypatch.setattr(sys, "executable", '/opt/私の $env/100%/"py"')
    entry = install_desktop_entry()
    assert entry == tmp_path / "applications" / "kanjipad.desktop"
    assert r'Exec="/opt/私の \\$env/100%%/\\"py\\"" -P -m kanjipad' in entry.read_text("utf-8")
    assert (tmp_path / "icons/hicolor/scalable/apps/kanjipad.svg").is_file()
    check = subprocess.run(["desktop-file-validate", entry], capture_output=True, check=False)
    assert (check.returncode, check.stdout) == (0, b"")
