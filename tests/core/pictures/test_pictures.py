"""Reading a character from a picture."""

import io

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import ExifTags, Image, ImageDraw, ImageOps

from kanjipad_core import PAINTING_MODES, Painting, PictureError, model_ink
from kanjipad_core._pictures import MAX_BYTES
from tests.core.inks import chars, generators
from tests.core.test_recognizer import assert_well_formed
from tests.pictures import BAD_PICTURES, encoded
from tools.benchmark.pictures.treatments import TREATMENTS
from tools.specimens import picture_of


def first(recognizer, picture):
    return recognizer.recognize_picture(picture)[0].char


def test_every_engine_reads_a_path_a_file_an_image_and_an_array(any_engine, tmp_path):
    picture, path = picture_of("漢"), tmp_path / "画像.dat"
    path.write_bytes(encoded(picture))
    answer = any_engine.recognize_picture(path)
    assert answer[0].char == "漢"
    assert_well_formed(answer, 10)
    with path.open("rb") as file:
        for source in (
            str(path),
            file,
            encoded(picture),
            picture.convert("I"),
            np.asarray(picture),
        ):
            assert any_engine.recognize_picture(source) == answer


@pytest.mark.parametrize("treatment", TREATMENTS)
@pytest.mark.parametrize("size", [24, 400])
def test_colours_margins_and_surroundings(recognizer, treatment, size):
    if size > 100 and "corner" in treatment:
        size = 100  # all that fits
    # Beside 川, a neighbour's whole stroke is in the picture, and is as good as its own.
    for char in "漢鬱国回間あ" + "川" * ("neighbours" not in treatment):
        assert first(recognizer, TREATMENTS[treatment](picture_of(char, size))) == char


@pytest.mark.parametrize("mode", PAINTING_MODES)
def test_our_own_paintings_are_read(recognizer, mode):
    for char in "永道鬱を":
        assert first(recognizer, Painting(model_ink(char), mode).encode("png", 128)) == char


def test_a_small_character_on_a_whole_screen(recognizer):
    screen = Image.new("RGB", (3840, 2160), "white")
    screen.paste(picture_of("議", 24), (3000, 1500))
    assert first(recognizer, screen) == "議"


def _turned(picture):
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = 6
    return encoded(picture.rotate(90), "JPEG", exif=exif)


SAVED_FORMS = {
    "one bit": lambda p: encoded(p.convert("1", dither=Image.Dither.NONE)),
    "sixteen bits": lambda p: encoded(Image.fromarray(np.asarray(p, np.uint16) * 200 + 9000)),
    "palette": lambda p: encoded(ImageOps.colorize(p, "red", "white").quantize(8)),
    "palette with a clear colour": lambda p: encoded(p.convert("P"), transparency=255),
    "grey with a clear shade": lambda p: encoded(ImageOps.invert(p), transparency=0),
    "progressive JPEG": lambda p: encoded(p, "JPEG", progressive=True),
    "CMYK JPEG": lambda p: encoded(p.convert("CMYK"), "JPEG"),
    "JPEG from a turned camera": _turned,
    "JPEG with damaged notes": lambda p: encoded(p, "JPEG", exif=b"Exif\0\0rubbish"),
    "lossy WebP": lambda p: encoded(p, "WEBP", quality=20),
    "clear WebP": lambda p: encoded(TREATMENTS["white on transparent"](p).convert("RGBA"), "WEBP"),
    "animated": lambda p: encoded(p, "WEBP", save_all=True, append_images=[picture_of("山")]),
    "bytes after the end": lambda p: encoded(p) + b"\r\n",
}


@pytest.mark.parametrize("form", SAVED_FORMS)
def test_files_as_programs_save_them(recognizer, form):
    assert first(recognizer, SAVED_FORMS[form](picture_of("飛"))) == "飛"


@pytest.mark.parametrize("colour", ["black", "red", "#50a0ff"])
@pytest.mark.parametrize("corner", [0, 48])
def test_a_badge_on_a_clear_ground(recognizer, colour, corner):
    for char in "漢国川":
        badge = Image.new("RGBA", (120, 120))
        ImageDraw.Draw(badge).rounded_rectangle((12, 12, 108, 108), corner, colour)
        badge.paste("white", (24, 24), ImageOps.invert(picture_of(char)))
        assert first(recognizer, badge) == char


@pytest.mark.parametrize("strip", [(0, 0, 1, 72), (0, 66, 72, 72), (69, 0, 70, 72)])
def test_a_pale_character_beside_a_dark_border(recognizer, strip):
    picture = ImageOps.colorize(picture_of("漢"), "#aaa", "white")
    picture.paste("black", strip)
    assert first(recognizer, picture) == "漢"


