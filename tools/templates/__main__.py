"""Build templates/strokes.bin from KanjiVG, KANJIDIC2 and our own shapes."""

import argparse
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from tqdm import tqdm

from kanjipad_core import _data_file
from kanjipad_core._kernels import geometry
from kanjipad_core._templates import FILE_NAME, FORMAT_VERSION, GRID, Source
from tools.templates import extra_shapes, kanjivg
from tools.templates.rarity import rarities
from tools.templates.shape import Line, Shape

FOLDER = Path(__file__).parents[2] / "templates"
KANJIDIC = Path("/usr/share/edict/kanjidic2.xml.gz")
_TOLERANCE = 0.004  # of the square's side: about one step of the stored grid


def collect_shapes() -> dict[str, list[tuple[Source, Shape]]]:
    shapes: dict[str, list[tuple[Source, Shape]]] = defaultdict(list)
    for path in tqdm(kanjivg.svg_files(), "Reading KanjiVG", disable=None):
        own = shapes[kanjivg.character_of(path)]
        own.append((Source.VARIANT if own else Source.STANDARD, kanjivg.read_shape(path)))
    standard = {char: own[0][1] for char, own in shapes.items()}
    for char, shape in extra_shapes.read_shapes(FOLDER):
        for owner, form in [(char, shape), *extra_shapes.voiced_forms(char, shape, standard)]:
            shapes[owner].append((Source.EXTRA, form))
    for rule in extra_shapes.read_rules(FOLDER):
        for char, shape in standard.items():
            if changed := extra_shapes.apply_rule(rule, shape):
                shapes[char].append((Source.RULE, changed))
    return dict(sorted(shapes.items()))


def build(kanjidic: Path = KANJIDIC) -> bytes:
    shapes = collect_shapes()
    templates = [template for own in shapes.values() for template in own]
    strokes = [_on_grid(stroke) for _, shape in templates for stroke in shape.strokes]
    depths = [depth for _, shape in templates for depth in shape.shared_depths]
    arrays: _data_file.Arrays = {
        "characters": np.array([ord(char) for char in shapes], "<u4"),
        "rarity": np.round(rarities(list(shapes), kanjidic), 3).astype("<f4"),
        "template_starts": _starts(map(len, shapes.values())),
        "sources": np.array([source for source, _ in templates], np.uint8),
        "stroke_starts": _starts(len(shape.strokes) for _, shape in templates),
        "shared_depths": np.array(depths, np.uint8),
        "point_starts": _starts(map(len, strokes)),
        "points": np.concatenate(strokes),
    }
    return _data_file.encode(arrays, FORMAT_VERSION)


def _on_grid(stroke: Line) -> NDArray[np.uint8]:
    kept = stroke[geometry.bends(stroke.astype(np.float32), _TOLERANCE)]
    return np.asarray(np.rint(kept * GRID).clip(0, GRID), np.uint8)


def _starts(lengths: Iterable[int]) -> NDArray[np.int32]:
    return np.cumsum([0, *lengths]).astype("<i4")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.templates", description=__doc__)
    parser.add_argument("--kanjidic", type=Path, default=KANJIDIC, help="kanjidic2.xml.gz")
    parser.add_argument("--output", type=Path, default=FOLDER / FILE_NAME)
    arguments = parser.parse_args()
    if not arguments.kanjidic.is_file():
        parser.error(f"{arguments.kanjidic} is missing: install Debian's kanjidic-xml")
    arguments.output.write_bytes(build(arguments.kanjidic))


if __name__ == "__main__":
    main()
