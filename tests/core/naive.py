"""Slow, plain twins of the kernels."""

import itertools

import numpy as np


def length(line):
    return np.linalg.norm(np.diff(np.asarray(line, float), axis=0), axis=1).sum()


def resample(line, wanted):
    line = np.asarray(line, float)
    along = np.concatenate([[0], np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1))])
    places = np.linspace(0, along[-1], wanted)
    return np.column_stack([np.interp(places, along, line[:, axis]) for axis in (0, 1)])


def gap_to_segment(p, a, b):
    share = np.clip((p - a) @ (b - a) / max((b - a) @ (b - a), 1e-20), 0, 1)
    return np.linalg.norm(p - a - share * (b - a))


def bends(line, tolerance, first=0, last=None):
    last = len(line) - 1 if last is None else last
    gaps = [gap_to_segment(line[i], line[first], line[last]) for i in range(first + 1, last)]
    if max(gaps, default=0) <= tolerance:
        return [first, last]
    cut = first + 1 + next(i for i, gap in enumerate(gaps) if gap > max(gaps) * (1 - 1e-6))
    return bends(line, tolerance, first, cut)[:-1] + bends(line, tolerance, cut, last)


def dust(strokes, count=4000):
    """Points spread evenly along the ink, and the length that each stands for."""
    points = [(line[1:] + line[:-1]) / 2 for line in (resample(s, count + 1) for s in strokes)]
    return np.concatenate(points), np.repeat([length(s) / count for s in strokes], count)


def mean_and_variance(strokes):
    points, weights = dust(strokes)
    mean = np.average(points, axis=0, weights=weights)
    return mean, np.average((points - mean) ** 2, axis=0, weights=weights)


def line_intervals(row):
    size, f = len(row), [0, *row, 0]
    ends = [i for i in range(size) if f[i + 1] and not f[i + 2]]
    starts = [i for i in range(size) if f[i + 1] and not f[i]]
    for i in range(size):
        e1, e3 = (max((e for e in edges if e < i), default=None) for edges in (ends, starts))
        e2, e4 = (min((e for e in edges if e >= i), default=None) for edges in (ends, starts))
        match tuple(n for n, e in enumerate((e1, e2, e3, e4), 1) if e is None):
            case (1, 2, 3, 4):
                yield 4 * size
            case (1, 3) | (2, 4) | (1, 4):
                yield 2 * size
            case (1,):
                yield e4 - e3
            case (4,):
                yield e2 - e1
            case ():
                yield (e2 - e1 + e4 - e3) / 2


def line_density(image):
    across = np.array([list(line_intervals(row)) for row in image])
    down = np.array([list(line_intervals(column)) for column in image.T]).T
    size = len(image)
    return np.where(across + down < 6 * size, np.maximum(size / across, size / down), 0)


