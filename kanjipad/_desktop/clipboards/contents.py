"""What a copy offers to other programs."""

from typing import TypeAlias

PNG, SVG, TEXT = "image/png", "image/svg+xml", "text/plain"
FILES = "text/uri-list"
TEXT_NAMES = ("text/plain;charset=utf-8", "UTF8_STRING")
Contents: TypeAlias = dict[str, bytes]  # by MIME type, the preferred one first


def text_contents(text: str) -> Contents:
    return {TEXT: text.encode(errors="replace")}


def picture_contents(kind: str, picture: bytes) -> Contents:
    # Editors and some drawing programs take an SVG only as markup.
    return {"png": {PNG: picture}, "svg": {SVG: picture, TEXT: picture}}[kind]
