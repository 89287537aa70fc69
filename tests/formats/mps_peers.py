"""HiGHS and SCIP as a user would run them on an MPS or LP file."""

import pyscipopt
import pytest


def in_highs(path):
    highspy = pytest.importorskip("highspy")
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    assert highs.readModel(str(path)) == highspy.HighsStatus.kOk
    return highs


def solved_by_highs(path):
    """The optimum, and the values by name."""
    highs = in_highs(path)
    highs.run()
    values = dict(zip(highs.getLp().col_names_, highs.getSolution().col_value, strict=True))
    return highs.getObjectiveValue(), values


def solved_by_scip(path):
    """The optimum, and the nonzero values by name."""
    model = pyscipopt.Model()
    model.hideOutput()
    model.readProblem(str(path))
    model.setParams({"numerics/feastol": 1e-8, "limits/gap": 1e-7, "limits/time": 60, "nlp/disable": True})
    model.optimize()
    return model.getObjVal(), {v.name: model.getVal(v) for v in model.getVars() if model.getVal(v)}
