"""The commands that belong to the window."""

from argparse import Namespace

from kanjipad._cli.terminal import CommandError, describe


def open_pad(options: Namespace) -> int:
    from kanjipad._pad.launch import run_pad

    return run_pad(files=options.open, stdout=options.stdout, once=options.once)


def install_entry(options: Namespace) -> int:
    from kanjipad._pad.desktop_entry import install_desktop_entry

    try:
        path = install_desktop_entry()
    except OSError as error:
        raise CommandError(f"cannot install the desktop entry: {describe(error)}") from error
    print(path)
    return 0
