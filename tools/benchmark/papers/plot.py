"""Our first-candidate rates beside the papers', from the tables' rows."""

import re
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from tools.benchmark.tables import Row

_LI_AND_DODD = 86.9


def _numbers(cell: str) -> list[float]:
    return [float(number) for number in re.findall(r"[\d.]+", cell)]


def draw(tables: Mapping[str, list[Row]], path: Path) -> None:
    from matplotlib.figure import Figure

    def bracketed(name: str) -> dict[str, tuple[float, float]]:
        return {row[0]: (_numbers(row[1])[0], _numbers(row[1])[-1]) for row in tables[name][1:]}

    def across(name: str) -> dict[str, tuple[float, float]]:
        heading, row = tables[name][:2]
        cells = zip(heading[1:], map(_numbers, row[1:]), strict=True)
        return {column: (ours, theirs) for column, (ours, theirs) in cells}

    panels = {
        "Klein: normalisation, on kanji": bracketed("normalisation"),
        "Cai et al.: linker": bracketed("linking"),
        "Li and Dodd: templates selected": {
            row[0]: (_numbers(row[1])[0], _LI_AND_DODD if row[0] == "24" else np.nan)
            for row in tables["candidates"][1:]
        },
        "Blondel et al.: stroke tags, on tomoe": {
            row[0]: (_numbers(row[2])[0], _numbers(row[3])[0]) for row in tables["clusters"][1:]
        },
        "Velek et al.: training, for pictures": across("off_line"),
        "Velek et al.: mode, on synthetic ink": across("on_line"),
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
