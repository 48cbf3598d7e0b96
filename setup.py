"""Build the Cython extensions. All metadata is in pyproject.toml."""

import os
import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

CORE = Path("kanjipad_core")
KERNELS = CORE / "_kernels"
PACKAGE = ".".join(KERNELS.parts)
# One copy of Cython's memoryview code instead of one a module: half the build time and size.
RUNTIME = f"{PACKAGE}.cython_runtime"
CHECKED = os.environ.get("KANJIPAD_CHECKED") == "1"
FLAGS = [] if sys.platform == "win32" else ["-O3", "-g0", "-fno-math-errno", "-fno-trapping-math"]

kernels = [
    Extension(
        ".".join(source.with_suffix("").parts),
        [source.as_posix()],
        include_dirs=[KERNELS.as_posix()],
        depends=[header.as_posix() for header in sorted(KERNELS.glob("*.h"))],
        extra_compile_args=FLAGS,
    )
    for source in sorted(CORE.rglob("*.pyx"))
]
runtime = Extension(RUNTIME, [(KERNELS / "cython_runtime.c").as_posix()], extra_compile_args=FLAGS)

setup(
    ext_modules=cythonize(
        [*kernels, runtime],
        shared_utility_qualified_name=RUNTIME,
        force=CHECKED,
        compiler_directives={
            "language_level": 3,
            "boundscheck": CHECKED,
            "initializedcheck": CHECKED,
            "wraparound": False,
            "cdivision": True,
        },
    ),
    options={"build_ext": {"parallel": os.cpu_count()}},
)
