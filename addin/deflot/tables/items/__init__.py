"""The company: an array by item for each input, with the defaults filled in. Nothing is parsed after it."""
