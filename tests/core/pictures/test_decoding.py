"""Picture files with odd metadata and depths, and why others are refused."""

import os
import pickle
import struct
import zlib

import numpy as np
import pytest
from PIL import ExifTags, Image

from kanjipad_core import PictureError, is_picture, read_picture
from tests.pictures import BAD_PICTURES, CASES, encoded
from tools.specimens import picture_of

GREYS = np.asarray(picture_of("花"), np.int64)
COLOUR_TYPES = {1: 0, 2: 4, 3: 2, 4: 6}  # by the number of channels


def chunk(kind, content, checksum=None):
    checksum = zlib.crc32(kind + content) if checksum is None else checksum
    return struct.pack(">I", len(content)) + kind + content + struct.pack(">I", checksum)


def deep_png(samples, before=b"", after=b""):
    height, width, channels = np.atleast_3d(samples).shape
    header = struct.pack(">IIBB3x", width, height, 16, COLOUR_TYPES[channels])
    rows = zlib.compress(b"".join(b"\0" + row.astype(">u2").tobytes() for row in samples))
    chunks = chunk(b"IHDR", header), before, chunk(b"IDAT", rows), after, chunk(b"IEND", b"")
    return b"\x89PNG\r\n\x1a\n" + b"".join(chunks)


def turning():
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = 6
    return chunk(b"eXIf", exif.tobytes()[6:])


@pytest.mark.parametrize("name", ["bad-comment-checksum", "transparent-16-bit", "turned-16-bit"])
def test_odd_files_of_a_flower(recognizer, name):
    assert recognizer.recognize_picture(CASES / f"{name}-u82b1.png")[0].char == "花"


def test_a_large_colour_profile():
    assert read_picture(CASES / "large-colour-profile.png").shape == (120, 120, 4)


METADATA = {
    "large comment": chunk(b"zTXt", b"Comment\0\0" + zlib.compress(bytes(2**22))),
    "large XMP": chunk(b"iTXt", b"XML:com.adobe.xmp\0\1\0\0\0" + zlib.compress(bytes(2**22))),
    "wrong checksum": chunk(b"tIME", bytes(7), checksum=1),
    "short resolution": chunk(b"pHYs", b"\0"),
    "unknown compression": chunk(b"iCCP", b"name\0\7rubbish"),
}


@pytest.mark.parametrize("place", ["before", "after"])
@pytest.mark.parametrize("name", METADATA)
def test_bad_metadata_spoils_neither_pixels_nor_orientation(name, place):
    content = deep_png(np.rot90(GREYS) * 257, **{place: METADATA[name] + turning()})
    assert np.array_equal(read_picture(content)[:, :, 0], GREYS)


@pytest.mark.parametrize("channels", COLOUR_TYPES)
@pytest.mark.parametrize("bits", [8, 10, 12, 14, 16])
def test_every_depth_keeps_its_contrast_and_orientation(bits, channels):
    samples = np.dstack([np.rot90(GREYS) << bits - 8] * channels)
    if channels in (2, 4):
        samples[:, :, -1] = 65535
    pixels = read_picture(deep_png(samples, turning()))
    assert np.array_equal(pixels, np.dstack([GREYS] * 3 + [np.full_like(GREYS, 255)]))


@pytest.mark.parametrize("channels", [1, 3])
def test_a_clear_colour_is_matched_in_all_sixteen_bits(channels):
    samples = np.dstack([np.where(GREYS < 128, 0x1234, 0x1235)] * channels)
    pixels = read_picture(deep_png(samples, chunk(b"tRNS", b"\x12\x35" * channels)))
    assert np.array_equal(pixels[:, :, 3] == 255, GREYS < 128)


@pytest.mark.parametrize(
    ("name", "reason"),
    [
        ("blank", "blank"),
        ("cut PNG", "damaged"),
        ("cut JPEG", "damaged"),
        ("empty", "damaged"),
        ("vast", "too large"),
        ("GIF", "unknown format"),
    ],
)
def test_a_refusal_has_a_reason_that_crosses_processes(name, reason):
    with pytest.raises(PictureError) as refusal:
        read_picture(BAD_PICTURES[name][0])
    assert pickle.loads(pickle.dumps(refusal.value)).reason == reason
    if name.startswith("cut"):
        assert str(refusal.value) == "the picture is damaged or cut short"


def is_picture_in_a_pipe(arrived):
    reading, writing = os.pipe()
    with os.fdopen(reading, "rb") as pipe, os.fdopen(writing, "wb", 0) as source:
        source.write(arrived)
        answer = is_picture(pipe)
        assert pipe.read(len(arrived)) == arrived
    return answer


@pytest.mark.skipif(os.name == "nt", reason="pipes there claim to be seekable")
def test_a_pipe_whose_first_bytes_arrive_apart():
    for kind in ("PNG", "JPEG", "WEBP"):
        content = encoded(picture_of("山"), kind)
        assert all(is_picture_in_a_pipe(content[:count]) for count in range(2, 14))
    assert not any(map(is_picture_in_a_pipe, [b"[", b"<ink", b"\xff", b"\xff\xfe", b"R\n"]))


def test_premultiplied_grey_is_read(recognizer):
    picture = picture_of("字").convert("LA").convert("La")
    assert recognizer.recognize_picture(picture)[0].char == "字"
