"""A differential test: conicgen on models in users' units, against the truth of their tidy originals.

    python -m tests.differential 1000 500             # the long mode
    python -m tests.differential 1234 1 -vv           # one seed, with every finding

    from tests.differential.trial import Trial
    trial = Trial(1234)
    trial.problem, trial.model, trial.units           # what conicgen gets, the original, and the map
    trial.truth.optimum("cvar"), list(trial.findings())

A trial makes the same calls whatever conicgen answers: `trial.calls()` has them by name.

A seed passes through `drawing`, `dressing` and `stating`; `trial` makes the calls, and `judging` holds the
answers against `truth`. Only `stating` and `trial` import conicgen.
"""
