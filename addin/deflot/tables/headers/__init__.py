"""Finding the header and the records of a table, and which column gives what."""
