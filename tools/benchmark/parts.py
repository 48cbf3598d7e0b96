"""Finding a kanji from its right-hand or lower part, cut from tomoe's ink."""

from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from kanjipad_core import Ink, Recognizer, Sample, check_stroke_order
from tools.benchmark.ink_sets import load_set
from tools.benchmark.tables import Row
from tools.templates import kanjidic, kanjivg

_LAST_JOYO_GRADE = 8
_OFFERED = 20


def _last_part(path: Path) -> tuple[str, range] | None:
    """Where KanjiVG says that the last main part is, and its strokes."""
    root = ElementTree.parse(path).getroot()[0][0]
    position = kanjivg.attribute(root[-1], "position")
    total, own = (len(node.findall(".//{*}path")) for node in (root, root[-1]))
    return (position, range(total - own, total)) if position in ("right", "bottom") else None


def part_samples(folder: Path, step: int = 1) -> Iterator[tuple[str, Sample]]:
    """Each with its position. A written stroke belongs to the part if what it draws does."""
    files = {kanjivg.character_of(path): path for path in reversed(kanjivg.svg_files())}
    for sample in load_set(folder, "tomoe")[::step]:
        char = sample.char or ""
        entry = kanjidic.entries().get(char)
        if entry is None or int(entry.findtext("misc/grade", "99")) > _LAST_JOYO_GRADE:
            continue
        if (part := _last_part(files[char])) and (report := check_stroke_order(sample.ink, char)):
            position, own = part
            pairs = zip(sample.ink, report.links, strict=True)
            strokes = [stroke for stroke, drawn in pairs if drawn and drawn[0] >= own.start]
            if strokes:
                yield position, Sample(Ink(strokes), char)


def found_from_parts(folder: Path, step: int = 1) -> dict[str, list[bool]]:
    recognizer = Recognizer()
    found: dict[str, list[bool]] = {"right": [], "bottom": [], "both": []}
    for position, sample in part_samples(folder, step):
        offered = [candidate.char for candidate in recognizer.containing(sample.ink, _OFFERED)]
        for name in (position, "both"):
            found[name].append(sample.char in offered)
    return found


def containing(folder: Path) -> Iterator[Row]:
    """The percentage of jōyō kanji that are among twenty for one of their parts."""
    yield ["Part", "Samples", "Among twenty"]
    for name, found in found_from_parts(folder).items():
        yield [name, f"{len(found):,}", f"{100 * sum(found) / len(found):.1f}"]
