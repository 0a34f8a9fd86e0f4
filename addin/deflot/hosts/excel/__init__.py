"""The Excel add-in: its VBA, its file and its installer."""
