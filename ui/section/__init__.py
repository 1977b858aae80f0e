"""The section window."""
