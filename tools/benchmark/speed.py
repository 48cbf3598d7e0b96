"""The speed tables. Each recogniser runs on one thread, in turns, on the same ink."""

import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import numpy as np

from kanjipad_core import ENGINES, MAX_POINTS, MAX_STROKES, Ink, Recognizer
from kanjipad_core._ink import Floats, pack
from kanjipad_core._kernels import geometry
from kanjipad_core._synthetic.handwriting import SyntheticWriter
from kanjipad_core._templates import load_templates
from tools.benchmark import peers
from tools.benchmark.ink_sets import FILES, UNFINISHED, load_set
from tools.benchmark.tables import Row

_SAMPLES = 400
_LESSONS = 5000
_START_UP = """
import time, numpy
started = time.perf_counter()
from kanjipad_core import Recognizer
imported = time.perf_counter()
Recognizer()
print(imported - started, time.perf_counter() - imported)
"""

Timer = Callable[[Ink], float]


def _timer(method: Callable[[Ink], object]) -> Timer:
    def seconds(ink: Ink) -> float:
        started = time.perf_counter()
        method(ink)
        return time.perf_counter() - started

    return seconds


def _zinnia_timer() -> Timer:
    zinnia = peers.Zinnia()

    def seconds(ink: Ink) -> float:
        zinnia(ink)
        return zinnia.seconds

    return seconds


def _milliseconds(timers: Sequence[Timer], inks: Sequence[Ink]) -> Floats:
    """Times [timer, ink]. Single calls take turns, so caches are as cold as a pad finds them."""
    return np.array([[1000 * timer(ink) for timer in timers] for ink in inks]).T


def _inks(folder: Path, name: str) -> list[Ink]:
    samples = load_set(folder, name)
    return [sample.ink for sample in samples[:: max(len(samples) // _SAMPLES, 1)]]


def _well_taught() -> Recognizer:
    recognizer, templates, random = Recognizer(), load_templates(), np.random.default_rng(0)
    labels = random.choice(np.flatnonzero(templates.rarity < 0.5), _LESSONS)
    for label, ink in zip(labels, SyntheticWriter(templates).write(labels, random), strict=True):
        recognizer.teach(templates.characters[label], ink.strokes())
    return recognizer


def speed(folder: Path) -> Iterator[Row]:
    """Zinnia's median time over ours: above 1, we are faster."""
    recognizer, zinnia, taught = Recognizer(), _zinnia_timer(), _well_taught()
    yield ["Set", "Zinnia, ms", "Median", "99th percentile", f"Median with {_LESSONS:,} lessons"]
    for name in (*FILES, "joined", *UNFINISHED):
        methods = (
            [recognizer.complete]
            if name in UNFINISHED
            else [recognizer.recognize, taught.recognize]
        )
        timers, inks = [*map(_timer, methods)], _inks(folder, name)
        _milliseconds(timers[:1], inks)  # Completion builds its tables on first use.
        peer, ours, *rest = _milliseconds([zinnia, *timers], inks)
        times = [*np.percentile(ours, [50, 99]), *map(np.median, rest)]
        ratios = [f"{np.median(peer) / ours:.1f}×" for ours in times]
        yield [name, f"{np.median(peer):.1f}", *ratios, ""][:5]


def other_speeds(folder: Path) -> Iterator[Row]:
    """Zinnia's median time over that of the published engines and of kanjidraw."""
    engines = [_timer(Recognizer(engine).recognize) for engine in ENGINES[1:]]
    timers = [_zinnia_timer(), *engines, _timer(peers.kanjidraw)]
    yield ["Set", "Zinnia, ms", *ENGINES[1:], "kanjidraw"]
    for name in ("tomoe", "learner"):
        peer, *others = np.median(_milliseconds(timers, _inks(folder, name)[::2]), axis=1)
        yield [name, f"{peer:.1f}", *(f"{peer / other:.1f}× ({other:.1f} ms)" for other in others)]


def scaling(folder: Path) -> Iterator[Row]:
    """Start-up time, time against the number of points, and the slowest ink."""
    command = [sys.executable, "-c", _START_UP]
    runs = [subprocess.check_output(command, text=True).split() for _ in range(9)]
    importing, creating = 1000 * np.median(np.array(runs, np.float64), axis=0)
    yield ["Measure", "Median"]
    yield ["`import kanjipad_core`, after NumPy", f"{importing:.0f} ms"]
    yield ["The first `Recognizer()`", f"{creating:.0f} ms"]
    timer, times = _timer(Recognizer().recognize), []
    shapes = [pack(ink)[0].strokes() for ink in _inks(folder, "learner")[::5]]
    for points in (10, 100, 1000, 10_000):
        inks = [Ink([geometry.resample(stroke, points) for stroke in shape]) for shape in shapes]
        times.append(np.median(_milliseconds([timer], inks)))
        if len(times) > 1:
            yield [
                f"{points:,} points a stroke, over a tenth as many",
                f"{times[-1] / times[-2]:.1f}×",
            ]
    slowest = max(map(timer, _hardest_inks()))
    yield [
        f"The slowest of some zigzags and scribbles of {MAX_POINTS:,} points",
        f"{slowest:.2f} s",
    ]


def _hardest_inks() -> Iterator[Ink]:
    """A zigzag is the worst case of reducing a stroke to its bends."""
    random = np.random.default_rng(0)
    for strokes in (1, 30, 128, MAX_STROKES):
        steps = np.arange(MAX_POINTS // strokes)
        zigzag = np.column_stack([steps / len(steps), steps % 2])
        yield Ink([zigzag + random.random(2) / 3 for _ in range(strokes)])
        yield Ink(random.random((strokes, len(steps), 2)))
