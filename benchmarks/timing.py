"""Timing and printing for the benchmarks."""

import time


def best_of(repeats, work):
    """The result of `work` and its shortest time in seconds."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return result, min(times)


def compare(ours, peer, peer_name, unit="s"):
    print(f"GeoGravity {ours:.3g} {unit}, {peer_name} {peer:.3g} {unit}: {peer / ours:,.1f} times")
