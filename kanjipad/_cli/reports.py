"""What `kanjipad evaluate` prints."""

from collections.abc import Iterable
from typing import NamedTuple

from kanjipad._cli.line_scoring import comparable, edit_distance, score_lines
from kanjipad._cli.scoring import Evaluation, Trial, median_and_p99
from kanjipad._cli.terminal import printable

WORST_SHOWN = 10


class Report(NamedTuple):
    """The same figures as JSON's fields, and as rows for people with the worst errors below."""

    fields: dict[str, object]
    rows: dict[str, object]
    worst: list[str]

    def as_text(self, engine: str) -> str:
        rows = {"engine": engine, **self.rows}
        width = max(map(len, rows))
        return "\n".join([*(f"{name:{width}}  {row}" for name, row in rows.items()), *self.worst])


def of_characters(result: Evaluation) -> Report:
    figures = ("first", "five", "ten", "median_ms", "p99_ms")
    confusions = [(*pair, count) for pair, count in result.confusions.most_common()]
    fields = {
        "samples": result.count,
        **{name: round(getattr(result, name), 3) for name in figures},
        "confusions": _as_objects(confusions, "count"),
    }
    rows = {
        "samples": result.count,
        "first": f"{result.first:.1f}%",
        "top five": f"{result.five:.1f}%",
        "top ten": f"{result.ten:.1f}%",
        "time": _times(result.median_ms, result.p99_ms),
    }
    return Report(fields, rows, _worst("worst confusions", confusions))


def of_lines(trials: Iterable[Trial], *, letters_only: bool) -> Report:
    listed = list(trials)
    pairs = [(trial.label, trial.first) for trial in listed]
    score = score_lines(pairs, letters_only=letters_only)
    median, p99 = median_and_p99([trial.milliseconds for trial in listed])
    edits = (
        (*pair, edit_distance(*(comparable(text, letters_only=letters_only) for text in pair)))
        for pair in pairs
    )
    mistakes = sorted((row for row in edits if row[2]), key=lambda row: -row[2])
    fields = {
        "samples": score.lines,
        "characters": score.characters,
        "character_rate": round(score.character_rate, 3),
        "whole": round(score.whole, 3),
        "median_ms": round(median, 3),
        "p99_ms": round(p99, 3),
        "mistakes": _as_objects(mistakes, "edits"),
    }
    rows = {
        "samples": score.lines,
        "characters": score.characters,
        "character rate": f"{score.character_rate:.1f}%",
        "whole lines": f"{score.whole:.1f}%",
        "time": _times(median, p99),
    }
    return Report(fields, rows, _worst("worst lines, with their edits", mistakes))


def _times(median: float, p99: float) -> str:
    return f"{median:.2f} ms median, {p99:.2f} ms 99th percentile"


def _as_objects(errors: list[tuple[str, str, int]], measure: str) -> list[dict[str, object]]:
    return [{"label": label, "read": read or None, measure: size} for label, read, size in errors]


def _worst(title: str, errors: list[tuple[str, str, int]]) -> list[str]:
    rows = [
        f"{size:6}  {printable(label)} read as {read or 'nothing'}"
        for label, read, size in errors[:WORST_SHOWN]
    ]
    return ["", title, *rows] if rows else []
