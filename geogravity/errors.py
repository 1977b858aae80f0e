"""The exceptions that GeoGravity raises on purpose."""


class GeoGravityError(ValueError):
    """Input that cannot be used. The message names the cause and the remedy."""


class Cancelled(Exception):
    """The caller asked for the work to stop."""
