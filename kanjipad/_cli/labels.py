"""labels.tsv: the table that says what each picture of a set shows."""

import csv
import os
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from kanjipad_core import FormatError, read_text_lines

LABELS_FILE = "labels.tsv"
LABELS_VERSION = 1
_COLUMNS = ("file", "char", "writer", "mode", "version")
_LABEL_COLUMNS = ("text", "char", "label")
# A spreadsheet may have saved the table with another than tabs.
_DELIMITERS = "\t,;"


def append_label(table: Path, name: str, char: str | None, writer: str | None, mode: str) -> None:
    with table.open("a", encoding="utf-8", errors="backslashreplace", newline="") as file:
        write_row = csv.writer(file, csv.excel_tab).writerow
        if not file.tell():
            write_row(_COLUMNS)
        write_row((name, char, writer, mode, LABELS_VERSION))


def read_labels(table: str, encoding: str | None = None) -> dict[str, str | None]:
    """The label of each picture, by its path. Raises FormatError for a table that is unclear."""
    lines = enumerate(read_text_lines(table, encoding=encoding), 1)
    delimiter, header = _header(table, (line for _, line in lines))
    label_column = next(name for name in _LABEL_COLUMNS if name in header)
    labels: dict[str, str | None] = {}
    for number, cells in _rows(lines, delimiter, is_quoted="version" in header):
        row = dict(zip(header, cells, strict=False))
        name, label = row.get("file", ""), row.get(label_column) or None
        path = os.path.normpath(Path(table).parent / name.replace("\\", "/"))
        if any(cells[len(header) :]):
            fault = "it has more cells than the header"
        elif not name or "\0" in name:
            fault = "it names no file"
        elif row.get("version", "").removesuffix(".0") not in ("", str(LABELS_VERSION)):
            fault = f"its version is not {LABELS_VERSION}; a later Kanjipad may read it"
        elif labels.setdefault(path, label) != label:
            fault = f"{name} already has another label"
        else:
            continue
        raise FormatError(f"{table}: line {number}: {fault}")
    return labels


def _header(table: str, lines: Iterable[str]) -> tuple[str, list[str]]:
    """The delimiter and the columns' names. A title above them is passed over."""
    for line in lines:
        for delimiter in _DELIMITERS:
            names = [cell.strip().strip('"').lower() for cell in line.split(delimiter)]
            if "file" in names and any(name in names for name in _LABEL_COLUMNS):
                return delimiter, names
    raise FormatError(f"{table}: it needs a header with the columns 'file' and 'text' (or 'char')")


def _rows(
    lines: Iterator[tuple[int, str]], delimiter: str, *, is_quoted: bool
) -> Iterator[tuple[int, list[str]]]:
    """Ours are quoted as CSV is. In others, a quotation mark that nothing closes is just text."""
    waiting = deque(lines)
    while waiting:
        number, record = waiting.popleft()
        is_open = record.count('"') % 2
        while is_open and waiting and (is_quoted or delimiter not in waiting[0][1]):
            _, more = waiting.popleft()
            record, is_open = record + more, (is_open + more.count('"')) % 2
        cells = record.split(delimiter)
        with suppress(csv.Error):
            cells = next(csv.reader([record], delimiter=delimiter, strict=True))
        if any(cells := [cell.strip() for cell in cells]):
            yield number, cells
