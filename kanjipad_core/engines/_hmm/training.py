"""Learn a stroke tagger without stroke labels, and generate a dictionary with it."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._characters import full_size
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._hmm import clustering, estimation
from kanjipad_core.engines._hmm.estimation import Hmm
from kanjipad_core.engines._hmm.model import Dictionary, Model, Tagger
from kanjipad_core.engines._hmm.observations import Frames, Observed, observe

# Wraps the items of a named step, as tqdm does.
Progress: TypeAlias = Callable[[Sequence[Any], str], Iterable[Any]]

_CLUSTERED_STROKES = 3000  # The distance matrix grows with the square of this.
_FEWEST_CHARACTERS = 1000
_MOST_CHARACTERS = 6000
_LEAST_PROGRESS = 0.01  # in log likelihood a frame
_FEWEST_SEGMENTS = 3


class Example(NamedTuple):
    observed: Observed
    label: str | None


@dataclass(frozen=True)
class Settings:
    stroke_tags: int = 200  # |C|
    off_stroke_tags: int = 48  # |V|
    rounds: int = 6
    entries: int = 60_000
    seed: int = 0


def quietly(items: Sequence[Any], _: str) -> Iterable[Any]:
    return items


@cache
def template_examples() -> list[Example]:
    templates = load_templates()
    return [
        Example(observe(templates.packed(template)), templates.characters[owner])
        for template, owner in enumerate(templates.owners.tolist())
    ]


def train(examples: Sequence[Example], settings: Settings, progress: Progress = quietly) -> Model:
    """The templates give every character an entry, and make up for too few examples."""
    random, standard = np.random.default_rng(settings.seed), template_examples()
    chosen = _some(examples, _MOST_CHARACTERS, random)
    # A stroke that is really two would spoil the clusters, and only a label can tell of that.
    regular = [example for example in chosen if _has_a_standard_count(example)]
    filling = _some(standard, _FEWEST_CHARACTERS - len(regular), random)
    strokes = [stroke for observed, _ in regular + filling for stroke in observed.strokes()]
    characters = [observed for observed, _ in chosen + filling]
    precision = clustering.precision_of(np.concatenate([frames for frames, _ in characters]))
    clustered = _some(strokes, _CLUSTERED_STROKES, random)
    clusters = clustering.cluster_strokes(clustered, precision, settings.stroke_tags)
    tagger = first_tagger(clusters, characters, settings, progress)
    tagger = retrained(tagger, characters, settings.rounds, progress)
    return Model(tagger, generate_dictionary(tagger, [*examples, *standard], settings, progress))


def first_tagger(
    clusters: Sequence[Sequence[Frames]],
    characters: Sequence[Observed],
    settings: Settings,
    progress: Progress = quietly,
) -> Tagger:
    """An HMM for each cluster of strokes, off-strokes by EM, and every succession as likely."""
    precision = clustering.precision_of(np.concatenate([frames for frames, _ in characters]))
    sized = list(zip(clusters, clustering.state_counts(clusters, precision), strict=True))
    hmms = [
        estimation.baum_welch(estimation.uniform_hmm(strokes, states), strokes)
        for strokes, states in progress(sized, "Stroke models")
    ]
    lifts = np.concatenate([frames[lifts] for frames, lifts in characters])
    random = np.random.default_rng(settings.seed)
    hmms += estimation.off_stroke_clusters(lifts, settings.off_stroke_tags, random)
    return _linked(hmms, len(clusters), np.zeros((len(hmms), len(hmms))))


def retrained(
    tagger: Tagger, characters: Sequence[Observed], rounds: int, progress: Progress = quietly
) -> Tagger:
    """Tag the characters, their pen lifts unknown, and refit to that, until it stops helping."""
    before, frame_count = -np.inf, sum(len(frames) for frames, _ in characters)
    for number in range(1, rounds + 1):
        segments: dict[int, list[Frames]] = defaultdict(list)
        successions, likelihood = np.zeros(tagger.bigram.shape), 0.0
        for frames, _ in progress(characters, f"Retraining, round {number}"):
            score, tags, beginnings = tagger.tag(frames)
            likelihood += score / frame_count if tags else 0
            np.add.at(successions, (tags[:-1], tags[1:]), 1)
            for tag, (start, end) in zip(tags, pairwise([*beginnings, len(frames)]), strict=True):
                segments[tag].append(frames[start:end])
        if likelihood < before + _LEAST_PROGRESS:
            break
        hmms = [_refitted(tagger, tag, segments[tag]) for tag in range(len(successions))]
        tagger, before = _linked(hmms, tagger.stroke_tags, successions), likelihood
    return tagger


def generate_dictionary(
    tagger: Tagger, examples: Sequence[Example], settings: Settings, progress: Progress = quietly
) -> Dictionary:
    """Each labelled example's tags. Past the size limit, each character loses its rarest first."""
    spellings: dict[str, Counter[bytes]] = defaultdict(Counter)
    labelled = [example for example in examples if example.label]
    for observed, label in progress(labelled, "Dictionary"):
        if tags := tagger.tag(observed.frames)[1]:
            spellings[full_size(label)][bytes(tags)] += 1
    ranked = sorted(
        (rank, -count, spelling, label)
        for label, counts in spellings.items()
        for rank, (spelling, count) in enumerate(counts.most_common())
    )
    kept = ranked[: max(settings.entries, len(spellings))]
    return Dictionary.of([(spelling, label) for _, _, spelling, label in kept])


def _some(items: Sequence[Any], count: int, random: np.random.Generator) -> list[Any]:
    return [items[index] for index in random.permutation(len(items))[: max(count, 0)]]


def _has_a_standard_count(example: Example) -> bool:
    templates = load_templates()
    return (
        len(example.observed.lifts) + 1
        in templates.stroke_counts[templates.of(example.label or "")]
    )


def _refitted(tagger: Tagger, tag: int, segments: Sequence[Frames]) -> Hmm:
    states = slice(*tagger.state_starts[tag : tag + 2])
    hmm = Hmm(tagger.means[states], tagger.variances[states], tagger.moves[states])
    if len(segments) < _FEWEST_SEGMENTS:
        return hmm
    if tag < tagger.stroke_tags:
        return estimation.baum_welch(hmm, segments)
    return estimation.off_stroke_hmm(np.concatenate(segments))


def _linked(hmms: Sequence[Hmm], stroke_tags: int, successions: NDArray[np.float64]) -> Tagger:
    """The bigram tagger. Strokes lead only to off-strokes, and those only to strokes."""
    is_stroke = np.arange(len(hmms)) < stroke_tags
    smoothed = (successions + 0.1) * (is_stroke[:, None] != is_stroke)
    with np.errstate(divide="ignore"):
        bigram = np.log(smoothed / smoothed.sum(axis=1, keepdims=True)).astype(np.float32)
    means, variances, moves = map(np.concatenate, zip(*hmms, strict=True))
    starts = np.cumsum([0, *(len(hmm.means) for hmm in hmms)], dtype=np.int32)
    return Tagger(means, variances, moves, starts, bigram, stroke_tags)
