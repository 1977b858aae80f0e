"""QGIS styles as QML text, so that files made outside QGIS load styled too."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from html import escape
from pathlib import Path

from ..arrays import Array
from ..reports.colours import ColourScale
from .literal import quoted_field

_RASTER_STOPS = 17
_GREY = "#777777"
_OUTLINE = "35,35,35,255"


def raster_style(scale: ColourScale, unit: str) -> str:
    return document(tag("pipe", raster_renderer(scale, unit)))


def raster_renderer(scale: ColourScale, unit: str, opacity: float = 1) -> str:
    stops = scale.steps(_RASTER_STOPS)
    colours = scale.colours(_RASTER_STOPS)
    decimals = scale.decimals()
    items = "".join(
        tag("item", value=stop, label=f"{stop:.{decimals}f} {unit}", color=colour, alpha=255)
        for stop, colour in zip(stops, colours)
    )
    ramp = options(
        color1=colours[0],
        color2=colours[-1],
        stops=":".join(
            f"{number / (_RASTER_STOPS - 1)};{_channels(colours[number])}"
            for number in range(1, _RASTER_STOPS - 1)
        ),
    )
    legend = tag(
        "rampLegendSettings",
        useContinuousLegend=int(not scale.logarithmic),
        orientation=2,
        direction=0,
        minimumLabel=f"{scale.low:.{decimals}f} {unit}",
        maximumLabel=f"{scale.high:.{decimals}f} {unit}",
    )
    shader = tag(
        "colorrampshader",
        tag("colorramp", ramp, type="gradient", name="[source]") + items + legend,
        colorRampType="INTERPOLATED",
        classificationMode=1,
        clip=0,
        minimumValue=scale.low,
        maximumValue=scale.high,
        labelPrecision=decimals,
    )
    return tag(
        "rasterrenderer",
        tag("rastershader", shader),
        type="singlebandpseudocolor",
        band=1,
        opacity=opacity,
        classificationMin=scale.low,
        classificationMax=scale.high,
    )


def class_style(
    field: str, breaks: Array, colours: list[str], unit: str, shape: str, has_nulls: bool
) -> str:
    """Features coloured by the class of `field`, and grey where it has no value.

    `shape` is a marker's name, ``fill`` for polygons, ``area`` for outlined ones, or ``wall`` for
    upright ones in 3D.
    """
    column = quoted_field(field)
    rules = []
    for low, high in zip(breaks[:-1], breaks[1:]):
        below = "<=" if high == breaks[-1] else "<"
        test = f"{column} >= {low:.12g} AND {column} {below} {high:.12g}"
        rules.append((test, f"{low:,.7g} – {high:,.7g} {unit}"))
    filled = shape in ("fill", "area", "wall")
    edge = _OUTLINE if shape == "area" else None
    symbols = [
        _fill(colour, edge) if filled else _marker(shape, colour, _OUTLINE) for colour in colours
    ]
    if has_nulls:
        rules.append((f"{column} IS NULL", "NULL"))
        symbols.append(_fill(_GREY, edge) if filled else _marker("cross2", _GREY, _channels(_GREY)))
    tags = "".join(
        tag("rule", filter=test, label=label, symbol=number, key=f"class{number}")
        for number, (test, label) in enumerate(rules)
    )
    return _vector_document(
        "RuleRenderer",
        "fill" if filled else "marker",
        symbols,
        tag("rules", tags, key="all"),
        _walls(rules, colours) if shape == "wall" else "",
    )


def plain_point_style() -> str:
    return _vector_document("singleSymbol", "marker", [_marker("circle", "#ffffff", _OUTLINE)])


def outline_style() -> str:
    settings = options(style="no", outline_color=_OUTLINE, outline_style="dash", outline_width=0.35)
    return _vector_document(
        "singleSymbol", "fill", [tag("layer", settings, **{"class": "SimpleFill"})]
    )


def save_style(path: Path, style: str, is_vector: bool) -> None:
    """Make `style` the file's default: inside a GeoPackage, or beside any other file."""
    if not (is_vector and path.suffix.lower() == ".gpkg"):
        path.with_suffix(".qml").write_text(style, encoding="utf-8")
        return
    with closing(sqlite3.connect(path)) as database, database:
        layer = database.execute("SELECT table_name, column_name FROM gpkg_geometry_columns")
        table, geometry = layer.fetchone()
        database.execute(
            "CREATE TABLE layer_styles (id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL,"
            " f_table_catalog TEXT, f_table_schema TEXT, f_table_name TEXT, f_geometry_column TEXT,"
            " styleName TEXT, styleQML TEXT, styleSLD TEXT, useAsDefault BOOLEAN, description TEXT,"
            " owner TEXT, ui TEXT, update_time DATETIME)"
        )
        database.execute(
            "INSERT INTO layer_styles VALUES (1, '', '', ?, ?, 'GeoGravity', ?, '', 1, '', '',"
            " NULL, strftime('%Y-%m-%dT%H:%M:%fZ', 'now'))",
            (table, geometry, style),
        )
        database.execute(
            "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id)"
            " VALUES ('layer_styles', 'attributes', 'layer_styles', 0)"
        )


