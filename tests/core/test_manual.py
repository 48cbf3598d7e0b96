"""The examples in the library's manual run, and print what their comments say."""

import re
from pathlib import Path

import pytest

DOCS = Path(__file__).parents[2] / "docs"
PAGES = ("library", "words", "lines", "pictures")
MANUAL = "".join((DOCS / f"{page}.md").read_text("utf-8") for page in PAGES)


@pytest.mark.parametrize("example", re.findall(r"```python\n(.*?)```", MANUAL, re.DOTALL))
def test_example(example, capsys):
    exec(example, {})
    promised = re.findall(r"# (.+)", example)
    assert promised
    assert capsys.readouterr().out.splitlines()[: len(promised)] == promised
