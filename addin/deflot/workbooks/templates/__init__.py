"""The planner and items workbooks, each in a standard and an add-in edition."""
