"""The cut through a 3D density model that is shown behind the bodies."""

from __future__ import annotations

from dataclasses import dataclass

from ...geogravity.profiles.document import Section
from ...geogravity.volume.views import SectionCells


@dataclass(frozen=True, eq=False)
class BackedSection(Section):
    """Its `density` is only to draw by, and adds nothing to the calculated gravity."""

    density: SectionCells | None = None


def backdrop_of(section: Section) -> SectionCells | None:
    return section.density if isinstance(section, BackedSection) else None
