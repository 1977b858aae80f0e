"""The terrain correction of a survey from one DEM or two."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import Array, scatter
from ...constants import CAP_RADIUS, CRUST_DENSITY, G_MGAL
from ...errors import GeoGravityError
from ...feedback import Feedback
from ...geodesy import transform
from ...grids.grid import GridSource
from ...settings import TerrainSettings, check_density
from ...stations import RowFilter, Stations
from ...translation import tr
from .far import far_zone
from .metric import LocalMetric, local_metric
from .near import near_zone
from .surface import Surface, overlap_heights, read_surface, with_sea_floor, yield_to
from .zones import Zones

_FADE_CELLS = 3
_SEA_FLOOR = -20.0  # m; shallower dips below zero are usual in DEMs of coastal land
_LEAST_COVER = 0.95
_LEAST_NEAR_COVER = 0.9
_DATUM_OFFSET = 10.0  # m; a typical misfit beyond it points at a different height datum or unit

Layer = tuple[Surface, LocalMetric]


@dataclass(frozen=True, eq=False)
class TerrainCorrection:
    """Per station, NaN where there is no result: the correction in mGal (to be added), the
    station's height minus the DEM's, and the share of the disc of `radius` that the DEMs cover."""

    terr_corr: Array
    dem_diff: Array
    dem_cover: Array
    radius: float
    density: float


def terrain_correction(
    stations: Stations,
    height: ArrayLike,
    dem: GridSource,
    outer_dem: GridSource | None = None,
    density: float = CRUST_DENSITY,
    settings: TerrainSettings | None = None,
    *,
    feedback: Feedback | None = None,
) -> TerrainCorrection:
    """The attraction of the rock between the ground and each station's level, on a curved Earth.

    `outer_dem` is used wherever `dem` has no data. Ground that neither has counts as level with
    the station. Heights are metres above sea level and `density` is in kg/m³.
    """
    settings, feedback = settings or TerrainSettings(), feedback or Feedback()
    check_density(density)
    height = stations.column(height)
    rows = RowFilter(stations, feedback)
    rows.require_height(height)
    layers, radius = _read_layers(stations, rows, dem, outer_dem, settings, feedback)
    usable = rows.usable
    height = height[usable]

    lowest = min(surface.height.min() for surface, _ in layers)
    afloat = np.zeros(height.size, dtype=bool)
    if settings.sea and lowest < 0:
        # Rock of the density contrast up to the sea floor, and water up to the floor or sea level.
        afloat = (height == 0) & (_ground(layers)[0] < 0)
        flooded = [(replace(s, height=np.maximum(s.height, 0)), metric) for s, metric in layers]
        total = _integrate(layers, height, afloat, radius, feedback.part(0.1, 0.55))
        water = _integrate(flooded, height, afloat, radius, feedback.part(0.55, 1))[0]
        attraction = (density - settings.water_density) * total[0] + settings.water_density * water
    else:
        if lowest < _SEA_FLOOR:
            feedback.warn(
                tr(
                    "The DEM goes down to {lowest:,.0f} m, which was taken as dry land. If it is "
                    "sea floor, choose the sea option.",
                    lowest=lowest,
                )
            )
        total = _integrate(layers, height, afloat, radius, feedback.part(0.1, 1))
        attraction = density * total[0]

    ground, cell_size = _ground(layers)
    result = TerrainCorrection(
        scatter(G_MGAL * attraction, usable),
        scatter(np.where(afloat, 0, height - ground), usable),
        scatter(np.minimum(np.round(total[1] / (np.pi * radius**2), 2), 1), usable),
        radius,
        density,
    )
    _warn_of_misfit(result.dem_diff, scatter(cell_size, usable), rows, feedback)
    _warn_of_gaps(result, scatter(total[2], usable), rows)
    return result


def _read_layers(
    stations: Stations,
    rows: RowFilter,
    dem: GridSource,
    outer_dem: GridSource | None,
    settings: TerrainSettings,
    feedback: Feedback,
) -> tuple[list[Layer], float]:
    """The DEMs around the stations that stand on one of them; the other stations are set aside."""
    radius, sea = settings.radius, settings.sea
    dems = [dem] if outer_dem is None else [dem, outer_dem]
    indices = [
        d.frame.index(*transform(stations.x, stations.y, stations.crs, d.frame.crs)) for d in dems
    ]
    on_dem = [d.frame.covers(column, row) for d, (column, row) in zip(dems, indices)]
    if not (np.any(on_dem, axis=0) & rows.usable).any():
        raise GeoGravityError(
            tr(
                "The DEM does not cover any station. Check that it is the right DEM, and that it "
                "and the stations each have the right CRS."
            )
        )
    placed = np.isfinite(indices).all(axis=(0, 1))
    rows.require(np.any(on_dem, axis=0) & placed, tr("outside the DEM"))
    if not on_dem[0].any():
        feedback.warn(tr("The DEM does not cover any station; they all stand on the outer DEM."))
    metrics = [
        local_metric(d.frame, column[rows.usable], row[rows.usable])
        for d, (column, row) in zip(dems, indices)
    ]
    if np.median(metrics[-1].area) < 0.9 * np.median(metrics[0].area):
        feedback.warn(
            tr("The outer DEM is the finer one, but is used only beyond the DEM. Are they swapped?")
        )
    if radius is None:
        radius = _default_radius(dems, metrics)
        feedback.note(
            tr("Terrain radius: {km:g} km, chosen from the reach of the DEMs.", km=radius / 1000)
        )
    feedback.progress(0.03)
    read = [read_surface(d, metric, radius, feedback) for d, metric in zip(dems, metrics)]
    layers = [layer for layer in read if layer]
    feedback.progress(0.07)
    if len(layers) == 2:
        _compare_dems(layers[0][0], layers[1][0], feedback)
        if sea and (layers[1][0].height < _SEA_FLOOR).any():
            layers[0] = (with_sea_floor(layers[0][0], layers[1][0], feedback), layers[0][1])
        layers[1] = (yield_to(layers[1][0], layers[0][0]), layers[1][1])
    grounded = np.isfinite(_ground(layers)[0])
    rows.require(scatter(grounded, rows.usable) == 1, tr("in a gap of the DEM"))
    return [(surface, metric[grounded]) for surface, metric in layers], radius


def _compare_dems(inner: Surface, outer: Surface, feedback: Feedback) -> None:
    fine, coarse = overlap_heights(inner, outer)
    difference = (coarse - fine)[fine > 0]
    if difference.size and abs(np.median(difference)) > 2 * _DATUM_OFFSET:
        feedback.warn(
            tr(
                "The outer DEM typically differs from the DEM by {offset:+,.0f} m where they "
                "overlap. Check that both are metres above sea level.",
                offset=np.median(difference),
            )
        )


def _default_radius(dems: list[GridSource], metrics: list[LocalMetric]) -> float:
    """As far as the DEMs reach from every station.

    A DEM with no margin would give next to nothing, hence the floor of half the typical reach.
    """
    reach = np.max([m.distance_to_edge(d.frame.shape) for d, m in zip(dems, metrics)], axis=0)
    radius = max(reach.min(), np.median(reach) / 2, _FADE_CELLS * np.sqrt(metrics[0].area.max()))
    step = 10 ** (np.floor(np.log10(radius)) - 2)
    return CAP_RADIUS if radius >= CAP_RADIUS else float(radius // step * step)


def _ground(layers: list[Layer]) -> Array:
    """Rows of the height under each station and the cell size, from the first DEM that has it."""
    ground = np.full((2, layers[0][1].column.size), np.nan)
    for surface, metric in reversed(layers):
        here = [surface.height_at(metric.column, metric.row), np.sqrt(metric.area)]
        ground = np.where(surface.known_at(metric.column, metric.row), here, ground)
    return ground


def _integrate(
    layers: list[Layer], height: Array, afloat: Array, radius: float, feedback: Feedback
) -> Array:
    """The rows of `near_zone`, with the far zone added, summed over the DEMs."""
    total = np.zeros((3, height.size))
    cell_size = _ground(layers)[1]
    for number, (surface, metric) in enumerate(layers):
        part = feedback.part(number / len(layers), (number + 1) / len(layers))
        on_surface = surface.known_at(metric.column, metric.row) & ~afloat
        misfit = np.where(on_surface, height - surface.height_at(metric.column, metric.row), 0)
        fade = _FADE_CELLS * np.minimum(cell_size, np.sqrt(metric.area))
        zones = Zones.plan(metric, radius)
        finer = layers[0] if number else None
        near = near_zone(surface, metric, height, misfit, fade, zones, finer, part.part(0, 0.25))
        total += near
        total[:2] += far_zone(surface, metric, height, zones, part.part(0.25, 1))
    return total


def _warn_of_misfit(dem_diff: Array, cell_size: Array, rows: RowFilter, feedback: Feedback) -> None:
    typical = float(np.nanmedian(dem_diff))
    if abs(typical) > _DATUM_OFFSET:
        feedback.warn(
            tr(
                "Station heights typically differ from the DEM by {offset:+.0f} m. Check that both "
                "are metres above sea level, not feet or heights above the ellipsoid.",
                offset=typical,
            )
        )
    # A coarse DEM is expected to miss by more, since it smooths away crests and valley floors.
    limit = np.minimum(15 + 0.2 * cell_size, 100)
    rows.warn(
        np.abs(dem_diff) > limit,
        tr(
            "the height misses the DEM by more than {limit:.0f} m (at worst {worst:.0f} m; see "
            "dem_diff). Check their heights and positions.",
            limit=np.nanmin(limit),
            worst=np.nanmax(np.abs(dem_diff)),
        ),
    )


def _warn_of_gaps(result: TerrainCorrection, near_cover: Array, rows: RowFilter) -> None:
    rows.warn(
        result.dem_cover < _LEAST_COVER,
        tr(
            "the DEMs cover less than {least:.0%} of the ground within {km:g} km (at worst "
            "{worst:.0%}; see dem_cover), so the correction lacks that ground. Add an outer DEM "
            "or use a smaller radius.",
            least=_LEAST_COVER,
            km=result.radius / 1000,
            worst=np.nanmin(result.dem_cover),
        ),
    )
    rows.warn(
        (near_cover < _LEAST_NEAR_COVER) & (result.dem_cover >= _LEAST_COVER),
        tr("the DEM has a gap right beside the station, so the correction is too small."),
    )
