"""Where a frozen program starts. It stands in for Python wherever the pad starts Python."""

import multiprocessing
import os
import runpy
import sys
from pathlib import Path


def restore_environment() -> None:
    """Programs that the pad starts, such as a browser, must not load the pad's libraries."""
    if sys.platform == "linux":
        os.environ.pop("LD_LIBRARY_PATH", None)
        if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
            os.environ["LD_LIBRARY_PATH"] = original
        os.environ["PYINSTALLER_RESET_ENVIRONMENT"] = "1"  # so a helper of ours sets it again
        for name in ("QT_PLUGIN_PATH", "QML2_IMPORT_PATH"):
            os.environ.pop(name, None)


def chosen_module() -> str:
    match sys.argv[1:4]:
        case ["-P", "-m", module] if module.partition(".")[0] == "kanjipad":
            del sys.argv[1:4]
            return module
    return "kanjipad._windowless" if Path(sys.executable).stem == "kanjipadw" else "kanjipad"


if __name__ == "__main__":
    multiprocessing.freeze_support()
    restore_environment()
    runpy.run_module(chosen_module(), run_name="__main__")
