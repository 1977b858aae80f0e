"""Progress, cancellation and messages: the one object that every long step takes."""

from __future__ import annotations

import copy
import logging
from collections.abc import Sequence
from typing import TYPE_CHECKING, Callable

from .errors import Cancelled
from .translation import tr

if TYPE_CHECKING:
    from .arrays import Array

_logger = logging.getLogger("geogravity")
_EXAMPLES = 5


class Feedback:
    """Carries progress and messages to the caller, and a request to stop back to the work.

    `on_progress` gets a fraction from 0 to 1 and returns True to cancel. Messages go to the
    ``geogravity`` logger unless handlers are given, and are kept in `notes` and `warnings`.
    """

    def __init__(
        self,
        on_progress: Callable[[float], bool | None] | None = None,
        on_note: Callable[[str], None] = _logger.info,
        on_warning: Callable[[str], None] = _logger.warning,
    ) -> None:
        self._on_progress = on_progress
        self._on_note = on_note
        self._on_warning = on_warning
        self._start, self._span = 0.0, 1.0
        self._reached = [0.0]  # a list, so that the parts share it
        self.notes: list[str] = []
        self.warnings: list[str] = []

    def progress(self, fraction: float) -> None:
        """Report how far this step is; raises `Cancelled` if the caller wants to stop."""
        self._reached[0] = max(self._reached[0], self._start + self._span * fraction)
        if self._on_progress and self._on_progress(self._reached[0]):
            raise Cancelled(tr("Cancelled. Nothing was written."))

    def part(self, start: float, end: float) -> Feedback:
        """The feedback for a step that takes the given share of this one.

        Progress never goes back, so ``part(0, 0)`` only listens for a cancel.
        """
        part = copy.copy(self)
        part._start = self._start + self._span * start
        part._span = self._span * (end - start)
        return part

    def muted(self) -> Feedback:
        """For a step whose messages do not apply here. It still hears a cancel."""
        return Feedback(lambda _: self.progress(0), lambda _: None, lambda _: None)

    def note(self, message: str) -> None:
        if message not in self.notes:
            self.notes.append(message)
            self._on_note(message)

    def warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)
            self._on_warning(message)


def warn_rows(
    feedback: Feedback, affected: Array, message: str, labels: Sequence[str] | None = None
) -> None:
    """Warn about the rows where `affected` is true, with their count and a few examples."""
    rows = affected.nonzero()[0]
    if rows.size == 0:
        return
    examples = ", ".join(
        tr("row {number}", number=row + 1) if labels is None else labels[row]
        for row in rows[:_EXAMPLES]
    )
    feedback.warn(
        tr(
            "{count} of {total} rows: {message} For example: {examples}.",
            count=rows.size,
            total=affected.size,
            message=message,
            examples=examples,
        )
    )
