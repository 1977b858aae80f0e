"""The spectrum, with two breaks that can be dragged."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from matplotlib.ticker import MaxNLocator
from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen
from qgis.PyQt.QtWidgets import QWidget

from ...geogravity.arrays import Array
from ...geogravity.grids.spectrum import Spectrum
from ...geogravity.translation import tr
from ...processing_provider.compat import mouse_position

_MARGINS = (48, 20, -12, -36)
_COLOURS = ("#0072b2", "#d55e00", "#009e73")
_GRIP = 8  # pixels
_ZOOM_PER_NOTCH = 1.25
_CENTRE = Qt.AlignmentFlag.AlignCenter


class SpectrumPlot(QWidget):
    """`dragged` gives the break, 0 for regional and 1 for noise, and its wavelength."""

    dragged = pyqtSignal(int, float)

    def __init__(self) -> None:
        super().__init__()
        self._spectrum: Spectrum | None = None
        self._shown_share = 1.0
        self._held: int | None = None
        self.setMouseTracking(True)
        self.setMinimumSize(360, 190)

    def show_spectrum(self, spectrum: Spectrum | None) -> None:
        self._spectrum = spectrum
        self.update()

    @property
    def _frame(self) -> QRectF:
        return QRectF(self.rect()).adjusted(*_MARGINS)

    def _limits(self, spectrum: Spectrum) -> tuple[float, float, float]:
        """The greatest wavenumber in view, and the least and greatest ln amplitude."""
        k = spectrum.wavenumber
        last = max(1.02 * k[-1] * self._shown_share, k[min(7, k.size - 1)])
        values = spectrum.ln_amplitude[k <= last]
        margin = 0.06 * np.ptp(values) + 1e-3
        return float(last), float(values.min() - margin), float(values.max() + margin)

    def to_pixels(self, points: Array) -> Array:
        """From (wavenumber, ln amplitude)."""
        if self._spectrum is None:
            return points
        (last, low, high), frame = self._limits(self._spectrum), self._frame
        scale = frame.width() / last, frame.height() / (low - high)
        return ((points - (0, high)) * scale + (frame.left(), frame.top())).clip(-1e6, 1e6)

    def _break_pixels(self, spectrum: Spectrum) -> Array:
        wavelengths = spectrum.cutoff_wavelength, spectrum.noise_wavelength
        return self.to_pixels(np.array([(2 * math.pi / each, 0) for each in wavelengths]))[:, 0]

    def paintEvent(self, _: Any) -> None:
        painter = QPainter(self)
        try:
            painter.fillRect(self.rect(), QColor("white"))
            font = painter.font()
            font.setPointSizeF(8)
            painter.setFont(font)
            if self._spectrum is not None:
                self._draw_axes(painter, self._spectrum)
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                self._draw_breaks(painter, self._spectrum)
                painter.setClipRect(self._frame)
                self._draw_segments(painter, self._spectrum)
        finally:
            painter.end()

    def _draw_axes(self, painter: QPainter, spectrum: Spectrum) -> None:
        (last, low, high), frame = self._limits(spectrum), self._frame
        ticks = MaxNLocator(6, steps=[1, 2, 5, 10])
        painter.setPen(QColor("#333333"))
        for k in ticks.tick_values(0, last):
            x = self.to_pixels(np.array([k, 0]))[0]
            if k <= last:
                painter.drawLine(QLineF(x, frame.bottom(), x, frame.bottom() + 3))
                painter.drawText(
                    QRectF(x - 30, frame.bottom() + 3, 60, 14), _CENTRE, f"{1e3 * k:.6g}"
                )
        for value in ticks.tick_values(low, high):
            y = self.to_pixels(np.array([0, value]))[1]
            if low <= value <= high:
                painter.drawLine(QLineF(frame.left() - 3, y, frame.left(), y))
                painter.drawText(QRectF(16, y - 7, 28, 14), _CENTRE, f"{round(value, 6) + 0.0:g}")
        painter.drawRect(frame)
        below = QRectF(frame.left(), frame.bottom() + 18, frame.width(), 16)
        painter.drawText(below, _CENTRE, tr("Wavenumber (rad/km)"))
        painter.save()
        painter.rotate(-90)
        painter.drawText(
            QRectF(-frame.bottom(), 1, frame.height(), 15), _CENTRE, tr("ln amplitude")
        )
        painter.restore()

    def _draw_breaks(self, painter: QPainter, spectrum: Spectrum) -> None:
        frame = self._frame
        for x, colour in zip(self._break_pixels(spectrum).tolist(), _COLOURS[::2]):
            if x <= frame.right():
                painter.setPen(QPen(QColor(colour), 1.5, Qt.PenStyle.DashLine))
                painter.drawLine(QLineF(x, frame.top(), x, frame.bottom()))
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(QColor(colour))
                painter.drawRoundedRect(QRectF(x - 5, frame.top() - 15, 10, 15), 3, 3)

    def _draw_segments(self, painter: QPainter, spectrum: Spectrum) -> None:
        points = self.to_pixels(np.stack([spectrum.wavenumber, spectrum.ln_amplitude], axis=1))
        lines = (spectrum.regional, spectrum.residual, spectrum.noise)
        labels = (
            tr("Regional: {depth:,.0f} m", depth=spectrum.regional_depth),
            tr("Residual: {depth:,.0f} m", depth=spectrum.residual_depth),
            tr("Noise"),
        )
        segment, frame = spectrum.segment, self._frame
        for number, (line, colour, label) in enumerate(zip(lines, _COLOURS, labels)):
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(colour))
            for x, y in points[segment == number].tolist():
                painter.drawEllipse(QPointF(x, y), 2.2, 2.2)
            painter.setPen(QPen(QColor(colour), 1.3))
            k = spectrum.wavenumber[segment == number]
            if k.size:
                ends = np.array([k[0], k[-1]]) + 0.3 * np.ptp(k) * np.array([-1, 1])
                painter.drawLine(
                    QLineF(*self.to_pixels(np.c_[ends, line.at(ends)]).ravel().tolist())
                )
            box = QRectF(frame.left(), frame.top() + 4 + 15 * number, frame.width() - 22, 15)
            painter.drawText(box, Qt.AlignmentFlag.AlignRight, label)

    def _nearest_break(self, event: Any) -> int | None:
        if self._spectrum is None:
            return None
        away = np.abs(self._break_pixels(self._spectrum) - mouse_position(event).x())
        return int(away.argmin()) if away.min() <= _GRIP else None

    def mousePressEvent(self, event: Any) -> None:
        self._held = self._nearest_break(event)

    def mouseMoveEvent(self, event: Any) -> None:
        if self._held is None or self._spectrum is None:
            over = self._nearest_break(event) is not None
            self.setCursor(Qt.CursorShape.SplitHCursor if over else Qt.CursorShape.ArrowCursor)
            return
        share = (mouse_position(event).x() - self._frame.left()) / self._frame.width()
        k = np.clip(share * self._limits(self._spectrum)[0], *self._spectrum.wavenumber[[1, -1]])
        self.dragged.emit(self._held, 2 * math.pi / float(k))

    def mouseReleaseEvent(self, _: Any) -> None:
        self._held = None

    def wheelEvent(self, event: Any) -> None:
        share = self._shown_share * _ZOOM_PER_NOTCH ** (-event.angleDelta().y() / 120)
        self._shown_share = min(max(share, 1e-3), 1.0)
        self.update()
