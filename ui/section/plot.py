"""A plain, fast pair of axes. The plots of a window share their stretch of the line."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.ticker import MaxNLocator
from qgis.PyQt.QtCore import QObject, QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ...geogravity.arrays import Array
from ...geogravity.translation import Grouped
from ...processing_provider.compat import mouse_position
from .session import Session

_LEFT, _RIGHT, _TOP, _BOTTOM = 62, 8, 4, 4
_LABEL_HEIGHT = 16
_ZOOM_PER_NOTCH = 1.25
_FAR_PIXELS = 1e6


class Stretch(QObject):
    """The distances in view, and the cursor's."""

    changed = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.start, self.end = 0.0, 1000.0
        self.cursor: float | None = None

    def show(self, start: float, end: float) -> None:
        if 1e-2 < end - start < 1e8:
            self.start, self.end = start, end
            self.changed.emit()

    def set_cursor(self, distance: float | None) -> None:
        self.cursor = distance
        self.changed.emit()


class Plot(QWidget):
    """The wheel zooms, and the right or middle button pans."""

    shows_distances = False

    def __init__(self, session: Session, stretch: Stretch) -> None:
        super().__init__()
        self.session, self.stretch = session, stretch
        self._panned_from: Array | None = None
        self.setMouseTracking(True)
        self.setMinimumSize(300, 70)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        session.changed.connect(self.update)
        stretch.changed.connect(self.update)

    def vertical_range(self) -> tuple[float, float]:
        raise NotImplementedError

    def vertical_label(self) -> str:
        raise NotImplementedError

    def draw(self, painter: QPainter) -> None:
        raise NotImplementedError

    def move_view(self, shift: float, factor: float, about: float) -> None:
        """Follow a pan or a zoom vertically, if this plot does."""

    @property
    def frame(self) -> QRectF:
        below = _BOTTOM + _LABEL_HEIGHT * self.shows_distances
        return QRectF(self.rect()).adjusted(_LEFT, _TOP, -_RIGHT, -below)

    def _mapping(self) -> tuple[Array, Array]:
        """The data at the frame's top left corner, and data units per pixel."""
        (bottom, top), frame = self.vertical_range(), self.frame
        size = np.array([self.stretch.end - self.stretch.start, bottom - top])
        return np.array([self.stretch.start, top]), size / (frame.width(), frame.height())

    def to_pixels(self, points: Array) -> Array:
        corner, scale = self._mapping()
        return ((points - corner) / scale + (_LEFT, _TOP)).clip(-_FAR_PIXELS, _FAR_PIXELS)

    def to_data(self, event: Any) -> Array:
        corner, scale = self._mapping()
        at = mouse_position(event)
        return corner + scale * (at.x() - _LEFT, at.y() - _TOP)

    def reach(self, pixels: float) -> Array:
        return pixels * np.abs(self._mapping()[1])

    def polygon(self, points: Array) -> QPolygonF:
        pixels = self.to_pixels(points[np.isfinite(points).all(axis=1)])
        return QPolygonF([QPointF(x, y) for x, y in pixels.tolist()])

    def paintEvent(self, _: Any) -> None:
        painter, frame = QPainter(self), self.frame
        try:
            painter.fillRect(self.rect(), QColor("white"))
            self._draw_axes(painter)
            painter.setClipRect(frame)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.draw(painter)
            if self.stretch.cursor is not None:
                x = self.to_pixels(np.array([self.stretch.cursor, 0]))[0]
                painter.setPen(pen("#d1495b"))
                painter.drawLine(QPointF(x, frame.top()), QPointF(x, frame.bottom()))
        finally:
            painter.end()

    def _draw_axes(self, painter: QPainter) -> None:
        frame, align = self.frame, Qt.AlignmentFlag
        font = painter.font()
        font.setPointSizeF(8)
        painter.setFont(font)
        for value in _ticks(self.stretch.start, self.stretch.end, frame.width() / 90):
            x = self.to_pixels(np.array([value, 0]))[0]
            painter.setPen(pen("#e6e6e6"))
            painter.drawLine(QPointF(x, frame.top()), QPointF(x, frame.bottom()))
            if self.shows_distances:
                painter.setPen(pen("#333333"))
                painter.drawText(
                    QRectF(x - 45, frame.bottom() + 2, 90, _LABEL_HEIGHT),
                    align.AlignCenter,
                    f"{Grouped(value):.8g} m",
                )
        for value in _ticks(*self.vertical_range(), frame.height() / 28):
            y = self.to_pixels(np.array([0, value]))[1]
            painter.setPen(pen("#e6e6e6"))
            painter.drawLine(QPointF(frame.left(), y), QPointF(frame.right(), y))
            painter.setPen(pen("#333333"))
            painter.drawText(
                QRectF(0, y - 8, _LEFT - 4, 16),
                align.AlignRight | align.AlignVCenter,
                f"{Grouped(value):.8g}",
            )
        painter.setPen(pen("#333333"))
        painter.drawRect(frame)
        painter.save()
        painter.rotate(-90)
        painter.drawText(
            QRectF(-self.height(), 0, self.height(), 14), align.AlignCenter, self.vertical_label()
        )
        painter.restore()

    def caption(
        self, painter: QPainter, parts: list[tuple[str, str]], bottom: bool = False
    ) -> None:
        """A line of coloured words in a left corner."""
        x, metrics = self.frame.left() + 2, painter.fontMetrics()
        y = self.frame.bottom() - 17 if bottom else self.frame.top() + 1
        for text, colour in parts:
            box = QRectF(x, y, metrics.horizontalAdvance(text) + 10, 16)
            painter.fillRect(box, QColor(255, 255, 255, 200))
            painter.setPen(pen(colour))
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
            x = box.right()

    def wheelEvent(self, event: Any) -> None:
        (x, y), stretch = self.to_data(event), self.stretch
        factor = _ZOOM_PER_NOTCH ** (-event.angleDelta().y() / 120)
        self.move_view(0, factor, y)
        stretch.show(x + (stretch.start - x) * factor, x + (stretch.end - x) * factor)

    def mousePressEvent(self, event: Any) -> None:
        self._panned_from = (
            None if event.button() == Qt.MouseButton.LeftButton else self.to_data(event)
        )

    def mouseMoveEvent(self, event: Any) -> None:
        at = self.to_data(event)
        if self._panned_from is not None:
            across, up = self._panned_from - at
            self.move_view(up, 1, 0)
            self.stretch.show(self.stretch.start + across, self.stretch.end + across)
        else:
            self.session.hovered.emit(float(at[0]))

    def mouseReleaseEvent(self, _: Any) -> None:
        self._panned_from = None

    def leaveEvent(self, _: Any) -> None:
        self.session.hovered.emit(None)


def pen(colour: str | QColor, width: float = 1.0, dashed: bool = False) -> QPen:
    style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
    return QPen(QColor(colour), width, style, Qt.PenCapStyle.SquareCap)


def _ticks(first: float, last: float, count: float) -> list[float]:
    low, high = sorted((first, last))
    values = MaxNLocator(max(2, int(count)), steps=[1, 2, 5, 10]).tick_values(low, high)
    return [round(value, 9) + 0.0 for value in values if low <= value <= high]
