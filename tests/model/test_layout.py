"""What each folder of the application may import."""

import ast
from pathlib import Path

import pytest

import kanjipad
import kanjipad_core

ROOT = Path(kanjipad.__file__).parent
FOLDERS = ["_common", "_desktop", "_model", "_ui", "_pad", "_cli"]
MODEL_FOLDERS = [f"_model/{name}" for name in ("ink", "reference", "lessons", "text", "offers")]


def imports(folder):
    """Each as its file and the dotted name."""
    for path in (ROOT / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import | ast.ImportFrom):
                module = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
                yield from ((path.name, module + alias.name) for alias in node.names)


def test_the_application_uses_only_the_cores_public_names():
    public = {f"kanjipad_core.{name}" for name in kanjipad_core.__all__}
    used = [(file, name) for file, name in imports("") if name.startswith("kanjipad_core")]
    assert used
    assert [(file, name) for file, name in used if name not in public] == []


@pytest.mark.parametrize("folders", [FOLDERS, MODEL_FOLDERS])
def test_a_folder_imports_only_those_before_it(folders):
    for place, folder in enumerate(folders):
        later = tuple(f"kanjipad.{name.replace('/', '.')}" for name in folders[place + 1 :])
        assert [pair for pair in imports(folder) if pair[1].startswith(later)] == []


def test_the_model_has_no_widgets():
    below = [pair for folder in FOLDERS[:3] for pair in imports(folder)]
    assert [pair for pair in below if "QtWidgets" in pair[1]] == []
