"""Files of each format, read into rows of cells."""
