"""Giving an output its style and its record, in its file and when QGIS loads it."""

from __future__ import annotations

from pathlib import Path
from typing import ClassVar

from osgeo import ogr
from qgis.core import (
    QgsLayerMetadata,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
)
from qgis.PyQt.QtXml import QDomDocument


def decorate(layer: QgsMapLayer, style: str | None, record: dict[str, str]) -> None:
    if style:
        document = QDomDocument()
        document.setContent(style)
        layer.importNamedStyle(document, QgsMapLayer.StyleCategory.Symbology)
    layer.setMetadata(_with_record(layer.metadata(), record))
    layer.triggerRepaint()


def decorate_when_loaded(
    destination: str, context: QgsProcessingContext, style: str | None, record: dict[str, str]
) -> None:
    if context.willLoadLayerOnCompletion(destination):
        details = context.layerToLoadOnCompletionDetails(destination)
        details.setPostProcessor(_Decorator(style, record))


def save_vector_record(path: Path, record: dict[str, str]) -> None:
    """Inside a GeoPackage, or beside any other file."""
    if path.suffix.lower() == ".gpkg":
        dataset = ogr.Open(str(path), update=1)
        dataset.GetLayer(0).SetMetadata(record)
        return
    document = QDomDocument()
    root = document.createElement("qgis")
    document.appendChild(root)
    _with_record(QgsLayerMetadata(), record).writeMetadataXml(root, document)
    path.with_suffix(".qmd").write_text(document.toString(), encoding="utf-8")


def _with_record(metadata: QgsLayerMetadata, record: dict[str, str]) -> QgsLayerMetadata:
    metadata.setHistory([f"{key}={value}" for key, value in record.items()])
    return metadata


class _Decorator(QgsProcessingLayerPostProcessorInterface):
    # QGIS keeps only the C++ half alive; without this the Python half would be collected.
    _waiting: ClassVar[list[_Decorator]] = []

    def __init__(self, style: str | None, record: dict[str, str]) -> None:
        super().__init__()
        self._style, self._record = style, record
        self._waiting.append(self)

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        decorate(layer, self._style, self._record)
        if self in self._waiting:
            self._waiting.remove(self)
