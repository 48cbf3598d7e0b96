"""Options that several subcommands share."""

from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable
from io import BytesIO

from kanjipad_core import ENGINES, SCRIPTS, read_text_lines

_SCRIPT_NAMES = {name: (name,) for name in SCRIPTS} | {"kana": ("hiragana", "katakana")}


def add_input_options(parser: ArgumentParser, *, required: bool = True, pictures: str = "") -> None:
    """`pictures` describes those that the command takes."""
    picture = pictures and f" {pictures},"
    parser.add_argument(
        "files",
        nargs="+" if required else "*",
        metavar="FILE",
        help=f"an ink file in any format,{picture} a folder, or - for stdin",
    )
    parser.add_argument(
        "--encoding",
        type=_encoding,
        metavar="NAME",
        help="the files' encoding, such as shift_jis or euc-jp (default: found from the content)",
    )


def add_engine_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--engine", choices=ENGINES, default=ENGINES[0], help="the method (default: %(default)s)"
    )
    parser.add_argument(
        "--option",
        action="append",
        default=[],
        type=_engine_option,
        metavar="NAME=VALUE",
        help="an option of the engine, such as linker=hungarian or model=FILE; may be repeated",
    )
    add_scripts_option(parser)


def add_scripts_option(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--scripts",
        type=_scripts,
        metavar="LIST",
        help=f"offer only these scripts, separated by commas: {', '.join(_SCRIPT_NAMES)}",
    )


def add_line_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--line", action="store_true", help="read a word or a sentence, not just one character"
    )
    parser.add_argument(
        "--direction",
        choices=("across", "down"),
        type=str.lower,
        help="with --line, the way that the text runs (default: found from each sample)",
    )


def _engine_option(text: str) -> tuple[str, str | int]:
    name, equals, value = text.partition("=")
    if not equals or name == "engine":
        raise ArgumentTypeError(f"{text!r} is not an engine's option, written NAME=VALUE")
    is_number = name != "model" and value.isdecimal() and len(value) < 20
    return name, int(value) if is_number else value


def whole_number(least: int, most: int) -> Callable[[str], int]:
    def parse(word: str) -> int:
        if not (word.isdecimal() and len(word) < 20 and least <= int(word) <= most):
            raise ArgumentTypeError(f"{word!r} is not a whole number from {least} to {most:,}")
        return int(word)

    return parse


def _encoding(name: str) -> str:
    try:
        list(read_text_lines(BytesIO(), encoding=name))
    except LookupError:
        raise ArgumentTypeError(f"{name!r} is not a known text encoding") from None
    return name


def _scripts(listed: str) -> tuple[str, ...]:
    names = tuple(name.strip().lower() for name in listed.split(","))
    for name in names:
        if name not in _SCRIPT_NAMES:
            raise ArgumentTypeError(f"{name!r} is not one of {', '.join(_SCRIPT_NAMES)}")
    return tuple(script for name in names for script in _SCRIPT_NAMES[name])
