"""Read the Conic Benchmark Format into a program."""

import gzip
import zlib
from collections.abc import Mapping

import numpy as np
from scipy import sparse

from conicgen import inputs
from conicgen.basics.arrays import Floats, Indices, Sparse
from conicgen.basics.errors import ModelError
from conicgen.cones import Cones, second_order
from conicgen.formats.cbf_lines import LineError, Lines, Table
from conicgen.formats.cbf_sections import Sections
from conicgen.formats.files import PathLike, checked_path, open_text
from conicgen.formats.triangles import Triangles, scale
from conicgen.program import Program

MAX_SIZE = 20_000_000


def read_cbf(path: PathLike, *, max_size: int = MAX_SIZE) -> Program:
    """Read a CBF file of version 1, 2 or 3, compressed or not.

    ``variables["x"]`` of the program are the file's scalar variables, which are its first columns, and
    ``variables["X[k]"]`` is the k-th matrix variable. Cones on variables become rows, rotated cones become
    plain ones, and rows are sorted by cone.

    Args:
        path: The file.
        max_size: The most rows, columns or nonzeros to accept. A file that declares more is refused
            before they are allocated.

    Raises:
        ModelError: The file is damaged, too large, or has a cone that conicgen lacks.
    """
    path = checked_path(path)
    max_size = min(inputs.count("max_size", max_size), np.iinfo(np.int32).max)
    lines = None
    try:
        with open_text(path) as stream:
            lines = Lines(stream, padding=max_size)
            sections = Sections(lines, max_size)
        return _program(sections.tables, sections.sense)
    except LineError as error:
        raise ModelError(f"{path}, {error}") from None
    except (EOFError, gzip.BadGzipFile, zlib.error) as error:
        line = lines.number if lines else 1
        raise ModelError(
            f"{path}, line {line} or later: the gzip data is truncated or damaged ({error})"
        ) from None


def _program(tables: Mapping[str, Table], sense: str) -> Program:
    n = int(tables["VAR"]["size"].sum())
    unknowns, blocks = Triangles(tables["PSDVAR"]["order"]), Triangles(tables["PSDCON"]["order"])
    cost = sparse.hstack(
        [_matrix(tables["OBJACOORD"], 1, n), _inner_products(tables["OBJFCOORD"], 1, unknowns)]
    ).toarray()[0]
    scalar_A, scalar_b, zero, nonnegative, conic = _scalar_rows(tables, n, unknowns)
    matrix_A, matrix_b = _matrix_rows(tables, n, unknowns, blocks)
    A = sparse.vstack([scalar_A, matrix_A], format="csr").tocsc()
    A.data *= -1  # CBF states Ax + b in K
    A.eliminate_zeros()
    return Program(
        A=A,
        b=np.concatenate([scalar_b, matrix_b]),
        c=0.0 - cost if sense == "max" else cost,
        cones=Cones(zero, nonnegative, conic, np.concatenate([blocks.orders, unknowns.orders])),
        integers=np.unique(_index(tables["INT"], "variable", n)),
        sense=sense,
        constant=float(tables["OBJBCOORD"]["value"].sum()),
        variables={"x": np.arange(n), **_matrix_variables(unknowns, n)},
    )


def _scalar_rows(
    tables: Mapping[str, Table], n: int, unknowns: Triangles
) -> tuple[Sparse, Floats, int, int, Indices]:
    """The rows of CON and the cones of VAR as A, b and the sizes of the zero, nonnegative and conic parts."""
    m = int(tables["CON"]["size"].sum())
    stated = sparse.hstack([_matrix(tables["ACOORD"], m, n), _inner_products(tables["FCOORD"], m, unknowns)])
    A = sparse.vstack([stated.tocsr(), sparse.eye_array(n, n + unknowns.size, format="csr")])
    b = np.append(_matrix(tables["BCOORD"], m, 1).toarray(), np.zeros(n))
    cone, size = (np.concatenate([tables["CON"][field], tables["VAR"][field]]) for field in ("cone", "size"))
    kinds = [np.isin(cone, names) for names in ([b"L="], [b"L+", b"L-"], [b"Q", b"QR"])]
    order = np.concatenate([np.flatnonzero(np.repeat(kind, size)) for kind in kinds])
    change = _to_plain_cones(cone, size)[order]
    A, b = change @ A, change @ b
    if not (np.isfinite(A.data).all() and np.isfinite(b).all()):
        tables["CON"].refuse(tables["CON"]["cone"] == b"QR", "has rotated cones whose values overflow")
    return A, b, int(size[kinds[0]].sum()), int(size[kinds[1]].sum()), size[kinds[2]]


