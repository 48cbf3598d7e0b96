"""A character's shape while the templates are being built."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

Polyline = NDArray[np.float64]


@dataclass(frozen=True)
class Component:
    """`depth` is 0 for the whole character, 1 for its main parts, and so on."""

    element: str
    strokes: tuple[int, ...]
    depth: int
    partial_of: str = ""  # the element that KanjiVG says it is a piece of


@dataclass(frozen=True)
class Shape:
    """Strokes in the unit square, and how many components each shares with the one before."""

    strokes: list[Polyline]
    shared_depths: list[int]
    components: tuple[Component, ...] = ()

    @staticmethod
    def plain(strokes: list[Polyline]) -> "Shape":
        return Shape(strokes, [0] * len(strokes))

    def replaced(self, old: range, new: list[Polyline]) -> "Shape":
        """This shape with the strokes `old` exchanged for `new`, which form one component."""
        inner_depth = max(self.shared_depths[old.start : old.stop])
        depths = [self.shared_depths[old.start]] + [inner_depth] * (len(new) - 1)
        return Shape(
            self.strokes[: old.start] + new + self.strokes[old.stop :],
            self.shared_depths[: old.start] + depths + self.shared_depths[old.stop :],
        )

    def selected(self, indices: Sequence[int]) -> "Shape":
        """These strokes in this order, with the components that lie wholly among them."""
        places = {old: new for new, old in enumerate(indices)}
        depths = [
            min(self.shared_depths[min(pair) + 1 : max(pair) + 1], default=0)
            for pair in zip([*indices[:1], *indices], indices, strict=False)
        ]
        inside = [part for part in self.components if places.keys() >= set(part.strokes)]
        top = min((part.depth for part in inside), default=0)
        return Shape(
            [self.strokes[index] for index in indices],
            depths,
            tuple(
                Component(part.element, tuple(sorted(map(places.__getitem__, part.strokes))), depth)
                for part in inside
                for depth in [part.depth - top]
            ),
        )

    def stretched(self, corner: Polyline, size: Polyline) -> "Shape":
        """With this bounding box. A side of next to no length is only centred."""
        own_corner, own_size = bounds(self.strokes)
        scale, shift = stretch(own_corner, own_size, corner, size)
        return replace(self, strokes=[stroke * scale + shift for stroke in self.strokes])


def stretch(
    own_corner: Polyline, own_size: Polyline, corner: Polyline, size: Polyline
) -> tuple[Polyline, Polyline]:
    """The scale and then the shift that take one box, or each of several, to another."""
    scale = size / np.maximum(own_size, 1e-3)
    is_thin = own_size < 0.15 * own_size.max(axis=-1, keepdims=True)
    scale = np.where(is_thin, scale.min(axis=-1, keepdims=True), scale)
    return scale, corner + size / 2 - (own_corner + own_size / 2) * scale


def composed(element: str, parts: Sequence[Shape]) -> Shape:
    """The parts one after the other, as the component `element`."""
    strokes: list[Polyline] = []
    depths: list[int] = []
    components: list[Component] = []
    for part in parts:
        components += [
            Component(
                inner.element, tuple(len(strokes) + i for i in inner.strokes), inner.depth + 1
            )
            for inner in part.components
        ]
        least = min(part.shared_depths[1:], default=0)
        depths += [0, *(depth - least + 1 for depth in part.shared_depths[1:])][: len(part.strokes)]
        strokes += part.strokes
    whole = [Component(element, tuple(range(len(strokes))), 0)] if element else []
    return Shape(strokes, depths, (*components, *whole))


def bounds(strokes: Sequence[Polyline]) -> tuple[Polyline, Polyline]:
    """The corner and the size of the bounding box."""
    points = np.concatenate(strokes)
    return points.min(axis=0), np.ptp(points, axis=0)
