"""A workbook's numbers, dates and times as text."""

from __future__ import annotations

from datetime import datetime, timedelta

from ..numbers import StoredNumber


def number_text(value: float) -> str:
    """To the 15 digits that a spreadsheet shows."""
    return StoredNumber(f"{value:.15g}")


def moment_text(moment: datetime, with_time: bool) -> str:
    """ISO 8601, to the second. A time that the cell's format hides is still given."""
    moment = (moment + timedelta(milliseconds=500)).replace(microsecond=0)
    return moment.isoformat() if with_time else moment.isoformat().removesuffix("T00:00:00")


def clock_text(seconds: float) -> str:
    """Hours may pass 24: degrees, minutes and seconds are often typed into such a cell."""
    whole, thousandths = divmod(round(abs(seconds) * 1000), 1000)
    text = f"{whole // 3600:02d}:{whole // 60 % 60:02d}:{whole % 60:02d}"
    fraction = f".{thousandths:03d}".rstrip("0") if thousandths else ""
    return ("-" if seconds < 0 else "") + text + fraction
