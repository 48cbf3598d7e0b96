"""What a wheel's name says of the program that is to be built from it."""

import re
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).parent
_WHEEL = re.compile(
    r"kanjipad-(?P<version>[^-]+)-[^-]+-abi3-(?:many)?(?P<system>linux|win|macosx)"
    r".*_(?P<processor>x86_64|amd64|aarch64|arm64)\.whl"
)
_SYSTEMS = {"linux": "linux", "win": "windows", "macosx": "macos"}


@dataclass(frozen=True)
class Target:
    version: str
    system: str  # linux, windows or macos
    processor: str

    @classmethod
    def of(cls, wheel: Path) -> "Target":
        """Raises ValueError."""
        match = _WHEEL.fullmatch(wheel.name)
        if match is None or not wheel.is_file():
            raise ValueError(f"{wheel} is not a wheel of Kanjipad for Linux, Windows or macOS")
        processor = match["processor"].replace("amd64", "x86_64")
        return cls(match["version"], _SYSTEMS[match["system"]], processor)

    @property
    def platform(self) -> str:
        return f"{self.system}-{self.processor}"

    @property
    def name(self) -> str:
        return f"kanjipad-{self.version}-{self.platform}"
