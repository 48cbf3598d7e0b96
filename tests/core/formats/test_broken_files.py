import bz2
import gzip
import io
import random
import re

import pytest

from kanjipad_core import FormatError, read_samples
from tests.core.formats.examples import EXAMPLES, TEN, read

GOOD_LINE = EXAMPLES["jsonl"][0].split("\n")[0] + "\n"
STROKE = "<character><stroke>\n{}</stroke></character>"
PIECES = [
    *(bytes([byte]) for byte in b"()[]{}<>\"'&;:,#-.e*?! \n\r\x00\x1b\x80\xff"),
    *(b"1e999", b"NaN", b"null", b"true", b"9" * 5000, b"&x;", b"\\ud800", b"\xef\xbb\xbf"),
]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "line 1: the file is empty"),
        ("Dear reader,\nhello", "begins with 'Dear reader,'"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "not a text file"),
        ("\n<html/>", "line 2: XML with the root element 'html'"),
        ('<svg><path d="M1 1"/></svg>', "not from KanjiVG"),
        ('<svg id="kvg:a"><path d="M1 1 A"/></svg>', "unsupported 'A'"),
        ('<svg id="kvg:a" transform="scale(2)"><path d="M1 1"/></svg>', "transform"),
        (GOOD_LINE + '{"strokes": [[[1, 2]\n' + GOOD_LINE, "line 2, column 21: invalid JSON"),
        (GOOD_LINE + '\n{"strokes": [[[1, 2, 3]]]}', "line 3: stroke 1, point 1"),
        (GOOD_LINE + "oops", "line 2: expected a sample"),
        ('{"strokes": [[[1, 2]]', "the file ends in the middle"),
        ('{"strokes": [[[1, NaN]]]}', "NaN is not a finite number"),
        ('{"strokes": [[[1, 2]],]}', "column 22: invalid JSON: a comma has no value after it"),
        ('{"strokes": [], "strokes": []}', "'strokes' appears twice"),
        ('{"char": "十"}', 'no "strokes"'),
        ('{"char": 5, "strokes": []}', '"char" must be text'),
        ('{"strokes": [[[1, 2]]], "times": [[]]}', "times must have one value for each point"),
        ('{"version": 2, "samples": {}}', "version 2 is newer than 1; update Kanjipad"),
        (STROKE.format('<point x="1"/>'), "line 2: a <point> needs both x and y"),
        (STROKE.format('<point x="1,5" y="2"/>'), "line 2: x is '1,5', not a number"),
        (STROKE.format('<pint x="1" y="2"/>'), "only <point>, not 'pint'"),
        ("\n\n<character>\n<stroke></character>", "line 4, column 11: invalid XML: mismatched"),
        ("<character-collection><stroke/>", "must be in a <character>"),
        ("<kanji><unicode>D800</unicode></kanji>", "not the hexadecimal code"),
        ('<?xml version="1.0" encoding="what"?><kanji>é</kanji>', "'what' is unknown"),
        ("(character (strokes ((1 2)\n(3", "line 2: a character lacks a ')'"),
        ("(character (value a)\n(character (strokes))", "where the next one begins"),
        ("(character (strokes ((1 2 3))))", "stroke 1, point 1 is not a pair"),
        ("(character (strokes)))", "expected '(character', not ')'"),
        ("十\n:2\n1 (1 2)\n", "expected stroke 2 of 2, not the end of the file"),
        ("十\n:1\n1 (1 2)\n1 (3 4)\n", "line 4: there are more strokes than the count"),
        ("十\n:1\n2 (1 2)\n", "line 3: the stroke has 1 points, but its count says 2"),
        ("十\n:1\n1 (1 2)\n\nく\n", "line 5: the file ends after the label 'く'"),
        ("十\n:1\n1 (1 \x1b[2J)\n", "y is '\\x1b[2J'"),
        (3 * GOOD_LINE.encode() + b'{"char": "\xff"}', "line 4: the text is not valid UTF-8"),
        (gzip.compress(GOOD_LINE.encode(), mtime=0)[:-12], "the gzip data is cut short"),
        (gzip.compress(GOOD_LINE.encode(), mtime=0)[:-8] + bytes(8), "the gzip data is damaged"),
        (bz2.compress(GOOD_LINE.encode())[:-12], "the bzip2 data is cut short"),
    ],
    ids=lambda value: ascii(value)[:24],
)
def test_one_line_names_the_file_the_place_and_the_cause(tmp_path, content, message):
    path = tmp_path / "壊れた.ink"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    with pytest.raises(FormatError, match=re.escape(message)) as caught:
        list(read_samples(path))
    assert str(caught.value).startswith(f"{path}: line ")
    assert str(caught.value).isprintable()


@pytest.mark.parametrize("name", ["json", "jsonl", "charcol", "sexp", "tdic", "inkml"])
def test_samples_before_a_fault_are_given(name):
    start, end = EXAMPLES[name][0].split("く")
    samples = read_samples(io.BytesIO(f"{start}く{end[:8]}<)".encode()))
    assert next(samples) == TEN
    with pytest.raises(FormatError):
        next(samples)


@pytest.mark.parametrize("name", ["json", "xml", "charcol", "inkml", "ctegaki", "svg"])
def test_a_document_cut_anywhere_is_refused(name):
    data = EXAMPLES[name][0].strip().encode()
    for size in range(len(data)):
        with pytest.raises(FormatError):
            read(data[:size])


def mutated(data, rng):
    for _ in range(rng.randint(1, 3)):
        start = rng.randrange(len(data) + 1)
        end = start + rng.choice([0, 1, 1, 5, 40])
        elsewhere = rng.randrange(len(data) + 1)
        data = data[:start] + rng.choice([b"", data[elsewhere:][:60], *PIECES]) + data[end:]
    return data


def rearranged(data, rng):
    """Whole tags and tokens moved about, which keeps more files well-formed."""
    tokens = re.findall(rb"<[^>]*>|[][(){}]|[^][(){}<]+", data)
    start, end = sorted(rng.sample(range(len(tokens)), 2))
    at = rng.randrange(len(tokens))
    return b"".join(tokens[:at] + tokens[start:end] + tokens[at + rng.randint(0, 2) :])


@pytest.mark.parametrize("name", EXAMPLES)
def test_mutations_raise_only_our_error(name):
    rng = random.Random(name)
    text = EXAMPLES[name][0]
    packed = [
        text.encode("utf-16"),
        gzip.compress(text.encode(), mtime=0),
        bz2.compress(text.encode()),
    ]
    files = [mutated(text.encode(), rng) for _ in range(400)]
    files += [mutated(data, rng) for data in packed * 30]
    files += [rearranged(text.encode(), rng) for _ in range(300)]
    messages = []
    for data in files:
        try:
            read(data)
        except FormatError as error:
            messages.append(str(error))
    assert messages
    assert all(re.match(r"<stream>: line \d+", line) and line.isprintable() for line in messages)