def test_the_colour_of_clear_pixels_does_not_count(recognizer):
    pixels = np.random.default_rng(0).integers(0, 256, (72, 72, 4), np.uint8)
    pixels[:, :, 3] = ImageOps.invert(picture_of("飛"))
    pixels[pixels[:, :, 3] > 0, :3] = 0
    assert first(recognizer, pixels) == "飛"


@pytest.mark.parametrize(("char", "inner"), ["因大", "困木", "回口"])
def test_an_enclosure_with_square_corners_is_not_taken_for_a_frame(recognizer, char, inner):
    part = picture_of(inner, 64)
    part = part.crop(ImageOps.invert(part).getbbox()).resize(
        (22, 22) if inner == "口" else (42, 42)
    )
    enclosed = ImageOps.expand(ImageOps.expand(part, (50 - part.width) // 2, 255), 4, 0)
    assert first(recognizer, ImageOps.expand(enclosed, 12, 255)) == char


@pytest.mark.parametrize("size", [24, 64])
def test_an_underline_is_told_from_a_last_stroke(recognizer, size):
    for char in "二三工土王旦皿":
        assert first(recognizer, picture_of(char, size)) == char
    for char in "漢語本字":
        link = picture_of(char, size)
        foot = ImageOps.invert(link).getbbox()[3]
        link.paste(0, (0, foot - 1, link.width, foot - 1 + size // 16))
        assert first(recognizer, link) == char


def test_several_characters_are_rejected_and_one_oblong_or_busy_one_is_not(recognizer):
    for text in (
        "漢字",
        "日本語",
        "ひらがな",
        "\n".join(["漢字かな文章"] * 6),
        *"一くへ1ー「〜鬱灘",
    ):
        assert recognizer.recognize_picture(picture_of(text))[0].rejected == (len(text) > 1), text


def test_hints_apply(recognizer):
    read, picture = recognizer.recognize_picture, picture_of("力")
    assert chars(read(picture, 1, preceding="アメリ")) == "カ"
    assert chars(read(picture, 1, scripts=["kanji"])) == "力"
    assert read(picture, 0) == read(picture, scripts=[]) == []


@pytest.mark.parametrize("name", BAD_PICTURES)
def test_a_bad_file_is_refused_with_its_cause(recognizer, name):
    content, words = BAD_PICTURES[name]
    with pytest.raises(PictureError, match=words):
        first(recognizer, content)


def test_other_bad_pictures(recognizer, tmp_path):
    faint_noise = np.random.default_rng(0).integers(240, 250, (900, 900), np.uint8)
    for words, picture in (
        ("over 64 MiB", b"\x89PNG" + bytes(MAX_BYTES)),
        ("blank", faint_noise),
        ("no pixels", np.zeros((0, 5), np.uint8)),
        ("uint8", np.zeros((9, 9))),
        ("uint8", np.zeros((9, 9, 5), np.uint8)),
        ("a path, a binary file", [[0, 1]]),
        ("a path, a binary file", io.StringIO()),
    ):
        with pytest.raises(PictureError, match=words):
            first(recognizer, picture)
    with pytest.raises(FileNotFoundError):
        first(recognizer, tmp_path / "absent.png")


@pytest.mark.filterwarnings("ignore:::PIL")
@given(kind=st.sampled_from(["PNG", "JPEG", "WEBP"]), random=generators())
def test_a_damaged_file_is_read_or_refused(recognizers, kind, random):
    content = np.frombuffer(encoded(picture_of("漢", 24), kind), np.uint8).copy()
    content[random.integers(len(content), size=3)] = random.integers(256, size=3)
    try:
        answer = recognizers["image"].recognize_picture(io.BytesIO(content.tobytes()))
    except PictureError:
        return
    assert_well_formed(answer, 10)


@pytest.mark.filterwarnings("error")
@given(
    shape=st.tuples(*[st.sampled_from([1, 2, 5, 30, 900])] * 2, st.sampled_from([3, 4])),
    random=generators(),
)
def test_no_pixels_crash(recognizers, shape, random):
    coarse = (random.random((3, 3, shape[2])) < random.random()) * np.uint8(255)
    pixels = np.asarray(Image.fromarray(coarse).resize(shape[:2], random.integers(2) * 2))
    try:
        assert_well_formed(recognizers["image"].recognize_picture(pixels), 10)
    except PictureError as error:
        assert str(error) == "the picture is blank"  # noqa: PT017
