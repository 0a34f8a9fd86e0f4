"""Cell values to arrays and back, and the worksheet functions themselves."""
