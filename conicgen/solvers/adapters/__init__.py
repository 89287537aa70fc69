"""One module per solver, with ``solve(program, settings) -> Claim`` and a ``TOLERANCE``."""
