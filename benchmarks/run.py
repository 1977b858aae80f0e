"""Time each job beside its peer on the same cores. Usage: run.py [JOB ...]"""

import logging
import sys

import gravity
import resistivity
import section

JOBS = {
    "terrain": gravity.terrain,
    "gridding": gravity.gridding,
    "euler": gravity.euler,
    "resistivity": resistivity.inversion,
    "section": section.drag,
}

if __name__ == "__main__":
    logging.disable(logging.WARNING)
    for name in sys.argv[1:] or JOBS:
        print(f"== {name}")
        JOBS[name]()
