"""Ink as a plain value."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple, TypeAlias, overload

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._errors import InkError
from kanjipad_core._kernels import geometry, packing
from kanjipad_core._kernels.packed import Packed

MAX_STROKES: int = packing.MAX_STROKES
MAX_POINTS: int = packing.MAX_POINTS
CHARACTER_STROKES: int = packing.CHARACTER_STROKES

Floats: TypeAlias = NDArray[np.float64]
Strokes: TypeAlias = Sequence[Sequence[Sequence[float]] | NDArray[Any]] | NDArray[Any]
Channel: TypeAlias = Sequence[Sequence[float] | NDArray[Any]]


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def as_area(self) -> tuple[float, float, float, float]:
        """Its left, top, width and height."""
        return self.left, self.top, self.right - self.left, self.bottom - self.top


def pack(strokes: Strokes) -> tuple[Packed, Box]:
    """Check `strokes` and fit them into the unit square. Also gives their original bounds."""
    points, starts = strokes._gathered if type(strokes) is Ink else packing.gather(strokes)
    fitted, bounds = packing.fit(points)
    return Packed(fitted, starts), Box(*bounds)


def pack_character(strokes: Strokes) -> tuple[Packed, Box]:
    """`pack` for the engines, which weigh only the longest strokes of a scribble."""
    ink, bounds = pack(strokes)
    if ink.stroke_count <= CHARACTER_STROKES:
        return ink, bounds
    lines = ink.strokes()
    lengths = np.array([geometry.length_of(line) for line in lines])
    longest = np.sort(np.argsort(-lengths, kind="stable")[:CHARACTER_STROKES])
    return pack([lines[index] for index in longest])[0], bounds


class Ink(Sequence[Floats]):
    """An immutable sequence of strokes, each a read-only array of (x, y) rows, y down.

    `times` (milliseconds) and `pressures` (0 to 1) are None, or hold one value for each point.
    """

    __slots__ = ("_gathered", "_pressures", "_strokes", "_times")

    def __init__(
        self, strokes: Strokes, *, times: Channel | None = None, pressures: Channel | None = None
    ) -> None:
        points, starts = packing.gather(strokes)
        points.flags.writeable = starts.flags.writeable = False
        self._gathered = points, starts
        self._strokes = tuple(np.split(points, starts[1:-1])) if len(points) else ()
        self._times = self._checked_channel("times", times)
        self._pressures = self._checked_channel("pressures", pressures)
        if self._pressures and np.abs(np.concatenate(self._pressures) - 0.5).max() > 0.5:
            raise InkError("pressures must lie between 0 and 1")

    @property
    def times(self) -> tuple[Floats, ...] | None:
        return self._times

    @property
    def pressures(self) -> tuple[Floats, ...] | None:
        return self._pressures

    def _checked_channel(self, name: str, channel: Channel | None) -> tuple[Floats, ...] | None:
        if channel is None:
            return None
        try:
            arrays = tuple(
                np.asarray(values).astype(float, casting="same_kind") for values in channel
            )
        except (TypeError, ValueError, OverflowError):
            raise InkError(f"{name} must be a list of numbers for each stroke") from None
        if [values.shape for values in arrays] != [(len(stroke),) for stroke in self._strokes]:
            raise InkError(f"{name} must have one value for each point")
        for values in arrays:
            if not np.isfinite(values).all():
                raise InkError(f"{name} must be finite")
            values.flags.writeable = False
        return arrays or None

    @overload
    def __getitem__(self, index: int) -> Floats: ...
    @overload
    def __getitem__(self, index: slice) -> "Ink": ...
    def __getitem__(self, index: int | slice) -> "Floats | Ink":
        if not isinstance(index, slice):
            return self._strokes[index]
        return Ink(
            self._strokes[index],
            times=self._times and self._times[index],
            pressures=self._pressures and self._pressures[index],
        )

    def __iter__(self) -> Iterator[Floats]:
        return iter(self._strokes)

    def __contains__(self, stroke: object) -> bool:
        return any(np.array_equal(own, np.asarray(stroke)) for own in self._strokes)

    def __reduce__(self) -> tuple[Callable[[], "Ink"], tuple[()]]:
        """Through the constructor, so that a copy is read-only too."""
        return partial(Ink, self._strokes, times=self._times, pressures=self._pressures), ()

    def __len__(self) -> int:
        return len(self._strokes)

    def _values(self) -> tuple[tuple[float, ...], ...]:
        arrays = (*self._strokes, *(self._times or ()), *(self._pressures or ()))
        layout = (len(self), self._times is None)
        return (layout, *(tuple(array.ravel().tolist()) for array in arrays))

    def __eq__(self, other: object) -> bool:
        return self._values() == other._values() if isinstance(other, Ink) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._values())

    def __repr__(self) -> str:
        return f"<Ink of {len(self)} strokes, {sum(map(len, self))} points>"


@dataclass(frozen=True, slots=True)
class Sample:
    """Ink with what is known about it: the text that it shows, and who wrote it."""

    ink: Ink
    char: str | None = None
    writer: str | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.ink, Ink):
            object.__setattr__(self, "ink", Ink(self.ink))
