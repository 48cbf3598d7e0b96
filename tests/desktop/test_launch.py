"""Whatever keeps the pad from opening is named in one line, with its cure."""

import shutil
import subprocess
import sys
from importlib import resources

import pytest

from kanjipad._common.bundle import FACTS_FILE, FONT_FILES
from tools.desktop.servers import PATIENCE_SECONDS, private_environment

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="these causes are Linux's")
# Opens the pad with its resources taken from another folder.
WITH_RESOURCES = """
import sys, kanjipad.resources
kanjipad.resources.__spec__.loader.path = sys.argv[1] + "/__init__.py"
from kanjipad.__main__ import main
sys.exit(main([]))
"""


def refusal(home, *arguments, **variables):
    result = subprocess.run(
        [sys.executable, *(arguments or ("-m", "kanjipad"))],
        env=private_environment(home) | variables,
        capture_output=True,
        text=True,
        timeout=PATIENCE_SECONDS,
        check=False,
    )
    assert (result.returncode, result.stdout) == (1, "")
    [line] = result.stderr.splitlines()
    return line


@pytest.mark.parametrize(
    ("variables", "words"),
    [
        ({}, "there is no display"),
        ({"WAYLAND_DISPLAY": "gone"}, "cannot connect to the display (WAYLAND_DISPLAY=gone)"),
        ({"QT_QPA_PLATFORM": "nonsense"}, "check QT_QPA_PLATFORM"),
    ],
)
def test_no_display(tmp_path, variables, words):
    assert words in refusal(tmp_path, **variables)


@pytest.mark.parametrize("library", ["libEGL.so.1", "libxcb-cursor.so.0"])
def test_a_system_library_that_cannot_be_loaded(x11, tmp_path, library):
    (tmp_path / library).touch()
    line = refusal(tmp_path, LD_LIBRARY_PATH=str(tmp_path), DISPLAY=x11.environment["DISPLAY"])
    assert library in line
    assert "apt install" in line


@pytest.mark.parametrize(
    ("name", "state"), [(FACTS_FILE, "missing"), (FONT_FILES["Kanjipad Sans"], "damaged")]
)
def test_a_bad_data_file(tmp_path, name, state):
    copy = shutil.copytree(str(resources.files("kanjipad.resources")), tmp_path / "resources")
    (copy / name).unlink()
    if state == "damaged":
        (copy / name).write_text("not a font")
    line = refusal(tmp_path, "-c", WITH_RESOURCES, str(copy), QT_QPA_PLATFORM="offscreen")
    assert line.endswith(f"{name} is {state}; reinstall Kanjipad")


def test_the_window_fits_the_screen_when_it_is_scaled_up(x11):
    x11.start_pad(env=x11.environment | {"QT_SCALE_FACTOR": "2.67"})  # as 200% on 1,080 lines
    window = x11.window()
    assert x11.corner(window)[1] + x11.size(window)[1] <= x11.SCREEN[1]
