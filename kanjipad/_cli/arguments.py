"""The pad's options, and the table of subcommands."""

import os
from argparse import SUPPRESS, Action, ArgumentParser, Namespace
from collections.abc import Sequence
from importlib import import_module
from itertools import pairwise
from pathlib import Path

from kanjipad._cli.file_names import expand_wildcards
from kanjipad._cli.options import add_scripts_option
from kanjipad._cli.terminal import describe, report

# Each is a module here with `add_arguments(parser)` and `run(options)`.
COMMANDS = {
    "recognize": "print the candidates for each sample of ink files, or for pictures",
    "look-up": "print a text with furigana, and the meanings of its words",
    "to-kanji": "print the ways to spell kana with kanji",
    "export-words": "write the starred words as a file for Anki",
    "evaluate": "measure accuracy and speed on labelled ink files or pictures",
    "convert": "write ink files in another format",
    "render": "paint ink files or characters as pictures",
    "train": "train an engine on ink files",
    "install-desktop-entry": "add Kanjipad to the desktop's application menu",
}
_TAKING_A_VALUE = ("--open", "--scripts")


def parse_arguments(argv: Sequence[str]) -> Namespace:
    """The options, with the function that acts on them as `run`. Exits on bad usage."""
    parser = _pad_parser()
    commands = parser.add_subparsers(
        title="commands", metavar="COMMAND", dest="command", prog=parser.prog
    )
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
            options = parse(_with_job_count(argv[1:]))
            if "files" in options:
                options.files = expand_wildcards(options.files)
            return options
    options = parser.parse_args(_with_open_options(argv, parser))
    if options.command:
        parser.error(f"the options before '{options.command}' belong to the pad; leave them out")
    return options


def _pad_parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="kanjipad",
        usage="%(prog)s [OPTION ...] [FILE ...]\n       %(prog)s COMMAND ...",
        description="An offline handwriting pad for Japanese. With no command, it opens the pad, "
        "or brings the open one forward.",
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
        "--verbose", action="store_true", help="log how the pad copies and types here, and why"
    )
    parser.add_argument(
        "--open",
        action="append",
        default=[],
        type=Path,
        metavar="FILE",
        help="open an ink file, a folder of them or a picture, as a FILE alone does",
    )
    add_scripts_option(parser)
    parser.set_defaults(run=_open_pad)
    return parser


def _open_pad(options: Namespace) -> int:
    from kanjipad._pad.launch import run_pad

    files, scripts = files_to_open(options.open), options.scripts or ()
    return run_pad(
        files=files,
        scripts=scripts,
        stdout=options.stdout,
        once=options.once,
        verbose=options.verbose,
    )


def files_to_open(paths: Sequence[Path]) -> list[Path]:
    """A folder stands for its ink files. One that has none stays, for the pad to say so."""
    files = []
    for path in paths:
        inside = []
        if os.path.isdir(path):  # noqa: PTH112 (never raises)
            from kanjipad._cli.folders import input_files

            inside = list(input_files(str(path), False, lambda error: report(describe(error))))
        files += [Path(file) for file in inside] or [path]
    return files


def _with_open_options(words: Sequence[str], parser: ArgumentParser) -> list[str]:
    """Spell a bare FILE as --open=FILE, or argparse would take it for a command."""
    spelled: list[str] = []
    for index, (before, word) in enumerate(pairwise(["", *words])):
        if word == "--":
            return spelled + _opening(words[index + 1 :])
        if word in COMMANDS and before not in _TAKING_A_VALUE:
            return [*spelled, *words[index:]]
        if word.startswith("-") or before in _TAKING_A_VALUE:
            spelled.append(word)
        elif word.isascii() and word.replace("-", "").isalpha() and not os.path.lexists(word):
            parser.error(f"{word!r} is neither a file nor one of {', '.join(COMMANDS)}")
        else:
            spelled += _opening([word])
    return spelled


def _opening(names: Sequence[str]) -> list[str]:
    return [f"--open={name}" for name in expand_wildcards(names)]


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
