import importlib
import os
import platform
import sys

GROUPS = ("solver", "tables", "weekly", "forecasts", "libreoffice", "windows")
ON_REQUEST = ("statsforecast",)

if not set(sys.argv[1:]) <= {*GROUPS, *ON_REQUEST}:
    sys.exit(f"Name any of {', '.join(GROUPS + ON_REQUEST)}, or none to run all but the last.")
print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores")
missed = 0
for group in sys.argv[1:] or GROUPS:
    for figure in importlib.import_module(f"tests.benchmarks.{group}").figures():
        print(figure, flush=True)
        missed += not figure.holds
sys.exit(1 if missed else 0)
