"""Imports run one way, and the judges know nothing of guessed units."""

import ast
from pathlib import Path

import pytest

import conicgen

PACKAGE = Path(conicgen.__file__).parent
ORDER = [
    *("basics", "cones", "inputs", "display", "program", "assembly", "evidence", "solvers", "formats"),
    *("ambiguity", "families", "description", "models", "forms", "certificate", "result"),
    *("solving", "api", "studies", "cvxpy"),
]


def imported_modules(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("conicgen"):
            yield from (f"{node.module}.{alias.name}".split(".")[1:] for alias in node.names)


def source_of(parts):
    """The file that holds an imported name."""
    for length in range(len(parts), 0, -1):
        place = PACKAGE.joinpath(*parts[:length])
        for path in (place.with_suffix(".py"), place / "__init__.py"):
            if path.exists():
                return path


def test_no_module_imports_a_later_layer():
    backwards = [
        (str(path.relative_to(PACKAGE)), layer)
        for path in PACKAGE.rglob("*.py")
        if path != PACKAGE / "__init__.py"
        for layer, *_ in imported_modules(path)
        if ORDER.index(layer) > ORDER.index(path.relative_to(PACKAGE).parts[0].removesuffix(".py"))
    ]
    assert backwards == []


@pytest.mark.parametrize("judge", ["evidence", "certificate", "solving/verdict", "studies/out_of_sample.py"])
def test_no_judge_imports_the_rescaling(judge):
    place = PACKAGE / judge
    reached, waiting = set(), [place] if place.is_file() else list(place.rglob("*.py"))
    while waiting:
        reached.add(path := waiting.pop())
        waiting += {source_of(parts) for parts in imported_modules(path)} - reached
    assert len(reached) > 5 and not [path for path in reached if "rescaling" in path.parts]


def test_families_and_supports_answer_for_themselves():
    kinds = {"Affine", "Quadratic", "Recourse", "Box", "Polyhedron", "Ellipsoid"}
    tests = [
        (path.name, node.lineno)
        for path in PACKAGE.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "isinstance"
        if kinds & {part.id for part in ast.walk(node.args[1]) if isinstance(part, ast.Name)}
    ]
    assert tests == []
