"""Web dictionaries, each an address with {} where the word goes."""

from urllib.parse import quote

from PySide6.QtCore import QUrl

PRESETS = {
    "Jisho": "https://jisho.org/search/{}",
    "Wiktionary": "https://en.wiktionary.org/wiki/{}#Japanese",
    "ウィクショナリー": "https://ja.wiktionary.org/wiki/{}",
    "Weblio": "https://www.weblio.jp/content/{}",
}


def entry_url(address: str, word: str) -> QUrl:
    return QUrl(address.replace("{}", quote(word, safe="")))


def is_valid(address: str) -> bool:
    url = entry_url(address, "字")
    return "{}" in address and url.scheme() in ("http", "https") and bool(url.host())


def chosen(setting: str) -> str:
    return setting if is_valid(setting) else PRESETS["Jisho"]
