"""XLSX and ODS workbooks, read with the standard library because QGIS ships no reader for them."""
