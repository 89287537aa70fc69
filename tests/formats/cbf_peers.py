"""Other people's CBF parsers. They run in a process of their own, since a bad file can abort them."""

import json
import subprocess
import sys
import warnings

import numpy as np


def as_seen_by(peer, paths):
    """One record for each file, from one process."""
    command = [sys.executable, __file__, peer, *map(str, paths)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout.splitlines()[-1])


def picos_view(path):
    import picos

    problem = picos.import_cbf(path)[0]
    problem.solve(solver="cvxopt", primals=None, duals=None, abs_ipm_opt_tol=1e-7, rel_ipm_opt_tol=1e-7)
    return {"objective": problem.value}


def mosek_view(path):
    """What MOSEK parsed, and the optimum without integrality; CVXPY solves, as that needs no licence."""
    import cvxpy as cp
    import mosek

    task = mosek.Task()
    task.readdata(path)
    n = task.getnumvar()
    x = cp.Variable(n)
    X = [cp.Variable((task.getdimbarvarj(j),) * 2, PSD=True) for j in range(task.getnumbarvar())]

    def affine(count, rows, columns, values, matrix_entries):
        linear = np.zeros((count, n))
        linear[list(rows), list(columns)] = values
        result = linear @ x
        for row, k, i, j, value in zip(*matrix_entries[1:], strict=True):
            result += np.eye(count)[row] * value * (1 if i == j else 2) * X[k][i, j]
        return result

    def bounded(function, bounds):
        lower, upper = np.array(bounds[1]), np.array(bounds[2])
        sides = ((lower > -1e29, function - lower), (upper < 1e29, upper - function))
        return [slack[finite] >= 0 for finite, slack in sides if finite.any()]

    def in_domain(function, domain):
        if domain == mosek.domaintype.rzero:
            return function == 0
        if domain in (mosek.domaintype.rplus, mosek.domaintype.rminus):
            return function >= 0 if domain == mosek.domaintype.rplus else function <= 0
        if domain == mosek.domaintype.quadratic_cone:
            return function[0] >= (cp.norm(function[1:]) if function.size > 1 else 0)
        assert domain == mosek.domaintype.svec_psd_cone, domain
        order = int(np.sqrt(2 * function.size))
        basis = np.zeros((order, order, function.size))
        column, row = np.triu_indices(order)
        places = np.arange(function.size)
        basis[row, column, places] = basis[column, row, places] = np.where(row == column, 1, np.sqrt(0.5))
        return cp.reshape(basis.reshape(order**2, -1) @ function, (order, order), order="C") >> 0

    constraints = bounded(x, task.getvarboundslice(0, n))
    if m := task.getnumcon():
        rows = affine(m, *task.getatrip(), task.getbarablocktriplet())
        constraints += bounded(rows, task.getconboundslice(0, m))
    if count := task.getnumafe():
        rows = affine(count, *task.getafeftrip(), task.getafebarfblocktriplet()) + task.getafegslice(0, count)
        for k in range(task.getnumacc()):
            function = rows[list(task.getaccafeidxlist(k))] - np.array(task.getaccb(k))
            constraints.append(in_domain(function, task.getdomaintype(task.getaccdomain(k))))
    count, *entries = task.getbarcblocktriplet()
    cost = affine(1, [0] * n, range(n), task.getc(), (count, [0] * count, *entries))[0] + task.getcfix()
    sense = cp.Maximize if task.getobjsense() == mosek.objsense.maximize else cp.Minimize
    return {
        "objective": cp.Problem(sense(cost), constraints).solve(solver="CLARABEL"),
        "integers": [j for j in range(n) if task.getvartype(j) == mosek.variabletype.type_int],
        "cost": list(task.getc()),
    }


def mosek_matrix_view(path):
    """The nonzero coefficients of the conic rows as MOSEK parsed them."""
    import mosek

    task = mosek.Task()
    task.readdata(path)
    return sorted([int(i), int(j), value] for i, j, value in zip(*task.getafeftrip(), strict=True) if value)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    view = {"mosek": mosek_view, "mosek matrix": mosek_matrix_view, "picos": picos_view}[sys.argv[1]]
    print(json.dumps([view(path) for path in sys.argv[2:]]))
