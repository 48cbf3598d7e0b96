"""What the XML formats share: a streaming parser that expands and fetches nothing."""

import re
from collections.abc import Callable, Iterator, Mapping
from xml.parsers import expat

from kanjipad_core._ink import Sample
from kanjipad_core.formats._errors import NotInk, Problem, quoted
from kanjipad_core.formats._limits import check_depth
from kanjipad_core.formats._source import SPACE, Text

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'

_UNFIT_FOR_XML = re.compile(
    "[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]|^[ \t\n]|[ \t\n]$"
)
_NEEDS_REFERENCE = re.compile('[&<>"\t\n\r\ufeff]')
_CUT_SHORT = {
    expat.errors.codes[expat.errors.XML_ERROR_NO_ELEMENTS],
    expat.errors.codes[expat.errors.XML_ERROR_UNCLOSED_TOKEN],
}


class Reader:
    """Turns the elements of one format into samples. Element names come without a prefix."""

    def __init__(self) -> None:
        self.finished: list[Sample] = []

    def start(self, name: str, attributes: dict[str, str]) -> None:
        raise NotImplementedError

    def end(self, name: str, content: str) -> None:
        """`content` is the trimmed text since the last tag."""
        raise NotImplementedError


def read(text: Text, readers: Mapping[str, Callable[[], Reader]]) -> Iterator[Sample]:
    """Read with the one of `readers` that the root element names."""
    document = _Document(text, readers)
    while True:
        piece = text.read()
        try:
            document.feed(piece)
        except Exception:
            yield from document.take_finished()
            raise
        yield from document.take_finished()
        if not piece:
            return


def escape(label: str) -> str:
    """`label` as the content of an element or an attribute."""
    if _UNFIT_FOR_XML.search(label):
        cause = "it has a control character, or begins or ends with a space"
        raise Problem(f"XML cannot hold {quoted(label)}: {cause}")
    return _NEEDS_REFERENCE.sub(lambda found: f"&#{ord(found[0])};", label)


class _Document:
    def __init__(self, text: Text, readers: Mapping[str, Callable[[], Reader]]) -> None:
        self._text = text
        self._readers = readers
        self._reader = Reader()
        self._skipped_lines = text.line - 1
        self._depth = 0
        self._content: list[str] = []
        # Expat opens no file by itself, so a DTD that the DOCTYPE names is never read.
        self._parser = parser = expat.ParserCreate("utf-8")
        parser.buffer_text = True
        parser.specified_attributes = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._content.append
        parser.EntityDeclHandler = self._refuse_entity
        parser.SkippedEntityHandler = self._refuse_entity

    def feed(self, piece: str) -> None:
        """Parse `piece`. An empty one ends the document."""
        try:
            self._parser.Parse(piece.encode("utf-8", "surrogatepass"), not piece)
        except expat.ExpatError as error:
            cause = expat.ErrorString(error.code)
            if error.code in _CUT_SHORT:
                cause = "the file ends before its elements do"
            line = error.lineno + self._skipped_lines
            raise Problem(f"invalid XML: {cause}", line, error.offset + 1) from None

    def take_finished(self) -> list[Sample]:
        samples, self._reader.finished = self._reader.finished, []
        return samples

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._note_line()
        self._text.count_part()
        name = name.rpartition(":")[2]
        if self._depth == 0:
            if name not in self._readers:
                raise NotInk(f"XML with the root element {quoted(name)} is none of the ink formats")
            self._reader = self._readers[name]()
        self._depth += 1
        check_depth(self._depth)
        self._content.clear()
        self._reader.start(name, attributes)

    def _end(self, name: str) -> None:
        self._note_line()
        self._depth -= 1
        content = "".join(self._content).strip(SPACE)
        self._content.clear()
        self._reader.end(name.rpartition(":")[2], content)

    def _refuse_entity(self, name: str, *_: object) -> None:
        self._note_line()
        raise Problem(f"the entity {quoted(name)} is refused, as no entity is ever expanded")

    def _note_line(self) -> None:
        self._text.line = self._parser.CurrentLineNumber + self._skipped_lines
