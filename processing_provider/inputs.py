"""An algorithm's parameters, as the values and arrays that the numerics take."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
    QgsProviderRegistry,
    QgsWkbTypes,
)

from ..geogravity.arrays import Array
from ..geogravity.errors import GeoGravityError
from ..geogravity.feedback import Feedback
from ..geogravity.formats.numbers import parse_column
from ..geogravity.stations import Stations
from ..geogravity.translation import tr
from .compat import is_null
from .form import INPUT
from .gdal_crs import from_qgis
from .rasters import LayerRaster

_FEATURES_PER_CHECK = 5000


class Rows:
    """The features of an input layer, read once and kept to be written out with their results."""

    def __init__(self, source: QgsProcessingFeatureSource, feedback: Feedback) -> None:
        self.name = source.sourceName()
        self.fields, self.wkb_type, self.crs = source.fields(), source.wkbType(), source.sourceCrs()
        self.features: list[QgsFeature] = []
        # QGIS would drop or refuse an invalid point; here it keeps its row and is reported.
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        for feature in source.getFeatures(QgsFeatureRequest(), unchecked):
            self.features.append(feature)
            if len(self.features) % _FEATURES_PER_CHECK == 0:
                feedback.progress(0)
        self._labels = [tr("feature {id}", id=feature.id()) for feature in self.features]
        self._feedback = feedback

    def stations(self) -> Stations:
        if QgsWkbTypes.geometryType(self.wkb_type) != QgsWkbTypes.GeometryType.PointGeometry:
            raise GeoGravityError(
                tr(
                    "{name} is not a layer of points. Load a table with Layer > Add Layer > Add "
                    "Delimited Text Layer, and choose its X and Y fields.",
                    name=self.name,
                )
            )
        crs = from_qgis(self.crs)
        if crs is None:
            raise GeoGravityError(
                tr(
                    "{name} has no coordinate reference system (CRS), so latitudes and distances "
                    "are unknown. Assign it one (Layer Properties > Source).",
                    name=self.name,
                )
            )
        positions = np.array([_position(feature) for feature in self.features]).reshape(-1, 2)
        return Stations(positions[:, 0], positions[:, 1], crs, self._labels)

    def numbers(self, name: str) -> Array:
        index = self.fields.lookupField(name)
        if index < 0:
            raise GeoGravityError(
                tr(
                    "{layer} has no field {name!r}. Its fields are: {names}.",
                    layer=self.name,
                    name=name,
                    names=", ".join(self.fields.names()),
                )
            )
        values = [feature.attribute(index) for feature in self.features]
        if self.fields.at(index).isNumeric():
            return np.array([np.nan if is_null(value) else value for value in values], dtype=float)
        texts = ["" if is_null(value) else str(value) for value in values]
        return parse_column(name, texts, self._feedback, self._labels)


def _position(feature: QgsFeature) -> tuple[float, float]:
    geometry = feature.geometry()
    if geometry.isEmpty() or geometry.constGet().nCoordinates() != 1:
        return np.nan, np.nan
    point = geometry.vertexAt(0)
    return point.x(), point.y()


class Inputs:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: Feedback,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self._feedback = feedback

    def given(self, name: str) -> bool:
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return not (is_null(value) or (isinstance(value, str) and not value))

    def number(self, name: str) -> float:
        return float(self.algorithm.parameterAsDouble(self.parameters, name, self.context))

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def integer(self, name: str) -> int:
        return round(self.number(name))

    def switch(self, name: str) -> bool:
        return bool(self.algorithm.parameterAsBoolean(self.parameters, name, self.context))

    def choice(self, name: str, options: Sequence[str]) -> str:
        return options[self.algorithm.parameterAsEnum(self.parameters, name, self.context)]

    def text(self, name: str) -> str:
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context))

    def rows(self, name: str = INPUT) -> Rows:
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise GeoGravityError(self.algorithm.invalidSourceError(self.parameters, name))
        return Rows(source, self._feedback)

    def raster(self, name: str = INPUT) -> LayerRaster:
        layer = self.algorithm.parameterAsRasterLayer(self.parameters, name, self.context)
        if layer is None:
            raise GeoGravityError(self.algorithm.invalidRasterError(self.parameters, name))
        raster = LayerRaster(layer)
        if layer.bandCount() > 1:
            self._feedback.warn(
                tr("{name} has several bands; the first was used.", name=layer.name())
            )
        return raster

    def optional_raster(self, name: str) -> LayerRaster | None:
        return self.raster(name) if self.given(name) else None

    def files(self) -> list[Path]:
        """The files that the input layers come from."""
        layers = (self._layer(each.name()) for each in self._definitions("source", "raster"))
        registry = QgsProviderRegistry.instance()
        parts = (registry.decodeUri(each.providerType(), each.source()) for each in layers if each)
        return [Path(part["path"]) for part in parts if part.get("path")]

    def described(self) -> dict[str, object]:
        """Each input by name, for the record. A layer's source could hold a password, so its name
        stands for it."""
        values: dict[str, object] = {}
        for definition in self._definitions():
            name, kind = definition.name(), definition.type()
            if kind in ("source", "raster"):
                layer = self._layer(name)
                values[name] = layer.name() if layer else None
            elif kind == "enum":
                values[name] = self.choice(name, definition.options())
            elif kind == "boolean":
                values[name] = self.switch(name)
            elif not self.given(name):
                values[name] = (
                    None if is_null(definition.defaultValue()) else definition.defaultValue()
                )
            else:
                values[name] = self.number(name) if kind == "number" else self.text(name)
        return values

    def _definitions(self, *kinds: str) -> list[Any]:
        return [
            definition
            for definition in self.algorithm.parameterDefinitions()
            if not definition.isDestination() and (not kinds or definition.type() in kinds)
        ]

    def _layer(self, name: str) -> QgsMapLayer | None:
        if not self.given(name):
            return None
        value = self.parameters[name]
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if self.algorithm.parameterDefinition(name).type() == "raster":
            return self.algorithm.parameterAsRasterLayer({name: value}, name, self.context)
        return self.algorithm.parameterAsVectorLayer({name: value}, name, self.context)
