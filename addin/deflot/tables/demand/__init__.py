"""The demand that the plans and the levels rest on: the average of the sales, or a forecast."""
