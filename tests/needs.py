"""What some tests need from the system. CI has it all, so there nothing may be skipped."""

import os
import shutil

import pytest


def require(*programs):
    give_up_on([program for program in programs if not shutil.which(program)])


def give_up_on(missing):
    if missing:
        give_up = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        give_up(f"needs {', '.join(missing)}; see .ci/packages")
