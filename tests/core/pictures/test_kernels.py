"""The kernels for pictures, against their naive twins."""

import numpy as np
import pytest
from hypothesis import given, settings
from numpy.testing import assert_allclose
from scipy import ndimage

from kanjipad_core._kernels import raster
from kanjipad_core._pictures import text_pixels
from kanjipad_core._pictures.cover import boxes_of
from kanjipad_core.engines._image import contours, discriminant
from tests.core.inks import generators
from tests.core.pictures import naive


def any_image(random, largest=20):
    return random.random(random.integers(1, largest, 2), np.float32)


@given(generators())
def test_resampling(random):
    image = any_image(random, 100)
    rows, columns = (np.sort(random.uniform(-5, side + 5, 13)).astype("f4") for side in image.shape)
    expected = naive.resampled(image, rows, columns)
    assert_allclose(contours.resampled(image, rows, columns), expected, atol=0.02)


@settings(max_examples=5)
@given(generators())
def test_direction_planes(random):
    image = random.random((16, 16), np.float32)
    assert_allclose(contours.blurred_planes(image), naive.blurred_planes(image), atol=1e-3)


@settings(max_examples=5)
@given(generators())
def test_moment_normalisation_sees_only_its_box(random):
    glyph = any_image(random)
    height, width = glyph.shape
    box = np.array([[3, 3, 3 + width, 3 + height]], np.int32)
    (planes,) = contours.moment_planes(np.pad(glyph, 3, constant_values=1), box)
    assert_allclose(planes, naive.moment_planes(glyph), atol=0.01)


@pytest.mark.parametrize("box", [(0, 0, 0, 4), (-1, 0, 4, 4), (0, 0, 4, 5)])
def test_a_box_must_lie_in_its_image(box):
    with pytest.raises(ValueError, match="box"):
        contours.moment_planes(np.ones((4, 4), np.float32), np.array([box], np.int32))


@given(generators())
def test_projection_and_selection(random):
    rows, matrix = random.standard_normal((3, 20), "f4"), random.standard_normal((20, 9), "f4")
    points = discriminant.projected(rows, matrix)
    assert_allclose(points, rows @ matrix, atol=1e-4)
    means = random.integers(-127, 128, (30, 6), np.int8)
    steps, bias = random.random((2, 30), np.float32) / 100
    bias[::3] = -np.inf
    values = points[:, :6] @ means.T * steps + bias
    chosen = discriminant.nearest(points, means, steps, bias, 5)
    assert_allclose(np.take_along_axis(values, chosen, 1), -np.sort(-values)[:, :5], atol=0.01)


@given(generators())
def test_patches_and_their_boxes(random):
    pixels = any_image(random) < random.random()
    expected, _ = ndimage.label(pixels, np.ones((3, 3)))
    patches = raster.patches(pixels.view(np.uint8))
    assert np.array_equal(patches, expected)
    assert boxes_of(patches).tolist() == [
        [columns.start, rows.start, columns.stop, rows.stop, (expected == number).sum()]
        for number, (rows, columns) in enumerate(ndimage.find_objects(expected), 1)
    ]


@given(generators())
def test_the_convolution_of_the_network_of_text_pixels(random):
    maps = random.random((*random.integers(1, 9, 2), 2), np.float32)
    kernel, bias = random.random((3, 3, 2, 1), np.float32), np.ones(1, np.float32)
    expected = sum(
        ndimage.correlate(maps[..., at], kernel[..., at, 0], mode="constant") for at in (0, 1)
    )
    found = text_pixels._convolution(maps, kernel.reshape(-1, 1), bias)
    assert_allclose(found[..., 0], expected + 1, rtol=1e-5)
