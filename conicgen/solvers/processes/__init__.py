"""Keep a solver from aborting the user's process, swallowing Ctrl-C or overrunning its time."""
