"""kanjipad install-desktop-entry"""

from argparse import ArgumentParser, Namespace

from kanjipad._cli.terminal import CommandError, describe, printable


def add_arguments(parser: ArgumentParser) -> None:
    parser.epilog = "The entry is for the current user. Its path is printed; delete it to undo."


def run(options: Namespace) -> int:
    from kanjipad._desktop.desktop_entry import install_desktop_entry

    try:
        path = install_desktop_entry()
    except OSError as error:
        raise CommandError(f"cannot install the desktop entry: {describe(error)}") from error
    print(printable(str(path)))
    return 0
