"""Wording and formatting: the CSV, the report, the order files and the terminal."""
