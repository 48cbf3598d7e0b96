from typing import NamedTuple

import pytest

from kanjipad.__main__ import main
from kanjipad_core import Sample, model_ink, write_samples


class Result(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def firsts(self):
        """The first candidate of each line."""
        return "".join(line.split(" ")[0] for line in self.out.splitlines())


@pytest.fixture
def kanjipad(capsys, tmp_path, monkeypatch):
    """Run the command in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return Result(status, *capsys.readouterr())

    return run


@pytest.fixture
def save(tmp_path):
    """Write a file with the model ink of `chars`, labelled with `labels` or else with `chars`."""

    def write(name, chars, labels=None):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        pairs = zip(chars, labels or chars, strict=True)
        write_samples(path, [Sample(model_ink(char), label) for char, label in pairs])
        return path

    return write
