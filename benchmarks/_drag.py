"""Drags a vertex in the section window; runs inside the QGIS desktop."""

import time

import numpy as np


def drive(seen):
    import qgis.utils
    from qgis.PyQt.QtTest import QTest

    from geogravity_qgis.geogravity.profiles.bodies import Body
    from geogravity_qgis.geogravity.profiles.profile import Profile
    from support.gestures import LEFT, PLAIN, move, pixel, wait

    launcher = qgis.utils.plugins["geogravity_qgis"].sections
    launcher.show()
    window, x, angle = launcher.window, np.linspace(0, 20_000, 500), np.arange(200) * np.pi / 100
    ring = np.c_[10_000 + 6000 * np.cos(angle), -2500 + 1500 * np.sin(angle)]
    profile = Profile(x, 200 * np.sin(x / 1500), 30 * np.sin(x / 6400))
    window.document.change(profile=profile, bodies=(Body([[ring]], 300),))
    window.session.reframed.emit()
    wait(1)
    QTest.mousePress(window.plot, LEFT, PLAIN, pixel(window.plot, *ring[150]))
    start, frames = time.perf_counter(), 200
    for frame in range(frames):
        move(window.plot, pixel(window.plot, 10_000 + 10 * frame, -4300), LEFT)
        window.curves.repaint()
        window.plot.repaint()
    seen["frames per second"] = round(frames / (time.perf_counter() - start))
    assert window.document.section.bodies[0].vertices[150, 0] > 11_900
