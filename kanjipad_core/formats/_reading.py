"""Find a file's format from its content, and read it."""

from collections.abc import Callable, Iterator

from kanjipad_core._ink import Sample
from kanjipad_core.formats import _ctegaki, _inkml, _json, _kanjivg, _tegaki, _tomoe, _xml, _zinnia
from kanjipad_core.formats._errors import NotInk, quoted
from kanjipad_core.formats._source import File, Text, open_text

_XML_READERS: dict[str, Callable[[], _xml.Reader]] = {
    "character": _tegaki.Reader,
    "character-collection": _tegaki.Reader,
    "kanji": _ctegaki.Reader,
    "ink": _inkml.Reader,
    "svg": _kanjivg.Reader,
}
_HEAD_CHARACTERS = 2**16


def read(source: File, encoding: str | None) -> Iterator[Sample]:
    with open_text(source, encoding) as text:
        for sample in _read_by_content(text):
            text.start_sample()
            yield sample


def read_lines(source: File, encoding: str | None) -> Iterator[str]:
    with open_text(source, encoding) as text:
        for _, line in text.all_lines():
            text.start_sample()
            yield f"{line}\n"


def _read_by_content(text: Text) -> Iterator[Sample]:
    if not text.skip_space():
        raise NotInk("the file is empty")
    head = text.peek(8)
    # Tomoe comes first because it begins with a label, which may be a bracket.
    if head[0] not in "{[<(" or "\n" in head[:8]:
        head = text.peek(_HEAD_CHARACTERS)
        if _tomoe.begins(head):
            return _tomoe.read(text)
    if head[0] == "<":
        return _xml.read(text, _XML_READERS)
    if head[0] in "{[":
        return _json.read(text)
    if head[0] in "(;":
        return _zinnia.read(text)
    text.raise_pending()
    first_line = quoted(head.partition("\n")[0])
    raise NotInk(f"no ink format (JSON, XML, S-expression, Tomoe) begins with {first_line}")
