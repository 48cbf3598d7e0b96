"""Launch time, memory and idle CPU of the real pad on Xvfb: `python -m tools.benchmark.pad`."""

import argparse
import os
import re
import select
import statistics
import subprocess
import time
from itertools import islice
from pathlib import Path

from kanjipad._common.stores.samples import SampleStore
from kanjipad_core import Ink, Recognizer, Sample, model_ink
from tools.desktop.servers import PATIENCE_SECONDS, X11, X11WithoutGrabs, opened, wait_for
from tools.specimens import line_of, picture_of

_DASH = Ink([[(0.2, 0.5), (0.8, 0.5)]])
_SENTENCE = "図書館で本を読む"
_IDLE_SECONDS = 10


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.benchmark.pad", description=__doc__)
    parser.add_argument("--runs", type=int, default=7, help="launches to time")
    parser.add_argument("--samples", type=int, default=0, help="taught samples in the store")
    options = parser.parse_args()
    with opened(X11WithoutGrabs) as desktop:
        _fill_store(desktop.home, options.samples)
        shown, picked = zip(*(_launch(desktop) for _ in range(options.runs)), strict=True)
        for name, seconds in (("window on screen", shown), ("first stroke picked", picked)):
            print(f"{name}: median {statistics.median(seconds):.2f} s, worst {max(seconds):.2f} s")
        _use_then_rest(desktop)


def _fill_store(home: Path, count: int) -> None:
    inks = ((model_ink(char), char) for char in Recognizer().characters)
    samples = islice((Sample(ink, char) for ink, char in inks if ink), count)
    SampleStore(home / ".local/share/kanjipad/samples.sqlite").add_many(samples)


def _launch(desktop: X11) -> tuple[float, float]:
    """Seconds until the window shows, and until a stroke written then has come out as text."""
    # Told of the window, because polling for it would take the processor from the pad.
    spy = desktop.start("xprop", "-root", "-spy", "_NET_CLIENT_LIST", stdout=subprocess.PIPE)
    start = time.perf_counter()
    pad = desktop.start_pad("--stdout", "--once", stdout=subprocess.PIPE)
    windows = (re.search(rb"0x[1-9a-f]\w*", line) for line in spy.stdout or ())
    window = next(filter(None, windows))[0].decode()
    shown = time.perf_counter()
    spy.terminate()
    desktop.write(window, _DASH)
    desktop.run("xdotool", "key", "1")
    if not pad.stdout or not select.select([pad.stdout], [], [], PATIENCE_SECONDS)[0]:
        raise SystemExit("The pad lost the stroke or the key.")
    picked = time.perf_counter()
    if not pad.communicate()[0]:
        raise SystemExit("The pad quit without a pick.")
    time.sleep(0.5)  # for the window manager to forget the window
    return shown - start, picked - start


def _use_then_rest(desktop: X11) -> None:
    process = Path("/proc") / str(desktop.start_pad().pid)
    window = desktop.window()
    for char in "漢字":
        desktop.run("xdotool", "key", "1")
        desktop.write(window, model_ink(char) or _DASH)
    desktop.run("xdotool", "key", "1")
    desktop.write(window, Ink(line_of(_SENTENCE, 0.96 / len(_SENTENCE), (0.02, 0.4))))
    desktop.point_at_first_match(window)
    time.sleep(3)  # for the card of its words
    desktop.run("xdotool", "key", "1")
    desktop.write(window, model_ink("鬱") or _DASH)
    desktop.point_at_first_match(window)
    time.sleep(15)  # the stroke order plays to its end
    before = _cpu_seconds(process)
    time.sleep(_IDLE_SECONDS)
    print(f"CPU in {_IDLE_SECONDS} idle seconds: {_cpu_seconds(process) - before:.2f} s")
    print(f"peak resident memory: {_peak_megabytes(process):.0f} MB")
    picture_of(_SENTENCE).save(desktop.home / "copied.png")
    desktop.start("xclip", "-selection", "clipboard", "-t", "image/png", "copied.png").wait()
    targets = "xclip", "-o", "-selection", "clipboard", "-t", "TARGETS"
    wait_for(lambda: "image/png" in desktop.run(*targets), "the picture's copy")
    desktop.run("xdotool", "key", "ctrl+v", "1")
    wait_for(lambda: desktop.pasted().endswith(_SENTENCE), "the picture's reading")
    print(f"and after a picture: {_peak_megabytes(process):.0f} MB")


def _peak_megabytes(process: Path) -> float:
    [peak] = re.findall(r"VmHWM:\s*(\d+) kB", (process / "status").read_text())
    return int(peak) * 1024 / 1e6


def _cpu_seconds(process: Path) -> float:
    user, system = (process / "stat").read_text().rpartition(")")[2].split()[11:13]
    return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")


if __name__ == "__main__":
    main()
