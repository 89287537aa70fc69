"""DC power networks with seven wind farms: those of PGLib-OPF, or generated ones of the same size."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from benchmarks import third_party
from benchmarks.models.affine import Array
from benchmarks.models.wind import FARMS

#: Buses, lines, and units that can produce.
SIZES = {"case5_pjm": (5, 6, 5), "case30_ieee": (30, 41, 2), "case118_ieee": (118, 186, 19)}
#: Installed wind as a share of the nominal demand.
WIND_SHARE = 0.3


@dataclass(frozen=True, eq=False, kw_only=True)
class Grid:
    """A network in MW. ``ptdf`` is each line's flow per unit sent from each bus to the first one."""

    ptdf: Array
    line_limits: Array
    demand: Array
    unit_buses: NDArray[np.intp]
    unit_limits: Array
    prices: Array
    origin: str

    @property
    def farm_buses(self) -> NDArray[np.intp]:
        """The farms stand at the largest loads, several to a bus if there are too few."""
        return np.resize(np.argsort(-self.demand, kind="stable"), FARMS)

    @property
    def farm_size(self) -> float:
        return WIND_SHARE * self.demand.sum() / FARMS


def published_grid(case: str) -> Grid:
    """A case of `SIZES` from PGLib-OPF. Raises `third_party.MissingData` without its file."""
    _size(case)
    path = third_party.path(f"pglib/pglib_opf_{case}.m")
    from matpowercaseframes import CaseFrames  # not before, or pandas would count in every memory figure

    tables = CaseFrames(str(path))
    lines, produces = tables.branch, tables.gen.PMAX.to_numpy() > 0
    ends = lines[["F_BUS", "T_BUS"]].to_numpy(np.intp) - 1  # these cases number their buses from 1
    susceptance = (lines.BR_X / (lines.BR_R**2 + lines.BR_X**2)).to_numpy(float)
    return Grid(
        ptdf=_transfer_factors(len(tables.bus), ends, susceptance),
        line_limits=lines.RATE_A.to_numpy(float),
        demand=tables.bus.PD.to_numpy(float),
        unit_buses=tables.gen.GEN_BUS.to_numpy(np.intp)[produces] - 1,
        unit_limits=tables.gen.PMAX.to_numpy(float)[produces],
        prices=tables.gencost.C1.to_numpy(float)[produces],
        origin=f"PGLib-OPF {case}",
    )


def generated_grid(case: str, seed: int = 0) -> Grid:
    """Buses scattered in a square and joined by short lines, as many of each as ``case`` has.

    The lines are rated for a dispatch in proportion to the units' sizes, with any wind. So that dispatch
    is possible, while the cheapest one tends to be congested.
    """
    buses, lines, units = _size(case)
    rng = np.random.default_rng(seed)
    ends, lengths = _short_lines(rng.random((buses, 2)), lines)
    demand, shares = rng.uniform(2, 30, buses), rng.dirichlet(np.full(units, 5.0))
    grid = Grid(
        ptdf=_transfer_factors(buses, ends, 1 / (0.02 + lengths)),
        line_limits=np.full(lines, np.inf),
        demand=demand,
        unit_buses=rng.choice(buses, units, replace=False),
        unit_limits=1.6 * demand.sum() * shares,
        prices=rng.uniform(15, 50, units),
        origin=f"a generated network the size of {case}",
    )
    to_units = grid.ptdf - (grid.ptdf[:, grid.unit_buses] @ shares)[:, None]
    flows = abs(to_units @ demand) + grid.farm_size * abs(to_units[:, grid.farm_buses]).sum(1)
    return replace(grid, line_limits=1.1 * flows + 0.01 * demand.sum())


def _size(case: str) -> tuple[int, int, int]:
    if case not in SIZES:
        raise ValueError(f"case must be one of {', '.join(SIZES)}, not {case!r}")
    return SIZES[case]


def _short_lines(places: Array, count: int) -> tuple[NDArray[np.intp], Array]:
    """The ends and lengths of a shortest spanning tree and of the shortest other lines."""
    from scipy.sparse.csgraph import minimum_spanning_tree

    distances = np.linalg.norm(places[:, None] - places, axis=2)
    tree = minimum_spanning_tree(distances).toarray() > 0
    pairs = np.triu_indices(len(places), 1)
    chosen = np.lexsort((distances[pairs], ~(tree | tree.T)[pairs]))[:count]
    return np.column_stack(pairs)[chosen], distances[pairs][chosen]


def _transfer_factors(buses: int, ends: NDArray[np.intp], susceptance: Array) -> Array:
    incidence = np.eye(buses)[ends[:, 0]] - np.eye(buses)[ends[:, 1]]
    flow_by_angle = susceptance[:, None] * incidence
    ptdf = np.zeros(incidence.shape)
    ptdf[:, 1:] = flow_by_angle[:, 1:] @ np.linalg.inv((incidence.T @ flow_by_angle)[1:, 1:])
    return np.where(abs(ptdf) < 1e-6, 0, ptdf)
