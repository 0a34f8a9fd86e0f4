"""Making the company workbook."""
