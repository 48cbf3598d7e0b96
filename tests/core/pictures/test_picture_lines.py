"""Reading a word, a line or a block from a picture, set in typefaces left out of training."""

from itertools import islice

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image, ImageChops, ImageFilter, ImageOps, features

from kanjipad._cli.line_scoring import comparable
from kanjipad_core import PictureError
from tests.core.inks import generators
from tests.needs import give_up_on
from tests.pictures import BAD_PICTURES, CASES
from tests.shared_ink import SHARED, needs_shared
from tools.benchmark.pictures import lines, screens
from tools.benchmark.pictures.refusals import OTHER_PICTURES
from tools.benchmark.pictures.treatments import TREATMENTS
from tools.benchmark.pictures.typesetting import block
from tools.specimens import picture_of
from tools.typefaces import HELD_OUT_PIXELS, HELD_OUT_PRINT, missing_packages

TYPEFACES = GOTHIC, BOLD, MINCHO = HELD_OUT_PRINT[:3]
either_direction = pytest.mark.parametrize("direction", ["across", "down"])


@pytest.fixture(autouse=True)
def _typesetting():
    give_up_on(missing_packages(*TYPEFACES) + ["libfribidi0"] * (not features.check("raqm")))


@pytest.fixture
def read(recognizer):
    return lambda picture, **options: recognizer.recognize_picture_line(picture, **options)[0]


def assert_reads(reading, text, direction):
    assert comparable(reading.text) == comparable(text)
    assert (reading.direction, reading.rejected) == (direction, False)


@either_direction
@pytest.mark.parametrize(
    "text",
    [
        "図書館で本を借りました",
        "「コーヒー」を、飲む（毎朝）。",
        "ちょっとキャッシュを消しちゃった",
        "3月14日に25人が来た",
        "そんな……まさか",
        "憂鬱",
        "一人",
        "一二三",
    ],
)
def test_a_line_and_its_direction(read, text, direction):
    for typeface, size in ((GOTHIC, 16), (MINCHO, 24), (BOLD, 90)):
        assert_reads(read(block([text], typeface, size, direction)), text, direction)


@either_direction
def test_rows_are_read_from_the_top_and_columns_from_the_right(read, direction):
    rows = ["明日の朝は", "早く起きて", "山に登ろう"]
    for pitch in (1.15, 1.8):
        picture = block(rows, GOTHIC, 24, direction, pitch=pitch)
        assert_reads(read(picture), "".join(rows), direction)


def test_a_direction_that_is_given_is_obeyed(read):
    picture = block(["春夏秋", "東西南", "上中下"], GOTHIC, 32, pitch=1.1)
    assert read(picture, direction="across").text == "春夏秋東西南上中下"
    assert read(picture, direction="down").text == "秋南下夏西中春東上"
    with pytest.raises(ValueError, match="direction"):
        read(picture, direction="up")


def test_digits_side_by_side_in_a_column(read):
    column = block(["午後　時に会う"], GOTHIC, 32, "down", margin=0.5)
    column.paste(block(["12"], GOTHIC, 32, margin=0), (16, 80))
    assert_reads(read(column), "午後12時に会う", "down")


@either_direction
@pytest.mark.parametrize(
    "rows", [["挨拶"], ["彼女は薔薇を育てている"], ["今日は天気が", "良いので散歩する"]]
)
def test_furigana_is_left_out(read, rows, direction):
    picture = block(rows, MINCHO, 28, direction, pitch=1.8, furigana=np.random.default_rng(0))
    assert_reads(read(picture), "".join(rows), direction)


def test_columns_that_furigana_joins_are_parted(read):
    columns = ["少子高齢化が", "急速に進んで", "いる"]
    large = block(columns, BOLD, 48, "down", pitch=1.55, furigana=np.random.default_rng(8))
    assert_reads(read(large.filter(ImageFilter.MinFilter(3)).reduce(2)), "".join(columns), "down")


def test_what_the_crop_cuts_is_left_out(read):
    page = block(
        ["これは前の行の文章です", "私は辞書を引いたのだが", "次の行にも文字が続く"],
        GOTHIC,
        24,
        margin=0,
    )
    assert_reads(read(page.crop((42, 16, 198, 80))), "辞書を引いた", "across")


@pytest.mark.parametrize("treatment", ["light on dark", "red on green", "no margin", "in a frame"])
def test_colours_and_surroundings(read, treatment):
    assert_reads(
        read(TREATMENTS[treatment](block(["設定を保存"], GOTHIC, 24))), "設定を保存", "across"
    )


