from collections.abc import Mapping

from kanjipad_core._kernels.packed import Packed

def spaced(packed: Packed, spacing: float, most: int, least: int = 2) -> Packed: ...

class TemplateTable:
    size: int
    def __init__(self, arrays: Mapping[str, object], grid: int) -> None: ...
