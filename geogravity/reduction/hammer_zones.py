"""The rings of Hammer's (1939) chart. It imports no numerics."""

from __future__ import annotations

from dataclasses import dataclass

_FOOT = 0.3048
_RADII_IN_FEET = (6.56, 54.6, 175, 558, 1280, 2936, 5018, 8578, 14662, 21826, 32490, 48365, 71996)
_COMPARTMENTS = (4, 6, 6, 8, 8, 12, 12, 12, 16, 16, 16, 16)


@dataclass(frozen=True)
class Zone:
    """Radii are in metres."""

    name: str
    inner: float
    outer: float
    compartments: int

    def compartment_names(self) -> list[str]:
        return [f"{self.name}{number + 1}" for number in range(self.compartments)]


ZONES = tuple(
    Zone(name, _FOOT * inner, _FOOT * outer, count)
    for name, inner, outer, count in zip(
        "BCDEFGHIJKLM", _RADII_IN_FEET, _RADII_IN_FEET[1:], _COMPARTMENTS
    )
)
