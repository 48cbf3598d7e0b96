"""A <canvasTransform>: from the channels of a trace to those of the canvas."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element

from kanjipad_core.formats._errors import Problem, quoted
from kanjipad_core.formats._values import parse_number

_MAX_MAPPINGS = 256


class Formula(NamedTuple):
    """A channel of the canvas, as a weighted sum of the trace's channels and a constant."""

    weights: dict[str, float]
    constant: float

    def apply(self, columns: Mapping[str, Sequence[float]]) -> list[float]:
        sums = [self.constant] * len(next(iter(columns.values())))
        for name, weight in self.weights.items():
            sums = [
                total + weight * value for total, value in zip(sums, columns[name], strict=True)
            ]
        return sums


def formulas_of(
    transform: Element, sources: list[str], targets: list[str], find: Callable[[str], Element]
) -> dict[str, Formula]:
    """For each channel of the canvas that `transform` changes. `find` follows a reference."""
    forward, *inverse = transform.findall("mapping") or [Element("mapping")]
    formulas: dict[str, Formula] = {}
    waiting = [forward]
    for _ in range(_MAX_MAPPINGS):
        if not waiting:
            return formulas
        mapping = waiting.pop()
        kind = mapping.get("type", "unknown")
        if reference := mapping.get("mappingRef"):
            waiting.append(find(reference))
        elif kind == "product":
            waiting += mapping.findall("mapping")
        elif kind == "affine":
            formulas |= _affine(mapping, sources, targets)
        elif kind == "identity":
            pairs = zip(_bound(mapping, "source"), _bound(mapping, "target"), strict=False)
            formulas |= {new: _checked({old: 1}, 0, sources) for old, new in pairs if old != new}
        elif kind != "unknown":
            raise Problem(f"a <canvasTransform> of the type {quoted(kind)} is not supported")
        elif any(other.get("type", "unknown") not in ("unknown", "identity") for other in inverse):
            raise Problem("a <canvasTransform> that gives only its inverse is not supported")
    raise Problem(f"a <canvasTransform> has more mappings than the limit of {_MAX_MAPPINGS}")


def _affine(mapping: Element, sources: list[str], targets: list[str]) -> dict[str, Formula]:
    """A row for each target: a weight for each source, and then the constant."""
    text = (mapping.findtext("affine") or "").removesuffix(",")
    rows = [[parse_number(word, "<affine>") for word in row.split()] for row in text.split(",")]
    # Many files give a matrix for X and Y alone, whatever other channels they have.
    is_plane = len(rows[0]) == 3 and len(sources) > 2
    inputs = _bound(mapping, "source") or (["X", "Y"] if is_plane else sources)
    outputs = _bound(mapping, "target") or next(
        (names for names in (targets, inputs) if len(names) == len(rows)), ["X", "Y"]
    )
    if len(rows) != len(outputs) or any(len(row) != len(inputs) + 1 for row in rows):
        shape = f"{len(outputs)} rows of {len(inputs) + 1} numbers"
        raise Problem(f"the <affine> of a <canvasTransform> needs {shape}")
    return {
        name: _checked(dict(zip(inputs, weights, strict=True)), constant, sources)
        for name, (*weights, constant) in zip(outputs, rows, strict=True)
    }


def _bound(mapping: Element, role: str) -> list[str]:
    """The channels that its <bind> elements name as "source" or as "target", in order."""
    binds = [bind for bind in mapping.findall("bind") if role in bind.attrib]
    binds.sort(key=lambda bind: parse_number(bind.get("column", "0"), "the column"))
    return [bind.attrib[role].upper() for bind in binds]


def _checked(weights: dict[str, float], constant: float, sources: list[str]) -> Formula:
    for name in weights:
        if name not in sources:
            raise Problem(f"a <canvasTransform> uses {quoted(name)}, which the trace does not have")
    return Formula({name: weight for name, weight in weights.items() if weight}, constant)
