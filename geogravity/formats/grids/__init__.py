"""Grid files that GDAL does not open."""
