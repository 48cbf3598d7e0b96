"""The four painting modes, and the pictures that they make."""

import io
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from kanjipad_core import PAINTING_MODES, Ink, InkError, Painting, model_ink
from kanjipad_core._kernels import raster
from kanjipad_core.painting import _brush, _psi, _scc
from kanjipad_core.painting import _library as library
from kanjipad_core.painting._library import Bend
from kanjipad_core.painting._trajectory import Trajectory
from tests.core import naive
from tests.core.inks import figures, generators, lines
from tests.core.test_recognizer import PLAIN_INK, wild_ink
from tools.templates import kanjivg

SQUARE = (0, 0, 1, 1)
LEVEL = [(0.1, 0.5), (0.9, 0.5)]
BRUSH_MODES = ("psi", "scc")


def cover(strokes, mode, size=400, **options):
    return 1 - Painting(strokes, mode, area=SQUARE, **options).pixels(size) / 255


def widths(strokes, mode, *places, axis=0):
    """How much ink lies across the picture at each share of its width, or else of its height."""
    across = cover(strokes, mode).sum(axis=axis)
    return [across[round(place * len(across))] for place in places]


def trajectory(*points):
    return Trajectory(np.array(points, np.float32))


def test_constant_mode_has_one_width_whatever_the_pressure():
    ink = Ink([LEVEL], pressures=[[0.1, 1]])
    assert np.ptp(widths(ink, "constant", 0.15, 0.5, 0.85)) < 0.01


def test_proportional_mode_is_thinner_where_the_pen_is_faster():
    line = [(0.1, 0.5), (0.5, 0.5), (0.9, 0.5)]
    slow, fast = widths(Ink([line], times=[[0, 400, 450]]), "proportional", 0.3, 0.7)
    assert slow > 2 * fast


def test_without_times_sparse_points_mean_speed():
    line = [(x, 0.5) for x in (*np.linspace(0.1, 0.5, 40), 0.7, 0.9)]
    slow, fast = widths([line], "proportional", 0.3, 0.7)
    assert slow > 2 * fast


def test_pressure_overrules_speed():
    line = [(0.1, 0.5), (0.5, 0.5), (0.9, 0.5)]
    ink = Ink([line], times=[[0, 400, 450]], pressures=[[0, 0.5, 1]])
    light, firm = widths(ink, "proportional", 0.2, 0.8)
    assert firm > 2 * light


@pytest.mark.parametrize("mode", BRUSH_MODES)
def test_a_brush_enters_at_a_slant_and_stops_with_weight(mode):
    entry, body, stop = widths([LEVEL], mode, 0.12, 0.5, 0.87)
    assert min(entry, stop) > 1.2 * body
    rows, columns = np.nonzero(cover([LEVEL], mode) > 0.5)
    assert rows[columns.argmin()] < 190 < 200 < rows[columns.argmax()]


@pytest.mark.parametrize("mode", BRUSH_MODES)
def test_a_left_sweep_thins_and_a_right_sweep_swells_before_its_point(mode):
    start, end = widths([[(0.8, 0.1), (0.2, 0.8)]], mode, 0.7, 0.21)
    assert start > 3 * end
    start, heel, point = widths([[(0.1, 0.2), (0.8, 0.8)]], mode, 0.16, 0.72, 0.84)
    assert heel > 2 * start > 2 * point > 0


@pytest.mark.parametrize("mode", BRUSH_MODES)
def test_a_hook_ends_in_a_point(mode):
    root, tip = widths([[(0.6, 0.1), (0.6, 0.9), (0.48, 0.84)]], mode, 0.54, 0.43)
    assert root > 3 * tip > 0


@pytest.mark.parametrize("mode", BRUSH_MODES)
def test_a_brush_answers_to_pressure(mode):
    light, firm = (cover(Ink([LEVEL], pressures=[[p, p]]), mode).sum() for p in (0.1, 0.9))
    assert firm > 1.5 * light


