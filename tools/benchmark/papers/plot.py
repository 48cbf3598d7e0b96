"""Our first-candidate rates beside the papers', from the tables' rows."""

import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import numpy as np

from tools.benchmark.tables import Row

_LI_AND_DODD = 86.9


def _numbers(cell: str) -> list[float]:
    return [float(number) for number in re.findall(r"[\d.]+", cell)]


def _bracketed(lines: Iterable[Sequence[str]]) -> dict[str, tuple[float, float]]:
    """Our rate and the paper's, from the first cell of each row or column after the heading."""
    _, *body = lines
    return {name: (_numbers(cell)[0], _numbers(cell)[-1]) for name, cell, *_ in body}


def draw(tables: Mapping[str, list[Row]], path: Path) -> None:
    from matplotlib.figure import Figure

    panels = {
        "Klein: normalisation, on kanji": _bracketed(tables["normalisation"]),
        "Cai et al.: linker": _bracketed(tables["linking"]),
        "Li and Dodd: templates selected": {
            row[0]: (_numbers(row[1])[0], _LI_AND_DODD if row[0] == "24" else np.nan)
            for row in tables["candidates"][1:]
        },
        "Blondel et al.: stroke tags, on tomoe": {
            row[0]: (_numbers(row[2])[0], _numbers(row[3])[0]) for row in tables["clusters"][1:]
        },
        "Velek et al.: training, for pictures": _bracketed(zip(*tables["off_line"], strict=True)),
        "Velek et al.: mode, on synthetic ink": _bracketed(zip(*tables["on_line"], strict=True)),
    }
    figure = Figure(figsize=(9, 8), layout="constrained")
    for axes, (title, rates) in zip(figure.subplots(3, 2).flat, panels.items(), strict=True):
        ours, theirs = np.transpose(list(rates.values()))
        places = np.arange(len(rates))
        axes.barh(places - 0.2, ours, 0.38, color="#1f5f9e", label="Kanjipad")
        axes.barh(places + 0.2, theirs, 0.38, color="#b9bec4", label="The paper, on its own data")
        axes.set_yticks(places, rates)
        axes.set(xlim=(0, 100), ylim=(len(rates) - 0.4, -0.6), xlabel="First candidate, %")
        axes.set_title(title, loc="left", fontsize=10, fontweight="bold")
        axes.spines[["top", "right"]].set_visible(False)
    figure.legend(*axes.get_legend_handles_labels(), loc="outside lower center", ncols=2)
    figure.savefig(path, dpi=110, metadata={"Software": None})
