"""The planner: one product in depth. A module a sheet."""