def klein_distance(name, a, b):
    long, short = (np.asarray(s, float) for s in ((a, b) if len(a) >= len(b) else (b, a)))
    n, m = len(long), len(short)
    facing = long[[(n - 1) * i // (m - 1) if m > 1 else 0 for i in range(m)]]
    return {
        "endpoint": np.abs(long[[0, -1]] - short[[0, -1]]).sum(),
        "initial": n / m * np.abs(long[:m] - short).sum(),
        "whole": np.abs(facing - short).sum() / m,
        "directional": np.abs(np.diff(facing, axis=0) - np.diff(short, axis=0)).sum() / m,
    }[name]


def link(d, rounds):
    n, m = d.shape
    links = [-1] * n
    for j in range(m):
        links[min((i for i in range(n) if links[i] < 0), key=lambda i: d[i, j])] = j
    for _, i, j in itertools.product(range(rounds), range(n), range(n)):
        a, b = links[i], links[j]
        if a >= 0 and (d[i, b] + d[j, a] < d[i, a] + d[j, b] if b >= 0 else d[j, a] < d[i, a]):
            links[i], links[j] = b, a
    return links


def completions(links):
    """Every way to give the unlinked strokes to a neighbour."""
    anchors = [i for i, target in enumerate(links) if target >= 0]
    for cuts in itertools.product(*(range(a + 1, b + 1) for a, b in itertools.pairwise(anchors))):
        sizes = np.diff([0, *cuts, len(links)])
        yield np.repeat([links[anchor] for anchor in anchors], sizes).tolist()


def map_distance(more, fewer, links, name, gamma=False):
    total = 0
    for target, stroke in enumerate(fewer):
        parts = [s for s, to in zip(more, links, strict=True) if to == target]
        joined = np.concatenate(parts)
        sizes = sorted([len(joined), len(stroke)])
        weight = sizes[1] / sizes[0] if gamma and len(parts) > 1 else 1
        total += weight * klein_distance(name, joined, stroke)
    return total


def klein_weight(ink, template, linking, weighing, rounds, gamma):
    """`linking` is a function: city-block sums tie so often that both sides must round alike."""
    more, fewer = (ink, template) if len(ink) >= len(template) else (template, ink)
    costs = np.array([[linking(a, b) for b in fewer] for a in more], np.float32)
    options = completions(link(costs, rounds))
    best = min(options, key=lambda links: map_distance(more, fewer, links, weighing))
    return map_distance(more, fewer, best, weighing, gamma) / len(fewer)


def direction_planes(strokes, cells, directions, cells_per_unit):
    planes = np.zeros((cells, cells, 8))
    compass = [np.array([np.cos(a), np.sin(a)]) for a in np.arange(9) * np.pi / 4]

    def spot(point):
        x, y = np.clip(point + (cells - 1) / 2, 0, cells - 1.001)
        tents = [np.maximum(1 - np.abs(np.arange(cells) - centre), 0) for centre in (y, x)]
        return np.outer(*tents)

    for stroke in strokes:
        line = np.asarray(stroke, float) * cells_per_unit
        for a, b in itertools.pairwise(line):
            sector = int(np.arctan2(*(b - a)[::-1]) // (np.pi / 4)) % 8
            parts = np.linalg.solve(np.column_stack(compass[sector : sector + 2]), b - a)
            steps = int(np.abs(b - a).max() * 2 + 1)
            trace = sum(spot(a + (b - a) * (i + 0.5) / steps) for i in range(steps)) / steps
            planes[..., sector] += parts[0] * trace
            planes[..., (sector + 1) % 8] += parts[1] * trace
        planes += spot(line[0])[..., None] * max(0.06 * cells_per_unit - length(line), 0) / 8
    return np.sqrt(4 * planes.reshape(cells, cells, -1, directions).sum(axis=2) + 1) - 1


def convolution(maps, weights, bias, stride):
    padded = np.pad(maps.astype(float), [(1, 1), (1, 1), (0, 0)])
    places = range(0, len(maps), stride)
    patches = [[padded[y : y + 3, x : x + 3].ravel() for x in places] for y in places]
    return np.maximum(np.array(patches) @ weights + bias, 0)


def stroke_distance(a, b, shape_weight, heading_weight, sure_length):
    def traits(line):
        points = resample(line, 12)
        tangents = np.vstack([points[1:], points[-1]]) - np.vstack([points[0], points[:-1]])
        units = tangents / np.sqrt((tangents**2).sum(axis=1, keepdims=True) + 1e-10)
        sureness = length(line) / np.hypot(length(line), sure_length)
        return points.mean(axis=0, keepdims=True), points - points.mean(axis=0), units * sureness

    weighted = zip((1, shape_weight, heading_weight), traits(a), traits(b), strict=True)
    return sum(w * np.sqrt(((p - q) ** 2).sum(axis=1).mean()) for w, p, q in weighted)


def track_cover(track, shape):
    """Stamp the disc at very many places along the track."""
    discs = np.concatenate([np.linspace(a, b, 600) for a, b in itertools.pairwise(track)])
    y, x = np.indices(shape)[..., None] + 0.5
    depth = discs[:, 2] - np.hypot(x - discs[:, 0], y - discs[:, 1])
    return (depth.max(axis=-1) + 0.5).clip(0, 1)


def legs_cost(line, legs):
    """Try every way to share the line's steps among the legs."""
    steps = np.diff(line.astype(float), axis=0)
    headings = np.degrees(np.arctan2(steps[:, 1], steps[:, 0]))
    least = np.inf
    for cuts in itertools.combinations(range(1, len(steps)), len(legs) - 1):
        heading, spread = legs[np.searchsorted(cuts, range(len(steps)), "right"), :2].T
        miss = np.abs((headings - heading + 180) % 360 - 180)
        total = (np.maximum(miss - spread, 0) + 0.05 * miss).sum() / 90
        least = min(least, total * np.hypot(*steps.T).mean())
    return least


def mqdf2(point, mean, axes, variances, delta):
    """The Gaussian log likelihood under the full covariance matrix that MQDF2 stands for."""
    covariance = axes.T * (variances - delta) @ axes + delta * np.eye(len(point))
    distance = (point - mean) @ np.linalg.solve(covariance, point - mean)
    return -(distance + np.linalg.slogdet(covariance / delta)[1]) / 2
