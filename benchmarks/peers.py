"""notchwise beside NGSolve and a plain scikit-fem script: true error against time, and peak memory.

    python benchmarks/peers.py [PROBLEM...]

Each contender has a process of its own. All contenders and settings take turns, so that noise slows all alike.
A process tends to keep its core, and shared cores differ in speed, so the processes are started afresh several times.
"""

import importlib
import multiprocessing
import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack

import numpy as np
from problems import PROBLEMS

CONTENDERS = {"notchwise": "peer_notchwise", "NGSolve": "peer_ngsolve", "plain P2": "peer_plain"}
USUAL = {"notchwise": 1, "NGSolve": 1}
"""The settings whose times are compared: the default tolerance, and orders 4 and 5 (3 and 4 in the solid)."""
STARTS = 5  # Of each contender's process.
ROUNDS = 15  # Each is timed so often after a first run, but only once in the solid and with the plain script.


def settings(module, name):
    return importlib.import_module(module).SETTINGS[name]


def timed(module, name, setting):
    run, start = importlib.import_module(module).run, time.perf_counter()
    found = run(name, setting)
    seconds = time.perf_counter() - start
    error = max(abs(found[key] / value - 1) for key, value in PROBLEMS[name]["reference"].items())
    return seconds, error, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def seconds_for(error, rows):
    """A contender's time for this error, between its settings on logarithmic scales. If it never gets that close, it
    is credited with the time of its closest.
    """
    seconds, errors, _ = np.array(rows).T
    closest = int(errors.argmin())
    reached = np.minimum.accumulate(errors)[: closest + 1]
    return float(np.exp(np.interp(-np.log(error), -np.log(reached), np.log(seconds[: closest + 1]))))


def take_turns(name):
    """In fresh processes: each contender's settings, and for each contender and setting its error, memory and times."""
    with ExitStack() as stack:
        context = multiprocessing.get_context("spawn")
        pools = {who: stack.enter_context(ProcessPoolExecutor(1, context)) for who in CONTENDERS}
        own = {who: pools[who].submit(settings, module, name).result() for who, module in CONTENDERS.items()}
        turns = [(who, rank) for rank in range(max(map(len, own.values()))) for who in own if rank < len(own[who])]

        def run(who, rank):
            return pools[who].submit(timed, CONTENDERS[who], name, own[who][rank]).result()

        errors_and_memory = {turn: run(*turn)[1:] for turn in turns}  # This warms them up.
        times = {turn: [] for turn in turns}
        for count in range(1 if name == "torsion bar" else ROUNDS):
            for who, rank in turns:
                if who != "plain P2" or count == 0:
                    times[who, rank].append(run(who, rank)[0])
    return own, errors_and_memory, times


def compare(name):
    owns, errors_and_memory, times = zip(*(take_turns(name) for _ in range(STARTS)), strict=True)
    own = owns[0]
    rows = {turn: (np.median([start[turn] for start in times]), *rest) for turn, rest in errors_and_memory[0].items()}
    print(f"\n{name}\n  {'':10} {'setting':>8} {'error':>9} {'seconds':>8} {'peak MB':>8}")
    for (who, rank), (seconds, error, memory) in sorted(
        rows.items(), key=lambda item: list(CONTENDERS).index(item[0][0])
    ):
        print(f"  {who:10} {own[who][rank]:8g} {error:9.1e} {seconds:8.3f} {memory:8.0f}")
    ours, theirs = ((who, min(rank, len(own[who]) - 1)) for who, rank in USUAL.items())
    by_round = np.concatenate([np.divide(start[ours], start[theirs]) for start in times])
    low, usual, high = np.quantile(by_round, [0.25, 0.5, 0.75])
    script = [rows["NGSolve", rank] for rank in range(len(own["NGSolve"]))]
    print(f"  notchwise / NGSolve: {usual:.2f} at the usual settings (quartiles {low:.2f} to {high:.2f})", end=", ")
    print(f"{rows[ours][0] / seconds_for(rows[ours][1], script):.2f} at the same error", flush=True)


if __name__ == "__main__":
    for problem in sys.argv[1:] or PROBLEMS:
        compare(problem)
