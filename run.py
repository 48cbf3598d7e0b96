#!/usr/bin/env python3
"""Set Kanjipad up in .venv, and run it.

    python3 run.py [kanjipad arguments]       open the pad, or run a subcommand
    python3 run.py --test [pytest arguments]  run the tests

The syntax here stays old enough for an old Python to reach the message about its version.
"""

import hashlib
import os
import shlex
import shutil
import subprocess
import sys
import sysconfig
from importlib.util import find_spec
from pathlib import Path

OLDEST_PYTHON = (3, 11)
ROOT = Path(__file__).resolve().parent
CORE = ROOT / "kanjipad_core"
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
BUILD_STAMP = VENV / "kanjipad-build.stamp"
TEST_STAMP = VENV / "kanjipad-test.stamp"
IN_PARALLEL = ["--numprocesses=auto", "--maxprocesses=4"]


class SetupError(Exception):
    """The cause and the cure."""


def main(arguments: "list[str]") -> int:
    testing = arguments[:1] == ["--test"]
    try:
        set_up(testing)
    except (SetupError, OSError) as error:
        print(f"run.py: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    if testing:
        os.chdir(ROOT)
        command = [str(PYTHON), "-m", "pytest", *(arguments[1:] or IN_PARALLEL)]
    else:
        # -P: a folder named kanjipad in the working directory must not be imported instead.
        command = [str(PYTHON), "-P", "-m", "kanjipad", *arguments]
    if os.name != "nt":
        os.execv(PYTHON, command)
    return subprocess.call(command)


def set_up(testing: bool) -> None:
    """Do whatever is not done yet. Each stamp is written last, so a broken-off step is redone."""
    if not (PYTHON.exists() and is_stamped(BUILD_STAMP, build_state())):
        check_python()
        check_compiler()
        make_venv()
        say("Installing Kanjipad and compiling its kernels. This takes a minute or two, once.")
        pip_install(["--editable", str(ROOT)])
        BUILD_STAMP.write_text(build_state())
    if testing:
        check_python()
        requirements = requirements_for_tests()
        if not is_stamped(TEST_STAMP, " ".join(requirements)):
            say("Installing what the tests need.")
            # By name, because installing ".[test]" would compile the kernels again.
            pip_install(requirements)
            TEST_STAMP.write_text(" ".join(requirements))


def build_state() -> str:
    """A digest of all that calls for a new build: its sources, its place, and its results."""
    digest = hashlib.sha256(os.fsencode(str(ROOT) + os.environ.get("KANJIPAD_CHECKED", "")))
    sources = [path for ending in ("pyx", "pxd", "pxi", "h") for path in CORE.rglob(f"*.{ending}")]
    for path in [ROOT / "pyproject.toml", ROOT / "setup.py", *sorted(sources)]:
        digest.update(os.fsencode(path.name) + path.read_bytes())
    for path in sorted([*CORE.rglob("*.so"), *CORE.rglob("*.pyd")]):
        digest.update(os.fsencode(path.name))
    # A system upgrade can put another Python under the same .venv.
    digest.update(os.fsencode(os.path.realpath(PYTHON)))
    return digest.hexdigest()


def is_stamped(stamp: Path, state: str) -> bool:
    return stamp.is_file() and stamp.read_text() == state


def check_python() -> None:
    if sys.version_info[:2] < OLDEST_PYTHON:
        wanted = "{}.{}".format(*OLDEST_PYTHON)
        raise SetupError(
            f"Kanjipad needs Python {wanted} or later, and this is {sys.version.split()[0]}. "
            f"Install a newer one, and run: python{wanted} run.py"
        )


def check_compiler() -> None:
    if os.name == "nt":
        return  # The build finds MinGW-w64 or Visual C++ by itself, or says what to get.
    compiler = shlex.split(os.environ.get("CC") or sysconfig.get_config_var("CC") or "cc")[0]
    if not shutil.which(compiler):
        raise SetupError(
            f"the C compiler '{compiler}' is missing. Install it with 'sudo apt install "
            "build-essential', 'sudo dnf install gcc' or, on macOS, 'xcode-select --install'."
        )
    if not Path(sysconfig.get_path("include"), "Python.h").is_file():
        raise SetupError(
            "Python's C headers are missing. Install them with 'sudo apt install python3-dev' "
            "or 'sudo dnf install python3-devel'."
        )


def make_venv() -> None:
    if PYTHON.exists() and succeeds([str(PYTHON), "-m", "pip", "--version"]):
        return
    if not (find_spec("venv") and find_spec("ensurepip")):
        raise SetupError(
            "Python's venv module is missing or incomplete. On Debian and Ubuntu, install it "
            "with 'sudo apt install python3-venv'."
        )
    say(f"Creating {VENV}")
    # Clear only what is known to be a virtual environment.
    clear = ["--clear"] if (VENV / "pyvenv.cfg").is_file() else []
    if subprocess.call([sys.executable, "-m", "venv", *clear, str(VENV)], stdout=sys.stderr):
        raise SetupError(f"could not create {VENV}. Check that the folder is writable.")


def requirements_for_tests() -> "list[str]":
    import tomllib

    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    return list(project["optional-dependencies"]["test"])


def pip_install(arguments: "list[str]") -> None:
    command = [str(PYTHON), "-m", "pip", "install", "--disable-pip-version-check", *arguments]
    # To stderr, because stdout belongs to the command that follows.
    if subprocess.call(command, stdin=subprocess.DEVNULL, stdout=sys.stderr):
        raise SetupError(
            "pip failed, for the reason above. The first run needs a network connection. "
            "Fix the cause and run this again; to start afresh, delete .venv."
        )


def succeeds(command: "list[str]") -> bool:
    return subprocess.call(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) == 0


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
