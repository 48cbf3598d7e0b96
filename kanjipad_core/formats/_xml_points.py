"""Characters made of <stroke> and <point x y> elements, as Tegaki and ctegaki both write them."""

from kanjipad_core._ink import Sample
from kanjipad_core.formats import _xml
from kanjipad_core.formats._errors import Problem, quoted
from kanjipad_core.formats._limits import check_ink_size
from kanjipad_core.formats._values import Row, ink_from_rows, parse_number


class PointReader(_xml.Reader):
    """Reads each element named `character_element`. Subclasses set `label` from their own."""

    character_element: str

    def __init__(self) -> None:
        super().__init__()
        self.label: str | None = None
        self._strokes: list[list[Row]] | None = None
        self._stroke: list[Row] | None = None
        self._points = 0

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name == "point":
            self._add_point(attributes)
        elif name == "stroke":
            if self._strokes is None or self._stroke is not None:
                raise Problem(f"a <stroke> must be in a <{self.character_element}> of its own")
            self._stroke = []
        elif name == self.character_element:
            if self._strokes is not None:
                raise Problem(f"a <{name}> is inside another")
            self.label, self._strokes, self._points = None, [], 0
        elif self._stroke is not None:
            raise Problem(f"a <stroke> may hold only <point>, not {quoted(name)}")

    def end(self, name: str, content: str) -> None:
        if self._strokes is None:
            return
        if name == "stroke":
            if content:
                raise Problem(f"a <stroke> may hold only <point>, not the text {quoted(content)}")
            # Tegaki itself passes over a stroke with no points.
            if self._stroke:
                self._strokes.append(self._stroke)
            self._stroke = None
        elif name == self.character_element:
            self.finished.append(Sample(ink_from_rows(self._strokes), self.label))
            self._strokes = None

    def _add_point(self, attributes: dict[str, str]) -> None:
        if self._strokes is None or self._stroke is None:
            raise Problem("a <point> must be inside a <stroke>")
        if "x" not in attributes or "y" not in attributes:
            raise Problem("a <point> needs both x and y")
        time, pressure = attributes.get("timestamp"), attributes.get("pressure")
        self._stroke.append(
            (
                parse_number(attributes["x"], "x"),
                parse_number(attributes["y"], "y"),
                parse_number(time, "the timestamp") if time else None,
                parse_number(pressure, "the pressure") if pressure else None,
            )
        )
        self._points += 1
        check_ink_size(len(self._strokes) + 1, self._points)
