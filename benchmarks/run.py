"""Run benchmarks: with no names, those of the comparison table. Usage: run.py [--list] [JOB ...]

Every module in this folder is imported, and its functions marked ``@job`` are the jobs.
"""

import importlib
import sys
import tempfile
import time
import traceback
from pathlib import Path

HERE = Path(__file__).resolve().parent
sys.path[1:1] = [str(HERE.parent / folder) for folder in ("", "tests", "scripts")]


def main(names):
    from harness import JOBS

    for path in sorted(HERE.glob("[!_]*.py")):
        if path.stem != "run":
            importlib.import_module(path.stem)
    if set(names) - set(JOBS):
        for name, (function, default) in JOBS.items():
            print(f"{name:20}{'*' if default else ' '} {function.__doc__.splitlines()[0]}")
        print("* runs by default")
        return 0 if names == ["--list"] else 2
    failed = False
    for name in names or [name for name, (_, default) in JOBS.items() if default]:
        function, start = JOBS[name][0], time.perf_counter()
        print(f"== {name}: {function.__doc__.splitlines()[0]}")
        with tempfile.TemporaryDirectory(prefix="geogravity-bench-") as folder:
            try:
                function(Path(folder))
            except RuntimeError:
                traceback.print_exc()
                failed = True
        print(f"({time.perf_counter() - start:.0f} s in all)\n")
    return int(failed)


if __name__ == "__main__":
    sys.stdout.reconfigure(line_buffering=True)
    sys.exit(main(sys.argv[1:]))