def _to_plain_cones(cone: np.ndarray, size: Indices) -> Sparse:
    """The linear map that takes L- to L+ and QR to Q.

    2pq ≥ ‖u‖² with p, q ≥ 0 is ‖(p − q/2, u)‖ ≤ p + q/2. Unlike a rotation, this adds no irrational factor.
    """
    diagonal = np.repeat(np.where(cone == b"L-", -1.0, 1.0), size)
    p = second_order.heads(size)[cone == b"QR"]
    q = p + 1
    diagonal[q] = -0.5
    places = np.concatenate([p, q]), np.concatenate([q, p])
    mixing = sparse.csr_array((np.repeat([0.5, 1.0], len(p)), places), shape=(len(diagonal),) * 2)
    return sparse.diags_array(diagonal, format="csr") + mixing


def _matrix_rows(
    tables: Mapping[str, Table], n: int, unknowns: Triangles, blocks: Triangles
) -> tuple[Sparse, Floats]:
    """The packed rows of PSDCON, then those that keep each matrix variable semidefinite."""
    H, D = tables["HCOORD"], tables["DCOORD"]
    stated = _assembled(H, _position(H, blocks), _index(H, "variable", n), (blocks.size, n), np.sqrt(2))
    b = _assembled(D, _position(D, blocks), _index(D, "variable", 1), (blocks.size, 1), np.sqrt(2))
    _, i, j = unknowns.entry(np.arange(unknowns.size))
    A = sparse.block_diag([stated, sparse.diags_array(scale(i, j))], format="csr")
    return A, np.append(b.toarray(), np.zeros(unknowns.size))


def _matrix_variables(unknowns: Triangles, first_column: int) -> dict[str, Indices]:
    """The columns hold plain entries, so a symmetric index map gives the matrix itself."""
    found: dict[int, Indices] = {}
    for order in np.unique(unknowns.orders).tolist():
        same, axis = np.flatnonzero(unknowns.orders == order), np.arange(order)
        columns = first_column + unknowns.position(same[:, None, None], axis[:, None], axis)
        found.update(zip(same.tolist(), columns, strict=True))
    return {f"X[{k}]": found[k] for k in sorted(found)}


def _matrix(table: Table, rows: int, columns: int) -> Sparse:
    return _assembled(table, _index(table, "row", rows), _index(table, "variable", columns), (rows, columns))


def _inner_products(table: Table, rows: int, unknowns: Triangles) -> Sparse:
    """⟨F, X⟩ meets each off-diagonal entry twice."""
    return _assembled(table, _index(table, "row", rows), _position(table, unknowns), (rows, unknowns.size), 2)


def _assembled(
    table: Table, rows: Indices, columns: Indices, shape: tuple[int, int], off_diagonal: float = 1
) -> Sparse:
    """The table's values at these places. Readers disagree on what a repeated place means, so refuse it."""
    values = table["value"]
    if off_diagonal != 1:
        with np.errstate(over="ignore"):
            values = values * np.where(table["i"] == table["j"], 1, off_diagonal)
        table.refuse(np.isinf(values), "has the value {}, which overflows when packed", table["value"])
    matrix = sparse.csr_array((values, (rows.astype(np.int32), columns.astype(np.int32))), shape=shape)
    if matrix.nnz < len(values):
        _, first, which = np.unique(rows * shape[1] + columns, return_index=True, return_inverse=True)
        earlier = table.lines[first[which]]
        mirror = "; give (i, j) or (j, i), not both" if off_diagonal != 1 else ""
        table.refuse(earlier != table.lines, f"repeats the entry of line {{}}{mirror}", earlier)
    return matrix


def _position(table: Table, triangles: Triangles) -> Indices:
    matrix = _index(table, "matrix", len(triangles.orders))
    i, j, order = table["i"], table["j"], triangles.orders[matrix]
    outside = (np.minimum(i, j) < 0) | (np.maximum(i, j) >= order)
    table.refuse(outside, "has the entry ({}, {}) outside a matrix of order {}", i, j, order)
    return triangles.position(matrix, i, j)


def _index(table: Table, field: str, count: int) -> Indices:
    """A checked index. A section that is a vector lacks one of the two, and there it is zero."""
    if field not in (table.records.dtype.names or ()):
        return np.zeros(len(table.lines), np.int64)
    index = table[field]
    cause = f"names {field} {{}}, but the file declares {count:,}, counted from 0"
    table.refuse((index < 0) | (index >= count), cause, index)
    return index
