"""The mathematics: arrays in, arrays out. Knows no cell or file."""
