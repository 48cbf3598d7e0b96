"""The manual's examples print what their comments say, and its links lead somewhere."""

import re
from pathlib import Path

import pytest

import kanjipad_core

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", ROOT / "templates" / "README.md", *sorted(ROOT.glob("docs/*.md"))]
MANUAL = "".join(page.read_text("utf-8") for page in PAGES)


@pytest.mark.parametrize("example", re.findall(r"```python\n(.*?)```", MANUAL, re.DOTALL))
def test_example(example, capsys):
    exec(example, {})
    promised = re.findall(r"# (.+)", example)
    assert promised
    assert capsys.readouterr().out.splitlines()[: len(promised)] == promised


def test_the_library_page_has_every_public_name():
    words = set(re.findall(r"\w+", (ROOT / "docs" / "library.md").read_text("utf-8")))
    methods = {name for name in vars(kanjipad_core.Recognizer) if not name.startswith("_")}
    assert methods.union(kanjipad_core.__all__) - words == set()


def anchors(page):
    headings = re.findall(r"^#+ (.+)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_links(page):
    def leads_somewhere(link):
        file, _, anchor = link.partition("#")
        target = page.parent / file if file else page
        return target.exists() and (not anchor or anchor in anchors(target))

    links = re.findall(r'(?:\]\(|src=")(?!https?:)([^)"]+)', page.read_text("utf-8"))
    assert [link for link in links if not leads_somewhere(link)] == []