@pytest.mark.parametrize(
    ("degrees", "bend"), [(135, Bend.OBTUSE), (90, Bend.SQUARE), (40, Bend.ACUTE)]
)
@pytest.mark.parametrize("side", [1, -1])
def test_corners_are_classed_by_their_angle(degrees, bend, side):
    angle = np.radians(degrees)
    end = (0.5 - 0.4 * np.cos(angle), 0.5 + side * 0.4 * np.sin(angle))
    assert trajectory((0.1, 0.5), (0.5, 0.5), end).bends == [bend]


def test_an_arc_has_only_round_bends_and_a_shaky_line_has_none():
    angles = np.linspace(0, np.pi, 60)
    assert set(trajectory(*0.2 * np.c_[np.cos(angles), np.sin(angles)]).bends) == {Bend.ROUND}
    shake = np.random.default_rng(0).uniform(-0.006, 0.006, 60)
    assert trajectory(*np.c_[np.linspace(0, 0.8, 60), shake]).bends == []


def test_both_brush_modes_find_the_strokes_of_eternity():
    strokes = [trajectory(*stroke) for stroke in model_ink("永")]
    assert "".join(_psi.identify(stroke)[0] for stroke in strokes) == "㇔㇆㇇㇒㇏"
    plans = [_scc.plan(stroke) for stroke in strokes]
    tails = [library.DOT, library.HOOK, library.LEFT_SWEEP, library.LEFT_SWEEP, library.RIGHT_SWEEP]
    assert [plan.legs[-1] for plan in plans] == tails
    assert plans[1].bends[0] is Bend.SQUARE


def test_psi_mostly_agrees_with_the_types_that_kanjivg_gives():
    files = [path for path in kanjivg.svg_files() if len(path.stem) == 5][300::20]
    agreed = [
        _psi.identify(trajectory(*stroke))[0] == kind
        for path in files
        for stroke, kind in zip(
            model_ink(kanjivg.character_of(path)), kanjivg.stroke_types(path), strict=True
        )
    ]
    assert np.mean(agreed) >= 0.92


def test_scc_paints_joined_strokes_where_psi_falls_back_to_its_plain_shape():
    joined = [(0.1, 0.8), (0.9, 0.8), (0.1, 0.2), (0.9, 0.2)]
    assert _psi.identify(trajectory(*joined))[0] == ""
    by_parts, plain = (widths([joined], mode, 0.5, axis=1)[0] for mode in ("scc", "psi"))
    assert 0 < by_parts < 0.5 * plain


@pytest.mark.parametrize("mode", PAINTING_MODES)
@pytest.mark.parametrize("char", "永鬱あ。")
def test_paint_follows_the_strokes(mode, char):
    painted = cover(model_ink(char), mode, 200) > 0.5
    spine = cover(model_ink(char), "constant", 200, weight=0.25) > 0.5
    reach = cover(model_ink(char), "constant", 200, weight=3.2) > 0
    assert painted[spine].mean() > 0.96
    assert reach[painted].all()


@pytest.mark.parametrize("mode", PAINTING_MODES)
def test_without_an_area_ink_is_centred_at_any_scale(mode):
    near, far = (Painting([s * k + k for s in model_ink("永")], mode).pixels(64) for k in (1, 1e6))
    assert np.abs(near.astype(int) - far).max() <= 2
    assert near[[0, -1]].min() == near[:, [0, -1]].min() == 255


@pytest.mark.parametrize("mode", PAINTING_MODES)
@pytest.mark.parametrize("name", PLAIN_INK)
def test_degenerate_and_extreme_ink_leaves_a_mark(mode, name):
    assert Painting(PLAIN_INK[name], mode).pixels(64).min() < 100


@pytest.mark.filterwarnings("error")
@given(
    strokes=wild_ink | figures(high=3, unit=0.03),
    mode=st.sampled_from(PAINTING_MODES),
    area=st.sampled_from([None, SQUARE, (0, 0, 1e-300, 1e300)]),
    clock=st.sampled_from([None, 0, -1, 1e306]),
)
def test_no_ink_crashes(strokes, mode, area, clock):
    times = None if clock is None else [np.arange(len(s)) % 50 * clock for s in strokes]
    painting = Painting(Ink(strokes, times=times), mode, area=area)
    assert max(painting.pixels(32).shape) == 32
    assert b"nan" not in painting.encode("svg")


