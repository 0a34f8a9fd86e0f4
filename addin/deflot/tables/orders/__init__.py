"""What running the plans means: the orders, the vendors' runs, the loads, and a replay on the history."""
