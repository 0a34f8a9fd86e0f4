"""The report workbook. A module a sheet."""
