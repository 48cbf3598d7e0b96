"""What run.py says when it cannot set up. `.ci/run` covers the way that works."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize(
    ("sabotage", "cure"),
    [
        ("sys.version_info = (3, 9, 0)", "needs Python 3.11 or later"),
        ("os.environ['CC'] = 'absent-cc'", "build-essential"),
        ("sys.modules['ensurepip'] = None", "python3-venv"),
    ],
)
def test_a_missing_tool_is_named_with_its_cure(tmp_path, sabotage, cure):
    script = shutil.copy(ROOT / "run.py", tmp_path)
    code = f"import os, runpy, sys; {sabotage}; runpy.run_path({script!r}, run_name='__main__')"
    result = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    (line,) = result.stderr.splitlines()
    assert cure in line
    assert result.returncode == 1
    assert not (tmp_path / ".venv").exists()
