"""Knowing what was picked: the card, the tags, the dictionary and the stroke order."""

import pytest
from PySide6.QtCore import QPoint, QRect
from PySide6.QtGui import QCursor
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit

from kanjipad._model.reference import describe, web_dictionary
from kanjipad._ui.dialogs.settings import SettingsDialog
from tests.model.writer import SCRAWL
from tests.pad.user import LEFT


@pytest.mark.parametrize("way", ["hover", "focus"])
def test_the_card_shows_the_facts_and_plays_the_strokes_once(user, way):
    user.write("山")
    button, card = user.window.offers.matches.buttons[user.matches.index("山")], user.window.card
    if way == "hover":
        QCursor.setPos(button.mapToGlobal(QPoint(9, 9)))
    else:
        button.setFocus()
    user.wait(card.isVisible)
    facts = card.details.facts
    assert facts.glyph.text() == "山"
    assert facts.readings.text() == "サン、セン\nやま"
    assert facts.meanings.text() == "mountain"
    assert facts.particulars.text() == "3 strokes · grade 1"
    clock, beginning = facts.animation.clock, facts.animation.grab().toImage()
    user.wait(lambda: clock.state() == clock.State.Stopped)
    assert facts.animation.grab().toImage() != beginning
    user.key("Esc")
    assert not card.isVisible()
    QCursor.setPos(0, 0)


@pytest.mark.parametrize("size", [(376, 571), (900, 420), (340, 900)])
def test_the_card_never_covers_the_ink(user, size):
    user.window.resize(*size)
    user.wait(lambda: user.canvas.width() == size[0] - 16)
    QApplication.processEvents()  # the rows take their new height
    user.write("議")
    as_written, card = user.ink_on_screen(), user.window.card
    user.key("Tab")
    user.wait(card.isVisible)
    assert not user.ink_on_screen().intersects(QRect(card.mapToGlobal(QPoint()), card.size()))
    assert user.ink_on_screen().width() > as_written.width() / 2
    user.pen.press((5, 5))
    assert (user.ink_on_screen(), card.isVisible()) == (as_written, False)


@pytest.mark.parametrize(
    ("char", "meaning", "particulars"),
    [
        ("𠮟", "scold", "5 strokes · secondary school"),
        ("っ", "Hiragana letter small tu", "1 stroke"),
        ("\uf9a8", "orders", "5 strokes"),
        ("髙", "tall", "11 strokes"),
        ("辻", "crossing", "6 strokes"),
        ("葛", "arrowroot", "12 strokes"),
        ("辻\U000e0100", "crossing", "for names"),
        ("☆", "White star", "1 stroke"),
    ],
)
def test_unusual_characters_are_described(application, char, meaning, particulars):
    assert meaning in describe.meanings(char)
    assert describe.particulars(char).startswith(particulars)


@pytest.mark.parametrize(
    ("char", "tags"),
    [
        ("口", {"口": "kanji", "ロ": "kata"}),
        ("つ", {"つ": "hira", "っ": "small"}),
        ("髙", {"髙": "variant", "高": "usual"}),
        ("×", {"×": "times"}),
    ],
)
def test_twins_are_tagged_on_their_buttons(user, char, tags):
    user.write(char)
    assert set(tags) <= set(user.matches)
    assert (
        tags.items() <= {b.text(): b.face.tag for b in user.window.offers.matches.buttons}.items()
    )


def test_a_long_press_offers_to_copy_that_character_alone(user, application):
    user.enter("山")
    user.write(SCRAWL)
    char, button, menu = (
        user.matches[2],
        user.window.offers.matches.buttons[2],
        user.window.character_menu,
    )
    QTest.mousePress(button, LEFT)
    user.wait(menu.isVisible)
    QTest.mouseRelease(button, LEFT)
    QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(menu.actions()[0]).center())
    assert (application.clipboard().text(), user.text) == (char, "山")


def test_the_last_pick_opens_in_the_chosen_dictionary(user, browser):
    user.enter("漢")
    user.key("Ctrl+D")
    user.key("Ctrl+,")
    dialog = user.dialog(SettingsDialog)
    for address in ("https://example.org/?q={}", "file:///{}", "https://a.org/", "a.org/{}"):
        dialog.findChild(QLineEdit, "address").setText(address)
    dialog.close()
    user.return_to_pad()
    user.key("Ctrl+D")
    assert browser.visited == [
        "https://jisho.org/search/%E6%BC%A2",
        "https://example.org/?q=%E6%BC%A2",
    ]


def test_a_character_cannot_change_the_address():
    url = web_dictionary.entry_url("https://example.org/{}", "?")
    assert (url.path(), url.hasQuery()) == ("/?", False)
