"""Read the Japanese and English parts of JMdict's XML."""

import re
from collections.abc import Iterable
from typing import NamedTuple
from xml.etree.ElementTree import Element, XMLPullParser

from tools.language.dictionary.records import Meaning, Record, Written

_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
# JMdict's codes are entities that expand to descriptions, which change between releases.
_CODE = re.compile(r"(<(?:pos|misc|dial|ke_inf|re_inf)>)&([\w-]+);")
_DECLARATION = re.compile(r"<!ENTITY (\S+)|<!-- JMdict created: (\S+)")


class JMdict(NamedTuple):
    records: list[Record]
    codes: set[str]
    date: str


def read_jmdict(lines: Iterable[str]) -> JMdict:
    parser: XMLPullParser[Element] = XMLPullParser(["end"])
    records, codes, date = [], set(), ""
    for line in lines:
        if declared := _DECLARATION.match(line):
            codes.add(declared[1])
            date = declared[2] or date
        parser.feed(_CODE.sub(r"\1\2", line))
        for *_, element in parser.read_events():
            if isinstance(element, Element) and element.tag == "entry":
                if (record := _record(element)).meanings:
                    records.append(record)
                element.clear()
    parser.close()
    return JMdict(records, codes - {None}, date)


def _record(entry: Element) -> Record:
    spellings = [
        Written(each.findtext("keb", ""), _texts(each, "ke_pri"), _texts(each, "ke_inf"))
        for each in entry.iterfind("k_ele")
    ]
    readings = [
        Written(
            each.findtext("reb", ""), _texts(each, "re_pri"), _texts(each, "re_inf"), _only(each)
        )
        for each in entry.iterfind("r_ele")
    ]
    meanings: list[Meaning] = []
    parts: tuple[str, ...] = ()
    for sense in entry.iterfind("sense"):
        parts = tuple(_texts(sense, "pos")) or parts  # They hold until others are given.
        english = (each for each in sense.iter("gloss") if each.get(_LANGUAGE, "eng") == "eng")
        if glosses := tuple(each.text for each in english if each.text):
            codes = (*_texts(sense, "misc"), *_texts(sense, "dial"))
            only = (_texts(sense, tag) or None for tag in ("stagk", "stagr"))
            meanings.append(
                Meaning(glosses, parts, codes, "; ".join(_texts(sense, "s_inf")), *only)
            )
    return Record(spellings, readings, meanings)


def _only(reading: Element) -> list[str] | None:
    return [] if reading.find("re_nokanji") is not None else _texts(reading, "re_restr") or None


def _texts(element: Element, path: str) -> list[str]:
    return [found.text or "" for found in element.iterfind(path)]
