"""The commands that hand over to the window."""

from pathlib import Path

import pytest

from kanjipad._cli.arguments import files_to_open, parse_arguments


def test_the_options_of_the_pad():
    options = parse_arguments(["--stdout", "--open", "a.json", "--open", "b.xml"])
    assert (options.stdout, options.once) == (True, False)
    assert options.open == [Path("a.json"), Path("b.xml")]


@pytest.mark.parametrize(
    ("arguments", "opened"),
    [
        (["a.json"], ["a.json"]),
        (["a.png", "--once", "--open", "render", "字"], ["a.png", "render", "字"]),
        (["notes"], ["notes"]),
        (["--", "-a.json", "convert"], ["-a.json", "convert"]),
    ],
)
def test_a_file_alone_is_opened(arguments, opened, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("notes").touch()
    assert parse_arguments(arguments).open == [Path(name) for name in opened]


def test_a_folder_opens_its_ink_files(save, tmp_path):
    inside = [save("ink/a.json", "山"), save("ink/more/b.tdic", "川")]
    (tmp_path / "ink" / "README").write_text("Two samples.")
    (empty := tmp_path / "empty").mkdir()
    others = [empty, tmp_path / "missing.json"]
    assert files_to_open([tmp_path / "ink", *others]) == [*inside, *others]


def test_a_mistyped_command_opens_no_window(kanjipad):
    result = kanjipad("recognise", "a.json")
    assert result.status == 2
    assert "'recognise' is neither a file nor one of recognize, " in result.err


def test_installing_the_desktop_entry(kanjipad, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    result = kanjipad("install-desktop-entry")
    entry = Path(result.out.strip())
    assert (result.status, entry.parent) == (0, tmp_path / "applications")
    assert entry.read_text("utf-8").startswith("[Desktop Entry]")


def test_a_desktop_entry_that_cannot_be_written(kanjipad, tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "file"))
    result = kanjipad("install-desktop-entry")
    assert result.status == 1
    assert result.err.startswith("kanjipad: cannot install the desktop entry: ")
