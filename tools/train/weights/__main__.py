"""Fit templates/weights.bin. Run it after a change to any network or to the language model."""

from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from kanjipad_core import _data_file, _weights
from kanjipad_core._lines.ink.scoring import Weights
from tools.benchmark.tables import ink_parser
from tools.train.weights.cases import fitting_set
from tools.train.weights.lines import Case, best_for, examined, fitted_weights
from tools.train.weights.probabilities import calibrations, line_temperature


def main() -> None:
    parser = ink_parser("python -m tools.train.weights", __doc__)
    parser.add_argument("notes", type=Path, nargs="*", help="more real lines, a file a writer")
    arguments = parser.parse_args()
    notes = [arguments.ink / "notes.jsonl", *arguments.notes]
    cases = [Case(*each) for each in examined(fitting_set(arguments.ink, notes))]
    weights = fitted_weights(cases)
    report(cases, weights)
    settings = {"line": weights, "line temperature": [line_temperature(cases, weights)]}
    save(settings | dict(calibrations(arguments.ink)))


def report(cases: Sequence[Case], weights: Weights) -> None:
    """Errors, and for real lines also those under weights that were fitted without their writer."""
    print(weights)
    for group, count in Counter(case.sample.group for case in cases).items():
        own = [case for case in cases if case.sample.group == group]
        print(f"{group}: {sum(case.errors_under(weights) for case in own)} in {count} lines")
        if own[0].sample.writer == group:
            blind = best_for([case for case in cases if case.sample.writer != group])
            print(f"  left out of the fit: {sum(case.errors_under(blind) for case in own)}")


def save(settings: Mapping[str, Sequence[float]]) -> None:
    arrays = {name: np.array(values, "<f4") for name, values in settings.items()}
    path = Path(str(_data_file.shipped(_weights.FILE_NAME)))
    path.write_bytes(_data_file.encode(arrays, _weights.FORMAT_VERSION))


if __name__ == "__main__":
    main()
