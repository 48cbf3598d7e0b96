from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kanjipad_core import MAX_STROKES, FormatError, Ink, Sample, model_ink
from kanjipad_core.formats._placement import in_writing_area
from tests.core.formats.examples import KU, TEN, WRITABLE, read, written

WITH_AN_AREA = ("xml", "charcol", "sexp")
FINITE = st.floats(allow_nan=False, allow_infinity=False)
WHOLE = st.integers(-5000, 5000)
SYNTAX = "漢あ𠮟a1u0 \t\n\r\ufeff\x00\x1b()[]{}<>&;:#\"'\\"
ANY_TEXT = st.text(SYNTAX, min_size=1, max_size=6)
XML_TEXT = ANY_TEXT.filter(lambda text: text == text.strip(" \t\n") and not {*text} & {*"\x00\x1b"})


@st.composite
def inks(draw, numbers, channels):
    sizes = draw(st.lists(st.integers(1, 4), max_size=3))

    def values(strategy):
        return [draw(st.lists(strategy, min_size=size, max_size=size)) for size in sizes]

    return Ink(
        values(st.tuples(numbers, numbers)),
        times=values(numbers) if channels and draw(st.booleans()) else None,
        pressures=values(st.floats(0, 1)) if channels and draw(st.booleans()) else None,
    )


def collections(numbers, labels, writers=None, *, channels=True):
    writers = st.none() if writers is None else st.none() | writers
    sample = st.builds(Sample, inks(numbers, channels), st.none() | labels, writers)
    return st.lists(sample, min_size=1, max_size=3)


HELD = {
    "json": collections(FINITE | WHOLE, ANY_TEXT, ANY_TEXT),
    "jsonl": collections(FINITE | WHOLE, ANY_TEXT, ANY_TEXT),
    "xml": collections(FINITE | WHOLE, XML_TEXT),
    "charcol": collections(FINITE | WHOLE, XML_TEXT),
    "inkml": collections(FINITE | WHOLE, XML_TEXT, XML_TEXT),
    "sexp": collections(WHOLE, ANY_TEXT, channels=False),
    "tdic": collections(WHOLE, ANY_TEXT, channels=False),
}


@pytest.mark.parametrize("format", WRITABLE)
@settings(max_examples=40)
@given(data=st.data())
def test_all_that_a_format_holds_survives(format, data):
    samples = data.draw(HELD[format])
    expected = list(map(in_an_area, samples)) if format in WITH_AN_AREA else samples
    assert read(written(samples, format)) == expected


def in_an_area(sample):
    strokes, ink = in_writing_area(sample).strokes, sample.ink
    return replace(sample, ink=Ink(strokes, times=ink.times, pressures=ink.pressures))


@pytest.mark.parametrize("format", WRITABLE)
@pytest.mark.parametrize("labelled", [True, False])
def test_a_long_sentence_keeps_its_label_and_the_shape_of_each_character(format, labelled):
    text = "議論の結果、 鬱憤を晴らした。" * 14
    strokes = [
        stroke + np.array([place, 0])
        for place, char in enumerate(text)
        for stroke in model_ink(char) or ()
    ]
    assert 1500 < len(strokes) <= MAX_STROKES
    (back,) = read(written([Sample(Ink(strokes), text if labelled else None)], format))
    assert back.char == (text if labelled else None)
    np.testing.assert_allclose(shape(back.ink), shape(strokes), atol=0.03 / len(text))


def shape(ink):
    points = np.concatenate(list(ink))
    return (points - points.min(axis=0)) / np.ptp(points, axis=0).max()


@pytest.mark.parametrize("format", WRITABLE)
def test_labels_that_look_like_syntax_stay_text(format):
    labels = [*"()[{<>&;:#\"'\\", ":3", "# a", "1 (2 3)", "\\u0041", "]]>", "character", "旧「ね」"]
    for label in labels:
        samples = [Sample(KU.ink, label), TEN]
        assert read(written(samples, format)) == samples


@pytest.mark.parametrize("format", ["xml", "sexp", "tdic"])
@pytest.mark.parametrize("scale", [1e-9, 0.01, 3.337, 1e200])
def test_formats_of_whole_numbers_keep_the_shape_at_any_scale(format, scale):
    (back,) = read(written([Sample(Ink([stroke * scale for stroke in TEN.ink]))], format))
    np.testing.assert_allclose(shape(back.ink), shape(TEN.ink), atol=0.01)


@pytest.mark.parametrize("format", ["json", "jsonl", "xml", "charcol", "inkml"])
def test_no_samples(format):
    assert read(written([], format)) == []


@pytest.mark.parametrize("format", ["sexp", "tdic"])
def test_no_samples_are_refused_where_they_would_make_an_empty_file(format):
    with pytest.raises(FormatError, match="no samples"):
        written([], format)


@pytest.mark.parametrize("format", ["xml", "charcol", "inkml"])
@pytest.mark.parametrize("label", ["a\x00", " "])
def test_xml_refuses_a_label_that_it_would_change(format, label):
    with pytest.raises(FormatError, match="sample 2: XML cannot hold"):
        written([TEN, Sample(KU.ink, label), KU], format)


@pytest.mark.parametrize("format", WRITABLE)
def test_half_a_surrogate_pair_is_refused(format):
    with pytest.raises(FormatError, match="sample 1"):
        written([Sample(KU.ink, "\ud800")], format)
