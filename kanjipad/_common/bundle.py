"""The data files that ship with the pad."""

from importlib import resources
from pathlib import Path

from kanjipad_core import DataError

APP_ID = "kanjipad"
FONT_FILES = {
    "Kanjipad Sans": "fonts/KanjipadSans.otf",
    "Kanjipad Strokes": "fonts/KanjipadStrokes.ttf",
}
FACTS_FILE = "kanji-facts.tsv.gz"
FORMS_FILE = "kanji-forms.txt"
APP_ICON_FILE = "icons/kanjipad.svg"


def bundled(name: str) -> Path:
    """The path of a file under resources/. Raises DataError if it is not there."""
    path = Path(str(resources.files("kanjipad.resources").joinpath(name)))
    if not path.is_file():
        raise DataError(f"the data file {path} is missing; reinstall Kanjipad")
    return path


def damaged(name: str) -> DataError:
    return DataError(f"the data file {bundled(name)} is damaged; reinstall Kanjipad")
