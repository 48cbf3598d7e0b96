"""The pad's options, and the table of subcommands."""

from argparse import SUPPRESS, Action, ArgumentParser, Namespace
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

# Each is a module here with `add_arguments(parser)` and `run(options)`.
COMMANDS = {
    "recognize": "print the candidates for each sample of ink files, or for pictures",
    "evaluate": "measure accuracy and speed on labelled ink files",
    "convert": "write ink files in another format",
    "render": "paint ink files or characters as pictures",
    "train": "train an engine on ink files",
    "install-desktop-entry": "add Kanjipad to the desktop's application menu",
}


def parse_arguments(argv: Sequence[str]) -> Namespace:
    """The options, with the function that acts on them as `run`. Exits on bad usage."""
    parser = _pad_parser()
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", dest="command")
    for name, summary in COMMANDS.items():
        command = commands.add_parser(
            name,
            help=summary,
            description=f"{summary[0].upper()}{summary[1:]}.",
            allow_abbrev=False,
        )
        # Only the command in use is loaded, so that the pad starts quickly.
        if argv and argv[0] == name:
            module = import_module(f"{__package__}.{name.replace('-', '_')}")
            module.add_arguments(command)
            command.set_defaults(run=module.run, parser=command)
            # Files and options may come in any order, but that mode of argparse loses a "--".
            parse = command.parse_args if "--" in argv else command.parse_intermixed_args
            return parse(_with_job_count(argv[1:]))
    options = parser.parse_args(argv)
    if options.command:
        parser.error(f"the options before '{options.command}' belong to the pad; leave them out")
    return options


def _pad_parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="kanjipad",
        description="An offline handwriting pad for Japanese. With no command, it opens the pad.",
        epilog="Run 'kanjipad COMMAND --help' for the options of a command.",
        # An abbreviation that works today would break when a later option shares it.
        allow_abbrev=False,
    )
    parser.add_argument(
        "--version", action=_PrintVersion, nargs=0, default=SUPPRESS, help="show the version"
    )
    parser.add_argument("--stdout", action="store_true", help="print each pick, for scripts")
    parser.add_argument("--once", action="store_true", help="quit after the first pick")
    parser.add_argument(
        "--open",
        action="append",
        default=[],
        type=Path,
        metavar="FILE",
        help="open an ink file or a picture",
    )
    parser.set_defaults(run=_open_pad)
    return parser


def _open_pad(options: Namespace) -> int:
    from kanjipad._pad.launch import run_pad

    return run_pad(files=options.open, stdout=options.stdout, once=options.once)


def _with_job_count(words: Sequence[str]) -> list[str]:
    """Spell out a bare --jobs, or argparse would take the file after it for the number."""
    return [
        "--jobs=0" if word == "--jobs" and not following.lstrip("-").isdecimal() else word
        for word, following in zip(words, [*words[1:], ""], strict=False)
    ]


class _PrintVersion(Action):
    """argparse's own action would have every launch look the version up."""

    def __call__(self, parser: ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        print(f"kanjipad {version('kanjipad')}")
        parser.exit()
