"""The `kanjipadw` command: the pad with no console window, for Windows."""

import ctypes
import io
import sys

from kanjipad import __main__

_ERROR_ICON = 0x10


class _ErrorBox(io.StringIO):
    """In place of standard error, so that a pad that cannot open still says why."""

    def flush(self) -> None:
        reasons = [line for line in self.getvalue().splitlines() if line.startswith("kanjipad")]
        self.seek(0)
        self.truncate()
        if reasons and sys.platform == "win32":
            ctypes.windll.user32.MessageBoxW(None, "\n".join(reasons), "Kanjipad", _ERROR_ICON)


def main() -> int:
    if sys.stderr is None:
        sys.stderr = _ErrorBox()
    try:
        return __main__.main()
    except Exception as error:
        from kanjipad._pad.refusal import refuse_after

        return refuse_after(error)
    finally:
        sys.stderr.flush()  # A frozen program may end without doing so.


if __name__ == "__main__":
    sys.exit(main())