@pytest.mark.parametrize(
    ("setting", "least"),
    [
        ("Rows, 16 px", 99),
        ("Rows, 24 px", 99),
        ("Columns, 16 px", 99),
        ("Columns, 24 px", 99),
        ("Rows, 13 px, blurred, JPEG of quality 50", 98),
        ("Rows on a screentone, 32 px", 95),
        ("Outlined subtitles, 32 px", 97),
        ("Comics: speech bubbles", 97),
    ],
)
def test_unseen_sentences(setting, least):
    pictures = list(lines.typeset(setting, lines.sentences()[::8], TYPEFACES))
    assert lines.character_rate(pictures) >= least


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("red-word", "この薬は食後に飲まないでください"),
        ("orange-word", "受付は本日の正午で終了します"),
        ("link-dark", "詳しくは利用規約をご覧ください"),
        ("selected-word", "荷物は玄関の外に置かないでほしい"),
        (
            "heading-2.5x",
            "今週のおすすめ商品旬の果物を産地から直送します。数に限りがあるのでお早めにどうぞ。",
        ),
    ],
)
def test_no_word_is_lost_for_its_colour_or_its_size(read, name, text):
    assert_reads(read(CASES / f"{name}.png"), text, "across")


@either_direction
def test_a_paragraph_is_no_page(read, direction):
    rows = [
        "市役所では来月から窓口の受付時間を",
        "変更します。平日は夕方まで開いてい",
        "ますが、祝日と年末年始は休みです。",
    ]
    assert_reads(read(block(rows, GOTHIC, 20, direction)), "".join(rows), direction)


@pytest.mark.parametrize("turn", [45, 180])
def test_what_is_left_out_is_marked(read, turn):
    picture = Image.new("L", (420, 150), 255)
    picture.paste(block(["本日の受付は終了しました"], GOTHIC, 28))
    stamp = block(["注意"], GOTHIC, 28).rotate(turn, Image.Resampling.BICUBIC, True, fillcolor=255)
    picture.paste(stamp, (200, 55))
    reading = read(picture)
    assert (reading.text, reading.rejected) == ("本日の受付は終了しました", True)
    assert reading.left_out
    assert all(200 < left < 200 + stamp.width and top > 55 for left, top, *_ in reading.left_out)


@pytest.mark.parametrize(
    ("name", "text", "direction"),
    [
        ("pixel-8-x3", "ポイズンスライム", "across"),
        ("half-width-1", "データをセーブしました", "across"),
        ("heart", "だいすき♥", "across"),
        ("dash", "待って――行かないで", "down"),
    ],
)
def test_the_lettering_of_games_and_novels(read, name, text, direction):
    reading = read(CASES / f"{name}.png")
    assert (reading.text, reading.direction, reading.rejected) == (text, direction, False)


@either_direction
@pytest.mark.parametrize("text", ["それは――――嘘だ", "ルールは――", "すき♡", "化粧と加工と外出"])
def test_dashes_are_counted_and_no_kanji_is_half_width_katakana(read, text, direction):
    assert [read(block([text], face, 24, direction)).text for face in TYPEFACES] == [text] * 3


@either_direction
def test_a_small_full_stop_is_not_taken_for_a_voicing_mark(read, direction):
    texts = lines.sentences()[::3]
    endings = [read(block([text], MINCHO, 12, direction)).text[-1] for text in texts]
    assert endings == [text[-1] for text in texts]


@pytest.mark.parametrize("setting", screens.SCREEN_SETTINGS)
def test_text_as_screens_have_it(setting):
    give_up_on(missing_packages(HELD_OUT_PIXELS))
    pictures = list(islice(screens.on_screen(setting, TYPEFACES), 15))
    assert lines.character_rate(pictures, letters_only=True) >= 98.5


@pytest.mark.parametrize("angle", [-14, 11])
def test_the_boxes_of_a_tilted_line_lie_on_its_characters(read, angle):
    level = block(["図書館で本を借りました"], GOTHIC, 30, margin=0.5)
    tilted = level.rotate(angle, Image.Resampling.BICUBIC, True, fillcolor=255)
    reading = read(tilted)
    assert_reads(reading, "図書館で本を借りました", "across")
    step = 30 * np.array([np.cos(np.radians(angle)), -np.sin(np.radians(angle))])
    centres = [np.add(each.box[:2], np.divide(each.box[2:], 2)) for each in reading.segments]
    assert centres == pytest.approx(np.outer(range(-5, 6), step) + np.divide(tilted.size, 2), abs=3)


