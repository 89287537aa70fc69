"""The one place that finds third-party data, which is not shipped. docs/data.md lists the files."""

import os
from pathlib import Path

VARIABLE = "CONICGEN_DATA"
DEFAULT = Path(__file__).resolve().parents[2] / "shared" / "data"


class MissingData(FileNotFoundError):
    """A third-party file is not where the project looks for it."""


def path(relative: str) -> Path:
    """The file under the folder that ``CONICGEN_DATA`` names, or else under ../shared/data."""
    folder = Path(os.environ.get(VARIABLE) or DEFAULT).expanduser().absolute()
    if not (folder / relative).is_file():
        raise MissingData(f"{relative} is not in {folder} (set {VARIABLE}; see docs/data.md)")
    return folder / relative
