"""Writing small XLSX and ODS workbooks, and Geosoft grids, as their specifications lay them out."""

import struct
import zipfile
import zlib
from html import escape

import numpy as np

# Cell styles 1 to 4: a date, a time, both, and a number padded with zeros.
STYLES = """<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy\\ hh:mm"/>
<numFmt numFmtId="165" formatCode="000"/><numFmt numFmtId="166" formatCode="0.0 &quot;days&quot;"/>
</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/>
<xf numFmtId="14"/><xf numFmtId="21"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="166"/>
</cellXfs></styleSheet>"""


def write_zip(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


def write_xlsx(path, sheets, settings=""):
    """`sheets` maps names to rows, or to raw XML. A cell (number, style) has a format."""
    strings, parts, listed, links = [], {"xl/styles.xml": STYLES}, "", ""

    def cell(value, place):
        if isinstance(value, str):
            strings.append(f"<si><t>{escape(value)}</t></si>")
            return f'<c r="{place}" t="s"><v>{len(strings) - 1}</v></c>'
        number, style = value if isinstance(value, tuple) else (value, 0)
        return f'<c r="{place}" s="{style}"><v>{number!r}</v></c>'

    for number, (name, rows) in enumerate(sheets.items()):
        if not isinstance(rows, str):
            cells = (
                "".join(cell(v, f"{chr(65 + c)}{r}") for c, v in enumerate(row) if v is not None)
                for r, row in enumerate(rows, 1)
            )
            rows = f"<worksheet>{''.join(f'<row>{row}</row>' for row in cells)}</worksheet>"
        parts[f"xl/worksheets/sheet{number}.xml"] = rows
        listed += f'<sheet name="{name}" r:id="r{number}"/>'
        links += f'<Relationship Id="r{number}" Target="worksheets/sheet{number}.xml"/>'
    parts["xl/workbook.xml"] = f"<workbook>{settings}<sheets>{listed}</sheets></workbook>"
    parts["xl/_rels/workbook.xml.rels"] = f"<Relationships>{links}</Relationships>"
    parts["xl/sharedStrings.xml"] = f"<sst>{''.join(strings)}</sst>"
    return write_zip(path, parts)


def write_ods(path, rows):
    """`rows` may be raw XML, and so may a cell."""

    def cell(value):
        if value is None:
            return "<table:table-cell/>"
        if not isinstance(value, str):
            return f'<table:table-cell office:value-type="float" office:value="{value!r}"/>'
        if value.startswith("<table:"):
            return value
        return f"<table:table-cell><text:p>{escape(value)}</text:p></table:table-cell>"

    if not isinstance(rows, str):
        rows = "".join(f"<table:table-row>{''.join(map(cell, r))}</table:table-row>" for r in rows)
    table = f'<table:table table:name="Data">{rows}</table:table>'
    return write_zip(path, {"content.xml": f"<office:document>{table}</office:document>"})


def geosoft_bytes(values, steps=(10.0, 20.0), order=1, rotation=0.0, vectors_per_block=None):
    """`values` has its southern row first, and its first node at (500, 900)."""
    stored = np.nan_to_num(values if order > 0 else values.T, nan=-1e32).astype("<f4")
    size = 4 + 1024 * bool(vectors_per_block)
    layout = (size, 2, *stored.shape[::-1], order, *steps[::order], 500, 900, rotation, 0, 1)
    header = struct.pack("<5i7d", *layout).ljust(512, b"\0")
    if not vectors_per_block:
        return header + stored.tobytes()
    blocks = [
        bytes(16) + zlib.compress(stored[start : start + vectors_per_block].tobytes())
        for start in range(0, len(stored), vectors_per_block)
    ]
    count, sizes = len(blocks), [len(block) for block in blocks]
    starts = 528 + 12 * count + np.cumsum([0, *sizes[:-1]])
    table = struct.pack(f"<4i{count}q{count}i", 0, 2, count, vectors_per_block, *starts, *sizes)
    return header + table + b"".join(blocks)
