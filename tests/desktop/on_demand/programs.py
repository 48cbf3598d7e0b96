"""What every program that tools.package builds must do, whatever its platform."""

import subprocess
from importlib.metadata import version

from kanjipad_core import ENGINES
from tools.desktop.servers import PATIENCE_SECONDS
from tools.specimens import picture_of


def check_commands(desktop, *program):
    """Between them, these load every engine, decoder and data file."""

    def output(*arguments):
        process = desktop.start(*program, *arguments, stdout=subprocess.PIPE)
        printed, _ = process.communicate(timeout=4 * PATIENCE_SECONDS)
        assert process.returncode == 0, arguments
        return printed.decode()

    assert output("--version").split() == ["kanjipad", version("kanjipad")]
    ink = desktop.ink_file("山川" * 40).name
    assert output("recognize", "--jobs=2", "--top=1", ink).count("川") == 40
    ink = desktop.ink_file("鬱").name
    for engine in ENGINES:
        assert "鬱" in output("recognize", "--engine", engine, "--top=1", ink)
    output("convert", ink, "-o", "ink.inkml.gz")
    output("render", "ink.inkml.gz", "-o", "painted.png")
    pictures = ["picture.jpg", "picture.webp"]
    for name in pictures:
        picture_of("鬱").convert("RGB").save(desktop.home / name)
    assert output("recognize", "--top=1", "painted.png", *pictures).count("鬱") == 3
    assert "漢字" in output("to-kanji", "かんじ")
    assert "mountain" in output("look-up", "山")


def check_licences(folder, *platforms_own):
    texts = {path.stem: path.read_bytes() for path in (folder / "licenses").iterdir()}
    everywhere = {"python", "pyinstaller", "numpy", "pillow", "tqdm", "shiboken6", "libffi"}
    assert {*everywhere, *platforms_own} <= set(texts)
    assert b"KanjiVG" in texts["kanjipad"]
    for notice in (b"LESSER GENERAL PUBLIC LICENSE", b"GNU GENERAL PUBLIC LICENSE", b"HarfBuzz"):
        assert notice in texts["pyside6_essentials"]
    assert "You may replace them" in (folder / "README.txt").read_text()
