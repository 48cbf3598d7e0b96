"""A folder imports only those listed before it, as docs/development.md says."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
ORDER = """
_errors _kernels _arguments _data_file _weights _calibration _ink _text _characters _templates
_variants _results _language _hints _matching _synthetic formats painting _pictures engines
_completion _pen _lines _picture_lines _training _stroke_order _recognizer _scribbles
"""
CORE = ORDER.split()
IMPORT = r"^\s*from kanjipad_core(?:\.(\w+)[\w.]*)? c?import (\w+)"


@pytest.mark.parametrize("name", CORE)
def test_the_core_imports_downwards(name):
    folder = ROOT / "kanjipad_core"
    sources = [*folder.glob(f"{name}.py"), *(folder / name).rglob("*.p[yx]*")]
    text = "\n".join(path.read_text("utf-8") for path in sources if path.suffix != ".pyc")
    imported = {module or first for module, first in re.findall(IMPORT, text, re.MULTILINE)}
    assert imported <= set(CORE[: CORE.index(name) + 1])


def test_the_list_is_whole():
    found = {path.name.removesuffix(".py") for path in (ROOT / "kanjipad_core").iterdir()}
    assert found - {"__init__", "__pycache__", "py.typed", "templates"} == set(CORE)
