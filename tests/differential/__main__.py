"""Judge conicgen on many seeds. The last line is a tally; a wrong claim, hang or exception exits with 1."""

import argparse
import faulthandler
import sys
from collections import Counter, defaultdict
from functools import partial
from itertools import count, islice

from tests.differential.drawing import KINDS, kind_of
from tests.differential.trial import PATIENCE, Trial


def parsed(arguments):
    parser = argparse.ArgumentParser(prog="python -m tests.differential", description=__doc__)
    parser.add_argument("first", type=int, help="the first seed")
    parser.add_argument("count", type=int, help="how many seeds to run")
    parser.add_argument("-v", action="count", default=0, help="list all that is not ok; twice, list all")
    parser.add_argument("--kind", nargs="+", choices=KINDS, default=KINDS, help="skip seeds of other kinds")
    parser.add_argument("--patience", type=float, default=PATIENCE, help="seconds before a call is a hang")
    options = parser.parse_args(arguments)
    if options.first < 0 or options.count < 1 or not options.patience > 0:
        parser.error("first must be at least 0, and count and --patience must be positive")
    return options


def route(call):
    """The line of the tally for a call: by solver or as compiled, whatever the form."""
    words = call.split()
    return " ".join(words[1:]) or call


def listed(counts):
    return ", ".join(f"{number} {outcome}" for outcome, number in counts.most_common())


def watched(seed, patience):
    """A trial and its findings. A signal cannot interrupt native code, so a hang there ends the process."""
    wind_up = partial(faulthandler.dump_traceback_later, 3 * patience + 60, exit=True, file=sys.__stderr__)
    try:
        wind_up()
        trial, findings = Trial(seed, patience), []
        for finding in trial.findings():
            findings.append(finding)
            wind_up()
        return trial, findings
    finally:
        faulthandler.cancel_dump_traceback_later()


def main(arguments=None):
    options = parsed(arguments)
    seeds = islice((seed for seed in count(options.first) if kind_of(seed) in options.kind), options.count)
    tally, failed = defaultdict(Counter), []
    for done, seed in enumerate(seeds):
        progress = f"{done} of {options.count} done, {len(failed)} failed; at seed {seed}"
        print(progress, end="\r" if sys.stderr.isatty() else "\n", file=sys.stderr, flush=True)
        trial, findings = watched(seed, options.patience)
        for call, verdict in findings:
            tally[route(call)][verdict.outcome] += 1
        if any(verdict.fatal for _, verdict in findings):
            failed.append(seed)
        shown = [f for f in findings if f.verdict.fatal or options.v > (f.verdict.outcome == "ok")]
        if shown:
            print(trial, *shown, sep="\n    ", flush=True)
    for name, counts in sorted(tally.items()):
        print(f"{name:>17}: {listed(counts)}")
    total = listed(sum(tally.values(), Counter()))
    print(f"{options.count} seeds from {options.first}, {len(failed)} failed: {total}")
    return int(bool(failed))


if __name__ == "__main__":
    sys.exit(main())
