"""Finding the rows of a block of text, without its furigana and the drawing around it.

Columns are found as rows too: a quarter turn to the left brings the first one to the top, and its
furigana above it. Lengths are in pixels, and the constants are shares of a character's size.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from kanjipad_core._pictures.cover import (
    INKED,
    Cover,
    border_of,
    boxes_of,
    dilated,
    middle_of,
    patches_of,
    runs_of,
    without_rule,
)

LEAST_SIZE = 7  # pixels
_SIZE_QUANTILE = 0.8
# A few characters may all fall into smaller parts, or be outnumbered by their furigana.
_SIZE_GUESSES = (1, 1.45, 2.1)
_LONGEST_SINGLE = 1.7  # A longer patch is of characters that touch.
TALLEST_TEXT = 2.6
_TALLEST_SPARSE = 1.5
_SPARSE = 0.12  # of its box, which a curve fills
_LEAST_MAJOR = 0.62  # Furigana is half the size.
_THICKEST_ROW = 1.25
_THICKEST_UNSPLIT = 1.7
_SHORTEST_LONE_ROW = 0.9
_LEAST_PITCH = 1.05  # between the centres of rows; furigana is nearer
_SPECK = 0.003  # of a character's square
_SLOPES = np.linspace(-0.3, 0.3, 61)
_LEAST_SLOPING_LENGTH = 5
_SLOPE_POINTS = 3000
_LEAST_TEXT_FILL = 0.22  # of its box, which characters that touch fill
_VALLEY_REACH = 8  # pixels
_SHALLOWEST_VALLEY = 0.5  # of the ink to either side
_LEAST_RULED = 0.9  # of a row's length, which an underline runs along


class Row(NamedTuple):
    """A row's own ink, which lies at `left` and `top` in the block.

    Its characters are `size` tall, and their centres lie at y = `middle` + `slope` × x within it.
    `loose` is the block's ink that no row holds.
    """

    cover: Cover
    left: int
    top: int
    size: float
    middle: float
    slope: float
    loose: Cover | None = None


class TextBlock(NamedTuple):
    """`share` is how much of the ink, drawing aside, the rows hold."""

    rows: list[Row]
    share: float


class _Band(NamedTuple):
    top: float
    bottom: float

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2


class Block:
    """The patches of a cover, and the ways in which they may be rows.

    If it is `parted`, patches end between rows, even where those touch.
    """

    def __init__(self, cover: Cover, *, parted: bool = False) -> None:
        self._cover = cover
        self._patches = patches_of(_parted(cover) if parted else cover > INKED)
        self._left, self._top, self._right, self._bottom, self._areas = boxes_of(self._patches).T
        self._widths, self._heights = self._right - self._left, self._bottom - self._top
        self._at_edge = self._among(border_of(self._patches))

    def layouts(self) -> Iterator[TextBlock]:
        """The likeliest first."""
        if not len(self._areas):
            return
        everything = np.ones(len(self._areas), bool)
        others = self._surroundings()
        # What floats free in the middle is text, unless the crop is so tight that little does.
        islands = ~self._joined_to(border_of(others), others)
        central = middle_of(self._patches)
        if 2 * middle_of(self._pixels(islands)).sum() <= np.count_nonzero(central):
            islands = everything
        drawn = self._drawn(self._size(islands), islands)
        text = ~self._joined_to(others[self._pixels(drawn)], others)
        if text.any():
            size = self._size(text & islands if (text & islands).any() else text)
            for guess in _SIZE_GUESSES:
                yield self._rows(text, max(size * guess, LEAST_SIZE))
            yield self._one_row(text)
        if not text.all():
            yield self._one_row(everything)

    def rows_of_own_sizes(self) -> TextBlock | None:
        """For a heading over smaller text, which no one size would find both of."""
        runs = [run for run in runs_of(self._patches.any(axis=1)) if np.ptp(run) >= LEAST_SIZE]
        # A row at the picture's edge that is far thinner than any other has been cut off.
        inner = [stop - start for start, stop in runs if start and stop < len(self._cover)]
        bands = [_Band(*run) for run in runs if np.ptp(run) > _LEAST_MAJOR * min(inner, default=0)]
        owns = [(self._top >= band.top) & (self._bottom <= band.bottom) for band in bands]
        found = (self._row(own, b, b.bottom - b.top, 0) for own, b in zip(owns, bands, strict=True))
        rows = [*filter(None, found)]
        # Marks above a row are few and far between.
        dense = [row for row in rows if row.cover.any(axis=0).mean() > 0.5]
        sizes = [row.size for row in dense if row.cover.shape[1] > TALLEST_TEXT * row.size]
        if not sizes or max(sizes) < _THICKEST_ROW * min(sizes):
            return None
        return TextBlock(rows, sum(self._areas[own].sum() for own in owns) / self._areas.sum())

    def _among(self, numbers: NDArray[np.int32]) -> NDArray[np.bool_]:
        return np.isin(np.arange(1, len(self._areas) + 1), numbers, kind="table")

    def _pixels(self, chosen: NDArray[np.bool_], *window: slice) -> NDArray[np.bool_]:
        pixels: NDArray[np.bool_] = np.concatenate([[False], chosen])[self._patches[window]]
        return pixels

    def _size(self, chosen: NDArray[np.bool_]) -> float:
        widths, heights = self._widths[chosen], self._heights[chosen]
        weights = np.sqrt(self._areas[chosen])
        weights[self._at_edge[chosen]] /= 2
        # No one patch may decide: it could be a bubble's outline.
        weights = weights.clip(max=max(weights.sum() / 10, np.median(weights)))

        def usual(lengths: NDArray[np.intp]) -> float:
            order = np.argsort(lengths)
            reached = weights[order].cumsum()
            return float(lengths[order[reached.searchsorted(_SIZE_QUANTILE * reached[-1])]])

        is_single = widths <= _LONGEST_SINGLE * usual(heights)
        return usual(np.maximum(heights, widths * is_single))

    def _surroundings(self) -> NDArray[np.int32]:
        """The patches of all but the paper that fills most of the picture's middle."""
        paper = patches_of(self._patches == 0)
        inside = np.bincount(middle_of(paper).ravel(), minlength=2)[1:].argmax() + 1
        return patches_of(paper != inside)

    def _joined_to(self, seeds: NDArray[np.int32], others: NDArray[np.int32]) -> NDArray[np.bool_]:
        """The patches within those of `others` that have a number among `seeds`."""
        return self._among(self._patches[np.isin(others, seeds[seeds > 0], kind="table")])

    def _drawn(self, size: float, islands: NDArray[np.bool_]) -> NDArray[np.bool_]:
        """Outlines, frames and the like."""
        is_sparse = self._areas < _SPARSE * self._widths * self._heights
        tallest = np.where(is_sparse, _TALLEST_SPARSE, TALLEST_TEXT) * size
        drawn: NDArray[np.bool_] = self._heights > tallest
        drawn |= ~islands & is_sparse & (self._widths > _TALLEST_SPARSE * size)
        return drawn

    def _slope(self, chosen: NDArray[np.bool_], size: float) -> float:
        """The one along which the ink piles up most sharply."""
        ys, xs = self._pixels(chosen).nonzero()
        if np.ptp(xs) < _LEAST_SLOPING_LENGTH * size:
            return 0.0
        step = len(xs) // _SLOPE_POINTS + 1
        levels = ys[::step] - np.outer(_SLOPES, xs[::step] - xs.mean())
        bins = (levels - levels.min() + 0.5) / max(size / 8, 1)
        # Each point is shared between two bins, or level pixels would always pile up best.
        whole, part = bins.astype(np.intp), bins % 1
        count = int(whole.max()) + 2
        whole += np.arange(len(_SLOPES))[:, None] * count
        piles = sum(
            np.bincount((whole + up).ravel(), share.ravel(), count * len(_SLOPES))
            for up, share in ((0, 1 - part), (1, part))
        )
        sharpness = np.square(np.reshape(piles, (-1, count))).sum(axis=1)
        return float(_SLOPES[(sharpness * (1 - 0.3 * np.abs(_SLOPES))).argmax()])

    def _one_row(self, chosen: NDArray[np.bool_]) -> TextBlock:
        slope = self._slope(chosen, np.ptp([self._top[chosen], self._bottom[chosen]]) / 2)
        tops, bottoms = self._levelled(slope)
        band = _Band(tops[chosen].min(), bottoms[chosen].max())
        size = max(band.bottom - band.top, LEAST_SIZE)
        length = self._right[chosen].max() - self._left[chosen].min()
        row = self._row(chosen, band, size, slope) if length > _SHORTEST_LONE_ROW * size else None
        return TextBlock([row] if row else [], 1.0)

    def _levelled(self, slope: float) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """The patches' tops and bottoms, were the rows level."""
        drop = slope * (self._left + self._right) / 2
        excess = np.minimum(abs(slope) * self._widths / 2, self._heights / 4)
        return self._top - drop + excess, self._bottom - drop - excess

    def _rows(self, text: NDArray[np.bool_], size: float) -> TextBlock:
        solid = text & (self._areas >= _SPECK * size**2)
        if not solid.any():
            return TextBlock([], 0.0)
        # What the picture's edge cuts has no say in where the rows are, unless the crop is tight.
        inner = solid & ~self._at_edge
        guides = inner if self._areas[inner].sum() > 0.6 * self._areas[solid].sum() else solid
        slope = self._slope(guides, size)
        tops, bottoms = self._levelled(slope)
        major = guides & (bottoms - tops >= _LEAST_MAJOR * size)
        origin = np.floor(tops.min() - size)

        def profile(chosen: NDArray[np.bool_]) -> NDArray[np.float64]:
            """Each patch's ink, spread evenly over its height."""
            length = int(bottoms.max() - origin + size) + 2
            first = (tops[chosen] - origin).round().astype(np.intp)
            last = np.maximum((bottoms[chosen] - origin).round().astype(np.intp), first + 1)
            ink = self._areas[chosen] / (last - first)
            steps = np.bincount(first, ink, length) - np.bincount(last, ink, length)
            return steps.cumsum().round(6)

        all_ink = profile(guides)
        bands = [_widened(core, all_ink, size) for core in _cores(profile(major), size)]
        # A row may have nothing tall in it: …… or 一つ.
        for start, stop in bands:
            all_ink[int(start) : int(stop)] = 0
        for start, stop in runs_of(profile(inner) * all_ink > 0):
            core = _Band(start, stop)
            if all(abs(core.middle - band.middle) > _LEAST_PITCH * size for band in bands):
                bands.append(_widened(core, all_ink, size))
        rows, free = [], text.copy()
        for start, stop in sorted(bands):
            band = _Band(start + origin, stop + origin)
            overlaps = np.minimum(bottoms, band.bottom + 1) - np.maximum(tops, band.top - 1)
            shares = overlaps / (bottoms - tops)
            own = free & ((shares > 0.5) | (overlaps > size / 2) & ~self._at_edge)
            if row := self._row(own, band, max(stop - start, 0.9 * size), slope):
                rows.append(row)
                free &= ~own
        if free.any():
            loose = self._cover * dilated(self._pixels(free))
            rows = [row._replace(loose=loose) for row in rows]
        return TextBlock(rows, 1 - self._areas[free].sum() / self._areas[text].sum())

    def _row(self, own: NDArray[np.bool_], band: _Band, size: float, slope: float) -> Row | None:
        if not own.any():
            return None
        left, top = (max(int(edges[own].min()) - 1, 0) for edges in (self._left, self._top))
        window = slice(top, self._bottom[own].max() + 1), slice(left, self._right[own].max() + 1)
        cover = self._cover[window]
        middle = band.middle - top + slope * left
        ys, xs = np.ogrid[: cover.shape[0], : cover.shape[1]]
        within = np.abs(ys + 0.5 - slope * xs - middle) < 0.6 * size + 0.5
        foreign = dilated(self._pixels(~own, *window)) & ~self._pixels(own, *window)
        return _without_underline(Row(cover * (within & ~foreign), left, top, size, middle, slope))


