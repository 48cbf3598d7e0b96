"""Replacing a built file."""

from pathlib import Path


def replace_file(path: Path, content: bytes) -> None:
    """Not in place, since a running program may have the old one mapped."""
    partial = path.with_suffix(".part")
    partial.write_bytes(content)
    partial.replace(path)
    print(f"{path}: {len(content):,} bytes")
