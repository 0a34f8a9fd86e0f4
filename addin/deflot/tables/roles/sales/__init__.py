"""Sales in any layout, as one matrix of items and periods."""
