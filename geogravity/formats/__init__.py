"""Files that users bring and files that GeoGravity writes."""
