"""Import a package that only an extra installs."""

import importlib
from typing import Any


def from_extra(module: str, extra: str) -> Any:
    """The module, or an error that says how to get it."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        package = module.partition(".")[0]
        raise ImportError(
            f'this needs {package}, which comes with the extra: pip install "conicgen[{extra}]"', name=package
        ) from error