def _fill(colour: str, edge: str | None) -> str:
    """With no `edge` it has its own colour, so that no seam shows and a wall shows from above."""
    settings = options(
        color=_channels(colour), outline_color=edge or _channels(colour), outline_width=0.15
    )
    return tag("layer", settings, **{"class": "SimpleFill"})


def _walls(rules: list[tuple[str, str]], colours: list[str]) -> str:
    """For the 3D view: at their own elevations, seen from both sides, and with no gloss."""
    data = tag(
        "data",
        **{
            "alt-clamping": "absolute",
            "alt-binding": "vertex",
            "culling-mode": "back",
            "rendered-facade": "3",
            "add-back-faces": "1",
        },
    )
    tags = ""
    for number, ((test, label), colour) in enumerate(zip(rules, colours)):
        own = _channels(colour)
        material = tag("material", ambient=own, diffuse=own, specular="0,0,0,255", opacity=1)
        symbol = tag("symbol", data + material, type="polygon", material_type="phong")
        tags += tag("rule", symbol, filter=test, description=label, key=f"wall{number}")
    return tag("renderer-3d", tag("rules", tags, key="all"), type="rulebased")


def _marker(shape: str, colour: str, outline: str) -> str:
    settings = options(
        name=shape, color=_channels(colour), outline_color=outline, outline_width=0.1, size=1.5
    )
    return tag("layer", settings, **{"class": "SimpleMarker"})


def _vector_document(
    renderer: str, kind: str, layers: list[str], rules: str = "", in_3d: str = ""
) -> str:
    symbols = "".join(
        tag("symbol", layer, name=number, type=kind, alpha=1) for number, layer in enumerate(layers)
    )
    return document(tag("renderer-v2", rules + tag("symbols", symbols), type=renderer) + in_3d)


def document(content: str, labelled: bool = False) -> str:
    categories = "Symbology|Symbology3D" + "|Labeling" * labelled
    return tag(
        "qgis", content, version="3.22.0", styleCategories=categories, labelsEnabled=int(labelled)
    )


def options(**values: object) -> str:
    entries = (
        tag("Option", name=key, value=value, type="QString") for key, value in values.items()
    )
    return tag("Option", "".join(entries), type="Map")


def tag(name: str, content: str = "", /, **attributes: object) -> str:
    listed = "".join(f' {key}="{escape(str(value))}"' for key, value in attributes.items())
    return f"<{name}{listed}>{content}</{name}>\n"


def _channels(colour: str) -> str:
    return ",".join(str(channel) for channel in bytes.fromhex(colour[1:] + "ff"))


# The names under which reports.symbols imports them.
_options, _tag = options, tag
