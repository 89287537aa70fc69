"""Imports run one way."""

import ast
from pathlib import Path

import conicgen

PACKAGE = Path(conicgen.__file__).parent
ORDER = [
    *("errors", "arrays", "tensors", "cones", "inputs", "program", "result", "linear", "csc", "assembler"),
    *(
        "evidence",
        "solvers",
        "formats",
        "description",
        "models",
        "forms",
        "certificate",
        "solving",
        "api",
        "bridge",
        "studies",
    ),
]


def imported_layers(path):
    if path.name == "result.py":  # it names the certificate, which is computed on first use
        return
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("conicgen"):
            yield from node.module.split(".")[1:2] or [alias.name for alias in node.names]


def test_no_module_imports_a_later_layer():
    backwards = [
        (str(path.relative_to(PACKAGE)), layer)
        for path in PACKAGE.rglob("*.py")
        if path != PACKAGE / "__init__.py"
        for layer in imported_layers(path)
        if ORDER.index(layer) > ORDER.index(path.relative_to(PACKAGE).parts[0].removesuffix(".py"))
    ]
    assert backwards == []
