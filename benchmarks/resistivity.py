"""The resistivity jobs, on real lines from the public data."""

import subprocess
import sys

from timing import best_of, compare

import geogravity as gg
from support.paths import DATA
from support.peers import run_peer

# With its default mesh. It stops by itself once χ² is 1 or less.
PYGIMLI = """
import time
from pygimli.physics import ert
start = time.perf_counter()
data = ert.load(str(path))
data["k"] = ert.createGeometricFactors(data, numerical=bool(hilly), skipCache=True)
if not data.haveData("rhoa"):
    data["rhoa"] = data["r"] * data["k"]
data["err"] = np.full(data.size(), 0.03)
manager = ert.ERTManager(data)
manager.invert(lam=20, verbose=False)
result = {"seconds": time.perf_counter() - start, "chi2": manager.inv.chi2()}
"""
PEAK_MEMORY = """
import logging, resource, sys, time
import geogravity as gg
logging.disable(logging.WARNING)
start = time.perf_counter()
readings = gg.read_resistivity(sys.argv[1])
section = gg.invert_resistivity(readings, gg.ResistivitySettings(0.03, "robust"))
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
print(f"Aichig p1: {time.perf_counter() - start:.1f} s, {peak:.2f} GB at most,", section.fit)
"""


def inversion():
    """From the file to the section, at 3 % error."""
    if not DATA.is_dir():
        print("skipped: the public data is not in ../shared/data")
        return
    for name, hilly in (("bedrock.dat", False), ("slagdump.ohm", True)):
        path = DATA / "resistivity" / "unified" / name
        section, seconds = best_of(
            3,
            lambda path=path: gg.invert_resistivity(
                gg.read_resistivity(path), gg.ResistivitySettings(0.03)
            ),
        )
        peer = run_peer(PYGIMLI, path=str(path), hilly=hilly)
        print(f"{name}: χ² {section.fit.chi2:.2f}, pyGIMLi {peer['chi2']:.2f}")
        compare(seconds, peer["seconds"], "pyGIMLi")
    largest = DATA / "resistivity" / "aichig" / "p1_DipolDipol_SW-NE.dat"
    subprocess.run([sys.executable, "-c", PEAK_MEMORY, largest], check=True)
