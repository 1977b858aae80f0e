"""The print layout of an anomaly, built from native items so that users can edit it."""
