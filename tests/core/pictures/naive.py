"""Slow and plain twins of the kernels for pictures."""

import math

import numpy as np
from scipy import ndimage


def gaussian_weights(edges, count, spread=0.5):
    centres, sigmas = (edges[1:] + edges[:-1] - 1) / 2, spread * np.maximum(np.diff(edges), 1)
    offsets = (np.arange(count) - centres[:, None]) / sigmas[:, None]
    return np.exp(-(offsets**2) / 2) / sigmas[:, None] / math.sqrt(2 * math.pi)


def resampled(image, rows, columns):
    height, width = image.shape
    return gaussian_weights(rows, height) @ image @ gaussian_weights(columns, width).T


def blurred_planes(image):
    """Each gradient is a sum of steps along its two nearest directions."""
    side, steps = len(image), [(0, 1), (1, 0), (1, 1), (1, -1)]
    steps += [(-x, -y) for x, y in steps]
    units = np.array(steps) / np.linalg.norm(steps, axis=1, keepdims=True)
    gradients = np.dstack([ndimage.sobel(image, axis, mode="constant") for axis in (1, 0)])
    planes = np.zeros((8, side, side))
    for row, column in np.ndindex(side, side):
        nearness = units @ gradients[row, column]
        pair = [max(group, key=nearness.__getitem__) for group in ((0, 1, 4, 5), (2, 3, 6, 7))]
        if nearness.any():
            planes[pair, row, column] = np.linalg.solve(units[pair].T, gradients[row, column])
    blur = gaussian_weights(np.linspace(0, side, 9), side, math.sqrt(2) / math.pi)
    return blur @ planes @ blur.T


def moment_planes(image):
    places = np.indices(image.shape).reshape(2, -1)
    centre = np.average(places, axis=1, weights=image.ravel())
    variances = np.average((places - centre[:, None]) ** 2, axis=1, weights=image.ravel())
    spans = 4.2 * np.sqrt(variances + 0.25)
    spans /= np.sqrt(np.sin(np.pi / 2 * spans / spans.max()))
    edges = centre[:, None] + 0.5 + np.outer(spans, np.linspace(-0.5, 0.5, 41))
    return blurred_planes(resampled(image, *edges)).ravel()
