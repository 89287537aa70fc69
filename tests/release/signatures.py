"""The release's signatures, with no bodies. A class name stands for its constructor, and __ for a dot."""

#: Stands for a default that a factory makes, such as an empty mapping.
FRESH = object()


def Affine(*, A=None, a=None, b=None, h=None): ...


def Affine__from_function(function, n, m): ...


def Box(lower=None, upper=None): ...


def Certificate(
    violation, risk, empirical_violation, blame, max_radius, points, weights, tight, parts=()
): ...


def Chance(rows, ball, risk): ...


def Ellipsoid(center, shape): ...


def Polyhedron(C, d): ...


def Problem(
    c,
    chance,
    *,
    sense="min",
    bounds=None,
    A_ub=None,
    b_ub=None,
    A_eq=None,
    b_eq=None,
    integrality=0,
    quadratic=None,
    constant=0.0,
    cones=(),
): ...


def Program(
    A,
    b,
    c,
    cones,
    integers=FRESH,
    sense="min",
    constant=0.0,
    variables=FRESH,
    constraints=FRESH,
    guarantee=None,
    form=None,
    layout=None,
    notes=(),
    source=None,
): ...


def Program__unpack(self, vector): ...


def Quadratic(*, Q=None, W=None, A=None, a=None, b=None, h=None): ...


def Recourse(
    *,
    cost,
    base_cost=None,
    W_ub=None,
    R_ub=None,
    r_ub=None,
    W_eq=None,
    R_eq=None,
    r_eq=None,
    bounds=(0, None),
    A=None,
    a=None,
    b=None,
    h=None,
): ...


def Result(
    status,
    objective=None,
    x=None,
    guarantee=None,
    message="",
    bound=None,
    variables=FRESH,
    primal=None,
    dual=None,
    residuals=None,
    solver="",
    build_time=0.0,
    solve_time=0.0,
    form=None,
    layout=None,
    rounds=1,
    samples_used=None,
    weights=None,
    relaxation=None,
): ...


def SecondOrderCone(A, b=0, c=0, d=0): ...


def SemidefiniteCone(F0, F): ...


def Wasserstein(samples, radius, norm=2, support=None): ...


def certify(problem, x): ...


def choose_radius(
    problem,
    radii=None,
    *,
    target=None,
    confidence=None,
    folds=5,
    seed=0,
    executor=None,
    progress=False,
    **solve_options,
): ...


def compile(
    problem,
    form="cvar",
    *,
    layout="full",
    weights=None,
    shares=None,
    weight_limit=None,
    max_nonzeros=100_000_000,
): ...


def cvxpy_constraints(
    chance, x, form="cvar", *, layout="compact", bounds=None, integrality=None, **options
): ...


def load_solution(program, solution, dual=None, *, tolerance=1e-06): ...


def models__knapsack(values, weights, capacity, risk, radius, *, norm=2): ...


def models__transport(
    samples, risk, radius, *, facilities=4, customers=6, min_demand=2.0, capacity=2.0, max_cost=8.0, norm=1
): ...


def read_cbf(path, *, max_size=20_000_000): ...


def reliability(problem, x, samples, *, confidence=0.95): ...


def solve(
    model,
    form=None,
    *,
    solver=None,
    layout=None,
    weights=None,
    shares=None,
    weight_limit=None,
    max_nonzeros=None,
    time_limit=None,
    gap=0.0,
    options=None,
    progress=False,
    verbose=False,
): ...


def sweep(problem, radii, *, test_samples=None, executor=None, progress=False, **solve_options): ...


def write_cbf(program, path): ...


def write_lp(program, path): ...


def write_mps(program, path): ...
