"""The automaton before it is packed, and the changes that are simpler there than in the counts."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._data_file import Arrays
from kanjipad_core._language.model import FIRST_KNOWN, WESTERN_STOPS, LanguageModel
from kanjipad_core._language.model.automaton import packed
from tools.language.model.counting import MID_SENTENCE, Floats, Indices

_WESTERN_STOP_SHARE = 0.12
_MID_SENTENCE_SHARE = 0.25
_FRAGMENT_ODDS = 4.0  # from which a first character is taken to begin a fragment


@dataclass(frozen=True)
class Graph:
    characters: str
    start: int
    # For each state:
    shorter: Indices
    backoffs: Floats
    after_japanese: NDArray[np.bool_]
    # For each arc, in the order of states and symbols:
    states: Indices
    symbols: Indices
    targets: Indices
    probabilities: Floats

    def arrays(self) -> Arrays:
        first_arcs = np.searchsorted(self.states, np.arange(len(self.shorter) + 1))
        return {
            "characters": np.frombuffer(self.characters.encode("utf-32-le"), "<u4"),
            "start": np.array([self.start], np.uint32),
            "first_arcs": first_arcs.astype(np.uint32),
            "backoffs": packed(self.shorter, -np.log(self.backoffs)),
            "symbols": self.symbols.astype(np.uint16),
            "arcs": packed(self.targets, -np.log(self.probabilities)),
        }

    def with_western_stops(self) -> "Graph":
        """After Japanese, a comma or point takes a share of 、 or 。, and leads where it does."""
        graph = self
        for western, japanese in WESTERN_STOPS.items():
            new, old = (FIRST_KNOWN + self.characters.index(char) for char in (western, japanese))
            changed = self.after_japanese[graph.states]
            stops = changed & (graph.symbols == old)
            kept = np.flatnonzero(~changed | (graph.symbols != new))
            arcs = np.append(kept, np.flatnonzero(stops))
            symbols = np.append(graph.symbols[kept], np.full(stops.sum(), new))
            shares = np.where(symbols == new, _WESTERN_STOP_SHARE, 1 - _WESTERN_STOP_SHARE)
            probabilities = graph.probabilities[arcs] * np.where(stops[arcs], shares, 1)
            order = np.lexsort((symbols, graph.states[arcs]))
            graph = replace(
                graph,
                states=graph.states[arcs[order]],
                symbols=symbols[order],
                targets=graph.targets[arcs[order]],
                probabilities=probabilities[order],
            )
        return graph

    def with_line_start(self) -> "Graph":
        """A line begins either as a sentence does or as a fragment does."""
        automaton = LanguageModel(self.arrays()).automaton
        every = np.arange(automaton.symbol_count)
        fragment = automaton.follow(0, MID_SENTENCE)[1]
        fresh, midway = (np.exp(-automaton.costs(state)) for state in (self.start, fragment))
        fresh *= (1 - _MID_SENTENCE_SHARE) / fresh.sum()
        midway *= _MID_SENTENCE_SHARE / midway.sum()
        sources = np.where(midway < _FRAGMENT_ODDS * fresh, self.start, fragment)
        targets = [automaton.follow(source, symbol)[1] for symbol, source in enumerate(sources)]
        state = len(self.shorter)
        return Graph(
            self.characters,
            state,
            np.append(self.shorter, 0),
            np.append(self.backoffs, 1),
            np.append(self.after_japanese, False),
            np.append(self.states, np.full_like(every, state)),
            np.append(self.symbols, every),
            np.append(self.targets, targets),
            np.append(self.probabilities, fresh + midway),
        )
