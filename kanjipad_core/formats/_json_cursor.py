"""Step through JSON text without holding all of it."""

import json
import re
from collections.abc import Iterator
from typing import Any

from kanjipad_core._ink import MAX_STROKES
from kanjipad_core.formats._errors import Problem, quoted
from kanjipad_core.formats._limits import check_ink_size, check_parts, too_deep
from kanjipad_core.formats._source import SPACE, Text

_NOT_SPACE = re.compile(f"[^{SPACE}]")
_TRAILING_COMMA = re.compile(r",\s*[]}]")
# An error this near the end of the buffer may only mean that a word or an escape is cut.
_LONGEST_WORD = 16


class Cursor:
    def __init__(self, text: Text) -> None:
        self._text = text
        self._buffer = ""
        self._at = 0
        self._decoder = json.JSONDecoder(parse_constant=_refuse_constant)
        # The place of `_buffer[_at]`, and of the end of the last token.
        self._place = self._token_end = (text.line, 1)

    @property
    def line(self) -> int:
        return self._place[0]

    def peek(self) -> str:
        """The next character that is not white space, or "" at the end."""
        while not (found := _NOT_SPACE.search(self._buffer, self._at)):
            self._move_to(len(self._buffer))
            if not self._read_more():
                return ""
        self._move_to(found.start())
        self._text.line = self.line
        return found[0]

    def take(self, *allowed: str) -> str:
        char = self.peek()
        if char not in allowed:
            wanted = " or ".join(map(quoted, allowed))
            found = quoted(char) if char else "the end of the file"
            raise Problem(f"invalid JSON: expected {wanted}, not {found}", *self._token_end)
        self._text.count_part()
        self._end_token(self._at + 1)
        return char

    def items(self, opening: str, closing: str) -> Iterator[None]:
        """Pause at each item of an array or an object, for the caller to read it."""
        self.take(opening)
        if self.peek() == closing:
            self.take(closing)
            return
        yield
        while self.take(",", closing) == ",":
            yield

    def value(self) -> Any:
        self.peek()
        while True:
            try:
                value, end = self._decoder.raw_decode(self._buffer, self._at)
            except json.JSONDecodeError as error:
                is_cut = error.msg.startswith("Unterminated") or self._is_near_end(error.pos)
                self._check_size(error.pos)
                if not (is_cut and self._read_more()):
                    raise self._syntax_problem(error) from None
            except RecursionError:
                raise too_deep() from None
            except ValueError:
                raise Problem("a number has too many digits") from None
            else:
                may_go_on = isinstance(value, int | float) and self._is_near_end(end)
                if not (may_go_on and self._read_more()):
                    self._end_token(end)
                    return value

    def _check_size(self, end: int) -> None:
        """Stop a value that is too large to be ink before it fills the memory with lists."""
        lists = self._buffer.count("[", self._at, end)
        # Each point is a list, as is each stroke of the ink, its times and its pressures.
        check_ink_size(0, lists - 3 * (MAX_STROKES + 1))
        check_parts(self._buffer.count(",", self._at, end))

    def _is_near_end(self, position: int) -> bool:
        return len(self._buffer) - position < _LONGEST_WORD and "\n" not in self._buffer[position:]

    def _syntax_problem(self, error: json.JSONDecodeError) -> Problem:
        position = error.pos
        cause = error.msg.removesuffix(" at").removesuffix(" starting")
        before = self._buffer[:position].rstrip(SPACE)
        if before.endswith(",") and self._buffer.startswith(("]", "}"), position):
            position = len(before) - 1
        # Python 3.13 points at such a comma by itself, and earlier ones at the bracket.
        if _TRAILING_COMMA.match(self._buffer, position):
            cause = "a comma has no value after it"
        if position == len(self._buffer):
            cause = "the file ends in the middle of a value"
        if position == len(self._buffer) or "delimiter" in cause:
            # What is missing belongs after the last token, which may be lines earlier.
            position = max(self._at, len(before))
        self._move_to(position)
        return Problem(f"invalid JSON: {cause[0].lower()}{cause[1:]}", *self._place)

    def _read_more(self) -> bool:
        piece = self._text.read()
        if piece:
            self._buffer, self._at = self._buffer[self._at :] + piece, 0
        return bool(piece)

    def _end_token(self, end: int) -> None:
        self._move_to(end)
        self._token_end = self._place

    def _move_to(self, position: int) -> None:
        line, column = self._place
        if newlines := self._buffer.count("\n", self._at, position):
            self._place = (line + newlines, position - self._buffer.rindex("\n", 0, position))
        else:
            self._place = (line, column + position - self._at)
        self._at = position


def _refuse_constant(word: str) -> None:
    raise Problem(f"{word} is not a finite number")
