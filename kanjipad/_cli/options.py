"""Options that several subcommands share."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from functools import cache
from io import BytesIO
from typing import NamedTuple

from kanjipad_core import ENGINES, SCRIPTS, Recognizer, read_text_lines

_SCRIPT_NAMES = {name: (name,) for name in SCRIPTS} | {"kana": ("hiragana", "katakana")}


def add_input_options(
    parser: ArgumentParser, *, required: bool = True, pictures: bool = False
) -> None:
    picture = " a PNG, JPEG or WebP picture of one character," if pictures else ""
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
    parser.add_argument(
        "--scripts",
        type=_scripts,
        metavar="LIST",
        help=f"offer only these scripts, separated by commas: {', '.join(_SCRIPT_NAMES)}",
    )


class EngineChoice(NamedTuple):
    """An engine with its options. It can be pickled, so that workers load their own."""

    engine: str
    options: tuple[tuple[str, str | int], ...]


@cache
def recognizer_of(choice: EngineChoice) -> Recognizer:
    return Recognizer(choice.engine, **dict(choice.options))


def chosen_engine(options: Namespace) -> EngineChoice:
    """Loaded here, so that a bad option or data file is reported once, before any work."""
    choice = EngineChoice(options.engine, tuple(options.option))
    try:
        recognizer_of(choice)
    except ValueError as error:
        options.parser.error(str(error))
    return choice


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
