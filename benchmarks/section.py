"""Frames per second of a drag in the section window, in the real QGIS desktop."""

from harness import job

from build_zip import build_zip
from support.desktop import run_in_desktop


@job
def section(folder):
    """500 stations, and one body of 200 vertices, all of which is recomputed in every frame."""
    print(run_in_desktop(build_zip(folder), folder, "_drag"))
