"""The terrain correction: rays over the true surface near the station, a pyramid beyond."""