def test_the_area_sets_the_shape_and_no_ink_is_paper():
    assert Painting([LEVEL], area=(0, 0, 2, 1)).pixels(100).shape == (50, 100)
    assert Painting([]).pixels(8).min() == 255


def test_files_are_saved_by_their_ending(tmp_path):
    painting = Painting(model_ink("永"))
    painting.save(tmp_path / "永.PNG", 100)
    assert np.array_equal(Image.open(tmp_path / "永.PNG"), painting.pixels(100))
    assert Image.open(io.BytesIO(painting.encode("png"))).size == (512, 512)
    painting.save(tmp_path / "永.svg", 100)
    root = ElementTree.parse(tmp_path / "永.svg").getroot()
    assert (root.get("width"), len(root)) == ("100", 5)


def test_bad_arguments_are_named(tmp_path):
    painting = Painting([LEVEL])
    for words, call in {
        "unknown mode 'oil'": lambda: Painting([LEVEL], "oil"),
        "area": lambda: Painting([LEVEL], area=(np.nan, 0, 1, 1)),
        "weight": lambda: Painting([LEVEL], weight=np.nan),
        "size must be a whole number from 1 to 8,192": lambda: painting.pixels(10**6),
        "unknown ending 'gif'": lambda: painting.save(tmp_path / "a.gif"),
    }.items():
        with pytest.raises(ValueError, match=words):
            call()
    with pytest.raises(InkError):
        Painting([[(0, np.nan)]])
    assert not list(tmp_path.iterdir())


def random_track(random, count):
    track = random.uniform((-4, -4, 0.6), (24, 20, 5), (count, 3))
    return track.round(random.integers(3)).astype(np.float32)


@given(generators())
def test_filling_a_track(random):
    track, image = random_track(random, 3), np.zeros((16, 20), np.uint8)
    raster.fill_track(track, image)
    assert np.abs(image / 255 - naive.track_cover(track, image.shape)).max() < 0.02


@given(generators())
def test_thinning_a_track_keeps_its_picture(random):
    knots = random_track(random, 3)
    dense = np.concatenate([np.linspace(*knots[:2], 30), np.linspace(*knots[1:], 30)])
    thin = raster.thinned(dense.astype(np.float32), 0.05)
    assert len(thin) <= 4
    difference = naive.track_cover(thin, (16, 20)) - naive.track_cover(knots, (16, 20))
    assert np.abs(difference).max() < 0.07


@given(generators())
def test_laying_a_shape_along_a_straight_line_is_a_b_spline(random):
    from scipy.interpolate import BSpline

    knots = random.uniform(-2, 12, (5, 3)).astype(np.float32)
    downward = np.float32([(0, y) for y in range(11)])
    curve = BSpline([0, 0, 0, 1, 2, 3, 3, 3], knots, 2)(np.linspace(0, 3, 6000))
    expected = np.c_[-curve[:, 1], curve[:, 0], curve[:, 2]]
    laid = _brush.lay(downward, 1, knots)
    assert np.linalg.norm(laid[:, None] - expected, axis=2).min(axis=1).max() < 0.02
    assert np.allclose(laid[[0, -1]], expected[[0, -1]], atol=1e-4)


@given(lines(least=2, most=9), generators())
def test_fitting_legs(line, random):
    legs = np.c_[random.uniform((0, 0), (360, 40), (6, 2)), [(0, 1e9)] * 6].astype(np.float32)
    starts = np.int32([0, 1, 3, 6])
    _, cost, _ = _brush.fit_legs(line, legs, starts, 0.5)
    costs = [naive.legs_cost(line, each) + 0.5 * (len(each) - 1) for each in np.split(legs, [1, 3])]
    assert cost == pytest.approx(min(costs), rel=1e-4, abs=1e-3)
