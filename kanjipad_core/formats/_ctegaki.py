"""The XML of ctegaki and Kanji Canvas: one <kanji>, labelled with a hexadecimal code."""

from kanjipad_core.formats._values import parse_code_point
from kanjipad_core.formats._xml_points import PointReader


class Reader(PointReader):
    character_element = "kanji"

    def end(self, name: str, content: str) -> None:
        if name == "unicode" and content:
            self.label = parse_code_point(content)
        super().end(name, content)
