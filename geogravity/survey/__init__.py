"""From meter readings to observed gravity."""
