"""What is particular to each format but InkML."""

import json
from importlib.metadata import distribution
from xml.etree import ElementTree

import pytest

from kanjipad_core import Ink, Sample, read_samples
from tests.core.formats.examples import EXAMPLES, KU, TEN, read, written
from tests.shared_ink import SHARED, needs_shared

DOT = Ink([[(1, 2)]])


@pytest.mark.parametrize(
    ("text", "samples"),
    [
        ("[[[1, 2]]]", [Sample(DOT)]),
        ("[]", [Sample(Ink([]))]),
        ("[[[1, 2]]]\n[[[1, 2]]]", [Sample(DOT)] * 2),
        ("[[[[1, 2]]], [[[1, 2]]]]", [Sample(DOT)] * 2),
        ('[{"strokes": [[[1, 2]]], "char": "a", "writer": 7}]', [Sample(DOT, "a", "7")]),
        ('{\n "strokes": [\n  [[1, 2]]\n ],\n "later": {"key": 1}\n}', [Sample(DOT)]),
        ('{"samples": [{"strokes": [[[1, 2]]], "char": null}], "version": 1}', [Sample(DOT)]),
    ],
)
def test_shapes_of_json(text, samples):
    assert read(text) == samples


def test_our_json_is_standard_and_versioned():
    ku = {"char": "く", "strokes": [[[70, 10], [30, 50], [70, 90]]]}
    assert json.loads(written([KU], "json")) == {"version": 1, "samples": [ku]}
    lines = written([KU, KU], "jsonl").splitlines()
    assert [json.loads(line) for line in lines] == [{"version": 1, **ku}] * 2


def test_tegaki_channels_with_gaps_and_an_empty_stroke():
    (sample,) = read(
        """<character><strokes><stroke/><stroke>
        <point x="1" y="2" pressure="0.5"/>
        <point x="3" y="4" timestamp="20" xtilt="0.1"/>
        </stroke></strokes></character>"""
    )
    assert sample.ink == Ink([[(1, 2), (3, 4)]], times=[[20, 20]], pressures=[[0.5, 0.5]])


def test_tegaki_output_follows_its_dtd():
    character = ElementTree.fromstring(written([TEN], "xml"))
    assert [child.tag for child in character] == ["utf8", "width", "height", "strokes"]
    collection = ElementTree.fromstring(written([TEN, TEN, KU, TEN], "xml"))
    assert collection.tag == "character-collection"
    sets = [(group.get("name"), len(group)) for group in collection]
    assert sets == [("十", 2), ("く", 1), ("十 (2)", 1)]


def test_zinnia_and_tomoe_output():
    assert written([KU], "sexp").decode() == (
        "(character (value く)(width 100)(height 100)(strokes ((70 10)(30 50)(70 90))))\n"
    )
    assert written([KU], "tdic").decode() == "く\n:1\n3 (70 10) (30 50) (70 90)\n\n"


def test_s_expressions_as_tegaki_writes_them_lack_the_last_bracket():
    line = "(character (value く)(width 100)(height 100)(strokes ((70 10)(30 50)(70 90)))\n"
    assert read(2 * line) == [KU, KU]


def test_tomoe_comments():
    text, samples = EXAMPLES["tdic"]
    assert read(f"# first\n# second\n{text}# last\n") == samples


@pytest.mark.parametrize(("name", "char", "strokes"), [("06f22", "漢", 13), ("03042", "あ", 3)])
def test_real_kanjivg(name, char, strokes):
    (sample,) = read_samples(str(distribution("kanjivg").locate_file(f"kanji/{name}.svg")))
    assert (sample.char, len(sample.ink)) == (char, strokes)


@needs_shared
@pytest.mark.parametrize(
    ("name", "count", "first", "strokes"),
    [
        ("character.xml", 1, "防", 6),
        ("test.charcol", 6, "一", 1),
        ("katakana.charcol.gz", 73, "ア", 2),
        ("tomoe-19968.xml.gz", 1, "一", 1),
        ("hiragana.tdic", 48, "あ", 3),
        ("ctegaki-a.xml", 1, "あ", 3),
    ],
)
def test_files_of_other_programs(name, count, first, strokes):
    samples = list(read_samples(SHARED / "formats" / name))
    assert (len(samples), samples[0].char, len(samples[0].ink)) == (count, first, strokes)
    assert read(written(samples, "inkml")) == samples


@needs_shared
@pytest.mark.parametrize("ending", ["sexp", "xml.gzip", "xml.bz2"])
def test_one_real_character_in_several_forms(ending):
    plain = list(read_samples(SHARED / "formats/character.xml"))
    assert list(read_samples(SHARED / f"formats/character.{ending}")) == plain
