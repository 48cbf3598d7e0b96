"""The parts of tools.package that need no build. .ci/platforms tests the programs themselves."""

import sys

import pytest

from tools.package import launcher, licences
from tools.package.environment import Environment
from tools.package.target import Target


@pytest.mark.parametrize(
    ("tag", "platform"),
    [
        ("manylinux2014_x86_64.manylinux_2_17_x86_64", "linux-x86_64"),
        ("linux_aarch64", "linux-aarch64"),
        ("win_amd64", "windows-x86_64"),
        ("macosx_11_0_arm64", "macos-arm64"),
        ("macosx_10_9_x86_64", "macos-x86_64"),
    ],
)
def test_a_program_is_named_after_its_wheel(tmp_path, tag, platform):
    wheel = tmp_path / f"kanjipad-1.2.3-cp311-abi3-{tag}.whl"
    wheel.touch()
    assert Target.of(wheel).name == f"kanjipad-1.2.3-{platform}"


def test_an_sdist_is_refused(tmp_path):
    (tmp_path / "kanjipad-1.2.3.tar.gz").touch()
    with pytest.raises(ValueError, match="not a wheel"):
        Target.of(tmp_path / "kanjipad-1.2.3.tar.gz")


@pytest.mark.parametrize(
    ("program", "given", "module", "left"),
    [
        ("kanjipad", "recognize -m", "kanjipad", "recognize -m"),
        ("kanjipadw.exe", "ink.json", "kanjipad._windowless", "ink.json"),
        ("kanjipad", "-P -m kanjipad.helper paste", "kanjipad.helper", "paste"),
        ("kanjipad", "-P -m json", "kanjipad", "-P -m json"),
    ],
)
def test_the_launcher_stands_in_for_python(monkeypatch, program, given, module, left):
    monkeypatch.setattr(sys, "executable", program)
    monkeypatch.setattr(sys, "argv", [program, *given.split()])
    assert (launcher.chosen_module(), sys.argv[1:]) == (module, left.split())


@pytest.fixture
def environment(tmp_path):
    """With the packages `licensed` and `bare`, of one module each."""
    environment = Environment(Target("1", "linux", "x86_64"), tmp_path)
    for name, others in (("licensed", "licensed-2.dist-info/COPYING,,"), ("bare", "")):
        details = environment.packages / f"{name}-2.dist-info"
        details.mkdir(parents=True)
        (environment.packages / f"{name}.py").touch()
        (details / "METADATA").write_text(f"Name: {name}\nVersion: 2\n")
        (details / "RECORD").write_text(f"{name}.py,,\n{others}")
    (environment.packages / "licensed-2.dist-info" / "COPYING").write_text("Do as you like.")
    return environment


def test_the_licences_of_what_is_shipped_are_gathered(environment, tmp_path):
    licences.gather(environment, [environment.packages / "licensed.py"], tmp_path / "out")
    [text] = (tmp_path / "out").iterdir()
    assert text.name == "licensed.txt"
    assert text.read_text().endswith("Do as you like.")


@pytest.mark.parametrize(("file", "reason"), [("bare.py", "no licence"), ("stray.so", "unknown")])
def test_a_file_with_no_licence_stops_the_build(environment, tmp_path, file, reason):
    with pytest.raises(SystemExit, match=reason):
        licences.gather(environment, [environment.packages / file], tmp_path / "out")
