"""From observed gravity to anomalies."""
