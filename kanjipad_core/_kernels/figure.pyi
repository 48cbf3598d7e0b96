from kanjipad_core._ink import Packed
from kanjipad_core._templates import Templates

def spaced(packed: Packed, spacing: float, most: int, least: int = 2) -> Packed: ...

class Library:
    size: int
    def __init__(self, templates: Templates) -> None: ...
