"""A forecast for all the items at once, in one pass through time. docs/model.md has the method."""
