"""Whether two platforms give the same first candidates. .ci/platforms runs it.

python -m tests.first_candidates record FOLDER     on one platform
python -m tests.first_candidates compare FOLDER    on each other one
"""

import json
import sys
from pathlib import Path

import numpy as np

from kanjipad_core import (
    ENGINES,
    Painting,
    Recognizer,
    Sample,
    model_ink,
    read_samples,
    write_samples,
)
from tests.shared_ink import SHARED

CHARACTERS, FOR_OTHER_ENGINES, PICTURES = 300, 8, 8
LINES = ("今日は晴れ", "ありがとう", "東京タワー")


def make_inputs(folder):
    """Files, so that every platform reads the same numbers."""
    random = np.random.default_rng(0)

    def shaky(char, left=0):
        return [np.add(s, (left, 0)) + random.normal(0, 0.03, 2) for s in model_ink(char)]

    inks = [shaky(char) for char in random.choice(Recognizer().characters, CHARACTERS)]
    for name in ("learner", "novice_kana", "sloppy", "tomoe"):
        if (path := SHARED / "ink" / f"{name}.jsonl").is_file():
            real = [sample.ink for sample in read_samples(path)]
            inks += [real[index] for index in random.permutation(len(real))[: CHARACTERS // 4]]
    inks = [inks[index] for index in random.permutation(len(inks))]
    lines = [[s for at, char in enumerate(text) for s in shaky(char, at)] for text in LINES]
    folder.mkdir(parents=True, exist_ok=True)
    write_samples(folder / "characters.jsonl", map(Sample, inks))
    write_samples(folder / "lines.jsonl", map(Sample, lines))
    for index, ink in enumerate(inks[:PICTURES]):
        (folder / f"{index}.png").write_bytes(Painting(ink).encode("png", 96))


def first_candidates(folder):
    inks = [sample.ink for sample in read_samples(folder / "characters.jsonl")]
    default, found = Recognizer(), {}
    found[ENGINES[0]] = [default.recognize(ink)[0].char for ink in inks]
    for engine in ENGINES[1:]:
        other = Recognizer(engine)
        found[engine] = [other.recognize(ink)[0].char for ink in inks[:FOR_OTHER_ENGINES]]
    lines = read_samples(folder / "lines.jsonl")
    found["lines"] = [default.recognize_line(line.ink)[0].text for line in lines]
    pictures = (folder / f"{index}.png" for index in range(PICTURES))
    found["pictures"] = [default.recognize_picture(path)[0].char for path in pictures]
    return found


def main(action, folder):
    answers = folder / "answers.json"
    if action == "record":
        make_inputs(folder)
        answers.write_text(json.dumps(first_candidates(folder)))
        return 0
    expected, found = json.loads(answers.read_text()), first_candidates(folder)
    for kind, wanted in expected.items():
        different = [pair for pair in zip(wanted, found[kind], strict=True) if pair[0] != pair[1]]
        same = len(wanted) - len(different)
        print(f"{kind}: {same} of {len(wanted)} first candidates agree", *map(ascii, different))
    return int(found != expected)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], Path(sys.argv[2])))
