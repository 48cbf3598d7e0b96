"""From kana to kanji. The lattice proposes, and the character language model weighs in."""

from itertools import islice
from operator import itemgetter

from kanjipad_core._language.lexicon.clauses import Clause, Respelling, clauses
from kanjipad_core._language.lexicon.table import COST_OF_ONE_NAT
from kanjipad_core._language.model import load_language_model
from kanjipad_core._results import Suggestion

_RESPELLING = Respelling(old_form=500, hiragana=0, katakana=1000)
_LANGUAGE_WEIGHT = 0.5
_USUAL_LIMIT = 10  # A shorter list is the beginning of this one.
_SPARE_PATHS = 4
_MOST_PATHS = 10_000
_CONTEXT = 12  # code points


def conversions(text: str, limit: int, preceding: str) -> list[Suggestion]:
    """Each after the first differs from it in one clause."""
    if not (text and limit):
        return []
    best: list[str] = []
    others: list[tuple[float, int, str]] = []  # how much dearer, for which clause, and its text
    total = 0.0
    for clause in clauses(text):
        (first, cost), *rest = _ways(clause, limit, preceding)
        others += [(other_cost - cost, len(best), other) for other, other_cost in rest]
        best.append(first)
        total, preceding = total + cost, (preceding + first)[-_CONTEXT:]
    return [
        Suggestion("".join([*best[:place], other, *best[place + 1 :]]), -(total + surcharge))
        for surcharge, place, other in islice([(0.0, 0, best[0]), *sorted(others)], limit)
    ]


def _ways(text: str, limit: int, preceding: str) -> list[tuple[str, float]]:
    """Spellings and their costs, the cheapest first."""
    *_, before = "", *clauses(preceding[-_CONTEXT:])
    clause = Clause(text, _RESPELLING, preceding=before.strip(), wildcards=True)
    model = load_language_model()
    state = model.state_after(preceding)
    costs = (
        (spelling, cost / COST_OF_ONE_NAT + _LANGUAGE_WEIGHT * model.cost_of_text(state, spelling))
        for cost, spelling in clause.spellings(
            min(max(limit, _USUAL_LIMIT), _MOST_PATHS) + _SPARE_PATHS
        )
    )
    return sorted(costs, key=itemgetter(1))[:limit]