def test_a_part_of_a_whole_screen_is_not_passed_off_as_its_text(read):
    assert read(CASES / "screen-dark-taskbar.png").rejected


@pytest.mark.parametrize("place", [(1800, 140), (300, 600), (1100, 300)])
def test_a_window_over_a_taskbar_is_no_character(read, place):
    screen = Image.new("RGB", (2560, 1440), "#6aa342")
    screen.paste("#202020", (0, 1400, 2560, 1440))
    screen.paste(ImageOps.invert(block(["横浜市に支店を開きました"], GOTHIC, 24, margin=2)), place)
    assert read(screen).rejected


@needs_shared
def test_real_print():
    pictures = lines.real(SHARED / "pictures", range(19))
    assert lines.character_rate(pictures, letters_only=True) >= 97


@either_direction
def test_each_segment_has_its_box_and_its_candidates(recognizer, direction):
    screen = Image.new("L", (2400, 1600), 255)
    screen.paste(block(["漢字練習"], GOTHIC, 60, direction, margin=0), (1500, 900))
    readings = recognizer.recognize_picture_line(screen, 5)
    assert len({reading.text for reading in readings}) == 5
    assert [each.score for each in readings] == sorted((r.score for r in readings), reverse=True)
    for place, (char, segment) in enumerate(zip("漢字練習", readings[0].segments, strict=True)):
        left, top = np.add((1500, 900), np.roll((60 * place, 0), int(direction == "down")))
        assert segment.box == pytest.approx((left + 3, top + 3, 54, 54), abs=8)
        assert (segment.strokes, segment.candidates[0].char) == ((), char)
        assert len(segment.candidates) >= 10


def test_hints_apply(recognizer, read):
    picture = block(["ロカ"], GOTHIC, 32)
    assert read(picture, scripts=["katakana"]).text == "ロカ"
    assert read(picture, scripts=["kanji"]).text == "口力"
    assert read(picture_of("力"), preceding="アメリ").text == "カ"
    assert recognizer.recognize_picture_line(picture, 0) == []


@pytest.mark.parametrize("char", "漢鬱回川明好林三一けいル")
def test_one_character_reads_as_it_does_alone(recognizer, char):
    picture = picture_of(char)
    texts = [reading.text for reading in recognizer.recognize_picture_line(picture)]
    assert texts == [candidate.char for candidate in recognizer.recognize_picture(picture)]
    assert char in texts[: 3 if char == "一" else 1]  # which has twins


@pytest.mark.parametrize("name", sorted(path.name for path in CASES.glob("*-u????.png")))
def test_the_cases_of_one_character(recognizer, read, name):
    char = chr(int(name[-8:-4], 16))
    assert recognizer.recognize_picture(CASES / name)[0].char == read(CASES / name).text == char


def test_the_case_of_a_word(read):
    assert_reads(read(CASES / "word.png"), "日本語", "across")


def test_what_is_no_line_seldom_gets_a_confident_answer(read):
    def outcome(kind, seed):
        try:
            picture = OTHER_PICTURES[kind](np.random.default_rng(seed))
            return "rejected" if read(picture).rejected else "accepted"
        except PictureError as error:
            return error.reason

    assert {outcome("Pages", seed) for seed in range(20)} == {"page"}
    kinds = [kind for kind in OTHER_PICTURES if kind != "Pages"]
    outcomes = [outcome(kind, seed) for kind in kinds for seed in range(20)]
    assert "page" not in outcomes
    assert outcomes.count("accepted") <= 3  # of 80


def test_a_blank_picture_is_refused_as_blank(read):
    with pytest.raises(PictureError) as refusal:
        read(BAD_PICTURES["blank"][0])
    assert refusal.value.reason == "blank"


@pytest.mark.filterwarnings("error")
@given(shape=st.tuples(*[st.sampled_from([1, 2, 9, 40, 120])] * 2), random=generators())
def test_no_pixels_crash(recognizers, shape, random):
    coarse = (random.random(random.integers(1, 9, 2)) < random.random()) * np.uint8(255)
    picture = ImageOps.expand(Image.fromarray(coarse).resize(shape, 0), int(random.integers(4)))
    try:
        readings = recognizers["image"].recognize_picture_line(ImageChops.invert(picture))
    except PictureError as error:
        assert error.reason in ("blank", "not text")  # noqa: PT017
    else:
        assert all(len(each.segments) == len(each.text) > 0 for each in readings)
