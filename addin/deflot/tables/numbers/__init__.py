"""Reading numbers: cells to figures in the model's units, each with the trail of how it was read."""
