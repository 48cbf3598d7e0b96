"""Every component that KanjiVG names, in a few of its proportions."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

import numpy as np

from kanjipad_core import ordinary_form, standard_form
from tools.templates.glyphs.skeleton import Points, points_along
from tools.templates.shape import Component, Polyline, Shape, bounds, composed

# Names of one component, or of forms that take each other's place. The glyph chooses.
_EQUIVALENTS = """
礻示 飠食⻞𩙿 糹糸 訁言 釒金 𧾷足 ⺮竹𥫗 艹卄廾 罒網𦉫 王𤣩玉 牛牜 月⺼ 羊𦍌⺶⺷ 冂⺆ 卩㔾 爫爪
覀西襾 彐彑⺕ 丷八 ⺌小⺍ 𠆢人 ⺈𠂊 卜⺊ 日曰 夂夊攵 匚匸 士土 丬爿 氺水 兑兌 戸戶户 青靑 黄黃
厂⺁ 川巛 毋母 几𠘨 儿八 乚乙 ㇐一 ㇑丨 ㇔丶 ㇒丿 ㇚亅 ㇟乚 ㇠乙 歹歺 耂老 阝⻖ 襄㐮 冖⺳ 手龵
疋𤴔 卯𠨍 臼𦥑 雨⻗
"""
_OLD_PARTS = {
    "礻": "示",
    "青": "靑",
    "晋": "晉",
    "兔": "\ufa32",
    "者": "\ufa5b",
    "卑": "\ufa35",
    "免": "\ufa32",
    "既": "\ufa42",
    "37060": "𦰩",
}
PART_SPACING = 0.04
_MOST_FORMS = 7
_BOX_STEP = 0.17


class Forms(NamedTuple):
    """Shapes, their boxes [n, 2] and all their points, whose `lines` number the shapes."""

    shapes: list[Shape]
    corners: Polyline
    sizes: Polyline
    points: Points


class PartBank:
    def __init__(self, standard: Mapping[str, Shape], old_forms: Mapping[str, Shape]) -> None:
        self._uses: dict[str, list[tuple[Shape, Component]]] = defaultdict(list)
        for shape in standard.values():
            for component in shape.components:
                self._uses[ordinary_form(component.element)].append((shape, component))
        for name, shape in old_forms.items():
            shape = composed(name, [shape])
            self._uses[name] = [(shape, shape.components[-1])]
        self.forms = cache(self._forms)
        self._distinct = cache(self._distinct_shapes)
        self._equivalents: dict[str, str] = defaultdict(str)
        old_and_new = (char + standard_form(char) for char in self._uses if len(char) == 1)
        for names in (*_EQUIVALENTS.split(), *old_and_new):
            for name in names:
                self._equivalents[ordinary_form(name)] += names

    def _forms(self, element: str, exact: bool) -> Forms | None:
        """An `exact` element is part of an old form, and must not pass for the modern one."""
        element = ordinary_form((_OLD_PARTS if exact else {}).get(element, element))
        if len(element) > 1:
            return None
        names = element + self._equivalents[element]
        if not exact:
            names += standard_form(element)
        elif element in self._uses or standard_form(element) != element:
            names = element
        distinct = dict.fromkeys(map(ordinary_form, names))
        shapes = [shape for name in distinct for shape in self._distinct(name)]
        if not shapes:
            return None
        corners, sizes = map(np.array, zip(*(bounds(s.strokes) for s in shapes), strict=True))
        places, tangents, _ = zip(
            *(points_along(s.strokes, PART_SPACING) for s in shapes), strict=True
        )
        numbers = np.repeat(np.arange(len(shapes)), list(map(len, places)))
        points = Points(np.concatenate(places), np.concatenate(tangents), numbers)
        return Forms(shapes, corners, sizes, points)

    def _distinct_shapes(self, element: str) -> list[Shape]:
        """One for each of its commonest stroke counts and sizes."""
        kinds: dict[tuple[int, ...], list[tuple[Shape, Component]]] = defaultdict(list)
        for shape, component in self._uses.get(element, ()):
            _, size = bounds([shape.strokes[index] for index in component.strokes])
            steps = np.rint(size / _BOX_STEP).astype(int).tolist()
            kinds[len(component.strokes), *steps].append((shape, component))
        commonest = sorted(kinds.values(), key=len, reverse=True)[:_MOST_FORMS]
        chosen = (uses[len(uses) // 2] for uses in commonest)
        return [shape.selected(component.strokes) for shape, component in chosen]