def _parted(cover: Cover) -> NDArray[np.bool_]:
    """The ink, with gaps where little of it joins two rows. Outlines stay whole."""
    patches = patches_of(cover > INKED)
    left, top, right, bottom, areas = boxes_of(patches).T
    is_dense = np.append(False, areas > _LEAST_TEXT_FILL * (right - left) * (bottom - top))[patches]
    inked: NDArray[np.bool_] = patches > 0
    inked[is_dense & _valleys((cover * is_dense).sum(axis=1))[:, None]] = False
    return inked


def _valleys(profile: NDArray[np.float32]) -> NDArray[np.bool_]:
    windows = sliding_window_view(np.pad(profile, _VALLEY_REACH), 2 * _VALLEY_REACH + 1)
    before, after = windows[:, :_VALLEY_REACH], windows[:, _VALLEY_REACH + 1 :]
    is_lowest = (profile < before[:, -2:].min(axis=1)) & (profile <= after[:, :2].min(axis=1))
    rims = np.minimum(before.max(axis=1), after.max(axis=1))
    valleys: NDArray[np.bool_] = is_lowest & (profile < _SHALLOWEST_VALLEY * rims)
    return valleys


def _cores(profile: NDArray[np.float64], size: float) -> Iterator[_Band]:
    """The runs of a profile, split at a valley or trimmed where they are too thick for a row."""
    waiting = runs_of(profile > 0)
    while waiting:
        start, stop = waiting.pop()
        if stop - start > _THICKEST_UNSPLIT * size:
            margin = int(_LEAST_MAJOR * size)
            valley = start + margin + int(profile[start + margin : stop - margin].argmin())
            if 2 * profile[valley] < min(profile[start:valley].max(), profile[valley:stop].max()):
                waiting += [[start, valley], [valley + 1, stop]]
                continue
        if stop - start > _THICKEST_ROW * size:
            full = np.flatnonzero(profile[start:stop] > profile[start:stop].max() / 3)
            start, stop = start + int(full[0]), start + int(full[-1]) + 1
        yield _Band(start, stop)


def _widened(core: _Band, profile: NDArray[np.float64], size: float) -> _Band:
    """To a character's size, over the most ink, and then without blank margins."""
    thickness, top, bottom = round(1.05 * size), int(core.top), int(core.bottom)
    if bottom - top >= thickness:
        return core
    first = max(bottom - thickness, 0)
    sums = np.convolve(profile[first : top + thickness], np.ones(thickness), "valid")
    start = first + int(sums.argmax())
    inked = start + np.flatnonzero(profile[start : start + thickness] > 0)
    return _Band(inked.min(initial=top), inked.max(initial=bottom - 1) + 1)


def _without_underline(row: Row) -> Row:
    if row.cover.shape[1] > _LONGEST_SINGLE * row.size:
        for start, stop in runs_of((row.cover > INKED / 2).mean(axis=1) > _LEAST_RULED):
            if start > row.middle + row.size / 4 and stop - start < row.size / 4:
                row = row._replace(cover=without_rule(row.cover, start, stop))
    return row
