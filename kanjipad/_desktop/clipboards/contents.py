"""What a copy offers to other programs."""

from typing import TypeAlias

PNG, SVG, TEXT = "image/png", "image/svg+xml", "text/plain"
Contents: TypeAlias = dict[str, bytes]  # by MIME type, the preferred one first


def text_contents(text: str) -> Contents:
    return {TEXT: text.encode(errors="replace")}


def picture_contents(kind: str, picture: bytes) -> Contents:
    # Editors and some drawing programs take an SVG only as markup.
    return {"png": {PNG: picture}, "svg": {SVG: picture, TEXT: picture}}[kind]


def is_plain_text(contents: Contents) -> bool:
    """Such a copy goes to the primary selection too, which is what terminals paste."""
    return list(contents) == [TEXT]
