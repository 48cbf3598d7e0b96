"""Other people's ink, which lies beside the checkout and is never copied into it."""

import os
from pathlib import Path

import pytest

SHARED = Path(os.environ.get("KANJIPAD_SHARED", Path(__file__).parents[2] / "shared"))

needs_shared = pytest.mark.skipif(
    not (SHARED / "ink").is_dir(), reason=f"the real handwriting sets are not in {SHARED}"
)
