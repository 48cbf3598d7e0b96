"""Build the Cython extensions. All metadata is in pyproject.toml."""

import os
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

CORE = Path("kanjipad_core")
KERNELS = CORE / "_kernels"
PACKAGE = ".".join(KERNELS.parts)
# One copy of Cython's memoryview code instead of one a module: half the build time and size.
RUNTIME = f"{PACKAGE}.cython_runtime"
CHECKED = os.environ.get("KANJIPAD_CHECKED") == "1"
# With the limited API, one wheel serves this Python and every later one.
OLDEST_PYTHON_TAG, OLDEST_PYTHON_HEX = "cp311", "0x030B0000"
GCC_FLAGS = ["-O3", "-g0", "-fno-math-errno", "-fno-trapping-math"]
# GCC cannot align Windows' stack for AVX (its bug 54412), so no move may count on that.
MINGW_FLAGS = ["-DMS_WIN64", "-Wa,-muse-unaligned-vector-move"]


class BuildKernels(build_ext):  # type: ignore[misc]
    def finalize_options(self) -> None:
        super().finalize_options()
        # Visual C++ has no vector types, so it would compile the scalar loops.
        if sys.platform == "win32" and not self.compiler and has_mingw():
            self.compiler = "mingw32"

    def run(self) -> None:
        super().run()
        self.remove_leftovers()

    def build_extension(self, extension: Extension) -> None:
        if self.compiler.compiler_type != "msvc":
            extension.extra_compile_args = GCC_FLAGS + (MINGW_FLAGS if self.for_windows() else [])
            extension.extra_link_args = ["-static-libgcc"] if self.for_windows() else []
        elif os.environ.get("CIBUILDWHEEL"):
            raise SystemExit("a release for Windows needs MinGW-w64's gcc on the PATH")
        super().build_extension(extension)

    def get_libraries(self, extension: Extension) -> list[str]:
        # With MinGW, setuptools would link to the DLL of one Python version.
        return ["python3"] if self.for_windows() else list(super().get_libraries(extension))

    def for_windows(self) -> bool:
        return str(self.plat_name).startswith("win")

    def remove_leftovers(self) -> None:
        """A kernel that an earlier build named differently would be imported, or shipped."""
        wanted = {Path(self.get_ext_filename(extension.name)) for extension in self.extensions}
        for root in [Path(self.build_lib), *([Path()] if self.inplace else [])]:
            for path in [*(root / CORE).rglob("*.so"), *(root / CORE).rglob("*.pyd")]:
                if path.relative_to(root) not in wanted:
                    path.unlink()


def has_mingw() -> bool:
    gcc = shutil.which("gcc")
    target = subprocess.check_output([gcc, "-dumpmachine"], text=True) if gcc else ""
    return target.strip() == "x86_64-w64-mingw32" and sysconfig.get_platform() == "win-amd64"


def kernel(source: Path) -> Extension:
    return Extension(
        ".".join(source.with_suffix("").parts),
        [source.as_posix()],
        include_dirs=[KERNELS.as_posix()],
        depends=[header.as_posix() for header in sorted(KERNELS.glob("*.h"))],
        define_macros=[("Py_LIMITED_API", OLDEST_PYTHON_HEX)],
        py_limited_api=True,
    )


setup(
    ext_modules=cythonize(
        [kernel(source) for source in [*sorted(CORE.rglob("*.pyx")), KERNELS / "cython_runtime.c"]],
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
    cmdclass={"build_ext": BuildKernels},
    options={
        "build_ext": {"parallel": os.cpu_count()},
        "bdist_wheel": {"py_limited_api": OLDEST_PYTHON_TAG},
    },
)
