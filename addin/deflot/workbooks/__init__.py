"""Workbook files: calculating them, sharing them, and the templates."""
