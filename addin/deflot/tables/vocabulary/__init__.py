"""What headers, dates and the values of a status mean, as far as that is known."""
