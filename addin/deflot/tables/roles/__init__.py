"""Each table has a role, and each role one reader."""
