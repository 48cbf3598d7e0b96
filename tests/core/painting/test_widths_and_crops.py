import numpy as np
import pytest

from kanjipad_core import PAINTING_MODES, Painting, model_ink, varied_paintings

PAGE = (100, 200, 1000, 1000)
INK = [stroke * 1000 + PAGE[:2] for stroke in model_ink("永")]


@pytest.mark.parametrize("area", [None, (0, 0, 500, 500)])
def test_a_pen_is_as_wide_as_asked(area):
    painting = Painting([[(50, 250), (450, 250)]], "constant", area=area, stroke_width=20)
    assert painting.stroke_width == pytest.approx(20)
    assert (255 - painting.pixels(500)[:, 250]).sum() / 255 == pytest.approx(20, abs=0.2)


@pytest.mark.parametrize("mode", PAINTING_MODES)
def test_strokes_painted_apart_at_the_width_of_the_whole_make_the_whole(mode):
    whole = Painting(INK, mode, area=PAGE)
    parts = [Painting([line], mode, area=PAGE, stroke_width=whole.stroke_width) for line in INK]
    together = np.min([part.pixels(100) for part in parts], axis=0)
    assert np.abs(together.astype(int) - whole.pixels(100)).mean() < 0.1


def test_a_crop_is_that_part_of_the_picture():
    painting = Painting(INK, area=PAGE)
    part = painting.pixels(100, crop=(350, 400, 500, 250)).astype(int)
    assert part.min() == 0
    assert np.abs(part - painting.pixels(200)[40:90, 50:150]).max() <= 2


def test_a_crop_is_in_the_inks_units_without_an_area_too():
    pixels = Painting([[(0, 0), (80, 0)]], "constant").pixels(20, crop=(70, -5, 20, 20))
    assert (pixels[5, 5], pixels[5, 18], pixels[15, 5]) == (0, 255, 255)


@pytest.mark.parametrize("crop", [(1e300, 0, 1e-300, 1), (-1e308, -1e308, 1e308, 1e308)])
def test_a_crop_may_be_anywhere(crop):
    assert max(Painting(INK, area=PAGE).pixels(8, crop=crop).shape) == 8


@pytest.mark.parametrize("width", [0, -1, float("nan"), float("inf")])
def test_a_bad_width(width):
    with pytest.raises(ValueError, match="stroke_width"):
        Painting(INK, stroke_width=width)


@pytest.mark.parametrize("subject", ["永", INK])
def test_variations_differ_and_follow_their_seed(subject):
    first, again, other = (
        [painting.encode("svg") for painting in varied_paintings(subject, ["scc"] * 3, seed)]
        for seed in (1, 1, 2)
    )
    assert first == again
    assert len({*first, *other}) == 6


def test_an_unknown_character_has_no_variations():
    with pytest.raises(ValueError, match="no strokes"):
        next(varied_paintings("😀", ["scc"]))
