"""Bytes to text, in the encoding that the bytes show."""

import codecs
import re
from collections.abc import Iterator
from itertools import chain

from kanjipad_core.formats._compression import take
from kanjipad_core.formats._errors import NotInk, Problem, quoted

_EVIDENCE_BYTES = 2**18
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
# The supersets that files under these names are really written in.
_NAMES = {"utf-8": "UTF-8", "cp932": "Shift_JIS", "euc_jis_2004": "EUC-JP"}
_ALIASES = {"shift_jis": "cp932", "euc_jp": "euc_jis_2004"}
_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]{1,40})["']""")
_NOT_ASCII = re.compile(rb"[\x1b\x80-\xff]")
_BINARY = re.compile(rb"[\x00-\x08]")
# Hardly any other encoding yields kana or kanji by accident when it is read as UTF-8.
_JAPANESE = re.compile("[\u3000-\u9fff\uff01-\uff9f\U00020000-\U0003ffff]")
# Controls, private use and half-width kana: how EUC-JP looks when it is read as Shift_JIS.
_GARBLED = re.compile("[\x80-\x9f\ue000-\uf8ff\uff61-\uff9f]")
# A letter of a Western code page, as in "Andrés", swallows the next one and reads as a kanji.
_OUTSIDE_LATIN_WORD = re.compile("(?:^|[^A-Za-z\x80-\U0010ffff])[^\x00-\x7f]")
_CURE = "save the file as UTF-8, or name its encoding (on the command line, with --encoding)"


def text_codec(name: str) -> str:
    """Python's name for an encoding. Raises LookupError if it is not one for text files."""
    name = re.sub("(?i)^(x-sjis|windows-31j)$", "cp932", name)
    codec = codecs.lookup(name).name
    if codec in ("idna", "punycode", "undefined") or "escape" in codec:
        raise LookupError(f"{name} is not a text encoding")
    "a".encode(codec)
    return _ALIASES.get(codec, codec)


def decoded(chunks: Iterator[bytes], encoding: str | None) -> Iterator[str]:
    """Decode `chunks`. A byte-order mark decides, then `encoding`, then the content."""
    head = take(chunks, 8)
    if head.lstrip().startswith(b"<"):
        head = take(chunks, 256, head)
    marked = next((codec for mark, codec in _MARKS.items() if head.startswith(mark)), None)
    codec = marked or (text_codec(encoding) if encoding else _unmarked_wide_codec(head))
    if codec is None:
        if _BINARY.search(head[:64]):
            raise NotInk("this is not a text file, so it is in none of the ink formats")
        # The encodings agree on ASCII, so the choice waits for the first byte that is not.
        chunk = head
        while not (found := _NOT_ASCII.search(chunk)):
            yield chunk.decode("ascii")
            if not (chunk := next(chunks, b"")):
                return
        start = max(found.start() - 1, 0)
        yield chunk[:start].decode("ascii")
        evidence = chunk[start:]
        if not _JAPANESE.search(_valid_start(evidence, "utf-8")[0]):
            evidence = take(chunks, _EVIDENCE_BYTES, evidence)
        codec, head = _choose(head, evidence), evidence
    yield from _decode(chain([head], chunks), codec)


def _unmarked_wide_codec(head: bytes) -> str | None:
    """UTF-16 without a mark: every format is mostly ASCII, so every other byte is zero."""
    even, odd = head[0:256:2].count(0), head[1:256:2].count(0)
    if max(even, odd) > max(len(head[:256]) / 4, 4 * min(even, odd)):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _choose(head: bytes, evidence: bytes) -> str:
    """The encoding of a file that begins with `head`, from bytes that are not all ASCII."""
    if b"\x1b$B" in evidence and evidence.isascii():
        return "iso2022_jp"
    as_utf8, valid_bytes = _valid_start(evidence, "utf-8")
    is_utf8 = valid_bytes == len(evidence)
    # Editors change the encoding and leave the declaration, so the content comes first.
    if len(_JAPANESE.findall(as_utf8)) >= (1 if is_utf8 else 3):
        return "utf-8"
    declared = _declared_codec(head)
    if declared and _valid_start(evidence, declared)[1] == len(evidence):
        return declared
    if is_utf8 and head.lstrip()[:1] in (b"<", b"{", b"["):
        return "utf-8"  # The standards of XML and JSON say so.
    starts = {codec: _valid_start(evidence, codec) for codec in _NAMES}
    readings = {codec: text for codec, (text, size) in starts.items() if size == len(evidence)}
    if not readings:
        # Decoding with the best of them stops at the place of the fault.
        return max(starts, key=lambda codec: (_is_likely(starts[codec][0]), starts[codec][1]))
    likely = [codec for codec in readings if codec == "utf-8" or _is_likely(readings[codec])]
    if len(likely) == 1:
        return likely[0]
    choices = " or ".join(
        f"{quoted(_first_foreign_word(readings[codec]))} in {_NAMES[codec]}"
        for codec in likely or readings
    )
    raise Problem(f"the encoding is ambiguous, as the text may be {choices}; {_CURE}")


def _is_likely(text: str) -> bool:
    return not _GARBLED.search(text) and bool(_OUTSIDE_LATIN_WORD.search(text))


def _first_foreign_word(text: str) -> str:
    word = re.search("[^\x00-\x7f]+", text)
    return word[0] if word else ""


def _declared_codec(head: bytes) -> str | None:
    declaration = _DECLARATION.match(head)
    if not declaration:
        return None
    name = declaration[1].decode("ascii")
    try:
        codec = text_codec(name)
    except LookupError:
        raise Problem(f"the declared encoding {quoted(name)} is unknown; {_CURE}") from None
    # A declaration that could be read as ASCII is wrong if it names an encoding that cannot.
    return codec if "<?xml".encode(codec) == b"<?xml" else None


def _valid_start(data: bytes, codec: str) -> tuple[str, int]:
    """The text up to the first fault, and its size in bytes. The last character may be cut."""
    try:
        return codecs.getincrementaldecoder(codec)().decode(data), len(data)
    except UnicodeDecodeError as error:
        return data[: error.start].decode(codec, "ignore"), error.start


def _decode(chunks: Iterator[bytes], codec: str) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder(codec)()
    try:
        for chunk in chunks:
            yield decoder.decode(chunk)
        yield decoder.decode(b"", final=True)
    except UnicodeError as error:
        if isinstance(error, UnicodeDecodeError):
            yield error.object[: error.start].decode(codec, "ignore")
        raise Problem(f"the text is not valid {_NAMES.get(codec, codec)}; {_CURE}") from None
