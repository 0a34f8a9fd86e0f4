collect_ignore_glob = ["format_*/program.py"]  # Each is a script, which a test runs in an empty folder.
